//! The root test (E. P. Fabricius, 1963): try every element of the field.
//!
//! A root a gives the factor x − a. The report takes a polynomial with no root to be irreducible. That holds
//! only in degrees 2 and 3, where any factorisation has a factor of degree 1.

mod narration;

use num_traits::ToPrimitive;

use super::Tested;
use crate::field::{Element, Polynomial};
use crate::poly::PolynomialRing;

/// The most points that are tried.
const POINTS: usize = 1024;
/// With more points than this, one step tries them all.
const POINTS_ONE_BY_ONE: usize = 13;

pub struct RootTest {
    ring: PolynomialRing,
    f: Polynomial,
    /// The value at each element, in code order.
    pub(super) values: Vec<Element>,
    steps: Vec<RootStep>,
}

pub enum RootStep {
    /// The element with this code.
    Try(usize),
    Verdict,
}

impl RootTest {
    /// `None` if the field has too many points.
    pub fn new(Tested { ring, f }: &Tested) -> Option<Self> {
        let q = ring.q().to_usize().filter(|&q| q <= POINTS)?;
        let values = (0..q).map(|code| ring.polynomials().evaluate(f, &point(code))).collect();
        let one_by_one = if q <= POINTS_ONE_BY_ONE { q } else { 0 };
        let steps = (0..one_by_one).map(RootStep::Try).chain([RootStep::Verdict]).collect();
        Some(Self { ring: ring.clone(), f: f.clone(), values, steps })
    }

    fn roots(&self) -> impl Iterator<Item = usize> {
        (0..self.values.len()).filter(|&code| self.values[code].is_zero())
    }
}

fn point(code: usize) -> Element {
    Element(code.into())
}

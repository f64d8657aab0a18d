//! Long division of polynomials, laid out as on paper.
//!
//! While what is left has at least the divisor's degree: divide its leading term by the divisor's, multiply
//! the divisor by that term, and subtract. The terms make up the quotient, and what is left is the remainder.

mod explain;
mod narration;

pub use narration::METHOD;

use super::{Pair, check_stepped};
use crate::error::Result;
use crate::field::{Element, Polynomial};
use crate::limits;
use crate::poly::PolynomialRing;

pub(super) struct LongDivision {
    ring: PolynomialRing,
    dividend: Polynomial,
    divisor: Polynomial,
    /// Of the divisor's leading coefficient.
    inverse: Element,
    pub cancellations: Vec<Cancellation>,
    pub quotient: Polynomial,
    steps: Vec<DivisionStep>,
}

/// The work for one term of the quotient.
pub(super) struct Cancellation {
    pub term: Polynomial,
    pub product: Polynomial,
    pub left: Polynomial,
}

/// They are ordered as they happen.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum DivisionStep {
    Start,
    Term(usize, TermWork),
    Result,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum TermWork {
    Divide,
    Multiply,
    Subtract,
}

impl LongDivision {
    pub fn new(Pair { ring, a: dividend, b: divisor }: &Pair) -> Result<Self> {
        check_stepped(dividend, limits::STEPPED_SIDE)?;
        check_stepped(divisor, limits::STEPPED_SIDE)?;
        let polynomials = ring.polynomials();
        let inverse = ring.leading_inverse(divisor)?;
        let mut left = dividend.clone();
        let mut quotient = polynomials.zero();
        let mut cancellations = Vec::new();
        let mut steps = vec![DivisionStep::Start];
        while left.degree() >= divisor.degree() {
            let coefficient = ring.field.mul(&left.coefficient(top(&left)), &inverse);
            let term = polynomials.monomial(coefficient, top(&left) - top(divisor));
            let product = polynomials.mul(&term, divisor);
            left = polynomials.sub(&left, &product);
            quotient = polynomials.add(&quotient, &term);
            let works = [TermWork::Divide, TermWork::Multiply, TermWork::Subtract];
            steps.extend(works.map(|work| DivisionStep::Term(cancellations.len(), work)));
            cancellations.push(Cancellation { term, product, left: left.clone() });
        }
        steps.push(DivisionStep::Result);
        Ok(Self {
            ring: ring.clone(),
            dividend: dividend.clone(),
            divisor: divisor.clone(),
            inverse,
            cancellations,
            quotient,
            steps,
        })
    }

    /// What is left before a cancellation.
    fn before(&self, index: usize) -> &Polynomial {
        index.checked_sub(1).map_or(&self.dividend, |previous| &self.cancellations[previous].left)
    }

    pub fn remainder(&self) -> &Polynomial {
        self.before(self.cancellations.len())
    }
}

/// The degree, or 0 for the zero polynomial, which still takes one cell.
fn top(f: &Polynomial) -> usize {
    f.degree().unwrap_or(0)
}

//! Arithmetic on coefficients that counts what it does, so that the methods are compared in one unit.

use std::cell::Cell;

use num_bigint::BigUint;
use serde::Serialize;

use crate::field::{Arithmetic, Element, Ring};

/// Operations on numbers mod p. One with a zero operand is no work, and is left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Counts {
    /// Subtractions too.
    pub additions: u64,
    pub multiplications: u64,
    /// Inversions too.
    pub divisions: u64,
}

pub struct Counted {
    coefficients: Ring,
    counts: Cell<Counts>,
}

impl Counted {
    /// For the coefficients of this ring's elements.
    pub fn under(ring: &Ring) -> Self {
        Self { coefficients: ring.coefficient_ring().clone(), counts: Cell::default() }
    }

    /// The counts so far. They start again from zero.
    pub fn take(&self) -> Counts {
        self.counts.take()
    }

    pub fn count(&self, record: impl FnOnce(&mut Counts)) {
        let mut counts = self.counts.get();
        record(&mut counts);
        self.counts.set(counts);
    }
}

impl Arithmetic for Counted {
    type Value = Element;

    fn size(&self) -> BigUint {
        self.coefficients.size()
    }

    fn decode(&self, code: &BigUint) -> Element {
        self.coefficients.decode(code)
    }

    fn encode(&self, a: &Element) -> BigUint {
        self.coefficients.encode(a)
    }

    fn is_zero(&self, a: &Element) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Element, b: &Element) -> Element {
        self.count(|counts| counts.additions += u64::from(!a.is_zero() && !b.is_zero()));
        self.coefficients.add(a, b)
    }

    fn sub(&self, a: &Element, b: &Element) -> Element {
        self.count(|counts| counts.additions += u64::from(!a.is_zero() && !b.is_zero()));
        self.coefficients.sub(a, b)
    }

    fn mul(&self, a: &Element, b: &Element) -> Element {
        self.count(|counts| counts.multiplications += u64::from(!a.is_zero() && !b.is_zero()));
        self.coefficients.mul(a, b)
    }

    fn inv(&self, a: &Element) -> Option<Element> {
        self.coefficients.inv(a).inspect(|_| self.count(|counts| counts.divisions += 1))
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Element, &'a Element)>) -> Element {
        let terms = pairs.filter(|(a, b)| !a.is_zero() && !b.is_zero());
        terms.fold(Element::ZERO, |sum, (a, b)| self.add(&sum, &self.mul(a, b)))
    }
}

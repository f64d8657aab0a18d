//! The evidence that a polynomial is reducible, for a message or a list.

use super::{PolynomialRing, factor, factored, least_factor_degree};
use crate::field::Polynomial;
use crate::markup::Formula;

/// A polynomial is factored in full while its code has at most this many bits.
const FACTORED_BITS: u64 = 128;

pub enum Reducible {
    Product(Formula),
    /// The least degree of a factor, where the product would be long.
    FactorOfDegree(usize),
}

impl PolynomialRing {
    pub(crate) fn why_reducible(&self, f: &Polynomial) -> Reducible {
        match least_factor_degree(&self.field, f) {
            Some(degree) if f.code(self.q()).bits() > FACTORED_BITS => Reducible::FactorOfDegree(degree),
            _ => Reducible::Product(factored(f, &factor(&self.field, f), |factor| self.formula(factor))),
        }
    }
}

//! The evidence that a polynomial is reducible, for a message or a list.

use super::{PolynomialRing, factor, least_factor_degree};
use crate::field::{Element, Polynomial};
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

/// `f` as the product of its factors, such as `2x(x + 1)^2`. `write` writes one factor.
pub fn factored(
    f: &Polynomial,
    factors: &[(Polynomial, usize)],
    write: impl Fn(&Polynomial) -> Formula,
) -> Formula {
    let leading = f.coefficients().last().filter(|&leading| *leading != Element::ONE);
    let constant = leading.map(|leading| write(&Polynomial::constant(leading.clone())));
    let powers =
        factors.iter().map(|(factor, multiplicity)| Formula::term(None, &write(factor), *multiplicity));
    let mut parts: Vec<_> = constant.into_iter().chain(powers).collect();
    if parts.len() == 1 { parts.remove(0) } else { Formula::Adjacent(parts) }
}

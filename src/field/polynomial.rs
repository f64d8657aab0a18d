//! A polynomial as plain data. [`Polynomials`](super::Polynomials) does its arithmetic.

use std::fmt;

use num_bigint::BigUint;

use super::Element;
use super::integers::{digits, from_digits};
use crate::markup::{Formula, Sign};

/// A polynomial in x. It displays as `x^2 + 2x + 2`, with each coefficient as its code. Over GF(p^t), write it with
/// [`PolynomialRing::write`](crate::PolynomialRing::write).
///
/// ```
/// let field = galois_lab::Field::new("3^2")?;
/// assert_eq!(field.modulus().to_string(), "x^2 + 2x + 2");
/// assert_eq!(field.modulus().degree(), Some(2));
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Polynomial<C = Element>(pub(super) Vec<C>);

impl<C> Polynomial<C> {
    /// `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    /// The constant term first. The last is never zero.
    pub fn coefficients(&self) -> &[C] {
        &self.0
    }

    /// The same polynomial in another representation. `convert` takes only zero to zero.
    pub(crate) fn map<D>(&self, convert: impl FnMut(&C) -> D) -> Polynomial<D> {
        Polynomial(self.0.iter().map(convert).collect())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }
}

impl Polynomial {
    /// The polynomial whose coefficients are the digits of `code`.
    pub(crate) fn from_code(code: &BigUint, base: &BigUint) -> Self {
        Self(digits(code, base).into_iter().map(Element).collect())
    }

    pub(crate) fn constant(c: Element) -> Self {
        Self(if c.is_zero() { Vec::new() } else { vec![c] })
    }

    pub(crate) fn code(&self, base: &BigUint) -> BigUint {
        from_digits(self.0.iter().map(|c| c.0.clone()), base)
    }

    /// Of any power, however high.
    pub(crate) fn coefficient(&self, power: usize) -> Element {
        self.0.get(power).cloned().unwrap_or_default()
    }

    /// The terms that are not zero, as (power, coefficient), from the highest down.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (usize, &Element)> {
        self.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero())
    }

    /// The one writer of polynomials. `coefficient` writes each one that must be shown.
    pub(crate) fn formula_in(
        &self,
        variable: &Formula,
        coefficient: impl Fn(&Element) -> Formula,
    ) -> Formula {
        let term = |(power, c): (usize, &Element)| {
            let is_shown = power == 0 || *c != Element::ONE;
            match Formula::term(is_shown.then(|| coefficient(c)), variable, power) {
                // A constant term such as x + 1 needs no brackets.
                Formula::Sum(terms) => terms,
                term => vec![(Sign::Plus, term)],
            }
        };
        Formula::signed_sum(self.terms().flat_map(term))
    }

    /// In x, with every term.
    pub(crate) fn formula(&self) -> Formula {
        self.formula_in(&Formula::Letter('x'), |c| Formula::number(c))
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.formula().fmt(f)
    }
}

//! A polynomial while it is being read: terms whose like powers are not yet added up.
//!
//! As a list of coefficients, each of the n terms of a sum would cost as much as the whole.

use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::limits;

/// Each power with its coefficient.
pub struct Terms(Vec<(usize, Element)>);

impl Terms {
    pub fn monomial(coefficient: Element, power: usize) -> Self {
        Self(vec![(power, coefficient)])
    }

    pub fn of(f: &Polynomial) -> Self {
        Self(f.terms().map(|(power, c)| (power, c.clone())).collect())
    }

    /// The power and the coefficient, if there is one term and it is not 0.
    pub fn single(&self) -> Option<(usize, &Element)> {
        match &self.0[..] {
            [(power, c)] if !c.is_zero() => Some((*power, c)),
            _ => None,
        }
    }

    pub fn collected(&self, ring: &Ring) -> Polynomial {
        let length = self.0.iter().map(|(power, _)| power + 1).max().unwrap_or(0);
        let mut coefficients = vec![Element::ZERO; length];
        for (power, c) in &self.0 {
            let sum = &mut coefficients[*power];
            *sum = if sum.is_zero() { c.clone() } else { ring.add(sum, c) };
        }
        Polynomials(ring).with(coefficients)
    }

    pub fn negated(mut self, ring: &Ring) -> Self {
        self.0.iter_mut().for_each(|(_, c)| *c = ring.neg(c));
        self
    }

    pub fn plus(mut self, others: Self, ring: &Ring) -> Self {
        self.0.extend(others.0);
        if self.0.len() > 2 * limits::BINARY_POLYNOMIAL_DEGREE {
            Self::of(&self.collected(ring))
        } else {
            self
        }
    }
}

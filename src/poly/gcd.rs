//! The greatest common divisor.

use super::PolynomialRing;
use crate::error::Result;
use crate::field::Polynomial;

impl PolynomialRing {
    /// The monic greatest common divisor. That of 0 and 0 is 0.
    pub fn gcd(&self, a: &Polynomial, b: &Polynomial) -> Result<Polynomial> {
        self.check(a)?;
        self.check(b)?;
        Ok(self.polynomials().gcd(a, b))
    }
}

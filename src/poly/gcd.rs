//! The greatest common divisor.

use super::PolynomialRing;
use super::factor::gcd;
use crate::error::Result;
use crate::field::Polynomial;

impl PolynomialRing {
    /// The monic greatest common divisor. That of 0 and 0 is 0.
    pub fn gcd(&self, a: &Polynomial, b: &Polynomial) -> Result<Polynomial> {
        self.check(a)?;
        self.check(b)?;
        Ok(gcd(&self.field, a, b))
    }

    /// The s and t with s·a + t·b = gcd(a, b) that Euclid's algorithm gives.
    pub fn bezout_coefficients(&self, a: &Polynomial, b: &Polynomial) -> Result<(Polynomial, Polynomial)> {
        let polynomials = self.polynomials();
        let gcd = self.gcd(a, b)?;
        let Some(degree) = gcd.degree() else { return Ok((polynomials.one(), polynomials.zero())) };
        let (last, t) = if b.is_zero() {
            (a.clone(), polynomials.zero())
        } else {
            polynomials.remainder_below(degree + 1, b, a)
        };
        let t = polynomials.scale(&t, &self.leading_inverse(&last)?);
        if a.is_zero() {
            return Ok((polynomials.zero(), t));
        }
        let (s, _) = polynomials.div_rem(&polynomials.sub(&gcd, &polynomials.mul(&t, b)), a);
        Ok((s, t))
    }
}

//! Division with remainder.

use super::PolynomialRing;
use super::factor::div_rem;
use crate::error::{Result, fail};
use crate::field::{Element, Polynomial, Polynomials, Ring};

impl PolynomialRing {
    /// The quotient and the remainder.
    pub fn divide(&self, dividend: &Polynomial, divisor: &Polynomial) -> Result<(Polynomial, Polynomial)> {
        self.check(dividend)?;
        self.check(divisor)?;
        self.leading_inverse(divisor)?;
        Ok(div_rem(&self.field, dividend, divisor))
    }

    /// The inverse of a divisor's leading coefficient. It refuses the divisor 0.
    pub(crate) fn leading_inverse(&self, divisor: &Polynomial) -> Result<Element> {
        match divisor.coefficients().last() {
            Some(leading) => self.field.inverse(leading),
            None => fail!(
                DivisionByZero,
                "The divisor is 0 over {field}. Change the divisor.",
                field = self.field.full_name()
            ),
        }
    }
}

/// Divides `f` by `factor` as often as that leaves no remainder, and says how often.
pub fn divide_out(field: &Ring, f: &mut Polynomial, factor: &Polynomial) -> usize {
    let mut multiplicity = 0;
    while let (quotient, remainder) = Polynomials(field).div_rem(f, factor)
        && remainder.is_zero()
    {
        *f = quotient;
        multiplicity += 1;
    }
    multiplicity
}

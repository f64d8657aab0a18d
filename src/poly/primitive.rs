//! The order of a polynomial, and whether that makes it primitive.

use num_bigint::BigUint;

use super::ring::ORDER_BITS;
use super::{PolynomialRing, is_irreducible, period};
use crate::error::{Result, fail};
use crate::field::Polynomial;

impl PolynomialRing {
    /// The least k > 0 for which `f` divides x^k − 1, in decimal. It need not be irreducible, but x must not divide it.
    /// It fails where the factors of q^d − 1 are needed and not found.
    pub fn order(&self, f: &Polynomial) -> Result<String> {
        Ok(self.period_of(f)?.to_string())
    }

    /// Whether `f`, of degree n, has the largest order that it could: q^n − 1. Then it is irreducible too.
    ///
    /// ```
    /// let ring = galois_lab::PolynomialRing::new("2")?;
    /// let aes = ring.read("0x11b")?;
    /// assert_eq!((ring.is_primitive(&aes)?, ring.order(&aes)?.as_str()), (false, "51"));
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn is_primitive(&self, f: &Polynomial) -> Result<bool> {
        let degree = self.degree_within(f, ORDER_BITS)?;
        let has_order = !f.coefficient(0).is_zero();
        Ok(has_order
            && is_irreducible(&self.field, f)
            && self.period_of(f)? + 1u8 == self.q().pow(degree as u32))
    }

    pub(crate) fn period_of(&self, f: &Polynomial) -> Result<BigUint> {
        self.degree_within(f, ORDER_BITS)?;
        if f.coefficient(0).is_zero() {
            let x = self.field.indeterminate();
            fail!(
                InvalidArgument,
                "{x} divides this polynomial, so no power of {x} is 1 modulo it, and it has no order.",
                x
            );
        }
        period(&self.field, f)
    }
}

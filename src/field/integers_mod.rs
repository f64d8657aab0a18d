//! The integers modulo m.

use std::ops::Deref;

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Element, Ring};
use crate::error::{Result, excerpt, fail};

/// The integers modulo m, for any m from 2 up. If m is prime they are a field, and whatever needs one takes them.
///
/// ```
/// let ring = galois_lab::IntegersMod::new("26")?;
/// assert_eq!(ring.evaluate("1/3")?.to_string(), "9");
/// assert!(ring.evaluate("1/2").is_err());
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntegersMod(pub(crate) Ring);

impl Deref for IntegersMod {
    type Target = Ring;

    fn deref(&self) -> &Ring {
        &self.0
    }
}

impl Ring {
    /// Refuses a ring that is not a field. `wanted` is what only a matrix over a field has, such as "a rank".
    pub(crate) fn require_field(&self, wanted: &str) -> Result<()> {
        if !self.is_field() {
            let m = excerpt(self.characteristic());
            fail!(
                NotAField,
                "Only a matrix over a field has {wanted}, and {self} are not a field, as {m} is not prime. The determinant tells whether it has an inverse."
            );
        }
        Ok(())
    }

    /// gcd(a, m), which is 1 exactly for the units modulo m.
    pub(crate) fn shared_factor(&self, a: &Element) -> BigUint {
        a.0.gcd(self.characteristic())
    }

    /// What follows the name of an element that is not a unit, such as "shares the factor 2 with 26".
    pub(crate) fn why_no_inverse(&self, a: &Element) -> String {
        if a.is_zero() {
            return "is zero".into();
        }
        format!(
            "shares the factor {} with {}",
            excerpt(self.shared_factor(a)),
            excerpt(self.characteristic())
        )
    }
}

//! The integers modulo m.

use std::ops::Deref;

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Element, Ring};
use crate::error::{ErrorKind, Result};
use crate::markup::{Markup, say};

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
    /// Refuses a ring that is not a field. `rule` is a sentence that says what needs one.
    pub(crate) fn require_field(&self, rule: &str) -> Result<()> {
        if !self.is_field() {
            let why = say!(
                "The integers modulo {m} are not a field, as {m} is not prime.",
                m = self.characteristic()
            );
            return Err(ErrorKind::NotAField.because(Markup::verbatim(rule).then(why)));
        }
        Ok(())
    }

    /// gcd(a, m), which is 1 exactly for the units modulo m.
    pub(crate) fn shared_factor(&self, a: &Element) -> BigUint {
        a.0.gcd(self.characteristic())
    }
}

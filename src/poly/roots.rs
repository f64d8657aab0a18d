//! The roots of a polynomial in its own field.
//!
//! x^q − x is the product of x − a over every a in GF(q). So its gcd with f has one linear factor for each root
//! of f, and splitting that finds them without trying every point.

use num_bigint::BigUint;

use super::PolynomialRing;
use super::factor::linear_factors;
use crate::error::{Result, fail};
use crate::field::integers::counting;
use crate::field::{Arithmetic, Element, Polynomial};

/// The degree times the bits of q is at most this, as the work grows with its square.
const SEARCHED_BITS: u64 = 1 << 16;
/// Every element is a root of the polynomial 0. They are listed up to this q.
const MOST_LISTED: u32 = 1 << 16;

impl PolynomialRing {
    /// The roots of `f` in the field, in code order, each once. The degree times the bits of q can be up to 65536.
    pub fn roots(&self, f: &Polynomial) -> Result<Vec<Element>> {
        self.check(f)?;
        let field = &*self.field;
        let most = SEARCHED_BITS / self.q().bits();
        match f.degree() {
            None if *self.q() > MOST_LISTED.into() => {
                fail!(
                    Limit,
                    "Every element of {field} is a root of 0, and they are too many to list.",
                    field = field.full_name()
                )
            }
            None => Ok(counting(BigUint::ZERO, self.q().clone()).map(Element).collect()),
            Some(degree) if degree as u64 > most => {
                fail!(
                    Limit,
                    "Over {field}, roots are found up to degree {most}. This has degree {degree}.",
                    field = field.full_name(),
                    most,
                    degree
                )
            }
            Some(_) => {
                let root = |factor: &Polynomial| field.neg(&factor.coefficients()[0]);
                let mut roots: Vec<_> = linear_factors(field, f).iter().map(root).collect();
                roots.sort_unstable();
                Ok(roots)
            }
        }
    }
}

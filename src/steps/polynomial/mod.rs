//! The methods on polynomials, over any field.

pub mod ben_or;
pub mod division;
mod examination;
mod factorisation;
pub mod gcd;
mod remainders;
mod root_test;
pub mod sieve;
pub mod trial_division;
mod writing;

use crate::error::{Result, fail};
use crate::field::Polynomial;
use crate::poly::PolynomialRing;

/// The highest degree that is stepped through where a cell holds a whole polynomial.
const STEPPED_DEGREE: usize = 256;

/// A polynomial to be tested.
pub struct Tested {
    pub ring: PolynomialRing,
    pub f: Polynomial,
}

/// A dividend and a divisor, or the two polynomials of a gcd.
pub struct Pair {
    pub ring: PolynomialRing,
    pub a: Polynomial,
    pub b: Polynomial,
}

/// All the monic polynomials of one degree.
pub struct Monics {
    pub ring: PolynomialRing,
    pub degree: usize,
}

fn check_stepped(f: &Polynomial, most: usize) -> Result<()> {
    match f.degree() {
        Some(degree) if degree > most => {
            fail!(Limit, "These steps are shown up to degree {most}. This has degree {degree}.")
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests;

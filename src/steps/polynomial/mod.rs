//! The methods on polynomials, over any field.

pub mod ben_or;
pub mod berlekamp_massey;
pub mod division;
mod examination;
mod factorisation;
pub mod gcd;
pub mod lagrange;
pub mod primitivity;
mod remainders;
mod root_test;
mod shift_register;
pub mod sieve;
pub mod trial_division;
mod writing;

use crate::error::{Result, fail};
use crate::field::{Element, Polynomial};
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

/// Each (a, b), where the polynomial is to have the value b at a.
pub struct Points {
    pub ring: PolynomialRing,
    pub points: Vec<(Element, Element)>,
}

pub struct Sequence {
    pub ring: PolynomialRing,
    pub terms: Vec<Element>,
}

fn check_stepped(f: &Polynomial, most: usize) -> Result<()> {
    match f.degree() {
        Some(degree) if degree > most => {
            fail!(Limit, "These steps are shown up to degree {most}. This has degree {degree}.", most, degree)
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests;

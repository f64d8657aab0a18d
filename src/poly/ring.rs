//! The polynomials over a field, as a value that answers questions about them.

use num_bigint::BigUint;

use super::{factor, is_irreducible};
use crate::error::{Result, excerpt, fail};
use crate::field::{Field, Order, Polynomial, Polynomials, Ring};
use crate::markup::Formula;

/// A polynomial of degree n is tested or factored while q^n is at most 2 to this power.
const TESTED_BITS: u64 = 4096;

/// The polynomials in x with coefficients in GF(p).
///
/// ```
/// let ring = galois_lab::PolynomialRing::new("2")?;
/// let f = ring.read("x^4 + x^2 + 1")?;
/// assert!(ring.roots(&f)?.is_empty() && !ring.is_irreducible(&f)?);
/// assert_eq!(ring.factor(&f)?, [(ring.read("x^2 + x + 1")?, 2)]);
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolynomialRing {
    /// Of the coefficients.
    pub(crate) field: Field,
}

impl PolynomialRing {
    /// Over the prime field of this order.
    pub(crate) fn of(order: &Order) -> Self {
        Self { field: Field::prime(order) }
    }

    pub(crate) fn over(field: &Field) -> Self {
        Self { field: field.clone() }
    }

    /// Whether `f` is not a product of polynomials of lower degree. It need not be monic; a constant is refused.
    pub fn is_irreducible(&self, f: &Polynomial) -> Result<bool> {
        self.testable_degree(f).map(|_| is_irreducible(&self.field, f))
    }

    /// The monic irreducible factors of `f` with their multiplicities, in code order.
    /// Their product times the leading coefficient of `f` is `f`.
    pub fn factor(&self, f: &Polynomial) -> Result<Vec<(Polynomial, usize)>> {
        self.testable_degree(f).map(|_| factor(&self.field, f))
    }

    /// The number of elements that a coefficient can be.
    pub(crate) fn q(&self) -> &BigUint {
        self.field.order().q()
    }

    pub(crate) fn polynomials(&self) -> Polynomials<'_, Ring> {
        Polynomials(&self.field)
    }

    /// With every term, and each coefficient as a polynomial in x.
    pub(crate) fn formula(&self, f: &Polynomial) -> Formula {
        f.formula_in(&self.field.indeterminate(), |c| self.field.polynomial(c).formula())
    }

    /// Refuses a polynomial that came from a ring over a larger field.
    pub(crate) fn check(&self, f: &Polynomial) -> Result<()> {
        if f.coefficients().iter().any(|c| c.0 >= *self.q()) {
            fail!(FieldMismatch, "{} has a coefficient that is not in {}.", excerpt(f), *self.field);
        }
        Ok(())
    }

    /// The degree of `f`, if it makes sense and is within reach to ask for its factors.
    pub(crate) fn testable_degree(&self, f: &Polynomial) -> Result<usize> {
        self.check(f)?;
        let Some(degree @ 1..) = f.degree() else {
            fail!(
                WrongDegree,
                "Over {} this is the constant {}, which is neither reducible nor irreducible. Type a polynomial of degree 1 or more.",
                *self.field,
                excerpt(self.formula(f))
            );
        };
        let fits = |n: usize| self.q().pow(n as u32) <= BigUint::ONE << TESTED_BITS;
        if (self.q().bits() - 1) * degree as u64 > TESTED_BITS || !fits(degree) {
            let most = (1..).take_while(|&n| fits(n)).count();
            fail!(
                Limit,
                "Over {}, polynomials are tested up to degree {most}. This has degree {degree}.",
                *self.field
            );
        }
        Ok(degree)
    }
}

//! The polynomials over a field, as a value that answers questions about them.

use num_bigint::BigUint;

use super::{factor, is_irreducible};
use crate::error::{Result, excerpt, fail};
use crate::field::{Element, Field, Order, Polynomial, Polynomials, Ring};
use crate::limits;
use crate::markup::Formula;

/// A polynomial of degree n is tested or factored while q^n is at most 2 to this power.
const TESTED_BITS: u64 = 4096;

/// The polynomials with coefficients in a field: in x over GF(p), and in z over GF(p^t), where x belongs to the field.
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

    /// The polynomials over any field.
    ///
    /// ```
    /// use galois_lab::{Field, Notation, PolynomialRing};
    ///
    /// let ring = PolynomialRing::over(&Field::new("4")?);
    /// let factors = ring.factor(&ring.read("z^4 + z + 1")?)?;
    /// assert_eq!(ring.write(&factors[0].0, Notation::Polynomial)?, "z^2 + z + x");
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn over(field: &Field) -> Self {
        Self { field: field.clone() }
    }

    /// The polynomial with these coefficients, constant term first.
    pub fn with_coefficients(&self, coefficients: &[Element]) -> Result<Polynomial> {
        self.check_elements(coefficients)?;
        let f = self.polynomials().with(coefficients.to_vec());
        if f.degree() > Some(limits::DEGREE) {
            fail!(Limit, "A polynomial can have degree at most {}.", limits::DEGREE);
        }
        Ok(f)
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

    /// With every term, and each coefficient as a polynomial in the root.
    pub(crate) fn formula(&self, f: &Polynomial) -> Formula {
        let root = Formula::Letter(self.field.letter());
        f.formula_in(&self.field.indeterminate(), |c| {
            self.field.polynomial(c).formula_in(&root, |digit| Formula::number(digit))
        })
    }

    /// Refuses a polynomial that came from a ring over a larger field.
    pub(crate) fn check(&self, f: &Polynomial) -> Result<()> {
        if f.coefficients().iter().any(|c| c.0 >= *self.q()) {
            fail!(FieldMismatch, "{} has a coefficient that is not in {}.", excerpt(f), *self.field);
        }
        Ok(())
    }

    pub(crate) fn check_elements<'a>(&self, elements: impl IntoIterator<Item = &'a Element>) -> Result<()> {
        elements.into_iter().try_for_each(|a| self.field.element(a.0.clone()).map(drop))
    }

    /// The degree of `f`, if it makes sense and is within reach to ask for its factors.
    pub(crate) fn testable_degree(&self, f: &Polynomial) -> Result<usize> {
        self.check(f)?;
        let Some(degree @ 1..) = f.degree() else {
            fail!(
                WrongDegree,
                "Over {} this is the constant {}, which is neither reducible nor irreducible. Type a polynomial in {} of degree 1 or more.",
                *self.field,
                excerpt(self.formula(f)),
                self.field.indeterminate()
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

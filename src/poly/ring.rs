//! The polynomials over a field, as a value that answers questions about them.

use num_bigint::BigUint;

use super::{factor, is_irreducible};
use crate::error::{Result, fail};
use crate::field::{Element, Field, Order, Polynomial, Polynomials, Representation, Ring};
use crate::limits;
use crate::markup::Formula;

/// The order of a polynomial of degree n is sought while q^n is at most 2 to this power.
pub(super) const ORDER_BITS: u64 = 4096;
/// The same for testing and factoring, where an element takes one machine word to multiply, and elsewhere.
const TESTED_BITS_IN_WORDS: u64 = 1 << 16;
const TESTED_BITS: u64 = 1 << 14;

impl Ring {
    /// Refuses a degree that no polynomial with coefficients in this ring may have.
    pub(crate) fn check_polynomial_degree(&self, degree: usize) -> Result<()> {
        let most =
            if self.code_bits() == 1 { limits::BINARY_POLYNOMIAL_DEGREE } else { limits::POLYNOMIAL_DEGREE };
        if degree > most {
            fail!(
                Limit,
                "Over {ring}, a polynomial can have degree at most {most}.",
                ring = self.full_name(),
                most
            );
        }
        Ok(())
    }
}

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
        self.field.check_polynomial_degree(f.degree().unwrap_or(0))?;
        Ok(f)
    }

    /// Whether `f` is not a product of polynomials of lower degree. It need not be monic; a constant is refused.
    pub fn is_irreducible(&self, f: &Polynomial) -> Result<bool> {
        self.testable_degree(f).map(|_| is_irreducible(&self.field, f))
    }

    /// The monic irreducible factors of `f` with their multiplicities, in code order.
    /// Their product times the leading coefficient of `f` is `f`.
    pub fn factor(&self, f: &Polynomial) -> Result<Vec<(Polynomial, usize)>> {
        let degree = self.testable_degree(f)?;
        if degree > limits::POLYNOMIAL_DEGREE {
            let most = limits::POLYNOMIAL_DEGREE;
            fail!(
                Limit,
                "Polynomials are factored up to degree {most}. This has degree {degree}.",
                most,
                degree
            );
        }
        Ok(factor(&self.field, f))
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
            fail!(
                FieldMismatch,
                "{f} has a coefficient that is not in {field}.",
                f,
                field = self.field.full_name()
            );
        }
        Ok(())
    }

    pub(crate) fn check_elements<'a>(&self, elements: impl IntoIterator<Item = &'a Element>) -> Result<()> {
        elements.into_iter().try_for_each(|a| self.field.element(a.0.clone()).map(drop))
    }

    /// The degree of `f`, if it makes sense and is within reach to ask whether it is irreducible.
    pub(crate) fn testable_degree(&self, f: &Polynomial) -> Result<usize> {
        let is_in_words = matches!(self.field.representation(), Representation::Residues(_))
            || self.field.code_bits() <= 16;
        self.degree_within(f, if is_in_words { TESTED_BITS_IN_WORDS } else { TESTED_BITS })
    }

    /// The degree n of `f`, which must be no constant, if q^n is at most 2^`bits`.
    pub(super) fn degree_within(&self, f: &Polynomial, bits: u64) -> Result<usize> {
        self.check(f)?;
        let Some(degree @ 1..) = f.degree() else {
            fail!(
                WrongDegree,
                "Over {field} this is the constant {constant}, which is neither reducible nor irreducible. Type a polynomial in {x} of degree 1 or more.",
                field = self.field.full_name(),
                constant = self.formula(f).abridged(),
                x = self.field.indeterminate()
            );
        };
        let fits = |n: usize| {
            n as u64 * self.q().bits() <= bits
                || (n as u64 * (self.q().bits() - 1) <= bits
                    && self.q().pow(n as u32) <= BigUint::ONE << bits)
        };
        if !fits(degree) {
            let most = Vec::from_iter(1..degree).partition_point(|&n| fits(n));
            fail!(
                Limit,
                "Over {field}, polynomials are tested up to degree {most}. This has degree {degree}.",
                field = self.field.full_name(),
                most,
                degree
            );
        }
        Ok(degree)
    }
}

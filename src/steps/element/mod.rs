//! The methods on single elements, and what they take.

pub mod baby_giant;
mod coefficients;
pub mod conjugates;
mod counted;
pub mod euclid;
pub mod expression;
mod inverse;
pub mod isomorphism;
pub mod minors;
pub mod order;
pub mod pohlig_hellman;
pub mod power;
mod powers;
pub mod search;
pub mod square_roots;
pub mod subfield;
mod tables;

pub use coefficients::drawing::shade;
use counted::Counted;
pub use counted::Counts;
pub use inverse::explain_inverse;

use crate::error::{Result, fail};
use crate::field::factoring::Factors;
use crate::field::{Element, Field, Ring};
use crate::limits;
use crate::markup::Markup;

/// An expression, as it was typed.
pub struct Typed {
    pub ring: Ring,
    pub text: String,
    /// The user chose hex input.
    pub hex: bool,
}

/// An element to be inverted. It is not zero.
pub struct Operand {
    ring: Ring,
    a: Element,
}

impl Operand {
    pub fn new(ring: &Ring, a: &Element) -> Result<Self> {
        let a = ring.element(a.0.clone())?;
        if a.is_zero() {
            fail!(
                DivisionByZero,
                "0 has no inverse in {ring}: every multiple of 0 is 0, and never 1.",
                ring = ring.full_name()
            );
        }
        Ok(Self { ring: ring.clone(), a })
    }

    fn field(&self) -> Result<Field> {
        let ring = &self.ring;
        let Some(field) = ring.as_field() else {
            fail!(
                NotAField,
                "This method needs a field. In {ring}, use Euclid's algorithm (“euclid”).",
                ring = ring.full_name()
            );
        };
        Ok(field)
    }
}

/// For the product a·`other`, or the quotient `other`/a.
pub struct Operands {
    pub ring: Ring,
    pub a: Element,
    pub other: Element,
}

/// An element that something is asked of.
pub struct Subject {
    pub ring: Ring,
    pub a: Element,
}

/// With no base, it is that of the power notation.
pub struct Logarithm {
    pub ring: Ring,
    pub a: Element,
    pub base: Option<Element>,
}

impl Logarithm {
    /// The field, the base and the factors of its order. It fails if there is no logarithm.
    fn checked(&self) -> Result<(Field, Element, Factors)> {
        let field = require_field(&self.ring)?;
        let base = field.logarithm_base(self.base.as_ref())?;
        let factors = field.order_of_base(&base, &self.a)?;
        Ok((field, base, factors))
    }
}

/// What every way to invert an element gives.
pub struct Inverted {
    pub inverse: Element,
    /// What it cost, apart from the tables that depend on the field alone.
    pub counts: Counts,
    /// The same cost in the method's own terms, such as "4 rows".
    pub effort: Markup,
}

/// For a method that has a row or a column for each coefficient.
fn check_stepped_degree(field: &Field) -> Result<()> {
    if field.degree() > limits::STEPPED_SIDE {
        fail!(Limit, "These steps are shown for t up to {most}.", most = limits::STEPPED_SIDE);
    }
    Ok(())
}

pub fn require_field(ring: &Ring) -> Result<Field> {
    let Some(field) = ring.as_field() else {
        fail!(NotAField, "This method needs a field, and {ring} are not one.", ring = ring.full_name());
    };
    Ok(field)
}

#[cfg(test)]
mod tests;

//! The methods on single elements, and what they take.

mod coefficients;
mod counted;
pub mod euclid;
pub mod expression;
mod inverse;
pub mod minors;
pub mod power;
pub mod search;
pub mod subfield;
mod tables;

pub use coefficients::drawing::shade;
use counted::Counted;
pub use counted::Counts;
pub use inverse::explain_inverse;

use crate::error::{Result, fail};
use crate::field::{Element, Field, Ring};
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
            fail!(DivisionByZero, "0 has no inverse in {ring}: every multiple of 0 is 0, and never 1.");
        }
        Ok(Self { ring: ring.clone(), a })
    }

    fn field(&self) -> Result<Field> {
        let ring = &self.ring;
        let Some(field) = ring.as_field() else {
            fail!(NotAField, "This method needs a field. In {ring}, use Euclid's algorithm (“euclid”).");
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

/// What every way to invert an element gives.
pub struct Inverted {
    pub inverse: Element,
    /// What it cost, apart from the tables that depend on the field alone.
    pub counts: Counts,
    /// The same cost in the method's own terms, such as "4 rows".
    pub effort: Markup,
}

fn require_field(ring: &Ring) -> Result<Field> {
    let Some(field) = ring.as_field() else {
        fail!(NotAField, "This method needs a field, and {ring} are not one.");
    };
    Ok(field)
}

#[cfg(test)]
mod tests;

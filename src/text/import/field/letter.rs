//! In an entry, the variable is the root of the modulus. So the text must not define it as something else.

use super::mentions::{Mentions, whole};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Field};
use crate::markup::excerpt;
use crate::text::import::token::MATRIX;
use crate::text::import::words::has_word;

/// Parts of the names of functions that give a primitive element.
const PRIMITIVE: [&str; 5] =
    ["primitiveelement", "primitive_element", "multiplicative_gen", "primitiveroot", "primroot"];
/// Parts of the names of functions that give the root, or a mere symbol.
const ROOT: [&str; 8] =
    ["gen", "root", "symbol", "var(", "indeterminate", "mod(", "finite_field", "finitefield"];

impl Mentions {
    pub fn check_letter(&self, letter: &str, field: &Field) -> Result<()> {
        match self.variables.iter().rfind(|(name, _)| name == letter) {
            Some((_, value)) if !is_root(value, field) => fail!(
                Ambiguous,
                "The text defines {letter} as “{value}”, but in an entry it is the root of the modulus. Paste the printed matrix.",
                letter = excerpt(letter),
                value = excerpt(value)
            ),
            _ => Ok(()),
        }
    }
}

fn is_root(value: &str, field: &Field) -> bool {
    let lower = value.to_ascii_lowercase();
    let calls = |parts: &[&str]| lower.ends_with([')', ']']) && parts.iter().any(|part| lower.contains(part));
    if calls(&PRIMITIVE) {
        return field.generator() == Some(&field.root());
    }
    if let Some(order) = value.strip_prefix("Z(").and_then(|rest| rest.strip_suffix(')')) {
        return whole(&order.replace(',', "^")).is_ok_and(|order| order == field.size());
    }
    let is_prose = has_word(value) && !value.contains(['(', '[']);
    // Sage's F.0, Magma's F.1, and a matrix that only has the same name.
    calls(&ROOT)
        || lower.ends_with(".0")
        || lower.ends_with(".1")
        || value.contains(MATRIX)
        || is_prose
        || field.evaluate(value) == Ok(field.root())
}

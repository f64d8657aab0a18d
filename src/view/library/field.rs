//! The library's calls on a field and its elements. Elements cross as plain text.

use serde::Serialize;

use crate::error::{Result, fail};
use crate::field::{IntegersMod, Ring};
use crate::registry::ElementMethod;
use crate::text::{Notation, Writer};
use crate::view::field::FieldSpec;
use crate::view::field_tab::subfield_of;

pub fn element_order(spec: FieldSpec, element: &str) -> Result<String> {
    let field = spec.field()?;
    field.element_order(&field.evaluate(element)?)
}

pub fn minimal_polynomial(spec: FieldSpec, element: &str) -> Result<String> {
    let field = spec.field()?;
    Ok(field.minimal_polynomial(&field.evaluate(element)?)?.to_string())
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SubfieldData {
    exponent: String,
    generator: String,
}

pub fn find_subfield(spec: FieldSpec, degree: usize, notation: Notation) -> Result<SubfieldData> {
    let subfield = subfield_of(&spec, degree)?;
    let generator = spec.field()?.write(subfield.generator(), notation)?;
    Ok(SubfieldData { exponent: subfield.exponent(), generator })
}

/// Up to `count` powers of the generator, from β^`first`. There are none past the last.
pub fn subfield_powers(
    spec: FieldSpec,
    degree: usize,
    first: usize,
    count: usize,
    notation: Notation,
) -> Result<Vec<String>> {
    let writer = Writer::new(&spec.ring()?, notation)?;
    Ok(subfield_of(&spec, degree)?
        .powers_from(first.into())
        .take(count)
        .map(|(_, a)| writer.write(&a))
        .collect())
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ResolvedField {
    order: String,
    modulus: String,
    characteristic: String,
    degree: usize,
}

impl ResolvedField {
    fn of(ring: &Ring) -> Self {
        let FieldSpec { order, modulus, .. } = FieldSpec::of(ring);
        let characteristic = ring.characteristic().to_string();
        Self { order, modulus: modulus.unwrap_or_default(), characteristic, degree: ring.degree() }
    }
}

pub fn resolve_field(spec: FieldSpec) -> Result<ResolvedField> {
    let Some(field) = spec.ring()?.named_field() else {
        fail!(NotAField, "This needs a field GF(p^t), not the integers modulo m.");
    };
    Ok(ResolvedField::of(&field))
}

/// The modulus is empty, and the characteristic is m.
pub fn resolve_integers(m: &str) -> Result<ResolvedField> {
    Ok(ResolvedField::of(&*IntegersMod::new(m)?))
}

pub fn evaluate(spec: FieldSpec, text: &str, notation: Notation) -> Result<String> {
    let ring = spec.ring()?;
    ring.write(&ring.evaluate(text)?, notation)
}

/// Without a method it takes the fast path.
pub fn invert_element(
    spec: FieldSpec,
    text: &str,
    method: Option<ElementMethod>,
    notation: Notation,
) -> Result<String> {
    let ring = spec.ring()?;
    let a = ring.evaluate(text)?;
    let inverse = match method {
        Some(method) => ring.inverse_by(&a, method)?,
        None => ring.inverse(&a)?,
    };
    ring.write(&inverse, notation)
}

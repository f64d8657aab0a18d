//! The library's calls on a field and its elements. Elements cross as plain text.

use serde::Serialize;

use crate::error::{Result, fail};
use crate::field::{IntegersMod, Ring};
use crate::registry::ElementMethod;
use crate::text::{Notation, Writer};
use crate::view::field::FieldSpec;
use crate::view::field_tab::subfield_of;
use crate::view::isomorphism;
use crate::view::matrix::MatrixData;

pub fn element_order(spec: FieldSpec, element: &str) -> Result<String> {
    let field = spec.field()?;
    field.element_order(&field.evaluate(element)?)
}

pub fn minimal_polynomial(spec: FieldSpec, element: &str) -> Result<String> {
    let field = spec.field()?;
    Ok(field.minimal_polynomial(&field.evaluate(element)?)?.to_string())
}

pub fn log(spec: FieldSpec, element: &str, base: Option<String>) -> Result<String> {
    let field = spec.field()?;
    field.log(&field.evaluate(element)?, base.map(|base| field.evaluate(&base)).transpose()?.as_ref())
}

pub fn trace(spec: FieldSpec, element: &str, notation: Notation) -> Result<String> {
    let field = spec.field()?;
    field.write(&field.trace(&field.evaluate(element)?)?, notation)
}

pub fn norm(spec: FieldSpec, element: &str, notation: Notation) -> Result<String> {
    let field = spec.field()?;
    field.write(&field.norm(&field.evaluate(element)?)?, notation)
}

pub fn square_roots(spec: FieldSpec, element: &str, notation: Notation) -> Result<Vec<String>> {
    let field = spec.field()?;
    field.square_roots(&field.evaluate(element)?)?.iter().map(|root| field.write(root, notation)).collect()
}

/// Where each isomorphism sends x.
pub fn isomorphism_images(from: FieldSpec, to: FieldSpec, notation: Notation) -> Result<Vec<String>> {
    isomorphism::between(&from, &to)?.iter().map(|each| each.to.write(each.image(), notation)).collect()
}

pub fn map_element(
    from: FieldSpec,
    to: FieldSpec,
    index: usize,
    element: &str,
    notation: Notation,
) -> Result<String> {
    let chosen = isomorphism::numbered(&from, &to, index)?;
    chosen.to.write(&chosen.map(&chosen.from.evaluate(element)?)?, notation)
}

pub fn isomorphism_matrix(from: FieldSpec, to: FieldSpec, index: usize) -> Result<MatrixData> {
    Ok(MatrixData::of(&isomorphism::numbered(&from, &to, index)?.matrix()?))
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
        fail!(NotAField, "This needs a field $GF(p^t)$, not the integers modulo m.");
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

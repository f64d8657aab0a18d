//! The elements of a field, page by page.

use num_bigint::BigUint;
use serde::Serialize;

use super::subfield_of;
use crate::error::{Result, fail};
use crate::field::integers::counting;
use crate::field::{Arithmetic, Element, Field};
use crate::progress;
use crate::steps::Style;
use crate::steps::brief::short;
use crate::steps::polynomial::math;
use crate::text::{Notation, Writer, read_integer};
use crate::view::field::FieldSpec;
use crate::view::listing::{NOT_DETERMINED, amount, write_order};

/// All but `previous` and `next` is markup.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ElementPage {
    headings: Vec<String>,
    rows: Vec<ElementRow>,
    /// Which elements these are.
    range: String,
    /// What a reader must know about the columns.
    notes: Vec<String>,
    /// The `start` of the pages on either side.
    #[serde(skip_serializing_if = "Option::is_none")]
    previous: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    next: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ElementRow {
    cells: Vec<String>,
    primitive: bool,
}

/// The elements in code order from the element `start`. With a `subfield`'s degree, they are the powers of
/// its generator from the exponent `start`. `notation` is that of the first column, and of the inverses.
pub fn list_elements(
    spec: FieldSpec,
    subfield: Option<usize>,
    start: &str,
    notation: Notation,
) -> Result<ElementPage> {
    let start = if start.trim().is_empty() { "0" } else { start };
    let field = spec.field()?;
    let (style, size) = (Style::new(&field, notation, false)?, page_size(&field));
    let (first, total, elements): (_, _, Vec<_>) = match subfield {
        None => {
            let (first, q) = (field.evaluate(start)?.0, field.order().q().clone());
            (
                first.clone(),
                q.clone(),
                counting(first, q).take(size).map(|code| (code.clone(), Element(code))).collect(),
            )
        }
        Some(degree) => {
            let subfield = subfield_of(&spec, degree)?;
            let count = subfield.group_size().clone();
            let Some(first) = read_integer(start)?.to_biguint().filter(|k| *k < count) else {
                fail!(OutOfRange, "The exponents run from 0 to {}.", short(count - 1u8));
            };
            (first.clone(), count, subfield.powers_from(first).take(size).collect())
        }
    };

    let (columns, notes) = notation_columns(&field, notation);
    let exponent_heading = subfield.map(|_| "$β^k$");
    let headings = exponent_heading.into_iter().chain(columns.iter().map(|(heading, _)| *heading));
    let mut rows = Vec::new();
    for (k, a) in &elements {
        progress::report("Describing the elements", rows.len(), Some(elements.len()));
        let mut cells: Vec<_> = subfield.map(|_| format!("$β^{{{}}}$", short(k))).into_iter().collect();
        cells.extend(columns.iter().map(|(_, style)| style.math(a)));
        let (order, primitive) = write_order(&field, a);
        let inverse = field.inv(a).map_or("none".into(), |inverse| style.math(&inverse));
        cells.extend([order, inverse, math(&field.minimal_polynomial(a)?)]);
        rows.push(ElementRow { cells, primitive });
    }
    let end = &first + elements.len();
    Ok(ElementPage {
        headings: headings.chain(["Order", "Inverse", "Minimal polynomial"]).map(String::from).collect(),
        rows,
        range: format!("{} to {} of {}", amount(&(&first + 1u8)), amount(&end), amount(&total)),
        notes,
        previous: (first != BigUint::ZERO).then(|| (first.max(size.into()) - size).to_string()),
        next: (end < total).then(|| end.to_string()),
    })
}

/// A row of a larger field takes longer, so a page has fewer.
fn page_size(field: &Field) -> usize {
    match field.code_bits() {
        ..=24 => 64,
        25..=256 => 16,
        _ => 4,
    }
}

/// Each notation that tells something new in this field, with its heading, and the notes on them.
fn notation_columns(field: &Field, first: Notation) -> (Vec<(&'static str, Style)>, Vec<String>) {
    let is_extension = field.degree() > 1;
    let mut notations = [
        ("Polynomial", Notation::Polynomial, is_extension),
        ("Integer", Notation::Integer, true),
        ("Hex", Notation::Hex, true),
        ("Hex, low digit first", Notation::HexLowFirst, field.is_binary() && field.degree() > 4),
        ("Vector", Notation::Vector, is_extension),
        ("Power", Notation::Power, true),
    ];
    let place = notations.iter().position(|(_, notation, _)| *notation == first).unwrap_or(0);
    notations[..=place].rotate_right(1);
    let column = |(heading, notation, wanted): (_, _, bool)| {
        Some((heading, wanted.then(|| Style::new(field, notation, false))?.ok()?))
    };
    let mut notes = vec![match Writer::new(field, Notation::Power) {
        Ok(powers) => format!("{}.", powers.legend()),
        Err(_) if field.order().group_factors().is_some() => {
            format!("Logarithms are {NOT_DETERMINED}: $q - 1$ has too large a prime factor.")
        }
        Err(_) => {
            format!("Orders and logarithms are {NOT_DETERMINED}: the factors of $q - 1$ were not found.")
        }
    }];
    notes.extend(is_extension.then(|| "Vectors have the constant term first.".into()));
    (notations.into_iter().filter_map(column).collect(), notes)
}

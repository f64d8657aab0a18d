//! The elements of a field, page by page.

use num_bigint::BigUint;
use serde::Serialize;

use super::subfield_of;
use crate::error::{Result, excerpt, fail};
use crate::field::integers::counting;
use crate::field::{Arithmetic, Element, Field};
use crate::markup::{Markup, say};
use crate::progress;
use crate::steps::Style;
use crate::text::{Notation, Powers, read_integer};
use crate::view::field::FieldSpec;
use crate::view::listing::{Amount, order_of};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ElementPage {
    headings: Vec<Markup>,
    order_column: usize,
    rows: Vec<ElementRow>,
    /// Which elements these are.
    range: Markup,
    /// What a reader must know about the columns.
    notes: Markup,
    /// The `start` of the pages on either side.
    #[serde(skip_serializing_if = "Option::is_none")]
    previous: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    next: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ElementRow {
    cells: Vec<Markup>,
    primitive: bool,
}

/// A list from some place on.
struct Listed {
    first: BigUint,
    total: BigUint,
    /// Each with its place.
    elements: Box<dyn Iterator<Item = (BigUint, Element)>>,
}

/// The elements in code order from the element `start`. With a `subfield`'s degree, they are the powers of
/// its generator from the exponent `start`. `notation` is that of the first column, and of the inverses.
pub fn list_elements(
    spec: FieldSpec,
    subfield: Option<usize>,
    start: &str,
    notation: Notation,
) -> Result<ElementPage> {
    let field = spec.field()?;
    let style = Style::new(&field, notation)?;
    let size = page_size(&field);
    let Listed { first, total, elements } = listed_from(&spec, subfield, start)?;
    let columns = notation_columns(&field, notation);

    let mut headings = Vec::from_iter(subfield.map(|_| say!("$β^k$")));
    headings.extend(columns.iter().map(|(heading, _)| heading.clone()));
    let order_column = headings.len();
    headings.extend([say!("Order"), say!("Inverse"), say!("Minimal polynomial")]);

    let mut rows = Vec::new();
    for (k, a) in elements.take(size) {
        progress::report("Describing the elements", rows.len(), Some(size));
        let mut cells = Vec::from_iter(subfield.map(|_| say!("$β^{k}$", k)));
        cells.extend(columns.iter().map(|(_, style)| style.markup(&a)));
        let (order, primitive) = order_of(&field, &a);
        let inverse = field.inv(&a).map_or_else(|| say!("none"), |inverse| style.markup(&inverse));
        cells.extend([order, inverse, say!("{minimal}", minimal = field.minimal_polynomial(&a)?)]);
        rows.push(ElementRow { cells, primitive });
    }
    let end = &first + rows.len();
    let from = &first + 1u8;
    Ok(ElementPage {
        headings,
        order_column,
        rows,
        range: say!(
            "{from} to {to} of {total}",
            from = Amount(&from),
            to = Amount(&end),
            total = Amount(&total)
        ),
        notes: notes(&field),
        previous: (first != BigUint::ZERO).then(|| (first.max(size.into()) - size).to_string()),
        next: (end < total).then(|| end.to_string()),
    })
}

fn listed_from(spec: &FieldSpec, subfield: Option<usize>, start: &str) -> Result<Listed> {
    let start = if start.trim().is_empty() { "0" } else { start };
    let Some(degree) = subfield else {
        let field = spec.field()?;
        let first = field.evaluate(start)?.0;
        let elements = counting(first.clone(), field.size()).map(|code| (code.clone(), Element(code)));
        return Ok(Listed { first, total: field.size(), elements: Box::new(elements) });
    };
    let subfield = subfield_of(spec, degree)?;
    let total = subfield.group_size.clone();
    let Some(first) = read_integer(start)?.to_biguint().filter(|k| *k < total) else {
        fail!(OutOfRange, "The exponents run from 0 to {}.", excerpt(total - 1u8));
    };
    Ok(Listed { elements: Box::new(subfield.powers_from(first.clone())), first, total })
}

/// A row of a larger field takes longer, so a page has fewer.
fn page_size(field: &Field) -> usize {
    match field.code_bits() {
        ..=24 => 64,
        25..=256 => 16,
        _ => 4,
    }
}

/// Each notation that tells something new in this field, with its heading.
fn notation_columns(field: &Field, first: Notation) -> Vec<(Markup, Style)> {
    let is_extension = field.degree() > 1;
    let mut notations = [
        (say!("Polynomial"), Notation::Polynomial, is_extension),
        (say!("Integer"), Notation::Integer, true),
        (say!("Hex"), Notation::Hex, true),
        (say!("Hex, low digit first"), Notation::HexLowFirst, field.is_binary() && field.degree() > 4),
        (say!("Vector"), Notation::Vector, is_extension),
        (say!("Power"), Notation::Power, true),
    ];
    let place = notations.iter().position(|(_, notation, _)| *notation == first).unwrap_or(0);
    notations[..=place].rotate_right(1);
    let wanted = notations.into_iter().filter(|(_, _, is_wanted)| *is_wanted);
    wanted.filter_map(|(heading, notation, _)| Some((heading, Style::new(field, notation).ok()?))).collect()
}

fn notes(field: &Field) -> Markup {
    let order = say!(
        "The order of $a$ is the least $k$ with $a^k = 1$. An element is primitive if its powers are all the elements but 0."
    );
    let powers = match (Powers::new(field), field.generator()) {
        (Ok(_), Some(generator)) if field.degree() == 1 || *generator == field.root() => {
            say!("The powers are those of {generator}.", generator = field.polynomial(generator))
        }
        (Ok(Powers { base, .. }), Some(generator)) => say!(
            "The powers are those of ${base} = {generator}$, as $x$ is not primitive.",
            base,
            generator = field.polynomial(generator)
        ),
        _ if field.order().group_factors().is_some() => {
            say!("Logarithms are not determined: $p^t - 1$ has too large a prime factor.")
        }
        _ => say!("Orders and logarithms are not determined: the factors of $p^t - 1$ were not found."),
    };
    let vectors =
        if field.degree() > 1 { say!("Vectors have the constant term first.") } else { Markup::default() };
    order.then(powers).then(vectors)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn page(order: &str, subfield: Option<usize>, start: &str) -> ElementPage {
        list_elements(FieldSpec { order: order.into(), modulus: None }, subfield, start, Notation::Polynomial)
            .unwrap()
    }

    #[test]
    fn a_row_has_every_notation_the_order_and_the_inverse() {
        // In GF(9) with x² = x + 1, x·(x + 2) = 1.
        let page = page("3^2", None, "x");
        let cells: Vec<_> = page.rows[0].cells.iter().map(Markup::to_string).collect();
        assert_eq!(cells, ["x", "3", "0x3", "[0, 1]", "x", "8", "x + 2", "x^2 + 2x + 2"]);
        assert_eq!((&cells[page.order_column][..], page.rows[0].primitive), ("8", true));
    }

    #[test]
    fn pages_lead_to_their_neighbours() {
        let ElementPage { range, previous, next, .. } = page("2^8", Some(8), "100");
        assert_eq!(range.to_string(), "101 to 164 of 255");
        assert_eq!([previous.unwrap(), next.unwrap()], ["36", "164"]);
    }
}

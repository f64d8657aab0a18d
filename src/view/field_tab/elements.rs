//! The elements of a field, page by page.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::Serialize;

use super::export::TableForm;
use super::subfield_of;
use crate::error::{Result, fail};
use crate::field::integers::counting;
use crate::field::{Arithmetic, Element, Field};
use crate::markup::{Formula, Markup, formula, say};
use crate::progress;
use crate::steps::Style;
use crate::text::{Notation, Powers, read_integer};
use crate::view::field::FieldSpec;
use crate::view::listing::Amount;

/// A list of up to this many pages is copied whole.
const COPIED_PAGES: usize = 64;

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
    /// Whether a copy has the whole list, and not just this page.
    copies_whole: bool,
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

/// The columns of a list.
struct ListColumns {
    field: Field,
    /// Whether the list is of powers, whose exponents come first.
    has_exponents: bool,
    notations: Vec<(Markup, Style)>,
    /// Of the inverses.
    style: Style,
}

impl ListColumns {
    fn new(field: Field, subfield: Option<usize>, notation: Notation) -> Result<Self> {
        let style = Style::new(&field, notation)?;
        Ok(Self {
            has_exponents: subfield.is_some(),
            notations: notation_columns(&field, notation),
            style,
            field,
        })
    }

    fn headings(&self) -> Vec<Markup> {
        let mut headings = Vec::from_iter(self.has_exponents.then(|| say!("$β^k$")));
        headings.extend(self.notations.iter().map(|(heading, _)| heading.clone()));
        headings.extend([say!("Order"), say!("Inverse"), say!("Minimal polynomial")]);
        headings
    }

    fn order_column(&self) -> usize {
        usize::from(self.has_exponents) + self.notations.len()
    }

    /// `show` may abridge each value.
    fn rows(
        &self,
        listed: &mut Listed,
        most: usize,
        show: fn(Formula) -> Formula,
    ) -> Result<Vec<ElementRow>> {
        let field = &self.field;
        let cell = |formula| Markup::from(show(formula));
        let mut rows = Vec::new();
        for (k, a) in listed.elements.by_ref().take(most) {
            progress::report("Describing the elements", rows.len(), Some(most));
            let mut cells =
                Vec::from_iter(self.has_exponents.then(|| cell(formula!("β^{k}", k = Formula::number(k)))));
            cells.extend(self.notations.iter().map(|(_, style)| cell(style.in_full(&a))));
            let order =
                field.multiplicative_order(&a).or_else(|| (a == Element::ONE).then_some(BigUint::ONE));
            let primitive = order == Some(field.size() - 1u8);
            cells.push(match order {
                Some(order) => cell(Formula::number(order)),
                None if a.is_zero() => say!("none"),
                None => say!("not determined"),
            });
            cells.push(
                field.inv(&a).map_or_else(|| say!("none"), |inverse| cell(self.style.in_full(&inverse))),
            );
            cells.push(cell(field.minimal_polynomial(&a)?.formula()));
            rows.push(ElementRow { cells, primitive });
        }
        Ok(rows)
    }
}

/// The elements in code order from the element `start`. With a `subfield`'s degree, they are the powers of
/// its generator from the exponent `start`. `notation` is that of the first column, and of the inverses.
pub fn list_elements(
    spec: FieldSpec,
    subfield: Option<usize>,
    start: &str,
    notation: Notation,
) -> Result<ElementPage> {
    let columns = ListColumns::new(spec.field()?, subfield, notation)?;
    let size = page_size(&columns.field);
    let mut listed = listed_from(&spec, subfield, start)?;
    let rows = columns.rows(&mut listed, size, Formula::abridged)?;
    let Listed { first, total, .. } = listed;
    let end = &first + rows.len();
    let from = &first + 1u8;
    Ok(ElementPage {
        headings: columns.headings(),
        order_column: columns.order_column(),
        rows,
        range: say!(
            "{from} to {to} of {total}",
            from = Amount(&from),
            to = Amount(&end),
            total = Amount(&total)
        ),
        notes: notes(&columns.field),
        copies_whole: is_copied_whole(&columns.field, &total),
        previous: (first != BigUint::ZERO).then(|| (first.max(size.into()) - size).to_string()),
        next: (end < total).then(|| end.to_string()),
    })
}

/// The same list with every digit: all of it if it is short, and otherwise the page from `start`.
pub fn export_elements(
    spec: FieldSpec,
    subfield: Option<usize>,
    start: &str,
    notation: Notation,
    form: TableForm,
) -> Result<String> {
    let columns = ListColumns::new(spec.field()?, subfield, notation)?;
    let whole = listed_from(&spec, subfield, "")?;
    let (most, mut listed) = match is_copied_whole(&columns.field, &whole.total) {
        true => (whole.total.to_usize().unwrap_or(0), whole),
        false => (page_size(&columns.field), listed_from(&spec, subfield, start)?),
    };
    let rows: Vec<_> =
        columns.rows(&mut listed, most, |formula| formula)?.into_iter().map(|row| row.cells).collect();
    Ok(form.write(&columns.headings(), &rows))
}

fn is_copied_whole(field: &Field, total: &BigUint) -> bool {
    *total <= (COPIED_PAGES * page_size(field)).into()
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
        fail!(OutOfRange, "The exponents run from 0 to {last}.", last = total - 1u8);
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
    let x = field.root_name();
    let powers = match (
        Powers::new(field, &x),
        field.power_base().map(|base| field.in_root(&field.polynomial(base)).abridged()),
    ) {
        (Ok(powers), Some(generator)) if field.degree() == 1 || powers.are_of_root() => {
            say!("The Power column has the powers of {generator}.", generator)
        }
        (Ok(Powers { base, .. }), Some(generator)) => {
            say!(
                "The Power column has the powers of ${base} = {generator}$, as {x} is not primitive.",
                base,
                generator,
                x
            )
        }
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
        list_elements(FieldSpec::new(order, None), subfield, start, Notation::Polynomial).unwrap()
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
    fn a_short_list_is_copied_whole_and_a_long_one_by_the_page() {
        let copied = |order: &str, start| {
            let spec = FieldSpec::new(order, None);
            export_elements(spec, None, start, Notation::Polynomial, TableForm::Csv).unwrap()
        };
        let byte = copied("2^8", "200");
        assert_eq!(byte.lines().count(), 1 + 256);
        assert_eq!(copied("2^2", "").lines().nth(3), Some("x,2,0x2,\"[0, 1]\",x,3,x + 1,x^2 + x + 1"));
        let large = copied("2^250", "x^200");
        assert_eq!(large.lines().count(), 1 + 16);
        assert!(!large.contains('…'));
    }

    #[test]
    fn pages_lead_to_their_neighbours() {
        let ElementPage { range, previous, next, .. } = page("2^8", Some(8), "100");
        assert_eq!(range.to_string(), "101 to 164 of 255");
        assert_eq!([previous.unwrap(), next.unwrap()], ["36", "164"]);
    }
}

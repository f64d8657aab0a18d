//! The addition and multiplication tables.

use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use super::export::TableForm;
use crate::error::{Result, fail};
use crate::field::{Element, Field};
use crate::markup::{Markup, formula, say};
use crate::steps::element::shade;
use crate::steps::working::{Term, work_out};
use crate::steps::{Explanation, Picture, Style};
use crate::text::Notation;
use crate::view::field::FieldSpec;

/// The largest order with tables. An element's place then fits a byte.
const LARGEST: usize = 256;
const WIDEST_IN_LATEX: usize = 32;

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum TableOperation {
    Addition,
    Multiplication,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TableSpec {
    field: FieldSpec,
    operation: TableOperation,
    /// Whether the elements run 0, 1, α, α², … and not in code order.
    by_power: bool,
    notation: Notation,
}

impl TableSpec {
    /// The field, and its elements along each side.
    fn side(&self) -> Result<(Field, Vec<Element>)> {
        let field = self.field.field()?;
        let Some(q @ ..=LARGEST) = field.order().q().to_usize() else {
            fail!(
                Limit,
                "Tables are drawn for fields of up to {most} elements. Choose a smaller p or t.",
                most = LARGEST
            );
        };
        let elements = if self.by_power {
            let base = field.power_base().unwrap_or(&Element::ONE);
            let next = |power: &Element| Some(field.mul(power, base)).filter(|next| *next != Element::ONE);
            [Element::ZERO].into_iter().chain(std::iter::successors(Some(Element::ONE), next)).collect()
        } else {
            (0..q).map(|code| Element(code.into())).collect()
        };
        Ok((field, elements))
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OperationTable {
    /// The elements along each side.
    labels: Vec<Markup>,
    /// Row by row, the place of each result among the labels.
    #[cfg_attr(feature = "wasm", serde(with = "serde_bytes"), tsify(type = "Uint8Array"))]
    places: Vec<u8>,
    picture: Picture,
}

pub fn operation_table(spec: TableSpec) -> Result<OperationTable> {
    let (field, side) = spec.side()?;
    let q = side.len();
    let style = Style::new(&field, spec.notation)?;
    let code = |a: &Element| a.0.to_usize().unwrap_or(0);
    let mut place_of = [0; LARGEST];
    side.iter().zip(0..=u8::MAX).for_each(|(a, place)| place_of[code(a)] = place);
    let result = |a, b| match spec.operation {
        TableOperation::Addition => field.add(a, b),
        TableOperation::Multiplication => field.mul(a, b),
    };
    let places: Vec<u8> = (0..q * q).map(|i| place_of[code(&result(&side[i / q], &side[i % q]))]).collect();
    let shades = places.iter().map(|&place| shade(&place.into(), field.order().q())).collect();
    let picture = Picture { width: q, height: q, shades };
    Ok(OperationTable { labels: side.iter().map(|a| style.markup(a)).collect(), places, picture })
}

pub fn explain_table_cell(spec: TableSpec, row: usize, column: usize) -> Result<Explanation> {
    let (field, side) = spec.side()?;
    let (Some(a), Some(b)) = (side.get(row), side.get(column)) else {
        fail!(InvalidArgument, "The table has no such cell.");
    };
    let style = Style::new(&field, spec.notation)?;
    Ok(Explanation::from(match spec.operation {
        TableOperation::Addition => work_out(formula!("a + b"), &[Term::of(a), Term::of(b)], &style),
        TableOperation::Multiplication => work_out(formula!("a·b"), &[Term::product(a, b)], &style),
    }))
}

/// With the elements along the top and down the side.
pub fn export_table(spec: TableSpec, form: TableForm) -> Result<String> {
    let sign = match spec.operation {
        TableOperation::Addition => say!("$a + b$"),
        TableOperation::Multiplication => say!("$a·b$"),
    };
    let OperationTable { labels, places, .. } = operation_table(spec)?;
    if form == TableForm::Latex && labels.len() > WIDEST_IN_LATEX {
        fail!(
            Limit,
            "A page of LaTeX holds a table of up to {most} elements. Copy this one as CSV.",
            most = WIDEST_IN_LATEX
        );
    }
    let row = |(label, places): (&Markup, &[u8])| {
        [label].into_iter().chain(places.iter().map(|&place| &labels[usize::from(place)])).cloned().collect()
    };
    let rows: Vec<_> = labels.iter().zip(places.chunks(labels.len())).map(row).collect();
    Ok(form.write(&[&[sign], &labels[..]].concat(), &rows))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn copied(operation: &str, form: TableForm) -> String {
        let spec = json!({ "field": { "order": "3" }, "operation": operation, "byPower": false, "notation": "integer" });
        export_table(serde_json::from_value(spec).unwrap(), form).unwrap()
    }

    #[test]
    fn a_table_is_copied_with_its_headings() {
        assert_eq!(copied("addition", TableForm::Csv), "a + b,0,1,2\r\n0,0,1,2\r\n1,1,2,0\r\n2,2,0,1\r\n");
        assert!(
            copied("multiplication", TableForm::Latex)
                .ends_with("$2$ & $0$ & $2$ & $1$ \\\\\n\\end{tabular}}\n")
        );
    }
}

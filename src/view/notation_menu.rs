//! What the field bar says of the notation, and the generators that powers can refer to.

use serde::Serialize;

use super::field::FieldSpec;
use crate::error::Result;
use crate::field::Element;
use crate::field::integers::counting;
use crate::markup::Markup;
use crate::steps::Style;
use crate::text::{Notation, Writer};

const GENERATORS_LISTED: usize = 24;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NotationDescription {
    legend: Markup,
    /// Whether these are powers of an element that the user may choose, as the root is not primitive.
    offers_generators: bool,
}

pub fn describe_notation(spec: FieldSpec, notation: Notation) -> Result<NotationDescription> {
    let writer = Writer::new(&spec.ring()?, notation)?;
    let offers_generators = writer.powers().is_some_and(|powers| !powers.are_of_root());
    Ok(NotationDescription { legend: writer.legend(), offers_generators })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Generators(Vec<GeneratorRow>);

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct GeneratorRow {
    /// For [`FieldSpec::generator`].
    generator: String,
    shown: Markup,
    is_in_force: bool,
}

/// The first few primitive elements, in code order.
pub fn list_generators(spec: FieldSpec) -> Result<Generators> {
    let field = spec.field()?;
    let style = Style::new(&field, Notation::Polynomial)?;
    let least = field.generator().into_iter();
    let elements = least.flat_map(|least| counting(least.0.clone(), field.order().q().clone())).map(Element);
    let row = |a: Element| GeneratorRow {
        generator: field.polynomial(&a).to_string(),
        shown: style.markup(&a),
        is_in_force: field.power_base() == Some(&a),
    };
    Ok(Generators(
        elements.filter(|a| field.is_primitive(a) == Some(true)).take(GENERATORS_LISTED).map(row).collect(),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Arithmetic;
    use crate::{Form, Matrix};

    fn aes(letter: Option<char>, generator: Option<&str>) -> FieldSpec {
        FieldSpec { letter, generator: generator.map(String::from), ..FieldSpec::new("2^8", Some("0x11b")) }
    }

    #[test]
    fn the_generators_of_a_prime_field_are_its_primitive_roots() {
        let Generators(rows) = list_generators(FieldSpec::new("13", None)).unwrap();
        let listed: Vec<_> = rows.iter().map(|row| (&*row.generator, row.is_in_force)).collect();
        assert_eq!(listed, [("2", true), ("6", false), ("7", false), ("11", false)]);
    }

    #[test]
    fn powers_are_read_and_written_with_the_chosen_generator() {
        let spec = aes(Some('α'), Some("0x05"));
        let field = spec.field().unwrap();
        // 0x05 is the square of 0x03, and 2·128 = 1 mod 255.
        assert_eq!(field.write(&field.evaluate("0x03").unwrap(), Notation::Power).unwrap(), "γ^128");
        assert_eq!(field.evaluate("γ^2").unwrap(), field.evaluate("0x11").unwrap());
        assert!(FieldSpec::of(&field) == FieldSpec::of(&FieldSpec::of(&field).ring().unwrap()));
        let described = describe_notation(spec, Notation::Power).unwrap();
        assert_eq!(described.legend.to_string(), "Powers of γ = α^2 + 1, as α is not primitive");
        assert!(described.offers_generators);
        assert!(!describe_notation(FieldSpec::new("2^8", None), Notation::Power).unwrap().offers_generators);
    }

    #[test]
    fn an_element_that_is_not_primitive_is_refused_as_the_generator() {
        let refusal = |text| aes(None, Some(text)).ring().unwrap_err().to_string();
        assert!(refusal("x").contains("only 51 of the 255"));
        assert!(refusal("0").starts_with("0 is not a generator"));
    }

    #[test]
    fn an_export_keeps_the_letter_and_reads_back() {
        for (order, letter) in
            ["2^2", "2^8", "3^3"].into_iter().flat_map(|order| "αaωLe".chars().map(move |c| (order, c)))
        {
            let field = FieldSpec { letter: Some(letter), ..FieldSpec::new(order, None) }.field().unwrap();
            let entry = |i: usize, j: usize| field.pow(&field.root(), &(7 * i + j).into());
            let matrices = [(1, 2), (3, 3)]
                .map(|(rows, columns)| Matrix::from_fn(&field, rows, columns, entry).unwrap());
            for (matrix, notation) in
                matrices.iter().flat_map(|m| [(m, Notation::Polynomial), (m, Notation::Power)])
            {
                assert!(matrix.export(Form::Text, notation).unwrap().contains(letter));
                for form in [Form::Text, Form::Csv, Form::Latex, Form::Sage] {
                    let text = matrix.export(form, notation).unwrap();
                    assert_eq!(field.matrix(&text).as_ref(), Ok(matrix), "{text}");
                }
            }
        }
    }
}

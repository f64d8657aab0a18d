//! The monic polynomials of one degree: how many there are of each kind, and the list, page by page.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use super::input;
use crate::error::Result;
use crate::field::{Element, Polynomial};
use crate::markup::{Argument, Formula, Markup, formula, say};
use crate::poly::{Monics, PolynomialKind, Reducible};
use crate::steps::Style;
use crate::text::Notation;
use crate::view::field::FieldSpec;
use crate::view::listing::{Amount, page};

const PAGE_ROWS: usize = 60;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Tally {
    count: Markup,
    rounded: bool,
    /// Every digit of the count.
    exact: String,
    /// Its part of all the monic polynomials, from 0 to 1.
    share: f64,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Census {
    monic: Tally,
    rootless: Tally,
    irreducible: Tally,
    rootless_reducible: Tally,
    /// Left out where the factors of q^degree − 1 are not found.
    #[serde(skip_serializing_if = "Option::is_none")]
    primitive: Option<Tally>,
}

pub fn count_polynomials(over: FieldSpec, degree: &str) -> Result<Census> {
    let monics = input::monics(&over, degree)?;
    let tally = |count: &BigUint| {
        let thousandths = (count * 1000u32 / monics.count()).to_u32().unwrap_or(0);
        Tally {
            count: Amount(count).markup(),
            rounded: Amount(count).is_rounded(),
            exact: count.to_string(),
            share: f64::from(thousandths) / 1000.0,
        }
    };
    Ok(Census {
        monic: tally(monics.count()),
        rootless: tally(&monics.count_rootless()),
        irreducible: tally(&monics.count_irreducible()),
        rootless_reducible: tally(&monics.count_rootless_reducible()),
        primitive: monics.count_primitive().as_ref().map(tally),
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PolynomialPage {
    rows: Vec<PolynomialRow>,
    more: bool,
}

/// No polynomial here loses its middle.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PolynomialRow {
    /// As it reads back.
    text: String,
    shown: Markup,
    code: Markup,
    /// The rule x^t = …, or for a reducible polynomial its factors.
    detail: Markup,
    /// The order of x, where it has one.
    order: Markup,
    primitive: bool,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ListQuestion {
    over: FieldSpec,
    degree: String,
    kind: PolynomialKind,
    /// Keeps only the polynomials with this many.
    #[serde(default)]
    terms: Option<usize>,
    notation: Notation,
}

pub fn list_polynomials(question: ListQuestion, after: Option<String>) -> Result<PolynomialPage> {
    let ListQuestion { over, degree, kind, terms, notation } = question;
    let monics = input::monics(&over, &degree)?;
    let style = Style::new(&monics.ring.field, notation)?;
    let after = after.map(|text| monics.ring.read(&text)).transpose()?;
    let (rows, more) =
        page(monics.list(kind, terms, after.as_ref())?, PAGE_ROWS, |f| describe(&monics, kind, &f, &style));
    Ok(PolynomialPage { rows, more })
}

fn describe(monics: &Monics, kind: PolynomialKind, f: &Polynomial, style: &Style) -> PolynomialRow {
    let row = PolynomialRow {
        text: monics.ring.formula(f).to_string(),
        shown: style.polynomial_in_full(f).into(),
        code: code(monics, f).into(),
        ..PolynomialRow::default()
    };
    if kind == PolynomialKind::RootlessReducible {
        let detail = match monics.ring.why_reducible(f) {
            Reducible::Product(product) => product.into(),
            Reducible::FactorOfDegree(degree) => say!("has a factor of degree {degree}", degree),
        };
        return PolynomialRow { detail, ..row };
    }
    let polynomials = monics.ring.polynomials();
    let top = polynomials.monomial(Element::ONE, monics.degree());
    let [power, lower] = [&top, &polynomials.sub(&top, f)].map(|side| style.polynomial_in_full(side));
    let (order, primitive) = match monics.order_of_x(f) {
        Some(order) => (order.in_math().into(), order + 1u8 == *monics.count()),
        None if *f == polynomials.x() => (say!("none"), false),
        None => (say!("not determined"), false),
    };
    PolynomialRow { detail: say!("${power} = {lower}$", power, lower), order, primitive, ..row }
}

/// Where q is even it is in hex, and in decimal too while that is short.
fn code(monics: &Monics, f: &Polynomial) -> Formula {
    let code = f.code(monics.ring.q());
    if !monics.ring.field.is_binary() {
        return code.in_math();
    }
    let hex = Formula::Code(format!("{code:#x}")).abridged();
    if code.bits() <= 32 { formula!("{code} = {hex}", code, hex) } else { hex }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn listed(order: &str, degree: &str, after: Option<&str>) -> Vec<PolynomialRow> {
        let question = json!({ "over": { "order": order }, "degree": degree, "kind": "irreducible", "notation": "polynomial" });
        list_polynomials(serde_json::from_value(question).unwrap(), after.map(String::from)).unwrap().rows
    }

    #[test]
    fn the_counts_for_a_byte_are_the_known_ones() {
        let over = serde_json::from_value(json!({ "order": "2" })).unwrap();
        let Census { monic, rootless, irreducible, rootless_reducible, primitive } =
            count_polynomials(over, "8").unwrap();
        let counts =
            [monic, rootless, irreducible, rootless_reducible, primitive.unwrap()].map(|tally| tally.exact);
        assert_eq!(counts, ["256", "64", "30", "34", "16"]);
    }

    #[test]
    fn a_long_rule_keeps_every_term() {
        // 2 generates the units modulo 37, so the polynomial with 37 terms is irreducible, and has order 37.
        let row = listed("2", "36", Some("2^37 - 2")).remove(0);
        assert_eq!(row.detail.to_string().matches('+').count(), 35);
        assert_eq!((row.order.to_string().as_str(), row.primitive), ("37", false));
    }

    #[test]
    fn of_the_six_quadratics_over_four_elements_four_are_primitive() {
        let rows = listed("4", "2", None);
        let shown: Vec<_> = rows.iter().map(|row| format!("{}: {}", row.text, row.order)).collect();
        // z^5 − 1 = (z + 1)(z² + xz + 1)(z² + (x + 1)z + 1).
        let expected = [
            "z^2 + z + x: 15",
            "z^2 + z + x + 1: 15",
            "z^2 + x·z + 1: 5",
            "z^2 + x·z + x: 15",
            "z^2 + (x + 1)z + 1: 5",
            "z^2 + (x + 1)z + x + 1: 15",
        ];
        assert_eq!(shown, expected);
        assert_eq!(listed("4", "2", Some(&rows[2].text)).len(), 3);
    }
}

//! The monic polynomials of degree t: how many there are of each kind, and the list, page by page.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::Serialize;

use crate::error::Result;
use crate::field::{Field, Order, Polynomial};
use crate::markup::{Argument, Formula, Markup, formula, say};
use crate::poly::{
    PolynomialKind, PolynomialRing, Reducible, count_irreducible, count_primitive, count_rootless, list,
};
use crate::text::read_polynomial;
use crate::view::field::order_named;
use crate::view::listing::{Amount, order_of, page, rule};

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
    /// Left out where the factors of q − 1 are not found.
    #[serde(skip_serializing_if = "Option::is_none")]
    primitive: Option<Tally>,
}

pub fn count_polynomials(order: &str) -> Result<Census> {
    let order = order_named(order)?;
    let tally = |count: &BigUint| {
        let thousandths = (count * 1000u32 / order.q()).to_u32().unwrap_or(0);
        Tally {
            count: Amount(count).markup(),
            rounded: Amount(count).is_rounded(),
            exact: count.to_string(),
            share: f64::from(thousandths) / 1000.0,
        }
    };
    let rootless = count_rootless(&order);
    let irreducible = count_irreducible(&order);
    // In degree 1 the irreducible ones do have a root.
    let missed = if order.t() == 1 { BigUint::ZERO } else { &rootless - &irreducible };
    Ok(Census {
        monic: tally(order.q()),
        rootless: tally(&rootless),
        irreducible: tally(&irreducible),
        rootless_reducible: tally(&missed),
        primitive: count_primitive(&order).as_ref().map(tally),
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

/// With `terms`, only the polynomials with that many.
pub fn list_polynomials(
    order: &str,
    kind: PolynomialKind,
    terms: Option<usize>,
    after: Option<String>,
) -> Result<PolynomialPage> {
    let order = order_named(order)?;
    let (rows, more) =
        page(listed_after(&order, kind, terms, after)?, PAGE_ROWS, |f| describe(&order, kind, f));
    Ok(PolynomialPage { rows, more })
}

pub fn listed_after(
    order: &Order,
    kind: PolynomialKind,
    terms: Option<usize>,
    after: Option<String>,
) -> Result<impl Iterator<Item = Polynomial> + use<>> {
    let after = after.map(|text| read_polynomial(order.prime_field(), &text)).transpose()?;
    list(order, kind, terms, after.as_ref())
}

fn describe(order: &Order, kind: PolynomialKind, f: Polynomial) -> PolynomialRow {
    let row = PolynomialRow {
        text: f.to_string(),
        shown: f.formula().into(),
        code: code(order, &f).into(),
        ..PolynomialRow::default()
    };
    if kind == PolynomialKind::RootlessReducible {
        let detail = match PolynomialRing::of(order).why_reducible(&f) {
            Reducible::Product(product) => product.into(),
            Reducible::FactorOfDegree(degree) => say!("has a factor of degree {degree}", degree),
        };
        return PolynomialRow { detail, ..row };
    }
    let field = Field::unchecked(order, f);
    let (order, primitive) = order_of(&field, &field.root());
    PolynomialRow { detail: rule(&field).into(), order, primitive, ..row }
}

/// Over GF(2) it is in hex, and in decimal too while that is short.
fn code(order: &Order, f: &Polynomial) -> Formula {
    let code = f.code(order.p());
    if !order.prime_field().is_binary() {
        return code.in_math();
    }
    let hex = Formula::Code(format!("{code:#x}")).abridged();
    if code.bits() <= 32 { formula!("{code} = {hex}", code, hex) } else { hex }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_counts_for_a_byte_are_the_known_ones() {
        let Census { monic, rootless, irreducible, rootless_reducible, primitive } =
            count_polynomials("2^8").unwrap();
        let counts =
            [monic, rootless, irreducible, rootless_reducible, primitive.unwrap()].map(|tally| tally.exact);
        assert_eq!(counts, ["256", "64", "30", "34", "16"]);
    }

    #[test]
    fn a_long_rule_keeps_every_term() {
        let order = order_named("2^36").unwrap();
        // 2 generates the units modulo 37, so this is irreducible, and its root has order 37.
        let all_ones = read_polynomial(order.prime_field(), "2^37 - 1").unwrap();
        let row = describe(&order, PolynomialKind::Irreducible, all_ones);
        assert_eq!(row.detail.to_string().matches('+').count(), 35);
        assert_eq!((row.order.to_string().as_str(), row.primitive), ("37", false));
    }
}

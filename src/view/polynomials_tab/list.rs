//! The monic polynomials of degree t: how many there are of each kind, and the list, page by page.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::Serialize;

use crate::error::Result;
use crate::field::{Field, Order, Polynomial};
use crate::poly::{PolynomialKind, count_irreducible, count_primitive, count_rootless, list, why_reducible};
use crate::steps::brief::short;
use crate::steps::polynomial::math;
use crate::text::read_polynomial;
use crate::view::field::order_named;
use crate::view::listing::{amount, page, write_order, write_rule};

const PAGE_ROWS: usize = 60;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Tally {
    /// In markup.
    count: String,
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
        Tally { count: amount(count), exact: count.to_string(), share: f64::from(thousandths) / 1000.0 }
    };
    let (rootless, irreducible) = (count_rootless(&order), count_irreducible(&order));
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

/// All but `text` is markup.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PolynomialRow {
    /// In full, so that it reads back.
    text: String,
    shown: String,
    code: String,
    /// The rule x^t = …, or for a reducible polynomial its factors.
    detail: String,
    /// The order of x, where it has one.
    order: String,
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
    let code = match f.code(order.p()) {
        code if !order.prime_field().is_binary() => short(code),
        code if code.bits() <= 32 => format!("{code} = {code:#x}"),
        code => short(format!("{code:#x}")),
    };
    let row = PolynomialRow {
        text: f.to_string(),
        shown: math(&f),
        code: format!("${code}$"),
        ..PolynomialRow::default()
    };
    if kind == PolynomialKind::RootlessReducible {
        return PolynomialRow { detail: why_reducible(order, &f, |product| format!("${product}$")), ..row };
    }
    let field = Field::unchecked(order, f);
    let (order, primitive) = write_order(&field, &field.root());
    PolynomialRow { detail: write_rule(&field), order, primitive, ..row }
}

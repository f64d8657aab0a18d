//! What the lists of moduli, polynomials and elements share: their paging, and their markup.

use std::time::Duration;

use num_bigint::BigUint;

use super::Instant;
use crate::field::{Element, Field};
use crate::steps::brief::short;
use crate::text::group_digits;

pub const NOT_DETERMINED: &str = "not determined";

/// A page ends early after this long.
const PAGE_TIME: Duration = Duration::from_millis(300);

/// A row for each of the first items, and whether more may follow.
pub fn page<T, R>(items: impl Iterator<Item = T>, most: usize, row: impl Fn(T) -> R) -> (Vec<R>, bool) {
    let (start, mut rows) = (Instant::now(), Vec::new());
    for item in items {
        if rows.len() == most {
            return (rows, true);
        }
        rows.push(row(item));
        if start.elapsed() > PAGE_TIME {
            return (rows, true);
        }
    }
    (rows, false)
}

/// A count: exact while it can be read at a glance.
pub fn amount(n: &BigUint) -> String {
    let digits = n.to_string();
    if digits.len() <= 20 {
        group_digits(&digits)
    } else {
        format!("about ${}.{} × 10^{}$", &digits[..1], &digits[1..3], digits.len() - 1)
    }
}

/// Such as `$x^2 = x + 1$`.
pub fn write_rule(field: &Field) -> String {
    let power = if field.degree() > 1 { format!("x^{}", field.degree()) } else { "x".into() };
    format!("${power} = {}$", short(field.rule()))
}

/// The order of an element, and whether that makes it primitive.
pub fn write_order(field: &Field, a: &Element) -> (String, bool) {
    match field.multiplicative_order(a) {
        Some(order) => (format!("${}$", short(&order)), order + 1u8 == *field.order().q()),
        None if a.is_zero() => ("none".into(), false),
        None if *a == Element::ONE => ("$1$".into(), false),
        None => (NOT_DETERMINED.into(), false),
    }
}

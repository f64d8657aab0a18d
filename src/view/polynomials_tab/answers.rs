//! How a typed polynomial was read, and the answers that stand beside the steps.

use serde::{Deserialize, Serialize};

use super::{read_pair, read_tested};
use crate::error::{Result, fail};
use crate::field::Order;
use crate::markup::{Markup, say};
use crate::poly::factored;
use crate::steps::polynomial::{Pair, Tested};
use crate::text::read_integer;
use crate::view::field::{FieldSpec, order_text};

/// What a polynomial is typed for.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PolynomialUse {
    Any,
    Tested,
    Divisor,
}

/// What to say under the box, unless the polynomial reads just as it was typed. It fails if that will not serve.
pub fn describe_polynomial(over: FieldSpec, text: &str, purpose: PolynomialUse) -> Result<Markup> {
    if text.trim().is_empty() {
        fail!(Empty, "This is empty. Type a polynomial, such as x^2 + 1.");
    }
    let Tested { ring, f } = read_tested(&over, text)?;
    match purpose {
        PolynomialUse::Any => {}
        PolynomialUse::Tested => _ = ring.testable_degree(&f)?,
        PolynomialUse::Divisor => _ = ring.leading_inverse(&f)?,
    }
    let bare = |text: &str| text.replace([' ', '*'], "");
    Ok(if bare(text) == bare(&f.to_string()) {
        Markup::default()
    } else if read_integer(text).is_ok() {
        say!("A number alone is a base-$p$ code: this is {f}.", f)
    } else {
        say!("Read as {f}.", f)
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Verdict {
    irreducible: bool,
    /// The same in words, with the field.
    headline: Markup,
    /// The polynomial as the product of its factors.
    product: Markup,
    /// The field that it is the modulus of, if that is within the limits.
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<FieldSpec>,
    degree: usize,
}

pub fn judge_polynomial(over: FieldSpec, text: &str) -> Result<Verdict> {
    let Tested { ring, f } = read_tested(&over, text)?;
    let degree = ring.testable_degree(&f)?;
    let factors = ring.factor(&f)?;
    let irreducible = matches!(factors[..], [(_, 1)]);
    let headline = match irreducible {
        true => say!("Irreducible over {field}", field = ring.field),
        false => say!("Reducible over {field}", field = ring.field),
    };
    let field = (irreducible && Order::check_size(ring.q(), degree).is_ok()).then(|| FieldSpec {
        order: order_text(&ring.field.order().with_degree(degree)),
        modulus: Some(factors[0].0.to_string()),
    });
    let product = factored(&f, &factors, |factor| ring.formula(factor).abridged()).into();
    Ok(Verdict { irreducible, headline, product, field, degree })
}

/// Each result under its name.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Combined(Vec<(Markup, Markup)>);

pub fn quotient_and_remainder(over: FieldSpec, a: &str, b: &str) -> Result<Combined> {
    let Pair { ring, a, b } = read_pair(&over, a, b)?;
    let (quotient, remainder) = ring.divide(&a, &b)?;
    Ok(Combined(vec![
        (say!("Quotient over {field}", field = ring.field), ring.formula(&quotient).into()),
        (say!("Remainder"), ring.formula(&remainder).into()),
    ]))
}

pub fn greatest_common_divisor(over: FieldSpec, a: &str, b: &str) -> Result<Combined> {
    let Pair { ring, a, b } = read_pair(&over, a, b)?;
    let name = say!("Greatest common divisor over {field}", field = ring.field);
    Ok(Combined(vec![(name, ring.formula(&ring.gcd(&a, &b)?).into())]))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn over(order: &str) -> FieldSpec {
        FieldSpec { order: order.into(), modulus: None }
    }

    #[test]
    fn a_verdict_names_its_field() {
        let judged = |order, f| {
            let Verdict { headline, product, .. } = judge_polynomial(over(order), f).unwrap();
            format!("{headline}: {product}")
        };
        assert_eq!(judged("2", "x^4 + x + 1"), "Irreducible over GF(2): x^4 + x + 1");
        assert_eq!(judged("3", "2x^3 + x^2 + 2x"), "Reducible over GF(3): 2x(x + 1)^2");
    }

    #[test]
    fn a_reading_is_told_only_where_it_differs_from_the_text() {
        let told = |text| describe_polynomial(over("2"), text, PolynomialUse::Any).unwrap().to_string();
        assert_eq!(told("x^2+1"), "");
        assert_eq!(told("(x + 1)^2"), "Read as x^2 + 1.");
        assert_eq!(told("7"), "A number alone is a base-p code: this is x^2 + x + 1.");
    }
}

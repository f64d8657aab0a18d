//! How a typed polynomial was read, and the answers that stand beside the steps. Their text is markup.

use serde::{Deserialize, Serialize};

use super::ring_of;
use crate::error::{Result, fail};
use crate::field::{Order, Polynomial};
use crate::poly::write_product;
use crate::steps::polynomial::{math, write};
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
pub fn describe_polynomial(order: &str, text: &str, purpose: PolynomialUse) -> Result<String> {
    if text.trim().is_empty() {
        fail!(Empty, "This is empty. Type a polynomial, such as x^2 + 1.");
    }
    let ring = ring_of(order)?;
    let f = ring.read(text)?;
    match purpose {
        PolynomialUse::Any => {}
        PolynomialUse::Tested => _ = ring.testable_degree(&f)?,
        PolynomialUse::Divisor => _ = ring.leading_inverse(&f)?,
    }
    let bare = |text: &str| text.replace([' ', '*'], "");
    Ok(if bare(text) == bare(&f.to_string()) {
        String::new()
    } else if read_integer(text).is_ok() {
        format!("A number alone is a base-$p$ code: this is {}.", math(&f))
    } else {
        format!("Read as {}.", math(&f))
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Verdict {
    irreducible: bool,
    /// The polynomial as the product of its factors.
    product: String,
    /// The field that it is the modulus of, if that is within the limits.
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<FieldSpec>,
    degree: usize,
}

pub fn judge_polynomial(order: &str, text: &str) -> Result<Verdict> {
    let ring = ring_of(order)?;
    let f = ring.read(text)?;
    let (degree, factors) = (ring.testable_degree(&f)?, ring.factor(&f)?);
    let irreducible = matches!(factors[..], [(_, 1)]);
    let field = (irreducible && Order::check_size(ring.p(), degree).is_ok()).then(|| FieldSpec {
        order: order_text(&ring.field.order().with_degree(degree)),
        modulus: Some(factors[0].0.to_string()),
    });
    Ok(Verdict { irreducible, product: format!("${}$", write_product(&f, &factors, write)), field, degree })
}

/// The quotient and the remainder, or with `gcd` the gcd alone.
pub fn combine_polynomials(order: &str, a: &str, b: &str, gcd: bool) -> Result<Vec<String>> {
    let ring = ring_of(order)?;
    let (a, b) = (ring.read(a)?, ring.read(b)?);
    let results =
        if gcd { vec![ring.gcd(&a, &b)?] } else { <[Polynomial; 2]>::from(ring.divide(&a, &b)?).into() };
    Ok(results.iter().map(|f| format!("${f}$")).collect())
}

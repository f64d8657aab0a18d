//! The library's calls on polynomials over GF(p). They cross as plain text.

use std::cell::Cell;

use serde::Serialize;

use crate::error::Result;
use crate::field::{Element, Polynomial};
use crate::poly::{PolynomialKind, PolynomialRing};
use crate::view::field::{order_named, polynomials_over};
use crate::view::polynomials_tab::list::listed_after;

/// A place in a list: the order, the kind, the number of terms and the polynomial before.
type Place = (String, PolynomialKind, Option<usize>, Option<String>);
type Rest = Box<dyn Iterator<Item = Polynomial>>;

thread_local! {
    /// The list last asked about. Going on with it spares reading back the polynomial that it just gave.
    static PAUSED: Cell<Option<(Place, Rest)>> = const { Cell::new(None) };
}

fn read(p: &str, text: &str) -> Result<(PolynomialRing, Polynomial)> {
    let ring = polynomials_over(p)?;
    ring.read(text).map(|f| (ring, f))
}

/// The polynomial in its usual form.
pub fn read_polynomial(p: &str, f: &str) -> Result<String> {
    Ok(read(p, f)?.1.to_string())
}

pub fn polynomial_roots(p: &str, f: &str) -> Result<Vec<String>> {
    let (ring, f) = read(p, f)?;
    Ok(ring.roots(&f)?.iter().map(Element::to_string).collect())
}

pub fn is_irreducible(p: &str, f: &str) -> Result<bool> {
    read(p, f).and_then(|(ring, f)| ring.is_irreducible(&f))
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PolynomialFactors(Vec<PolynomialFactor>);

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PolynomialFactor {
    factor: String,
    multiplicity: usize,
}

pub fn factor_polynomial(p: &str, f: &str) -> Result<PolynomialFactors> {
    let (ring, f) = read(p, f)?;
    let plain = |(factor, multiplicity): (Polynomial, usize)| PolynomialFactor {
        factor: factor.to_string(),
        multiplicity,
    };
    Ok(PolynomialFactors(ring.factor(&f)?.into_iter().map(plain).collect()))
}

/// The quotient, then the remainder.
pub fn divide_polynomials(p: &str, dividend: &str, divisor: &str) -> Result<Vec<String>> {
    let (ring, dividend) = read(p, dividend)?;
    let (quotient, remainder) = ring.divide(&dividend, &ring.read(divisor)?)?;
    Ok(vec![quotient.to_string(), remainder.to_string()])
}

pub fn polynomial_gcd(p: &str, a: &str, b: &str) -> Result<String> {
    let (ring, a) = read(p, a)?;
    Ok(ring.gcd(&a, &ring.read(b)?)?.to_string())
}

pub fn sieve_polynomials(p: &str, degree: usize) -> Result<Vec<String>> {
    Ok(polynomials_over(p)?.sieve(degree)?.iter().map(Polynomial::to_string).collect())
}

/// The next monic polynomial of degree t of this kind, in code order. With `terms`, it has that many.
pub fn next_polynomial(
    order: &str,
    kind: PolynomialKind,
    terms: Option<usize>,
    after: Option<String>,
) -> Result<Option<String>> {
    let asked = (order.to_string(), kind, terms, after);
    let mut rest = match PAUSED.take() {
        Some((place, rest)) if place == asked => rest,
        _ => Box::new(listed_after(&order_named(order)?, asked.1, terms, asked.3.clone())?),
    };
    let next = rest.next().map(|f| f.to_string());
    if next.is_some() {
        PAUSED.set(Some(((asked.0, asked.1, terms, next.clone()), rest)));
    }
    Ok(next)
}

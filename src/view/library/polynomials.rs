//! The library's calls on polynomials. They cross as plain text, or as a list of coefficients.

use std::cell::Cell;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::field::{Element, Polynomial};
use crate::markup::{Markup, say};
use crate::poly::{LinearRecurrence, PolynomialKind, PolynomialRing};
use crate::text::{Notation, Writer};
use crate::view::field::{FieldSpec, order_text};
use crate::view::polynomials_tab::input::{monics_over, ring_over};

#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum GivenPolynomial {
    Text(String),
    /// Constant term first, with a NUL between each two. One string crosses many times quicker than a list of them.
    Coefficients {
        coefficients: String,
    },
}

impl GivenPolynomial {
    pub(in crate::view) fn read(&self, ring: &PolynomialRing) -> Result<Polynomial> {
        match self {
            Self::Text(text) => ring.read(text),
            Self::Coefficients { coefficients } => {
                let texts = coefficients.split('\0');
                ring.with_coefficients(&read_each(ring, texts, |power| say!("Coefficient {power}", power))?)
            }
        }
    }
}

fn read(over: &FieldSpec, f: &GivenPolynomial) -> Result<(PolynomialRing, Polynomial)> {
    let ring = ring_over(over)?;
    f.read(&ring).map(|f| (ring, f))
}

/// Each on its own, so that a string of hex digits does not make the numbers beside it hex. `place` names one in an error.
fn read_each<'a>(
    ring: &PolynomialRing,
    texts: impl Iterator<Item = &'a str>,
    place: fn(usize) -> Markup,
) -> Result<Vec<Element>> {
    let read = |(index, text)| ring.field.evaluate(text).map_err(|error| error.about(place(index)));
    texts.enumerate().map(read).collect()
}

fn write_all<'a>(
    ring: &PolynomialRing,
    polynomials: impl IntoIterator<Item = &'a Polynomial>,
    notation: Notation,
) -> Result<Vec<String>> {
    polynomials.into_iter().map(|f| ring.write(f, notation)).collect()
}

fn write_elements(ring: &PolynomialRing, elements: &[Element], notation: Notation) -> Result<Vec<String>> {
    let writer = Writer::new(&ring.field, notation)?;
    Ok(elements.iter().map(|a| writer.write(a)).collect())
}

/// GF(p), for a p that must be prime.
pub fn prime_field(p: &str) -> Result<FieldSpec> {
    Ok(FieldSpec::new(order_text(PolynomialRing::new(p)?.field.order()), Some("x")))
}

/// The polynomial in its usual form.
pub fn read_polynomial(over: FieldSpec, f: GivenPolynomial, notation: Notation) -> Result<String> {
    read(&over, &f).and_then(|(ring, f)| ring.write(&f, notation))
}

pub fn polynomial_coefficients(
    over: FieldSpec,
    f: GivenPolynomial,
    notation: Notation,
) -> Result<Vec<String>> {
    read(&over, &f).and_then(|(ring, f)| write_elements(&ring, f.coefficients(), notation))
}

pub fn polynomial_roots(over: FieldSpec, f: GivenPolynomial, notation: Notation) -> Result<Vec<String>> {
    read(&over, &f).and_then(|(ring, f)| write_elements(&ring, &ring.roots(&f)?, notation))
}

pub fn is_irreducible(over: FieldSpec, f: GivenPolynomial) -> Result<bool> {
    read(&over, &f).and_then(|(ring, f)| ring.is_irreducible(&f))
}

pub fn is_primitive(over: FieldSpec, f: GivenPolynomial) -> Result<bool> {
    read(&over, &f).and_then(|(ring, f)| ring.is_primitive(&f))
}

pub fn polynomial_order(over: FieldSpec, f: GivenPolynomial) -> Result<String> {
    read(&over, &f).and_then(|(ring, f)| ring.order(&f))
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

pub fn factor_polynomial(
    over: FieldSpec,
    f: GivenPolynomial,
    notation: Notation,
) -> Result<PolynomialFactors> {
    let (ring, f) = read(&over, &f)?;
    let plain = |(factor, multiplicity)| {
        Ok(PolynomialFactor { factor: ring.write(&factor, notation)?, multiplicity })
    };
    ring.factor(&f)?.into_iter().map(plain).collect::<Result<_>>().map(PolynomialFactors)
}

/// The quotient, then the remainder.
pub fn divide_polynomials(
    over: FieldSpec,
    a: GivenPolynomial,
    b: GivenPolynomial,
    notation: Notation,
) -> Result<Vec<String>> {
    let (ring, a) = read(&over, &a)?;
    let (quotient, remainder) = ring.divide(&a, &b.read(&ring)?)?;
    write_all(&ring, [&quotient, &remainder], notation)
}

pub fn polynomial_gcd(
    over: FieldSpec,
    a: GivenPolynomial,
    b: GivenPolynomial,
    notation: Notation,
) -> Result<String> {
    let (ring, a) = read(&over, &a)?;
    ring.write(&ring.gcd(&a, &b.read(&ring)?)?, notation)
}

/// s, then t.
pub fn bezout_coefficients(
    over: FieldSpec,
    a: GivenPolynomial,
    b: GivenPolynomial,
    notation: Notation,
) -> Result<Vec<String>> {
    let (ring, a) = read(&over, &a)?;
    let (s, t) = ring.bezout_coefficients(&a, &b.read(&ring)?)?;
    write_all(&ring, [&s, &t], notation)
}

/// `values` has the a and then the b of each point.
pub fn interpolate(over: FieldSpec, values: Vec<String>, notation: Notation) -> Result<String> {
    let ring = ring_over(&over)?;
    let values = read_each(&ring, values.iter().map(String::as_str), |index| {
        say!("Point {place}", place = index / 2 + 1)
    })?;
    let points: Vec<_> = values.chunks_exact(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect();
    ring.write(&ring.interpolate(&points)?, notation)
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct RecurrenceData {
    length: usize,
    connection_polynomial: String,
    characteristic_polynomial: String,
    preperiod: usize,
}

pub fn shortest_recurrence(
    over: FieldSpec,
    terms: Vec<String>,
    notation: Notation,
) -> Result<RecurrenceData> {
    let recurrence = recurrence_of(&over, &terms)?;
    Ok(RecurrenceData {
        length: recurrence.length(),
        connection_polynomial: recurrence.ring.write(recurrence.connection_polynomial(), notation)?,
        characteristic_polynomial: recurrence
            .ring
            .write(&recurrence.characteristic_polynomial(), notation)?,
        preperiod: recurrence.preperiod(),
    })
}

pub fn sequence_period(over: FieldSpec, terms: Vec<String>) -> Result<String> {
    recurrence_of(&over, &terms)?.period()
}

fn recurrence_of(over: &FieldSpec, terms: &[String]) -> Result<LinearRecurrence> {
    let ring = ring_over(over)?;
    ring.shortest_recurrence(&read_each(&ring, terms.iter().map(String::as_str), |index| {
        say!("Term {place}", place = index + 1)
    })?)
}

pub fn sieve_polynomials(over: FieldSpec, degree: usize, notation: Notation) -> Result<Vec<String>> {
    let ring = ring_over(&over)?;
    write_all(&ring, &ring.sieve(degree)?, notation)
}

pub fn count_irreducible(over: FieldSpec, degree: usize) -> Result<String> {
    ring_over(&over)?.irreducible_count(degree)
}

/// A place in a list of monic polynomials.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ListPlace {
    over: FieldSpec,
    degree: usize,
    kind: PolynomialKind,
    /// Keeps only those with this many terms.
    #[serde(default)]
    terms: Option<usize>,
    /// The polynomial before.
    #[serde(default)]
    after: Option<String>,
}

/// Among so few candidates, asking for a polynomial costs more than finding it, so they go in batches.
/// In a longer list the next may take minutes to find, and is sought only when it is wanted.
const SHORT_LIST_BITS: usize = 20;
const BATCH: usize = 32;

type Rest = Box<dyn Iterator<Item = Polynomial>>;

thread_local! {
    /// The list last asked about. Going on with it spares reading back the polynomial that it just gave.
    static PAUSED: Cell<Option<(ListPlace, PolynomialRing, Rest)>> = const { Cell::new(None) };
}

/// The next polynomials in code order, and none at the end.
pub fn next_polynomials(asked: ListPlace) -> Result<Vec<String>> {
    let (ring, mut rest) = match PAUSED.take() {
        Some((place, ring, rest)) if place == asked => (ring, rest),
        _ => {
            let ring = ring_over(&asked.over)?;
            let after = asked.after.as_ref().map(|text| ring.read(text)).transpose()?;
            let rest: Rest =
                Box::new(monics_over(&ring, asked.degree)?.list(asked.kind, asked.terms, after.as_ref())?);
            (ring, rest)
        }
    };
    let is_short = ring.field.code_bits().saturating_mul(asked.degree) <= SHORT_LIST_BITS;
    let batch = rest.by_ref().take(if is_short { BATCH } else { 1 });
    let next: Vec<_> = batch.map(|f| ring.formula(&f).to_string()).collect();
    if let Some(last) = next.last() {
        PAUSED.set(Some((ListPlace { after: Some(last.clone()), ..asked }, ring, rest)));
    }
    Ok(next)
}

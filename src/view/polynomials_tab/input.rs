//! Reads what is typed in the tab's boxes, and says how it was read.

use serde::Deserialize;

use crate::error::{Result, fail};
use crate::field::Polynomial;
use crate::markup::{Bracket, Formula, Markup, Verbatim, counted, excerpt, say};
use crate::poly::{Monics, PolynomialRing};
use crate::steps::polynomial::{Pair, Points, Sequence, Tested};
use crate::text::lists::{read_points, read_sequence};
use crate::text::{LoneX, read_integer};
use crate::view::field::{FieldSpec, order_named, order_text};

/// What a box is typed for.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PolynomialUse {
    Any,
    Tested,
    Divisor,
    Points,
    Sequence,
    Degree,
}

/// What to say under the box, unless it reads just as it was typed. It fails if the text will not serve.
pub fn describe_polynomial(over: FieldSpec, text: &str, purpose: PolynomialUse) -> Result<Markup> {
    match purpose {
        PolynomialUse::Degree => monics(&over, text).map(|_| Markup::default()),
        PolynomialUse::Points => {
            let Points { ring, points } = points(&over, text)?;
            ring.check_points(&points)?;
            let pairs = points.iter().map(|(a, b)| {
                Formula::list(Bracket::Round, [a, b].map(|c| ring.field.in_root(&ring.field.polynomial(c))))
            });
            Ok(unless_as_typed(text, Formula::List(pairs.collect()), |points| {
                say!("Read as {points}.", points)
            }))
        }
        PolynomialUse::Sequence => {
            let Sequence { ring, terms } = sequence(&over, text)?;
            ring.check_terms(&terms)?;
            let read = Formula::List(
                terms.iter().map(|term| ring.field.in_root(&ring.field.polynomial(term))).collect(),
            );
            Ok(say!("Read as {count}: {read}.", count = counted(terms.len(), "term"), read = read.abridged()))
        }
        PolynomialUse::Any | PolynomialUse::Tested | PolynomialUse::Divisor => {
            describe_one(&ring_over(&over)?, text, purpose)
        }
    }
}

fn describe_one(ring: &PolynomialRing, text: &str, purpose: PolynomialUse) -> Result<Markup> {
    let f = polynomial(ring, text)?;
    match purpose {
        PolynomialUse::Tested => _ = ring.testable_degree(&f)?,
        PolynomialUse::Divisor => _ = ring.leading_inverse(&f)?,
        _ => {}
    }
    Ok(unless_as_typed(text, ring.formula(&f), |read| {
        if ring.read(text).is_ok_and(|usual| usual != f) {
            say!("With no $z$, $x$ is taken for the variable: this is {read}.", read)
        } else if read_integer(text).is_ok() {
            say!("A number alone is a base-{p} code: this is {read}.", p = ring.field.characteristic(), read)
        } else {
            say!("Read as {read}.", read)
        }
    }))
}

fn unless_as_typed(text: &str, read: Formula, tell: impl Fn(Formula) -> Markup) -> Markup {
    let bare = |text: &str| text.replace([' ', '*', '·'], "");
    if bare(text) == bare(&read.to_string()) { Markup::default() } else { tell(read.abridged()) }
}

pub fn ring_over(field: &FieldSpec) -> Result<PolynomialRing> {
    Ok(PolynomialRing::over(&field.field()?))
}

/// What was typed over GF(p) keeps its sense when the coefficients move to GF(p^t).
fn polynomial(ring: &PolynomialRing, text: &str) -> Result<Polynomial> {
    if text.trim().is_empty() {
        fail!(
            Empty,
            "This is empty. Type a polynomial, such as {x}^2 + 1.",
            x = Verbatim(ring.field.indeterminate())
        );
    }
    ring.read_with(text, LoneX::Variable)
}

pub fn tested(over: &FieldSpec, f: &str) -> Result<Tested> {
    let ring = ring_over(over)?;
    Ok(Tested { f: polynomial(&ring, f)?, ring })
}

pub fn pair(over: &FieldSpec, a: &str, b: &str) -> Result<Pair> {
    let ring = ring_over(over)?;
    Ok(Pair { a: polynomial(&ring, a)?, b: polynomial(&ring, b)?, ring })
}

pub fn points(over: &FieldSpec, text: &str) -> Result<Points> {
    let ring = ring_over(over)?;
    Ok(Points { points: read_points(&ring.field, text)?, ring })
}

pub fn sequence(over: &FieldSpec, text: &str) -> Result<Sequence> {
    let ring = ring_over(over)?;
    Ok(Sequence { terms: read_sequence(&ring.field, text)?, ring })
}

pub fn monics(over: &FieldSpec, degree: &str) -> Result<Monics> {
    let digits = degree.trim();
    if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
        fail!(
            Syntax,
            "“{digits}” is not a degree. Type a whole number, such as 2.",
            digits = excerpt(digits)
        );
    }
    monics_over(&ring_over(over)?, digits.parse().unwrap_or(usize::MAX))
}

/// They share the factors of their count less 1 from call to call.
pub fn monics_over(ring: &PolynomialRing, degree: usize) -> Result<Monics> {
    let monics = Monics::new(ring, degree)?;
    Ok(Monics { order: order_named(&order_text(&monics.order))?, ..monics })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn told(order: &str, text: &str, purpose: PolynomialUse) -> String {
        let over = FieldSpec::new(order, None);
        describe_polynomial(over, text, purpose)
            .map_or_else(|error| error.to_string(), |markup| markup.to_string())
    }

    #[test]
    fn a_reading_is_told_only_where_it_differs_from_the_text() {
        let told = |order, text| told(order, text, PolynomialUse::Any);
        assert_eq!(told("2", "x^2+1"), "");
        assert_eq!(told("2", "(x + 1)^2"), "Read as x^2 + 1.");
        assert_eq!(told("2", "7"), "A number alone is a base-2 code: this is x^2 + x + 1.");
        assert_eq!(told("4", "z^2 + xz + 1"), "");
        for text in ["t^2 + t + 1", "Z^2 + Z + 1", "X^2 + X + 1", "D^2 + D + 1"] {
            assert_eq!(told("4", text), "Read as z^2 + z + 1.");
        }
        for text in ["α^2", "alpha^2", "w^2"] {
            assert_eq!(told("4", text), "Read as x + 1.");
        }
        assert_eq!(told("4", "X^2 + xX + 1"), "Read as z^2 + x·z + 1.");
        assert_eq!(told("4", "x^2 + αx + 1"), "Read as z^2 + x·z + 1.");
        assert_eq!(told("4", "x^4 + x + 1"), "With no z, x is taken for the variable: this is z^4 + z + 1.");
    }

    #[test]
    fn the_users_letter_is_read_as_the_root_and_written_back() {
        let told = |letter, text| {
            let over = FieldSpec { letter: Some(letter), ..FieldSpec::new("4", None) };
            describe_polynomial(over, text, PolynomialUse::Any).unwrap().to_string()
        };
        assert_eq!(told('L', "x^2 + Lx + 1"), "Read as z^2 + L·z + 1.");
        assert_eq!(told('y', "x^2 + y*x"), "Read as z^2 + y·z.");
        assert_eq!(told('t', "t^2"), "Read as t + 1.");
    }

    #[test]
    fn a_repeated_point_is_named_though_it_was_typed_otherwise() {
        assert!(
            told("17", "(1, 8), (3, 10), (18, 2)", PolynomialUse::Points)
                .starts_with("Points 1 and 3 are both at 1 in GF(17)")
        );
    }

    #[test]
    fn a_degree_is_a_whole_number_within_the_limit() {
        let told = |text| told("4", text, PolynomialUse::Degree);
        assert_eq!(told(" 3 "), "");
        assert_eq!(told("0"), "The degree must be 1 or more.");
        assert!(told("2.5").contains("is not a degree"));
        assert_eq!(told("99999999999999999999999"), "Over GF(2^2), polynomials are listed up to degree 512.");
    }
}

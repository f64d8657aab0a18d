//! Reads a polynomial over GF(p): written out, as a rule such as `x^2 = x + 1`, or as its base-p code.

mod domain;
mod extension;
mod lines;
mod printed;
mod terms;

use domain::{PolynomialDomain, bounded};
pub use extension::{LoneX, read_over_extension};
use lines::on_one_line;
pub(super) use lines::with_exponents;
use num_bigint::BigUint;
use printed::Unwrapped;
pub(super) use printed::split_label;

use super::entry::{is_bits, is_hex_word};
use super::expression::token::number;
use super::expression::{Expression, Grammar, Marks};
use super::field::read_characteristic;
use super::{Notation, Writer};
use crate::error::{Result, fail};
use crate::field::{Field, Order, Polynomial, Polynomials, Ring};
use crate::markup::excerpt;
use crate::poly::PolynomialRing;

/// Sides of `g(x) = … = …`.
const MOST_SIDES: usize = 8;

pub fn read_polynomial(prime_field: &Ring, text: &str) -> Result<Polynomial> {
    let line = on_one_line(text)?;
    let printed = Unwrapped::of(&line, prime_field)?;
    if let Some(code) = unprefixed_code(prime_field, printed.body) {
        return bounded(prime_field, Polynomial::from_code(&code, prime_field.characteristic()));
    }
    let grammar = Grammar { bytes: prime_field.is_binary(), ..Grammar::default() };
    let sides = printed.body.splitn(MOST_SIDES, ['=', '≡']).map(|side| grammar.parse(side.trim()));
    let sides = sides.collect::<Result<Vec<_>>>()?;
    let mut domain = PolynomialDomain::new(prime_field);
    let mut residues = printed.names_its_ring;
    for (side, marks) in &sides {
        residues |= check(marks, prime_field)?;
        domain.names.add(side, printed.body);
    }
    domain.variable = printed.variable.or(domain.names.variable()).map(String::from);
    // In `x^3 + x + 1 = 11` the number is the same polynomial again, and not the other side of a rule.
    let is_code = |side: &Expression| match side {
        Expression::Number(digits) => prime_field.is_binary() && digits.len() > 1,
        Expression::Code(..) => prime_field.is_binary(),
        _ => false,
    };
    match &sides[..] {
        [(side, marks)] if !side.has_name() => domain.read_numbers(side, marks, residues),
        [(left, _), (right, _)] if !printed.is_labelled && !is_code(left) && !is_code(right) => {
            Ok(Polynomials(prime_field).sub(&domain.read(left)?, &domain.read(right)?))
        }
        _ => domain.read_chain(&sides),
    }
}

/// Over GF(2), the code of a word that can only be bits, such as `0101`, or only hex, such as `11B` and `af`.
pub fn unprefixed_code(prime_field: &Ring, text: &str) -> Option<BigUint> {
    let word = text.strip_prefix('{').and_then(|text| text.strip_suffix('}')).unwrap_or(text);
    if !prime_field.is_binary() {
        return None;
    }
    if word.len() > 2 && word.starts_with('0') && is_bits(word.as_bytes()) {
        return number(word, 2).ok();
    }
    // These have another reading: 2a, a12, 1e5, 0b11 and 1011b.
    let from_letter = word.trim_start_matches(|c: char| c.is_ascii_digit());
    let has_one_letter = word.matches(char::is_alphabetic).count() == 1;
    let is_doubtful = has_one_letter
        && (word.len() == 2
            || from_letter == word
            || (from_letter.len() > 1 && from_letter.starts_with(['e', 'E']))
            || (word.len() > 3
                && word.strip_suffix(['b', 'B']).is_some_and(|bits| is_bits(bits.as_bytes())))
            || word.starts_with("0b")
            || word.starts_with("0B"));
    (is_hex_word(word) && !is_doubtful).then(|| number(word, 16).ok())?
}

/// As [`Marks::check`], for a polynomial, where hex needs its prefix.
fn check(marks: &Marks, ring: &Ring) -> Result<bool> {
    if let Some(word) = marks.like_hex.filter(|_| ring.is_binary()).map(excerpt) {
        fail!(Ambiguous, "{word} may be hex or a product. Write 0x{word}, or put a * in it.", word);
    }
    marks.check(ring)
}

impl PolynomialRing {
    /// The polynomials over GF(p), for a prime such as `"2"` or `"2^61 - 1"`.
    pub fn new(p: &str) -> Result<Self> {
        Ok(Self::of(&Order::new(&read_characteristic(p)?, 1)?))
    }

    /// Reads a polynomial such as `x^4 + 1` or `(x + 1)^2`. A number alone is a base-p code, as is `0x11b`.
    /// It may have a name and a modulus, as in `g(x) = x^3 + 1 mod 2`, or be as PARI/GP, GAP, galois or SymPy print it.
    ///
    /// Over GF(p^t) the variable is z, as in `z^2 + (x + 1)z + x`, and a number is an element's code unless the text
    /// names x. Beside another letter, as in `x^2 + αx + 1`, x is the variable.
    pub fn read(&self, text: &str) -> Result<Polynomial> {
        self.read_with(text, LoneX::Root)
    }

    pub(crate) fn read_with(&self, text: &str, lone_x: LoneX) -> Result<Polynomial> {
        match self.field.degree() {
            1 => read_polynomial(&self.field, text),
            _ => Ok(read_over_extension(&self.field, text, lone_x)?.0),
        }
    }

    /// `f` as text, with its coefficients in this notation. Over GF(p) they are always in decimal.
    pub fn write(&self, f: &Polynomial, notation: Notation) -> Result<String> {
        self.check(f)?;
        Ok(Writer::new(&self.field, if self.field.degree() == 1 { Notation::Integer } else { notation })?
            .polynomial(f)
            .to_string())
    }
}

impl Field {
    /// A polynomial with coefficients in this field.
    pub(crate) fn read_polynomial(&self, text: &str) -> Result<Polynomial> {
        PolynomialRing::over(self).read(text)
    }
}

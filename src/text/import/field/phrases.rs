//! Mentions of a field that are no calls: `mod 7`, `F_5`, `order=9` or `modulus: x^2 + 1`.

use num_bigint::BigUint;
use winnow::combinator::{preceded, repeat};
use winnow::prelude::*;

use super::mentions::{Mentions, whole};
use super::modulus::PolynomialRole;
use super::sums::polynomial;
use super::symbols::{MODULO, Symbol, size, symbol};
use crate::field::integers::{as_power, is_prime};
use crate::text::import::scan::{is_digit, is_number, listed, trailing};
use crate::text::import::token::{Kind, Parsed, Token, among, one, span};
use crate::text::import::words::has_word;

impl Mentions {
    /// Reads the phrase that `tokens` starts with, if there is one. They were cut from `text`.
    pub(super) fn add_phrase(&mut self, text: &str, before: &[Token], tokens: &[Token]) {
        let [token, after @ ..] = tokens else { return };
        if !matches!(token.kind, Kind::Word | Kind::Quoted) && !token.is("% %% !") {
            return;
        }
        let is_word = |token: &Token| token.kind == Kind::Word && has_word(token.text);
        let is_assigned = after.first().is_some_and(|sign| sign.is("= := ->"));
        if !is_assigned
            && self
                .add_symbol(tokens, before.last().is_some_and(is_word) || after.first().is_some_and(is_word))
        {
            return;
        }
        let word = token.inner();
        let is_keyed = is_assigned || after.first().is_some_and(|sign| sign.text == ":");
        let value = gap.parse_peek(after).map_or(after, |(value, ())| value);
        let number = size.parse_peek(value).ok().and_then(|(_, size)| self.number_in(&size));
        self.has_modulus |= listed(word, "mod modulo modulus irreducible primitive irreducible_poly");
        self.extends |= listed(word, "ext");
        self.has_rule |= listed(word, "root");
        match (&*word.to_ascii_lowercase(), number) {
            ("%" | "%%", Some(m)) if is_remainder(before) => self.add_residues(&m, true),
            ("%" | "%%", _) => {}
            ("!", _) if self.extends => _ = self.add_list(value, PolynomialRole::Possible, Some("modulus")),
            // A constructor's option has been read already, in its program's order.
            ("modulus" | "irreducible_poly", None)
                if is_assigned && before.last().is_some_and(|comma| comma.text == ",") => {}
            ("irreducible_poly", _) => _ = self.add_modulus(value, PolynomialRole::Given, Some(word)),
            (word, number) if listed(word, MODULO) => self.add_modulo(value, number),
            (word, number) if word.ends_with("poly") || listed(word, "polynomial irreducible") => {
                // C's poly[4] = {…} has a size in between.
                let mut sized = preceded(one(|size| size.opens("[") && !size.spaced), gap);
                let value = sized.parse_peek(after).map_or(value, |(value, ())| value);
                let is_code = number.is_some() && polynomial.parse_peek(value).is_err();
                if is_code || value.first().is_some_and(|first| first.kind == Kind::Group) {
                    self.add_modulus(value, PolynomialRole::Given, None);
                }
            }
            ("conway", _) => self.imply_conway(),
            ("primitive_element", _) if is_keyed => {
                let value = value
                    .split(|token| token.kind == Kind::LineEnd || token.text == ",")
                    .next()
                    .unwrap_or(value);
                self.primitive_element = Some(span(text, value).trim_matches(['"', '\'']).replace("**", "^"));
            }
            // Mathematica's and Sage's elements by their logarithms.
            ("exponential", _) if token.kind == Kind::Quoted => self.refuse(&tokens[..1]),
            ("repr", _) if value.first().is_some_and(|form| form.inner() == "log") && is_keyed => {
                self.refuse(&tokens[..3])
            }
            ("p" | "characteristic", Some(p)) if is_keyed && word != "P" => self.letters[0] = whole(&p).ok(),
            ("q", Some(q)) if is_keyed && word != "Q" => self.letters[1] = whole(&q).ok(),
            ("field", Some(order)) if is_keyed => self.add_order(&order),
            ("order", Some(order)) if is_assigned || is_keyed && token.kind == Kind::Quoted => {
                self.add_order(&order)
            }
            ("size" | "order", Some(order)) if before.iter().rev().take(6).any(|word| word.is("field")) => {
                self.add_order(&order)
            }
            // As in mod7.
            (word, _) => {
                let (stem, m) = trailing(word, is_digit);
                if listed(stem, MODULO) && is_number(m) && !is_assigned {
                    self.add_residues(m, true);
                }
            }
        }
    }

    /// What follows “mod”. A number alone counts residues, unless the field that is named shows it to be a code.
    fn add_modulo(&mut self, value: &[Token], number: Option<String>) {
        match number.filter(|_| polynomial.parse_peek(value).is_err()) {
            Some(m) if !self.add_list(value, PolynomialRole::Extends, None) => self.add_residues(&m, true),
            Some(_) => {}
            None => _ = self.add_modulus(value, PolynomialRole::Extends, None),
        }
    }

    /// Whether the tokens start with a name such as `F_5`. `is_prose` lets `F5` count, where it could be a field.
    pub(super) fn add_symbol(&mut self, tokens: &[Token], is_prose: bool) -> bool {
        let Ok((_, (ring, size))) = symbol(is_prose).parse_peek(tokens) else { return false };
        let Some(size) = self.number_in(&size).filter(|_| self.value_of(&tokens[..1]).is_none()) else {
            return true;
        };
        let can_be = |n: BigUint| {
            n.bits() > 1 && (ring == Symbol::Residues || n.bits() > 64 || is_prime(&as_power(&n).0))
        };
        match ring {
            _ if !whole(&size).is_ok_and(can_be) && symbol(false).parse_peek(tokens).is_err() => {}
            Symbol::Field => self.add_order(&size),
            _ => self.add_residues(&size, ring == Symbol::Residues),
        }
        true
    }
}

/// `%` is a remainder after a value, and otherwise a percentage or PARI's name for an answer.
fn is_remainder(before: &[Token]) -> bool {
    let value = before.iter().rfind(|token| token.text != ".");
    value.is_some_and(|value| value.holds_matrix() || matches!(value.kind, Kind::Word | Kind::Group))
}

/// What may stand between a word such as “modulus” and its value.
fn gap(input: &mut &[Token]) -> Parsed {
    repeat(..6, among("= : := -> , is coefficients coeffs")).parse_next(input)
}

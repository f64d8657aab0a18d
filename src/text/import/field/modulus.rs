//! The ways to write a modulus: as a polynomial, a code, or a list of coefficients or exponents.

use winnow::combinator::{alt, opt, repeat, separated};
use winnow::prelude::*;

use super::mentions::{Conway, MOST_MENTIONS, Mentions};
use super::sums::{polynomial, sum};
use super::symbols::size;
use crate::limits::DEGREE;
use crate::text::import::scan::{is_digit, listed};
use crate::text::import::token::{Kind, Parsed, Token, a, among, inner_tokens, items, joined, tokens};

/// What the text calls a polynomial.
#[derive(Clone, Copy, PartialEq)]
pub enum PolynomialRole {
    /// Nothing. It is the modulus if it has the right degree.
    Possible,
    /// The field's polynomial. To pass over it would be a misread.
    Given,
    /// What the entries are reduced by, so that its degree is t.
    Extends,
}

#[derive(PartialEq)]
pub struct Modulus {
    pub written: String,
    /// Two, where nothing shows which end of a list is the highest power.
    pub polynomials: Vec<String>,
    pub role: PolynomialRole,
}

impl Mentions {
    /// Whether `value` starts with a modulus. `cue` is the option or function that shows the order of a list.
    pub(super) fn add_modulus(&mut self, value: &[Token], role: PolynomialRole, cue: Option<&str>) -> bool {
        let defined = self.value_of(value).filter(|_| self.lookups < MOST_MENTIONS).map(String::from);
        self.lookups += usize::from(defined.is_some());
        let defined: Option<Vec<_>> = defined.as_deref().map(|text| tokens(text).collect());
        let value = defined.as_deref().unwrap_or(value);
        let quoted = value.first().filter(|first| first.kind == Kind::Quoted).map(inner_tokens);
        let value = quoted.as_deref().unwrap_or(value);
        let path = separated::<_, _, (), _, _, _, _>(1.., a(Kind::Word), among(".")).take();
        if let Ok((_, written)) = polynomial.parse_peek(value) {
            // A sum with no power, such as “mod p - 1”, is none.
            let role = if written.contains('^') { role } else { PolynomialRole::Possible };
            self.add_written(written, role);
        } else if value.first().is_some_and(|first| first.is("conway")) {
            self.conway = Conway::Named;
        } else if let Ok((_, (path, arguments))) = (path, a(Kind::Group)).parse_peek(value) {
            return self.add_modulus_call(path[path.len() - 1].text, &arguments, role);
        } else if !self.add_list(value, role, cue) {
            let Ok((_, code)) = size.parse_peek(value) else { return false };
            let is_bare_hex = code.starts_with(is_digit) && code.bytes().all(|c| c.is_ascii_hexdigit());
            let Some(code) = self.number_in(&code).or(is_bare_hex.then_some(code)) else { return false };
            self.add_written(code, role);
        }
        true
    }

    /// Whether a call such as galois's `Poly([1, 0, 1, 1])` gives a polynomial.
    pub(super) fn add_modulus_call(
        &mut self,
        function: &str,
        arguments: &Token,
        role: PolynomialRole,
    ) -> bool {
        let inside = inner_tokens(arguments);
        let first = items(&inside).next().unwrap_or(&[]);
        match function.to_ascii_lowercase().as_str() {
            "conway_poly" | "conway_polynomial" | "conwaypolynomial" => {
                self.conway = Conway::Named;
                true
            }
            "poly" if arguments.text.contains("asc") => self.add_list(first, role, Some("polrev")),
            "poly" | "pol" | "polrev" | "polynomial" | "degrees" | "array" => {
                self.add_list(first, role, Some(function))
                    || polynomial.parse(first).map(|written| self.add_written(written, role)).is_ok()
            }
            "int" => self.number(first).map(|code| self.add_written(code, role)).is_some(),
            "str" => {
                let written = first.first().and_then(|text| polynomial.parse(&inner_tokens(text)[..]).ok());
                written.map(|written| self.add_written(written, role)).is_some()
            }
            _ => false,
        }
    }

    /// Whether `value` starts with a list of three numbers or more.
    pub(super) fn add_list(&mut self, value: &[Token], role: PolynomialRole, cue: Option<&str>) -> bool {
        let inside = value.first().filter(|first| first.kind == Kind::Group).map(inner_tokens);
        let parsed = match &inside {
            Some(inside) => numbers.parse(inside).ok(),
            None => numbers.parse_peek(value).ok().map(|(_, numbers)| numbers),
        };
        let Some(list) = parsed else { return false };
        let sum = |term: &dyn Fn(usize, &str) -> String| {
            list.iter().enumerate().map(|(i, n)| term(i, n)).collect::<Vec<_>>().join("+")
        };
        let rising = sum(&|i, c| format!("({c})x^{i}"));
        let falling = sum(&|i, c| format!("({c})x^{}", list.len() - 1 - i));
        let polynomials = match (list[0].as_str(), list[list.len() - 1].as_str(), cue.unwrap_or("?")) {
            // No modulus has a zero at either end, so these are its exponents.
            (first, "0", _) if first != "1" => vec![sum(&|_, power| format!("x^{power}"))],
            // galois, SymPy and PARI/GP put the highest power first. Sage and Magma put it last.
            (.., cue) if listed(cue, "irreducible_poly poly pol") => vec![falling],
            (.., cue) if listed(cue, "modulus polrev polynomial") => vec![rising],
            ("1", "1", _) => vec![falling, rising],
            // A modulus is monic.
            ("1", ..) => vec![falling],
            (_, "1", _) => vec![rising],
            _ => vec![falling, rising],
        };
        self.add(Modulus { written: format!("[{}]", list.join(", ")), polynomials, role });
        true
    }

    /// Every sum with a variable in it may be the modulus.
    pub(super) fn add_polynomials(&mut self, mut rest: &[Token]) {
        while !rest.is_empty() && self.moduli.len() < MOST_MENTIONS {
            let start = rest;
            match sum.parse_peek(start) {
                Ok((after, _)) => {
                    rest = after;
                    if let Ok((after, written)) = polynomial.parse_peek(start) {
                        // A capital is a matrix, as in A^2 = A + 1.
                        self.has_rule |=
                            written.contains('=') && !start[0].text.starts_with(char::is_uppercase);
                        self.add_written(written, PolynomialRole::Possible);
                        rest = after;
                    }
                }
                Err(_) => rest = &start[1..],
            }
        }
    }

    pub fn add_written(&mut self, written: String, role: PolynomialRole) {
        self.add(Modulus { polynomials: vec![written.clone()], written, role });
    }

    fn add(&mut self, modulus: Modulus) {
        self.extends |= modulus.role == PolynomialRole::Extends;
        self.has_modulus |= modulus.role != PolynomialRole::Possible;
        if self.moduli.len() < MOST_MENTIONS && !self.moduli.contains(&modulus) {
            self.moduli.push(modulus);
        }
    }
}

fn numbers(input: &mut &[Token]) -> Parsed<Vec<String>> {
    let quoted = a(Kind::Quoted).map(|n| n.inner().to_string()).verify(|n: &str| n.parse::<i128>().is_ok());
    let number = alt(((opt(among("-")), a(Kind::Number)).take().map(joined), quoted));
    repeat(3..=DEGREE + 1, (number, opt(among(","))).map(|(n, _)| n)).parse_next(input)
}

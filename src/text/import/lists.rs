//! Finds the lists of numbers that may be a modulus, and writes them as polynomials.

use super::scan::{is_number, near, near_end, until_closed};
use crate::limits::DEGREE;

/// What stands before a list in galois, SymPy and PARI/GP, which put the highest power first.
const HIGHEST_FIRST: [&str; 3] = ["irreducible_poly=", "poly(", "pol("];
/// The same in PARI/GP and Magma, where the constant term comes first.
const CONSTANT_FIRST: [&str; 3] = ["polrev(", "polynomial(", "!"];

pub struct List<'a> {
    pub text: &'a str,
    /// Two, where nothing shows which end is the highest power.
    pub polynomials: Vec<String>,
    /// The text calls this very list the modulus.
    pub is_modulus: bool,
}

/// The text is in lower case.
pub fn lists(text: &str) -> impl Iterator<Item = List<'_>> {
    text.match_indices(['[', '{', '(']).filter_map(|(at, _)| {
        let rest = &text[at + 1..];
        let end = rest.find(|c: char| !c.is_ascii_digit() && !" ,-\n".contains(c))?;
        let after = rest[end..].strip_prefix([']', '}', ')'])?;
        let numbers: Vec<_> = rest[..end].split([',', ' ', '\n']).filter(|n| !n.is_empty()).collect();
        let (&[first, _, .., last], ..=DEGREE) = (&numbers[..], numbers.len().saturating_sub(1)) else {
            return None;
        };
        let before = near_end(&text[..at]).replace([' ', '"', '\''], "").replace(':', "=");
        let follows = |cues: &[&str]| cues.iter().any(|cue| before.ends_with(cue));
        let is_modulus = follows(&["modulus", "modulus=", "irreducible_poly="]);
        let in_call =
            until_closed(near(after)).is_some_and(|(inside, _)| after[inside.len()..].starts_with(')'));
        let sum = |term: &dyn Fn(usize, &str) -> String| {
            numbers.iter().enumerate().map(|(i, n)| term(i, n)).collect::<Vec<_>>().join("+")
        };
        let rising = sum(&|i, c| format!("({c})x^{i}"));
        let falling = sum(&|i, c| format!("({c})x^{}", numbers.len() - 1 - i));
        let polynomials = match (first, last) {
            // No modulus has a zero at either end, so these are its exponents.
            (_, "0") if is_number(first) && first != "1" => vec![sum(&|_, power| format!("x^{power}"))],
            ("0", _) | (_, "0") if !is_modulus => return None,
            _ if follows(&HIGHEST_FIRST) && near(after).contains("asc") => vec![rising],
            _ if follows(&HIGHEST_FIRST) => vec![falling],
            // Sage's GF(9, 'a', modulus=[2, 2, 1]).
            _ if follows(&CONSTANT_FIRST) || is_modulus && in_call => vec![rising],
            ("1", "1") => vec![falling, rising],
            // A modulus is monic.
            ("1", _) => vec![falling],
            (_, "1") => vec![rising],
            _ => vec![falling, rising],
        };
        Some(List { text: &text[at..at + end + 2], polynomials, is_modulus })
    })
}

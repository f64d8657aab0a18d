//! Finds the lists of numbers that may be a modulus, and writes them as polynomials.

use super::scan::{
    ends, group, is_digit, leading, listed, near, near_end, offset, starts, until_closed, words,
};
use crate::limits::DEGREE;

/// What stands before a list in galois, SymPy and PARI/GP, which put the highest power first.
const HIGHEST_FIRST: [&str; 3] = ["irreducible_poly=", "poly(", "pol("];
/// The same in PARI/GP and Magma, where the constant term comes first.
const CONSTANT_FIRST: [&str; 3] = ["polrev(", "polynomial(", "!"];
/// Words that may stand between a list and its name.
const FILLERS: &str = "coefficients coeffs np array is x";

pub struct List<'a> {
    pub text: &'a str,
    /// Two, where nothing shows which end is the highest power.
    pub polynomials: Vec<String>,
    pub role: Role,
}

/// What the text calls a list.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Modulus,
    Polynomial,
    Unnamed,
}

/// The runs of three or more numbers, in a text in lower case.
pub fn lists(text: &str) -> impl Iterator<Item = List<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let start = leading(rest, |c| !is_digit(c) && c != '-').1;
        let before = near_end(&text[..offset(text, start)]).trim_end_matches([' ', '\t', '\n', '"', '\'']);
        let bracketed = ends(before, "[{(");
        let run;
        (run, rest) = leading(start, if bracketed { |c| in_list(c) || c == '\n' } else { in_list });
        let is_whole = !bracketed || starts(rest, "]})");
        (!run.is_empty()).then(|| is_whole.then(|| list(before, run, rest, bracketed))?)
    })
    .flatten()
}

fn in_list(c: char) -> bool {
    is_digit(c) || " \t,-\"'".contains(c)
}

fn list<'a>(before: &str, text: &'a str, after: &str, bracketed: bool) -> Option<List<'a>> {
    let numbers = text.split(|c| !is_digit(c) && c != '-').filter(|n| n.ends_with(is_digit));
    let numbers: Vec<_> = numbers.take(DEGREE + 2).collect();
    let &[first, _, .., last] = &numbers[..] else { return None };
    let role = role(before);
    if role == Role::Unnamed && (!bracketed || first == "0" || last == "0") {
        return None;
    }
    let before = before[..before.len() - usize::from(bracketed)].replace([' ', '"'], "").replace(':', "=");
    let follows = |cues: &[&str]| cues.iter().any(|cue| before.ends_with(cue));
    let after = near(after.get(usize::from(bracketed)..)?);
    let in_call = until_closed(after).is_some_and(|(inside, _)| starts(&after[inside.len()..], ")"));
    let sum = |term: &dyn Fn(usize, &str) -> String| {
        numbers.iter().enumerate().map(|(i, n)| term(i, n)).collect::<Vec<_>>().join("+")
    };
    let rising = sum(&|i, c| format!("({c})x^{i}"));
    let falling = sum(&|i, c| format!("({c})x^{}", numbers.len() - 1 - i));
    let polynomials = match (first, last) {
        // No modulus has a zero at either end, so these are its exponents.
        (_, "0") if first != "1" => vec![sum(&|_, power| format!("x^{power}"))],
        _ if follows(&HIGHEST_FIRST) && after.contains("asc") => vec![rising],
        _ if follows(&HIGHEST_FIRST) => vec![falling],
        // Sage's GF(9, 'a', modulus=[2, 2, 1]).
        _ if follows(&CONSTANT_FIRST) || follows(&["modulus="]) && in_call => vec![rising],
        ("1", "1") => vec![falling, rising],
        // A modulus is monic.
        ("1", _) => vec![falling],
        (_, "1") => vec![rising],
        _ => vec![falling, rising],
    };
    Some(List { text: text.trim_ascii(), polynomials, role })
}

fn role(before: &str) -> Role {
    // As in GF(8, 'a', [1, 0, 1, 1]), but not GF([1, 0, 1, 1]).
    let builds_field = before.rsplit_once("gf").is_some_and(|(_, call)| {
        starts(call, "([") && group(call).is_none() && call.contains(',') && !starts(&call[1..], "[")
    });
    let Some((start, name, gap)) = words(before).filter(|(_, word, _)| !listed(word, FILLERS)).last() else {
        return Role::Unnamed;
    };
    // C's poly[4] = {…} has a size in between.
    let gap = group(gap).filter(|_| starts(gap, "[")).map_or(gap, |(_, gap)| gap);
    let adjoins = !gap.contains(|c: char| is_digit(c) || !c.is_ascii() || "]};*".contains(c));
    // mod([1 2 3], 7) reduces its list.
    let is_modulus =
        listed(name, "mod modulo modulus") && !starts(gap, "([") || start.ends_with("irreducible_");
    if builds_field || adjoins && is_modulus {
        Role::Modulus
    } else if adjoins && (name.contains("poly") || listed(name, "pol polrev irreducible")) {
        Role::Polynomial
    } else {
        Role::Unnamed
    }
}

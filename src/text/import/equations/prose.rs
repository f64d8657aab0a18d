//! Tells the words around a system from its mathematics.

use crate::text::expression::Grammar;
use crate::text::expression::token::MINUS_SIGNS;
use crate::text::expression::variable::greek_letter;
use crate::text::import::scan::listed;
use crate::text::import::words::is_ideograph;

/// The words that an equation can have, besides the names of Greek letters.
const OPERATORS: &str = "mod modulo xor inv inverse";
/// The words that may lead up to an equation on its line. Any other, such as `minus` or `log`, may be part of it.
const LEADERS: &str = "solve consider given suppose let if and where with the following linear system of \
    equation equations congruence congruences";

pub fn has_sum(text: &str) -> bool {
    text.contains(['+', '⊕'])
        || text.contains(MINUS_SIGNS)
        || text.contains("xor")
        || text.contains("\\oplus")
}

/// Whether a text with no equals sign is words, a field or a modulus, and no equation that has lost its sign.
pub fn is_title(text: &str) -> bool {
    let names_field =
        ["GF(", "∈", "\\mathbb", "𝔽", "ℤ", "F_", "Z_", "Z/"].iter().any(|mark| text.contains(mark));
    let is_modulus = words(text).next().is_some_and(|word| word.ends_with("mod") || word == "modulo")
        && text.starts_with(['(', '\\', 'm']);
    let first = words(text).next().unwrap_or("");
    let opens_with_word = text.trim_start_matches(['(', '*']).starts_with(first) && first.chars().count() > 1;
    let opens_with_unknown = first.len() == 1 && first.starts_with(char::is_lowercase) && !names_field;
    let is_prose = names_field || words(text).any(is_word);
    is_modulus
        || (is_prose
            && !opens_with_unknown
            && (opens_with_word || !has_sum(text))
            && !text.contains(['<', '≤', '≥', '≠']))
}

/// The runs of letters, with the backslash of a LaTeX command.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic() && c != '\\').filter(|word| !word.is_empty())
}

pub fn is_word(word: &str) -> bool {
    (word.chars().count() > 2 || word.starts_with(is_ideograph))
        && !word.contains('\\')
        && !word.bytes().all(|c| c.is_ascii_hexdigit() || b"xyz".contains(&c))
        && !listed(word, OPERATORS)
        && greek_letter(word).is_none()
}

/// An equation without the words that lead up to it.
pub fn without_leaders(mut equation: &str) -> &str {
    while let Some((word, rest)) = equation.split_once(' ')
        && listed(word, LEADERS)
    {
        equation = rest.trim_start();
    }
    equation
}

/// The number after the first `mod`, however LaTeX spells that.
pub fn modulus_in(text: &str) -> Option<&str> {
    let after = text[text.find("mod")?..].trim_start_matches(char::is_alphabetic);
    let modulus = after.split([')', '}', '=']).next()?.trim_start_matches([' ', '{', '(']).trim();
    Grammar::default().parse(modulus).is_ok_and(|(m, _)| !m.has_name()).then_some(modulus)
}

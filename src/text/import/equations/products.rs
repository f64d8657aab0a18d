//! In an equation, letters side by side are a product, as in `αx` and `ω y`. In an entry they would be a guess.

use super::prose::is_word;
use super::unknowns::has_hex;
use crate::error::{Result, fail};
use crate::field::Ring;
use crate::markup::excerpt;
use crate::text::expression::Grammar;
use crate::text::expression::token::{Token, Tokens};
use crate::text::expression::variable::{greek_letter, split_index};

/// The words that stay whole, besides the names of Greek letters.
const FUNCTIONS: [&str; 4] = ["inv", "Inv", "inverse", "Inverse"];

/// The side of an equation, with a `*` in each such product. `last_index` is the system's, if it has unknowns like `x1`.
pub fn spell_out(side: &str, last_index: Option<usize>, grammar: Grammar, ring: &Ring) -> Result<String> {
    let mut tokens = Tokens { rest: side, bare_hex: grammar.bare_hex };
    let mut spelled = String::new();
    let mut last = None;
    let may_be_index = |digits| {
        let is_near = |last: usize| index_of(digits) <= Some(last.saturating_add(1));
        index_of(digits).is_some() && last_index.is_some_and(|last| !has_hex(ring) || is_near(last))
    };
    loop {
        let start = tokens.rest;
        let Some(token) = tokens.next()? else { return Ok(spelled) };
        match (last, token) {
            (_, Token::OpenBrace) if grammar.bytes => _ = tokens.byte(),
            (Some(Token::Name(_) | Token::Code(..)), Token::Name(_)) => spelled.push('*'),
            (Some(Token::Name(name)), Token::Sign('(')) if is_greek(name) && !opens_modulus(tokens) => {
                spelled.push('*')
            }
            _ => {}
        }
        let typed = tokens.since(start);
        match token {
            Token::Name(name) if is_word(split_index(name).0) => {
                fail!(
                    Syntax,
                    "“{name}” is not understood. An unknown is one letter, which may have an index.",
                    name = excerpt(name)
                )
            }
            Token::Name(name) if !is_greek(name) && !FUNCTIONS.contains(&name) => {
                spelled.push_str(if typed == name { "" } else { " " });
                spell_letters(name, grammar.bare_hex, &mut spelled);
            }
            Token::Code(digits, _) if may_be_index(digits) && !is_at_factor(tokens) => {
                spelled += &zero_or_code(typed.trim_start(), ring)?;
            }
            _ => spelled += typed,
        }
        last = Some(token);
    }
}

/// `ax1` is `a*x1`. With hex input, the digits in front stay one number, as in `afx`.
fn spell_letters(name: &str, hex: bool, spelled: &mut String) {
    let (letters, index) = split_index(name);
    let mut in_number = hex;
    for (i, letter) in letters.chars().enumerate() {
        in_number &= letter.is_ascii_hexdigit();
        if i > 0 && !in_number {
            spelled.push('*');
        }
        spelled.push(letter);
    }
    *spelled += index;
}

/// The first term of `0x1 + 2x2` is no hex number.
fn zero_or_code(typed: &str, ring: &Ring) -> Result<String> {
    let Some(name) = typed.strip_prefix('0') else { return Ok(typed.into()) };
    if has_hex(ring) {
        let (letter, digits) = (excerpt(&name[..1]), excerpt(&name[1..]));
        fail!(
            Ambiguous,
            "0{letter}{digits} may be a number, or 0 times {letter}{digits}. Write 0{letter}0{digits}, or leave it out.",
            letter,
            digits
        );
    }
    Ok(format!(" 0*{name}"))
}

/// The largest index of a name like `x1` or `b2`, which after a 0 would look like a code.
pub fn last_index(text: &str) -> Option<usize> {
    let mut tokens = Tokens { rest: text, bare_hex: false };
    let index = |token| {
        let Token::Name(name) = token else { return None };
        let (letters, index) = split_index(name);
        index_of(index).filter(|_| letters.ends_with(['x', 'X', 'b', 'B']))
    };
    std::iter::from_fn(|| tokens.next().ok().flatten()).filter_map(index).max()
}

fn index_of(digits: &str) -> Option<usize> {
    digits.parse().ok().filter(|&index| index == 0 && digits.len() == 1 || !digits.starts_with('0'))
}

fn is_greek(name: &str) -> bool {
    let letters = split_index(name).0;
    let is_letter = letters.chars().count() == 1 && letters.starts_with(|c| ('α'..='ω').contains(&c));
    // Spelled out, xi and mu are as likely to be products.
    is_letter || name.starts_with('\\') || (letters.len() > 2 && greek_letter(letters).is_some())
}

fn is_at_factor(mut tokens: Tokens) -> bool {
    matches!(tokens.next(), Ok(Some(Token::Name(_) | Token::Sign('*'))))
}

fn opens_modulus(mut tokens: Tokens) -> bool {
    tokens.next() == Ok(Some(Token::Mod))
}

//! The words that may stand beside a matrix in a sentence.

use winnow::combinator::{alt, not, opt, peek, repeat, repeat_till};
use winnow::prelude::*;
use winnow::token::rest;

use crate::text::import::field::{field_name, modulo, polynomial};
use crate::text::import::token::{Kind, Parsed, Token, a, among, inner_tokens, one};
use crate::text::import::words::has_word;

const INTRODUCTIONS: &str = "the matrix key let be is given consider invert print return";
/// Words that set an exercise. Whatever it asks for, the matrix is the one given.
const TASKS: &str = "find compute calculate determine";
const LONGEST_ASIDE: usize = 256;

/// Words that introduce a matrix, as in `(a) The matrix K is` or `Find the inverse of`.
pub fn introduction(input: &mut &[Token]) -> Parsed {
    let letter = || one(|token| token.kind == Kind::Word && token.text.len() == 1);
    let name = letter().verify(|name| name.text.starts_with(char::is_uppercase) && name.text != "T");
    let is_apart = || peek(one(|next| next.spaced));
    let item = alt((one(is_item_letter).void(), (alt((letter(), a(Kind::Number))), among(")")).void()));
    let task = (among(TASKS), repeat_till::<_, _, (), _, _, _, _>(..6, a(Kind::Word), among("of")));
    let phrase = alt(((among("matrix key"), name).void(), among(INTRODUCTIONS).void()));
    let naming = (among("let"), letter(), among("be"));
    let words = repeat::<_, _, (), _, _>(0.., (alt((naming.void(), phrase)), is_apart()));
    (opt((item, is_apart())), opt(task), words).void().parse_next(input)
}

/// `(a)`, which starts a part of an exercise.
pub fn is_item_letter(token: &Token) -> bool {
    token.opens("(") && matches!(token.inner().as_bytes(), [b'a'..=b'h'])
}

pub fn is_remark(tokens: &[Token]) -> bool {
    repeat::<_, _, (), _, _>(1.., remark).parse(tokens).is_ok()
}

/// Prose after the matrix that names its field or its size, ends the sentence, or starts another.
pub fn remark(input: &mut &[Token]) -> Parsed {
    let is_aside = |bracket: &Token| {
        bracket.opens("(")
            && bracket.text.len() < LONGEST_ASIDE
            && !bracket.text.contains("((")
            && is_remark(&inner_tokens(bracket))
    };
    alt((
        modulo,
        about_field,
        (among("over"), opt(among("the")), among("integers field")).void(),
        (opt(among("_")), one(is_size)).void(),
        one(is_aside).void(),
        (next_clause, rest).void(),
        (among("be is"), opt(among("a an the invertible singular"))).void(),
        // Not the dot of a method.
        (among(". :"), not(one(|next| !next.spaced))).void(),
        among("matrix key given with , ? 。").void(),
    ))
    .parse_next(input)
}

/// `over F_7`, `∈ GF(4)^{2×2}` or `in M_2(Z_26)`.
fn about_field(input: &mut &[Token]) -> Parsed {
    let space_name = one(|name| name.is("m gl sl mat") || name.text.contains('_'));
    let space = (space_name, repeat::<_, _, (), _, _>(1..3, a(Kind::Group)));
    let size = opt((opt(among("^ _")), one(is_size)));
    // With no word before it, a name such as F_2 may be a factor.
    let alone = field_name.verify(|name: &str| !name.starts_with(['F', 'Z']));
    alt(((among("over in ∈"), alt((field_name.void(), space.void())), size).void(), alone.void()))
        .parse_next(input)
}

/// What starts another sentence or equation.
fn next_clause(input: &mut &[Token]) -> Parsed {
    let stop = one(|stop| stop.is(". 。") && !stop.spaced);
    let first_word =
        one(|word| word.spaced && has_word(word.text) && word.text.starts_with(char::is_uppercase));
    let letter = one(|name| name.kind == Kind::Word && name.text.chars().count() == 1);
    let equation = alt(((letter, among("=")).void(), polynomial.void()));
    alt((
        (stop, first_word).void(),
        among("where = ≡").void(),
        (among(", and"), alt((equation.void(), among(TASKS).void()))).void(),
    ))
    .parse_next(input)
}

/// `{2×2}` or `(n x n)`.
fn is_size(bracket: &Token) -> bool {
    let is_side = |side: &str| {
        matches!(side.trim().as_bytes(), [b'1'..=b'9', ..] | [b'k' | b'm' | b'n'])
            && side.trim().bytes().skip(1).all(|c| c.is_ascii_digit())
    };
    bracket.kind == Kind::Group
        && bracket.inner().split_once(['×', 'x']).is_some_and(|(m, n)| is_side(m) && is_side(n))
}

//! Tells the words of a title from what may stand in an entry.

use super::scan::{ends, in_name, is_digit, is_number, leading, listed, starts, words};
use super::table::unquoted;
use crate::text::expression::variable::CUSTOMARY;

/// Words that stand in cells, if only to say that the value is missing. A row of them is no header.
pub const VALUES: &str = "true false nan inf none null na nil ref div num err";

/// Whether a text has a word in it that no entry would have.
pub fn has_word(text: &str) -> bool {
    words(text).any(|(before, word, after)| {
        let digits = match word.as_bytes() {
            [b'x' | b'X', ..] if ends(before, "0") => &word[1..],
            [b'o' | b'O', b'x', ..] => &word[2..],
            _ => word,
        };
        let is_question = word == "Q" && after.starts_with(is_digit);
        let in_entry = word.chars().nth(1).is_none() && !word.starts_with(is_ideograph) && !is_question
            || digits.bytes().all(|c| c.is_ascii_hexdigit())
            || word.bytes().all(|c| b"oOlI".contains(&c))
            || ends(before, "\\")
            || starts(after, "^")
            // A product or a power, and not Markdown's emphasis.
            || starts(after, "*") && after.trim_start_matches('*').starts_with(|c| in_name(c) || c == '(')
            || listed(word, "mod mat inv") && starts(after, "([")
            || listed(word, VALUES)
            || listed(word, CUSTOMARY);
        !in_entry
    })
}

/// In Chinese, Japanese and Korean, one character can be a word.
pub fn is_ideograph(c: char) -> bool {
    matches!(c, '\u{3040}'..='\u{d7af}')
}

pub fn has_any(text: &str, list: &str) -> bool {
    words(text).any(|(_, word, _)| listed(word, list))
}

/// Whether a cell is a number or a polynomial, and not a letter or a mark that a title could have.
pub fn is_value(cell: &str) -> bool {
    let cell = unquoted(cell).trim_start_matches('-');
    !has_word(cell) && !is_caption(cell) && (starts(cell, "0123456789x") || cell.contains(['+', '^']))
}

/// Whether a cell is an ordinal or a size, such as `2nd` or `3x3`, which only starts as a number does.
pub fn is_caption(cell: &str) -> bool {
    let (digits, rest) = leading(unquoted(cell), is_digit);
    !digits.is_empty()
        && (listed(rest, "st nd rd th") || rest.strip_prefix(['x', '×']).is_some_and(is_number))
}

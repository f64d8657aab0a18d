//! Undoes what only sets a system out on the page: LaTeX's alignment, a gathering brace, a list's brackets.

use crate::text::expression::token::{LOWERED_DIGITS, plain_digits};

/// LaTeX's environments that only set equations under each other.
const ENVIRONMENTS: &str =
    "cases dcases rcases aligned align alignat alignedat array eqnarray gather gathered equation split";
/// Spellings, and what they come to. Each is replaced before those after it.
const SPELLINGS: [(&[&str], &str); 6] = [
    (&["\\left\\{", "\\left\\lbrace"], "{"),
    (&["\\right\\}", "\\right\\rbrace"], "}"),
    (&["\\\\", "\r", "\\[", "\\]"], "\n"),
    (&["\\left.", "\\right.", "\\nonumber", "\\notag", "\\!", "\u{feff}"], ""),
    (&["\\(", "\\)", "\\qquad", "\\quad", "\\,", "\\;", "\\ ", "&", "$", "~", "\u{a0}"], " "),
    (&["\\equiv", "≡", "＝", "=="], "="),
];
/// Commands that give way to their argument, and those whose argument only numbers an equation.
const WORDS_IN_MATH: [&str; 2] = ["\\text{", "\\mbox{"];
const LABELS: [&str; 2] = ["\\tag{", "\\label{"];
/// The pieces of a tall brace.
const BRACES: [char; 6] = ['⎧', '⎨', '⎩', '⎪', '⎰', '⎱'];

/// `None` if the text has another environment, such as a matrix's.
pub fn undo(text: &str) -> Option<String> {
    // Mathematica joins equations with &&, which in LaTeX only aligns.
    let joined = if text.contains("==") { text.replace("&&", "\n") } else { text.into() };
    let bare = without_skips(&without_environments(&joined)?);
    let mut text: String = with_plain_indices(&bare).replace(BRACES, " ").chars().map(upright).collect();
    for (spellings, meaning) in SPELLINGS {
        for spelling in spellings {
            text = text.replace(spelling, meaning);
        }
    }
    for command in WORDS_IN_MATH.into_iter().chain(LABELS) {
        text = without_command(&text, command);
    }
    Some(unwrapped(text.trim()).into())
}

fn without_environments(text: &str) -> Option<String> {
    let mut text = text.to_string();
    for command in ["\\begin{", "\\end{"] {
        let mut pieces = text.split(command);
        let mut kept = pieces.next()?.to_string();
        for piece in pieces {
            let (name, mut rest) = piece.split_once('}')?;
            ENVIRONMENTS.split(' ').find(|known| *known == name.trim_end_matches('*'))?;
            if command == "\\begin{" && (name == "array" || name.contains("at") && name.starts_with("align"))
            {
                rest = split_group(rest.trim_start())?.1;
            }
            kept.extend(["\n", rest]);
        }
        text = kept;
    }
    Some(text)
}

/// `x₁` is `x1`. After anything but a letter, as in `11₂`, lowered digits stay and are refused.
fn with_plain_indices(text: &str) -> String {
    let mut in_name = false;
    let keep_or_lift = |(typed, plain): (char, char)| {
        in_name = typed.is_alphabetic() || (in_name && LOWERED_DIGITS.contains(&typed));
        if in_name { plain } else { typed }
    };
    text.chars().zip(plain_digits(text).chars()).map(keep_or_lift).collect()
}

/// Word sets letters in Unicode's italics for mathematics.
fn upright(c: char) -> char {
    if ('𝑎'..='𝑧').contains(&c) {
        char::from(b'a' + (u32::from(c) - u32::from('𝑎')) as u8)
    } else {
        c
    }
}

/// Drops the space that may follow the end of a line, as in `\\[2pt]`.
fn without_skips(text: &str) -> String {
    let mut pieces = text.split("\\\\[");
    let first = pieces.next().unwrap_or_default().to_string();
    let is_skip = |(skip, _): &(&str, &str)| {
        skip.len() < 8 && ["pt", "ex", "em", "mm", "cm"].iter().any(|unit| skip.ends_with(unit))
    };
    pieces.fold(first, |kept, piece| match piece.split_once(']').filter(is_skip) {
        Some((_, rest)) => kept + "\n" + rest,
        None => kept + "\n[" + piece,
    })
}

/// `command` ends in its opening brace.
fn without_command(text: &str, command: &str) -> String {
    let mut pieces = text.split(command);
    let first = pieces.next().unwrap_or_default().to_string();
    pieces.fold(first, |kept, piece| match piece.split_once('}').filter(|(words, _)| !words.contains('{')) {
        Some((_, rest)) if LABELS.contains(&command) => kept + rest,
        Some((words, rest)) => kept + " " + words + " " + rest,
        None => kept + command + piece,
    })
}

/// What stands in the brackets of `{x + y = 1, x - y = 2}` or `[…]`.
fn unwrapped(text: &str) -> &str {
    let list = text.strip_prefix("\\systeme").unwrap_or(text);
    match split_group(list) {
        Some((inside, "" | ";" | ".")) => inside,
        _ => text,
    }
}

/// What stands in the bracket that a text opens with, and what follows it.
fn split_group(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix(['{', '['])?;
    let mut depth = 1;
    let end = inside.find(|c| {
        depth += nesting(c);
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// How a character changes the depth of brackets.
pub fn nesting(c: char) -> isize {
    isize::from("([{".contains(c)) - isize::from(")]}".contains(c))
}

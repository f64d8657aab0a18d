//! Tells the brackets that may hold a matrix from those of calls, indices and blocks.

use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::import::family::Likeness;
use crate::text::import::scan::{
    ends, group, in_name, is_digit, lines, listed, near, near_end, offset, starts, trailing,
};
use crate::text::import::table::{Separator, push};
use crate::text::import::token::{Kind, tokens};
use crate::text::import::words::has_word;

pub const BETWEEN_BRACKETS: [char; 7] = [' ', '\t', '\r', '\n', '\u{c}', ',', ';'];

/// Brackets that follow one another, such as `[1 2] [3 4]` or a single `[[1, 2], [3, 4]]`.
pub struct BracketRun<'a> {
    pub whole: &'a str,
    pub contents: Vec<&'a str>,
}

impl<'a> BracketRun<'a> {
    pub fn at(text: &'a str) -> Result<Self> {
        let mut contents = Vec::new();
        let mut rest = text;
        loop {
            // NumPy's matrix('1 2; 3 4') has quotes for brackets.
            let quoted = starts(rest, "'\"").then(|| rest[1..].split_once(&rest[..1])).flatten();
            let Some((content, after)) = quoted.or_else(|| group(rest)) else {
                fail!(
                    Syntax,
                    "The bracket at “{start}” is never closed. The text may be cut off.",
                    start = excerpt(first_line(rest))
                );
            };
            push(&mut contents, content)?;
            rest = after.trim_start_matches(BETWEEN_BRACKETS);
            // After a whole matrix, as in Map[F, {{1, 2}}, {2}], a bracket is another argument.
            let is_whole = contents.len() == 1 && (quoted.is_some() || holds_rows(text, content));
            if is_whole || !starts(rest, &text[..1]) || starts(rest, "(") && has_word(first_line(rest)) {
                return Ok(Self { whole: &text[..offset(text, after)], contents });
            }
        }
    }

    fn likeness(&self) -> Likeness {
        let first = self.contents[0].trim_ascii();
        let are_bytes = starts(self.whole, "{") && self.contents.iter().all(|content| content.len() == 2);
        if are_bytes && !first.contains(',') || self.contents.iter().all(|content| content.is_empty()) {
            Likeness::None
        } else if self.contents.len() > 1 || holds_rows(self.whole, first) || first.contains([';', '\n']) {
            Likeness::Rows
        } else if !first.is_empty() && (!has_word(first) || first.contains(['(', '[', '<'])) {
            Likeness::OneRow
        } else {
            Likeness::None
        }
    }
}

/// The brackets that are most like a matrix.
pub fn literals(text: &str) -> Result<(Likeness, Vec<&str>)> {
    let mut best = (Likeness::None, Vec::new());
    let mut from = 0;
    while let Some(found) = text[from..].bytes().position(|c| matches!(c, b'[' | b'{' | b'(')) {
        let (before, mut rest) = text.split_at(from + found);
        from = before.len() + 1;
        if before.ends_with("matrix") && starts(&rest[1..], "'\"") {
            rest = &rest[1..];
        } else if !opens_list(near_end(before), rest) {
            continue;
        }
        let run = BracketRun::at(rest)?;
        from = offset(text, run.whole) + run.whole.len();
        // Rust's type in `let m: [[u8; 2]; 2] = …`.
        let is_type = ends(before.trim_ascii_end(), ":") && starts(text[from..].trim_ascii_start(), "=");
        let likeness = if is_type { Likeness::None } else { run.likeness() };
        if likeness > best.0 {
            best = (likeness, Vec::new());
        }
        if likeness == best.0 && likeness != Likeness::None {
            push(&mut best.1, run.whole)?;
        }
    }
    Ok(best)
}

/// Whether the bracket that `text` starts with is a list, and not an index, a call, an exponent or a block.
fn opens_list(before: &str, text: &str) -> bool {
    let (start, name) = trailing(before, in_name);
    match text.as_bytes()[0] {
        // R's c(1, 2, 3, 4), unless it gives the size.
        b'(' if name == "c" => !start.trim_end_matches([' ', '=']).to_ascii_lowercase().ends_with("dim"),
        // Julia's Int32[1 2; 3 4], and Macaulay2's matrix{{1, 2}, {3, 4}}.
        b'[' if !name.is_empty() => listed(trailing(name, is_digit).0, "int uint float bool bigint any"),
        b'{' if name == "matrix" || before.ends_with("[]") => true,
        _ if !name.is_empty() || ends(before, ")]}^") => false,
        b'[' => true,
        b'{' if is_object(text) => is_record(text),
        b'{' => !before.trim_ascii_end().ends_with(')'),
        _ => {
            let before = before.trim_end_matches(' ');
            (before.is_empty() || ends(before, "=\n")) && is_tuple(text) && !has_word(first_line(text))
        }
    }
}

pub fn first_line(text: &str) -> &str {
    lines(near(text)).next().unwrap_or("")
}

/// Whether a brace opens with a key, as in `{"rows": …`.
pub fn is_object(text: &str) -> bool {
    let mut inside = tokens(near(&text[1..])).filter(|token| token.kind != Kind::LineEnd);
    inside.next().is_some_and(|key| key.kind == Kind::Quoted || key.kind == Kind::Number)
        && inside.next().is_some_and(|sign| sign.text == ":")
}

/// Whether an object is a line of its own with no list in it, and another follows.
fn is_record(text: &str) -> bool {
    let line = lines(text).next().unwrap_or("").trim_ascii_end();
    ends(line, "}") && !line[1..].contains(['[', '{']) && starts(text[line.len()..].trim_ascii_start(), "{")
}

/// Whether a round bracket holds several entries, and is not part of one.
fn is_tuple(text: &str) -> bool {
    let content = first_line(near(text).trim_start_matches(['(', ' ', '\n']));
    let content = content.split_once(')').map_or(content, |(content, _)| content);
    starts(text, "(") && Separator::of(&[content], true).cells(content).nth(1).is_some()
}

/// Whether the content of a bracket is rows in brackets of their own. A byte such as `{0e}` is an entry.
fn is_nested(content: &str) -> bool {
    let is_byte = matches!(content.as_bytes(), [b'{', a, b, b'}', ..] if a.is_ascii_hexdigit() && b.is_ascii_hexdigit());
    starts(content, "[{") && !is_byte || is_tuple(content)
}

/// In braces, `{{10}, {11}}` is a column. In square brackets, `[{10}, {11}]` is a row of bytes.
pub fn holds_rows(bracket: &str, content: &str) -> bool {
    let content = content.trim_ascii_start();
    is_nested(content) || starts(bracket, "{") && starts(content, "{")
}

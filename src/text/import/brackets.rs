//! Finds a matrix that is written in brackets.

use super::cells::{AMPERSAND, COMMA, SEMICOLON, Separator};
use super::lines::{has_word, is_data, may_be_row, neighbours};
use super::scan::{ends, group, in_name, is_digit, lines, near, offset, spanning, starts};
use super::statement::{self, Shape};
use super::table::{MOST_PIECES, Table, push, refuse_abbreviated};
use crate::error::{Error, ErrorKind, Result, excerpt, fail};
use crate::limits;

/// A run of brackets that follow one another, such as `[1 2] [3 4]` or a single `[[1, 2], [3, 4]]`.
struct Run<'a> {
    whole: &'a str,
    contents: Vec<&'a str>,
}

/// `None` if no bracket holds the matrix.
pub fn find(text: &str, latex: bool) -> Result<Option<Table<'_>>> {
    let (mut deep, mut flat, mut from) = (Vec::new(), Vec::new(), 0);
    while let Some(found) = text[from..].bytes().position(|c| matches!(c, b'[' | b'{' | b'(')) {
        let (before, rest) = text.split_at(from + found);
        from = before.len() + 1;
        if !opens_list(before, rest, latex) {
            continue;
        }
        let run = Run::at(rest)?;
        from = before.len() + run.whole.len();
        let first = run.contents[0].trim_ascii();
        if run.contents.len() > 1 || is_nested(first) || first.contains([';', '\n']) || latex {
            push(&mut deep, run.whole)?;
        } else if !first.is_empty() && (!has_word(first) || first.contains(['(', '[', '<'])) {
            push(&mut flat, run.whole)?;
        }
    }
    let candidates = if deep.is_empty() { &flat } else { &deep };
    let Some(&whole) = candidates.first() else { return Ok(None) };
    let (head, tail) = (&text[..offset(text, whole)], &text[offset(text, whole) + whole.len()..]);
    let other_lines = lines(head).take(lines(head).count() - 1).chain(lines(tail).skip(1));
    if let Some(stray) = other_lines.map(str::trim_ascii).find(|line| is_stray_row(line)) {
        if deep.is_empty() && !starts(stray, "[{") {
            return Ok(None);
        }
        refuse_abbreviated(stray)?;
        return Err(outside(stray));
    }
    if let Some(second) = candidates.get(1) {
        fail!(Ambiguous, "The text holds a second matrix, “{}”. Paste one at a time.", excerpt(second));
    }
    let shape = statement::check(head, tail)?;
    shape.sides.into_iter().flatten().try_for_each(limits::check_side)?;
    let run = Run::at(whole)?;
    let row_by_row = run.contents.len() > 1 || deep.is_empty() && !head.contains('=');
    let (rows, separator) = run.rows(shape, latex)?;
    // With no bracket around them all, a slip or a remark can part the first or last row from the others.
    if row_by_row && let Some(row) = rows.first() {
        let (width, closer) = (separator.extent(row, MOST_PIECES).1, &whole[whole.len() - 1..]);
        for line in neighbours(head, tail) {
            let bare = line.replace(&whole[..1], " ").replace(closer, " ");
            let framed = starts(line, &whole[..1]) || ends(line, closer);
            // Not an assignment, nor a command such as `inverses[0]`.
            let is_code = line.contains(['=', ':'])
                || line.split_once('[').is_some_and(|(name, _)| name.ends_with(in_name));
            if (framed || width > 2) && !is_code && may_be_row(&bare, separator, width, !framed) {
                return Err(outside(line));
            }
        }
    }
    Ok(Some(Table { rows, separator, margin: 0, bracketed: true, head, tail, notes: Vec::new() }))
}

fn outside(line: &str) -> Error {
    let line = excerpt(line);
    ErrorKind::Ambiguous
        .because(format!("“{line}” stands outside the matrix's brackets. Paste one matrix alone."))
}

/// Whether the bracket that `text` starts with is a list, and not an index, a call, an exponent or an object.
fn opens_list(before: &str, text: &str, latex: bool) -> bool {
    let attached = before.ends_with(in_name) || ends(before, ")]}^");
    match text.as_bytes()[0] {
        _ if attached => false,
        b'[' => true,
        _ if latex => false,
        b'{' => {
            let key = text[1..].trim_ascii_start().strip_prefix('"').and_then(|key| key.split_once('"'));
            !key.is_some_and(|(_, rest)| starts(rest.trim_ascii_start(), ":"))
        }
        _ => {
            let before = before.trim_end_matches(' ');
            (before.is_empty() || ends(before, "=\n")) && is_tuple(text) && !has_word(first_line(text))
        }
    }
}

fn first_line(text: &str) -> &str {
    lines(near(text)).next().unwrap_or("")
}

/// Whether a round bracket holds several entries, and is not part of one.
fn is_tuple(text: &str) -> bool {
    let content = first_line(near(text).trim_start_matches(['(', ' ', '\n']));
    let content = content.split_once(')').map_or(content, |(content, _)| content);
    starts(text, "(") && Separator::of(&[content], true).cells(content).nth(1).is_some()
}

/// Whether the content of a bracket is rows in brackets of their own.
fn is_nested(content: &str) -> bool {
    starts(content, "[{") || is_tuple(content)
}

fn is_stray_row(line: &str) -> bool {
    let begins_as_row = line.starts_with(is_digit) || starts(line, "[{-.…⋮") || line.contains([' ', ',']);
    begins_as_row && !line.contains(['=', ':']) && is_data(line)
}

impl<'a> Run<'a> {
    fn at(text: &'a str) -> Result<Self> {
        let (mut contents, mut rest) = (Vec::new(), text);
        loop {
            let Some((content, after)) = group(rest) else {
                fail!(
                    Syntax,
                    "The bracket at “{}” is never closed. The text may be cut off.",
                    excerpt(first_line(rest))
                );
            };
            push(&mut contents, content)?;
            rest = after.trim_start_matches([' ', '\t', '\r', '\n', ',', ';']);
            // After a whole matrix, as in Map[F, {{1, 2}}, {2}], a bracket is another argument.
            if !starts(rest, &text[..1]) || is_nested(content.trim_ascii_start()) && contents.len() == 1 {
                return Ok(Self { whole: &text[..offset(text, after)], contents });
            }
        }
    }

    fn rows(mut self, shape: Shape, latex: bool) -> Result<(Vec<&'a str>, Separator)> {
        let content = self.contents[0].trim_ascii();
        let nested = self.contents.len() == 1 && !latex && is_nested(content);
        let mut rows = Vec::new();
        if nested {
            self = Self::at(content)?;
            let rest = content[self.whole.len()..].trim_matches([' ', '\t', '\r', '\n', ',', ';']);
            if !rest.is_empty() {
                refuse_abbreviated(first_line(rest))?;
                let row = self.contents.len();
                fail!(
                    Syntax,
                    "After row {row}, “{}” is not a row of numbers in brackets.",
                    excerpt(first_line(rest))
                );
            }
            rows = self.contents;
        } else if self.contents.len() > 1 {
            rows = self.printed_rows()?;
        } else if shape.sides != [None; 2] {
            rows = cut(content, shape)?;
        } else {
            for part in SEMICOLON.cells(content) {
                // Where semicolons end the rows, a line that ends in a comma goes on.
                let wrapped = part.len() < content.len() && part.contains(",\n");
                for row in lines(part).filter(|row| !row.trim_ascii().is_empty()) {
                    match rows.last_mut().filter(|last: &&mut &str| wrapped && ends(last.trim_ascii(), ",")) {
                        Some(last) => *last = spanning(content, last, row),
                        None => push(&mut rows, row)?,
                    }
                }
            }
            if shape.stated && rows.len() == 1 {
                fail!(Ambiguous, "The text gives the size of its list by a name. Write the size as numbers.");
            }
        }
        let separator = match Separator::of(&rows, true) {
            _ if latex => AMPERSAND,
            // In Mathematica's braces a space is a product.
            Separator::Spaces if nested && starts(content, "{") => COMMA,
            separator => separator,
        };
        let found = [rows.len(), rows.first().map_or(0, |row| separator.extent(row, usize::MAX).1)];
        if shape.sides.iter().zip(found).any(|(stated, found)| stated.is_some_and(|stated| stated != found)) {
            fail!(
                SizeMismatch,
                "The entries make {} × {}, which is not the size that the text states.",
                found[0],
                found[1]
            );
        }
        Ok((rows, separator))
    }

    /// Rows as Sage, Magma, PARI and SymPy print them, each in its own brackets.
    fn printed_rows(self) -> Result<Vec<&'a str>> {
        let breaks = self.contents.windows(2).filter(|pair| {
            self.whole[offset(self.whole, pair[0]) + pair[0].len()..offset(self.whole, pair[1])]
                .contains(['\n', '\r', ',', ';'])
        });
        let rows: Vec<_> = self.contents.iter().copied().filter(|row| !row.trim_ascii().is_empty()).collect();
        // SymPy leaves a blank between rows, so that any further line is part of a stacked entry.
        let stacked = rows.len() < self.contents.len() && 2 * rows.len() != self.contents.len() + 1;
        if stacked || (1..self.contents.len() - 1).contains(&breaks.count()) {
            fail!(
                Ambiguous,
                "The brackets are not one to a row. Paste one matrix, with each row on one line."
            );
        }
        Ok(rows)
    }
}

/// Cuts a flat list to the size that the text states.
fn cut(list: &str, shape: Shape) -> Result<Vec<&str>> {
    let separator = Separator::of(&[list], true);
    let count = separator.extent(list, usize::MAX).1;
    let columns = shape.sides[1].unwrap_or(count / shape.sides[0].unwrap_or(1).max(1));
    let rows = shape.sides[0].unwrap_or(count / columns.max(1));
    if rows * columns != count || count == 0 {
        fail!(SizeMismatch, "The list has {count} entries, which do not fill the size that the text states.");
    }
    if shape.either_side && rows != columns {
        fail!(
            Ambiguous,
            "Sage reads this list as {rows} rows, and Magma as {rows} columns. Give both sizes."
        );
    }
    let (mut cut, mut cells) = (Vec::new(), separator.cells(list).take(count));
    while let Some(first) = cells.next() {
        let last = cells.by_ref().take(columns - 1).last().unwrap_or(first);
        push(&mut cut, spanning(list, first, last))?;
    }
    Ok(cut)
}

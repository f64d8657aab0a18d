//! Cuts a row into cells.

use crate::text::import::scan::{ends, starts};

/// What stands between the cells of a row. Inside brackets or quotes it does not count.
#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Mark(u8),
    /// As in MATLAB, `1 -2` is two cells, and `1 - 2` is one. A bar frames or divides a matrix, and always ends a cell.
    Spaces,
    /// Each digit is a cell.
    Nothing,
}

pub const COMMA: Separator = Separator::Mark(b',');
pub const TAB: Separator = Separator::Mark(b'\t');
pub const SEMICOLON: Separator = Separator::Mark(b';');
pub const AMPERSAND: Separator = Separator::Mark(b'&');
const BAR: Separator = Separator::Mark(b'|');

impl Separator {
    /// The strongest separator in the first few rows. A later row that uses another is then refused.
    pub fn of(rows: &[&str], bracketed: bool) -> Self {
        let samples = rows.iter().take(4).map(|row| row.get(..1 << 16).unwrap_or(row));
        let any = |test: &dyn Fn(&str) -> bool| samples.clone().any(test);
        let divides = |separator: Self| any(&|row| separator.cells(row.trim_ascii()).nth(1).is_some());
        // Programs line their entries up with tabs.
        let tabs_align = bracketed || any(&|row| row.contains(",\t") || row.contains(";\t"));
        let is_markdown = any(&|row| starts(row.trim_ascii_start(), "|") && row.matches('|').count() > 2);
        [AMPERSAND, BAR, TAB, SEMICOLON, COMMA, Self::Spaces]
            .into_iter()
            .filter(|&separator| (separator != TAB || !tabs_align) && (separator != BAR || is_markdown))
            .find(|&separator| divides(separator))
            .unwrap_or(if !tabs_align && any(&|row| row.contains('\t')) { TAB } else { Self::Spaces })
    }

    /// The cells, trimmed. Each is a slice of the row, even an empty one.
    pub fn cells(self, row: &str) -> Cells<'_> {
        Cells { rest: Some(row), separator: self }
    }

    /// How many empty cells a row starts with, and how many cells it has up to the last that is not empty.
    pub fn extent(self, row: &str, most: usize) -> (usize, usize) {
        if let Some(count) = self.each_number(row, most, |_| true) {
            return (0, count);
        }
        let mut filled = self.cells(row).take(most).enumerate().filter(|(_, cell)| !is_blank(cell));
        let Some((first, _)) = filled.next() else { return (0, 0) };
        (first, filled.last().map_or(first, |(last, _)| last) + 1)
    }

    /// A quick way through the commonest row: runs of digits, with one separator between each two. It visits up
    /// to `most` of them and counts them. `None` as soon as the row is of another kind, or `visit` says no.
    pub fn each_number(self, row: &str, most: usize, mut visit: impl FnMut(&[u8]) -> bool) -> Option<usize> {
        let mark = match self {
            Self::Mark(mark) => mark,
            Self::Spaces => b' ',
            Self::Nothing => return None,
        };
        let (row, mut start, mut count) = (row.as_bytes(), 0, 0);
        while start <= row.len() && count < most {
            let mut end = start;
            while end < row.len() && row[end].is_ascii_digit() {
                end += 1;
            }
            if end == start || end < row.len() && row[end] != mark || !visit(&row[start..end]) {
                return None;
            }
            (start, count) = (end + 1, count + 1);
        }
        // Between spaces, what follows the last visit could still join it, as in `1 + x`.
        (start > row.len() || self != Self::Spaces).then_some(count)
    }

    pub fn name(self) -> &'static str {
        match self {
            TAB => "tabs",
            COMMA => "commas",
            SEMICOLON => "semicolons",
            AMPERSAND => "ampersands",
            Self::Mark(_) => "bars",
            Self::Spaces => "spaces",
            Self::Nothing => "nothing",
        }
    }
}

pub struct Cells<'a> {
    rest: Option<&'a str>,
    separator: Separator,
}

impl<'a> Iterator for Cells<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let row = self.rest?;
        let (cell, rest) = match self.separator {
            Separator::Mark(mark) => {
                let end = end_of_cell(row, |c| c == mark);
                let cell = row[..end].trim_ascii();
                self.rest = row.get(end + 1..);
                // A bar between two separators divides an augmented matrix. Two in a row leave an empty cell.
                if cell == "|"
                    && let Some(rest) = self.rest
                {
                    let end = end_of_cell(rest, |c| c == mark);
                    self.rest = rest.get(end + 1..);
                    return Some(rest[..end].trim_ascii());
                }
                return Some(cell.trim_matches('|').trim_ascii());
            }
            Separator::Spaces => {
                let row = row.trim_start_matches(|c: char| c.is_ascii_whitespace() || c == '|');
                row.split_at(end_of_spaced_cell(row))
            }
            Separator::Nothing => {
                let row = row.trim_start_matches(|c: char| !c.is_ascii_digit());
                row.split_at(row.len().min(1))
            }
        };
        self.rest = Some(rest);
        (!cell.is_empty()).then_some(cell)
    }
}

/// A space ends a cell, unless an operator joins what stands on either side of it.
fn end_of_spaced_cell(row: &str) -> usize {
    let mut next = row;
    loop {
        let end = row.len() - next.len() + end_of_cell(next, |c| c.is_ascii_whitespace() || c == b'|');
        next = row[end..].trim_ascii_start();
        let lone_sign = starts(next, "+-") && (next.len() == 1 || starts(&next[1..], " \t\n"));
        let joined = ends(&row[..end], "+-*/^") || starts(next, "*/^") || lone_sign;
        if next.is_empty() || starts(next, "|") || !joined {
            return end;
        }
    }
}

/// Where the first separator stands outside all brackets and quotes.
fn end_of_cell(row: &str, is_separator: impl Fn(u8) -> bool) -> usize {
    let mut depth = 0usize;
    let mut quoted = false;
    for (i, &c) in row.as_bytes().iter().enumerate() {
        match c {
            b'0'..=b'9' => {}
            b'"' => quoted = !quoted,
            _ if quoted => {}
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            _ if depth == 0 && is_separator(c) => return i,
            _ => {}
        }
    }
    row.len()
}

/// A cell without the quotes or Markdown emphasis around it.
pub fn unquoted(mut cell: &str) -> &str {
    // A spreadsheet keeps digits as text with ="…" or a leading apostrophe.
    while let Some(inner) = ["\"", "=\"", "'", "`", "$", "**"].iter().find_map(|quote| {
        let inner = cell.strip_prefix(quote)?;
        inner.strip_suffix(quote.trim_start_matches('=')).or((*quote == "'").then_some(inner))
    }) {
        cell = inner.trim_ascii();
    }
    cell
}

pub fn is_blank(cell: &str) -> bool {
    cell.is_empty() || cell.len() > 1 && starts(cell, "\"'") && unquoted(cell).is_empty()
}

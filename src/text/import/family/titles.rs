//! The guess whether a line with words in it is a title, in any language, or a row with a slip.

use crate::text::import::around::stated_size;
use crate::text::import::scan::{is_number, near, starts, trailing};
use crate::text::import::table::{MOST_PIECES, Separator, is_blank, unquoted};
use crate::text::import::words::{has_any, has_word, is_caption, is_value};

/// Words that make a title even where a capital letter would not, such as in lower case.
const TITLES: &str = "matrix key table example exercise problem question week figure array over mod \
    modulo rows decimal etc";
/// Words that show the numbers after them to be about the matrix, as in `size: 2 2`.
const PROPERTIES: &str = "size shape dim dims dimension dimensions modulus poly polynomial";

/// What the sure rows are like.
#[derive(Clone, Copy)]
pub struct SureRows {
    pub separator: Separator,
    /// 0 if there are none.
    pub width: usize,
    /// One more would make them square.
    pub one_short: bool,
}

/// Where a line stands.
#[derive(Clone, Copy, PartialEq)]
pub enum LinePlace {
    /// Above the rows, with a blank line under it.
    Apart,
    Above,
    /// Below the rows, or among them.
    Elsewhere,
}

/// A line without a name such as `A =` or `Row 1:` before it. LibreOffice's `Err:502` is a cell, and no name.
pub fn unlabelled(line: &str) -> &str {
    let start = near(line.trim_ascii_start());
    if start.starts_with("Err:") || !start.starts_with(|c: char| c.is_alphabetic() || c == '%' || c == '\\') {
        return line;
    }
    let (label, value) = trailing(line, |c| c != '=' && c != ':');
    // In `a 1; 1 a where a^2 = a + 1`, the matrix stands before the sign.
    let is_before_rule = label.contains('^') && label.contains(" where ");
    if has_any(label, PROPERTIES) || is_before_rule { line } else { value }
}

impl SureRows {
    /// To take a row for a title would be a silent misread, so in doubt the answer is yes.
    pub fn may_include(self, line: &str, place: LinePlace) -> bool {
        let Self { separator, width, one_short } = self;
        let value = unlabelled(line);
        let is_named = value.len() < line.len();
        // A title may be in Markdown's bold.
        let value =
            value.trim_ascii().strip_prefix("**").and_then(|bold| bold.strip_suffix("**")).unwrap_or(value);
        let is_apart = place == LinePlace::Apart && !one_short;
        let cells: Vec<_> = separator.cells(value).filter(|cell| !is_blank(cell)).take(MOST_PIECES).collect();
        if stated_size(line).is_some() {
            return false;
        }
        if !is_named && self.has_whole_row(&cells, is_apart || has_any(value, PROPERTIES)) {
            return true;
        }
        let Some(&first) = cells.first() else { return false };
        if has_any(value, TITLES) || has_any(value, PROPERTIES) {
            return cells.len() == width && is_number(first);
        }
        if place != LinePlace::Elsewhere && is_numbered_heading(&cells) {
            return false;
        }
        let entries = cells.iter().filter(|cell| !has_word(cell)).count();
        let opens_as_row = !has_word(first);
        match cells.len() {
            count if width == 0 => 2 * entries >= count,
            1 => width == 1 && !is_named && starts(line.trim_ascii(), "0123456789#?"),
            count if count != width => opens_as_row && 2 * entries >= count && !is_named,
            _ if is_header(&cells) => false,
            _ if entries == 0 => true,
            _ if place == LinePlace::Above && !one_short && is_heading(&cells) => false,
            _ => opens_as_row || !is_apart,
        }
    }

    /// Whether a whole row has a remark after it or before it, or a word in place of one entry in three.
    fn has_whole_row(self, cells: &[&str], may_end_in_numbers: bool) -> bool {
        let width = self.width;
        let missing = |cells: &[&str]| cells.iter().filter(|cell| !is_value(cell)).count();
        let allowed = usize::from(cells.len() == width && width > 2);
        width > 1
            && cells.len() >= width
            && (missing(&cells[..width]) == 0
                || missing(&cells[cells.len() - width..]) <= allowed && !may_end_in_numbers)
    }
}

/// Names of columns: all different, and mostly words.
fn is_header(cells: &[&str]) -> bool {
    let is_name = |cell: &&str| {
        let cell = unquoted(cell);
        (cell.starts_with(char::is_alphabetic)
            || has_word(cell) && !starts(cell, "0123456789#")
            || is_caption(cell))
            && !cell.contains(['+', '^'])
    };
    let words = cells.iter().filter(|cell| has_word(cell)).count();
    cells.iter().all(is_name)
        && cells.windows(2).all(|pair| pair[0] != pair[1])
        && (words == cells.len() || words > 0 && !cells.iter().any(|cell| is_value(cell)))
}

/// A heading such as `Homework 1` or `Матрица 2`. A stray word in a row seldom has a capital letter.
fn is_heading(cells: &[&str]) -> bool {
    let first = unquoted(cells[0]);
    let values = cells.iter().filter(|cell| is_value(cell)).count();
    let is_capitalised = first.starts_with(|c: char| c.is_alphabetic() && !c.is_lowercase());
    has_word(first) && is_capitalised && !first.contains(['+', '^', '(']) && 2 * values <= cells.len()
}

/// A heading such as `1. Aufgabe`.
fn is_numbered_heading(cells: &[&str]) -> bool {
    let [number, name] = cells else { return false };
    number.strip_suffix(['.', ')']).is_some_and(is_number) && is_heading(&[name])
}

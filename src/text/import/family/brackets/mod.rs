//! Bracketed code: the literal that holds the matrix, and its rows.
//!
//! ```text
//! literal = "[" row_bracket+ "]"      [[1, 2], [3, 4]]    {{1, 2}, {3, 4}}    [{"a": 1}, {"a": 2}]
//!         | row_bracket+              [1 2] on one line, and [3 4] on the next
//!         | "[" row (";" row)* "]"    [1 2; 3 4], or with line ends for the semicolons
//!         | "[" list "]"              cut to the size that the code around it states
//! ```

mod literal;
mod rows;

pub use literal::literals;

use self::literal::BracketRun;
use super::lines::is_data;
use super::titles::{LinePlace, SureRows};
use super::{Likeness, second_matrix};
use crate::error::{Error, ErrorKind, Result, fail};
use crate::limits;
use crate::markup::{excerpt, say};
use crate::text::import::around::{Around, StatedSide};
use crate::text::import::scan::{ends, in_name, is_digit, lines, offset, starts};
use crate::text::import::table::{MOST_PIECES, TextTable, refuse_abbreviated};
use crate::text::import::tidy::Tidied;

/// `None` if no bracket holds the matrix.
pub fn find<'a>(tidied: &'a Tidied) -> Result<Option<(TextTable<'a>, Around<'a>)>> {
    if !tidied.has_brackets {
        return Ok(None);
    }
    let text = &*tidied.text;
    let (likeness, literals) = literals(text)?;
    let Some(&literal) = literals.first() else { return Ok(None) };
    let (head, tail) = (&text[..offset(text, literal)], &text[offset(text, literal) + literal.len()..]);
    let other_lines = lines(head).take(lines(head).count() - 1).chain(lines(tail).skip(1));
    if let Some(stray) = other_lines.map(str::trim_ascii).find(|line| is_stray_row(line)) {
        // The bracket is an entry or a remark, in a matrix of plain lines.
        if likeness == Likeness::OneRow && !starts(stray, "[{") {
            return Ok(None);
        }
        refuse_abbreviated(stray)?;
        return Err(outside(stray));
    }
    if let Some(second) = literals.get(1) {
        return Err(second_matrix(second));
    }
    let around = Around::new(tidied, literal)?;
    let shape = around.check()?;
    shape.sides.into_iter().filter_map(StatedSide::count).try_for_each(limits::check_side)?;
    let run = BracketRun::at(literal)?;
    let is_run = run.contents.len() > 1;
    if is_run && shape.is_one_argument {
        fail!(
            Ambiguous,
            "The function is given several lists, “{literal}”. Paste the matrix that it prints.",
            literal = excerpt(literal)
        );
    }
    if shape.is_logical
        && let Some(number) = literal.split(|c| !is_digit(c)).find(|n| !matches!(*n, "" | "0" | "1"))
    {
        fail!(
            Ambiguous,
            "The code makes each entry true or false, which changes “{number}”. Paste the printed result.",
            number = excerpt(number)
        );
    }
    let table = run.table(text, shape)?;
    if is_run || likeness == Likeness::OneRow {
        refuse_parted_row(&table, literal, &around)?;
    }
    Ok(Some((table, around)))
}

fn is_stray_row(line: &str) -> bool {
    let begins_as_row = line.starts_with(is_digit) || starts(line, "[{-.…⋮") || line.contains([' ', ',']);
    begins_as_row && !line.contains(['=', ':']) && is_data(line)
}

fn outside(line: &str) -> Error {
    let line = excerpt(line);
    ErrorKind::Ambiguous
        .because(say!("“{line}” stands outside the matrix's brackets. Paste one matrix alone.", line))
}

/// With no bracket around them all, a slip or a remark can part the first or last row from the others.
fn refuse_parted_row(table: &TextTable, literal: &str, around: &Around) -> Result<()> {
    let (opener, closer) = (&literal[..1], &literal[literal.len() - 1..]);
    let width = table.rows.first().map_or(0, |row| table.separator.extent(row, MOST_PIECES).1);
    let model = SureRows { separator: table.separator, width, one_short: false };
    for (line, place) in around.neighbours().into_iter().zip([LinePlace::Above, LinePlace::Apart]) {
        let is_framed = starts(line, opener) || ends(line, closer);
        // An assignment, or a command such as `inverses[0]`, unless a row ends it, as in `det[1 2]`.
        let (start, last) = line.rsplit_once(opener).unwrap_or(("", ""));
        let ends_in_row =
            last.strip_suffix(closer).is_some_and(|row| table.separator.cells(row).count() == width);
        if ends_in_row && width > 1 && !ends(start.trim_ascii_end(), "=:") {
            return Err(outside(line));
        }
        let is_code = line.contains(['=', ':']) || start.ends_with(in_name);
        let bare = line.replace(opener, " ").replace(closer, " ");
        let is_long = model.separator.cells(&bare).count() > 2;
        let place = if is_framed || place == LinePlace::Apart { LinePlace::Elsewhere } else { place };
        if (is_framed || is_long) && !is_code && model.may_include(&bare, place) {
            return Err(outside(line));
        }
    }
    Ok(())
}

//! Refuses a large text that is past the limits, without the seconds that reading all of it would take.
//!
//! The reader is run on the start of the text. Whatever that does not settle is left to the full reading.

use super::report::Report;
use super::scan::{lines, near, near_end, offset};
use super::table::too_large;
use super::tidy::tidy;
use super::words::has_word;
use super::{Setting, family};
use crate::error::{ErrorKind, Result};
use crate::field::Ring;
use crate::limits::{MATRIX_SIDE, MEMORY};
use crate::matrix::Matrix;

/// Bytes that the full reading soon gets through.
const SOON_READ: usize = 1 << 20;
/// No start that is tried is longer.
const LONGEST_START: usize = 4 << 20;
/// What may end a row.
const ROW_ENDS: [char; 5] = ['\n', '\r', ']', '}', ';'];
/// Enough lines for a title, a header and some rows.
const FIRST_PIECES: usize = 16;

pub fn refuse_oversized(text: &str, setting: Setting) -> Result<()> {
    // A flat list is one long row until its size is known, and the code after it may give that.
    if text.len() < SOON_READ
        || ["reshape", "rows", "cols", "atrix("].iter().any(|size| after_list(text).contains(size))
    {
        return Ok(());
    }
    let shape = |end| shape_of_start(text, end, setting);
    let start = &text[..boundary(text, SOON_READ)];
    // Half of a line, since the whole may be one cell too long and yet be a header with its corner.
    if let Some(line) = lines(start).find(|line| line.len() > MATRIX_SIDE) {
        shape(boundary(text, offset(text, line) + line.len() / 2))?;
    }
    for mark in ROW_ENDS.into_iter().filter(|&mark| start.contains(mark)) {
        let pieces = text.split_inclusive(mark).take(4 * MATRIX_SIDE);
        let mut pieces =
            pieces.filter(|piece| near(piece.trim_ascii_start()).contains(char::is_alphanumeric));
        let end = |piece: &str| offset(text, piece) + piece.len();
        // Long pieces are no titles, so fewer of them will do.
        let is_enough =
            |&(i, piece): &(_, &str)| i == FIRST_PIECES || end(piece) > (3 * piece.len() + SOON_READ / 4);
        let Some((_, before)) = pieces.by_ref().enumerate().find(is_enough) else { continue };
        // If one more piece gives one more row, so does each further piece of its kind.
        if let Some(model) = pieces.next()
            && let Some((fewer, _)) = shape(end(before))?
            && let Some((rows, columns)) = shape(end(model))?
            && rows == fewer + 1
        {
            return check_shape(setting.ring, rows + count_like(model, &mut pieces), columns);
        }
    }
    Ok(())
}

/// The code at the end of a text, from the bracket that may close a list.
fn after_list(text: &str) -> &str {
    let end = near_end(text);
    &end[end.find(']').unwrap_or(end.len())..]
}

/// Refuses a shape that is past the limits, without allocating its matrix.
pub fn check_shape(ring: &Ring, rows: usize, columns: usize) -> Result<()> {
    if rows.max(columns) > MATRIX_SIDE {
        return Err(too_large());
    }
    if (rows * columns) as u64 * ring.code_bits().div_ceil(64) as u64 * 8 > MEMORY {
        Matrix::zeros(ring, rows, columns)?;
    }
    Ok(())
}

fn boundary(text: &str, near: usize) -> usize {
    (0..=near).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

/// The rows and columns of a text that is cut off at `end`. The only fault that counts is a limit, as the cut
/// may cause any other.
fn shape_of_start(text: &str, end: usize, setting: Setting) -> Result<Option<(usize, usize)>> {
    if end > LONGEST_START {
        return Ok(None);
    }
    let shape = tidy(&text[..end]).and_then(|mut tidied| {
        let count = |marks: &[u8]| tidied.text.bytes().filter(|c| marks.contains(c)).count();
        let unclosed = count(b"([{").saturating_sub(count(b")]}"));
        let ending = if tidied.latex { family::ending(&tidied.text) } else { String::new() };
        tidied.text = format!("{}{}{ending}", tidied.text, "]".repeat(unclosed)).into();
        let mut report = Report::default();
        let (mut table, _) = family::find(&tidied, setting, &mut report)?;
        table.choose_digits(setting.ring, &mut report.choices)?;
        Ok((table.rows.len(), table.width()?))
    });
    match shape {
        Err(error) if error.kind() == ErrorKind::Limit => Err(error),
        shape => Ok(shape.ok()),
    }
}

/// How many pieces follow that begin as the model does, each after one that ends as it does.
fn count_like(model: &str, pieces: &mut dyn Iterator<Item = &str>) -> usize {
    let kind = |c: Option<char>| c.filter(|c| !c.is_alphanumeric() && *c != '-');
    let opening = |piece: &str| {
        let start = near(piece.trim_ascii_start());
        (kind(start.chars().next()), has_word(start.split([' ', '\t', ',', ';']).next().unwrap_or("")))
    };
    let ending = |piece: &str| kind(piece.trim_ascii_end().chars().next_back());
    let mut last = model;
    let is_like = |piece: &_| {
        let follows_row = ending(std::mem::replace(&mut last, *piece)) == ending(model);
        follows_row && opening(piece) == opening(model) && 2 * piece.len() >= model.len()
    };
    pieces.take_while(is_like).count()
}

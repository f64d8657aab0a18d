//! Refuses a large text that is past the limits, without the seconds that reading all of it would take.
//!
//! The reader is run on the start of the text. Whatever that does not settle is left to the full reading.

use super::lines::has_word;
use super::scan::{near, near_end, offset};
use super::source::{Report, Source};
use super::table::too_large;
use super::tidy::tidy;
use crate::error::{ErrorKind, Result};
use crate::field::Ring;
use crate::limits::{MATRIX_SIDE, MEMORY};
use crate::matrix::Matrix;

/// Bytes that the full reading soon gets through. No start that is tried is longer.
const SOON_READ: usize = 1 << 20;
/// What may end a row.
const ROW_ENDS: [char; 5] = ['\n', '\r', ']', '}', ';'];
/// Enough lines for a title, a header and some rows.
const FIRST_PIECES: usize = 16;

pub fn refuse_oversized(text: &str, ring: &Ring, hex: bool) -> Result<()> {
    // A flat list is one long row until its size is known.
    if text.len() < 2 * SOON_READ || near_end(text).contains("reshape") {
        return Ok(());
    }
    let shape = |end| shape_of_start(text, end, ring, hex);
    let start = &text[..boundary(text, SOON_READ)];
    // Half of a line, since the whole may be one cell too long and yet be a header with its corner.
    if let Some(line) = start.split(['\n', '\r']).find(|line| line.len() > MATRIX_SIDE) {
        shape(boundary(text, offset(text, line) + line.len() / 2))?;
    }
    for mark in ROW_ENDS.into_iter().filter(|&mark| start.contains(mark)) {
        let pieces = text.split_inclusive(mark).take(4 * MATRIX_SIDE);
        let mut pieces =
            pieces.filter(|piece| near(piece.trim_ascii_start()).contains(char::is_alphanumeric));
        let (Some(before), Some(model)) = (pieces.nth(FIRST_PIECES), pieces.next()) else { continue };
        let end = |piece: &str| offset(text, piece) + piece.len();
        // If one more piece gives one more row, so does each further piece of its kind.
        if let Some((fewer, ..)) = shape(end(before))?
            && let Some((rows, columns, ring)) = shape(end(model))?
            && rows == fewer + 1
        {
            return check_shape(&ring, rows + count_like(model, &mut pieces), columns);
        }
    }
    Ok(())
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

/// The rows, columns and ring of a text that is cut off at `end`. The only fault that counts is a limit, as
/// the cut may cause any other.
fn shape_of_start(text: &str, end: usize, ring: &Ring, hex: bool) -> Result<Option<(usize, usize, Ring)>> {
    let Some(mut tidied) = Some(end).filter(|&end| end <= SOON_READ).and_then(|end| tidy(&text[..end]).ok())
    else {
        return Ok(None);
    };
    let count = |marks: &[u8]| tidied.text.bytes().filter(|c| marks.contains(c)).count();
    let unclosed = count(b"([{").saturating_sub(count(b")]}"));
    *tidied.text.to_mut() += &"]".repeat(unclosed);
    match Source::find(&tidied, ring, hex, &mut Report::default()) {
        Ok(source) => Ok(Some((source.shape().0, source.shape().1, source.ring))),
        Err(error) if error.kind() == ErrorKind::Limit => Err(error),
        Err(_) => Ok(None),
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

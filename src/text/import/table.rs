//! A matrix that has been found in a text, but not yet read.

use super::cells::{Cells, Separator, unquoted};
use crate::error::{Error, ErrorKind, Result, fail};
use crate::field::Ring;
use crate::limits::MATRIX_SIDE;
use crate::matrix::Matrix;

/// Rows are cut into cells each time they are needed, so that memory does not grow with the entries.
pub struct Table<'a> {
    pub rows: Vec<&'a str>,
    pub separator: Separator,
    /// How many cells at the start of each row are empty or labels.
    pub margin: usize,
    pub bracketed: bool,
    /// The text before the matrix and after it.
    pub head: &'a str,
    pub tail: &'a str,
    /// In markup, the choices made in finding it.
    pub notes: Vec<String>,
}

/// Room for a matrix of the largest size, with its titles or labels.
pub const MOST_PIECES: usize = 2 * MATRIX_SIDE;

impl<'a> Table<'a> {
    pub fn cells(&self, row: &'a str) -> std::iter::Skip<Cells<'a>> {
        self.separator.cells(row).skip(self.margin)
    }

    /// The number of columns. Empty cells at the end of a row count only where other rows fill them.
    pub fn width(&self) -> Result<usize> {
        let mut lengths = Vec::new();
        for row in &self.rows {
            let length = self.separator.extent(row, MOST_PIECES).1.saturating_sub(self.margin);
            if length.max(self.rows.len()) > MATRIX_SIDE {
                return Err(too_large());
            }
            refuse_too_wide(row, self.separator)?;
            lengths.push(length);
        }
        let widest = lengths.iter().copied().max().unwrap_or(0);
        let filled = |(row, length)| {
            vec![(); if length < widest { self.cells(row).take(widest).count() } else { length }]
        };
        Matrix::common_length(&self.rows.iter().copied().zip(lengths).map(filled).collect::<Vec<_>>())
    }

    /// Over GF(2), a single column of words such as `011` is rows of digits. Gives the width after that.
    pub fn split_digits(&mut self, width: usize, ring: &Ring) -> Result<usize> {
        let bits = |row: &&'a str| {
            self.cells(row).next().map(unquoted).filter(|cell| cell.bytes().all(|c| b"01".contains(&c)))
        };
        if width == 1
            && ring.code_bits() == 1
            && let Some(rows) = self.rows.iter().map(bits).collect::<Option<Vec<_>>>()
        {
            (self.rows, self.separator, self.margin) = (rows, Separator::Nothing, 0);
            return self.width();
        }
        Ok(width)
    }
}

/// Adds a row or a line to a list, which the limit on rows keeps short.
pub fn push<'a>(pieces: &mut Vec<&'a str>, piece: &'a str) -> Result<()> {
    if pieces.len() == MOST_PIECES {
        return Err(too_large());
    }
    pieces.push(piece);
    Ok(())
}

/// Refuses a row that is far past the limit, without going through all of it.
pub fn refuse_too_wide(row: &str, separator: Separator) -> Result<()> {
    if row.len() >= MOST_PIECES && separator.cells(row).nth(MOST_PIECES).is_some() {
        return Err(too_large());
    }
    Ok(())
}

pub fn too_large() -> Error {
    ErrorKind::Limit
        .because(format!("A matrix can have at most {MATRIX_SIDE} rows or columns, and this one has more."))
}

pub fn refuse_abbreviated(text: &str) -> Result<()> {
    if ["..", "…", "⋮", "⋯", "⋱", "dots", "<<", "< ", "+++"].iter().any(|mark| text.contains(mark)) {
        fail!(Syntax, "The output was abbreviated, so entries are missing. Print the matrix in full.");
    }
    Ok(())
}

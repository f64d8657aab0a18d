//! A matrix that has been found in a text, but not yet read.

mod doubts;
mod labels;
mod names;
mod separator;

pub use names::is_series;
pub use separator::{AMPERSAND, COMMA, SEMICOLON, Separator, TAB, is_blank, unquoted};

use super::report::Report;
use super::scan::near;
use crate::error::{Error, ErrorKind, Result, fail};
use crate::limits::MATRIX_SIDE;
use crate::markup::say;
use crate::matrix::Matrix;

/// Room for a matrix of the largest size, with its titles or labels.
pub const MOST_PIECES: usize = 2 * MATRIX_SIDE;

#[derive(Clone, Copy, PartialEq)]
pub enum Arrangement {
    Lines,
    Brackets,
    /// JSON's objects, one to a row, so that each cell has a key before it.
    Records,
    Latex,
    /// LaTeX's `tabular`, which may have a header.
    Tabular,
}

/// Rows are cut into cells each time they are needed, so that memory does not grow with the entries.
pub struct TextTable<'a> {
    /// The text that the rows are slices of.
    pub text: &'a str,
    pub rows: Vec<&'a str>,
    pub separator: Separator,
    pub layout: Arrangement,
    /// How many cells at the start of each row are empty or labels.
    pub margin: usize,
    /// What stands here as rows are the matrix's columns, as in R's lists.
    pub by_columns: bool,
    /// The user has said that strings such as `011` are decimal numbers.
    pub is_padded: bool,
}

impl<'a> TextTable<'a> {
    pub fn new(text: &'a str, rows: Vec<&'a str>, separator: Separator, layout: Arrangement) -> Self {
        Self { text, rows, separator, layout, margin: 0, by_columns: false, is_padded: false }
    }

    pub fn cells(&self, row: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        let (layout, is_padded) = (self.layout, self.is_padded);
        let value = move |cell: &'a str| match layout {
            Arrangement::Records => cell.split_once(':').map_or(cell, |(_, value)| value.trim_ascii()),
            _ if is_padded => &cell[cell.find(|c| c != '0').unwrap_or(cell.len().saturating_sub(1))..],
            _ => cell,
        };
        self.separator.cells(row).skip(self.margin).map(value)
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

    /// A column that is empty in every row may be a stray separator, or cells that were left blank.
    pub fn check_empty_column(&self, width: usize, report: &mut Report) -> Result<()> {
        if !self.rows.iter().all(|row| self.cells(row).nth(width).is_some())
            || self.layout == Arrangement::Brackets
        {
            return Ok(());
        }
        if matches!(self.separator, TAB | AMPERSAND) && self.rows.len() == width + 1 {
            let cause = say!(
                "The last column is empty, and with it the matrix would be square. Fill it, or leave it out."
            );
            return Err(ErrorKind::Empty.because(cause).at(0, width));
        }
        report.notes.push(say!("The last column is empty, and is left out."));
        Ok(())
    }

    /// Gives an error the place of the cell with these indices.
    pub fn blame(&self, error: Error, row: usize, cell: usize) -> Error {
        if self.by_columns { error.at(cell, row) } else { error.at(row, cell) }
    }

    /// Whether the rows stand between single bars, as Macaulay2 prints them.
    pub fn is_framed(&self) -> bool {
        self.separator == Separator::Spaces
            && self.rows.iter().all(|row| near(row.trim_ascii()).starts_with("| "))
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
    ErrorKind::Limit.because(say!(
        "A matrix can have at most {most} rows or columns, and this one has more.",
        most = MATRIX_SIDE
    ))
}

pub fn refuse_abbreviated(text: &str) -> Result<()> {
    if ["..", "…", "⋮", "⋯", "⋱", "dots", "<<", "< ", "+++"].iter().any(|mark| text.contains(mark)) {
        fail!(Syntax, "The output was abbreviated, so entries are missing. Print the matrix in full.");
    }
    Ok(())
}

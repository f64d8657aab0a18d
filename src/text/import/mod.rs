//! Reads a matrix from whatever people paste or save.
//!
//! A text passes through the same stages, whichever program wrote it:
//!
//! 1. `decode` makes text of bytes, `glance` turns away what is too large, and `tidy` gives the rest one
//!    spelling, with `latex` and `screen`.
//! 2. `brackets` finds the matrix and has `statement` check the code around it. With no brackets, `lines`
//!    finds it and `labels` drops its headers.
//! 3. `cells` cuts each row of that `table`, and `dialect` and `numbers` make each cell a plain expression.
//! 4. `named` works out the field from the `mentions` of one and their `lists`, and `source` reads the entries.

mod brackets;
mod cells;
mod decode;
mod dialect;
mod glance;
mod labels;
mod latex;
mod lines;
mod lists;
mod mentions;
mod named;
mod numbers;
mod scan;
mod screen;
mod source;
mod statement;
mod table;
mod tidy;

pub use decode::decode;
pub use glance::check_shape;
pub use source::{Report, Source};

use super::EntryReader;
use crate::error::Result;
use crate::field::Ring;
use crate::limits;
use crate::matrix::Matrix;

impl Ring {
    /// Reads a matrix from text such as `2 3; 1 2`: a spreadsheet's cells, LaTeX, or the input or output of a
    /// program such as Sage or MATLAB. Text that is ambiguous, damaged or over another field is refused.
    ///
    /// ```
    /// let field = galois_lab::Field::new("7")?;
    /// assert_eq!(field.matrix("array([[1, 2],\n [3, 4]])")?, field.matrix("A = [1 -5; 3 4];")?);
    /// assert!(field.matrix("[Mod(1, 5), Mod(2, 5)]").is_err());
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn matrix(&self, text: &str) -> Result<Matrix> {
        read(self, text, false, &mut Report::default())
    }

    /// As [`Self::matrix`], for a file in UTF-8, UTF-16 or a Windows code page.
    pub fn matrix_from_bytes(&self, bytes: &[u8]) -> Result<Matrix> {
        self.matrix(&decode(bytes)?.0)
    }
}

/// Makes a text ready for [`Source::find`].
pub fn prepare<'a>(text: &'a str, ring: &Ring, hex: bool) -> Result<tidy::Tidied<'a>> {
    limits::check_text(text.len())?;
    glance::refuse_oversized(text, ring, hex)?;
    tidy::tidy(text)
}

/// Reads a text in this ring and no other. `hex` says that the user chose hex input.
pub fn read(ring: &Ring, text: &str, hex: bool, report: &mut Report) -> Result<Matrix> {
    let tidied = prepare(text, ring, hex)?;
    Source::find_over(&tidied, ring, hex, report)?.matrix(report)
}

/// Reads entries that are already apart. `hex` says that the user chose hex input.
pub fn read_rows(ring: &Ring, rows: &[Vec<impl AsRef<str>>], hex: bool) -> Result<Matrix> {
    let mut matrix = Matrix::zeros(ring, rows.len(), Matrix::common_length(rows)?)?;
    let mut reader = EntryReader::new(ring, rows.iter().flatten().map(AsRef::as_ref), hex);
    for (i, row) in rows.iter().enumerate() {
        for (j, entry) in row.iter().enumerate() {
            matrix.set(i, j, &reader.read(entry.as_ref()).map_err(|error| error.at(i, j))?);
        }
    }
    Ok(matrix)
}

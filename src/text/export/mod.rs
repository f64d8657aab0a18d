//! Writes a matrix for another program, in a form that the reader takes back.

mod entries;
mod forms;

use serde::{Deserialize, Serialize};

use super::Notation;
use crate::error::{Result, fail};
use crate::matrix::Matrix;
use crate::{limits, progress};
use entries::EntryWriter;
pub use forms::Framework;

/// Bytes of an export. Browsers hold no string much longer.
const LONGEST: usize = 2 * limits::TEXT;

/// A way to write a whole matrix. Each one that is a program builds the field with the matrix's own modulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Form {
    /// Aligned columns.
    Text,
    /// For spreadsheets. Where codes can pass 11 digits they are in hex, which a spreadsheet keeps as text.
    Csv,
    /// An object with the `order`, the `modulus` and the `rows` of codes, all as strings.
    Json,
    /// A display that needs no package.
    Latex,
    /// SageMath.
    Sage,
    /// Python's galois package, which has fields only.
    Galois,
    /// GAP.
    Gap,
    /// Magma.
    Magma,
    /// MATLAB, whose `gf` has GF(2) to GF(2^16). Residues are written as plain numbers.
    Matlab,
    /// PARI/GP.
    Pari,
    /// Mathematica, from version 13.3.
    Mathematica,
}

impl Matrix {
    /// The matrix in a form that [`Ring::matrix`](crate::Ring::matrix) reads back.
    ///
    /// Text, CSV and LaTeX use the notation, if it is one that can be read. The others have their own.
    ///
    /// ```
    /// use galois_lab::{Field, Form, Notation};
    ///
    /// let matrix = Field::new("2^4")?.matrix("x 1; 0 x^3")?;
    /// assert_eq!(matrix.export(Form::Csv, Notation::Integer)?, "2,1\r\n0,8\r\n");
    /// assert_eq!(matrix.export(Form::Matlab, Notation::Integer)?, "M = gf([\n  2 1;\n  0 8\n], 4, 19);\n");
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn export(&self, form: Form, notation: Notation) -> Result<String> {
        let layout = Framework::of(form, self.ring(), (self.rows(), self.columns()), notation)?;
        let writer = EntryWriter::new(self, layout.spelling)?;
        let mut widths = vec![0; self.columns()];
        for i in (0..self.rows()).filter(|_| form == Form::Text) {
            writer.row(i, &mut |j, entry| widths[j] = widths[j].max(entry.chars().count()));
            check_length((i + 1) * widths.iter().sum::<usize>())?;
        }
        let [open, between_entries, close, between_rows] = layout.marks;
        let mut text = layout.head;
        for i in 0..self.rows() {
            progress::report("Writing the matrix", i, Some(self.rows()));
            text += if i == 0 { "" } else { between_rows };
            writer.row(i, &mut |j, entry| {
                text += if j == 0 { open } else { between_entries };
                if widths[j] > 0 {
                    (entry.chars().count()..widths[j]).for_each(|_| text.push(' '));
                }
                text += entry;
            });
            text += close;
            check_length(text.len())?;
        }
        Ok(text + &layout.tail)
    }
}

fn check_length(bytes: usize) -> Result<()> {
    if bytes > LONGEST {
        fail!(
            Limit,
            "This form would take more than {most} MiB. Choose CSV in the integer notation.",
            most = LONGEST >> 20
        );
    }
    Ok(())
}

//! Reads a matrix from whatever people paste or save.
//!
//! Only two things are guessed: the text's family, and which lines are titles. Everything else is consumed by a
//! rule, or the text is refused. The stages are the same whichever program wrote it:
//!
//! 1. `decode` makes text of bytes, `glance` turns away what is too large, and `tidy` undoes what terminals and
//!    typesetters do.
//! 2. The grammar of the text's `family` cuts it into a `table` and the text `around` it. That text has a grammar
//!    too, with rules only for what leaves the matrix as it is. The grammars share one `token` type.
//! 3. `field` weighs what the text says about its field.
//! 4. `cell` makes each cell a plain expression, and `source` reads them.
//!
//! `files` that state their own structure, and `equations`, are told apart before all that.

mod around;
mod cell;
mod decode;
mod equations;
mod family;
mod field;
mod files;
mod glance;
mod report;
mod scan;
mod source;
mod table;
mod tidy;
mod token;
mod words;

pub use decode::decode;
pub use glance::check_shape;
pub use report::Report;

use self::around::Around;
use self::equations::EquationLines;
use self::field::Mentions;
use self::files::Opened;
use self::source::Source;
use super::{EntryReader, Notation};
use crate::error::{Result, fail};
use crate::field::Ring;
use crate::limits::{self, STEPPED_SIDE};
use crate::markup::{Verbatim, say};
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
        read(text, Setting::only(self, false), &mut Report::default())
    }

    /// As [`Self::matrix`], for a file: `.xlsx`, `.npy`, or text in UTF-8, UTF-16 or a Windows code page.
    pub fn matrix_from_bytes(&self, bytes: &[u8]) -> Result<Matrix> {
        read_bytes(bytes, Setting::only(self, false), &mut Report::default())
    }
}

/// How a text is to be read.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    /// The ring that the user chose.
    pub ring: &'a Ring,
    /// The user chose hex input.
    pub hex: bool,
    /// A text that names another ring is read in that one. Otherwise it is refused.
    pub may_switch: bool,
}

impl<'a> Setting<'a> {
    /// In this ring and no other.
    pub fn only(ring: &'a Ring, hex: bool) -> Self {
        Self { ring, hex, may_switch: false }
    }
}

pub fn read_bytes(bytes: &[u8], setting: Setting, report: &mut Report) -> Result<Matrix> {
    match files::open(bytes, setting, report)? {
        Some(Opened::Matrix(matrix)) => return Ok(matrix),
        Some(Opened::Sheet(cells)) => return read_table(&cells, setting, report),
        None => {}
    }
    let (text, encoding) = decode(bytes)?;
    report.notes.extend(encoding.map(|name| say!("The file is read as {name}.", name = Verbatim(name))));
    read(&text, setting, report)
}

pub fn read(text: &str, setting: Setting, report: &mut Report) -> Result<Matrix> {
    read_other(text, setting, report)?.map_or_else(|| read_table(text, setting, report), Ok)
}

/// Reads a text that is no table, if it is such a one: a list of entries, or equations.
fn read_other(text: &str, setting: Setting, report: &mut Report) -> Result<Option<Matrix>> {
    limits::check_text(text.len())?;
    match files::read_listed(text, setting, report)? {
        None => EquationLines::find(text).map(|system| system.matrix(setting, report)).transpose(),
        listed => Ok(listed),
    }
}

fn read_table(text: &str, setting: Setting, report: &mut Report) -> Result<Matrix> {
    Source::find(&prepare(text, setting)?, setting, report)?.matrix(report)
}

/// Cuts a text into the plain expressions of its entries, which a grid then reads one by one.
pub fn split(text: &str, setting: Setting, report: &mut Report) -> Result<Vec<Vec<String>>> {
    if let Some(matrix) = read_other(text, setting, report)? {
        check_fits_grid((matrix.rows(), matrix.columns()))?;
        let hex = setting.hex && setting.ring.is_binary();
        return matrix.to_strings(if hex { Notation::Hex } else { Notation::Polynomial });
    }
    let tidied = prepare(text, setting)?;
    let mut source = Source::find(&tidied, setting, report)?;
    check_fits_grid(source.shape())?;
    source.cells()
}

fn check_fits_grid((rows, columns): (usize, usize)) -> Result<()> {
    if rows.max(columns) > STEPPED_SIDE {
        fail!(
            Limit,
            "The {rows} × {columns} block does not fit: a grid holds {most} × {most}.",
            rows,
            columns,
            most = STEPPED_SIDE
        );
    }
    Ok(())
}

fn prepare<'a>(text: &'a str, setting: Setting) -> Result<tidy::Tidied<'a>> {
    limits::check_text(text.len())?;
    glance::refuse_oversized(text, setting)?;
    tidy::tidy(text)
}

/// Checks the titles of something that is read elsewhere, and gives the ring to read it in.
pub fn ring_around(titles: &str, setting: Setting, report: &mut Report) -> Result<Ring> {
    let titles = format!("{titles}\n");
    let tidied = tidy::tidy(&titles)?;
    let around = Around::new(&tidied, &tidied.text[tidied.text.len()..])?;
    around.report(report);
    around.check()?;
    Mentions::around(&around).ring(setting, report)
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

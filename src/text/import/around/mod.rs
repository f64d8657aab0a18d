//! The text around the matrix. All of it must be known to leave the matrix as it is.

mod idioms;
mod later;
mod program;
mod prose;
mod size;
mod statement;

pub use size::{Shape, StatedSide, stated_size};

use super::report::Report;
use super::scan::{leading, lines, offset, starts, trailing};
use super::tidy::{Aside, Tidied};
use super::token::MATRIX;
use crate::error::{Error, ErrorKind, Result, fail};
use crate::markup::{excerpt, say};

/// Bytes of titles, comments and code around a matrix.
const MOST_AROUND: usize = 1 << 20;
/// Parts of the lines by which programs say that they printed only some rows.
const TRUNCATED: [&str; 4] = ["utput truncated", " more rows", "max.print", "rows omitted"];

pub struct Around<'a> {
    pub head: &'a str,
    matrix: &'a str,
    tail: &'a str,
    /// The head and the tail, with [`MATRIX`] between them.
    pub text: String,
    pub aside: &'a Aside,
}

/// The part of the text that no rule understands.
type Blamed<'a> = &'a str;

impl<'a> Around<'a> {
    /// `matrix` is the part of the text that holds the rows.
    pub fn new(tidied: &'a Tidied, matrix: &'a str) -> Result<Self> {
        let Tidied { text, aside, .. } = tidied;
        let (head, rest) = text.split_at(offset(text, matrix));
        let tail = &rest[matrix.len()..];
        if aside.remarks.len() + aside.answers.len() + head.len() + tail.len() > MOST_AROUND {
            fail!(Limit, "The text around a matrix can have at most {most} MiB.", most = MOST_AROUND >> 20);
        }
        let around = Self { head, matrix, tail, text: [head, MATRIX, tail].concat(), aside };
        if TRUNCATED.iter().any(|part| around.mentions(part)) {
            fail!(Syntax, "The output was truncated, so rows are missing. Print the matrix in full.");
        }
        if around.mentions("nnz") || around.mentions("MatrixMarket") {
            fail!(Syntax, "This lists the entries of a sparse matrix, and not its rows. Print it in full.");
        }
        Ok(around)
    }

    /// Whether a program could run the text.
    pub fn is_code(&self) -> bool {
        self.aside.prompt.is_some() || starts(self.matrix, "[{(")
    }

    pub fn mentions(&self, part: &str) -> bool {
        self.text.contains(part) || self.aside.remarks.contains(part)
    }

    /// Refuses what is not known to be harmless, and gives what the code says of the matrix's size.
    pub fn check(&self) -> Result<Shape> {
        program::check(&self.text, 0).map_err(|blamed| self.refusal(blamed))
    }

    fn refusal(&self, blamed: Blamed) -> Error {
        let is_before = offset(&self.text, blamed) < self.text.find(MATRIX).unwrap_or(0);
        let blamed = lines(blamed).next().unwrap_or("").replace(MATRIX, "…");
        let start = leading(&blamed, |c| c != '…').0;
        let lines_in = |text: &str| text.matches('\n').count();
        let line = 1 + match is_before {
            true => lines_in(&self.head[..self.head.rfind(start).unwrap_or(self.head.len())]),
            false => {
                lines_in(self.head)
                    + lines_in(self.matrix)
                    + lines_in(&self.tail[..self.tail.find(start).unwrap_or(0)])
            }
        };
        let shown = excerpt(blamed.split_ascii_whitespace().collect::<Vec<_>>().join(" "));
        let error = if is_before {
            ErrorKind::Ambiguous.because(say!(
                "“{shown}” before the matrix may change it. Paste the matrix alone, or the printed result.",
                shown
            ))
        } else if starts(&shown.0, ")]}") {
            ErrorKind::Syntax.because(say!(
                "“{shown}” follows the matrix, so its start may be cut off. Copy all of it.",
                shown
            ))
        } else {
            ErrorKind::Ambiguous.because(say!(
                "“{shown}” after the matrix may change it. Paste the matrix alone, or the printed result.",
                shown
            ))
        };
        error.about(say!("Line {line}", line))
    }

    /// The nearest lines above and below the matrix that are not blank. Those that it shares do not count.
    pub fn neighbours(&self) -> [&'a str; 2] {
        let in_line = |c| c != '\n' && c != '\r';
        let above = trailing(self.head, in_line).0.trim_ascii();
        let below = leading(self.tail, in_line).1.trim_ascii();
        [trailing(above, in_line).1.trim_ascii(), leading(below, in_line).0.trim_ascii()]
    }

    pub fn report(&self, report: &mut Report) {
        report.leave_out(&self.aside.remarks);
        let in_line = starts(self.matrix, "[{(\\");
        report.leave_out(&[self.head, if in_line { "…" } else { "\n" }, self.tail].concat());
        report.leave_out(&self.aside.answers);
    }
}

//! What the texts that list entries share: numbered lines, and a matrix that is filled in any order.

use crate::error::{Error, ErrorKind, Result, fail};
use crate::field::{Element, Ring};
use crate::markup::{Markup, Verbatim, excerpt, say};
use crate::matrix::Matrix;
use crate::progress;
use crate::text::EntryReader;
use crate::text::import::{Report, check_shape};

/// The lines that are not blank, trimmed.
#[derive(Clone)]
pub struct Lines<'a> {
    rest: std::str::SplitTerminator<'a, char>,
    /// Of the line that was last taken, from 1.
    number: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        // Old Mac programs end a line with CR alone.
        let end = if text.trim_ascii_end().contains('\n') { '\n' } else { '\r' };
        Self { rest: text.split_terminator(end), number: 0 }
    }

    pub fn last_line(mut self) -> Option<&'a str> {
        self.rest.rfind(|line| !line.trim_ascii().is_empty())
    }

    /// Blames the line that was last taken.
    pub fn fault(&self, kind: ErrorKind, cause: Markup) -> Error {
        kind.because(cause).about(say!("Line {line}", line = self.number))
    }

    /// The words of a line that must have just so many. `rule` is a sentence that says what they are.
    pub fn words<const N: usize>(&self, line: &'a str, rule: &str) -> Result<[&'a str; N]> {
        let cause = || say!("“{line}” does not fit here.", line = excerpt(line)).then(Markup::verbatim(rule));
        words(line).ok_or_else(|| self.fault(ErrorKind::Syntax, cause()))
    }

    pub fn read_count(&self, word: &str) -> Result<usize> {
        let cause = || say!("“{word}” is no count.", word = excerpt(word));
        count(word).ok_or_else(|| self.fault(ErrorKind::Syntax, cause()))
    }

    /// A place among `size` rows or columns, which a file counts from 1 and a matrix from 0.
    pub fn index(&self, word: &str, size: usize, noun: &str) -> Result<usize> {
        self.read_count(word)?.checked_sub(1).filter(|&index| index < size).ok_or_else(|| {
            let cause = say!(
                "There is no {noun} {word}. They count from 1 to {size}.",
                noun = Verbatim(noun),
                word = excerpt(word),
                size
            );
            self.fault(ErrorKind::SizeMismatch, cause)
        })
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.rest.by_ref().inspect(|_| self.number += 1).map(str::trim_ascii).find(|line| !line.is_empty())
    }
}

pub fn words<const N: usize>(line: &str) -> Option<[&str; N]> {
    let mut words = line.split_ascii_whitespace();
    let first = [(); N].map(|()| words.next().unwrap_or(""));
    (!first.contains(&"") && words.next().is_none()).then_some(first)
}

/// One that overflows is as large as can be, and so past every limit.
pub fn count(word: &str) -> Option<usize> {
    word.bytes().all(|c| c.is_ascii_digit()).then(|| word.parse().unwrap_or(usize::MAX))
}

/// A matrix of zeros, in which each place may be given an entry once.
pub struct Listing<'a> {
    pub matrix: Matrix,
    reader: EntryReader<'a>,
    /// A bit for each place.
    filled: Vec<u8>,
    entries: usize,
}

impl<'a> Listing<'a> {
    pub fn new(ring: &'a Ring, rows: usize, columns: usize) -> Result<Self> {
        check_shape(ring, rows, columns)?;
        Ok(Self {
            matrix: Matrix::zeros(ring, rows, columns)?,
            reader: EntryReader::new(ring, [""; 0], false).without_hex_choice(),
            filled: vec![0; (rows * columns).div_ceil(8)],
            entries: 0,
        })
    }

    /// The row and the column that two words name.
    pub fn place(&self, lines: &Lines, row: &str, column: &str) -> Result<(usize, usize)> {
        Ok((
            lines.index(row, self.matrix.rows(), "row")?,
            lines.index(column, self.matrix.columns(), "column")?,
        ))
    }

    /// Reads a decimal integer, or a quotient of two.
    pub fn value(&mut self, word: &str) -> Result<Element> {
        if let Ok(n) = word.parse::<i64>()
            && let Some(code) = self.reader.read_small_integer(n < 0, n.unsigned_abs())
        {
            return Ok(Element(code.into()));
        }
        let unsigned = word.strip_prefix(['-', '+']).unwrap_or(word);
        if !unsigned.splitn(2, '/').all(|digits| count(digits).is_some()) {
            fail!(Syntax, "“{word}” is not a whole number.", word = excerpt(word));
        }
        self.reader.read(word)
    }

    /// Programs differ on an entry that is listed twice: some add, and some keep the last.
    pub fn put(&mut self, (row, column): (usize, usize), value: &Element) -> Result<()> {
        let place = row * self.matrix.columns() + column;
        let (byte, bit) = (&mut self.filled[place / 8], 1 << (place % 8));
        if *byte & bit != 0 {
            let cause = say!("This entry is listed twice. Keep one, or write their sum.");
            return Err(ErrorKind::Ambiguous.because(cause).at(row, column));
        }
        *byte |= bit;
        self.matrix.set(row, column, value);
        self.entries += 1;
        if self.entries.is_multiple_of(1 << 16) {
            progress::report("Reading the matrix", self.entries, None);
        }
        Ok(())
    }

    pub fn finish(self, report: &mut Report) -> Matrix {
        report.notes.extend(self.reader.remarks());
        self.matrix
    }
}

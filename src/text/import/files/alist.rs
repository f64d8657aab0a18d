//! MacKay's alist format, for the parity-check matrices of LDPC codes.
//!
//! Four lines give the numbers of columns and rows, their largest weights, the weight of each column, and of each
//! row. Then come the places of the ones in each column, and again in each row. Zeros only pad those lists.

use super::listing::{Lines, Listing, count, words};
use crate::error::{ErrorKind, Result, fail};
use crate::field::{Element, Ring};
use crate::markup::say;
use crate::matrix::Matrix;
use crate::text::choice::Doubt;
use crate::text::import::{Report, Setting, ring_around};

/// No line of weights within the limits is longer, and a longer one is not worth going through.
const LONGEST_LINE: usize = 1 << 20;

struct Weights {
    columns: Vec<usize>,
    rows: Vec<usize>,
    /// The first line has a third number, the order of a field.
    has_order: bool,
}

/// The format has no mark, so `None` says that the first lines do not have its shape.
pub fn read(mut lines: Lines, titles: &str, setting: Setting, report: &mut Report) -> Result<Option<Matrix>> {
    let whole = lines.clone();
    let Some(weights) = Weights::of(&mut lines) else { return Ok(None) };
    if weights.has_order {
        fail!(
            Ambiguous,
            "This alist file has entries other than 0 and 1, which programs number in different ways. \
             Save it in Matrix Market's format."
        );
    }
    let (rows, columns) = (weights.rows.len(), weights.columns.len());
    // For a 2 × 2 matrix, the lines may as well be plain rows of two entries.
    if (rows, columns) == (2, 2) && whole.take(9).all(|line| words::<2>(line).is_some()) {
        if weights.matrix(lines.clone(), setting.ring).is_err() {
            return Ok(None);
        }
        let readings = [say!("Rows of two entries"), say!("An alist file")];
        if setting.ring.code_bits() > 1 && report.choices.offer(Doubt::Alist, readings) == 0 {
            return Ok(None);
        }
    }
    let matrix = weights.matrix(lines, &ring_around(titles, setting, report)?)?;
    report.notes.push(say!(
        "Read as {rows} × {columns} in the alist format, which gives the columns first.",
        rows,
        columns
    ));
    Ok(Some(matrix))
}

impl Weights {
    fn of(lines: &mut Lines) -> Option<Self> {
        let mut numbers = || -> Option<Vec<usize>> {
            lines
                .next()
                .filter(|line| line.len() < LONGEST_LINE)?
                .split_ascii_whitespace()
                .map(count)
                .collect()
        };
        let size = numbers().filter(|size| matches!(size.len(), 2 | 3))?;
        numbers().filter(|largest| largest.len() == 2)?;
        let columns = numbers().filter(|weights| weights.len() == size[0])?;
        let rows = numbers().filter(|weights| weights.len() == size[1])?;
        // Else it is more likely a matrix with a short row.
        let total =
            |weights: &[usize]| weights.iter().try_fold(0usize, |sum, &weight| sum.checked_add(weight));
        (total(&columns)? == total(&rows)?).then_some(Self { columns, rows, has_order: size.len() == 3 })
    }

    fn matrix(&self, mut lines: Lines, ring: &Ring) -> Result<Matrix> {
        let (rows, columns) = (self.rows.len(), self.columns.len());
        let mut by_columns = Listing::new(ring, rows, columns)?;
        let mut by_rows = Listing::new(ring, rows, columns)?;
        for (column, &weight) in self.columns.iter().enumerate() {
            for row in places(&mut lines, weight, rows, "row")? {
                by_columns.put((row, column), &Element::ONE)?;
            }
        }
        for (row, &weight) in self.rows.iter().enumerate() {
            for column in places(&mut lines, weight, columns, "column")? {
                if by_columns.matrix.get(row, column).is_zero() {
                    let cause =
                        say!("The list of this row has a 1 here, but the list of this column has none.");
                    return Err(ErrorKind::Syntax.because(cause).at(row, column));
                }
                by_rows.put((row, column), &Element::ONE)?;
            }
        }
        if lines.any(|line| !is_padding(line)) {
            return Err(lines.fault(ErrorKind::Syntax, say!("This follows the last list of an alist file.")));
        }
        Ok(by_rows.matrix)
    }
}

/// The next list, which names `weight` out of `size` rows or columns.
fn places(lines: &mut Lines, weight: usize, size: usize, noun: &str) -> Result<Vec<usize>> {
    if weight == 0 {
        return Ok(Vec::new());
    }
    let Some(line) = lines.find(|line| !is_padding(line)) else {
        fail!(SizeMismatch, "The alist file ends before its last list. Copy all of it.");
    };
    let listed = line.split_ascii_whitespace().filter(|word| !is_padding(word)).take(size + 1);
    let places = listed.map(|word| lines.index(word, size, noun)).collect::<Result<Vec<_>>>()?;
    if places.len() != weight {
        let cause = say!(
            "This list has the length {length}, but its stated weight is {weight}.",
            length = places.len(),
            weight
        );
        return Err(lines.fault(ErrorKind::SizeMismatch, cause));
    }
    Ok(places)
}

fn is_padding(text: &str) -> bool {
    text.bytes().all(|c| c == b'0' || c.is_ascii_whitespace())
}

//! The matrix type: its shape, its entries and the limits on both.

use super::packed::Packed;
use crate::error::{ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::limits;
use crate::markup::{Markup, say};

/// A dense matrix with at least one row and one column.
///
/// ```
/// let field = galois_lab::Field::new("7")?;
/// let matrix = field.matrix("1 2; 4 1")?;
/// assert_eq!(matrix.rank()?, 1);
/// assert_eq!(matrix.inverse().unwrap_err().kind(), galois_lab::ErrorKind::Singular);
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    pub(super) ring: Ring,
    pub(super) entries: Packed,
}

impl Matrix {
    /// The matrix with these rows.
    pub fn from_rows(ring: &Ring, rows: &[Vec<Element>]) -> Result<Self> {
        let mut matrix = Self::zeros(ring, rows.len(), Self::common_length(rows)?)?;
        for (i, row) in rows.iter().enumerate() {
            for (j, entry) in row.iter().enumerate() {
                matrix.set(i, j, &ring.element(entry.0.clone()).map_err(|error| error.at(i, j))?);
            }
        }
        Ok(matrix)
    }

    /// The n × n identity matrix.
    pub fn identity(ring: &Ring, n: usize) -> Result<Self> {
        let mut matrix = Self::zeros(ring, n, n)?;
        (0..n).for_each(|i| matrix.set(i, i, &Element::ONE));
        Ok(matrix)
    }

    pub(crate) fn from_fn(
        ring: &Ring,
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> Element,
    ) -> Result<Self> {
        let mut matrix = Self::zeros(ring, rows, columns)?;
        for i in 0..rows {
            (0..columns).for_each(|j| matrix.set(i, j, &entry(i, j)));
        }
        Ok(matrix)
    }

    /// Every matrix starts here, so this is where its size is checked.
    pub(crate) fn zeros(ring: &Ring, rows: usize, columns: usize) -> Result<Self> {
        Self::check_size(ring, rows, columns, 1)?;
        Ok(Self {
            ring: ring.clone(),
            entries: Packed::zeros(Packed::width_below(&ring.size()), rows, columns),
        })
    }

    /// Refuses a shape that is past the limits, or of which this many copies would be.
    pub(crate) fn check_size(ring: &Ring, rows: usize, columns: usize, copies: usize) -> Result<()> {
        if rows == 0 || columns == 0 {
            fail!(Empty, "A matrix needs at least one row and one column.");
        }
        if rows.max(columns) > limits::MATRIX_SIDE {
            fail!(
                Limit,
                "A matrix can have at most {most} rows or columns, not {rows} × {columns}.",
                most = limits::MATRIX_SIDE,
                rows,
                columns
            );
        }
        check_memory(ring, copies * rows * columns)
    }

    /// The length of every row, or an error that names a row whose length is not the usual one.
    pub(crate) fn common_length<T>(rows: &[Vec<T>]) -> Result<usize> {
        let count = |length: usize| rows.iter().filter(|row| row.len() == length).count();
        let first = rows.first().map_or(0, Vec::len);
        let Some(odd) = rows.iter().position(|row| row.len() != first) else { return Ok(first) };
        let (odd, other) = if count(rows[odd].len()) > count(first) { (0, odd) } else { (odd, 0) };
        let (has, should) = (rows[odd].len(), rows[other].len());
        let (odd, other) = (odd + 1, other + 1);
        match has {
            1 => fail!(Ragged, "Row {odd} has 1 entry, but row {other} has {should}.", odd, other, should),
            _ => fail!(
                Ragged,
                "Row {odd} has {has} entries, but row {other} has {should}.",
                odd,
                has,
                other,
                should
            ),
        }
    }

    /// What the entries live in.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.entries.rows()
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.entries.columns()
    }

    /// All the entries, row by row.
    pub fn to_rows(&self) -> Vec<Vec<Element>> {
        self.map(|entry| entry)
    }

    pub(crate) fn map<T>(&self, mut convert: impl FnMut(Element) -> T) -> Vec<Vec<T>> {
        (0..self.rows()).map(|i| (0..self.columns()).map(|j| convert(self.get(i, j))).collect()).collect()
    }

    pub(crate) fn get(&self, row: usize, column: usize) -> Element {
        Element(self.entries.get(row, column))
    }

    pub(crate) fn set(&mut self, row: usize, column: usize, entry: &Element) {
        self.entries.set(row, column, &entry.0);
    }

    /// The codes of one row, with no big integer for each. `None` if the ring has more than 2^64 elements.
    pub(crate) fn row_codes(&self, row: usize) -> Option<impl Iterator<Item = u64>> {
        let mut reader = self.entries.reader(row);
        (self.entries.width() <= 64).then(|| (0..self.columns()).map(move |_| reader.read()))
    }

    /// Sets a whole row. The caller vouches that each code is below the size of the ring.
    pub(crate) fn set_row_codes(&mut self, row: usize, codes: impl IntoIterator<Item = u64>) {
        let codes = codes.into_iter().take(self.columns());
        if self.entries.width() <= 64 {
            let mut writer = self.entries.writer(row);
            codes.for_each(|code| writer.write(code));
        } else {
            codes.enumerate().for_each(|(column, code)| self.entries.set(row, column, &code.into()));
        }
    }

    /// The packed storage, for carrying a matrix across the boundary.
    pub(crate) fn words(&self) -> &[u64] {
        self.entries.words()
    }

    pub(crate) fn words_mut(&mut self) -> &mut [u64] {
        self.entries.words_mut()
    }

    /// The n of an n × n matrix. `rule` is a sentence that says what needs a square one.
    pub(crate) fn side(&self, rule: &str) -> Result<usize> {
        let (rows, columns) = (self.rows(), self.columns());
        if rows != columns {
            let shape = say!("This one is {rows} × {columns}. Add or remove a row or column.", rows, columns);
            return Err(ErrorKind::NotSquare.because(Markup::verbatim(rule).then(shape)));
        }
        Ok(rows)
    }

    /// Refuses to unpack this many entries of the integers modulo m, if they would not fit in memory.
    pub(super) fn check_unpacked(&self, entries: usize) -> Result<()> {
        // A value on the heap also costs its handle and the allocator's header.
        let each = if self.ring.size().bits() < 64 { 8 } else { self.entries.width() / 8 + 32 };
        check_bytes(entries as u64 * each as u64)
    }

    /// A copy to eliminate in, if it fits in memory beside the original.
    pub(super) fn working_copy(&self) -> Result<Self> {
        Self::check_size(&self.ring, self.rows(), self.columns(), 2)?;
        Ok(self.clone())
    }
}

/// Refuses to hold this many packed entries at once, if they would pass the limit.
pub(super) fn check_memory(ring: &Ring, entries: usize) -> Result<()> {
    check_bytes(entries as u64 * Packed::width_below(&ring.size()) as u64 / 8)
}

fn check_bytes(bytes: u64) -> Result<()> {
    if bytes > limits::MEMORY {
        let (needed, limit) = (bytes.div_ceil(1 << 20), limits::MEMORY >> 20);
        fail!(
            Limit,
            "This needs {needed} MiB of memory, and the limit is {limit} MiB. Use a smaller matrix or field.",
            needed,
            limit
        );
    }
    Ok(())
}

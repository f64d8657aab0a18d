//! A block of a matrix, read where it lies.

use std::ops::Range;

use super::packed::Packed;

pub struct Block<'a> {
    matrix: &'a Packed,
    rows: Range<usize>,
    columns: Range<usize>,
    span: Range<usize>,
}

impl Packed {
    pub fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Block<'_> {
        Block { matrix: self, rows, span: self.span(&columns), columns }
    }
}

impl Block<'_> {
    /// The words of a row, counted from the block's first.
    #[inline(always)]
    pub fn row(&self, row: usize) -> &[u64] {
        &self.matrix.row(self.rows.start + row)[self.span.start..self.span.end]
    }

    pub fn tile(&self) -> Packed {
        self.matrix.tile(self.rows.clone(), self.columns.clone())
    }
}

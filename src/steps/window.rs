//! The part of a large table that is in view. Only its cells are written out and sent to the page.

use serde::Deserialize;

use super::{Cell, Table};

/// Each range runs from its first index up to its end. The default window is empty.
#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TableWindow {
    pub rows: (usize, usize),
    pub columns: (usize, usize),
}

impl TableWindow {
    pub fn contains(&self, row: usize, column: usize) -> bool {
        (self.rows.0..self.rows.1).contains(&row) && (self.columns.0..self.columns.1).contains(&column)
    }

    /// Blanks the cells outside, and drops those that no cell inside follows. A filled row keeps at least one.
    pub fn crop(&self, table: &mut Table) {
        for (i, row) in table.rows.iter_mut().enumerate() {
            row.cells.truncate(if self.contains(i, self.columns.0) { self.columns.1 } else { 1 });
            for (j, cell) in row.cells.iter_mut().enumerate() {
                if !self.contains(i, j) {
                    *cell = Cell::default();
                }
            }
        }
    }
}

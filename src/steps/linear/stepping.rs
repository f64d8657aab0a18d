//! What the methods on matrices share: their size limit, and the labels of their tables.

use crate::error::{Result, fail};
use crate::limits;
use crate::matrix::Matrix;
use crate::steps::frame::Group;

impl Matrix {
    /// Refuses a matrix that is too large to step through.
    pub(crate) fn check_stepped(&self) -> Result<()> {
        let side = self.rows().max(self.columns());
        if side > limits::STEPPED_SIDE {
            fail!(Limit, "Steps are shown for at most {} rows or columns, not {side}.", limits::STEPPED_SIDE);
        }
        Ok(())
    }
}

pub fn row_label(row: usize) -> String {
    format!("row {}", row + 1)
}

/// Headings with their spans. One that spans no column is left out.
pub fn groups(parts: [(String, usize); 2]) -> Vec<Group> {
    parts.into_iter().filter(|(_, span)| *span > 0).map(|(label, span)| Group { label, span }).collect()
}

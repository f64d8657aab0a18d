//! The product of two matrices.

use super::dense::check_memory;
use super::meter::Meter;
use super::tiled::{Left, add_product};
use super::{Matrix, kernel};
use crate::error::{Result, fail};

impl Matrix {
    /// self·other.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.check_factors(other)?;
        let (rows, depth, columns) = (self.rows(), self.columns(), other.columns());
        check_memory(self.ring(), rows * depth + depth * columns + rows * columns)?;
        let mut product = Self::zeros(self.ring(), rows, columns)?;
        let mut meter = Meter::start("Multiplying", rows as u64 * depth as u64 * columns as u64);
        let kernel = kernel::choose_for(self.ring(), rows.max(depth).max(columns));
        let factors = (Left::Apart(&self.entries), &other.entries);
        add_product(&*kernel, &mut product.entries, (0..rows, 0), factors, &mut |work| meter.advance(work));
        Ok(product)
    }

    /// Refuses two matrices that cannot be multiplied in this order.
    pub(crate) fn check_factors(&self, other: &Self) -> Result<()> {
        if self.ring() != other.ring() {
            fail!(FieldMismatch, "The two matrices must have the same field and the same modulus.");
        }
        if self.columns() != other.rows() {
            let (columns, rows) = (self.columns(), other.rows());
            fail!(
                SizeMismatch,
                "A product needs as many columns in the first matrix as rows in the second, and these have {columns} and {rows}.",
                columns,
                rows
            );
        }
        Ok(())
    }
}

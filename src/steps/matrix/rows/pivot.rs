//! Chooses the row operations that make a pivot and clear its column, in a field or modulo m.

use std::ops::Range;

use super::store::{Operation, Store};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};

/// What a column offers as a pivot. In a field it is always a unit or zero.
pub enum Seek {
    /// This row is the first whose entry has an inverse.
    Unit(usize),
    /// No entry is a unit, but their gcd may be. These operations leave each entry's remainder by the smallest.
    Euclid {
        source: usize,
        operations: Vec<Operation>,
    },
    /// Only this row's entry is not zero, and it has no inverse.
    NonUnit(usize),
    Zero,
}

impl Store {
    pub fn seek_pivot(&self, ring: &Ring, column: usize, candidates: Range<usize>) -> Seek {
        let entry = |row: usize| &self.rows[row][column];
        let rows = candidates.filter(|&row| !entry(row).is_zero());
        if let Some(row) = rows.clone().find(|&row| ring.inv(entry(row)).is_some()) {
            return Seek::Unit(row);
        }
        let Some(source) = rows.clone().min_by_key(|&row| entry(row)) else { return Seek::Zero };
        let divide = |row| {
            let factor = Element(&entry(row).0 / &entry(source).0);
            Operation::Subtract { row, factor, source, from_column: column }
        };
        let operations: Vec<_> = rows.filter(|&row| row != source).map(divide).collect();
        if operations.is_empty() { Seek::NonUnit(source) } else { Seek::Euclid { source, operations } }
    }

    /// The subtractions that clear the pivot's column in `rows`. The pivot must be a unit.
    pub fn clear_column(
        &self,
        ring: &Ring,
        (source, column): (usize, usize),
        rows: Range<usize>,
        from_column: usize,
    ) -> Result<Vec<Operation>> {
        let entry = |row: usize| &self.rows[row][column];
        let inverse = ring.inverse(entry(source))?;
        let subtract =
            |row| Operation::Subtract { row, factor: ring.mul(entry(row), &inverse), source, from_column };
        Ok(rows.filter(|&row| row != source && !entry(row).is_zero()).map(subtract).collect())
    }
}

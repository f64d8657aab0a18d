//! The rows that a method works on, and the operations that change them.

use crate::field::{Arithmetic, Element, Ring};

/// One change to the store. Rows and columns count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operation {
    /// Two rows change places.
    Swap(usize, usize),
    /// A row is multiplied by a factor.
    Scale {
        /// The row that changes.
        row: usize,
        /// A unit.
        factor: Element,
    },
    /// A multiple of one row is taken from another.
    Subtract {
        /// The row that changes.
        row: usize,
        /// What the source is multiplied by.
        factor: Element,
        /// The row that is read.
        source: usize,
        /// The columns before this one are left alone.
        from_column: usize,
    },
    /// A multiple of a row becomes a new last row. No inversion does this.
    #[doc(hidden)]
    Append { row: usize, factor: Element, source: usize },
    /// The first row is copied into a spare row below the last.
    Relocate,
    /// The first row and the first column are dropped.
    Shift,
}

impl Operation {
    /// Whether this computes the entry, as opposed to moving it or leaving it alone.
    pub(crate) fn computes(&self, i: usize, j: usize) -> bool {
        match *self {
            Self::Scale { row, .. } | Self::Append { row, .. } => row == i,
            Self::Subtract { row, from_column, .. } => row == i && j >= from_column,
            _ => false,
        }
    }

    /// Where the entry that this leaves at (i, j) stood before, in a store of `height` rows.
    pub(crate) fn origin(&self, (i, j): (usize, usize), height: usize) -> (usize, usize) {
        match *self {
            Self::Swap(a, b) if i == a => (b, j),
            Self::Swap(a, b) if i == b => (a, j),
            Self::Relocate if i == height => (0, j),
            Self::Shift => (i + 1, j + 1),
            _ => (i, j),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Store {
    pub rows: Vec<Vec<Element>>,
    /// Each row keeps its id wherever it moves.
    pub ids: Vec<usize>,
    /// How many rows, and columns, have been shifted out.
    pub shifts: usize,
    /// The number of rows, without a spare one.
    height: usize,
}

impl Store {
    pub fn new(rows: Vec<Vec<Element>>) -> Self {
        Self { ids: (0..rows.len()).collect(), height: rows.len(), rows, shifts: 0 }
    }

    /// The number that the row at this place goes by. A shift changes no row's number: the first comes round to the end.
    pub fn row_number(&self, i: usize) -> usize {
        (i + self.shifts) % self.height
    }

    /// The same for a column.
    pub fn column_number(&self, j: usize) -> usize {
        j + self.shifts
    }

    /// The id that a relocated row would get.
    pub fn spare_id(&self) -> usize {
        self.rows.len() + self.shifts
    }

    pub fn apply(&mut self, ring: &Ring, operation: &Operation) {
        match operation {
            &Operation::Swap(a, b) => {
                self.rows.swap(a, b);
                self.ids.swap(a, b);
            }
            Operation::Scale { row, factor } => {
                self.rows[*row].iter_mut().for_each(|a| *a = ring.mul(factor, a))
            }
            Operation::Subtract { row, factor, source, from_column } => {
                let mut target = std::mem::take(&mut self.rows[*row]);
                ring.subtract_multiple(
                    &mut target[*from_column..],
                    factor,
                    &self.rows[*source][*from_column..],
                );
                self.rows[*row] = target;
            }
            Operation::Append { row, factor, source } => {
                self.rows.push(self.rows[*source].iter().map(|a| ring.mul(factor, a)).collect());
                self.ids.push(*row);
                self.height += 1;
            }
            Operation::Relocate => {
                self.ids.push(self.spare_id());
                self.rows.push(self.rows[0].clone());
            }
            Operation::Shift => {
                self.ids.remove(0);
                self.rows.remove(0);
                self.rows.iter_mut().for_each(|row| drop(row.remove(0)));
                self.shifts += 1;
            }
        }
    }
}

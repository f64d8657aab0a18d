//! What can be read off a reduced row echelon form: the solutions of a system, and the null space.

use std::ops::Range;

use super::Matrix;
use crate::error::Result;
use crate::field::{Arithmetic, Element};
use crate::progress;

impl Matrix {
    /// The system self·x = 0 over a field, reduced.
    pub(crate) fn homogeneous(&self) -> Result<Reduced> {
        self.ring().require_field("Only a matrix over a field has a basis of the null space.")?;
        Ok(Reduced::of(self.working_copy()?, self.columns()))
    }
}

/// [M | B] after row operations that bring M to its reduced row echelon form. B may have no column.
pub struct Reduced {
    pub matrix: Matrix,
    /// Row k has its leading 1 in the k-th of these columns of M.
    pub pivots: Vec<usize>,
    /// The number of columns of M.
    pub unknowns: usize,
}

impl Reduced {
    /// Over a field, in the matrix's own storage. Only the first contradiction can be relied on, since the
    /// elimination goes on into B.
    pub(super) fn of(augmented: Matrix, unknowns: usize) -> Self {
        let (matrix, mut pivots) = augmented.into_echelon();
        pivots.retain(|&column| column < unknowns);
        Self { matrix, pivots, unknowns }
    }

    /// The columns of M that have no pivot.
    pub fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.unknowns).filter(|column| self.pivots.binary_search(column).is_err())
    }

    /// The columns of the right-hand sides.
    pub fn sides(&self) -> Range<usize> {
        self.unknowns..self.matrix.columns()
    }

    /// Those of them that have a solution.
    pub fn solvable(&self) -> impl Iterator<Item = usize> {
        self.sides().filter(|&column| self.contradicting_row(column).is_none())
    }

    /// The row and column of the first entry that is said to equal 0, and does not.
    pub fn contradiction(&self) -> Option<(usize, usize)> {
        self.sides().find_map(|column| Some((self.contradicting_row(column)?, column)))
    }

    fn contradicting_row(&self, column: usize) -> Option<usize> {
        (self.pivots.len()..self.matrix.rows()).find(|&row| !self.matrix.get(row, column).is_zero())
    }

    /// For a right-hand side, its solution with every free unknown 0.
    /// For a free column, the null vector with that unknown 1 and the other free ones 0.
    pub fn vector(&self, column: usize) -> Vec<Element> {
        let mut vector = vec![Element::ZERO; self.unknowns];
        for (unknown, value) in self.values(column) {
            vector[unknown] = value;
        }
        vector
    }

    /// The unknowns that may be other than 0 in a column's [`Self::vector`], with their values.
    pub fn values(&self, column: usize) -> impl Iterator<Item = (usize, Element)> {
        let is_free = column < self.unknowns;
        let bound = self.pivots.iter().enumerate().map(move |(row, &pivot)| {
            let entry = self.matrix.get(row, column);
            (pivot, if is_free { self.matrix.ring().neg(&entry) } else { entry })
        });
        bound.chain(is_free.then_some((column, Element::ONE)))
    }

    /// The [`Self::vector`] of each column, one to a row, or `None` for no column.
    pub fn vectors(&self, columns: impl Iterator<Item = usize>) -> Result<Option<Matrix>> {
        let columns: Vec<_> = columns.collect();
        if columns.is_empty() {
            return Ok(None);
        }
        let mut vectors = Matrix::zeros(self.matrix.ring(), columns.len(), self.unknowns)?;
        for (i, &column) in columns.iter().enumerate() {
            progress::report("Reading off", i, Some(columns.len()));
            self.values(column).for_each(|(j, value)| vectors.set(i, j, &value));
        }
        Ok(Some(vectors))
    }

    pub fn null_space(&self) -> Result<Option<Matrix>> {
        self.vectors(self.free())
    }
}

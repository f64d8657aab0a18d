//! Rank, determinant, inverse and echelon form, each read off the blocked elimination.

use super::Matrix;
use super::blocked::{Extent, Outcome, eliminate};
use crate::error::Result;
use crate::field::Element;

const RANK_NEEDS_A_FIELD: &str =
    "Only a matrix over a field has a rank. Otherwise the determinant tells whether it has an inverse.";

impl Matrix {
    /// The number of independent rows.
    pub fn rank(&self) -> Result<usize> {
        self.ring.require_field(RANK_NEEDS_A_FIELD)?;
        Ok(self.working_copy()?.reduce(Extent::Pivots).pivots.len())
    }

    /// The determinant of a square matrix.
    pub fn determinant(&self) -> Result<Element> {
        self.side("Only a square matrix has a determinant.")?;
        self.working_copy()?.into_determinant()
    }

    /// As [`Self::determinant`], in the matrix's own storage.
    pub(crate) fn into_determinant(mut self) -> Result<Element> {
        let n = self.side("Only a square matrix has a determinant.")?;
        if !self.ring.is_field() {
            return self.modular_determinant();
        }
        let outcome = self.reduce(Extent::Pivots);
        Ok(if outcome.pivots.len() == n { outcome.pivot_product } else { Element::ZERO })
    }

    /// The inverse. For a singular matrix, the error states the rank.
    pub fn inverse(&self) -> Result<Self> {
        self.side("Only a square matrix has an inverse.")?;
        self.working_copy()?.into_inverse()
    }

    /// As [`Self::inverse`], in the matrix's own storage.
    pub(crate) fn into_inverse(self) -> Result<Self> {
        self.side("Only a square matrix has an inverse.")?;
        if self.ring.is_field() { Ok(self.invert_over_field()?.0) } else { self.modular_inverse() }
    }

    /// Over a field, one elimination gives both.
    pub(crate) fn inverse_and_determinant(&self) -> Result<(Self, Element)> {
        self.side("Only a square matrix has an inverse.")?;
        if self.ring.is_field() {
            return self.working_copy()?.invert_over_field();
        }
        Ok((self.modular_inverse()?, self.modular_determinant()?))
    }

    /// The inverse and the determinant of a square matrix.
    fn invert_over_field(mut self) -> Result<(Self, Element)> {
        let Outcome { pivots, mut swaps, pivot_product } = self.reduce(Extent::Transform);
        if pivots.len() < self.rows() {
            return Err(self.short_of_rank(pivots.len()));
        }
        // This is the inverse of P·M, and M⁻¹ = (P·M)⁻¹·P.
        swaps.reverse();
        self.entries.swap_columns(&swaps);
        Ok((self, pivot_product))
    }

    /// The reduced row echelon form.
    pub fn rref(&self) -> Result<Self> {
        Ok(self.echelon()?.0)
    }

    /// The reduced row echelon form, and the columns of its pivots: row k has its leading 1 in the k-th.
    pub(crate) fn echelon(&self) -> Result<(Self, Vec<usize>)> {
        self.ring.require_field("Only a matrix over a field has a reduced row echelon form.")?;
        Ok(self.working_copy()?.into_echelon())
    }

    /// As [`Self::echelon`], over a field and in the matrix's own storage.
    pub(super) fn into_echelon(mut self) -> (Self, Vec<usize>) {
        let pivots = self.reduce(Extent::Echelon).pivots;
        self.entries.clear_columns(&pivots);
        pivots.iter().enumerate().for_each(|(k, &j)| self.set(k, j, &Element::ONE));
        (self, pivots)
    }

    /// Factors, not all zero, with which the rows add up to zero. `None` if the rows are independent.
    pub(crate) fn row_dependency(&self) -> Result<Option<Vec<Element>>> {
        self.ring.require_field(RANK_NEEDS_A_FIELD)?;
        let mut reduced = self.working_copy()?;
        let Outcome { pivots, swaps, .. } = reduced.reduce(Extent::Transform);
        let rank = pivots.len();
        Ok((rank < self.rows()).then(|| {
            // The row of T that makes the first row of zeros.
            let mut factors: Vec<_> = pivots.iter().map(|&j| reduced.get(rank, j)).collect();
            factors.push(Element::ONE);
            factors.resize(self.rows(), Element::ZERO);
            swaps.iter().rev().for_each(|&(a, b)| factors.swap(a, b));
            factors
        }))
    }

    fn reduce(&mut self, goal: Extent) -> Outcome {
        eliminate(&self.ring, &mut self.entries, goal)
    }
}

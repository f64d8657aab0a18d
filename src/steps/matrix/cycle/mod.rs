//! The five-step cycle (E. P. Fabricius, 1963).
//!
//! The pivot is always the store's first entry. Each cycle sends the finished pivot row to the bottom and
//! drops the finished column, so after n cycles the inverse stands where M stood.

mod narration;

pub use narration::METHOD;

use super::rows::{Operation, PivotRound, RowPhase, RowSteps};
use crate::error::Result;
use crate::matrix::Matrix;

impl Matrix {
    /// The steps of the five-step cycle: pivot, scale, eliminate, relocate and shift, n times over.
    /// For a singular matrix they stop at the cycle that finds no pivot. Modulo m, Euclid's steps on
    /// rows come before a pivot whose column holds no unit.
    pub fn cycle_steps(&self) -> Result<RowSteps> {
        let mut steps = RowSteps::beside_identity(self)?;
        let n = self.rows();
        for k in 0..n {
            // The last k rows have been pivot rows already.
            let round = PivotRound { index: k, pivot: (0, 0), candidates: 0..n - k };
            if !steps.find_pivot(&round) {
                return Ok(steps);
            }
            steps.scale(&round)?;
            // The first column is left alone: it is about to go.
            steps.eliminate(&round, 1)?;
            steps.record(RowPhase::Relocate, &round, vec![Operation::Relocate]);
            steps.record(RowPhase::Shift, &round, vec![Operation::Shift]);
        }
        steps.finish();
        Ok(steps)
    }
}

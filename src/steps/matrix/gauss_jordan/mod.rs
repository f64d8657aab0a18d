//! Gauss–Jordan elimination on [M | I], which ends as [I | M⁻¹].

mod narration;

pub use narration::METHOD;

use super::rows::{PivotRound, RowSteps};
use crate::error::Result;
use crate::matrix::Matrix;

impl Matrix {
    /// The steps of Gauss–Jordan elimination: pivot, scale and eliminate, for each column.
    /// For a singular matrix they stop at the column that has no pivot. Modulo m, Euclid's steps on
    /// rows come before a pivot whose column holds no unit.
    pub fn gauss_jordan_steps(&self) -> Result<RowSteps> {
        let mut steps = RowSteps::beside_identity(self)?;
        let n = self.rows();
        for k in 0..n {
            let round = PivotRound { index: k, pivot: (k, k), candidates: k..n };
            if !steps.find_pivot(&round) {
                return Ok(steps);
            }
            steps.scale(&round)?;
            steps.eliminate(&round, k)?;
        }
        steps.finish();
        Ok(steps)
    }
}

//! The reduced row echelon form, and the rank: Gauss–Jordan elimination that passes over a column with no pivot.

mod howell;
mod narration;

pub use narration::METHOD;

use super::rows::{PivotRound, RowPhase, RowSteps, Seek};
use crate::error::Result;
use crate::matrix::Matrix;

/// Reduces [`matrix` | `right`], with pivots in `matrix` only. Modulo m, that gives the Howell form.
pub fn reduce(matrix: &Matrix, right: Option<&Matrix>) -> Result<RowSteps> {
    let mut steps = RowSteps::new(matrix, right)?;
    let mut rank = 0;
    for column in 0..matrix.columns() {
        let round =
            PivotRound { index: column, pivot: (rank, column), candidates: rank..steps.store.rows.len() };
        match steps.seek(&round) {
            Seek::Unit(row) => {
                steps.take_pivot(&round, row);
                steps.scale(&round)?;
                steps.eliminate(&round, column)?;
                rank += 1;
            }
            Seek::Zero | Seek::Euclid { .. } => steps.record(RowPhase::Skip, &round, Vec::new()),
            Seek::NonUnit(row) => {
                steps.take_pivot(&round, row);
                howell::settle(&mut steps, &round);
                rank += 1;
            }
        }
    }
    steps.finish();
    Ok(steps)
}

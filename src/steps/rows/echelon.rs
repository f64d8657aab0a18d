//! The reduced row echelon form, and the rank: Gauss–Jordan elimination that passes over a column with no pivot.

use super::method::RowMethod;
use super::pivot::Seek;
use super::store::Store;
use super::tape::{Phase, Round, RowSteps, Step};
use crate::error::Result;
use crate::matrix::{Matrix, Reduced};
use crate::steps::style::counted;

use crate::steps::frame::{Frame, Role, Table};
use crate::steps::{Style, Trace};

impl RowSteps {
    /// Reduces [`matrix` | `right`], with pivots in `matrix` only. Modulo m, it stops at a column that is
    /// not zero and yet gives no unit.
    pub(crate) fn reduce(matrix: &Matrix, right: Option<&Matrix>, names: [&str; 2]) -> Result<Self> {
        let (mut steps, mut rank) = (Self::new(matrix, right, names)?, 0);
        for column in 0..matrix.columns() {
            let round = Round { index: column, pivot: (rank, column), candidates: rank..matrix.rows() };
            match steps.seek(&round) {
                Seek::Unit(row) => {
                    steps.take_pivot(&round, row);
                    steps.scale(&round)?;
                    steps.eliminate(&round, column)?;
                    rank += 1;
                }
                Seek::Zero => steps.record(Phase::Skip, &round, Vec::new()),
                _ => {
                    steps.record(Phase::NoPivot, &round, Vec::new());
                    return Ok(steps);
                }
            }
        }
        steps.finish();
        Ok(steps)
    }

    /// The last store, with the pivots that were found.
    pub(crate) fn reduced(&self) -> Result<Reduced> {
        let pivots = self.steps.iter().filter(|step| step.phase == Phase::Pivot);
        Ok(Reduced {
            matrix: Matrix::from_rows(self.ring(), &self.store.rows)?,
            pivots: pivots.map(|step| step.round.index).collect(),
            unknowns: self.matrix.columns(),
        })
    }
}

impl Matrix {
    pub(crate) fn echelon_trace(&self) -> Result<Box<dyn Trace>> {
        self.ring().require_field("a reduced row echelon form")?;
        let steps = RowSteps::reduce(self, None, ["M", ""])?;
        Ok(Box::new(Echelon { pivots: steps.reduced()?.pivots, steps }))
    }
}

struct Echelon {
    steps: RowSteps,
    pivots: Vec<usize>,
}

impl RowMethod for Echelon {
    fn steps(&self) -> &RowSteps {
        &self.steps
    }

    fn annotate(&self, frame: &mut Frame, step: &Step, _: &Store, _: &Style) {
        match step.phase {
            Phase::Start => {
                frame.sentence =
                    "Take the columns of $M$ from the left, and clear each one that has a pivot.".into()
            }
            Phase::Result => {
                let rank = self.pivots.len();
                frame.tables[0].mark(Role::Result, |_, _| true);
                mark_pivots(&mut frame.tables[0], &self.pivots);
                frame.sentence = format!(
                    "This is the reduced row echelon form. It has {}, so the rank of $M$ is {rank}.",
                    counted(rank, "pivot")
                );
            }
            _ => {}
        }
    }
}

pub fn mark_pivots(table: &mut Table, pivots: &[usize]) {
    table.mark(Role::Pivot, |i, j| pivots.get(i) == Some(&j));
}

//! "Check my work" for the five-step cycle, whose matrix changes shape as it goes.
//!
//! The cycle leaves no choice of move. So each matrix is compared with the cycle's own, and any may be left out.

use super::audit::{Audit, WorkFault, first_of};
use super::reduction::check_size;
use super::{Action, Move, Tableau};
use crate::classroom::practice::marking::Marking;
use crate::error::{Result, fail};
use crate::field::Element;
use crate::markup::{Formula, say};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::steps::matrix::rows::{Operation, RowPhase, RowStep, RowSteps};

type Rows = Vec<Vec<Element>>;
/// A row and a column.
type Place = (usize, usize);

/// The first matrix is [M | I], and the others are as they stood after any of the steps.
pub fn audit_cycle(matrices: &[Matrix], style: &Style) -> Result<Audit> {
    let first = first_of(matrices)?;
    let n = first.rows();
    check_size(n, first.columns())?;
    let start = Tableau::new(first, n);
    if first.columns() != 2 * n || start.right_half() != Matrix::identity(first.ring(), n)?.to_rows() {
        fail!(
            InvalidArgument,
            "The cycle starts from a square matrix beside the identity. Enter both in matrix 1."
        );
    }
    let tape = Matrix::from_fn(first.ring(), n, n, |i, j| first.get(i, j))?.cycle_steps()?;
    let cycle =
        CycleRoute { stores: (0..tape.count()).map(|step| tape.replay(step).rows).collect(), tape, style };

    let mut reached = 0;
    let mut is_finished = false;
    for (number, matrix) in matrices.iter().enumerate().skip(1) {
        let written = matrix.to_rows();
        let misses: Vec<_> = (reached..cycle.stores.len())
            .filter_map(|step| Some((step, cycle.misses(step, &written)?)))
            .collect();
        // Of steps that are as near as each other, the student was most likely at the last.
        let Some((step, places)) = misses.iter().rev().min_by_key(|(_, places)| places.len()) else {
            return Ok(Audit::faulty(WorkFault { matrix: number, ..cycle.wrong_shape(matrix, reached) }));
        };
        if !places.is_empty() {
            return Ok(Audit::faulty(WorkFault {
                matrix: number,
                ..cycle.explain(reached, *step, places, &written)
            }));
        }
        is_finished = step + 1 == cycle.stores.len();
        reached =
            misses.iter().find(|(_, places)| places.is_empty()).map_or(*step, |(earliest, _)| *earliest);
    }
    let verdict = match (is_finished, cycle.tape.stopped_at()) {
        (false, _) => Marking::unfinished(say!(
            "Each matrix follows from the one before, but the cycles are not finished yet."
        )),
        (true, None) => {
            Marking::right(say!("Each matrix follows from the one before, and the last is the inverse."))
        }
        (true, Some(_)) => Marking::right(say!(
            "Each matrix follows from the one before. The last has no pivot, so there is no inverse."
        )),
    };
    Ok(Audit { fault: None, checked: matrices.len(), verdict })
}

struct CycleRoute<'a> {
    tape: RowSteps,
    /// The rows after each step.
    stores: Vec<Rows>,
    style: &'a Style,
}

/// The move that last worked out an entry.
struct Computation<'a> {
    step: &'a RowStep,
    made: Move,
    /// The entry's column at that step.
    column: usize,
}

impl CycleRoute<'_> {
    /// The entries that are not those of this step. There is no telling if the shape is another.
    fn misses(&self, step: usize, written: &Rows) -> Option<Vec<Place>> {
        let store = &self.stores[step];
        if (written.len(), written[0].len()) != (store.len(), store[0].len()) {
            return None;
        }
        let phase = self.tape.steps[step].phase;
        // The rows may be eliminated one at a time, and the 0 that the cycle does not write may be written.
        let is_waiting = |i: usize| phase == RowPhase::Eliminate && written[i] == self.stores[step - 1][i];
        let is_cleared = |(i, j): Place| {
            let is_other_row = (1..self.tape.matrix.rows()).contains(&i);
            matches!(phase, RowPhase::Eliminate | RowPhase::Relocate)
                && is_other_row
                && j == 0
                && written[i][j].is_zero()
        };
        let places = (0..store.len()).flat_map(|i| (0..store[0].len()).map(move |j| (i, j)));
        Some(
            places
                .filter(|&(i, j)| written[i][j] != store[i][j] && !is_waiting(i) && !is_cleared((i, j)))
                .collect(),
        )
    }

    /// Follows an entry back from `step`, as far as the step that the student had `reached`.
    fn computation(&self, reached: usize, step: usize, mut place: Place) -> Option<Computation<'_>> {
        let may_be_half_done = self.tape.steps[reached].phase == RowPhase::Eliminate;
        let first = if may_be_half_done { reached } else { reached + 1 };
        for step in self.tape.steps[first..=step].iter().rev() {
            for operation in &step.operations {
                let made = match operation.clone() {
                    Operation::Scale { row, factor } => Move::scale(row, factor),
                    Operation::Subtract { row, factor, source, .. } => Move::subtract(row, factor, source),
                    _ => {
                        place = operation.origin(place, self.tape.matrix.rows());
                        continue;
                    }
                };
                if operation.computes(place.0, place.1) {
                    return Some(Computation { step, made, column: place.1 });
                }
            }
        }
        None
    }

    fn explain(&self, reached: usize, step: usize, misses: &[Place], written: &Rows) -> WorkFault {
        let style = self.style;
        // A mistake in the pivot row spoils the other rows, so the entry that was worked out first is to blame.
        let when =
            |&place: &Place| self.computation(reached, step, place).map(|computed| computed.step.index);
        let (i, j) = misses.iter().copied().min_by_key(when).unwrap_or_default();
        let columns = misses.iter().filter(|(row, _)| *row == i).map(|(_, column)| *column).collect();
        let [row, column] = [i + 1, j + 1];
        let [right, given] = [&self.stores[step], written].map(|rows| style.write(&rows[i][j]));

        let Some(Computation { step: source, made, column: then }) = self.computation(reached, step, (i, j))
        else {
            let message = say!(
                "The cycle only moves or copies this entry: row {row} should have {right} in column {column}, not {given}.",
                row,
                right,
                column,
                given
            );
            let rule = match self.tape.steps[step].phase {
                RowPhase::Relocate => say!("The spare row is a copy of the top row."),
                _ => say!("The pivot row is the first that can serve, and a shift leaves it at the bottom."),
            };
            return WorkFault { columns, ..WorkFault::in_row(i, message.then(rule)) };
        };
        let cycle = source.round.index + 1;
        let factor = style.write(&made.factor);
        let what = match (made.action, source.phase) {
            (Action::Scale, _) => say!(
                "This is the pivot row of cycle {cycle}, which is multiplied by {factor}.",
                cycle,
                factor
            ),
            (_, RowPhase::Euclid) => {
                say!(
                    "Cycle {cycle} has no pivot at first, so it takes {factor} times the row with the smallest first entry from this row.",
                    cycle,
                    factor
                )
            }
            _ => say!("Cycle {cycle} takes {factor} times the pivot row from this row.", cycle, factor),
        };
        let message =
            what.then(say!("That gives {right} in column {column}, not {given}.", right, column, given));

        let rows = self.stores[source.index - 1].clone();
        let before = Tableau { ring: style.ring().clone(), split: rows[0].len() - rows.len(), rows };
        // The student's row as it would have stood then. Its first entry may be unwritten, or gone.
        let mut meant = before.after(&made).rows.swap_remove(made.row);
        let kept = (then - j).max(usize::from(source.phase == RowPhase::Eliminate));
        meant[kept..].clone_from_slice(&written[i][kept - (then - j)..]);
        WorkFault {
            matrix: 0,
            row: Some(i),
            columns,
            marking: Marking::wrong(message).because(before.diagnose(&made, &meant), style),
            working: made.work_out_as(Formula::entry('m', i, j), &before.rows, then, style),
        }
    }

    fn wrong_shape(&self, matrix: &Matrix, reached: usize) -> WorkFault {
        let n = self.tape.matrix.rows();
        let stop = self.tape.stopped_at().filter(|round| matrix.columns() < 2 * n - round.index);
        let message = match stop {
            Some(round) => say!(
                "Cycle {cycle} finds no pivot, so the work stops there: the matrix has no inverse.",
                cycle = round.index + 1
            ),
            None => say!(
                "No later step leaves a {rows} × {columns} matrix. After a shift it is {n} × {narrower}, and only Relocate adds a row.",
                rows = matrix.rows(),
                columns = matrix.columns(),
                n,
                narrower = (self.stores[reached][0].len() - 1).max(n)
            ),
        };
        WorkFault { row: None, ..WorkFault::in_row(0, message) }
    }
}

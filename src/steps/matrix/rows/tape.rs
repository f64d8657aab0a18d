//! Records a method's steps, and replays them to any point.

use std::ops::Range;

use super::pivot::Seek;
use super::store::{Operation, Store};
use crate::error::Result;
use crate::field::{Element, Ring};
use crate::matrix::{Matrix, Reduced};
use crate::progress;
use crate::steps::matrix::check_stepped;

/// The store is kept after about this many of the steps. The others are replayed from the nearest.
const CHECKPOINTS: usize = 16;

/// The steps of an inversion by row operations. Step 0 sets up [M | I], and has no operation.
///
/// ```
/// use galois_lab::{Field, Operation};
///
/// let steps = Field::new("7")?.matrix("0 2; 4 1")?.cycle_steps()?;
/// assert_eq!(steps.operations(1), Some(&[Operation::Swap(0, 1)][..]));
/// assert_eq!(steps.store(1).unwrap()[0][0].to_string(), "4");
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RowSteps {
    /// The left part of the first store: the columns that may hold a pivot.
    pub(crate) matrix: Matrix,
    pub(crate) steps: Vec<RowStep>,
    /// The store after the last step.
    pub(crate) store: Store,
    /// Stores by the step that they follow, in order.
    checkpoints: Vec<(usize, Store)>,
}

#[derive(Clone, Debug)]
pub struct RowStep {
    /// Its place on the tape.
    pub index: usize,
    pub phase: RowPhase,
    pub round: PivotRound,
    pub operations: Vec<Operation>,
}

/// The work on one column of the matrix.
#[derive(Clone, Debug, Default)]
pub struct PivotRound {
    /// Counted from 0.
    pub index: usize,
    /// The row and column of the store where the pivot is wanted.
    pub pivot: (usize, usize),
    /// The rows that have not been pivot rows.
    pub candidates: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowPhase {
    Start,
    /// One division of Euclid's algorithm, done on whole rows.
    Euclid,
    Pivot,
    /// The search for a pivot fails, and the method stops.
    NoPivot,
    /// The column has no pivot, and the method goes on to the next.
    Skip,
    Scale,
    Eliminate,
    /// As `Eliminate`, but only under the pivot.
    ClearBelow,
    /// Modulo m, a pivot with no inverse is made a divisor of m.
    ScaleToDivisor,
    /// The entries above such a pivot are made smaller than it.
    ReduceAbove,
    /// The multiple of its row that has 0 for a pivot becomes a new row.
    Append,
    Relocate,
    Shift,
    Result,
}

impl RowSteps {
    /// The number of steps.
    pub fn count(&self) -> usize {
        self.steps.len()
    }

    /// What a step does, or `None` past the last.
    pub fn operations(&self, step: usize) -> Option<&[Operation]> {
        self.steps.get(step).map(|step| &step.operations[..])
    }

    /// The rows after a step, or `None` past the last.
    pub fn store(&self, step: usize) -> Option<Vec<Vec<Element>>> {
        (step < self.count()).then(|| self.replay(step).rows)
    }

    /// Where the steps end. For a singular matrix, the error states the rank, or modulo m the determinant.
    pub fn inverse(&self) -> Result<Matrix> {
        if self.stopped_at().is_some() {
            return Err(self.matrix.why_singular()?);
        }
        let n = self.matrix.rows();
        let first = self.store.rows[0].len() - n;
        Matrix::from_fn(self.ring(), n, n, |i, j| self.store.rows[i][first + j].clone())
    }

    /// Starts from [`matrix` | `right`], which have as many rows as each other.
    pub(crate) fn new(matrix: &Matrix, right: Option<&Matrix>) -> Result<Self> {
        check_stepped(matrix)?;
        let mut rows = matrix.to_rows();
        if let Some(right) = right {
            check_stepped(right)?;
            rows.iter_mut().zip(right.to_rows()).for_each(|(row, more)| row.extend(more));
        }
        let store = Store::new(rows);
        let start = RowStep {
            index: 0,
            phase: RowPhase::Start,
            round: PivotRound::default(),
            operations: Vec::new(),
        };
        Ok(Self { matrix: matrix.clone(), steps: vec![start], checkpoints: vec![(0, store.clone())], store })
    }

    /// Starts from [M | I].
    pub(crate) fn beside_identity(matrix: &Matrix) -> Result<Self> {
        let identity = Matrix::identity(matrix.ring(), matrix.side("Only a square matrix has an inverse.")?)?;
        Self::new(matrix, Some(&identity))
    }

    pub(crate) fn ring(&self) -> &Ring {
        self.matrix.ring()
    }

    /// The round that stopped the method for want of a pivot.
    pub(crate) fn stopped_at(&self) -> Option<&PivotRound> {
        self.steps.iter().find(|step| step.phase == RowPhase::NoPivot).map(|step| &step.round)
    }

    /// Does a step and records it.
    pub(crate) fn record(&mut self, phase: RowPhase, round: &PivotRound, operations: Vec<Operation>) {
        let rounds = self.matrix.columns();
        progress::report("Working out the steps", round.index, Some(rounds));
        operations.iter().for_each(|operation| self.store.apply(self.matrix.ring(), operation));
        if phase == RowPhase::Pivot && (round.index + 1).is_multiple_of(rounds.div_ceil(CHECKPOINTS)) {
            self.checkpoints.push((self.steps.len(), self.store.clone()));
        }
        self.steps.push(RowStep { index: self.steps.len(), phase, round: round.clone(), operations });
    }

    pub(crate) fn finish(&mut self) {
        self.record(
            RowPhase::Result,
            &PivotRound { index: self.matrix.columns(), ..PivotRound::default() },
            Vec::new(),
        );
    }

    /// What the column offers, after as many of Euclid's steps as it takes.
    pub(crate) fn seek(&mut self, round: &PivotRound) -> Seek {
        let column = round.pivot.1;
        loop {
            match self.store.seek_pivot(self.ring(), column, round.candidates.clone()) {
                Seek::Euclid { source, operations } => self.record(
                    RowPhase::Euclid,
                    &PivotRound { pivot: (source, column), ..round.clone() },
                    operations,
                ),
                found => return found,
            }
        }
    }

    /// Makes `row` the pivot's row.
    pub(crate) fn take_pivot(&mut self, round: &PivotRound, row: usize) {
        let swap = (row != round.pivot.0).then_some(Operation::Swap(round.pivot.0, row));
        self.record(RowPhase::Pivot, round, swap.into_iter().collect());
    }

    /// Brings a unit into the pivot's place, or records that there is none.
    pub(crate) fn find_pivot(&mut self, round: &PivotRound) -> bool {
        let Seek::Unit(row) = self.seek(round) else {
            self.record(RowPhase::NoPivot, round, Vec::new());
            return false;
        };
        self.take_pivot(round, row);
        true
    }

    /// Multiplies the pivot's row by the pivot's inverse.
    pub(crate) fn scale(&mut self, round: &PivotRound) -> Result<()> {
        let (row, column) = round.pivot;
        let factor = self.ring().inverse(&self.store.rows[row][column])?;
        self.record(RowPhase::Scale, round, vec![Operation::Scale { row, factor }]);
        Ok(())
    }

    /// From each other row, subtracts the pivot's row times that row's entry in the pivot's column.
    pub(crate) fn eliminate(&mut self, round: &PivotRound, from_column: usize) -> Result<()> {
        let operations =
            self.store.clear_column(self.ring(), round.pivot, 0..self.store.rows.len(), from_column)?;
        self.record(RowPhase::Eliminate, round, operations);
        Ok(())
    }

    /// The last store, with the pivots that were found.
    pub(crate) fn reduced(&self) -> Result<Reduced> {
        let pivots = self.steps.iter().filter(|step| step.phase == RowPhase::Pivot);
        Ok(Reduced {
            matrix: Matrix::from_rows(self.ring(), &self.store.rows)?,
            pivots: pivots.map(|step| step.round.index).collect(),
            unknowns: self.matrix.columns(),
        })
    }

    /// The store after a step.
    pub(crate) fn replay(&self, step: usize) -> Store {
        let (done, store) =
            &self.checkpoints[self.checkpoints.partition_point(|(done, _)| *done <= step) - 1];
        let mut store = store.clone();
        for operation in self.steps[done + 1..=step].iter().flat_map(|step| &step.operations) {
            store.apply(self.ring(), operation);
        }
        store
    }
}

//! From a generator matrix to a parity-check matrix, or back, by way of the standard form.
//!
//! Row operations and a change in the order of the columns bring G to [I | A]. Then H is [−Aᵀ | I], with the columns
//! put back. From H = [A | I], whose pivots are taken from the right, G is [I | −Aᵀ] in the same way.

mod narration;
mod reduction;

pub use narration::METHOD;
use serde::Deserialize;

use crate::error::Result;
use crate::field::{Arithmetic, Element};
use crate::matrix::Matrix;
use crate::steps::matrix::rows::{PivotRound, RowPhase, RowSteps, Seek};

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum CodeMatrix {
    Generator,
    ParityCheck,
}

pub struct GivenMatrix {
    pub matrix: Matrix,
    pub kind: CodeMatrix,
}

struct StandardFormWork {
    tape: RowSteps,
    kind: CodeMatrix,
}

/// What follows the row operations.
struct StandardForm {
    given: Matrix,
    kind: CodeMatrix,
    /// The rows of the given matrix that are combinations of those above them.
    dependent: Vec<usize>,
    /// The rows that are not zero, and the column of each one's pivot.
    reduced: Vec<Vec<Element>>,
    pivots: Vec<usize>,
    free: Vec<usize>,
    /// A row for each free column, with the columns in their first order.
    other: Vec<Vec<Element>>,
    steps: Vec<FormStep>,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum FormStep {
    Rank,
    Move,
    ReadOff,
    MoveBack,
    Result,
}

fn reduce(GivenMatrix { matrix, kind }: &GivenMatrix) -> Result<(StandardFormWork, StandardForm)> {
    matrix.ring().require_field("A linear code needs a field.")?;
    let (height, width) = (matrix.rows(), matrix.columns());
    let mut tape = RowSteps::new(matrix, None)?;
    let mut found = Vec::new();
    for turn in 0..width {
        let rank = found.len();
        if rank == height {
            break;
        }
        let (pivot, candidates) = match kind {
            CodeMatrix::Generator => ((rank, turn), rank..height),
            CodeMatrix::ParityCheck => ((height - 1 - rank, width - 1 - turn), 0..height - rank),
        };
        let (row, column) = pivot;
        let round = PivotRound { index: column, pivot, candidates };
        let is_ready = (0..height)
            .all(|i| tape.store.rows[i][column] == if i == row { Element::ONE } else { Element::ZERO });
        if !is_ready {
            // A pivot that is in place already saves a swap.
            let in_place = !tape.store.rows[row][column].is_zero();
            let Seek::Unit(source) = (if in_place { Seek::Unit(row) } else { tape.seek(&round) }) else {
                tape.record(RowPhase::Skip, &round, Vec::new());
                continue;
            };
            tape.take_pivot(&round, source);
            if tape.store.rows[row][column] != Element::ONE {
                tape.scale(&round)?;
            }
            tape.eliminate(&round, 0)?;
        }
        found.push(pivot);
    }
    found.sort_unstable();
    let reduced = found.iter().map(|&(row, _)| tape.store.rows[row].clone()).collect();
    let form = StandardForm::new(matrix, *kind, reduced, found.iter().map(|&(_, column)| column).collect())?;
    Ok((StandardFormWork { tape, kind: *kind }, form))
}

impl StandardForm {
    fn new(given: &Matrix, kind: CodeMatrix, reduced: Vec<Vec<Element>>, pivots: Vec<usize>) -> Result<Self> {
        let free: Vec<_> = (0..given.columns()).filter(|j| !pivots.contains(j)).collect();
        let other_row = |&column: &usize| {
            let mut row = vec![Element::ZERO; given.columns()];
            row[column] = Element::ONE;
            pivots
                .iter()
                .zip(&reduced)
                .for_each(|(&pivot, entries)| row[pivot] = given.ring().neg(&entries[column]));
            row
        };
        let other = free.iter().map(other_row).collect();
        let independent = given.independent_rows()?;
        let dependent = (0..given.rows()).filter(|row| !independent.contains(row)).collect();
        let mut form =
            Self { given: given.clone(), kind, dependent, reduced, pivots, free, other, steps: Vec::new() };
        form.steps = match form.order().is_sorted() {
            _ if form.pivots.is_empty() || form.free.is_empty() => vec![FormStep::Result],
            true => vec![FormStep::Rank, FormStep::ReadOff, FormStep::Result],
            false => {
                vec![FormStep::Rank, FormStep::Move, FormStep::ReadOff, FormStep::MoveBack, FormStep::Result]
            }
        };
        Ok(form)
    }

    /// The columns as the standard form has them.
    fn order(&self) -> Vec<usize> {
        match self.kind {
            CodeMatrix::Generator => [&self.pivots[..], &self.free].concat(),
            CodeMatrix::ParityCheck => [&self.free[..], &self.pivots].concat(),
        }
    }
}

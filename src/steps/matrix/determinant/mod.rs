//! The determinant: subtracting rows keeps it and a swap negates it, so make M triangular and multiply the diagonal.
//!
//! No row is scaled, so it works modulo m too, where Euclid's steps clear a column that holds no unit.

mod narration;

pub use narration::METHOD;

use super::rows::{Operation, PivotRound, RowPhase, RowSteps, Seek};
use crate::error::Result;
use crate::field::{Arithmetic, Element};
use crate::matrix::Matrix;

struct Triangulation(RowSteps);

impl Triangulation {
    fn new(matrix: &Matrix) -> Result<Self> {
        let n = matrix.side("Only a square matrix has a determinant.")?;
        let mut steps = RowSteps::new(matrix, None)?;
        for k in 0..n {
            let round = PivotRound { index: k, pivot: (k, k), candidates: k..n };
            match steps.seek(&round) {
                Seek::Unit(row) if k + 1 < n => {
                    steps.take_pivot(&round, row);
                    let operations = steps.store.clear_column(matrix.ring(), round.pivot, k..n, k)?;
                    steps.record(RowPhase::ClearBelow, &round, operations);
                }
                Seek::Unit(row) | Seek::NonUnit(row) => steps.take_pivot(&round, row),
                _ => steps.record(RowPhase::Skip, &round, Vec::new()),
            }
        }
        steps.finish();
        Ok(Self(steps))
    }

    fn swaps(&self) -> usize {
        let operations = self.0.steps.iter().flat_map(|step| &step.operations);
        operations.filter(|operation| matches!(operation, Operation::Swap(..))).count()
    }

    fn diagonal(&self) -> Vec<Element> {
        self.0.store.rows.iter().enumerate().map(|(k, row)| row[k].clone()).collect()
    }

    fn determinant(&self) -> Element {
        let ring = self.0.ring();
        let product = self.diagonal().iter().fold(Element::ONE, |product, a| ring.mul(&product, a));
        if self.swaps().is_multiple_of(2) { product } else { ring.neg(&product) }
    }
}

//! What the Matrix tab asks for: the job for its stepper, and the answer beside it.

pub mod answer;
pub mod levels;

use serde::Deserialize;

use super::matrix::MatrixData;
use crate::error::{Result, fail};
use crate::matrix::{Matrix, Side, System};
use crate::steps::{InversionMethod, Trace};

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum MatrixTask {
    #[default]
    Inverse,
    /// M·X = B.
    Solve,
    /// X·M = Y.
    SolveLeft,
    Rref,
    Determinant,
    NullSpace,
    Product,
}

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MatrixJob {
    #[serde(default)]
    task: MatrixTask,
    /// For the inverse. Freyre's also solves X·M = Y.
    method: InversionMethod,
    matrix: MatrixData,
    /// The right-hand sides, or the second factor.
    #[serde(default)]
    other: Option<MatrixData>,
    /// Freyre's g₁, g₂, …. One that is blank is chosen.
    #[serde(default)]
    polynomials: Vec<String>,
}

impl MatrixJob {
    pub fn trace(&self) -> Result<Box<dyn Trace>> {
        let matrix = self.matrix.matrix()?;
        let freyre =
            |y: Option<&Matrix>| matrix.freyre_trace(&levels::moduli(&matrix, &self.polynomials)?, y);
        match (self.task, self.method) {
            (MatrixTask::Inverse, InversionMethod::Freyre) => freyre(None),
            (MatrixTask::Inverse, method) => matrix.inversion_trace(method),
            (MatrixTask::SolveLeft, InversionMethod::Freyre) => freyre(Some(&self.other()?)),
            (MatrixTask::SolveLeft, _) => System::new(&matrix, &self.other()?, Side::Left)?.trace(),
            (MatrixTask::Solve, _) => System::new(&matrix, &self.other()?, Side::Right)?.trace(),
            (MatrixTask::Rref, _) => matrix.echelon_trace(),
            (MatrixTask::Determinant, _) => matrix.determinant_trace(),
            (MatrixTask::NullSpace, _) => matrix.null_space_trace(),
            (MatrixTask::Product, _) => matrix.product_trace(&self.other()?),
        }
    }

    fn other(&self) -> Result<Matrix> {
        let Some(other) = &self.other else { fail!(InvalidArgument, "This task needs a second matrix.") };
        other.matrix()
    }
}

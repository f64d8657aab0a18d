//! What the Matrix tab asks for: the job for its stepper, and the answer beside it.

pub mod answer;
pub mod fill;
mod inverse;
pub mod levels;
mod named;
mod spectrum;
mod system;

use serde::Deserialize;

use super::matrix::MatrixData;
use crate::error::{Result, fail};
use crate::field::Polynomial;
use crate::matrix::Matrix;
use crate::registry::{
    CharacteristicMethod, DeterminantMethod, EchelonMethod, EigenMethod, InversionMethod, MatrixOrderMethod,
    MatrixPowerMethod, MinimalMethod, NullSpaceMethod, ProductMethod, SolveLeftMethod, SolveMethod, Task,
};
use crate::steps::Trace;
use crate::steps::matrix::minors::Along;
use crate::steps::matrix::{Determinant, Equations, Factors, Inversion, Raised};
use crate::text::read_integer;

/// With no `method`, a task takes its first. `polynomials` are g₁, g₂, …, for Freyre's method alone.
/// A blank one is chosen.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum MatrixJob {
    Inverse {
        #[serde(default)]
        method: Option<InversionMethod>,
        matrix: MatrixData,
        #[serde(default)]
        polynomials: Option<Vec<String>>,
    },
    /// M·X = B.
    Solve {
        #[serde(default)]
        method: Option<SolveMethod>,
        matrix: MatrixData,
        right: MatrixData,
        /// Their names, such as `y` and `x2`. They count only if there is one for each column.
        #[serde(default)]
        unknowns: Vec<String>,
    },
    /// X·M = Y.
    SolveLeft {
        #[serde(default)]
        method: Option<SolveLeftMethod>,
        matrix: MatrixData,
        right: MatrixData,
        #[serde(default)]
        polynomials: Option<Vec<String>>,
    },
    Rref {
        #[serde(default)]
        method: Option<EchelonMethod>,
        matrix: MatrixData,
    },
    Determinant {
        #[serde(default)]
        method: Option<DeterminantMethod>,
        matrix: MatrixData,
        #[serde(default)]
        along: Option<Along>,
    },
    NullSpace {
        #[serde(default)]
        method: Option<NullSpaceMethod>,
        matrix: MatrixData,
    },
    Product {
        #[serde(default)]
        method: Option<ProductMethod>,
        matrix: MatrixData,
        right: MatrixData,
    },
    Characteristic {
        #[serde(default)]
        method: Option<CharacteristicMethod>,
        matrix: MatrixData,
    },
    Minimal {
        #[serde(default)]
        method: Option<MinimalMethod>,
        matrix: MatrixData,
    },
    Eigen {
        #[serde(default)]
        method: Option<EigenMethod>,
        matrix: MatrixData,
    },
    Power {
        #[serde(default)]
        method: Option<MatrixPowerMethod>,
        matrix: MatrixData,
        exponent: String,
    },
    Order {
        #[serde(default)]
        method: Option<MatrixOrderMethod>,
        matrix: MatrixData,
    },
}

impl MatrixJob {
    fn matrix(&mut self) -> &mut MatrixData {
        match self {
            Self::Inverse { matrix, .. }
            | Self::Solve { matrix, .. }
            | Self::SolveLeft { matrix, .. }
            | Self::Rref { matrix, .. }
            | Self::Determinant { matrix, .. }
            | Self::NullSpace { matrix, .. }
            | Self::Characteristic { matrix, .. }
            | Self::Minimal { matrix, .. }
            | Self::Eigen { matrix, .. }
            | Self::Power { matrix, .. }
            | Self::Order { matrix, .. }
            | Self::Product { matrix, .. } => matrix,
        }
    }

    pub fn trace(&self) -> Result<Trace> {
        match self {
            Self::Inverse { method, matrix, polynomials } => {
                let matrix = matrix.matrix()?;
                let polynomials = moduli(&matrix, polynomials)?;
                Task::trace(*method, &Inversion { matrix, polynomials })
            }
            Self::Solve { method, matrix, right, unknowns } => {
                let equations = Equations::of(&matrix.matrix()?, &right.matrix()?);
                let unknowns = named::formulas(unknowns, &equations.matrix);
                Task::trace(*method, &Equations { unknowns, ..equations })
            }
            Self::SolveLeft { method, matrix, right, polynomials } => {
                let equations = Equations::of(&matrix.matrix()?, &right.matrix()?);
                let polynomials = moduli(&equations.matrix, polynomials)?;
                Task::trace(*method, &Equations { polynomials, ..equations })
            }
            Self::Rref { method, matrix } => Task::trace(*method, &matrix.matrix()?),
            Self::Determinant { method, matrix, along } => {
                Task::trace(*method, &Determinant { matrix: matrix.matrix()?, along: *along })
            }
            Self::Characteristic { method, matrix } => Task::trace(*method, &matrix.matrix()?),
            Self::Minimal { method, matrix } => Task::trace(*method, &matrix.matrix()?),
            Self::Eigen { method, matrix } => Task::trace(*method, &matrix.matrix()?),
            Self::Power { method, matrix, exponent } => {
                Task::trace(*method, &Raised { matrix: matrix.matrix()?, exponent: read_integer(exponent)? })
            }
            Self::Order { method, matrix } => Task::trace(*method, &matrix.matrix()?),
            Self::NullSpace { method, matrix } => Task::trace(*method, &matrix.matrix()?),
            Self::Product { method, matrix, right } => {
                Task::trace(*method, &Factors { left: matrix.matrix()?, right: right.matrix()? })
            }
        }
    }
}

pub fn check_exponent(text: &str) -> Result<()> {
    if text.trim().is_empty() {
        fail!(Empty, "Type the exponent: a whole number, such as 13, -1 or 10^18.");
    }
    read_integer(text).map(drop)
}

fn moduli(matrix: &Matrix, typed: &Option<Vec<String>>) -> Result<Vec<Polynomial>> {
    typed.as_ref().map_or(Ok(Vec::new()), |typed| levels::moduli(matrix, typed))
}

#[cfg(test)]
mod tests;

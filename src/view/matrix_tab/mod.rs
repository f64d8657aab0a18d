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

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MatrixJob {
    matrix: MatrixData,
    // Unless the type is named, tsify has an interface extend it, which a union does not allow.
    #[cfg_attr(feature = "wasm", tsify(type = "MatrixQuestion"))]
    #[serde(flatten)]
    task: MatrixQuestion,
}

/// With no `method`, a task takes its first. `polynomials` are g₁, g₂, …, for Freyre's method alone.
/// A blank one is chosen.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum MatrixQuestion {
    Inverse {
        #[serde(default)]
        method: Option<InversionMethod>,
        #[serde(default)]
        polynomials: Option<Vec<String>>,
    },
    /// M·X = B.
    Solve {
        #[serde(default)]
        method: Option<SolveMethod>,
        right: MatrixData,
        /// Their names, such as `y` and `x2`. They count only if there is one for each column.
        #[serde(default)]
        unknowns: Vec<String>,
    },
    /// X·M = Y.
    SolveLeft {
        #[serde(default)]
        method: Option<SolveLeftMethod>,
        right: MatrixData,
        #[serde(default)]
        polynomials: Option<Vec<String>>,
    },
    Rref {
        #[serde(default)]
        method: Option<EchelonMethod>,
    },
    Determinant {
        #[serde(default)]
        method: Option<DeterminantMethod>,
        #[serde(default)]
        along: Option<Along>,
    },
    NullSpace {
        #[serde(default)]
        method: Option<NullSpaceMethod>,
    },
    Product {
        #[serde(default)]
        method: Option<ProductMethod>,
        right: MatrixData,
    },
    Characteristic {
        #[serde(default)]
        method: Option<CharacteristicMethod>,
    },
    Minimal {
        #[serde(default)]
        method: Option<MinimalMethod>,
    },
    Eigen {
        #[serde(default)]
        method: Option<EigenMethod>,
    },
    Power {
        #[serde(default)]
        method: Option<MatrixPowerMethod>,
        exponent: String,
    },
    Order {
        #[serde(default)]
        method: Option<MatrixOrderMethod>,
    },
}

impl MatrixJob {
    pub fn trace(&self) -> Result<Trace> {
        let matrix = self.matrix.matrix()?;
        match &self.task {
            MatrixQuestion::Inverse { method, polynomials } => {
                Task::trace(*method, &Inversion { polynomials: moduli(&matrix, polynomials)?, matrix })
            }
            MatrixQuestion::Solve { method, right, unknowns } => {
                let unknowns = named::formulas(unknowns, &matrix);
                Task::trace(*method, &Equations { unknowns, ..Equations::of(&matrix, &right.matrix()?) })
            }
            MatrixQuestion::SolveLeft { method, right, polynomials } => {
                let equations = Equations::of(&matrix, &right.matrix()?);
                Task::trace(*method, &Equations { polynomials: moduli(&matrix, polynomials)?, ..equations })
            }
            MatrixQuestion::Rref { method } => Task::trace(*method, &matrix),
            MatrixQuestion::Determinant { method, along } => {
                Task::trace(*method, &Determinant { matrix, along: *along })
            }
            MatrixQuestion::Characteristic { method } => Task::trace(*method, &matrix),
            MatrixQuestion::Minimal { method } => Task::trace(*method, &matrix),
            MatrixQuestion::Eigen { method } => Task::trace(*method, &matrix),
            MatrixQuestion::Power { method, exponent } => {
                Task::trace(*method, &Raised { matrix, exponent: read_integer(exponent)? })
            }
            MatrixQuestion::Order { method } => Task::trace(*method, &matrix),
            MatrixQuestion::NullSpace { method } => Task::trace(*method, &matrix),
            MatrixQuestion::Product { method, right } => {
                Task::trace(*method, &Factors { left: matrix, right: right.matrix()? })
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

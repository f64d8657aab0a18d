//! The methods that work by row operations. Each records its steps on a [`RowSteps`].

mod cycle;
mod determinant;
mod echelon;
mod explain;
mod gauss_jordan;
pub mod method;
pub mod narrate;
mod null_space;
pub mod pivot;
mod read_off;
mod solve;
pub mod store;
pub mod tape;

pub use read_off::ReadOff;
use serde::Deserialize;
pub use store::Operation;
pub use tape::RowSteps;

use super::Trace;
use super::linear::freyre::polynomials::for_levels;
use crate::error::Result;
use crate::matrix::Matrix;

/// A published way to invert a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum InversionMethod {
    /// Fabricius's five-step cycle.
    Cycle,
    /// Gauss–Jordan elimination on [M | I].
    GaussJordan,
    /// Freyre's decomposition into polynomials. To choose them, see [`Matrix::decompose`].
    Freyre,
}

impl Matrix {
    /// The inverse, found by this method. The methods are written to be followed, and take n up to 64.
    pub fn inverse_by(&self, method: InversionMethod) -> Result<Self> {
        match method {
            InversionMethod::Cycle => self.cycle_steps()?.inverse(),
            InversionMethod::GaussJordan => self.gauss_jordan_steps()?.inverse(),
            InversionMethod::Freyre => self.decompose(&[])?.inverse(),
        }
    }

    pub(crate) fn inversion_trace(&self, method: InversionMethod) -> Result<Box<dyn Trace>> {
        Ok(match method {
            InversionMethod::Cycle => Box::new(cycle::Cycle(self.cycle_steps()?)),
            InversionMethod::GaussJordan => Box::new(gauss_jordan::GaussJordan(self.gauss_jordan_steps()?)),
            InversionMethod::Freyre => self.freyre_trace(&for_levels(self, &[])?, None)?,
        })
    }
}

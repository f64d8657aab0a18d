//! The null space: reduce M, and solve M·X = 0 once for each free unknown.

mod narration;

pub use narration::METHOD;

use super::echelon::reduce;
use super::rows::{ReadOff, RowSteps};
use crate::error::Result;
use crate::markup::Formula;
use crate::matrix::Matrix;

pub struct NullSpace {
    /// Of the matrix.
    name: Formula,
    tape: RowSteps,
    read_off: ReadOff,
}

impl NullSpace {
    pub fn new(matrix: &Matrix, name: Formula) -> Result<Self> {
        let tape = reduce(matrix, None)?;
        Ok(Self { name, read_off: ReadOff::new(tape.reduced()?, 'X'), tape })
    }
}

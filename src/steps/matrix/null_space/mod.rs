//! The null space: reduce M, and solve M·X = 0 once for each free unknown.

mod narration;

pub use narration::METHOD;

use super::echelon::reduce;
use super::rows::{ReadOff, RowSteps};
use crate::error::Result;
use crate::matrix::Matrix;

struct NullSpace {
    tape: RowSteps,
    read_off: ReadOff,
}

impl NullSpace {
    fn new(matrix: &Matrix) -> Result<Self> {
        matrix.ring().require_field("a basis of the null space")?;
        let tape = reduce(matrix, None)?;
        Ok(Self { read_off: ReadOff::new(tape.reduced()?, 'X'), tape })
    }
}

//! Says why a matrix has no inverse.

use super::Matrix;
use crate::error::{Error, ErrorKind, Result};
use crate::markup::say;

impl Matrix {
    /// The error of a square matrix that is known to have no inverse.
    pub(crate) fn why_singular(&self) -> Result<Error> {
        let ring = self.ring();
        if ring.is_field() {
            return Ok(self.short_of_rank(self.rank()?));
        }
        let determinant = self.determinant()?;
        let cause = if determinant.is_zero() {
            say!("The matrix has no inverse over {ring}: its determinant is 0.", ring = ring.full_name())
        } else {
            say!(
                "The matrix has no inverse over {ring}: its determinant, {determinant}, shares the factor {factor} with {m}.",
                ring = ring.full_name(),
                determinant = determinant.0,
                factor = ring.shared_factor(&determinant),
                m = ring.characteristic()
            )
        };
        Ok(ErrorKind::Singular.because(cause))
    }

    /// The same over a field, where the rank is known.
    pub(super) fn short_of_rank(&self, rank: usize) -> Error {
        let ring = self.ring();
        let n = self.rows();
        ErrorKind::Singular.because(say!(
            "The matrix is singular over {ring}: its rank is {rank}, not {n}.",
            ring = ring.full_name(),
            rank,
            n
        ))
    }
}

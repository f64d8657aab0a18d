//! Matrices as the packed bytes that JavaScript holds, so that its garbage collector frees them.

use serde::{Deserialize, Serialize};

use super::field::FieldSpec;
use crate::error::{Result, fail};
use crate::matrix::Matrix;

/// The bytes are the engine's own, and are never stored.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MatrixData {
    field: FieldSpec,
    rows: usize,
    columns: usize,
    #[serde(with = "serde_bytes")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint8Array"))]
    bytes: Vec<u8>,
}

impl MatrixData {
    pub fn of(matrix: &Matrix) -> Self {
        let bytes = bytes_of(matrix).to_vec();
        Self { field: FieldSpec::of(matrix.ring()), rows: matrix.rows(), columns: matrix.columns(), bytes }
    }

    pub fn matrix(&self) -> Result<Matrix> {
        let mut matrix = Matrix::zeros(&self.field.ring()?, self.rows, self.columns)?;
        room_for(&mut matrix, self.bytes.len())?.copy_from_slice(&self.bytes);
        Ok(matrix)
    }

    /// As [`Self::matrix`], but it lets go of the bytes, so that a large matrix is not held twice.
    pub fn take(&mut self) -> Result<Matrix> {
        let matrix = self.matrix();
        self.bytes = Vec::new();
        matrix
    }
}

pub fn bytes_of(matrix: &Matrix) -> &[u8] {
    bytemuck::cast_slice(matrix.words())
}

/// The matrix's bytes, to be overwritten by `length` others.
pub fn room_for(matrix: &mut Matrix, length: usize) -> Result<&mut [u8]> {
    if bytes_of(matrix).len() != length {
        fail!(
            InvalidArgument,
            "The bytes are not those of a {rows} × {columns} matrix.",
            rows = matrix.rows(),
            columns = matrix.columns()
        );
    }
    Ok(bytemuck::cast_slice_mut(matrix.words_mut()))
}

//! Matrices as packed bytes, and the library's calls on one.

use js_sys::Uint8Array;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::boundary::{TextRows, receive, send};
use super::field::FieldSpec;
use crate::error::{Result, excerpt, fail};
use crate::matrix::Matrix;
use crate::steps::InversionMethod;
use crate::text::{Notation, read_integer};

/// A matrix that JavaScript holds, so that its garbage collector frees it. The bytes are the engine's own.
#[derive(Clone, Serialize, Deserialize, Tsify)]
pub struct MatrixData {
    field: FieldSpec,
    rows: usize,
    columns: usize,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    bytes: Uint8Array,
}

impl MatrixData {
    pub fn of(matrix: &Matrix) -> Self {
        let bytes = Uint8Array::from(bytemuck::cast_slice::<u64, u8>(matrix.words()));
        Self { field: FieldSpec::of(matrix.ring()), rows: matrix.rows(), columns: matrix.columns(), bytes }
    }

    pub fn matrix(&self) -> Result<Matrix> {
        let mut matrix = Matrix::zeros(&self.field.ring()?, self.rows, self.columns)?;
        let bytes = bytemuck::cast_slice_mut::<u64, u8>(matrix.words_mut());
        if bytes.len() != self.bytes.length() as usize {
            fail!(InvalidArgument, "The bytes are not those of a {} × {} matrix.", self.rows, self.columns);
        }
        self.bytes.copy_to(bytes);
        Ok(matrix)
    }
}

impl PartialEq for MatrixData {
    fn eq(&self, other: &Self) -> bool {
        (&self.field, self.rows, self.columns) == (&other.field, other.rows, other.columns)
            && self.bytes.to_vec() == other.bytes.to_vec()
    }
}

pub fn take(matrix: Ts<MatrixData>) -> Result<Matrix> {
    receive(matrix)?.matrix()
}

pub fn give(matrix: Matrix) -> Result<Ts<MatrixData>> {
    send(MatrixData::of(&matrix))
}

#[wasm_bindgen(js_name = writeMatrix)]
pub fn write_matrix(matrix: Ts<MatrixData>, notation: Ts<Notation>) -> Result<Ts<TextRows>> {
    send(TextRows(take(matrix)?.to_strings(receive(notation)?)?))
}

#[wasm_bindgen]
pub fn rank(matrix: Ts<MatrixData>) -> Result<usize> {
    take(matrix)?.rank()
}

#[wasm_bindgen]
pub fn determinant(matrix: Ts<MatrixData>, notation: Ts<Notation>) -> Result<String> {
    let matrix = take(matrix)?;
    matrix.ring().clone().write(&matrix.into_determinant()?, receive(notation)?)
}

#[wasm_bindgen]
pub fn inverse(matrix: Ts<MatrixData>, method: Option<Ts<InversionMethod>>) -> Result<Ts<MatrixData>> {
    let matrix = take(matrix)?;
    give(match method {
        Some(method) => matrix.inverse_by(receive(method)?)?,
        None => matrix.into_inverse()?,
    })
}

#[wasm_bindgen(js_name = randomInvertible)]
pub fn random_invertible(spec: Ts<FieldSpec>, size: usize, seed: &str) -> Result<Ts<MatrixData>> {
    let Some(seed) = read_integer(seed).ok().and_then(|seed| seed.to_u64()) else {
        fail!(InvalidArgument, "The seed must be a whole number from 0 to 2^64 - 1, not {}.", excerpt(seed));
    };
    give(receive(spec)?.ring()?.random_invertible(size, seed)?)
}

//! The JavaScript library's calls for linear systems.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::levels::moduli;
use crate::error::Result;
use crate::steps::linear::{Decomposition, Side, System};
use crate::wasm::boundary::send;
use crate::wasm::matrix::{MatrixData, give, take};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SolutionData {
    particular: MatrixData,
    #[serde(skip_serializing_if = "Option::is_none")]
    null_space: Option<MatrixData>,
}

/// M·X = `right`, or X·M = `right` if the unknowns stand on the `left`.
#[wasm_bindgen]
pub fn solve(matrix: Ts<MatrixData>, right: Ts<MatrixData>, left: bool) -> Result<Ts<SolutionData>> {
    let side = if left { Side::Left } else { Side::Right };
    let solution = System::new(&take(matrix)?, &take(right)?, side)?.solve()?;
    let null_space = solution.null_space.as_ref().map(MatrixData::of);
    send(SolutionData { particular: MatrixData::of(&solution.particular), null_space })
}

#[wasm_bindgen(js_name = nullSpace)]
pub fn null_space(matrix: Ts<MatrixData>) -> Result<Option<Ts<MatrixData>>> {
    take(matrix)?.null_space()?.map(give).transpose()
}

#[wasm_bindgen]
pub fn rref(matrix: Ts<MatrixData>) -> Result<Ts<MatrixData>> {
    give(take(matrix)?.rref()?)
}

#[wasm_bindgen]
pub fn transpose(matrix: Ts<MatrixData>) -> Result<Ts<MatrixData>> {
    give(take(matrix)?.transpose()?)
}

#[wasm_bindgen]
pub fn multiply(left: Ts<MatrixData>, right: Ts<MatrixData>) -> Result<Ts<MatrixData>> {
    give(take(left)?.mul(&take(right)?)?)
}

fn decompose(matrix: Ts<MatrixData>, polynomials: &[String]) -> Result<Decomposition> {
    let matrix = take(matrix)?;
    Decomposition::new(&matrix, &moduli(&matrix, polynomials)?).complete()
}

#[wasm_bindgen(js_name = freyreLevels)]
pub fn freyre_levels(matrix: Ts<MatrixData>, polynomials: Vec<String>) -> Result<Ts<MatrixData>> {
    give(decompose(matrix, &polynomials)?.level_vectors()?)
}

/// The X with X·M = `y`, or without `y` the inverse.
#[wasm_bindgen(js_name = freyreSolve)]
pub fn freyre_solve(
    matrix: Ts<MatrixData>,
    polynomials: Vec<String>,
    y: Option<Ts<MatrixData>>,
) -> Result<Ts<MatrixData>> {
    let decomposition = decompose(matrix, &polynomials)?;
    give(match y {
        Some(y) => decomposition.solve_left(&take(y)?)?,
        None => decomposition.inverse()?,
    })
}

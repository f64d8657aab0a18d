//! The library's calls on matrices.

use num_traits::ToPrimitive;
use serde::Serialize;

use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::matrix::{Eigenspace, Matrix, Side, System};
use crate::registry::InversionMethod;
use crate::steps::Style;
use crate::steps::matrix::Decomposition;
use crate::text::{Notation, read_integer};
use crate::view::TextRows;
use crate::view::field::FieldSpec;
use crate::view::matrix::MatrixData;
use crate::view::matrix_tab::levels::moduli;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SolutionData {
    particular: MatrixData,
    #[serde(skip_serializing_if = "Option::is_none")]
    null_space: Option<MatrixData>,
}

/// M·X = `right`, or X·M = `right` if the unknowns stand on the `left`.
pub fn solve(matrix: Matrix, right: Matrix, left: bool) -> Result<SolutionData> {
    let side = if left { Side::Left } else { Side::Right };
    let solution = System::new(&matrix, &right, side)?.solution()?;
    let null_space = solution.null_space.as_ref().map(MatrixData::of);
    Ok(SolutionData { particular: MatrixData::of(&solution.particular), null_space })
}

pub fn null_space(matrix: Matrix) -> Result<Option<Matrix>> {
    matrix.null_space()
}

pub fn rref(matrix: Matrix) -> Result<Matrix> {
    matrix.rref()
}

pub fn transpose(matrix: Matrix) -> Result<Matrix> {
    matrix.transpose()
}

pub fn multiply(left: Matrix, right: Matrix) -> Result<Matrix> {
    left.mul(&right)
}

fn decompose(matrix: Matrix, polynomials: &[String]) -> Result<Decomposition> {
    Decomposition::new(&matrix, &moduli(&matrix, polynomials)?).complete()
}

pub fn freyre_levels(matrix: Matrix, polynomials: Vec<String>) -> Result<Matrix> {
    decompose(matrix, &polynomials)?.level_vectors()
}

/// The X with X·M = `y`, or without `y` the inverse.
pub fn freyre_solve(matrix: Matrix, polynomials: Vec<String>, y: Option<Matrix>) -> Result<Matrix> {
    let decomposition = decompose(matrix, &polynomials)?;
    match y {
        Some(y) => decomposition.solve_left(&y),
        None => decomposition.inverse(),
    }
}

pub fn write_matrix(matrix: Matrix, notation: Notation) -> Result<TextRows> {
    Ok(TextRows(matrix.to_strings(notation)?))
}

pub fn rank(matrix: Matrix) -> Result<usize> {
    matrix.rank()
}

pub fn determinant(matrix: Matrix, notation: Notation) -> Result<String> {
    matrix.ring().clone().write(&matrix.into_determinant()?, notation)
}

pub fn inverse(matrix: Matrix, method: Option<InversionMethod>) -> Result<Matrix> {
    match method {
        Some(method) => matrix.inverse_by(method),
        None => matrix.into_inverse(),
    }
}

pub fn adjugate(matrix: Matrix) -> Result<Matrix> {
    matrix.adjugate()
}

pub fn power(matrix: Matrix, exponent: &str) -> Result<Matrix> {
    matrix.power(exponent)
}

pub fn order(matrix: Matrix) -> Result<String> {
    matrix.order()
}

/// The `minimal` polynomial or else the characteristic one, as the ring of polynomials over its field reads it.
pub fn polynomial(matrix: Matrix, minimal: bool, notation: Notation) -> Result<String> {
    let style = Style::new(matrix.ring(), notation);
    let f = if minimal { matrix.minimal_polynomial()? } else { matrix.characteristic_polynomial()? };
    Ok(style?.polynomial_in_full(&f).to_string())
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Eigenspaces(Vec<EigenspaceData>);

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct EigenspaceData {
    value: String,
    multiplicity: usize,
    basis: MatrixData,
}

pub fn eigenspaces(matrix: Matrix, notation: Notation) -> Result<Eigenspaces> {
    let write = |space: Eigenspace| {
        let value = matrix.ring().write(&space.value, notation)?;
        Ok(EigenspaceData { value, multiplicity: space.multiplicity, basis: MatrixData::of(&space.basis) })
    };
    matrix.eigenspaces()?.into_iter().map(write).collect::<Result<_>>().map(Eigenspaces)
}

pub fn random_invertible(spec: FieldSpec, size: usize, seed: &str) -> Result<Matrix> {
    let Some(seed) = read_integer(seed).ok().and_then(|seed| seed.to_u64()) else {
        fail!(
            InvalidArgument,
            "The seed must be a whole number from 0 to $2^64 - 1$, not {seed}.",
            seed = excerpt(seed)
        );
    };
    spec.ring()?.random_invertible(size, seed)
}

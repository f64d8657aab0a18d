//! The test of a matrix for MDS.

use serde::Serialize;

use crate::code::Submatrix;
use crate::error::Result;
use crate::markup::{Markup, counted, say};
use crate::matrix::Matrix;
use crate::steps::code::places;
use crate::view::matrix::MatrixData;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MdsVerdict {
    pub(super) verdict: Markup,
    #[serde(skip_serializing_if = "Option::is_none")]
    singular: Option<(Submatrix, MatrixData)>,
    /// Of an MDS matrix, how many submatrices were tried, from 1 × 1 up.
    tried: Vec<usize>,
}

pub fn test_mds(matrix: Matrix) -> Result<MdsVerdict> {
    let Some(found) = matrix.singular_submatrix()? else {
        let sizes = 1..=matrix.rows().min(matrix.columns());
        let tried: Vec<_> = sizes.map(|size| matrix.submatrices(size) as usize).collect();
        let verdict = say!(
            "It is MDS: every square submatrix has an inverse. That took {count}.",
            count = counted(tried.iter().sum(), "test")
        );
        return Ok(MdsVerdict { verdict, singular: None, tried });
    };
    let rows = places(&found.rows);
    let columns = places(&found.columns);
    let verdict = match found.rows.len() {
        1 => say!("It is not MDS: the entry in row {rows} and column {columns} is 0.", rows, columns),
        _ => say!(
            "It is not MDS: rows {rows} and columns {columns}, counted from 1, make a singular submatrix.",
            rows,
            columns
        ),
    };
    let submatrix = MatrixData::of(&matrix.with_rows(&found.rows)?.with_columns(&found.columns)?);
    Ok(MdsVerdict { verdict, singular: Some((found, submatrix)), tried: Vec::new() })
}

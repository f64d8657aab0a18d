//! The cells of a grid, in and out of a matrix.

use serde::Serialize;

use super::field::FieldSpec;
use super::matrix::MatrixData;
use super::{Problem, TextRows};
use crate::error::Result;
use crate::markup::Markup;
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::text::{EntryReader, Notation, import};

pub fn read_rows(spec: FieldSpec, rows: TextRows, hex: bool) -> Result<Matrix> {
    import::read_rows(&spec.ring()?, &rows.0, hex)
}

/// Text for the grid that reads back the same, with hex input on or off.
pub fn write_cells(matrix: Matrix, hex: Option<bool>) -> Result<TextRows> {
    let notation = if hex == Some(true) { Notation::Hex } else { Notation::Polynomial };
    Ok(TextRows(matrix.to_strings(notation)?))
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct GridReading {
    /// Left out unless every cell can be read.
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<MatrixData>,
    cells: Vec<Vec<CellReading>>,
    /// How the cells were read, where that may surprise.
    notes: Vec<Markup>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CellReading {
    /// The value.
    #[serde(skip_serializing_if = "Option::is_none")]
    shown: Option<Markup>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

/// Reads every cell, so that each problem can stand beside its cause.
/// `hex` is left out where the user cannot choose hex input.
pub fn read_grid(
    spec: FieldSpec,
    cells: TextRows,
    hex: Option<bool>,
    notation: Notation,
) -> Result<GridReading> {
    let ring = spec.ring()?;
    let TextRows(rows) = cells;
    let style = Style::new(&ring, notation)?;
    let mut matrix = Matrix::zeros(&ring, rows.len(), Matrix::common_length(&rows)?)?;
    let mut reader = EntryReader::new(&ring, rows.iter().flatten().map(String::as_str), hex == Some(true));
    if hex.is_none() {
        reader = reader.without_hex_choice();
    }
    let mut read = |i, j, text: &str| match reader.read(text) {
        Ok(value) => {
            matrix.set(i, j, &value);
            CellReading { shown: Some(style.markup(&value)), problem: None }
        }
        Err(error) => CellReading { shown: None, problem: Some(error.into()) },
    };
    let cells: Vec<Vec<_>> = rows
        .iter()
        .enumerate()
        .map(|(i, row)| row.iter().enumerate().map(|(j, text)| read(i, j, text)).collect())
        .collect();
    let whole = cells.iter().flatten().all(|cell| cell.problem.is_none());
    Ok(GridReading { matrix: whole.then(|| MatrixData::of(&matrix)), cells, notes: reader.remarks() })
}

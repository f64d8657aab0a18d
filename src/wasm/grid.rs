//! The cells of a grid, in and out of a matrix.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::boundary::{Problem, TextRows, receive, send};
use super::field::FieldSpec;
use super::matrix::{MatrixData, give, take};
use crate::error::Result;
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::text::{EntryReader, Notation, import};

#[wasm_bindgen(js_name = readRows)]
pub fn read_rows(spec: Ts<FieldSpec>, rows: Ts<TextRows>, hex: bool) -> Result<Ts<MatrixData>> {
    give(import::read_rows(&receive(spec)?.ring()?, &receive(rows)?.0, hex)?)
}

/// Text for the grid that reads back the same, with hex input on or off.
#[wasm_bindgen(js_name = writeCells)]
pub fn write_cells(matrix: Ts<MatrixData>, hex: Option<bool>) -> Result<Ts<TextRows>> {
    let notation = if hex == Some(true) { Notation::Hex } else { Notation::Polynomial };
    send(TextRows(take(matrix)?.to_strings(notation)?))
}

#[derive(Serialize, Tsify)]
pub struct GridReading {
    /// Left out unless every cell can be read.
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<MatrixData>,
    cells: Vec<Vec<CellReading>>,
    /// In markup, how the cells were read, where that may surprise.
    notes: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct CellReading {
    /// The value, in markup.
    #[serde(skip_serializing_if = "Option::is_none")]
    shown: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

/// Reads every cell, so that each problem can stand beside its cause.
#[wasm_bindgen(js_name = readGrid)]
pub fn read_grid(
    spec: Ts<FieldSpec>,
    cells: Ts<TextRows>,
    hex: bool,
    notation: Ts<Notation>,
) -> Result<Ts<GridReading>> {
    let (ring, TextRows(rows)) = (receive(spec)?.ring()?, receive(cells)?);
    let style = Style::new(&ring, receive(notation)?, false)?;
    let mut matrix = Matrix::zeros(&ring, rows.len(), Matrix::common_length(&rows)?)?;
    let mut reader = EntryReader::new(&ring, rows.iter().flatten().map(String::as_str), hex);
    let mut read = |i, j, text: &str| match reader.read(text) {
        Ok(value) => {
            matrix.set(i, j, &value);
            CellReading { shown: Some(style.math(&value)), problem: None }
        }
        Err(error) => CellReading { shown: None, problem: Some(error.into()) },
    };
    let cells: Vec<Vec<_>> = rows
        .iter()
        .enumerate()
        .map(|(i, row)| row.iter().enumerate().map(|(j, text)| read(i, j, text)).collect())
        .collect();
    let whole = cells.iter().flatten().all(|cell| cell.problem.is_none());
    send(GridReading { matrix: whole.then(|| MatrixData::of(&matrix)), cells, notes: reader.notes() })
}

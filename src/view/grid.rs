//! The cells of a grid, in and out of a matrix.

use serde::Serialize;

use super::field::FieldSpec;
use super::matrix::MatrixData;
use super::written::Written;
use super::{Problem, TextRows};
use crate::error::Result;
use crate::markup::{Formula, Markup};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::text::{EntryReader, Notation, Writer, import};

pub fn read_rows(spec: FieldSpec, rows: TextRows, hex: bool) -> Result<Matrix> {
    import::read_rows(&spec.ring()?, &rows.0, hex)
}

/// Text for the grid that reads back the same with this choice of hex input, or if there is none, with either.
/// It is in the notation that is `shown`, where that can be.
pub fn write_cells(matrix: Matrix, hex: Option<bool>, shown: Option<Notation>) -> Result<TextRows> {
    let written = Written { notation: shown, letter: Some(matrix.ring().letter()) };
    cells_as_written(&matrix, hex, &written).map(TextRows)
}

pub(super) fn cells_as_written(
    matrix: &Matrix,
    hex: Option<bool>,
    written: &Written,
) -> Result<Vec<Vec<String>>> {
    let ring = matrix.ring();
    let write = |notation, letter| -> Result<Vec<Vec<String>>> {
        let writer = Writer::with_root(ring, notation, Formula::Letter(letter))?;
        Ok(matrix.map(|entry| writer.write(&entry)))
    };
    // Powers of γ would change their values with the choice of generator.
    let root_generates = || {
        ring.degree() > 1 && ring.as_field().is_some_and(|field| field.power_base() == Some(&field.root()))
    };
    let notation = match written.notation {
        _ if hex == Some(true) => Notation::Hex,
        Some(notation @ (Notation::Hex | Notation::Integer)) => notation,
        Some(Notation::Power) if root_generates() => Notation::Power,
        _ => Notation::Polynomial,
    };
    let choices =
        [false, true].into_iter().filter(|&on| hex.map_or(!on || ring.is_binary(), |chosen| chosen == on));
    let reads_back = |cells: &Vec<Vec<String>>| {
        choices.clone().all(|hex| import::read_rows(ring, cells, hex).as_ref() == Ok(matrix))
    };
    match write(notation, written.letter.unwrap_or(ring.letter())).ok().filter(reads_back) {
        Some(cells) => Ok(cells),
        None => write(Notation::Polynomial, 'x'),
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct GridReading {
    /// Left out unless every cell can be read.
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<MatrixData>,
    cells: Vec<Vec<CellReading>>,
    written: Written,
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
    Ok(GridReading {
        matrix: whole.then(|| MatrixData::of(&matrix)),
        cells,
        written: Written::by(&reader, &ring),
        notes: reader.remarks(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cells(modulus: &str, letter: char, hex: Option<bool>, shown: Notation) -> Vec<String> {
        let ring = FieldSpec::new("2^8", Some(modulus)).ring().unwrap().lettered(letter);
        write_cells(ring.matrix("2, 29").unwrap(), hex, Some(shown)).unwrap().0.remove(0)
    }

    #[test]
    fn cells_are_written_as_they_are_shown_unless_that_could_change_them() {
        assert_eq!(cells("0x11d", 'α', None, Notation::Power), ["α", "α^8"]);
        assert_eq!(cells("0x11b", 'α', None, Notation::Power), ["α", "α^4 + α^3 + α^2 + 1"]);
        assert_eq!(cells("0x11d", 'a', Some(false), Notation::Power), ["a", "a^8"]);
        assert_eq!(cells("0x11d", 'x', Some(false), Notation::Integer), ["2", "29"]);
        // With hex input, a would be 10 and 29 would be 41.
        for shown in [Notation::Power, Notation::Integer] {
            assert_eq!(cells("0x11d", 'a', None, shown), ["x", "x^4 + x^3 + x^2 + 1"]);
        }
    }
}

//! A matrix of any size on the screen: the entries in view, and a picture of the whole.

use super::ShownRows;
use crate::error::Result;
use crate::field::Arithmetic;
use crate::matrix::Matrix;
use crate::progress;
use crate::steps::Style;
use crate::steps::element::shade;
use crate::text::Notation;

/// The most pixels along a picture's side.
const PICTURE_SIDE: usize = 512;
/// The opacity of a pixel whose block has almost nothing but zeros, which must still be seen.
const FAINTEST: usize = 96;
/// An entry with more characters than this loses its middle. One of 521 bits has 157 digits.
const LONGEST_ENTRY: usize = 240;

/// Every row of the columns from `first` up to `end`.
pub fn show_columns(matrix: Matrix, first: usize, end: usize, notation: Notation) -> Result<ShownRows> {
    let style = Style::new(matrix.ring(), notation)?;
    let shown = |i, j| {
        let entry = style.in_full(&matrix.get(i, j));
        if entry.to_string().len() <= LONGEST_ENTRY { entry } else { entry.abridged() }
    };
    let row = |i| (first..end.min(matrix.columns())).map(|j| shown(i, j).into()).collect();
    Ok(ShownRows((0..matrix.rows()).map(row).collect()))
}

/// Four bytes to a pixel, row by row.
pub struct Image {
    pub width: usize,
    pub pixels: Vec<u8>,
}

/// One pixel for each square block of entries: coloured by the first that is not zero, and the more opaque the
/// fewer zeros there are. `palette` has four bytes for each shade.
pub fn draw_matrix(matrix: Matrix, palette: &[u8]) -> Result<Image> {
    let block = matrix.rows().max(matrix.columns()).div_ceil(PICTURE_SIDE);
    let height = matrix.rows().div_ceil(block);
    let width = matrix.columns().div_ceil(block);
    let size = matrix.ring().size();
    let mut pixels = vec![0; 4 * width * height];
    for (y, line) in pixels.chunks_mut(4 * width).enumerate() {
        progress::report("Drawing", y, Some(height));
        let mut filled = vec![0; width];
        for i in y * block..matrix.rows().min((y + 1) * block) {
            for j in nonzero_columns(&matrix, i) {
                let x = j / block;
                if filled[x] == 0 {
                    let colour = palette.chunks_exact(4).nth(shade(&matrix.get(i, j).0, &size).into());
                    line[4 * x..][..4].copy_from_slice(colour.unwrap_or(&[0; 4]));
                }
                filled[x] += 1;
            }
        }
        for (pixel, count) in line.chunks_mut(4).zip(filled).filter(|(_, count)| *count > 0) {
            pixel[3] = (FAINTEST + (255 - FAINTEST) * count / (block * block)) as u8;
        }
    }
    Ok(Image { width, pixels })
}

fn nonzero_columns(matrix: &Matrix, row: usize) -> Vec<usize> {
    match matrix.row_codes(row) {
        Some(codes) => codes.enumerate().filter(|&(_, code)| code != 0).map(|(j, _)| j).collect(),
        None => (0..matrix.columns()).filter(|&j| !matrix.get(row, j).is_zero()).collect(),
    }
}

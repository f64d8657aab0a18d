//! The Hamming and Golay codes, as the matrices that textbooks give.

use num_traits::ToPrimitive;

use super::LinearCode;
use super::leaders::numbered_word;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Field, Polynomials, Ring};
use crate::limits;
use crate::matrix::Matrix;

/// H for the Hamming code with so many checks. Its columns count upwards through the words that start with a 1.
pub fn hamming_checks(ring: &Ring, checks: usize) -> Result<Matrix> {
    let q = ring.size().to_usize().unwrap_or(usize::MAX);
    let numbers =
        (0..checks as u32).map(|digits| q.saturating_pow(digits)).flat_map(|one| one..one.saturating_mul(2));
    let numbers: Vec<_> = numbers.take(limits::STEPPED_SIDE + 1).collect();
    if numbers.len() > limits::STEPPED_SIDE {
        fail!(
            Limit,
            "Over {ring}, that Hamming code is longer than the {most} columns of the grid.",
            ring = ring.full_name(),
            most = limits::STEPPED_SIDE
        );
    }
    let columns: Vec<_> = numbers.into_iter().map(|number| numbered_word(ring, number, checks)).collect();
    Matrix::from_rows(ring, &columns)?.transpose()
}

/// G for the Golay code over GF(2) or GF(3). The extended code has one more symbol, which makes each word's sum 0.
pub fn golay_generator(field: &Field, extended: bool) -> Result<Matrix> {
    let (length, coefficients): (usize, &[u8]) = match field.size().to_u8() {
        Some(2) => (23, &[1, 1, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1]),
        Some(3) => (11, &[2, 0, 1, 2, 1, 1]),
        _ => fail!(InvalidArgument, "The Golay codes are over GF(2) and GF(3)."),
    };
    let g = Polynomials::<Ring>(field).with(coefficients.iter().map(|&c| Element(c.into())).collect());
    let mut rows = LinearCode::cyclic(field, length, &g)?.generator()?.to_rows();
    for row in rows.iter_mut().filter(|_| extended) {
        row.push(row.iter().fold(Element::ZERO, |rest, a| field.sub(&rest, a)));
    }
    Matrix::from_rows(field, &rows)
}

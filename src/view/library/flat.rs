//! The library's calls on flat lists of codes, which cross as typed arrays.

use crate::error::Result;
use crate::matrix::{Matrix, check_count};
use crate::view::field::FieldSpec;

pub enum Codes {
    U8(Vec<u8>),
    U16(Vec<u16>),
    U32(Vec<u32>),
    U64(Vec<u64>),
}

/// Refuses what [`from_codes`] would for its size alone, before the codes are copied across.
pub fn check_codes(spec: FieldSpec, rows: usize, columns: usize, count: usize) -> Result<()> {
    let ring = spec.ring()?;
    ring.largest_code()?;
    Matrix::check_size(&ring, rows, columns, 1)?;
    check_count(rows, columns, count)
}

/// Rows of plain numbers come this way too, so it takes a ring of any size.
pub fn from_codes(spec: FieldSpec, rows: usize, columns: usize, codes: Codes) -> Result<Matrix> {
    let ring = spec.ring()?;
    match codes {
        Codes::U8(codes) => Matrix::of_codes(&ring, rows, columns, &codes),
        Codes::U16(codes) => Matrix::of_codes(&ring, rows, columns, &codes),
        Codes::U32(codes) => Matrix::of_codes(&ring, rows, columns, &codes),
        Codes::U64(codes) => Matrix::of_codes(&ring, rows, columns, &codes),
    }
}

/// In the narrowest type that holds every code of the ring.
pub fn to_codes(matrix: Matrix) -> Result<Codes> {
    match matrix.ring().code_bits() {
        ..=8 => matrix.to_codes().map(Codes::U8),
        9..=16 => matrix.to_codes().map(Codes::U16),
        17..=32 => matrix.to_codes().map(Codes::U32),
        _ => matrix.to_codes().map(Codes::U64),
    }
}

//! Matrices that act on an element's coefficients, with every operation counted.

pub mod drawing;

use super::Counted;
use crate::field::integers::from_digits;
use crate::field::{Arithmetic, Element, Ring};

/// A matrix over GF(p). Unlike a `Matrix` it may be empty, as most of these are in a prime field.
pub type Rows = Vec<Vec<Element>>;

pub fn tabulate(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> Element) -> Rows {
    (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect()
}

pub fn column_of(matrix: &Rows, column: usize) -> Vec<Element> {
    matrix.iter().map(|row| row[column].clone()).collect()
}

/// The element with these coefficients, constant term first.
pub fn element_of(ring: &Ring, coefficients: &[Element]) -> Element {
    Element(from_digits(coefficients.iter().map(|c| c.0.clone()), ring.characteristic()))
}

/// The matrix times a column.
pub fn apply(counted: &Counted, matrix: &Rows, vector: &[Element]) -> Vec<Element> {
    matrix.iter().map(|row| counted.dot(row.iter().zip(vector))).collect()
}

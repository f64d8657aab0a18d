//! Matrices that follow from a few elements: circulant, Vandermonde, Cauchy and companion.

use super::Matrix;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Polynomial, Ring};

impl Matrix {
    /// Each row is the one above, turned one place to the right.
    pub(crate) fn circulant(ring: &Ring, first_row: &[Element]) -> Result<Self> {
        let n = first_row.len();
        Self::from_fn(ring, n, n, |i, j| first_row[(n + j - i) % n].clone())
    }

    /// Each point a has the row 1, a, a², ….
    pub(crate) fn vandermonde(ring: &Ring, points: &[Element], columns: usize) -> Result<Self> {
        Self::from_fn(ring, points.len(), columns, |i, j| ring.pow(&points[i], &j.into()))
    }

    /// The entries 1/(aᵢ − bⱼ). All the parameters must differ, and then every square part has an inverse in a field.
    pub(crate) fn cauchy(ring: &Ring, for_rows: &[Element], for_columns: &[Element]) -> Result<Self> {
        if let Some((i, k)) = first_repeat(for_rows) {
            fail!(
                InvalidArgument,
                "Rows {row} and {other} both have the parameter {parameter}. Each needs its own.",
                row = i + 1,
                other = k + 1,
                parameter = ring.polynomial(&for_rows[i])
            );
        }
        if let Some((j, k)) = first_repeat(for_columns) {
            fail!(
                InvalidArgument,
                "Columns {column} and {other} both have the parameter {parameter}. Each needs its own.",
                column = j + 1,
                other = k + 1,
                parameter = ring.polynomial(&for_columns[j])
            );
        }
        let mut matrix = Self::zeros(ring, for_rows.len(), for_columns.len())?;
        for (i, a) in for_rows.iter().enumerate() {
            for (j, b) in for_columns.iter().enumerate() {
                let [row, column] = [i + 1, j + 1];
                let difference = ring.sub(a, b);
                match ring.inv(&difference) {
                    Some(entry) => matrix.set(i, j, &entry),
                    None if difference.is_zero() => fail!(
                        DivisionByZero,
                        "Row {row} and column {column} both have the parameter {a} in {ring}, so their entry would divide by 0. Change one.",
                        row,
                        column,
                        a = ring.polynomial(a),
                        ring = ring.full_name()
                    ),
                    None => fail!(
                        DivisionByZero,
                        "The parameters of row {row} and column {column} differ by {difference}, which has no inverse in {ring}. Change one.",
                        row,
                        column,
                        difference = ring.polynomial(&difference),
                        ring = ring.full_name()
                    ),
                }
            }
        }
        Ok(matrix)
    }

    /// Ones below the diagonal, and f's lower coefficients, negated, down the last column. Its characteristic polynomial is f.
    pub(crate) fn companion(ring: &Ring, f: &Polynomial) -> Result<Self> {
        let Some((leading, lower)) = f.coefficients().split_last().filter(|(_, lower)| !lower.is_empty())
        else {
            fail!(
                WrongDegree,
                "A companion matrix needs a polynomial in {x} of degree at least 1.",
                x = ring.indeterminate()
            );
        };
        if *leading != Element::ONE {
            fail!(
                InvalidArgument,
                "A companion matrix needs the leading coefficient 1, not {leading}.",
                leading = ring.polynomial(leading)
            );
        }
        let n = lower.len();
        let entry = |i: usize, j: usize| match j + 1 {
            last if last == n => ring.neg(&lower[i]),
            below if below == i => Element::ONE,
            _ => Element::ZERO,
        };
        Self::from_fn(ring, n, n, entry)
    }
}

/// The places of the first element that comes again.
fn first_repeat(elements: &[Element]) -> Option<(usize, usize)> {
    (1..elements.len())
        .find_map(|later| Some((elements[..later].iter().position(|a| *a == elements[later])?, later)))
}

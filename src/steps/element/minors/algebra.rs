//! The linear algebra that the method needs, with every operation counted.

use crate::field::{Arithmetic, Element};
use crate::progress;
use crate::steps::element::Counted;
use crate::steps::element::coefficients::{Rows, tabulate};

/// Multiplying by a polynomial g, as two matrices. The first has g[i − j] at (i, j), and gives the product's
/// m low coefficients. The second has g[m + i − j], and gives the m − 1 high ones.
pub fn bands(g: &[Element], m: usize, columns: usize) -> [Rows; 2] {
    let entry = |i: usize, j: usize| i.checked_sub(j).and_then(|k| g.get(k)).cloned().unwrap_or_default();
    [tabulate(m, columns, entry), tabulate(m - 1, columns, |i, j| entry(m + i, j))]
}

/// By back substitution, for an upper triangular matrix with ones on its diagonal.
pub fn invert_triangular(counted: &Counted, matrix: &Rows) -> Rows {
    let n = matrix.len();
    let mut inverse = tabulate(n, n, |i, j| if i == j { Element::ONE } else { Element::ZERO });
    for i in (0..n).rev() {
        let (above, below) = inverse.split_at_mut(i + 1);
        for (factor, row) in matrix[i][i + 1..].iter().zip(below) {
            counted.subtract_multiple(&mut above[i], factor, row);
        }
    }
    inverse
}

/// left·right, which has this many columns.
pub fn product(counted: &Counted, left: &Rows, right: &Rows, columns: usize) -> Rows {
    let combine = |(i, factors): (usize, &Vec<Element>)| {
        progress::report("Multiplying", i, Some(left.len()));
        let mut row = vec![Element::ZERO; columns];
        factors
            .iter()
            .zip(right)
            .for_each(|(c, source)| counted.subtract_multiple(&mut row, &counted.neg(c), source));
        row
    };
    left.iter().enumerate().map(combine).collect()
}

/// (−1)^exponent · a.
pub fn signed(counted: &Counted, exponent: usize, a: &Element) -> Element {
    if exponent.is_multiple_of(2) { a.clone() } else { counted.neg(a) }
}

/// For k rows of k + 1 entries, the determinant that is left when each column in turn is struck out.
///
/// A row operation changes all of them by one factor, so a single elimination evaluates them all.
pub fn maximal_minors(counted: &Counted, mut rows: Rows) -> Vec<Element> {
    let k = rows.len();
    let mut rank = 0;
    let mut factor = Element::ONE;
    let mut free = None;
    for column in 0..=k {
        progress::report("Finding the minors", column, Some(k + 1));
        let Some((found, inverse)) = (rank..k).find_map(|i| Some((i, counted.inv(&rows[i][column])?))) else {
            free = free.or(Some(column));
            continue;
        };
        rows.swap(found, rank);
        factor = signed(counted, usize::from(found != rank), &counted.mul(&factor, &rows[rank][column]));
        let scaled: Vec<_> = rows[rank][column..].iter().map(|entry| counted.mul(entry, &inverse)).collect();
        for (i, row) in rows.iter_mut().enumerate() {
            if i == rank {
                row[column..].clone_from_slice(&scaled);
            } else {
                let multiplier = row[column].clone();
                counted.subtract_multiple(&mut row[column..], &multiplier, &scaled);
            }
        }
        rank += 1;
    }
    // Now the columns are those of the identity, with one free column among them.
    let minor = |j: usize| match free.filter(|_| rank == k) {
        Some(free) if j == free => factor.clone(),
        Some(free) if j < free => signed(counted, free - 1 - j, &counted.mul(&factor, &rows[j][free])),
        _ => Element::ZERO,
    };
    (0..=k).map(minor).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;
    use crate::{Field, Matrix};

    #[test]
    fn each_minor_is_the_determinant_without_its_column() {
        let mut random = Random::new(1);
        for (order, k) in [("2", 4), ("3", 3), ("3", 1), ("5", 4), ("251", 5)] {
            let field = Field::new(order).unwrap();
            for _ in 0..60 {
                let rows = Matrix::random(&field, k, k + 1, &mut random).unwrap().to_rows();
                let determinant = |j: usize| {
                    let kept =
                        tabulate(k, k, |row, column| rows[row][column + usize::from(column >= j)].clone());
                    Matrix::from_rows(&field, &kept).unwrap().determinant().unwrap()
                };
                let expected: Vec<_> = (0..=k).map(determinant).collect();
                assert_eq!(maximal_minors(&Counted::under(&field), rows), expected);
            }
        }
    }
}

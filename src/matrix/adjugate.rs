//! The adjugate, without n² determinants.

use super::Matrix;
use super::howell::Triangle;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Representation};
use crate::progress;

impl Matrix {
    /// The transpose of the matrix of cofactors, so that M·adj M = det M·I. The matrix may be singular.
    ///
    /// ```
    /// let ring = galois_lab::IntegersMod::new("26")?;
    /// assert_eq!(ring.matrix("3 3; 2 5")?.adjugate()?, ring.matrix("5 23; 24 3")?);
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn adjugate(&self) -> Result<Self> {
        let n = self.side("Only a square matrix has an adjugate.")?;
        if !self.ring.is_field() {
            self.check_unpacked(3 * n * n)?;
            return match self.ring.representation() {
                Representation::Residues(words) => by_triangle(words, self),
                _ => by_triangle(&self.ring, self),
            };
        }
        match self.null_space()? {
            None => self.inverse()?.times(&self.determinant()?),
            Some(null) if null.rows() == 1 => self.adjugate_of_rank_one(&null),
            // Every minor is 0.
            Some(_) => Self::zeros(&self.ring, n, n),
        }
    }

    /// Each entry times a factor.
    pub(crate) fn times(&self, factor: &Element) -> Result<Self> {
        let mut scalar = Self::zeros(&self.ring, self.rows(), self.rows())?;
        (0..self.rows()).for_each(|i| scalar.set(i, i, factor));
        scalar.mul(self)
    }

    /// With M·x = 0 and y·M = 0, the adjugate is a multiple of x·y. One cofactor tells which.
    fn adjugate_of_rank_one(&self, x: &Self) -> Result<Self> {
        let ring = &self.ring;
        let y = self.transpose()?.null_space()?.expect("the matrix is singular");
        let first_used =
            |v: &Self| (0..v.columns()).find(|&k| !v.get(0, k).is_zero()).expect("it is not zero");
        let row = first_used(&y);
        let column = first_used(x);
        let mut replaced = self.working_copy()?;
        (0..self.columns()).for_each(|j| replaced.set(row, j, &Element(u8::from(j == column).into())));
        let divisor = ring.mul(&x.get(0, column), &y.get(0, row));
        let factor = ring.mul(&replaced.into_determinant()?, &ring.inverse(&divisor)?);
        x.times(&factor)?.transpose()?.mul(&y)
    }
}

/// Modulo m nothing may be divided. With U·M = T triangular and det U = ±1, the adjugate is ±adj T·U.
fn by_triangle<A: Arithmetic>(ring: &A, matrix: &Matrix) -> Result<Matrix> {
    let n = matrix.rows();
    let beside_identity = (0..n).map(|i| {
        progress::report("Eliminating", i, Some(n));
        let unit_row = (0..n).map(|j| if i == j { ring.one() } else { ring.zero() });
        matrix.unpack_row(ring, i).chain(unit_row).collect()
    });
    let triangle = Triangle::of(ring, beside_identity);
    let pack = |rows: &[Vec<A::Value>], first: usize| {
        Matrix::from_fn(matrix.ring(), n, n, |i, j| Element(ring.encode(&rows[i][first + j])))
    };
    let adjugate: Vec<_> = (0..n).map(|i| adjugate_row(ring, &triangle, i)).collect();
    pack(&adjugate, 0)?.mul(&pack(&triangle.rows, n)?)
}

/// Row `i` of ±adj T. It is substitution, which multiplies all the rest by a pivot where it would divide by it.
fn adjugate_row<A: Arithmetic>(ring: &A, triangle: &Triangle<A::Value>, i: usize) -> Vec<A::Value> {
    let t = &triangle.rows;
    progress::report("Substituting back", i, Some(t.len()));
    let mut row = vec![ring.zero(); t.len()];
    row[i] = (0..i).fold(triangle.sign.clone(), |product, k| ring.mul(&product, &t[k][k]));
    for j in i + 1..t.len() {
        row[j] = ring.neg(&ring.dot((i..j).map(|k| (&row[k], &t[k][j]))));
        row[i..j].iter_mut().for_each(|entry| *entry = ring.mul(entry, &t[j][j]));
    }
    row
}

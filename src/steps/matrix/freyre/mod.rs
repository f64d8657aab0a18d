//! A matrix as polynomials (Freyre, Díaz and Morgado), which solves x·M = y without forming M⁻¹.
//!
//! Level i has an irreducible gᵢ of degree n − i + 1. It splits a vector into a head, the first i − 1 entries,
//! and a tail, the rest read as a polynomial in z. Given the level's vector bᵢ, undoing level i on v is
//!
//! ```text
//! tail ← tail · tail(bᵢ)⁻¹ mod gᵢ
//! head ← head − head(bᵢ) · (the constant term of the new tail)
//! ```
//!
//! bᵢ is row i of M with the levels before it undone, and x is y with every level undone.

mod explain;
mod narration;
mod passage;
pub mod polynomials;
mod steps;
mod tables;

pub use narration::{INVERSE, SOLVE};

use crate::error::Result;
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::markup::say;
use crate::matrix::{Matrix, Side, System};
use crate::progress;

/// An invertible matrix, written as the levels of Freyre's method.
///
/// ```
/// let field = galois_lab::Field::new("7")?;
/// let levels = field.matrix("1 2; 3 4")?.decompose(&["z^2 + z + 3", "z + 2"])?;
/// assert_eq!(levels.solve_left(&field.matrix("4 6")?)?, field.matrix("1 1")?);
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Decomposition {
    matrix: Matrix,
    /// Inside the crate, a singular matrix has only those before the level that fails.
    levels: Vec<FreyreLevel>,
}

#[derive(Clone, Debug)]
struct FreyreLevel {
    /// Counted from 0, so it is also the length of a head.
    index: usize,
    modulus: Polynomial,
    vector: Vec<Element>,
    /// Of the vector's tail.
    inverse: Polynomial,
}

impl Matrix {
    /// Freyre's decomposition, for n up to 64. If the matrix is singular, the error names the level that fails.
    ///
    /// `polynomials` are g₁, g₂, …: irreducible over the field, of degrees n, n − 1, …, and written in z.
    /// One that is left out or blank is chosen for you.
    pub fn decompose(&self, polynomials: &[&str]) -> Result<Decomposition> {
        Decomposition::new(self, &polynomials::for_levels(self, polynomials)?).complete()
    }
}

impl Decomposition {
    /// The vectors b₁ … bₙ, one to a row.
    pub fn level_vectors(&self) -> Result<Matrix> {
        let vectors: Vec<_> = self.levels.iter().map(|level| level.vector.clone()).collect();
        Matrix::from_rows(self.ring(), &vectors)
    }

    /// The X with X·M = `y`, where each row of `y` is a right-hand side.
    pub fn solve_left(&self, y: &Matrix) -> Result<Matrix> {
        System::new(&self.matrix, y, Side::Left)?;
        let mut rows = y.to_rows();
        for (i, row) in rows.iter_mut().enumerate() {
            progress::report("Undoing the levels", i, Some(y.rows()));
            self.levels.iter().for_each(|level| level.undo(self.ring(), row));
        }
        Matrix::from_rows(self.ring(), &rows)
    }

    /// M⁻¹, whose row j is the solution for the j-th unit vector.
    pub fn inverse(&self) -> Result<Matrix> {
        self.solve_left(&Matrix::identity(self.ring(), self.matrix.rows())?)
    }

    /// Stops at a level whose tail is zero.
    pub(crate) fn new(matrix: &Matrix, moduli: &[Polynomial]) -> Self {
        let ring = matrix.ring();
        let mut levels: Vec<FreyreLevel> = Vec::new();
        for (index, (mut vector, modulus)) in matrix.to_rows().into_iter().zip(moduli).enumerate() {
            progress::report("Decomposing", index, Some(matrix.rows()));
            levels.iter().for_each(|level| level.undo(ring, &mut vector));
            let Some(inverse) = Polynomials(ring).inverse_modulo(&tail(ring, &vector, index), modulus) else {
                break;
            };
            levels.push(FreyreLevel { index, modulus: modulus.clone(), vector, inverse });
        }
        Self { matrix: matrix.clone(), levels }
    }

    /// Refuses one that stopped early.
    pub(crate) fn complete(self) -> Result<Self> {
        if !self.is_complete() {
            let singular = self.matrix.why_singular()?;
            let level = self.levels.len() + 1;
            return Err(singular.then(say!("Level {level} fails, as its tail is zero.", level)));
        }
        Ok(self)
    }

    fn is_complete(&self) -> bool {
        self.levels.len() == self.matrix.rows()
    }

    fn ring(&self) -> &Ring {
        self.matrix.ring()
    }
}

impl FreyreLevel {
    fn undo(&self, ring: &Ring, v: &mut [Element]) {
        self.undo_tail(ring, v);
        self.undo_head(ring, v);
    }

    fn undo_tail(&self, ring: &Ring, v: &mut [Element]) {
        let polynomials = Polynomials(ring);
        let product = polynomials.mul(&tail(ring, v, self.index), &self.inverse);
        let (_, remainder) = polynomials.div_rem(&product, &self.modulus);
        set_tail(v, self.index, &remainder);
    }

    fn undo_head(&self, ring: &Ring, v: &mut [Element]) {
        let (head, tail) = v.split_at_mut(self.index);
        ring.subtract_multiple(head, &tail[0], &self.vector[..self.index]);
    }
}

/// The entries after the head, as a polynomial with its constant term first.
fn tail(ring: &Ring, v: &[Element], head: usize) -> Polynomial {
    Polynomials(ring).with(v[head..].to_vec())
}

fn set_tail(v: &mut [Element], head: usize, tail: &Polynomial) {
    let mut coefficients = tail.coefficients().iter().cloned();
    v[head..].fill_with(|| coefficients.next().unwrap_or_default());
}

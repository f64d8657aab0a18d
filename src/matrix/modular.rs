//! Determinants and systems over the integers modulo a composite m, where the blocked elimination cannot divide.
//!
//! The rows are unpacked one at a time for [`Howell`], into machine words where m fits one.

use super::Matrix;
use super::howell::{Howell, Triangle};
use super::solve::{Contradiction, Solution, Solved};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Representation};
use crate::progress;

impl Matrix {
    /// Of a square matrix.
    pub(super) fn modular_determinant(&self) -> Result<Element> {
        self.check_unpacked(self.rows() * self.columns())?;
        Ok(match self.ring.representation() {
            Representation::Residues(words) => determinant(words, self),
            _ => determinant(&self.ring, self),
        })
    }

    /// Of a square matrix.
    pub(super) fn modular_inverse(&self) -> Result<Self> {
        match self.modular_solve(Some(&Self::identity(&self.ring, self.rows())?))? {
            Ok(solution) => Ok(solution.particular),
            Err(_) => Err(self.why_singular()?),
        }
    }

    /// Solves self·X = `right`. With none, it solves for one column of zeros.
    pub(super) fn modular_solve(&self, right: Option<&Self>) -> Result<Solved> {
        let zeros = Self::zeros(&self.ring, self.rows(), 1)?;
        let right = right.unwrap_or(&zeros);
        self.check_triangle(right.columns())?;
        match self.ring.representation() {
            Representation::Residues(words) => solve(words, self, right),
            _ => solve(&self.ring, self, right),
        }
    }

    /// Refuses a Howell form, with this many right-hand sides, that might not fit in memory.
    fn check_triangle(&self, sides: usize) -> Result<()> {
        // Each pivot at least doubles the span, and each row multiplies it by m at most.
        let pivots = self.columns().min(self.rows() * self.ring.code_bits());
        self.check_unpacked(pivots * (self.columns() - pivots / 2 + sides))
    }

    pub(super) fn unpack_row<A: Arithmetic>(&self, ring: &A, row: usize) -> impl Iterator<Item = A::Value> {
        (0..self.columns()).map(move |column| ring.decode(&self.get(row, column).0))
    }
}

fn determinant<A: Arithmetic>(ring: &A, matrix: &Matrix) -> Element {
    let rows = (0..matrix.rows()).map(|row| {
        progress::report("Eliminating", row, Some(matrix.rows()));
        matrix.unpack_row(ring, row).collect()
    });
    Element(ring.encode(&Triangle::of(ring, rows).determinant(ring)))
}

fn solve<A: Arithmetic>(ring: &A, matrix: &Matrix, right: &Matrix) -> Result<Solved> {
    let mut form = Howell::new(ring, matrix.columns());
    let mut contradictions = Vec::new();
    for equation in 0..matrix.rows() {
        progress::report("Eliminating", equation, Some(matrix.rows()));
        let entries = matrix.unpack_row(ring, equation).chain(right.unpack_row(ring, equation));
        let side = form.insert(entries.collect()).iter().position(|left_over| !ring.is_zero(left_over));
        contradictions.extend(side.map(|side| Contradiction { side, equation }));
    }
    if let Some(first) = contradictions.into_iter().min() {
        return Ok(Err(first));
    }

    let pack = |count: usize, vector: &dyn Fn(usize) -> Vec<A::Value>| {
        let mut vectors = Matrix::zeros(matrix.ring(), count, matrix.columns())?;
        for i in 0..count {
            progress::report("Substituting back", i, Some(count));
            for (j, entry) in vector(i).iter().enumerate().filter(|(_, entry)| !ring.is_zero(entry)) {
                vectors.set(i, j, &Element(ring.encode(entry)));
            }
        }
        Ok(vectors)
    };
    let free: Vec<_> = form.free_columns().collect();
    let null_space = (!free.is_empty()).then(|| pack(free.len(), &|i| form.null_vector(free[i])));
    let null_space: Result<_> = null_space.transpose();
    let particular = pack(right.columns(), &|side| form.solution(side))?.transpose()?;
    Ok(Ok(Solution { particular, null_space: null_space? }))
}

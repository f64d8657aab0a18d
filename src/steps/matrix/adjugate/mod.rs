//! The inverse as the adjugate over the determinant. It divides only once, so it works modulo m.

mod narration;
mod panels;

pub use narration::METHOD;

use super::minors::Square;
use crate::error::Result;
use crate::field::{Arithmetic, Element};
use crate::matrix::Matrix;

struct Adjugate {
    square: Square,
    determinant: Element,
    /// Of the determinant, if it has one.
    reciprocal: Option<Element>,
    minors: Vec<Vec<Element>>,
    cofactors: Vec<Vec<Element>>,
    steps: Vec<AdjugateStep>,
}

#[derive(Clone, Copy)]
enum AdjugateStep {
    Start,
    Determinant,
    Reciprocal,
    /// For a 2 × 2 matrix, in place of the next three.
    ShortRule,
    Minor((usize, usize)),
    Signs,
    Transpose,
    Scale,
}

impl Adjugate {
    fn new(matrix: &Matrix) -> Result<Self> {
        let square = Square::of(matrix, "Only a square matrix has an inverse.")?;
        let n = square.side();
        let determinant = square.determinant().coefficient(0);
        let reciprocal = matrix.ring().inv(&determinant);
        let minors = tabulate(n, |place| square.minor(place).coefficient(0));
        let cofactors = tabulate(n, |place| square.cofactor(place).coefficient(0));

        let mut steps = vec![AdjugateStep::Start, AdjugateStep::Determinant, AdjugateStep::Reciprocal];
        if reciprocal.is_some() {
            if n == 2 {
                steps.push(AdjugateStep::ShortRule);
            } else {
                steps.extend(tabulate(n, AdjugateStep::Minor).concat());
                steps.extend([AdjugateStep::Signs, AdjugateStep::Transpose]);
            }
            steps.push(AdjugateStep::Scale);
        }
        Ok(Self { square, determinant, reciprocal, minors, cofactors, steps })
    }

    fn adjugate(&self) -> Vec<Vec<Element>> {
        tabulate(self.square.side(), |(i, j)| self.cofactors[j][i].clone())
    }

    /// The adjugate times a factor.
    fn scaled(&self, factor: &Element) -> Vec<Vec<Element>> {
        tabulate(self.square.side(), |(i, j)| self.square.ring.mul(factor, &self.cofactors[j][i]))
    }
}

/// The same formula for a matrix too large for steps, with the adjugate from the fast path.
fn invert_without_steps(matrix: &Matrix) -> Result<Matrix> {
    match matrix.ring().inv(&matrix.determinant()?) {
        Some(reciprocal) => matrix.adjugate()?.times(&reciprocal),
        None => Err(matrix.why_singular()?),
    }
}

fn tabulate<T>(n: usize, entry: impl Fn((usize, usize)) -> T) -> Vec<Vec<T>> {
    (0..n).map(|i| (0..n).map(|j| entry((i, j))).collect()).collect()
}

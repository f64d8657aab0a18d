//! The methods on matrices, and what they take. Those that work by row operations share `rows`.

pub mod adjugate;
pub mod characteristic;
pub mod cofactors;
pub mod cycle;
pub mod determinant;
pub mod echelon;
pub mod eigen;
pub mod freyre;
pub mod gauss_jordan;
pub mod minimal;
pub mod minors;
pub mod null_space;
pub mod order;
pub mod power;
pub mod product;
pub mod rows;
pub mod solve;

pub use freyre::Decomposition;
use num_bigint::BigInt;
pub use rows::{Operation, RowSteps};

use super::{Line, Style};
use crate::error::{Result, fail};
use crate::field::{Element, Polynomial};
use crate::limits;
use crate::markup::{Formula, Markup, say};
use crate::matrix::{Matrix, Side};

pub struct Inversion {
    pub matrix: Matrix,
    /// Freyre's g₁, g₂, …, checked already. With none, they are chosen.
    pub polynomials: Vec<Polynomial>,
}

/// Gives the inverse, or says why there is none. A method's steps can start before it is called.
pub type Inverse = Box<dyn FnOnce() -> Result<Matrix>>;

impl Inversion {
    pub fn of(matrix: &Matrix) -> Self {
        Self { matrix: matrix.clone(), polynomials: Vec::new() }
    }
}

/// M·X = B or X·M = Y, whichever the method solves.
pub struct Equations {
    pub matrix: Matrix,
    pub right: Matrix,
    /// In place of M, X and B.
    pub letters: Option<Letters>,
    /// In place of X₁, X₂, …, if there is a name for each.
    pub unknowns: Vec<Formula>,
    /// As for an [`Inversion`].
    pub polynomials: Vec<Polynomial>,
}

/// What the steps call the parts of a system.
#[derive(Clone, Copy)]
pub struct Letters {
    pub matrix: char,
    pub unknown: char,
    pub right: char,
}

impl Letters {
    pub fn usual(side: Side) -> Self {
        Self { matrix: 'M', unknown: 'X', right: if side == Side::Right { 'B' } else { 'Y' } }
    }

    /// Such as `M·X`.
    pub fn product(self, side: Side) -> Formula {
        let factors =
            if side == Side::Right { [self.matrix, self.unknown] } else { [self.unknown, self.matrix] };
        Formula::product(factors.map(Formula::Letter))
    }
}

impl Equations {
    pub fn of(matrix: &Matrix, right: &Matrix) -> Self {
        Self {
            matrix: matrix.clone(),
            right: right.clone(),
            letters: None,
            unknowns: Vec::new(),
            polynomials: Vec::new(),
        }
    }
}

pub struct Determinant {
    pub matrix: Matrix,
    /// For an expansion by cofactors. With none, one is chosen.
    pub along: Option<minors::Along>,
}

#[cfg(test)]
impl Determinant {
    pub fn of(matrix: &Matrix) -> Self {
        Self { matrix: matrix.clone(), along: None }
    }
}

pub struct Raised {
    pub matrix: Matrix,
    pub exponent: BigInt,
}

pub struct Factors {
    pub left: Matrix,
    pub right: Matrix,
}

/// Refuses a matrix that is too large to step through.
pub fn check_stepped(matrix: &Matrix) -> Result<()> {
    let side = matrix.rows().max(matrix.columns());
    if side > limits::STEPPED_SIDE {
        fail!(
            Limit,
            "Steps are shown for at most {most} rows or columns, not {side}.",
            most = limits::STEPPED_SIDE,
            side
        );
    }
    Ok(())
}

/// The working of an entry that was typed. `letter` is its matrix's, in lower case.
pub fn as_given(letter: char, (i, j): (usize, usize), value: &Element, style: &Style) -> Vec<Line> {
    let note = say!("as given in {matrix}", matrix = Formula::Letter(letter.to_ascii_uppercase()));
    style.stated(Formula::entry(letter, i, j), value, note)
}

/// `row` counts from 0.
pub fn row_label(row: usize) -> Markup {
    say!("row {row}", row = row + 1)
}

#[cfg(test)]
mod tests;

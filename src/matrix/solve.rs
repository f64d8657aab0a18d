//! Systems of linear equations, with the unknowns on either side of the matrix.

use std::borrow::Cow;

use num_bigint::BigUint;

use super::blocked::{Extent, eliminate};
use super::{Matrix, Reduced};
use crate::error::{Error, ErrorKind, Result, fail};
use crate::field::Arithmetic;
use crate::markup::{counted, say};

/// Every solution of a linear system.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The solution in which every free unknown is 0. Modulo m, each unknown is as small as the later ones allow.
    pub particular: Matrix,
    /// What may be added to it, as [`Matrix::null_space`] gives it. `None` if it is the only solution.
    pub null_space: Option<Matrix>,
}

/// Why a system has no solution. Both are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Contradiction {
    /// The first right-hand side that has none.
    pub side: usize,
    /// The first equation that cannot hold together with those before it.
    pub equation: usize,
}

/// What solving a system finds.
pub type Solved = Result<Solution, Contradiction>;

impl Matrix {
    /// Solves self·X = `b`, where each column of `b` is a right-hand side. The matrix may have any shape, over a
    /// field or modulo any m. If there is no solution, the error names an equation that contradicts the others.
    ///
    /// ```
    /// let field = galois_lab::Field::new("7")?;
    /// let solution = field.matrix("1 2 3; 2 4 6; 1 0 1")?.solve(&field.matrix("6; 5; 2")?)?;
    /// assert_eq!(solution.particular, field.matrix("2; 2; 0")?);
    /// assert_eq!(solution.null_space, Some(field.matrix("6 6 1")?));
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn solve(&self, b: &Self) -> Result<Solution> {
        System::new(self, b, Side::Right)?.solution()
    }

    /// Solves X·self = `y`, where each row of `y` is a right-hand side. Otherwise as [`Self::solve`].
    pub fn solve_left(&self, y: &Self) -> Result<Solution> {
        System::new(self, y, Side::Left)?.solution()
    }

    /// A basis of the vectors x with self·x = 0, one to a row, or `None` if only the zero vector is one.
    /// Modulo a composite m there may be no basis, and the rows generate those vectors instead.
    ///
    /// ```
    /// let field = galois_lab::Field::new("7")?;
    /// assert_eq!(field.matrix("1 2 3; 2 4 6; 1 0 1")?.null_space()?, Some(field.matrix("6 6 1")?));
    /// let ring = galois_lab::IntegersMod::new("26")?;
    /// assert_eq!(ring.matrix("2 0; 0 1")?.null_space()?, Some(ring.matrix("13 0")?));
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn null_space(&self) -> Result<Option<Self>> {
        if self.ring.is_field() {
            return self.homogeneous()?.null_space();
        }
        Ok(self.modular_solve(None)?.expect("zeros solve the system").null_space)
    }

    /// How many combinations the rows have, if they are those of a [`Self::null_space`].
    pub(crate) fn span_size(&self) -> BigUint {
        // The vectors end in different columns, each with an entry that divides m. Over a field it is 1.
        let size = self.ring.size();
        let last_entry = |i| (0..self.columns()).rev().map(|j| self.get(i, j)).find(|a| !a.is_zero());
        (0..self.rows()).filter_map(last_entry).map(|last| &size / last.0).product()
    }

    /// Solves self·X = `right` over a field.
    fn solve_by_echelon(&self, right: &Self) -> Result<Solved> {
        let reduced = Reduced::of(self.augmented(right)?, self.columns());
        if let Some((_, column)) = reduced.contradiction() {
            let side = column - reduced.unknowns;
            drop(reduced);
            return Ok(Err(Contradiction { side, equation: self.contradicting_equation(right, side)? }));
        }
        let particular =
            reduced.vectors(reduced.sides())?.expect("there is a right-hand side").transpose()?;
        Ok(Ok(Solution { particular, null_space: reduced.null_space()? }))
    }

    /// The first equation that is independent of those before it with this right-hand side, though not without.
    fn contradicting_equation(&self, right: &Self, side: usize) -> Result<usize> {
        let independent_rows =
            |matrix: &Self| eliminate(&self.ring, &mut matrix.entries.transposed(), Extent::Pivots).pivots;
        let column = Self::from_fn(&self.ring, self.rows(), 1, |i, _| right.get(i, side))?;
        let without = independent_rows(self);
        let with = independent_rows(&self.augmented(&column)?);
        Ok(with
            .into_iter()
            .find(|row| without.binary_search(row).is_err())
            .expect("the side adds to the rank"))
    }
}

/// Where the unknowns stand.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    /// M·X = B.
    Right,
    /// X·M = Y.
    Left,
}

/// A matrix and right-hand sides that fit it.
pub struct System<'a> {
    pub matrix: &'a Matrix,
    pub right: &'a Matrix,
    pub side: Side,
}

impl<'a> System<'a> {
    pub fn new(matrix: &'a Matrix, right: &'a Matrix, side: Side) -> Result<Self> {
        if matrix.ring() != right.ring() {
            fail!(
                FieldMismatch,
                "The matrix and the right-hand side must have the same field and the same modulus."
            );
        }
        let (line, needed, given) = match side {
            Side::Right => ("row", matrix.rows(), right.rows()),
            Side::Left => ("column", matrix.columns(), right.columns()),
        };
        if needed != given {
            fail!(
                SizeMismatch,
                "The matrix has {needed}, one for each equation, but the right-hand side has {given}.",
                needed = counted(needed, line),
                given = counted(given, line)
            );
        }
        Ok(Self { matrix, right, side })
    }

    /// The matrix and the right-hand sides, turned so that each row is an equation.
    pub fn equations(&self) -> Result<(Cow<'a, Matrix>, Cow<'a, Matrix>)> {
        Ok(match self.side {
            Side::Right => (Cow::Borrowed(self.matrix), Cow::Borrowed(self.right)),
            Side::Left => (Cow::Owned(self.matrix.transpose()?), Cow::Owned(self.right.transpose()?)),
        })
    }

    /// Every solution, or the contradiction. It fails only for want of memory.
    pub fn solve(&self) -> Result<Solved> {
        let (matrix, right) = self.equations()?;
        let mut solved = if matrix.ring().is_field() {
            matrix.solve_by_echelon(&right)?
        } else {
            matrix.modular_solve(Some(&right))?
        };
        if let (Ok(solution), Side::Left) = (&mut solved, self.side) {
            solution.particular = solution.particular.transpose()?;
        }
        Ok(solved)
    }

    /// As [`Self::solve`], with a contradiction for an error.
    pub fn solution(&self) -> Result<Solution> {
        self.solve()?.map_err(|contradiction| self.no_solution(contradiction))
    }

    /// The number of right-hand sides.
    pub fn sides(&self) -> usize {
        if self.side == Side::Right { self.right.columns() } else { self.right.rows() }
    }

    fn no_solution(&self, contradiction: Contradiction) -> Error {
        let side = contradiction.side + 1;
        let equation = contradiction.equation + 1;
        let cause = match self.sides() {
            1 => say!("There is no solution: equation {equation} contradicts the others.", equation),
            _ => say!(
                "There is no solution for right-hand side {side}: equation {equation} contradicts the others.",
                side,
                equation
            ),
        };
        ErrorKind::NoSolution.because(cause)
    }
}

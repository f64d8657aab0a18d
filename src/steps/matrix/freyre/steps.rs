//! The steps of Freyre's method: the decomposition level by level, then a solution or the inverse.
//!
//! The paper takes one row through all its levels. Here each level is undone on all the rows below it at once,
//! which is the same arithmetic in an order that can be watched.

use super::passage::Passage;
use super::{Decomposition, polynomials, set_tail};
use crate::error::Result;
use crate::field::{Element, Polynomial};
use crate::matrix::{Matrix, Side, System};
use crate::steps::matrix::check_stepped;

pub struct Freyre {
    pub decomposition: Decomposition,
    /// The rows of M, then those of Y, or of the identity when the inverse is wanted.
    passages: Vec<Passage>,
    pub inverts: bool,
    pub steps: Vec<FreyreStep>,
}

/// Levels and rows count from 0.
#[derive(Clone, Copy)]
pub enum FreyreStep {
    Start,
    Decompose(usize, LevelPhase),
    Solve(usize, LevelPhase),
    /// One row of the inverse.
    Row(usize),
    Result,
}

#[derive(Clone, Copy, PartialEq)]
pub enum LevelPhase {
    Split,
    Invert,
    Tails,
    Heads,
}

/// A row of a table.
#[derive(Clone, Copy)]
pub enum Shown {
    /// A row of M or of the right-hand sides, after this many moves of its [`Passage`].
    Vector(RowOrigin, usize),
    /// The inverse of this level's tail.
    Inverse(usize),
}

#[derive(Clone, Copy)]
pub enum RowOrigin {
    Matrix(usize),
    Right(usize),
}

impl LevelPhase {
    /// Those that undo a level. The first level has no head.
    fn undoing(level: usize) -> &'static [Self] {
        if level == 0 { &[Self::Tails] } else { &[Self::Tails, Self::Heads] }
    }

    /// How many moves have been made once this phase of a level is over.
    pub fn moves(self, level: usize) -> usize {
        match self {
            Self::Split | Self::Invert => 2 * level,
            Self::Tails => 2 * level + 1,
            Self::Heads => 2 * level + 2,
        }
    }
}

impl Freyre {
    /// Solves X·M = `y`, or without `y` finds the inverse. With no `moduli`, they are chosen.
    pub fn new(matrix: &Matrix, moduli: &[Polynomial], y: Option<&Matrix>) -> Result<Self> {
        let decomposition = match moduli {
            [] => Decomposition::new(matrix, &polynomials::for_levels(matrix, &[])?),
            given => Decomposition::new(matrix, given),
        };
        let right = match y {
            Some(y) => y.clone(),
            None => Matrix::identity(matrix.ring(), matrix.rows())?,
        };
        System::new(matrix, &right, Side::Left)?;
        check_stepped(&right)?;
        let inverts = y.is_none();
        let steps = steps(&decomposition, inverts);
        let passages = matrix.to_rows().into_iter().chain(right.to_rows()).map(Passage::new).collect();
        Ok(Self { decomposition, passages, inverts, steps })
    }

    pub fn side(&self) -> usize {
        self.decomposition.matrix.rows()
    }

    /// The rows of M after this many moves. Row j stops moving when it becomes the vector of level j.
    pub fn matrix_rows(&self, moves: usize) -> Vec<Shown> {
        (0..self.side()).map(|j| Shown::Vector(RowOrigin::Matrix(j), moves.min(2 * j))).collect()
    }

    /// The right-hand sides after this many moves.
    pub fn right_rows(&self, moves: usize) -> Vec<Shown> {
        (0..self.passages.len() - self.side()).map(|k| Shown::Vector(RowOrigin::Right(k), moves)).collect()
    }

    pub fn entries(&self, shown: Shown) -> Vec<Element> {
        let levels = &self.decomposition.levels;
        let n = self.side();
        match shown {
            Shown::Inverse(level) => {
                let mut vector = vec![Element::ZERO; n];
                set_tail(&mut vector, level, &levels[level].inverse);
                vector
            }
            Shown::Vector(RowOrigin::Matrix(j), moves) if moves == 2 * j && j < levels.len() => {
                levels[j].vector.clone()
            }
            Shown::Vector(RowOrigin::Matrix(j), moves) => self.passages[j].after(moves, &self.decomposition),
            Shown::Vector(RowOrigin::Right(k), moves) => {
                self.passages[n + k].after(moves, &self.decomposition)
            }
        }
    }
}

fn steps(decomposition: &Decomposition, inverts: bool) -> Vec<FreyreStep> {
    let n = decomposition.matrix.rows();
    let mut steps = vec![FreyreStep::Start];
    for level in 0..decomposition.levels.len() {
        let on_rows_below = if level + 1 < n { LevelPhase::undoing(level) } else { &[] };
        let phases = [LevelPhase::Split, LevelPhase::Invert].iter().chain(on_rows_below);
        steps.extend(phases.map(|&phase| FreyreStep::Decompose(level, phase)));
    }
    if !decomposition.is_complete() {
        steps.push(FreyreStep::Decompose(decomposition.levels.len(), LevelPhase::Split));
        return steps;
    }
    for k in 0..n {
        if inverts {
            steps.push(FreyreStep::Row(k));
        } else {
            steps.extend(LevelPhase::undoing(k).iter().map(|&phase| FreyreStep::Solve(k, phase)));
        }
    }
    steps.push(FreyreStep::Result);
    steps
}

//! The steps of Freyre's method: the decomposition level by level, then a solution or the inverse.
//!
//! The paper takes one row through all its levels. Here each level is undone on all the rows below it at once,
//! which is the same arithmetic in an order that can be watched.

use super::passage::Passage;
use super::{Decomposition, set_tail};
use crate::error::Result;
use crate::field::{Element, Polynomial, Ring};
use crate::matrix::{Matrix, Side, System};
use crate::steps::frame::{CellRef, Explanation, Frame, Outline};
use crate::steps::{Style, Trace};

pub(super) struct Freyre {
    pub decomposition: Decomposition,
    /// The rows of M, then those of Y, or of the identity when the inverse is wanted.
    passages: Vec<Passage>,
    pub inverts: bool,
    pub steps: Vec<Step>,
}

/// Levels and rows count from 0.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Start,
    Decompose(usize, Phase),
    Solve(usize, Phase),
    /// One row of the inverse.
    Row(usize),
    Result,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    Split,
    Invert,
    Tails,
    Heads,
}

/// A row of a table.
#[derive(Clone, Copy)]
pub(super) enum Shown {
    /// A row of M or of the right-hand sides, after this many moves of its [`Passage`].
    Vector(Origin, usize),
    /// The inverse of this level's tail.
    Inverse(usize),
}

#[derive(Clone, Copy)]
pub(super) enum Origin {
    Matrix(usize),
    Right(usize),
}

impl Matrix {
    /// Solves X·M = `y`, or without `y` finds the inverse. The `moduli` have been checked against the matrix.
    pub(crate) fn freyre_trace(&self, moduli: &[Polynomial], y: Option<&Self>) -> Result<Box<dyn Trace>> {
        let n = self.rows();
        let right = y.map_or_else(|| Self::identity(self.ring(), n), |y| Ok(y.clone()))?;
        System::new(self, &right, Side::Left)?;
        right.check_stepped()?;
        let decomposition = Decomposition::new(self, moduli);
        // The first level has no head.
        let moves = |level: usize| [Phase::Tails, Phase::Heads].into_iter().take(level + 1);

        let mut steps = vec![Step::Start];
        for level in 0..decomposition.levels.len() {
            let on_rows_below = moves(level).filter(|_| level + 1 < n);
            let phases = [Phase::Split, Phase::Invert].into_iter().chain(on_rows_below);
            steps.extend(phases.map(|phase| Step::Decompose(level, phase)));
        }
        if decomposition.is_complete() {
            match y {
                Some(_) => {
                    (0..n).for_each(|level| steps.extend(moves(level).map(|phase| Step::Solve(level, phase))))
                }
                None => steps.extend((0..n).map(Step::Row)),
            }
            steps.push(Step::Result);
        } else {
            steps.push(Step::Decompose(decomposition.levels.len(), Phase::Split));
        }
        let passages = self.to_rows().into_iter().chain(right.to_rows()).map(Passage::new).collect();
        Ok(Box::new(Freyre { decomposition, passages, inverts: y.is_none(), steps }))
    }
}

impl Phase {
    /// How many moves have been made once this phase of a level is over.
    pub fn moves(self, level: usize) -> usize {
        2 * level + usize::from(matches!(self, Self::Tails | Self::Heads)) + usize::from(self == Self::Heads)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Split => "Split",
            Self::Invert => "Invert the tail",
            Self::Tails => "Multiply tails",
            Self::Heads => "Correct heads",
        }
    }
}

impl Freyre {
    pub fn side(&self) -> usize {
        self.decomposition.matrix.rows()
    }

    /// The rows of each of a step's tables.
    pub fn layout(&self, step: Step) -> Vec<Vec<Shown>> {
        let n = self.side();
        // Row j stops moving when it becomes the vector of level j.
        let matrix = |moves: usize| (0..n).map(move |j| Shown::Vector(Origin::Matrix(j), moves.min(2 * j)));
        let right = |moves| (0..self.passages.len() - n).map(move |k| Shown::Vector(Origin::Right(k), moves));
        match step {
            Step::Start => vec![matrix(0).collect()],
            Step::Decompose(level, phase) => {
                let mut rows: Vec<_> = matrix(phase.moves(level)).collect();
                rows.insert(level + 1, Shown::Inverse(level));
                vec![rows]
            }
            Step::Solve(level, phase) => {
                let of_level = [Shown::Vector(Origin::Matrix(level), 2 * level), Shown::Inverse(level)];
                vec![of_level.into_iter().chain(right(phase.moves(level))).collect()]
            }
            Step::Row(j) => {
                let passage = (0..=n).map(|levels| Shown::Vector(Origin::Right(j), 2 * levels));
                vec![passage.collect(), right(2 * n).take(j + 1).collect()]
            }
            Step::Result => vec![right(2 * n).collect()],
        }
    }

    pub fn entries(&self, shown: Shown) -> Vec<Element> {
        let (levels, n) = (&self.decomposition.levels, self.side());
        match shown {
            Shown::Inverse(level) => {
                let mut vector = vec![Element::ZERO; n];
                set_tail(&mut vector, level, &levels[level].inverse);
                vector
            }
            Shown::Vector(Origin::Matrix(j), moves) if moves == 2 * j && j < levels.len() => {
                levels[j].vector.clone()
            }
            Shown::Vector(Origin::Matrix(j), moves) => self.passages[j].after(moves, &self.decomposition),
            Shown::Vector(Origin::Right(k), moves) => self.passages[n + k].after(moves, &self.decomposition),
        }
    }
}

impl Trace for Freyre {
    fn ring(&self) -> &Ring {
        self.decomposition.ring()
    }

    fn outline(&self) -> Outline {
        let (mut outline, n) = (Outline::default(), self.side());
        for step in &self.steps {
            match *step {
                Step::Start => outline.push("Start", "Start"),
                Step::Decompose(level, phase) => {
                    outline.push(format!("Level {} of {n}", level + 1), phase.name())
                }
                Step::Solve(level, phase) => {
                    outline.push(format!("Solve, level {} of {n}", level + 1), phase.name())
                }
                Step::Row(j) => outline.push("The inverse, row by row", format!("Solve for $e_{}$", j + 1)),
                Step::Result => outline.push("Result", "Result"),
            }
        }
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        self.narrate(self.steps[step], style)
    }

    fn explain(&self, step: usize, cell: CellRef, style: &Style) -> Explanation {
        self.derive(self.layout(self.steps[step])[cell.table][cell.row], cell.column, style).into()
    }
}

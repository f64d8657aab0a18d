//! A matrix part-way through its reduction.

use super::{Action, Move};
use crate::classroom::practice::slip::{Faulty, Slip};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Markup, say};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::steps::matrix::rows::{Operation, Seek, Store};

#[derive(Clone, Debug, PartialEq)]
pub struct Tableau {
    pub ring: Ring,
    pub rows: Vec<Vec<Element>>,
    /// Pivots are sought left of this column. The rest is the right half.
    pub split: usize,
}

/// What is left to do.
pub enum Outlook {
    /// A move that brings this column nearer to its end.
    Next(Move, usize),
    Reduced {
        rank: usize,
    },
    /// Modulo m, no combination of rows gives this column a pivot with an inverse.
    Stuck {
        column: usize,
    },
}

impl Tableau {
    pub fn new(matrix: &Matrix, split: usize) -> Self {
        Self { ring: matrix.ring().clone(), rows: matrix.to_rows(), split }
    }

    /// [A | b], or without `b`, [A | I].
    pub fn beside(a: &Matrix, b: Option<&Matrix>) -> Result<Self> {
        let right = b.cloned().map_or_else(
            || Matrix::identity(a.ring(), a.side("Only a square matrix has an inverse.")?),
            Ok,
        )?;
        Ok(Self::new(&a.beside(&right)?, a.columns()))
    }

    pub fn width(&self) -> usize {
        self.rows[0].len()
    }

    pub fn right_half(&self) -> Vec<Vec<Element>> {
        self.rows.iter().map(|row| row[self.split..].to_vec()).collect()
    }

    /// The column of a row's first entry that is not zero.
    pub fn leading(&self, row: usize) -> Option<usize> {
        self.rows[row].iter().position(|a| !a.is_zero())
    }

    pub fn after(&self, step: &Move) -> Self {
        let mut store = Store::new(self.rows.clone());
        store.apply(&self.ring, &step.operation(&self.ring));
        Self { ring: self.ring.clone(), rows: store.rows, split: self.split }
    }

    /// What someone writes who makes this slip in this move. They still write the 0 or 1 that they aimed for.
    pub fn after_slip(&self, step: &Move, slip: Slip) -> Self {
        self.slipped(step, slip, true)
    }

    fn slipped(&self, step: &Move, slip: Slip, writes_aim: bool) -> Self {
        let mut next = self.after(step);
        let faulty = Faulty(&self.ring, slip);
        if slip == Slip::RightHalfForgotten {
            for (new, old) in next.rows.iter_mut().zip(&self.rows) {
                new[self.split..].clone_from_slice(&old[self.split..]);
            }
            return next;
        }
        let (source, aim) = match step.action {
            Action::Swap => return next,
            Action::Scale => (step.row, Element::ONE),
            _ => (step.source, Element::ZERO),
        };
        for (j, entry) in next.rows[step.row].iter_mut().enumerate() {
            let own = &self.rows[step.row][j];
            let multiple = faulty.mul(&step.factor, &self.rows[source][j]);
            *entry = match step.action {
                _ if writes_aim && Some(j) == self.leading(source) && *entry == aim => continue,
                Action::Add => faulty.add(own, &multiple),
                Action::Subtract => faulty.sub(own, &multiple),
                _ => multiple,
            };
        }
        next
    }

    /// Each slip in this move that gives this new row.
    pub fn diagnose(&self, step: &Move, written: &[Element]) -> Vec<Slip> {
        let slips = [Slip::RightHalfForgotten, Slip::AddedForSubtracted]
            .iter()
            .chain(Slip::of_arithmetic(&self.ring));
        let gives = |slip, writes_aim| self.slipped(step, slip, writes_aim).rows[step.row] == written;
        slips.copied().filter(|&slip| gives(slip, true) || gives(slip, false)).collect()
    }

    /// Gauss–Jordan elimination's next move from here.
    pub fn outlook(&self) -> Outlook {
        let store = Store::new(self.rows.clone());
        let ring = &self.ring;
        let height = self.rows.len();
        let mut rank = 0;
        for column in 0..self.split {
            let subtractions = match store.seek_pivot(ring, column, rank..height) {
                Seek::Zero => continue,
                Seek::NonUnit(_) => return Outlook::Stuck { column },
                Seek::Euclid { operations, .. } => operations,
                Seek::Unit(row) if row != rank => return Outlook::Next(Move::swap(rank, row), column),
                Seek::Unit(row) => match ring.inv(&self.rows[row][column]) {
                    Some(factor) if factor != Element::ONE => {
                        return Outlook::Next(Move::scale(row, factor), column);
                    }
                    _ => store.clear_column(ring, (row, column), 0..height, 0).unwrap_or_default(),
                },
            };
            if let Some(Operation::Subtract { row, factor, source, .. }) = subtractions.into_iter().next() {
                return Outlook::Next(Move::subtract(row, factor, source), column);
            }
            rank += 1;
        }
        Outlook::Reduced { rank }
    }

    /// What a move of [`Self::outlook`] is for.
    pub fn purpose(&self, step: &Move, column: usize, style: &Style) -> Markup {
        let [row, source, place] = [step.row, step.source, column].map(|index| index + 1);
        let [own, other] = [step.row, step.source].map(|i| style.write(&self.rows[i][column]));
        match step.action {
            Action::Swap => say!(
                "The pivot of column {place} cannot be {own}, but the {other} in row {source} will do.",
                place,
                own,
                other,
                source
            ),
            Action::Scale => say!(
                "This makes the pivot 1, as {factor} is the inverse of {own}.",
                factor = style.write(&step.factor),
                own
            ),
            _ if self.rows[step.source][column] == Element::ONE => {
                say!("This clears the {own} in row {row}, column {place}.", own, row, place)
            }
            _ => say!(
                "Column {place} has no pivot with an inverse yet. As in Euclid's algorithm, replace {own} by its remainder on division by {other}.",
                place,
                own,
                other
            ),
        }
    }
}

//! One row operation, as a student would say it.

use serde::{Deserialize, Serialize};

use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Formula, formula};
use crate::steps::matrix::Operation;
use crate::steps::working::{Term, work_out};
use crate::steps::{Line, Style};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    Swap,
    Scale,
    Add,
    Subtract,
}

/// `row` is the one that changes. A swap has no use for the factor, nor a scaling for the source.
#[derive(Clone, Debug, PartialEq)]
pub struct Move {
    pub action: Action,
    pub row: usize,
    pub source: usize,
    pub factor: Element,
}

impl Move {
    pub fn swap(row: usize, source: usize) -> Self {
        Self { action: Action::Swap, row, source, factor: Element::ONE }
    }

    pub fn scale(row: usize, factor: Element) -> Self {
        Self { action: Action::Scale, row, source: row, factor }
    }

    pub fn subtract(row: usize, factor: Element, source: usize) -> Self {
        Self { action: Action::Subtract, row, source, factor }
    }

    /// Refuses a move that cannot be undone, since that would change the solutions.
    pub(super) fn check(&self, ring: &Ring, height: usize) -> Result<()> {
        let scales = self.action == Action::Scale;
        let last = if scales { self.row } else { self.row.max(self.source) };
        if last >= height {
            fail!(InvalidArgument, "The matrix has no row {row}.", row = last.saturating_add(1));
        }
        if !scales && self.row == self.source {
            fail!(InvalidArgument, "Choose two different rows. To change a row by itself, scale it.");
        }
        if scales && self.factor.is_zero() {
            fail!(
                InvalidArgument,
                "The factor is 0 in {ring}. That would wipe out the row, and cannot be undone.",
                ring = ring.full_name()
            );
        }
        if scales && ring.inv(&self.factor).is_none() {
            let common = ring.shared_factor(&self.factor);
            let [factor, common, m] = [&self.factor.0, &common, ring.characteristic()];
            fail!(
                InvalidArgument,
                "{factor} has no inverse modulo {m}, as both are multiples of {common}. Scaling by it cannot \
                 be undone: choose a factor that shares none with {m}.",
                factor,
                m,
                common
            );
        }
        Ok(())
    }

    pub(super) fn operation(&self, ring: &Ring) -> Operation {
        let &Self { row, source, .. } = self;
        let factor = if self.action == Action::Add { ring.neg(&self.factor) } else { self.factor.clone() };
        match self.action {
            Action::Swap => Operation::Swap(row, source),
            Action::Scale => Operation::Scale { row, factor },
            Action::Add | Action::Subtract => Operation::Subtract { row, factor, source, from_column: 0 },
        }
    }

    /// Such as `R_2 ← R_2 + 3·R_1`.
    pub fn formula(&self, style: &Style) -> Formula {
        let [row, source] = [self.row, self.source].map(|i| formula!("R_{number}", number = i + 1));
        match self.action {
            Action::Add => formula!(
                "{row} ← {row} + {multiple}",
                row,
                multiple = style.multiple(&self.factor, source.clone())
            ),
            _ => self.operation(style.ring()).formula(|row| row, style).unwrap_or_default(),
        }
    }

    /// The arithmetic for one entry of the new row.
    pub fn work_out(&self, rows: &[Vec<Element>], column: usize, style: &Style) -> Vec<Line> {
        self.work_out_as(Formula::entry('m', self.row, column), rows, column, style)
    }

    /// The same, for an entry that goes by another name.
    pub fn work_out_as(
        &self,
        name: Formula,
        rows: &[Vec<Element>],
        column: usize,
        style: &Style,
    ) -> Vec<Line> {
        let own = Term::of(&rows[self.row][column]);
        let multiple = |row: usize| Term::product(&self.factor, &rows[row][column]);
        let terms = match self.action {
            Action::Swap => vec![Term::of(&rows[self.source][column])],
            Action::Scale => vec![multiple(self.row)],
            Action::Add => vec![own, multiple(self.source)],
            Action::Subtract => vec![own, multiple(self.source).subtracted()],
        };
        work_out(name, &terms, style)
    }
}

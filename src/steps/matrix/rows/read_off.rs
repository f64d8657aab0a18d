//! Shows the solutions being read off a reduced system. With no right-hand side, they are the null space.

use std::mem::take;

use super::{RowPhase, RowStep, mark_pivots};
use crate::field::Element;
use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::Reduced;
use crate::steps::working::{Term, work_out};
use crate::steps::{CellRef, Explanation, Frame, Line, Role, Style, Table};

/// A row with more terms than this is not written out as an equation.
const TERMS_SHOWN: usize = 3;

pub struct ReadOff {
    reduced: Reduced,
    /// The letter of the unknowns.
    unknown: Formula,
    /// Their own names, or none.
    names: Vec<Formula>,
    /// The columns that give a vector: each right-hand side that has a solution, then each free column.
    sources: Vec<usize>,
}

impl ReadOff {
    pub fn new(reduced: Reduced, unknown: char) -> Self {
        let sources = reduced.solvable().chain(reduced.free()).collect();
        Self { reduced, unknown: Formula::Letter(unknown), names: Vec::new(), sources }
    }

    pub fn with_names(self, names: &[Formula]) -> Self {
        Self { names: names.into(), ..self }
    }

    pub fn annotate(&self, frame: &mut Frame, step: &RowStep, style: &Style) {
        self.label_unknowns(&mut frame.tables[0]);
        match step.phase {
            RowPhase::Skip => {
                let is_free = say!("{unknown} is free.", unknown = self.name(step.round.index));
                frame.sentence = take(&mut frame.sentence).then(is_free);
            }
            RowPhase::Result => self.conclude(frame, style),
            _ => {}
        }
    }

    /// Explains a cell of the table of solutions, and no other.
    pub fn explain(&self, cell: CellRef, style: &Style) -> Option<Explanation> {
        (cell.table > 0).then(|| self.find(cell.column, self.sources[cell.row], style).into())
    }

    fn conclude(&self, frame: &mut Frame, style: &Style) {
        let reduced = &self.reduced;
        let rank = reduced.pivots.len();
        let table = &mut frame.tables[0];
        mark_pivots(table, &reduced.pivots);
        table.mark(Role::Blocked, |i, j| i >= rank && !reduced.matrix.get(i, j).is_zero());
        table.rows.iter_mut().enumerate().for_each(|(i, row)| row.note = self.equation(i, style));
        frame.focus = table.first(Role::Blocked).map(|(row, column)| CellRef::new(0, row, column));
        frame.sentence = self.contradiction(style).unwrap_or_else(|| self.solutions());

        let any_solution = reduced.sides().is_empty() || reduced.solvable().next().is_some();
        if any_solution && !self.sources.is_empty() {
            let vectors: Vec<_> = self.sources.iter().map(|&column| reduced.vector(column)).collect();
            let mut result = Table::of_rows(&vectors, style).labelled(|k| self.label(self.sources[k]));
            self.label_unknowns(&mut result);
            result.mark(Role::Result, |_, _| true);
            frame.tables.push(result);
            frame.focus.get_or_insert(CellRef::new(1, 0, reduced.pivots.first().copied().unwrap_or(0)));
        }
    }

    fn contradiction(&self, style: &Style) -> Option<Markup> {
        let (row, column) = self.reduced.contradiction()?;
        let value = style.write(&self.reduced.matrix.get(row, column));
        let sides = self.reduced.sides();
        let side = column - sides.start + 1;
        let row = row + 1;
        Some(match sides.len() - self.reduced.solvable().count() - 1 {
            _ if sides.len() == 1 => {
                say!("Row {row} now says that $0 = {value}$, so there is no solution.", row, value)
            }
            0 => say!(
                "Row {row} now says that $0 = {value}$, so there is no solution for right-hand side {side}.",
                row,
                value,
                side
            ),
            others => say!(
                "Row {row} now says that $0 = {value}$, so there is no solution for right-hand side {side}, nor for {others} more.",
                row,
                value,
                side,
                others
            ),
        })
    }

    fn solutions(&self) -> Markup {
        let free = self.reduced.free().count();
        let which_are_free = match self.reduced.free().next() {
            None => say!("No unknown is free."),
            Some(column) if free == 1 => say!("{unknown} is free.", unknown = self.name(column)),
            Some(_) => say!("{free} unknowns are free.", free),
        };
        let x = &self.unknown;
        which_are_free.then(match (self.reduced.sides().len(), free) {
            (0, 0) => say!("So the null space holds only the zero vector."),
            (0, 1) => say!("So the null space has dimension 1: it is every multiple of $N_1$."),
            (0, _) => say!("So the null space has dimension {free}: it is every combination of $N_1$ to $N_{free}$.", free),
            (1, 0) => say!("So there is exactly one solution."),
            (1, 1) => say!("So there are many solutions: {x} plus any multiple of $N_1$.", x),
            (1, _) => say!("So there are many solutions: {x} plus any combination of $N_1$ to $N_{free}$.", x, free),
            (_, 0) => say!("So each right-hand side has exactly one solution."),
            (_, 1) => say!("So each right-hand side has many solutions: its own plus any multiple of $N_1$."),
            (_, _) => say!(
                "So each right-hand side has many solutions: its own plus any combination of $N_1$ to $N_{free}$.",
                free
            ),
        })
    }

    /// The value of an unknown in the vector that the column `source` gives.
    fn find(&self, unknown: usize, source: usize, style: &Style) -> Vec<Line> {
        let name = self.name(unknown);
        let chosen = (source < self.reduced.unknowns).then(|| self.name(source));
        let Some(row) = self.reduced.pivots.iter().position(|&pivot| pivot == unknown) else {
            let value = style.in_full(&self.reduced.vector(source)[unknown]);
            let note = match chosen {
                Some(chosen) => {
                    say!("free: this vector sets {chosen} to 1, and any other free unknown to 0", chosen)
                }
                None => say!("free, so any value will do: take 0"),
            };
            return vec![Line::new(formula!("{name} = {value}", name, value), note)];
        };
        let term = Term::of(&self.reduced.matrix.get(row, source));
        let row = row + 1;
        let (term, note) = match chosen {
            Some(chosen) => (term.subtracted(), say!("from row {row}, with ${chosen} = 1$", row, chosen)),
            None if self.reduced.free().next().is_none() => (term, say!("from row {row}", row)),
            None => (term, say!("from row {row}, with each free unknown 0", row)),
        };
        let mut lines = work_out(name, &[term], style);
        lines[0].note = note;
        lines
    }

    fn name(&self, column: usize) -> Formula {
        self.names
            .get(column)
            .cloned()
            .unwrap_or_else(|| self.unknown.clone().subscript(Formula::number(column + 1)))
    }

    /// The name of the vector that a column gives.
    fn label(&self, column: usize) -> Markup {
        let sides = self.reduced.sides();
        match self.reduced.free().position(|free| free == column) {
            Some(k) => say!("$N_{k}$", k = k + 1),
            None if sides.len() == 1 => self.unknown.clone().into(),
            None => say!("side {side}", side = column - sides.start + 1),
        }
    }

    fn label_unknowns(&self, table: &mut Table) {
        for (j, column) in table.columns.iter_mut().enumerate().take(self.reduced.unknowns) {
            column.label = Some(self.name(j).into());
        }
    }

    /// A row as an equation, where that is short.
    fn equation(&self, row: usize, style: &Style) -> Option<Markup> {
        let reduced = &self.reduced;
        let sides = reduced.sides();
        let entries = (0..reduced.unknowns).map(|j| (j, reduced.matrix.get(row, j)));
        let terms: Vec<_> = entries.filter(|(_, a)| !a.is_zero()).collect();
        if sides.len() > 1 || terms.len() > TERMS_SHOWN {
            return None;
        }
        let left = Formula::sum(terms.iter().map(|(j, a)| style.multiple(a, self.name(*j))));
        let right = if sides.is_empty() { Element::ZERO } else { reduced.matrix.get(row, sides.start) };
        Some(say!("${left} = {right}$", left, right = style.write(&right)))
    }
}

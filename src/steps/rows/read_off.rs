//! Shows the solutions being read off a reduced system. With no right-hand side, they are the null space.

use super::echelon::mark_pivots;
use super::tape::{Phase, Step};
use crate::field::Element;

use crate::matrix::Reduced;
use crate::steps::Style;
use crate::steps::frame::{CellRef, Frame, Line, Role, Table};
use crate::steps::working::{Term, work_out};

/// A row with more terms than this is not written out as an equation.
const TERMS_SHOWN: usize = 3;

pub struct ReadOff {
    reduced: Reduced,
    unknown: &'static str,
    /// The columns that give a vector: each right-hand side that has a solution, then each free column.
    sources: Vec<usize>,
}

impl ReadOff {
    pub fn new(reduced: Reduced, unknown: &'static str) -> Self {
        Self { sources: reduced.solvable().chain(reduced.free()).collect(), reduced, unknown }
    }

    pub fn annotate(&self, frame: &mut Frame, step: &Step, style: &Style) {
        self.label_unknowns(&mut frame.tables[0]);
        match step.phase {
            Phase::Skip => frame.sentence += &format!(" ${}$ is free.", self.name(step.round.index)),
            Phase::Result => self.conclude(frame, style),
            _ => {}
        }
    }

    fn conclude(&self, frame: &mut Frame, style: &Style) {
        let (reduced, table) = (&self.reduced, &mut frame.tables[0]);
        let rank = reduced.pivots.len();
        mark_pivots(table, &reduced.pivots);
        table.mark(Role::Blocked, |i, j| i >= rank && !reduced.matrix.get(i, j).is_zero());
        table.rows.iter_mut().enumerate().for_each(|(i, row)| row.note = self.equation(i, style));
        frame.focus = table.first(Role::Blocked).map(|(row, column)| CellRef { table: 0, row, column });
        frame.sentence = self.verdict(style);

        let any_solution = reduced.sides().is_empty() || reduced.solvable().next().is_some();
        if any_solution && !self.sources.is_empty() {
            let vectors: Vec<_> = self.sources.iter().map(|&column| reduced.vector(column)).collect();
            let mut result = Table::of_rows(&vectors, |k| self.label(self.sources[k]), style);
            self.label_unknowns(&mut result);
            result.mark(Role::Result, |_, _| true);
            frame.tables.push(result);
            let column = reduced.pivots.first().copied().unwrap_or(0);
            frame.focus.get_or_insert(CellRef { table: 1, row: 0, column });
        }
    }

    /// What the reduced system says, in a sentence or two.
    pub fn verdict(&self, style: &Style) -> String {
        let (reduced, x) = (&self.reduced, self.unknown);
        let (free, sides) = (reduced.free().count(), reduced.sides());
        if let Some((row, column)) = reduced.contradiction() {
            let which = match sides.len() - reduced.solvable().count() {
                _ if sides.len() == 1 => String::new(),
                1 => format!(" for right-hand side {}", column - sides.start + 1),
                failing => {
                    format!(" for right-hand side {}, nor for {} more", column - sides.start + 1, failing - 1)
                }
            };
            let value = style.write(&reduced.matrix.get(row, column));
            return format!(
                "Reduced, row {} says that $0 = {value}$, so there is no solution{which}.",
                row + 1
            );
        }
        let are_free = match reduced.free().next() {
            Some(column) if free == 1 => format!("${}$ is free", self.name(column)),
            _ => format!("{free} unknowns are free"),
        };
        let multiples = match free {
            1 => "multiple of $N_1$".into(),
            2 => "combination of $N_1$ and $N_2$".into(),
            _ => format!("combination of $N_1$ to $N_{free}$"),
        };
        match (sides.len(), free) {
            (0, 0) => "No unknown is free, so the null space holds only the zero vector.".into(),
            (0, _) => format!("{are_free}, so the null space has dimension {free}: it is every {multiples}."),
            (_, 0) => "No unknown is free, so there is exactly one solution.".into(),
            (1, _) => format!("{are_free}, so there are many solutions: ${x}$ plus any {multiples}."),
            _ => format!(
                "{are_free}, so each right-hand side has many solutions: its own plus any {multiples}."
            ),
        }
    }

    pub fn explain(&self, cell: CellRef, style: &Style) -> Vec<Line> {
        let (source, name) = (self.sources[cell.row], self.name(cell.column));
        let chosen = (source < self.reduced.unknowns).then(|| self.name(source));
        let Some(row) = self.reduced.pivots.iter().position(|&pivot| pivot == cell.column) else {
            let value = style.in_full(&self.reduced.vector(source)[cell.column]);
            let note = match chosen {
                Some(chosen) => {
                    format!("free: this vector sets ${chosen}$ to 1, and any other free unknown to 0")
                }
                None => "free, so any value will do: take 0".into(),
            };
            return vec![Line::new(format!("{name} = {value}"), note)];
        };
        let entry = self.reduced.matrix.get(row, source);
        let (term, note) = match chosen {
            Some(chosen) => {
                (Term::of(&entry).subtracted(), format!("from row {}, with ${chosen} = 1$", row + 1))
            }
            None if self.reduced.free().next().is_none() => {
                (Term::of(&entry), format!("from row {}", row + 1))
            }
            None => (Term::of(&entry), format!("from row {}, with each free unknown 0", row + 1)),
        };
        let mut lines = work_out(&name, &[term], style);
        lines[0].note = note;
        lines
    }

    fn name(&self, column: usize) -> String {
        format!("{}_{}", self.unknown, column + 1)
    }

    /// The name of the vector that a column gives.
    fn label(&self, column: usize) -> String {
        let sides = self.reduced.sides();
        match self.reduced.free().position(|free| free == column) {
            Some(k) => format!("$N_{}$", k + 1),
            None if sides.len() == 1 => format!("${}$", self.unknown),
            None => format!("side {}", column - sides.start + 1),
        }
    }

    fn label_unknowns(&self, table: &mut Table) {
        for (j, column) in table.columns.iter_mut().enumerate().take(self.reduced.unknowns) {
            column.label = Some(format!("${}$", self.name(j)));
        }
    }

    /// A row as an equation, where that is short.
    fn equation(&self, row: usize, style: &Style) -> Option<String> {
        let (reduced, sides) = (&self.reduced, self.reduced.sides());
        let entries = (0..reduced.unknowns).map(|j| (j, reduced.matrix.get(row, j)));
        let terms: Vec<_> =
            entries.filter(|(_, a)| !a.is_zero()).map(|(j, a)| style.multiple(&a, &self.name(j))).collect();
        let left = if terms.is_empty() { "0".into() } else { terms.join(" + ") };
        let right = if sides.is_empty() { Element::ZERO } else { reduced.matrix.get(row, sides.start) };
        (sides.len() <= 1 && terms.len() <= TERMS_SHOWN)
            .then(|| format!("${left} = {}$", style.write(&right)))
    }
}

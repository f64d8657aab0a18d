//! Draws the rows of Freyre's method.

use super::polynomials::power_of_z;
use super::steps::{Freyre, FreyreStep, LevelPhase, RowOrigin, Shown};
use crate::markup::{Markup, say};
use crate::progress;
use crate::steps::matrix::row_label;
use crate::steps::{Cell, Panel, Role, Row, Style, Table};

impl Freyre {
    pub fn panels(&self, step: FreyreStep, style: &Style) -> Vec<Panel<'_>> {
        let n = self.side();
        match step {
            FreyreStep::Start => {
                let rows = self.matrix_rows(0);
                vec![self.panel(self.plain_table(&rows, style), rows)]
            }
            FreyreStep::Decompose(level, phase) => {
                let mut rows = self.matrix_rows(phase.moves(level));
                rows.insert(level + 1, Shown::Inverse(level));
                vec![self.panel(self.level_table(&rows, level, phase, style), rows)]
            }
            FreyreStep::Solve(level, phase) => {
                let mut rows =
                    vec![Shown::Vector(RowOrigin::Matrix(level), 2 * level), Shown::Inverse(level)];
                rows.extend(self.right_rows(phase.moves(level)));
                let table = self.level_table(&rows, level, phase, style);
                vec![self.panel(table.captioned(say!("The level's vector, and the right-hand sides")), rows)]
            }
            FreyreStep::Row(j) => vec![self.passage_panel(j, style), self.inverse_up_to(j, style)],
            FreyreStep::Result => {
                let rows = self.right_rows(2 * n);
                let table = self.plain_table(&rows, style).captioned(if self.inverts {
                    say!("$M^-1$")
                } else {
                    say!("$X$")
                });
                vec![self.panel(table, rows).marked_whole(Role::Result)]
            }
        }
    }

    fn panel(&self, table: Table, rows: Vec<Shown>) -> Panel<'_> {
        table.explained(move |i, j, style| self.derive(rows[i], j, style))
    }

    fn passage_panel(&self, j: usize, style: &Style) -> Panel<'_> {
        let n = self.side();
        let rows: Vec<_> = (0..=n).map(|levels| Shown::Vector(RowOrigin::Right(j), 2 * levels)).collect();
        let table = self.plain_table(&rows, style).labelled(|level| match level {
            0 => say!("$e_{j}$", j = j + 1),
            _ => say!("level {level}", level),
        });
        self.panel(table.captioned(say!("A unit vector, after each level")), rows)
            .marked(Role::Changed, |i, _| i == n)
    }

    fn inverse_up_to(&self, j: usize, style: &Style) -> Panel<'_> {
        let n = self.side();
        let rows = self.right_rows(2 * n);
        let mut table = self.plain_table(&rows[..=j], style).captioned(say!("$M^-1$"));
        table.rows.extend((j + 1..n).map(|id| Row { id, label: row_label(id), ..Row::default() }));
        self.panel(table, rows).marked(Role::Changed, |i, _| i == j)
    }

    fn plain_table(&self, rows: &[Shown], style: &Style) -> Table {
        let entries: Vec<_> = with_progress(rows).map(|row| self.entries(row)).collect();
        Table::of_rows(&entries, style).labelled(row_label)
    }

    /// The vectors split into head and tail, with what this phase changes.
    fn level_table(&self, rows: &[Shown], level: usize, phase: LevelPhase, style: &Style) -> Table {
        let n = self.side();
        let rows = with_progress(rows).map(|row| self.level_row(row, level, phase, style)).collect();
        let mut table = Table { rows, ..Table::new(n, Vec::new()) };
        table.group([(say!("head"), level), (say!("tail"), n - level)]);
        for (power, column) in table.columns[level..].iter_mut().enumerate() {
            column.label = Some(power_of_z(power).into());
        }
        table
    }

    fn level_row(&self, shown: Shown, level: usize, phase: LevelPhase, style: &Style) -> Row {
        let n = self.side();
        match shown {
            Shown::Inverse(_) => Row { id: n, ..self.inverse_row(level, phase, style) },
            Shown::Vector(RowOrigin::Matrix(j), _) if j <= level => {
                let mut row = Row::new(say!("$b_{j}$", j = j + 1), self.cells(shown, style));
                if j == level {
                    let fails = level == self.decomposition.levels.len();
                    mark(&mut row.cells[..level], Role::PivotRow);
                    mark(&mut row.cells[level..], if fails { Role::Blocked } else { Role::Pivot });
                    row.note = Some(say!("the level's vector"));
                }
                Row { id: j, ..row }
            }
            Shown::Vector(origin, moves) => {
                let (id, label) = match origin {
                    RowOrigin::Matrix(j) => (j, row_label(j)),
                    RowOrigin::Right(k) => (n + 1 + k, say!("$Y_{k}$", k = k + 1)),
                };
                let mut row = Row { id, ..Row::new(label, self.cells(shown, style)) };
                row.note = undoing(level, phase);
                if row.note.is_some() {
                    self.show_move(&mut row.cells, origin, moves, style);
                }
                row
            }
        }
    }

    fn inverse_row(&self, level: usize, phase: LevelPhase, style: &Style) -> Row {
        let i = level + 1;
        if phase == LevelPhase::Split {
            return Row::new(say!("$u_{i}$", i), Vec::new());
        }
        let mut cells = self.cells(Shown::Inverse(level), style);
        match phase {
            LevelPhase::Invert => mark(&mut cells, Role::Changed),
            LevelPhase::Tails => mark(&mut cells, Role::Multiplier),
            _ => {}
        }
        cells[..level].fill(Cell::default());
        Row::new(say!("$u_{i}$", i), cells).noted(Some(say!("inverse of the tail of $b_{i}$", i)))
    }

    /// Marks what the last of a vector's moves did to it.
    fn show_move(&self, cells: &mut [Cell], origin: RowOrigin, moves: usize, style: &Style) {
        let level = (moves - 1) / 2;
        if moves.is_multiple_of(2) {
            mark(&mut cells[..level], Role::Changed);
            cells[level].role = Some(Role::Multiplier);
        } else {
            mark(&mut cells[level..], Role::Changed);
        }
        let [before, after] = [moves - 1, moves].map(|moves| self.entries(Shown::Vector(origin, moves)));
        for (j, cell) in cells.iter_mut().enumerate() {
            cell.before = (before[j] != after[j]).then(|| style.markup(&before[j]));
        }
    }

    fn cells(&self, shown: Shown, style: &Style) -> Vec<Cell> {
        self.entries(shown).iter().map(|entry| style.cell(entry)).collect()
    }
}

/// What this phase does to a row, if it changes one.
fn undoing(level: usize, phase: LevelPhase) -> Option<Markup> {
    let i = level + 1;
    match phase {
        LevelPhase::Tails => Some(say!("$tail ← tail·u_{i} mod g_{i}$", i)),
        LevelPhase::Heads => Some(say!("$head ← head - c·head(b_{i})$", i)),
        LevelPhase::Split | LevelPhase::Invert => None,
    }
}

fn mark(cells: &mut [Cell], role: Role) {
    cells.iter_mut().for_each(|cell| cell.role = Some(role));
}

/// A jump to a late step of a large matrix has many levels to undo.
fn with_progress(rows: &[Shown]) -> impl Iterator<Item = Shown> {
    rows.iter().enumerate().map(|(done, &row)| {
        progress::report("Undoing the levels", done, Some(rows.len()));
        row
    })
}

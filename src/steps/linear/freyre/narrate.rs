//! Draws the steps of Freyre's method.

use super::polynomials::{power_of_z, write};
use super::tail;
use super::trace::{Freyre, Origin, Phase, Shown, Step};
use crate::progress;
use crate::steps::frame::{Cell, CellRef, Frame, Role, Row, Table};
use crate::steps::linear::{groups, row_label};
use crate::steps::{Style, Trace};

impl Freyre {
    pub(super) fn narrate(&self, step: Step, style: &Style) -> Frame {
        let (n, layout) = (self.side(), self.layout(step));
        let (tables, sentence) = match step {
            Step::Start => {
                let sentence = "Rewrite $M$ as one vector $b_i$ for each level $i$, working modulo the level's irreducible polynomial $g_i$.";
                (vec![self.table(&layout[0], &row_label, style)], sentence.into())
            }
            Step::Decompose(level, phase) | Step::Solve(level, phase) => {
                let solves = matches!(step, Step::Solve(..));
                let table = self.level_table(&layout[0], level, phase, solves, style);
                (vec![table], self.level_sentence(level, phase, solves, style))
            }
            Step::Row(j) => {
                let label =
                    |levels| if levels == 0 { format!("$e_{}$", j + 1) } else { format!("level {levels}") };
                let mut passage = self.table(&layout[0], &label, style);
                let mut inverse = self.table(&layout[1], &row_label, style);
                inverse.rows.extend((j + 1..n).map(|id| Row { id, label: row_label(id), ..Row::default() }));
                passage.mark(Role::Changed, |i, _| i == n);
                inverse.mark(Role::Changed, |i, _| i == j);
                let sentence = format!(
                    "Row {0} of $M^{{-1}}$ solves $X·M = e_{0}$, so undo every level on that unit vector, in order.",
                    j + 1
                );
                (
                    vec![passage.captioned("A unit vector, after each level"), inverse.captioned("$M^{-1}$")],
                    sentence,
                )
            }
            Step::Result => {
                let mut table = self.table(&layout[0], &row_label, style);
                table.mark(Role::Result, |_, _| true);
                let (name, sentence) = match self.inverts {
                    true => ("$M^{-1}$", "Each unit vector has given its row, so this is $M^{-1}$."),
                    false => (
                        "$X$",
                        "With every level undone, $Y$ has become the $X$ with $X·M = Y$. No inverse matrix was formed.",
                    ),
                };
                (vec![table.captioned(name)], sentence.into())
            }
        };
        Frame { focus: focus(&tables[0]), sentence, tables }
    }

    fn table(&self, rows: &[Shown], label: &dyn Fn(usize) -> String, style: &Style) -> Table {
        let entries: Vec<_> = with_progress(rows).map(|row| self.entries(row)).collect();
        Table::of_rows(&entries, label, style)
    }

    /// The vectors split into head and tail, with what this phase changes.
    fn level_table(&self, rows: &[Shown], level: usize, phase: Phase, solves: bool, style: &Style) -> Table {
        let n = self.side();
        let mut table = Table::of_rows(&[self.entries(rows[0])], row_label, style);
        table.rows = with_progress(rows).map(|row| self.level_row(row, level, phase, style)).collect();
        table.caption = solves.then(|| "The level's vector, and the right-hand sides".into());
        table.groups = groups([("head".into(), level), ("tail".into(), n - level)]);
        for (power, column) in table.columns[level..].iter_mut().enumerate() {
            column.label = Some(format!("${}$", power_of_z(power)));
        }
        table
    }

    fn level_row(&self, shown: Shown, level: usize, phase: Phase, style: &Style) -> Row {
        let (n, i) = (self.side(), level + 1);
        let plain = |id, label, note: Option<&str>, role: &dyn Fn(usize) -> Option<Role>| {
            let cell = |(j, entry)| Cell { role: role(j), ..style.cell(entry) };
            let cells = self.entries(shown).iter().enumerate().map(cell).collect();
            Row { id, label, note: note.map(String::from), copy_of: None, cells }
        };
        let (origin, moves, id, label) = match shown {
            Shown::Inverse(_) if phase == Phase::Split => {
                return Row { id: n, label: format!("$u_{i}$"), ..Row::default() };
            }
            Shown::Inverse(_) => {
                let role = match phase {
                    Phase::Invert => Some(Role::Changed),
                    _ => (phase == Phase::Tails).then_some(Role::Multiplier),
                };
                let note = format!("inverse of the tail of $b_{i}$");
                let mut row = plain(n, format!("$u_{i}$"), Some(&note), &|_| role);
                row.cells[..level].fill(Cell::default());
                return row;
            }
            Shown::Vector(Origin::Matrix(j), _) if j < level => {
                return plain(j, format!("$b_{}$", j + 1), None, &|_| None);
            }
            Shown::Vector(Origin::Matrix(j), _) if j == level => {
                let tail_role =
                    if level < self.decomposition.levels.len() { Role::Pivot } else { Role::Blocked };
                let role = |j| Some(if j < level { Role::PivotRow } else { tail_role });
                return plain(j, format!("$b_{i}$"), Some("the level's vector"), &role);
            }
            Shown::Vector(origin @ Origin::Matrix(j), moves) => (origin, moves, j, row_label(j)),
            Shown::Vector(origin @ Origin::Right(k), moves) => {
                (origin, moves, n + 1 + k, format!("$Y_{}$", k + 1))
            }
        };
        let (changing, formula) = match phase {
            Phase::Tails => (level..n, format!("tail ← tail · $u_{i}$ mod $g_{i}$")),
            Phase::Heads => (0..level, format!("head ← head − $c$ · head of $b_{i}$")),
            _ => return plain(id, label, None, &|_| None),
        };
        let [before, after] = [moves - 1, moves].map(|moves| self.entries(Shown::Vector(origin, moves)));
        let cell = |j: usize| Cell {
            before: (before[j] != after[j]).then(|| style.math(&before[j])),
            role: match changing.contains(&j) {
                true => Some(Role::Changed),
                false => (j == level).then_some(Role::Multiplier),
            },
            ..style.cell(&after[j])
        };
        Row { id, label, note: Some(formula), copy_of: None, cells: (0..n).map(cell).collect() }
    }

    fn level_sentence(&self, level: usize, phase: Phase, solves: bool, style: &Style) -> String {
        let i = level + 1;
        let Some(current) = self.decomposition.levels.get(level) else {
            let reason = if level == 0 { "is zero" } else { "is a combination of the rows above it" };
            return format!(
                "Level {i} fails: the tail of $b_{i}$ is 0 and has no inverse. Row {i} {reason}, so $M$ is singular."
            );
        };
        let (g, rows) = (write(&current.modulus, style), if solves { "of $Y$" } else { "below" });
        match phase {
            Phase::Split => {
                let tail = write(&tail(self.ring(), &current.vector, level), style);
                let row = if level == 0 {
                    "Row 1 is".into()
                } else {
                    format!("With the earlier levels undone, row {i} is")
                };
                format!("{row} $b_{i}$. Read its tail as a polynomial, constant term first: ${tail}$.")
            }
            Phase::Invert => {
                format!(
                    "Modulo $g_{i} = {g}$, the inverse of that tail is $u_{i} = {}$.",
                    write(&current.inverse, style)
                )
            }
            Phase::Tails => format!(
                "Undo level {i} on each row {rows}: multiply its tail by $u_{i}$, modulo $g_{i} = {g}$."
            ),
            Phase::Heads => format!(
                "In each row {rows}, take the new tail's constant term $c$, and subtract $c$ times the head of $b_{i}$ from the head."
            ),
        }
    }
}

/// A jump to a late step of a large matrix has many levels to undo.
fn with_progress(rows: &[Shown]) -> impl Iterator<Item = Shown> {
    rows.iter().enumerate().map(|(done, &row)| {
        progress::report("Undoing the levels", done, Some(rows.len()));
        row
    })
}

/// An entry whose value changes if there is one, as its working teaches the most.
fn focus(table: &Table) -> Option<CellRef> {
    let changes = |row: &Row| row.cells.iter().position(|cell| cell.before.is_some());
    let changed = table.rows.iter().enumerate().find_map(|(i, row)| Some((i, changes(row)?)));
    let marked = [Role::Changed, Role::Blocked, Role::Pivot].into_iter().find_map(|role| table.first(role));
    changed.or(marked).map(|(row, column)| CellRef { table: 0, row, column })
}

//! The tables of each step, and where their entries come from.

use super::{RebuildStep, Rebuilding, Rebuilt};
use crate::markup::{Formula, Markup, Verbatim, formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::row_label;
use crate::steps::{Cell, Line, Panel, Role, Style, Table};

impl Rebuilding {
    pub(super) fn panels(&self, step: RebuildStep, style: &Style) -> Vec<Panel<'_>> {
        let storage = &self.storage;
        let data = || {
            Table::of_matrix(&storage.data, say!("$D$"), style)
                .explained(|i, j, style| self.explain_byte(i, j, style))
        };
        match (step, &self.rebuilt) {
            (RebuildStep::Cut, _) => {
                vec![self.text_panel(style), data().marked_whole(Role::Changed).focused((0, 0))]
            }
            (RebuildStep::Store, _) => {
                let [given, coded] = [&storage.data, &storage.stored].map(Matrix::to_rows);
                let stored =
                    self.stored_panel(&[], style).marked(Role::Changed, |i, _| given.get(i) != coded.get(i));
                let focus = stored.table.first(Role::Changed);
                vec![self.encoder_panel(style), data(), stored.focused(focus)]
            }
            (RebuildStep::Lose, _) | (_, None) => {
                [self.encoder_panel(style), self.stored_panel(&self.lost, style)]
                    .map(|panel| panel.marked(Role::Spent, |i, _| self.lost.contains(&i)))
                    .into()
            }
            (RebuildStep::Keep, Some(rebuilt)) => {
                [self.kept_panel(rebuilt, style), self.survivor_panel(rebuilt, style)]
                    .map(|panel| panel.marked_whole(Role::PivotRow))
                    .into()
            }
            (RebuildStep::Multiply, Some(rebuilt)) => {
                // A lost row shows best how the others make it.
                let focus = (0..rebuilt.data.rows()).find(|row| self.lost.contains(row)).unwrap_or(0);
                vec![
                    rebuilt.inverse_panel(style),
                    self.survivor_panel(rebuilt, style),
                    rebuilt.data_panel(style).marked_whole(Role::Changed).focused((focus, 0)),
                ]
            }
            (RebuildStep::Result, Some(rebuilt)) => [rebuilt.data_panel(style), self.text_panel(style)]
                .map(|panel| panel.marked_whole(Role::Result))
                .into(),
        }
    }

    fn text_panel(&self, style: &Style) -> Panel<'_> {
        let mut table = Table::of_matrix(&self.storage.data, say!("the message"), style);
        for (i, row) in table.rows.iter_mut().enumerate() {
            for (j, cell) in row.cells.iter_mut().enumerate() {
                let shown = self
                    .storage
                    .character(i, j)
                    .map_or('·', |c| if c.is_whitespace() || c.is_control() { '␣' } else { c });
                *cell = Cell { text: Markup::verbatim(shown), ..Cell::default() };
            }
        }
        table.explained(|i, j, style| self.explain_byte(i, j, style))
    }

    fn explain_byte(&self, i: usize, j: usize, style: &Style) -> Vec<Line> {
        let value = self.storage.data.get(i, j);
        let note = match self.storage.character(i, j) {
            Some(c) => say!("the byte {byte}, for “{c}”", byte = value.0, c = Verbatim(c)),
            None if value.is_zero() => say!("past the end of the message, to fill the row"),
            None => say!("a further byte of the character before it"),
        };
        style.stated(Formula::entry('d', i, j), &value, note)
    }

    fn encoder_panel(&self, style: &Style) -> Panel<'_> {
        let encoder = &self.storage.encoder;
        Table::of_matrix(encoder, say!("$E$"), style).labelled(row_label).explained(|i, j, style| {
            let note = say!("how much of data row {j} goes into stored row {i}", i = i + 1, j = j + 1);
            style.stated(Formula::entry('e', i, j), &encoder.get(i, j), note)
        })
    }

    fn stored_panel<'a>(&'a self, lost: &'a [usize], style: &Style) -> Panel<'a> {
        let mut table = Table::of_matrix(&self.storage.stored, say!("stored: $E·D$"), style);
        let hidden = table.rows.iter_mut().filter(|row| lost.contains(&row.id));
        hidden.for_each(|row| row.cells.fill(Cell::of(formula!("?"), None)));
        table.explained(|i, j, style| {
            let entry = Formula::entry('c', i, j);
            if lost.contains(&i) {
                return vec![Line::new(formula!("{entry} = ?", entry), say!("lost with its disk"))];
            }
            let note = say!("row {i} of $E$ times column {j} of $D$", i = i + 1, j = j + 1);
            explain_product(entry, [&self.storage.encoder, &self.storage.data], (i, j), note, style)
        })
    }

    fn kept_panel<'a>(&'a self, Rebuilt { matrix, .. }: &'a Rebuilt, style: &Style) -> Panel<'a> {
        Table::of_matrix(matrix, say!("$M$"), style).labelled(|i| row_label(self.usable[i])).explained(
            |i, j, style| {
                let note = say!("from row {row} of $E$", row = self.usable[i] + 1);
                style.stated(Formula::entry('m', i, j), &matrix.get(i, j), note)
            },
        )
    }

    fn survivor_panel<'a>(&'a self, Rebuilt { survivors, .. }: &'a Rebuilt, style: &Style) -> Panel<'a> {
        Table::of_matrix(survivors, say!("$S = M·D$"), style).explained(|i, j, style| {
            let note = say!("from stored row {row}", row = self.usable[i] + 1);
            style.stated(Formula::entry('s', i, j), &survivors.get(i, j), note)
        })
    }
}

impl Rebuilt {
    fn inverse_panel(&self, style: &Style) -> Panel<'_> {
        Table::of_matrix(&self.inverse, say!("$M^-1$"), style).explained(|i, j, style| {
            let note = say!("an entry of $M^-1$, as the inversion found it");
            style.stated(Formula::entry('w', i, j), &self.inverse.get(i, j), note)
        })
    }

    fn data_panel(&self, style: &Style) -> Panel<'_> {
        Table::of_matrix(&self.data, say!("$D = M^-1·S$"), style).explained(|i, j, style| {
            let note = say!("row {i} of $M^-1$ times column {j} of $S$", i = i + 1, j = j + 1);
            explain_product(Formula::entry('d', i, j), [&self.inverse, &self.survivors], (i, j), note, style)
        })
    }
}

fn explain_product(
    name: Formula,
    [left, right]: [&Matrix; 2],
    (i, j): (usize, usize),
    note: Markup,
    style: &Style,
) -> Vec<Line> {
    let pairs: Vec<_> = (0..left.columns()).map(|k| (left.get(i, k), right.get(k, j))).collect();
    style.worked_dot(name, pairs.iter().map(|(a, b)| (a, b)), note)
}

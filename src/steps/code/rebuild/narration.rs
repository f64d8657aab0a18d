use std::rc::Rc;

use super::{AroundInversion, Loss, RebuildStep, Rebuilding, Rebuilt};
use crate::error::Result;
use crate::field::Ring;
use crate::markup::{Formula, Markup, Verbatim, counted, formula, say};
use crate::matrix::Matrix;
use crate::steps::code::writing::places;
use crate::steps::matrix::{Inversion, row_label};
use crate::steps::{
    About, Cell, CellRef, Explanation, Frame, Heading, Line, Method, Narration, Needs, Role, Run, Style,
    Table,
};

pub const METHOD: Method<Loss> = Method {
    label: "By inverting",
    needs: Needs::Field,
    legend: &[
        (Role::Changed, "new"),
        (Role::Spent, "lost"),
        (Role::PivotRow, "in use"),
        (Role::Result, "message"),
    ],
    about,
    run,
};

fn about() -> About {
    About {
        summary: say!("Invert the rows that survive"),
        what: say!(
            "It stores $E·D$, where $D$ holds the message, with one row on each disk. After a loss it takes $k$ rows that survive, inverts the same rows of $E$, and multiplies. This is how RAID 6 and other storage systems rebuild a disk."
        ),
        why: say!(
            "Each stored row is one row of $E$ times $D$. So the survivors are $S = M·D$, and $D = M^-1·S$. If any $k$ rows of $E$ are independent, it does not matter which are lost."
        ),
        terms: vec![
            (
                say!("Byte"),
                say!(
                    "A number from 0 to 255, taken as the element with that code. Text becomes bytes by UTF-8."
                ),
            ),
            (
                say!("$E$"),
                say!(
                    "The $n × k$ matrix that codes the data. With the identity on top it is systematic: the data is stored as it is, above the check rows."
                ),
            ),
            (say!("$M$, $S$"), say!("The rows of $E$ that are used, and the same rows of what was stored.")),
            (
                say!("MDS"),
                say!(
                    "Maximum distance separable: any $k$ rows are enough. Cauchy and Vandermonde matrices give such an $E$."
                ),
            ),
        ],
        source: say!("Reed and Solomon (1960). The Cauchy matrix is from Blömer and others (1995)."),
    }
}

fn run(loss: &Loss) -> Result<Run> {
    use RebuildStep::*;
    let rebuilding = Rc::new(Rebuilding::new(loss)?);
    let framing =
        |steps: &[RebuildStep]| AroundInversion { rebuilding: rebuilding.clone(), steps: steps.into() };
    let Some(Rebuilt { matrix, .. }) = &rebuilding.rebuilt else {
        return Ok(Run::of(framing(&[Cut, Store, Lose, Result])));
    };
    let inverting = (loss.inverting.run)(&Inversion::of(matrix))?;
    let before = Run::of(framing(&[Cut, Store, Lose, Keep]));
    Ok(before.including(say!("Invert"), inverting, loss.inverting.legend).then(framing(&[Multiply, Result])))
}

/// What a table holds.
#[derive(Clone, Copy, PartialEq)]
enum RebuildTable {
    Text,
    Data,
    Encoder,
    Stored,
    Matrix,
    Survivors,
    Inverse,
    Rebuilt,
}

impl Rebuilding {
    fn layout(&self, step: RebuildStep) -> &'static [RebuildTable] {
        match step {
            RebuildStep::Cut => &[RebuildTable::Text, RebuildTable::Data],
            RebuildStep::Store => &[RebuildTable::Encoder, RebuildTable::Data, RebuildTable::Stored],
            RebuildStep::Result if self.rebuilt.is_some() => &[RebuildTable::Rebuilt, RebuildTable::Text],
            RebuildStep::Lose | RebuildStep::Result => &[RebuildTable::Encoder, RebuildTable::Stored],
            RebuildStep::Keep => &[RebuildTable::Matrix, RebuildTable::Survivors],
            RebuildStep::Multiply => &[RebuildTable::Inverse, RebuildTable::Survivors, RebuildTable::Rebuilt],
        }
    }

    fn matrix(&self, held: RebuildTable) -> (&Matrix, Markup) {
        match (held, &self.rebuilt) {
            (RebuildTable::Encoder, _) => (&self.storage.encoder, say!("$E$")),
            (RebuildTable::Stored, _) => (&self.storage.stored, say!("stored: $E·D$")),
            (RebuildTable::Matrix, Some(rebuilt)) => (&rebuilt.matrix, say!("$M$")),
            (RebuildTable::Survivors, Some(rebuilt)) => (&rebuilt.survivors, say!("$S = M·D$")),
            (RebuildTable::Inverse, Some(rebuilt)) => (&rebuilt.inverse, say!("$M^-1$")),
            (RebuildTable::Rebuilt, Some(rebuilt)) => (&rebuilt.data, say!("$D = M^-1·S$")),
            (RebuildTable::Text, _) => (&self.storage.data, say!("the message")),
            _ => (&self.storage.data, say!("$D$")),
        }
    }

    fn is_hidden(&self, held: RebuildTable, step: RebuildStep, row: usize) -> bool {
        held == RebuildTable::Stored && step != RebuildStep::Store && self.lost.contains(&row)
    }

    fn table(&self, held: RebuildTable, step: RebuildStep, style: &Style) -> Table {
        let (matrix, caption) = self.matrix(held);
        let mut table = Table::of_rows(&matrix.to_rows(), style).captioned(caption);
        for (i, row) in table.rows.iter_mut().enumerate() {
            for (j, cell) in row.cells.iter_mut().enumerate() {
                if held == RebuildTable::Text {
                    let shown = self
                        .storage
                        .character(i, j)
                        .map_or('·', |c| if c.is_whitespace() || c.is_control() { '␣' } else { c });
                    *cell = Cell { text: Markup::verbatim(shown), ..Cell::default() };
                } else if self.is_hidden(held, step, i) {
                    *cell = Cell::of(formula!("?"), None);
                }
            }
        }
        match (held, step) {
            (RebuildTable::Data, RebuildStep::Cut) | (RebuildTable::Rebuilt, RebuildStep::Multiply) => {
                table.mark(Role::Changed, |_, _| true)
            }
            (RebuildTable::Stored, RebuildStep::Store) => {
                let data = self.storage.data.to_rows();
                let stored = matrix.to_rows();
                table.mark(Role::Changed, |i, _| data.get(i) != stored.get(i));
            }
            (RebuildTable::Encoder | RebuildTable::Stored, RebuildStep::Lose | RebuildStep::Result) => {
                table.mark(Role::Spent, |i, _| self.lost.contains(&i))
            }
            (RebuildTable::Matrix | RebuildTable::Survivors, RebuildStep::Keep) => {
                table.mark(Role::PivotRow, |_, _| true)
            }
            (RebuildTable::Text | RebuildTable::Rebuilt, RebuildStep::Result) => {
                table.mark(Role::Result, |_, _| true)
            }
            _ => {}
        }
        match held {
            RebuildTable::Encoder => table.labelled(row_label),
            RebuildTable::Matrix => table.labelled(|i| row_label(self.usable[i])),
            _ => table,
        }
    }

    fn sentence(&self, step: RebuildStep) -> Markup {
        let (n, k) = (self.storage.encoder.rows(), self.storage.encoder.columns());
        let left = self.storage.surviving(&self.lost).len();
        let lost: Vec<_> = (0..n).filter(|row| self.lost.contains(row)).collect();
        match (step, &self.rebuilt) {
            (RebuildStep::Cut, _) => say!(
                "Cut the message into {rows}, and write it as bytes. Each byte is an element of {field}.",
                rows = counted(k, "row"),
                field = self.storage.data.ring()
            ),
            (RebuildStep::Store, _) => say!(
                "Multiply by $E$, to get {rows}. Store each one on a disk of its own.",
                rows = counted(n, "row")
            ),
            (RebuildStep::Lose, _) => match lost[..] {
                [] => say!("No disk has failed yet. Click a row beside the message to lose it."),
                [row] => say!("A disk fails, and row {row} is lost.", row = row + 1),
                _ => say!("Disks fail, and rows {rows} are lost.", rows = places(&lost)),
            },
            (RebuildStep::Keep, _) => say!(
                "Take {rows} from those that survive, and call them $S$. The same rows of $E$ make a square matrix $M$ with $S = M·D$, so invert $M$.",
                rows = counted(k, "independent row")
            ),
            (RebuildStep::Multiply, _) => {
                say!("Multiply the surviving rows by $M^-1$. That undoes $M$, and leaves $D$.")
            }
            (RebuildStep::Result, Some(rebuilt)) => say!(
                "Read the bytes as text. The message is back: “{text}”.",
                text = Verbatim(self.storage.read(&rebuilt.data))
            ),
            (RebuildStep::Result, None) if left < k => say!(
                "Each column of $D$ has {unknowns}, and the surviving rows give only {equations}. Many messages fit them, so it cannot be rebuilt.",
                unknowns = counted(k, "unknown"),
                equations = counted(left, "equation")
            ),
            (RebuildStep::Result, None) => say!(
                "The surviving rows of $E$ have rank {rank}, not {k}, so no $M$ made of them has an inverse. Many messages fit them, so it cannot be rebuilt.",
                rank = self.usable.len(),
                k
            ),
        }
    }

    /// An entry of `left`·`right`.
    fn explain_product(
        name: Formula,
        left: &Matrix,
        right: &Matrix,
        (i, j): (usize, usize),
        note: Markup,
        style: &Style,
    ) -> Vec<Line> {
        let pairs: Vec<_> = (0..left.columns()).map(|k| (left.get(i, k), right.get(k, j))).collect();
        style.worked_dot(name, pairs.iter().map(|(a, b)| (a, b)), note)
    }
}

impl Narration for AroundInversion {
    type Step = RebuildStep;

    fn ring(&self) -> &Ring {
        self.rebuilding.storage.data.ring()
    }

    fn steps(&self) -> &[RebuildStep] {
        &self.steps
    }

    fn heading(&self, step: &RebuildStep) -> Heading {
        match step {
            RebuildStep::Cut => Heading::stage(0, say!("Store, and lose"), say!("Cut")),
            RebuildStep::Store => Heading::stage(0, say!("Store, and lose"), say!("Code")),
            RebuildStep::Lose => Heading::stage(0, say!("Store, and lose"), say!("Lose")),
            RebuildStep::Keep => Heading::stage(0, say!("Store, and lose"), say!("Keep")),
            RebuildStep::Multiply => Heading::stage(1, say!("Rebuild"), say!("Multiply")),
            RebuildStep::Result if self.rebuilding.rebuilt.is_some() => {
                Heading::stage(1, say!("Rebuild"), say!("Read"))
            }
            RebuildStep::Result => Heading::result(),
        }
    }

    fn frame(&self, &step: &RebuildStep, style: &Style) -> Frame {
        let rebuilding = &self.rebuilding;
        let tables: Vec<_> =
            rebuilding.layout(step).iter().map(|&held| rebuilding.table(held, step, style)).collect();
        let last = tables.len() - 1;
        let focus = match step {
            // A lost row shows best how the others make it.
            RebuildStep::Multiply => Some((
                rebuilding
                    .lost
                    .iter()
                    .copied()
                    .filter(|&row| row < tables[last].rows.len())
                    .min()
                    .unwrap_or(0),
                0,
            )),
            _ => tables[last].first(Role::Changed),
        };
        Frame {
            sentence: rebuilding.sentence(step),
            focus: focus.map(|(row, column)| CellRef::new(last, row, column)),
            tables,
        }
    }

    fn explain(
        &self,
        &step: &RebuildStep,
        CellRef { table, row, column }: CellRef,
        style: &Style,
    ) -> Explanation {
        let Rebuilding { storage, usable, rebuilt, .. } = &*self.rebuilding;
        let held = self.rebuilding.layout(step)[table];
        let name = |letter| Formula::entry(letter, row, column);
        let value = self.rebuilding.matrix(held).0.get(row, column);
        let stated = |letter, note| style.stated(name(letter), &value, note);
        let (i, j) = (row + 1, column + 1);
        let lines = match (held, rebuilt) {
            _ if self.rebuilding.is_hidden(held, step, row) => {
                vec![Line::new(formula!("{entry} = ?", entry = name('c')), say!("lost with its disk"))]
            }
            (RebuildTable::Stored, _) => {
                let note = say!("row {i} of $E$ times column {j} of $D$", i, j);
                Rebuilding::explain_product(
                    name('c'),
                    &storage.encoder,
                    &storage.data,
                    (row, column),
                    note,
                    style,
                )
            }
            (RebuildTable::Rebuilt, Some(Rebuilt { inverse, survivors, .. })) => {
                let note = say!("row {i} of $M^-1$ times column {j} of $S$", i, j);
                Rebuilding::explain_product(name('d'), inverse, survivors, (row, column), note, style)
            }
            (RebuildTable::Encoder, _) => {
                stated('e', say!("how much of data row {j} goes into stored row {i}", i, j))
            }
            (RebuildTable::Matrix, _) => stated('m', say!("from row {row} of $E$", row = usable[row] + 1)),
            (RebuildTable::Survivors, _) => stated('s', say!("from stored row {row}", row = usable[row] + 1)),
            (RebuildTable::Inverse, _) => stated('w', say!("an entry of $M^-1$, as the inversion found it")),
            _ => match storage.character(row, column) {
                Some(c) => stated('d', say!("the byte {byte}, for “{c}”", byte = value.0, c = Verbatim(c))),
                None if value.is_zero() => stated('d', say!("past the end of the message, to fill the row")),
                None => stated('d', say!("a further byte of the character before it")),
            },
        };
        lines.into()
    }
}

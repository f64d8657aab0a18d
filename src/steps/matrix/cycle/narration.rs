use crate::field::Element;
use crate::markup::{Markup, formula, say};
use crate::steps::matrix::rows::{self, RowMethod, RowPhase, RowStep, RowSteps, Store};
use crate::steps::matrix::{Inverse, Inversion};
use crate::steps::{About, Explanation, Line, Method, Needs, Role, Row, Run, Scene, Style};

pub const METHOD: Method<Inversion, Inverse> = Method {
    label: "Five-step cycle",
    needs: Needs::Ring,
    legend: rows::LEGEND,
    about,
    run: |input| {
        let tape = input.matrix.cycle_steps()?;
        let inverse = tape.inverse();
        Ok(Run::of(Cycle(tape)).answering(Box::new(|| inverse)))
    },
};

fn about() -> About {
    About {
        summary: say!("The same five steps on the top-left corner, $n$ times"),
        what: say!(
            "It inverts $M$ by row operations on $[M | I]$. Each cycle finds a pivot in the top-left corner, makes it 1, clears its column, copies its row to the bottom, and drops the finished row and column."
        ),
        why: say!(
            "Row operations that turn $M$ into $I$ also turn $I$ into $M^-1$. A finished column is always part of $I$, so it need not be kept. Moving the rows round puts every pivot in the same place, which made the program short."
        ),
        terms: vec![
            rows::pivot_term(),
            (
                say!("$m_23$"),
                say!("The entry in row 2 and column 3. Rows and columns keep their numbers as they move."),
            ),
            (
                say!("Spare row"),
                say!("An empty row at the bottom, which takes the pivot row before the top row is dropped."),
            ),
        ],
        source: say!("E. P. Fabricius, master's report, Kansas State University, 1963."),
    }
}

struct Cycle(RowSteps);

impl Cycle {
    /// Whether this cycle has subtracted from row `i`, and left its first entry as it was.
    fn has_stale_entry(&self, step: &RowStep, i: usize) -> bool {
        let elimination = match step.phase {
            RowPhase::Eliminate => step,
            RowPhase::Relocate => &self.0.steps[step.index - 1],
            _ => return false,
        };
        elimination.operations.iter().any(|operation| operation.computes(i, 1))
    }

    fn explain_stale(&self, step: &RowStep, i: usize, style: &Style) -> Explanation {
        let store = self.0.replay(step.index);
        let entry = store.name(i, 0);
        let pivot = store.name(0, 0);
        let value = style.in_full(&store.rows[i][0]);
        let [zero, one] = [Element::ZERO, Element::ONE].map(|a| style.write(&a));
        let cleared = formula!(
            "{entry} - {entry}·{pivot} = {value} - {value}·{one} = {zero}",
            entry,
            pivot,
            value,
            one,
            zero
        );
        let kept =
            say!("the 0 is not written, as column {column} is about to go", column = step.round.index + 1);
        let lines = vec![
            Line::new(cleared, say!("what the subtraction would leave")),
            Line::new(formula!("{entry} = {value}", entry, value), kept),
        ];
        lines.into()
    }
}

impl RowMethod for Cycle {
    fn tape(&self) -> &RowSteps {
        &self.0
    }

    fn title(number: usize, total: usize) -> Markup {
        say!("Cycle {number} of {total}", number, total)
    }

    fn annotate<'a>(&'a self, scene: &mut Scene<'a>, step: &'a RowStep, store: &Store, style: &Style) {
        scene.explain_instead(|i, j, style| {
            (j == 0 && self.has_stale_entry(step, i)).then(|| self.explain_stale(step, i, style))
        });
        let frame = &mut scene.frame;
        let n = self.0.matrix.rows();
        let table = &mut frame.tables[0];
        rows::group_inversion(table, step.phase, n);
        for column in &mut table.columns {
            column.label = Some(say!("{number}", number = column.id + 1));
        }
        for i in (0..n).filter(|&i| self.has_stale_entry(step, i)) {
            table.rows[i].cells[0].unwritten = Some(style.markup(&Element::ZERO));
        }
        if !matches!(step.phase, RowPhase::Relocate | RowPhase::Result) {
            table.rows.push(Row { id: store.spare_id(), label: say!("spare"), ..Row::default() });
        }
        match step.phase {
            RowPhase::Start => {
                frame.sentence = say!("Write $M$ beside the identity, with a spare row below.")
            }
            RowPhase::Eliminate if !step.operations.is_empty() => {
                frame.sentence = say!(
                    "From each other row, subtract the pivot row times that row's first entry. That entry would become 0, but is not written, as its column is about to go."
                )
            }
            RowPhase::Relocate => {
                table.mark(Role::PivotRow, |i, _| i == n);
                table.mark(Role::Spent, |i, j| i == 0 || j == 0);
                let spare = &mut table.rows[n];
                spare.label = say!("spare");
                spare.copy_of = Some(store.ids[0]);
                spare.note = Some(say!("copy of $R_{row}$", row = store.row_number(0) + 1));
            }
            RowPhase::Shift => {
                table.mark(Role::PivotRow, |i, _| i == n - 1);
                table.rows[n - 1].note = Some(say!("was the spare row"));
            }
            RowPhase::Result => {
                table.mark(Role::Result, |_, _| true);
                frame.sentence = say!("Every column of $M$ has gone, and $M^-1$ stands where $M$ stood.");
            }
            _ => {}
        }
    }
}

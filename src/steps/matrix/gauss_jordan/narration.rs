use crate::markup::say;
use crate::steps::matrix::rows::{self, RowMethod, RowPhase, RowStep, RowSteps, Store};
use crate::steps::matrix::{Inverse, Inversion};
use crate::steps::{About, Method, Needs, Role, Run, Scene, Style};

pub const METHOD: Method<Inversion, Inverse> = Method {
    label: "Gauss–Jordan",
    needs: Needs::Ring,
    legend: rows::LEGEND,
    about,
    run: |input| {
        let tape = input.matrix.gauss_jordan_steps()?;
        let inverse = tape.inverse();
        Ok(Run::of(GaussJordan(tape)).answering(Box::new(|| inverse)))
    },
};

fn about() -> About {
    About {
        summary: say!("Row operations turn $[M | I]$ into $[I | M^-1]$"),
        what: say!(
            "It writes $M$ beside the identity. In each column it finds a pivot, makes it 1, and uses it to make every other entry of the column 0."
        ),
        why: say!(
            "Each row operation multiplies both halves by the same matrix. Together they turn $M$ into $I$, so together they are $M^-1$, and they turn $I$ into that."
        ),
        terms: vec![rows::pivot_term(), rows::entry_term()],
        source: say!("Any textbook of linear algebra. It is named after C. F. Gauss and Wilhelm Jordan."),
    }
}

struct GaussJordan(RowSteps);

impl RowMethod for GaussJordan {
    fn tape(&self) -> &RowSteps {
        &self.0
    }

    fn annotate(&self, Scene { frame, .. }: &mut Scene, step: &RowStep, _: &Store, _: &Style) {
        let n = self.0.matrix.rows();
        let table = &mut frame.tables[0];
        rows::group_inversion(table, step.phase, n);
        match step.phase {
            RowPhase::Start => frame.sentence = say!("Write $M$ beside the identity."),
            RowPhase::Result => {
                table.mark(Role::Result, |_, j| j >= n);
                frame.sentence = say!("The left half is the identity, so the right half is $M^-1$.");
            }
            _ => {}
        }
    }
}

use super::reduce;
use crate::markup::{counted, say};
use crate::matrix::Matrix;
use crate::steps::matrix::rows::{self, RowMethod, RowPhase, RowStep, RowSteps, Store};
use crate::steps::{About, Method, Needs, Role, Run, Scene, Style};

pub const METHOD: Method<Matrix> = Method {
    label: "Gauss–Jordan",
    needs: Needs::Field,
    legend: rows::LEGEND,
    about,
    run: |matrix| {
        matrix.ring().require_field("Only a matrix over a field has a reduced row echelon form.")?;
        let tape = reduce(matrix, None)?;
        Ok(Run::of(Echelon { pivots: tape.reduced()?.pivots, tape }))
    },
};

fn about() -> About {
    About {
        summary: say!("Clear each column that has a pivot"),
        what: say!(
            "It takes the columns from the left. Where an unused row has an entry that is not 0, it makes that entry 1 and the rest of its column 0."
        ),
        why: say!(
            "A row operation can be undone, so the rows always span the same space. At the end, the rows that are not zero are plainly independent."
        ),
        terms: vec![
            rows::pivot_term(),
            (
                say!("Reduced row echelon form"),
                say!(
                    "Each row that is not zero starts with a 1, to the right of the one above and alone in its column."
                ),
            ),
            (say!("Rank"), say!("The number of independent rows, which is the number of pivots.")),
            rows::entry_term(),
        ],
        source: say!("Any textbook of linear algebra."),
    }
}

struct Echelon {
    tape: RowSteps,
    pivots: Vec<usize>,
}

impl RowMethod for Echelon {
    fn tape(&self) -> &RowSteps {
        &self.tape
    }

    fn annotate(&self, Scene { frame, .. }: &mut Scene, step: &RowStep, _: &Store, _: &Style) {
        match step.phase {
            RowPhase::Start => {
                frame.sentence =
                    say!("Take the columns of $M$ from the left, and clear each one that has a pivot.")
            }
            RowPhase::Result => {
                let rank = self.pivots.len();
                frame.tables[0].mark(Role::Result, |_, _| true);
                rows::mark_pivots(&mut frame.tables[0], &self.pivots);
                frame.sentence = say!(
                    "This is the reduced row echelon form. It has {pivots}, so the rank of $M$ is {rank}.",
                    pivots = counted(rank, "pivot"),
                    rank
                );
            }
            _ => {}
        }
    }
}

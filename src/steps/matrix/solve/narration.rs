use super::Solving;
use crate::markup::{Formula, formula, say};
use crate::matrix::Side;
use crate::steps::matrix::Equations;
use crate::steps::matrix::rows::{self, RowMethod, RowPhase, RowStep, RowSteps, Store};
use crate::steps::{About, Method, Needs, Run, Scene, Style};

pub const ON_THE_RIGHT: Method<Equations> = Method {
    label: "Gauss–Jordan",
    needs: Needs::Ring,
    legend: rows::LEGEND,
    about,
    run: |equations| Ok(Run::of(Solving::new(equations, Side::Right)?)),
};

pub const ON_THE_LEFT: Method<Equations> =
    Method { run: |equations| Ok(Run::of(Solving::new(equations, Side::Left)?)), ..ON_THE_RIGHT };

fn about() -> About {
    About {
        summary: say!("Reduce the equations, and read off the solutions"),
        what: say!(
            "It writes each equation as a row, with its right side at the end. It clears each column that has a pivot, until every row gives one unknown in terms of the free ones."
        ),
        why: say!(
            "Swapping equations, multiplying one by a number that has an inverse, and subtracting one from another can all be undone. So none of them changes the solutions."
        ),
        terms: vec![
            rows::pivot_term(),
            rows::free_term(),
            rows::howell_term(),
            (
                say!("$N_1$, $N_2$, …"),
                say!("Solutions when every right side is 0. Adding one to a solution gives another."),
            ),
            (say!("$M^T$"), say!("The transpose of $M$, whose rows are the columns of $M$.")),
        ],
        source: say!(
            "Any textbook of linear algebra. Modulo $m$: J. A. Howell, Spans in the module $(Z_m)^s$, 1986."
        ),
    }
}

impl RowMethod for Solving {
    fn tape(&self) -> &RowSteps {
        &self.tape
    }

    fn names(&self) -> [Formula; 2] {
        let letters = [self.letters.matrix, self.letters.right].map(Formula::Letter);
        if self.side == Side::Left { letters.map(Formula::transposed) } else { letters }
    }

    fn annotate<'a>(&'a self, scene: &mut Scene<'a>, step: &RowStep, store: &Store, style: &Style) {
        let [left, right] = self.names();
        let [over_left, over_right] = match step.phase {
            RowPhase::Start => self.names().map(Into::into),
            _ => [say!("coefficients"), say!("right side")],
        };
        let unknowns = self.tape.matrix.columns();
        scene.frame.tables[0].group([(over_left, unknowns), (over_right, store.rows[0].len() - unknowns)]);
        self.read_off.annotate(scene, step, style);
        let product = self.letters.product(self.side);
        let equation = formula!("{product} = {b}", product, b = Formula::Letter(self.letters.right));
        match (step.phase, self.side) {
            (RowPhase::Start, Side::Right) => {
                scene.frame.sentence = say!(
                    "To solve {equation}, write {left} beside {right}. Each row is one equation.",
                    equation,
                    left,
                    right
                )
            }
            (RowPhase::Start, Side::Left) => {
                scene.frame.sentence = say!(
                    "In {equation} each column is one equation. Transpose, so that each row is, and write {left} beside {right}.",
                    equation,
                    left,
                    right
                )
            }
            _ => {}
        }
    }
}

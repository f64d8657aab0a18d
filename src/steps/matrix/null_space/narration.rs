use super::NullSpace;
use crate::markup::{Formula, formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::rows::{self, RowMethod, RowPhase, RowStep, RowSteps, Store};
use crate::steps::{About, Method, Needs, Run, Scene, Style};

pub const METHOD: Method<Matrix> = Method {
    label: "Gauss–Jordan",
    needs: Needs::Ring,
    legend: rows::LEGEND,
    about,
    run: |matrix| Ok(Run::of(NullSpace::new(matrix, formula!("M"))?)),
};

fn about() -> About {
    About {
        summary: say!("One vector for each free unknown"),
        what: say!(
            "It reduces $M$. Then it sets one free unknown to 1 and the others to 0, and reads the remaining unknowns off the rows."
        ),
        why: say!(
            "Row operations do not change the solutions of $M·X = 0$. A solution is fixed by its free unknowns, so each is a combination of these vectors."
        ),
        terms: vec![
            (say!("Null space"), say!("Every $X$ with $M·X = 0$. It is also called the kernel.")),
            rows::pivot_term(),
            rows::free_term(),
            rows::howell_term(),
            (
                say!("$N_1$, $N_2$, …"),
                say!("Vectors whose combinations are the whole null space. Over a field they are a basis."),
            ),
        ],
        source: say!("Any textbook of linear algebra."),
    }
}

impl RowMethod for NullSpace {
    fn tape(&self) -> &RowSteps {
        &self.tape
    }

    fn names(&self) -> [Formula; 2] {
        [self.name.clone(), Formula::Nothing]
    }

    fn annotate<'a>(&'a self, scene: &mut Scene<'a>, step: &RowStep, _: &Store, style: &Style) {
        self.read_off.annotate(scene, step, style);
        if step.phase == RowPhase::Start {
            scene.frame.sentence = say!(
                "The null space is every $X$ with $M·X = 0$. Row operations do not change it, so reduce $M$."
            );
        }
    }
}

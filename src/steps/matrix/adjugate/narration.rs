use super::{Adjugate, AdjugateStep};
use crate::error::Result;
use crate::field::Ring;
use crate::markup::{Markup, say};
use crate::matrix::Matrix;
use crate::steps::matrix::minors::minor_term;
use crate::steps::matrix::{Inverse, Inversion};
use crate::steps::{About, Heading, Method, Narration, Needs, Role, Run, Scene, Style};

pub const METHOD: Method<Inversion, Inverse> = Method {
    label: "Adjugate",
    needs: Needs::Ring,
    legend: &[
        (Role::Pivot, "this entry"),
        (Role::Spent, "struck out"),
        (Role::PivotRow, "used"),
        (Role::Multiplier, "multiplier"),
        (Role::Changed, "new"),
        (Role::Blocked, "has no inverse"),
        (Role::Result, "answer"),
    ],
    about,
    run,
};

fn about() -> About {
    About {
        summary: say!("Minors, signs, transpose, and divide by the determinant"),
        what: say!(
            "It finds the determinant and its inverse. Then it finds the minor of every entry, changes every other sign, transposes, and multiplies by the determinant's inverse. A 2 × 2 matrix has a short rule."
        ),
        why: say!(
            "A row times its own cofactors is $det M$. A row times another row's cofactors is the determinant of a matrix with two equal rows, which is 0. So $M·adj M = det M·I$."
        ),
        terms: vec![
            minor_term(),
            (
                say!("Cofactor, $C_23$"),
                say!("The minor $D_23$, negated because 2 + 3 is odd. The signs form a chessboard."),
            ),
            (
                say!("Adjugate, $adj M$"),
                say!("The matrix of cofactors, transposed. Older books call it the adjoint."),
            ),
        ],
        source: say!(
            "Any textbook of linear algebra. It is the usual way to invert the key of a Hill cipher."
        ),
    }
}

fn run(input: &Inversion) -> Result<Run<Inverse>> {
    let matrix = input.matrix.clone();
    matrix.side("Only a square matrix has an inverse.")?;
    Ok(match Adjugate::new(&matrix) {
        Ok(adjugate) => {
            let rows = adjugate.reciprocal.as_ref().map(|reciprocal| adjugate.scaled(reciprocal));
            Run::of(adjugate).answering(Box::new(move || match rows {
                Some(rows) => Matrix::from_rows(matrix.ring(), &rows),
                None => Err(matrix.why_singular()?),
            }))
        }
        Err(too_large) => {
            Run::without_steps(too_large).answering(Box::new(move || super::invert_without_steps(&matrix)))
        }
    })
}

impl Narration for Adjugate {
    type Step = AdjugateStep;

    fn ring(&self) -> &Ring {
        &self.square.ring
    }

    fn steps(&self) -> &[AdjugateStep] {
        &self.steps
    }

    fn heading(&self, step: &AdjugateStep) -> Heading {
        let determinant = |name| Heading::stage(0, say!("The determinant"), name);
        let adjugate = |name| Heading::stage(1, say!("The adjugate"), name);
        match *step {
            AdjugateStep::Start => Heading::start(),
            AdjugateStep::Determinant => determinant(say!("Find it")),
            AdjugateStep::Reciprocal => determinant(say!("Invert it")),
            AdjugateStep::ShortRule => adjugate(Markup::default()),
            AdjugateStep::Minor((i, j)) => Heading::round(
                i,
                say!("Minors, row {row} of {rows}", row = i + 1, rows = self.square.side()),
                say!("Column {column}", column = j + 1),
            ),
            AdjugateStep::Signs => adjugate(say!("Signs")),
            AdjugateStep::Transpose => adjugate(say!("Transpose")),
            AdjugateStep::Scale => Heading::result(),
        }
    }

    fn scene(&self, &step: &AdjugateStep, style: &Style) -> Scene<'_> {
        Scene::new(self.sentence(step, style), self.panels(step, style)).focused_on(&[
            Role::Changed,
            Role::Blocked,
            Role::Result,
        ])
    }
}

impl Adjugate {
    fn sentence(&self, step: AdjugateStep, style: &Style) -> Markup {
        let d = style.write(&self.determinant);
        let reciprocal = self.reciprocal.as_ref().map(|reciprocal| style.write(reciprocal));
        match (step, reciprocal) {
            (AdjugateStep::Start, _) => {
                say!("The inverse is the adjugate of $M$ times the inverse of its determinant.")
            }
            (AdjugateStep::Determinant, _) => say!(
                "First find the determinant, since it says whether there is an inverse: $det M = {d}$.",
                d
            ),
            (_, None) if self.determinant.is_zero() => {
                say!("The determinant is 0, which has no inverse. So $M$ is singular.")
            }
            (_, None) => say!(
                "The determinant, {d}, shares the factor {factor} with {m}, so it has no inverse. Nor has $M$.",
                d,
                factor = style.ring().shared_factor(&self.determinant),
                m = style.ring().characteristic()
            ),
            (AdjugateStep::Reciprocal, Some(reciprocal)) => {
                say!(
                    "The inverse of the determinant {d} is {reciprocal}, so $M$ has an inverse too.",
                    d,
                    reciprocal
                )
            }
            (AdjugateStep::ShortRule, _) => {
                say!(
                    "For a 2 × 2 matrix, swap the two entries of the main diagonal, and negate the other two."
                )
            }
            (AdjugateStep::Minor((i, j)), _) => {
                say!(
                    "Strike out row {row} and column {column}. The determinant of what is left is this entry's minor.",
                    row = i + 1,
                    column = j + 1
                )
            }
            (AdjugateStep::Signs, _) => {
                say!(
                    "Negate every other minor, as on a chessboard with + in the top-left corner. These are the cofactors."
                )
            }
            (AdjugateStep::Transpose, _) => {
                say!("Write each row of cofactors as a column. This is the adjugate.")
            }
            (AdjugateStep::Scale, Some(reciprocal)) => {
                say!(
                    "Multiply every entry of the adjugate by {reciprocal}, the inverse of the determinant. This is $M^-1$.",
                    reciprocal
                )
            }
        }
    }
}

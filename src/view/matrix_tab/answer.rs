//! The answer to each task at any size, by the fast path, with its check.
//!
//! Its matrices stay packed. The page asks for the entries that it shows, in the notation of the moment.

use serde::Serialize;

use super::{MatrixJob, MatrixQuestion};
use super::{inverse, named, spectrum, system};
use crate::error::Result;
use crate::limits::STEPPED_SIDE;
use crate::markup::{Formula, Markup, counted, say};
use crate::matrix::{Matrix, Side, System};
use crate::random::Random;
use crate::steps::Style;
use crate::text::Notation;
use crate::view::Instant;
use crate::view::matrix::MatrixData;

/// Any will do, as no fault in an answer can depend on it.
const CHECK_SEED: u64 = 1979;

/// Its text is empty where there is nothing to say.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MatrixAnswer {
    /// Whether an inverse was asked for, and there is none.
    pub(super) none: bool,
    pub(super) verdict: Markup,
    pub(super) formula: Markup,
    pub(super) matrices: Vec<AnswerMatrix>,
    /// Beside a large inverse. It is a 1 × 1 matrix, so that another notation need not work the inverse out again.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) determinant: Option<MatrixData>,
    pub(super) facts: Markup,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) check: Option<AnswerCheck>,
    /// For the answer and its check.
    milliseconds: f64,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AnswerMatrix {
    /// For a label or a file, such as "inverse".
    name: &'static str,
    caption: Markup,
    pub(super) data: MatrixData,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AnswerCheck {
    /// Such as `M·X = B`, or with ≠ if it fails.
    equation: Markup,
    pub(super) holds: bool,
    /// How the sides were compared.
    pub(super) method: Markup,
    /// The left side, where it was multiplied out and is small.
    #[serde(skip_serializing_if = "Option::is_none")]
    product: Option<MatrixData>,
}

/// The job's method makes no difference.
pub fn matrix_answer(mut job: MatrixJob, notation: Notation) -> Result<MatrixAnswer> {
    let start = Instant::now();
    let matrix = &job.matrix.take()?;
    let style = &Style::new(matrix.ring(), notation)?;
    let mut answer = MatrixAnswer::default();
    match job.task {
        MatrixQuestion::Inverse { .. } => inverse::invert(&mut answer, matrix, style)?,
        MatrixQuestion::Determinant { .. } => inverse::determinant(&mut answer, matrix, style)?,
        MatrixQuestion::Solve { mut right, unknowns, .. } => {
            let names = named::formulas(&unknowns, matrix);
            system::solve(&mut answer, &System::new(matrix, &right.take()?, Side::Right)?, &names, style)?
        }
        MatrixQuestion::SolveLeft { mut right, .. } => {
            system::solve(&mut answer, &System::new(matrix, &right.take()?, Side::Left)?, &[], style)?
        }
        MatrixQuestion::NullSpace { .. } => system::null_space(&mut answer, matrix)?,
        MatrixQuestion::Characteristic { .. } => spectrum::characteristic(&mut answer, matrix, style)?,
        MatrixQuestion::Minimal { .. } => spectrum::minimal(&mut answer, matrix, style)?,
        MatrixQuestion::Eigen { .. } => spectrum::eigen(&mut answer, matrix, style)?,
        MatrixQuestion::Order { .. } => spectrum::order(&mut answer, matrix)?,
        MatrixQuestion::Power { exponent, .. } => {
            answer.show("power", Markup::default(), &matrix.power(&exponent)?)
        }
        MatrixQuestion::Rref { .. } => {
            let (form, pivots) = matrix.echelon()?;
            answer.show("reduced form", Markup::default(), &form);
            answer.facts = say!("Rank {rank}", rank = pivots.len());
        }
        MatrixQuestion::Product { mut right, .. } => {
            answer.show("product", Markup::default(), &matrix.mul(&right.take()?)?)
        }
    }
    answer.milliseconds = start.elapsed().as_secs_f64() * 1000.0;
    Ok(answer)
}

/// Whether it fits the grid. Past that, an answer spends no elimination on what was not asked for.
pub(super) fn is_small(matrix: &Matrix) -> bool {
    matrix.rows().max(matrix.columns()) <= STEPPED_SIDE
}

/// One side of an equation: its name, and the matrices whose product it is. With none it is the identity.
type Product<'a> = (Formula, &'a [&'a Matrix]);

impl MatrixAnswer {
    pub(super) fn show(&mut self, name: &'static str, caption: Markup, matrix: &Matrix) {
        self.matrices.push(AnswerMatrix { name, caption, data: MatrixData::of(matrix) });
    }

    /// Multiplies both sides out or, where they are wide, by a few random vectors. The left has a factor.
    pub(super) fn check(&mut self, (left, factors): Product, (right, expected): Product) -> Result<()> {
        let last = factors[factors.len() - 1];
        let in_full = last.columns() <= STEPPED_SIDE;
        let probes = match in_full {
            true => Matrix::identity(last.ring(), last.columns())?,
            false => last.probes(&mut Random::new(CHECK_SEED))?,
        };
        let product = probes.after(factors)?;
        let holds = product == probes.after(expected)?;
        let equation = match holds {
            true => say!("${left} = {right}$", left, right),
            false => say!("${left} ≠ {right}$", left, right),
        };
        let method = match in_full {
            true => say!("The left side was multiplied out, entry by entry."),
            false => say!(
                "Each side was multiplied by {vectors}. A wrong answer would pass at most once in $2^{bits}$ times.",
                vectors = counted(probes.columns(), "random vector"),
                bits = Matrix::CERTAINTY
            ),
        };
        let product = (in_full && is_small(&product)).then(|| MatrixData::of(&product));
        self.check = Some(AnswerCheck { equation, holds, method, product });
        Ok(())
    }
}

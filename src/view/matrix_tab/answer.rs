//! The answer to each task, by the fast path, with the product that checks it.

use serde::Serialize;

use super::MatrixJob;
use super::{inverse, system};
use crate::error::Result;
use crate::markup::{Formula, Markup, say};
use crate::matrix::{Matrix, Side, System};
use crate::steps::Style;
use crate::text::Notation;
use crate::view::ShownRows;
use crate::view::matrix::MatrixData;

/// Its text is empty where there is nothing to say.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MatrixAnswer {
    /// Whether an inverse was asked for, and there is none.
    pub(super) none: bool,
    pub(super) verdict: Markup,
    pub(super) formula: Markup,
    pub(super) matrices: Vec<AnswerMatrix>,
    pub(super) facts: Markup,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) check: Option<AnswerCheck>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AnswerMatrix {
    /// For a label or a file, such as "inverse".
    name: &'static str,
    caption: Markup,
    entries: ShownRows,
    pub(super) data: MatrixData,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AnswerCheck {
    /// Such as `M·X = B`, or with ≠ if it fails.
    equation: Markup,
    pub(super) holds: bool,
    /// Its left side, multiplied out.
    product: ShownRows,
}

/// The job's method makes no difference.
pub fn matrix_answer(job: MatrixJob, notation: Notation) -> Result<MatrixAnswer> {
    let matrix = &job.matrix().matrix()?;
    let style = &Style::new(matrix.ring(), notation)?;
    let mut answer = MatrixAnswer::default();
    match job {
        MatrixJob::Inverse { .. } => inverse::invert(&mut answer, matrix, style)?,
        MatrixJob::Determinant { .. } => inverse::determinant(&mut answer, matrix, style)?,
        MatrixJob::Solve { right, .. } => {
            system::solve(&mut answer, &System::new(matrix, &right.matrix()?, Side::Right)?, style)?
        }
        MatrixJob::SolveLeft { right, .. } => {
            system::solve(&mut answer, &System::new(matrix, &right.matrix()?, Side::Left)?, style)?
        }
        MatrixJob::NullSpace { .. } => system::null_space(&mut answer, matrix, style)?,
        MatrixJob::Rref { .. } => {
            let form = matrix.rref()?;
            answer.show("reduced form", Markup::default(), &form, style);
            answer.facts = say!("Rank {rank}", rank = form.rank()?);
        }
        MatrixJob::Product { right, .. } => {
            answer.show("product", Markup::default(), &matrix.mul(&right.matrix()?)?, style)
        }
    }
    Ok(answer)
}

impl MatrixAnswer {
    pub(super) fn show(&mut self, name: &'static str, caption: Markup, matrix: &Matrix, style: &Style) {
        let entries = ShownRows::of(matrix, style);
        self.matrices.push(AnswerMatrix { name, caption, entries, data: MatrixData::of(matrix) });
    }

    /// Each side is a name and a value.
    pub(super) fn check(&mut self, left: (Formula, &Matrix), right: (Formula, &Matrix), style: &Style) {
        let holds = left.1 == right.1;
        let equation = match holds {
            true => say!("${left} = {right}$", left = left.0, right = right.0),
            false => say!("${left} ≠ {right}$", left = left.0, right = right.0),
        };
        self.check = Some(AnswerCheck { equation, holds, product: ShownRows::of(left.1, style) });
    }
}

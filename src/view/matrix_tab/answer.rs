//! The answer to each task, with the product that checks it.

use serde::Serialize;

use super::{MatrixJob, MatrixTask};
use crate::error::Result;
use crate::field::{Arithmetic, Element};
use crate::matrix::{Matrix, Reduced, Side, System};
use crate::steps::Style;
use crate::steps::rows::ReadOff;
use crate::text::Notation;
use crate::view::matrix::MatrixData;

/// Its text is markup, and is empty where there is nothing to say.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MatrixAnswer {
    /// Whether an inverse was asked for, and there is none.
    none: bool,
    verdict: String,
    formula: String,
    matrices: Vec<AnswerMatrix>,
    facts: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    check: Option<AnswerCheck>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AnswerMatrix {
    /// In plain text, such as "inverse".
    name: &'static str,
    caption: String,
    entries: Vec<Vec<String>>,
    data: MatrixData,
}

/// That `left` equals `right`, both in mathematics.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AnswerCheck {
    left: String,
    right: String,
    holds: bool,
    /// The left side, multiplied out.
    product: Vec<Vec<String>>,
}

/// The job's method makes no difference.
pub fn matrix_answer(job: MatrixJob, notation: Notation) -> Result<MatrixAnswer> {
    let matrix = &job.matrix.matrix()?;
    let style = &Style::new(matrix.ring(), notation, false)?;
    let mut answer = MatrixAnswer::default();
    match job.task {
        MatrixTask::Inverse => answer.invert(matrix, style)?,
        MatrixTask::Solve => answer.solve(&System::new(matrix, &job.other()?, Side::Right)?, style)?,
        MatrixTask::SolveLeft => answer.solve(&System::new(matrix, &job.other()?, Side::Left)?, style)?,
        MatrixTask::Rref => {
            let form = matrix.rref()?;
            answer.show("reduced form", "", &form, style);
            answer.facts = format!("Rank {}", form.rank()?);
        }
        MatrixTask::Determinant => {
            let determinant = matrix.determinant()?;
            answer.formula = format!("$\\text{{det}} M = {}$", style.in_full(&determinant));
            answer.facts = format!("It {}.", consequence(&determinant, style));
        }
        MatrixTask::NullSpace => answer.null_space(matrix, style)?,
        MatrixTask::Product => answer.show("product", "", &matrix.mul(&job.other()?)?, style),
    }
    Ok(answer)
}

impl MatrixAnswer {
    fn invert(&mut self, matrix: &Matrix, style: &Style) -> Result<()> {
        let (ring, n, determinant) = (matrix.ring(), matrix.side("an inverse")?, matrix.determinant()?);
        let shown = style.math(&determinant);
        self.none = ring.inv(&determinant).is_none();
        match (self.none, ring.has_zero_divisors()) {
            (false, true) => self.facts = format!("Determinant {shown}, a unit"),
            (true, true) if determinant.is_zero() => {
                self.verdict = "The determinant is 0, so $M$ has no inverse.".into()
            }
            (true, true) => {
                self.verdict = format!("The determinant, {shown}, {}.", consequence(&determinant, style))
            }
            (_, false) => self.facts = format!("Determinant {shown}, rank {}", matrix.rank()?),
        }
        if !self.none {
            let inverse = matrix.inverse()?;
            self.show("inverse", "", &inverse, style);
            self.check("M·M^{-1} = I", &matrix.mul(&inverse)?, &Matrix::identity(ring, n)?, style);
        } else if !ring.has_zero_divisors() {
            self.verdict = "$M$ is singular: this combination of its rows is zero.".into();
            self.formula = combination(&matrix.row_dependency()?.unwrap_or_default(), style);
        }
        Ok(())
    }

    /// By the steps, so that a row which contradicts has the number that it has there.
    fn solve(&mut self, system: &System, style: &Style) -> Result<()> {
        let reduced = system.steps()?.solved()?;
        let particular = system.particular(&reduced)?;
        match &particular {
            None => {}
            Some(x) if reduced.contradiction().is_some() => {
                self.show("solution", "$X$, for the other right-hand sides", x, style)
            }
            Some(x) => {
                let caption = if reduced.free().next().is_some() { "One solution, $X$" } else { "" };
                self.show("solution", caption, x, style);
                self.check(&system.equation(), &system.product(system.matrix, x)?, system.right, style);
            }
        }
        if particular.is_some() {
            self.show_basis(&reduced, style)?;
        }
        self.conclude(reduced, style);
        Ok(())
    }

    fn null_space(&mut self, matrix: &Matrix, style: &Style) -> Result<()> {
        let reduced = matrix.homogeneous()?;
        if let Some(basis) = self.show_basis(&reduced, style)? {
            let zero = Matrix::zeros(matrix.ring(), matrix.rows(), basis.rows())?;
            self.check("M·N^{\\text{T}} = 0", &matrix.mul(&basis.transpose()?)?, &zero, style);
        }
        self.conclude(reduced, style);
        Ok(())
    }

    fn conclude(&mut self, reduced: Reduced, style: &Style) {
        if !style.ring().has_zero_divisors() {
            self.facts = format!("Rank {}", reduced.pivots.len());
        }
        self.verdict = ReadOff::new(reduced, "X").verdict(style);
    }

    fn show_basis(&mut self, reduced: &Reduced, style: &Style) -> Result<Option<Matrix>> {
        Ok(reduced.null_space()?.inspect(|basis| {
            let caption = if basis.rows() == 1 {
                "The null vector $N_1$"
            } else {
                "The null vectors $N$, one to a row"
            };
            self.show("null space", caption, basis, style);
        }))
    }

    fn show(&mut self, name: &'static str, caption: &str, matrix: &Matrix, style: &Style) {
        let (entries, data) = (matrix.map(|entry| style.math(&entry)), MatrixData::of(matrix));
        self.matrices.push(AnswerMatrix { name, caption: caption.into(), entries, data });
    }

    fn check(&mut self, equation: &str, product: &Matrix, expected: &Matrix, style: &Style) {
        self.check = equation.split_once(" = ").map(|(left, right)| AnswerCheck {
            left: left.into(),
            right: right.into(),
            holds: product == expected,
            product: product.map(|entry| style.math(&entry)),
        });
    }
}

/// What a determinant says about the inverse.
fn consequence(determinant: &Element, style: &Style) -> String {
    let ring = style.ring();
    match (ring.inv(determinant).is_some(), ring.has_zero_divisors()) {
        (true, true) => "is a unit, so $M$ has an inverse".into(),
        (true, false) => "is not zero, so $M$ has an inverse".into(),
        (false, true) => format!("{}, so $M$ has no inverse", ring.why_no_inverse(determinant)),
        (false, false) => "is zero, so $M$ has no inverse".into(),
    }
}

fn combination(factors: &[Element], style: &Style) -> String {
    let used = factors.iter().enumerate().filter(|(_, factor)| !factor.is_zero());
    let terms: Vec<_> = used.map(|(i, factor)| style.multiple(factor, &format!("R_{}", i + 1))).collect();
    format!("${} = 0$", terms.join(" + "))
}

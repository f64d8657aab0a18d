//! What the Practice tab asks for.

use serde::{Deserialize, Serialize};

use super::TextRows;
use super::field::FieldSpec;
use super::matrix::MatrixData;
use crate::classroom::practice::marking::Marking;
use crate::classroom::practice::rows::audit::{Audit, audit};
use crate::classroom::practice::rows::cycle::audit_cycle;
use crate::classroom::practice::rows::reduction::{Goal, Reduction, RowMarking};
use crate::classroom::practice::rows::{Action, Move, Outlook};
use crate::classroom::practice::worksheet::Plan;
use crate::classroom::practice::worksheet::handout::{Handout, Part};
use crate::classroom::practice::{Exercise, Hints, Kind, Level, Question, Recipe};
use crate::error::Result;
use crate::field::{Element, Ring};
use crate::markup::{Markup, say};
use crate::steps::{Style, Table, Trace};
use crate::text::Notation;
use crate::text::import::read_rows;

/// Names an exercise. As a job, it plays the worked solution.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PracticeJob {
    field: FieldSpec,
    kind: Kind,
    level: usize,
    seed: u32,
}

impl PracticeJob {
    pub fn trace(&self) -> Result<Trace> {
        self.exercise()?.0.solution()
    }

    /// With the reason, if it is not set in the job's field.
    fn exercise(&self) -> Result<(Exercise, Option<Markup>)> {
        let recipe = Recipe { kind: self.kind, level: Level::new(self.level)?, size: None };
        let setting = recipe.setting(&self.field.ring()?)?;
        Ok((recipe.exercise(&setting.ring, self.seed), setting.reason))
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Posed {
    question: Question,
    /// Where it is set, and why that is not the field asked for.
    field: FieldSpec,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<Markup>,
    /// Its matrix as text for a grid, with the right-hand side if it has one.
    cells: Vec<Vec<String>>,
}

pub fn pose_exercise(job: PracticeJob, notation: Notation) -> Result<Posed> {
    let (exercise, reason) = job.exercise()?;
    let question = exercise.question(&exercise.style(notation)?)?;
    Ok(Posed { question, field: FieldSpec::of(&exercise.ring), reason, cells: exercise.cells()? })
}

pub fn mark_answer(job: PracticeJob, answer: TextRows, notation: Notation) -> Result<Marking> {
    let (exercise, _) = job.exercise()?;
    exercise.mark(&answer.0, &exercise.style(notation)?)
}

pub fn give_hints(job: PracticeJob, answer: TextRows, notation: Notation) -> Result<Hints> {
    let (exercise, _) = job.exercise()?;
    exercise.hints(&answer.0, &exercise.style(notation)?)
}

/// A move as a link holds it. Rows count from 0.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TypedMove {
    action: Action,
    row: usize,
    source: usize,
    factor: String,
}

impl TypedMove {
    fn read(&self, ring: &Ring) -> Result<Move> {
        let &Self { action, row, source, .. } = self;
        let factor = if action == Action::Swap { Element::ONE } else { ring.evaluate(&self.factor)? };
        Ok(Move { action, row, source, factor })
    }
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RowWork {
    matrix: MatrixData,
    goal: Goal,
    moves: Vec<TypedMove>,
    notation: Notation,
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RowProgress {
    /// The matrix at the start, and after each move that can be made.
    stages: Vec<Table>,
    /// Why the next move of the history cannot. A change of field can bring that about.
    #[serde(skip_serializing_if = "Option::is_none")]
    refusal: Option<Markup>,
    #[serde(skip_serializing_if = "Option::is_none")]
    suggestion: Option<SuggestedMove>,
    #[serde(skip_serializing_if = "Option::is_none")]
    conclusion: Option<Markup>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SuggestedMove {
    step: TypedMove,
    advice: Markup,
}

impl RowWork {
    fn replay(&self) -> Result<(Reduction, Style, RowProgress)> {
        let matrix = self.matrix.matrix()?;
        let style = Style::new(matrix.ring(), self.notation)?;
        let mut reduction = Reduction::new(&matrix, self.goal)?;
        let mut progress = RowProgress { stages: vec![reduction.table(&style)], ..RowProgress::default() };
        for step in &self.moves {
            if let Err(error) = step.read(matrix.ring()).and_then(|step| reduction.make(step)) {
                progress.refusal = Some(error.message());
                break;
            }
            progress.stages.push(reduction.table(&style));
        }
        Ok((reduction, style, progress))
    }
}

pub fn replay_moves(work: RowWork) -> Result<RowProgress> {
    let (reduction, style, mut progress) = work.replay()?;
    progress.conclusion = reduction.conclusion(&style);
    if let Outlook::Next(step, column) = reduction.now.outlook() {
        let advice = say!("Try {operation}.", operation = step.formula(&style))
            .then(reduction.now.purpose(&step, column, &style));
        let Move { action, row, source, factor } = step;
        let factor = style.ring().write(&factor, Notation::Polynomial)?;
        progress.suggestion = Some(SuggestedMove { step: TypedMove { action, row, source, factor }, advice });
    }
    Ok(progress)
}

/// The error says why the next move is not allowed.
pub fn check_move(work: RowWork, step: TypedMove) -> Result<()> {
    let (mut reduction, style, _) = work.replay()?;
    reduction.make(step.read(style.ring())?)
}

/// `row` is the one row that the student worked out for the next move.
pub fn mark_move(work: RowWork, step: TypedMove, row: TextRows) -> Result<RowMarking> {
    let (reduction, style, _) = work.replay()?;
    reduction.mark(&step.read(style.ring())?, &row.0, &style)
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PaperWork {
    field: FieldSpec,
    method: PaperMethod,
    matrices: Vec<TextRows>,
    notation: Notation,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PaperMethod {
    /// Any row operations, on matrices of one size.
    Rows,
    Cycle,
}

/// Checks the matrices as far as the first that cannot be read.
pub fn check_work(work: PaperWork) -> Result<Audit> {
    let PaperWork { field, method, matrices, notation } = work;
    let ring = field.ring()?;
    let matrices: Vec<_> = matrices.iter().map_while(|rows| read_rows(&ring, &rows.0, false).ok()).collect();
    let style = Style::new(&ring, notation)?;
    match method {
        PaperMethod::Rows => audit(&matrices, &style),
        PaperMethod::Cycle => audit_cycle(&matrices, &style),
    }
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WorksheetPlan {
    title: String,
    field: FieldSpec,
    topics: Vec<Kind>,
    level: usize,
    /// 0 leaves it to the level.
    size: usize,
    questions: usize,
    variants: usize,
    seed: u32,
    notation: Notation,
}

impl WorksheetPlan {
    fn handout(self, part: Part) -> Result<Handout> {
        let Self { title, field, topics, level, size, questions, variants, seed, notation } = self;
        let ring = field.ring()?;
        let level = Level::new(level)?;
        let size = (size > 0).then_some(size);
        Plan { ring, topics, level, size, questions, variants, seed }
            .worksheet()?
            .handout(&title, part, notation)
    }
}

pub fn make_worksheet(plan: WorksheetPlan, part: Part) -> Result<Handout> {
    plan.handout(part)
}

pub fn worksheet_latex(plan: WorksheetPlan, part: Part) -> Result<String> {
    Ok(plan.handout(part)?.latex())
}

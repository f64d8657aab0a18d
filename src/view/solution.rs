//! Any job as a worked solution, for the printer or as LaTeX.

use serde::Serialize;

use super::job::Job;
use crate::error::Result;
use crate::markup::Markup;
use crate::steps::Style;
use crate::steps::solution::{Worked, Working, latex, setting};
use crate::text::Notation;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WorkedSolution {
    /// The field and the notation.
    setting: Markup,
    worked: Worked,
}

pub fn worked_solution(job: Job, notation: Notation, working: Working) -> Result<WorkedSolution> {
    let trace = job.trace()?;
    let worked = Worked::of(&trace, &Style::new(trace.ring(), notation)?, working)?;
    Ok(WorkedSolution { setting: setting(trace.ring(), notation)?, worked })
}

/// A whole LaTeX file.
pub fn worked_latex(job: Job, notation: Notation, working: Working, title: &str) -> Result<String> {
    let WorkedSolution { setting, worked } = worked_solution(job, notation, working)?;
    let title = Markup::verbatim(title).to_latex();
    Ok(latex::document(&format!("\\section*{{{title}}}\n{}\n\n{}", setting.to_latex(), worked.latex())))
}

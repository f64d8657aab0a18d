//! Any job as a worked solution, for the printer or as LaTeX.

use serde::Serialize;

use super::job::{Job, trace_of};
use crate::error::Result;
use crate::steps::Style;
use crate::steps::solution::{Worked, Working, latex, setting};
use crate::text::Notation;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WorkedSolution {
    /// In markup, the field and the notation.
    setting: String,
    worked: Worked,
}

fn solve(job: Job, notation: Notation, working: Working) -> Result<WorkedSolution> {
    let trace = trace_of(job)?;
    let worked = Worked::of(&*trace, &Style::new(trace.ring(), notation, false)?, working)?;
    Ok(WorkedSolution { setting: setting(trace.ring(), notation)?, worked })
}

pub fn worked_solution(job: Job, notation: Notation, working: Working) -> Result<WorkedSolution> {
    Ok(solve(job, notation, working)?)
}

/// A whole LaTeX file. `title` is plain text.
pub fn worked_latex(job: Job, notation: Notation, working: Working, title: &str) -> Result<String> {
    let WorkedSolution { setting, worked } = solve(job, notation, working)?;
    let (title, setting) = (latex::text(title), latex::markup(&setting));
    Ok(latex::document(&format!("\\section*{{{title}}}\n{setting}\n\n{}", worked.latex())))
}

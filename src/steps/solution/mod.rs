//! A worked solution: every step of any [`Trace`], laid out for paper.

pub mod latex;
mod printed;

pub use printed::Printed;
use serde::{Deserialize, Serialize};

use super::{CellRef, Frame, Line, Style, Trace};
use crate::error::{Error, ErrorKind, Result};
use crate::field::Ring;
use crate::markup::{Markup, Verbatim, say};
use crate::progress;
use crate::text::{Notation, Writer};

/// A longer solution is refused.
const MOST_SHEETS: usize = 100;
const LINES_TO_A_SHEET: usize = 48;
/// A step's heading and sentence.
const LINES_TO_A_STEP: usize = 3;

/// Whose arithmetic is written out under a step.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Working {
    None,
    /// The entry that the stepper explains first.
    Focus,
    /// That one, and each entry that the step computes.
    Every,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Worked {
    pub steps: Vec<WorkedStep>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WorkedStep {
    /// Such as "Cycle 1 of 3: Scale".
    pub heading: Markup,
    pub sentence: Markup,
    pub tables: Vec<Printed>,
    /// The lines for each entry that is worked out.
    pub working: Vec<Vec<Line>>,
}

impl Worked {
    pub fn of(trace: &Trace, style: &Style, working: Working) -> Result<Self> {
        let count = trace.count();
        let mut lines = 0;
        let mut spend = |more: usize| {
            lines += more;
            if lines > MOST_SHEETS * LINES_TO_A_SHEET { Err(too_long(count, working)) } else { Ok(()) }
        };
        spend(count.saturating_mul(LINES_TO_A_STEP))?;

        let mut steps = Vec::new();
        let mut before = Vec::new();
        for (step, heading) in trace.outline().headings().enumerate() {
            progress::report("Writing out the steps", step, Some(count));
            let scene = trace.scene(step, style);
            let frame = &scene.frame;
            let news =
                frame.tables.iter().filter_map(|table| printed::news(table, &before, step + 1 == count));
            let tables: Vec<_> = news.flat_map(Printed::pieces).collect();
            spend(tables.iter().map(Printed::lines).sum())?;
            let mut entries = Vec::new();
            for cell in cells_to_explain(frame, working) {
                let lines = scene.explain(cell, style).lines;
                spend(lines.iter().map(|line| printed::lines_of(&line.math)).sum())?;
                entries.extend((!lines.is_empty()).then_some(lines));
            }
            steps.push(WorkedStep { heading, sentence: scene.frame.sentence, tables, working: entries });
            before = scene.frame.tables;
        }
        Ok(Self { steps })
    }
}

fn too_long(steps: usize, working: Working) -> Error {
    let advice = match working {
        Working::None => say!("Use a smaller example."),
        _ => say!("Use a smaller example, or show less arithmetic."),
    };
    let cause = say!(
        "These {steps} steps would fill more than {most} sheets, which is the limit for a worked solution.",
        steps,
        most = MOST_SHEETS
    );
    ErrorKind::Limit.because(cause.then(advice))
}

fn cells_to_explain(frame: &Frame, working: Working) -> Vec<CellRef> {
    let others = frame.cells().filter(|(at, cell)| printed::is_new(cell) && Some(*at) != frame.focus);
    match working {
        Working::None => Vec::new(),
        Working::Focus => frame.focus.into_iter().collect(),
        Working::Every => frame.focus.into_iter().chain(others.map(|(at, _)| at)).collect(),
    }
}

/// Where the arithmetic is done, and how its elements are written.
pub fn setting(ring: &Ring, notation: Notation) -> Result<Markup> {
    let place = match ring.named_field() {
        Some(field) if field.degree() == 1 => say!("Over {field}.", field),
        Some(field) => say!("Over {field} with the modulus {modulus}.", field, modulus = field.modulus()),
        None => say!("Over {ring}.", ring = Verbatim(ring)),
    };
    if ring.degree() == 1 && matches!(notation, Notation::Polynomial | Notation::Integer) {
        return Ok(place);
    }
    Ok(place.then(Writer::new(ring, notation)?.legend().with_stop()))
}

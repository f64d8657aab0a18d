//! A worked solution: every step of any [`Trace`], laid out for paper.

pub mod latex;
pub mod markup;
mod printed;
mod symbols;

pub use markup::literal;
pub use printed::Printed;
use serde::{Deserialize, Serialize};

use super::brief::short;
use super::frame::{CellRef, Frame, Line, Table};
use super::{Style, Trace};
use crate::error::{Result, fail};
use crate::field::Ring;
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

/// All its text is markup.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WorkedStep {
    /// Such as "Cycle 1 of 3: Scale.", with its stop.
    pub heading: String,
    pub sentence: String,
    pub tables: Vec<Printed>,
    /// The lines for each entry that is worked out.
    pub working: Vec<Vec<Line>>,
}

impl Worked {
    pub fn of(trace: &dyn Trace, style: &Style, working: Working) -> Result<Self> {
        let outline = trace.outline();
        let count = outline.steps();
        let headings = outline.chapters.iter().flat_map(|chapter| {
            chapter.phases.iter().map(|phase| {
                let stop = if phase.ends_with('?') { "" } else { "." };
                let title = &chapter.title;
                if title == phase { format!("{phase}{stop}") } else { format!("{title}: {phase}{stop}") }
            })
        });
        let mut lines = 0;
        let mut spend = |more: usize| {
            lines += more;
            if lines > MOST_SHEETS * LINES_TO_A_SHEET {
                let less = if working == Working::None { "" } else { ", or show less arithmetic" };
                fail!(
                    Limit,
                    "These {count} steps would fill more than {MOST_SHEETS} sheets, which is the limit for a worked solution. Use a smaller example{less}."
                );
            }
            Ok(())
        };
        spend(count.saturating_mul(LINES_TO_A_STEP))?;

        let (mut steps, mut before) = (Vec::new(), Vec::new());
        for (step, heading) in headings.enumerate() {
            progress::report("Writing out the steps", step, Some(count));
            let frame = trace.frame(step, style);
            let cells = cells_to_explain(&frame, working);
            let tables: Vec<_> = (frame.tables.iter())
                .filter_map(|table| printed::news(table, &before, step + 1 == count))
                .flat_map(Printed::pieces)
                .collect();
            spend(tables.iter().map(Printed::lines).sum())?;
            let mut working = Vec::new();
            for cell in cells {
                let lines = trace.explain(step, cell, style).lines;
                spend(lines.iter().map(|line| printed::lines_of(&line.math)).sum())?;
                working.extend((!lines.is_empty()).then_some(lines));
            }
            steps.push(WorkedStep { heading, sentence: frame.sentence, tables, working });
            before = frame.tables;
        }
        Ok(Self { steps })
    }
}

fn cells_to_explain(frame: &Frame, working: Working) -> Vec<CellRef> {
    let mut cells: Vec<_> = frame.focus.into_iter().filter(|_| working != Working::None).collect();
    if working == Working::Every {
        for (table, Table { rows, .. }) in frame.tables.iter().enumerate() {
            for (row, entries) in rows.iter().enumerate() {
                let new = entries.cells.iter().enumerate().filter(|(_, cell)| printed::is_new(cell));
                let places = new.map(|(column, _)| CellRef { table, row, column });
                cells.extend(places.filter(|&place| Some(place) != frame.focus));
            }
        }
    }
    cells
}

/// In markup, where the arithmetic is done and how its elements are written.
pub fn setting(ring: &Ring, notation: Notation) -> Result<String> {
    let place = match ring.named_field() {
        Some(field) => {
            let name = field.order().name();
            match field.degree() {
                1 => format!("${name}$"),
                _ => format!("${name}$ with the modulus ${}$", short(field.modulus())),
            }
        }
        None => ring.to_string(),
    };
    if ring.degree() == 1 && matches!(notation, Notation::Polynomial | Notation::Integer) {
        return Ok(format!("Over {place}."));
    }
    Ok(format!("Over {place}. {}.", Writer::new(ring, notation)?.legend()))
}

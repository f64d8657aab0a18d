//! The stepper's three questions, for any method.

use std::rc::Rc;

use serde::Deserialize;

use super::cache::Recent;
use super::calculator_tab::ElementJob;
use super::cipher_tab::CipherJob;
use super::matrix_tab::MatrixJob;
use super::polynomials_tab::PolynomialJob;
use super::practice_tab::PracticeJob;
use crate::error::{Result, fail};
use crate::steps::frame::{CellRef, Explanation, Frame, Outline};
use crate::steps::window::TableWindow;
use crate::steps::{Style, Trace};
use crate::text::Notation;

thread_local! {
    static TRACES: Recent<Job, Rc<dyn Trace>> = const { Recent::new(2) };
}

/// A method and its input.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "topic", rename_all = "kebab-case")]
pub enum Job {
    Matrix(MatrixJob),
    Polynomial(PolynomialJob),
    Element(ElementJob),
    Cipher(CipherJob),
    Practice(PracticeJob),
}

impl Job {
    fn trace(&self) -> Result<Box<dyn Trace>> {
        match self {
            Self::Matrix(job) => job.trace(),
            Self::Polynomial(job) => job.trace(),
            Self::Element(job) => job.trace(),
            Self::Cipher(job) => job.trace(),
            Self::Practice(job) => job.trace(),
        }
    }
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Display {
    notation: Notation,
    /// Whether cells also show their t locations.
    storage: bool,
}

pub fn trace_of(job: Job) -> Result<Rc<dyn Trace>> {
    TRACES.with(|traces| traces.get_or_make(job, |job| job.trace().map(Rc::from)))
}

/// The trace and its style, if it has this step.
fn at_step(job: Job, step: usize, display: Display) -> Result<(Rc<dyn Trace>, Style)> {
    let (trace, Display { notation, storage }) = (trace_of(job)?, display);
    if step >= trace.outline().steps() {
        fail!(InvalidArgument, "This method has no step {step}.");
    }
    let style = Style::new(trace.ring(), notation, storage)?;
    Ok((trace, style))
}

pub fn outline(job: Job) -> Result<Outline> {
    Ok(trace_of(job)?.outline())
}

/// For each table of a frame, the part that is wanted. A table without one is sent whole.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TableWindows(Vec<Option<TableWindow>>);

pub fn frame(job: Job, step: usize, display: Display, windows: TableWindows) -> Result<Frame> {
    let ((trace, mut style), TableWindows(windows)) = (at_step(job, step, display)?, windows);
    style.window = windows.first().copied().flatten();
    let mut frame = trace.frame(step, &style);
    for (table, window) in frame.tables.iter_mut().zip(windows) {
        window.inspect(|window| window.crop(table));
    }
    Ok(frame)
}

pub fn explain(job: Job, step: usize, cell: CellRef, display: Display) -> Result<Explanation> {
    let ((trace, mut style), cell) = (at_step(job, step, display)?, cell);
    // Only the shape of the frame is wanted here.
    style.window = Some(TableWindow::default());
    if trace.frame(step, &style).cell(cell).is_none() {
        fail!(InvalidArgument, "Step {step} has no such cell.");
    }
    Ok(trace.explain(step, cell, &style))
}

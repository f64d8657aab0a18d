//! The stepper's three questions, for any method.

use std::rc::Rc;

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::boundary::{from_js, receive, send};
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
#[derive(PartialEq, Tsify)]
#[serde(tag = "topic", rename_all = "kebab-case")]
pub enum Job {
    Matrix(MatrixJob),
    Polynomial(PolynomialJob),
    Element(ElementJob),
    Cipher(CipherJob),
    Practice(PracticeJob),
}

impl Job {
    /// Serde's own reading of a tagged enum would compile each job's reader twice.
    fn read(job: JsValue) -> Result<Self> {
        let topic = js_sys::Reflect::get(&job, &"topic".into()).ok().and_then(|topic| topic.as_string());
        Ok(match topic.as_deref() {
            Some("matrix") => Self::Matrix(from_js(job)?),
            Some("polynomial") => Self::Polynomial(from_js(job)?),
            Some("element") => Self::Element(from_js(job)?),
            Some("cipher") => Self::Cipher(from_js(job)?),
            Some("practice") => Self::Practice(from_js(job)?),
            _ => fail!(InvalidArgument, "The job has no topic that the engine knows."),
        })
    }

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

#[derive(Deserialize, Tsify)]
pub struct Display {
    notation: Notation,
    /// Whether cells also show their t locations.
    storage: bool,
}

pub fn trace_of(job: Ts<Job>) -> Result<Rc<dyn Trace>> {
    TRACES.with(|traces| traces.get_or_make(Job::read(job.into())?, |job| job.trace().map(Rc::from)))
}

/// The trace and its style, if it has this step.
fn at_step(job: Ts<Job>, step: usize, display: Ts<Display>) -> Result<(Rc<dyn Trace>, Style)> {
    let (trace, Display { notation, storage }) = (trace_of(job)?, receive(display)?);
    if step >= trace.outline().steps() {
        fail!(InvalidArgument, "This method has no step {step}.");
    }
    let style = Style::new(trace.ring(), notation, storage)?;
    Ok((trace, style))
}

#[wasm_bindgen]
pub fn outline(job: Ts<Job>) -> Result<Ts<Outline>> {
    send(trace_of(job)?.outline())
}

/// For each table of a frame, the part that is wanted. A table without one is sent whole.
#[derive(Deserialize, Tsify)]
pub struct TableWindows(Vec<Option<TableWindow>>);

#[wasm_bindgen]
pub fn frame(
    job: Ts<Job>,
    step: usize,
    display: Ts<Display>,
    windows: Ts<TableWindows>,
) -> Result<Ts<Frame>> {
    let ((trace, mut style), TableWindows(windows)) = (at_step(job, step, display)?, receive(windows)?);
    style.window = windows.first().copied().flatten();
    let mut frame = trace.frame(step, &style);
    for (table, window) in frame.tables.iter_mut().zip(windows) {
        window.inspect(|window| window.crop(table));
    }
    send(frame)
}

#[wasm_bindgen]
pub fn explain(
    job: Ts<Job>,
    step: usize,
    cell: Ts<CellRef>,
    display: Ts<Display>,
) -> Result<Ts<Explanation>> {
    let ((trace, mut style), cell) = (at_step(job, step, display)?, receive(cell)?);
    // Only the shape of the frame is wanted here.
    style.window = Some(TableWindow::default());
    if trace.frame(step, &style).cell(cell).is_none() {
        fail!(InvalidArgument, "Step {step} has no such cell.");
    }
    send(trace.explain(step, cell, &style))
}

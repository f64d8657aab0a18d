//! The stepper's three questions for any method, and the menus of methods.

use serde::Deserialize;

use super::job::Job;
use crate::error::{Result, fail};
use crate::markup::say;
use crate::registry::Menus;
use crate::steps::{CellRef, Explanation, Frame, Outline, Style, TableWindow, Trace};
use crate::text::Notation;

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Display {
    notation: Notation,
    /// Whether cells also show their t locations.
    storage: bool,
}

/// For each table of a frame, the part that is wanted. A table without one is sent whole.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TableWindows(Vec<Option<TableWindow>>);

pub fn menus() -> Result<Menus> {
    Ok(Menus::all())
}

pub fn outline(job: Job) -> Result<Outline> {
    Ok(job.trace()?.outline())
}

pub fn frame(job: Job, step: usize, display: Display, TableWindows(windows): TableWindows) -> Result<Frame> {
    let trace = job.trace()?;
    let mut style = style_at(&trace, step, display)?;
    style.window = windows.first().copied().flatten();
    let mut frame = trace.scene(step, &style).frame;
    if let Some(table) = frame.tables.first_mut().filter(|_| style.storage && trace.ring().degree() > 1) {
        let t = trace.ring().degree();
        table.caption.get_or_insert_with(|| {
            say!("Each entry is stored as its {t} coefficients, constant term first", t)
        });
    }
    for (table, window) in frame.tables.iter_mut().zip(windows) {
        if let Some(window) = window {
            window.crop(table);
        }
    }
    Ok(frame)
}

pub fn explain(job: Job, step: usize, cell: CellRef, display: Display) -> Result<Explanation> {
    let trace = job.trace()?;
    let mut style = style_at(&trace, step, display)?;
    // Only the shape of the frame is wanted here.
    style.window = Some(TableWindow::default());
    let scene = trace.scene(step, &style);
    if scene.frame.cell(cell).is_none() {
        fail!(InvalidArgument, "Step {step} has no such cell.", step);
    }
    Ok(scene.explain(cell, &style))
}

/// Refuses a step that the trace does not have.
fn style_at(trace: &Trace, step: usize, display: Display) -> Result<Style> {
    if step >= trace.count() {
        fail!(InvalidArgument, "This method has no step {step}.", step);
    }
    let mut style = Style::new(trace.ring(), display.notation)?;
    style.storage = display.storage;
    Ok(style)
}

#[cfg(test)]
mod tests {
    use serde::de::DeserializeOwned;
    use serde_json::{Value, json};

    use super::*;
    use crate::steps::OUTLINES_MADE;

    fn read<T: DeserializeOwned>(value: &Value) -> T {
        T::deserialize(value).unwrap()
    }

    #[test]
    fn the_frames_of_a_long_search_do_not_make_its_outline_again() {
        let job = json!({ "element": { "task": "inverse", "method": "search", "field": { "order": "65521" }, "a": "2" } });
        let display = json!({ "notation": "integer", "storage": false });
        // 2·32761 = 65521 + 1.
        assert_eq!(outline(read(&job)).unwrap().headings().count(), 32761 + 2);
        assert_eq!(OUTLINES_MADE.get(), 1);
        for step in [0, 1, 20000, 32762] {
            if let Some(focus) = frame(read(&job), step, read(&display), read(&json!([]))).unwrap().focus {
                explain(read(&job), step, focus, read(&display)).unwrap();
            }
        }
        assert_eq!(OUTLINES_MADE.get(), 1);
    }
}

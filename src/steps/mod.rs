//! The methods that show their work.
//!
//! Each has a folder. Its `mod.rs` is the algorithm, which has no prose and returns its steps as data. Its
//! `narration.rs` turns one step into a [`Scene`], and describes the [`Method`] for the registry.

pub mod code;
pub mod element;
mod frame;
pub mod matrix;
mod method;
pub mod polynomial;
mod scene;
pub mod solution;
mod style;
mod table;
mod trace;
mod window;
pub mod working;

pub use frame::{Cell, CellRef, Column, Explanation, Frame, Group, Line, Picture, Role, Row, Table};
pub use method::{About, Legend, Method, Needs, Run};
pub use scene::{ExplainedRow, Panel, Scene};
pub use style::Style;
#[cfg(test)]
pub use trace::OUTLINES_MADE;
pub use trace::{Heading, Narration, Outline, Trace};
pub use window::TableWindow;

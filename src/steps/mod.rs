//! The methods that show their work. Each is a [`Trace`], and one stepper plays them all.

pub mod brief;
pub mod element;
pub mod frame;
pub mod linear;
pub mod polynomial;
pub mod rows;
pub mod solution;
pub mod style;
mod table;
pub mod window;
pub mod working;

pub use frame::Trace;
pub use rows::{InversionMethod, Operation, RowSteps};
pub use style::Style;

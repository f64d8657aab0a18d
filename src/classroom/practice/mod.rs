//! Seeded exercises and their marking, row reduction by the student, and worksheets.
//!
//! `generate` draws what an exercise gives. Its file in `topics` asks, marks, hints at and solves it.

mod exercise;
mod generate;
pub mod marking;
mod question;
pub mod rows;
mod setting;
mod slip;
#[cfg(test)]
mod tests;
mod topics;
pub mod worksheet;

pub use exercise::{Exercise, Kind, Level, Recipe};
pub use question::Question;
pub use topics::Hints;

//! Row operations that a student chooses: doing them, suggesting one, and checking those done on paper.

pub mod audit;
pub mod cycle;
mod moves;
pub mod reduction;
mod tableau;

pub use moves::{Action, Move};
pub use tableau::{Outlook, Tableau};

//! Inputs for each task. A task without any does not compile in the tests.

mod cipher;
mod codes;
mod elements;
pub mod matrices;
mod polynomials;

use super::Task;
use crate::random::Random;
use crate::{Field, IntegersMod, Ring};

pub trait Sampled: Task {
    /// Small inputs with their titles, whose whole narration is recorded.
    #[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "the records are files"))]
    fn examples() -> Vec<(&'static str, Self::Input)>;

    /// A few inputs over this ring that between them take every turn. There are none if the task has no such input.
    fn samples(ring: &Ring, random: &mut Random) -> Vec<Self::Input>;
}

/// A field by its order, or a ring such as `mod 26`.
pub fn ring(name: &str) -> Ring {
    match name.strip_prefix("mod ") {
        Some(m) => Ring::clone(&IntegersMod::new(m).unwrap()),
        None => Ring::clone(&Field::new(name).unwrap()),
    }
}

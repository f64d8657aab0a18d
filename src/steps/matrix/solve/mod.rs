//! Solves M·X = B by reducing [M | B], and X·M = Y by reducing its transpose.

mod narration;

pub use narration::{ON_THE_LEFT, ON_THE_RIGHT};

use super::echelon::reduce;
use super::rows::{ReadOff, RowSteps};
use super::{Equations, Letters};
use crate::error::Result;
use crate::matrix::{Side, System};

/// It is a `Narration` whose steps are `RowStep`s, so a method that solves a system on its way can tell them too.
pub struct Solving {
    tape: RowSteps,
    read_off: ReadOff,
    side: Side,
    letters: Letters,
}

impl Solving {
    pub fn new(equations: &Equations, side: Side) -> Result<Self> {
        let (matrix, right) = System::new(&equations.matrix, &equations.right, side)?.equations()?;
        let letters = equations.letters.unwrap_or(Letters::usual(side));
        let tape = reduce(&matrix, Some(&right))?;
        let read_off = ReadOff::new(tape.reduced()?, letters.unknown).with_names(&equations.unknowns);
        Ok(Self { read_off, tape, side, letters })
    }
}

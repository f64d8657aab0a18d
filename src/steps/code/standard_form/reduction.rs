//! Tells the row operations.

use super::{CodeMatrix, StandardFormWork};
use crate::markup::{Formula, formula, say};
use crate::steps::matrix::rows::{RowMethod, RowPhase, RowStep, RowSteps, Store};
use crate::steps::{Scene, Style};

impl CodeMatrix {
    /// Its own letter, and that of the other matrix.
    pub fn letters(self) -> [Formula; 2] {
        match self {
            Self::Generator => [formula!("G"), formula!("H")],
            Self::ParityCheck => [formula!("H"), formula!("G")],
        }
    }
}

impl RowMethod for StandardFormWork {
    fn tape(&self) -> &RowSteps {
        &self.tape
    }

    fn names(&self) -> [Formula; 2] {
        self.kind.letters()
    }

    fn annotate(&self, Scene { frame, .. }: &mut Scene, step: &RowStep, _: &Store, _: &Style) {
        if step.phase == RowPhase::Start {
            frame.sentence = match self.kind {
                CodeMatrix::Generator => say!(
                    "Row operations on $G$ do not change the code. Use them to reach the standard form $[I | A]$, one column at a time from the left."
                ),
                CodeMatrix::ParityCheck => say!(
                    "Row operations on $H$ do not change the code. Use them to reach the standard form $[A | I]$, one column at a time from the right."
                ),
            };
        }
    }
}

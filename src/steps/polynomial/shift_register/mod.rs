//! Runs the shift register that follows a recurrence, until its cells hold what they held before.

mod narration;

use num_bigint::BigUint;

use crate::field::{Arithmetic, Element};
use crate::poly::LinearRecurrence;

/// The most clocks that are shown.
const CLOCKS: usize = 32;

pub struct ShiftRegister {
    recurrence: LinearRecurrence,
    taps: Vec<Element>,
    /// How many terms the recurrence was found from.
    given: usize,
    /// The first L terms, and one more for each clock.
    pub(super) terms: Vec<Element>,
    /// The earlier clock whose cells the last one has again, if the run got that far.
    pub(super) repeats: Option<usize>,
    /// `None` where it is not determined.
    period: Option<BigUint>,
    steps: Vec<RegisterStep>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum RegisterStep {
    Rule,
    /// Clock 0 loads the cells.
    Clock(usize),
    Result,
}

impl ShiftRegister {
    pub fn new(recurrence: LinearRecurrence, given: &[Element]) -> Self {
        let length = recurrence.length();
        let taps = recurrence.taps();
        let mut terms = given[..length].to_vec();
        let mut repeats = None;
        let mut steps = vec![RegisterStep::Rule];
        if length > 0 {
            steps.push(RegisterStep::Clock(0));
            for clock in 1..=CLOCKS {
                terms.push(recurrence.ring.field.dot(taps.iter().zip(terms.iter().rev())));
                steps.push(RegisterStep::Clock(clock));
                repeats = terms.windows(length).take(clock).position(|cells| cells == &terms[clock..]);
                if repeats.is_some() {
                    break;
                }
            }
        }
        steps.push(RegisterStep::Result);
        let period = recurrence.repeat_length().ok();
        Self { recurrence, taps, given: given.len(), terms, repeats, period, steps }
    }

    fn clocks(&self) -> usize {
        self.terms.len() - self.taps.len()
    }

    /// The number of the term in a cell. The newest is in the first.
    fn held(&self, clock: usize, cell: usize) -> usize {
        clock + self.taps.len() - 1 - cell
    }
}

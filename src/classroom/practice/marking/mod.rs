//! A verdict on what the student typed, and the reading of that.

mod answer;
pub(super) mod spelling;

pub use answer::Answer;
use serde::Serialize;

use super::slip::Slip;
use crate::field::Element;
use crate::markup::{Markup, say};
use crate::steps::Style;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Grade {
    Right,
    /// Nothing is wrong, but there is work left to do.
    Unfinished,
    Wrong,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Marking {
    pub verdict: Grade,
    pub message: Markup,
    /// Each slip that gives exactly this answer.
    pub slips: Vec<Slip>,
    /// Those slips in words, where there are several. A single one is in the message.
    pub possibilities: Vec<Markup>,
    /// For an answer with several entries, the verdict on each.
    pub entries: Vec<Vec<Grade>>,
}

impl Marking {
    fn new(verdict: Grade, message: Markup) -> Self {
        Self { verdict, message, slips: Vec::new(), possibilities: Vec::new(), entries: Vec::new() }
    }

    pub(super) fn correct() -> Self {
        Self::right(say!("Correct."))
    }

    pub(super) fn right(message: Markup) -> Self {
        Self::new(Grade::Right, message)
    }

    pub(super) fn wrong(message: Markup) -> Self {
        Self::new(Grade::Wrong, message)
    }

    pub(super) fn unfinished(message: Markup) -> Self {
        Self::new(Grade::Unfinished, message)
    }

    pub(super) fn adding(self, sentence: Markup) -> Self {
        Self { message: self.message.then(sentence), ..self }
    }

    pub(super) fn because(self, slips: impl IntoIterator<Item = Slip>, style: &Style) -> Self {
        let slips: Vec<_> = slips.into_iter().collect();
        let marking = match slips[..] {
            [] => self,
            [slip] => self.adding(slip.describe(style)),
            _ => Self {
                possibilities: slips.iter().map(|slip| slip.describe(style)).collect(),
                ..self.adding(say!("More than one slip gives exactly what you wrote."))
            },
        };
        Self { slips, ..marking }
    }

    pub(super) fn comparing(self, given: &[Vec<Element>], right: &[Vec<Element>]) -> Self {
        let verdict = |(a, b)| if a == b { Grade::Right } else { Grade::Wrong };
        let entries = given.iter().zip(right).map(|(a, b)| a.iter().zip(b).map(verdict).collect()).collect();
        Self { entries, ..self }
    }
}

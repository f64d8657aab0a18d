//! The shortest linear recurrence of a sequence (E. R. Berlekamp, 1968; J. L. Massey, 1969), one term at a time.
//!
//! The algorithm is [`Polynomials::berlekamp_massey`](crate::field::Polynomials), which reports each round.

mod explain;
mod narration;

pub use narration::METHOD;

use crate::field::{Element, Field, Polynomials, Ring};
use crate::poly::{Recurrence, RecurrenceRound};

/// What the steps call things.
#[derive(Clone, Copy)]
pub struct RegisterLetters {
    pub term: char,
    pub connection: char,
    /// The number of the first term.
    pub first_index: usize,
}

pub struct Synthesis {
    field: Field,
    terms: Vec<Element>,
    letters: RegisterLetters,
    rounds: Vec<RecurrenceRound>,
    /// The rule before any term.
    empty: Recurrence,
    steps: Vec<SynthesisStep>,
}

/// They are ordered as they happen.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum SynthesisStep {
    Start,
    Term(usize, RegisterWork),
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum RegisterWork {
    Check,
    Correct,
}

impl Synthesis {
    pub fn new(field: &Field, terms: &[Element], letters: RegisterLetters) -> Self {
        let polynomials = Polynomials::<Ring>(field);
        let mut rounds = Vec::new();
        polynomials.berlekamp_massey(terms, |round| rounds.push(round.clone()));
        let mut steps = vec![SynthesisStep::Start];
        for n in 0..terms.len() {
            steps.extend(
                [RegisterWork::Check, RegisterWork::Correct].map(|work| SynthesisStep::Term(n, work)),
            );
        }
        let empty = Recurrence { connection: polynomials.one(), length: 0 };
        Self { field: field.clone(), terms: terms.to_vec(), letters, rounds, empty, steps }
    }

    /// The rule that gives the first `count` terms.
    pub fn rule_for(&self, count: usize) -> &Recurrence {
        count.checked_sub(1).map_or(&self.empty, |last| &self.rounds[last].after)
    }
}

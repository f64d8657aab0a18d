//! The sieve of [`crate::poly::Sieve`], with one step for each divisor.

mod narration;

pub use narration::METHOD;

use crate::error::Result;
use crate::poly::{Monics, Sieve};

pub(super) struct Sifting {
    sieve: Sieve,
    steps: Vec<SieveStep>,
}

/// They are ordered as they happen.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum SieveStep {
    Start,
    /// The multiples of the divisor in this place.
    Strike(usize),
    Result,
}

impl Sifting {
    pub fn new(monics: &Monics) -> Result<Self> {
        let sieve = Sieve::new(&monics.ring, monics.degree())?;
        let strikes = (0..sieve.divisors.len()).map(SieveStep::Strike);
        let steps = [SieveStep::Start].into_iter().chain(strikes).chain([SieveStep::Result]).collect();
        Ok(Self { sieve, steps })
    }

    /// The step that strikes a polynomial, if it has come by `step`.
    fn struck_at(&self, place: usize, step: SieveStep) -> Option<SieveStep> {
        self.sieve.struck[place]
            .as_ref()
            .map(|(divisor, _)| SieveStep::Strike(*divisor))
            .filter(|&at| at <= step)
    }

    pub fn left_after(&self, step: SieveStep) -> usize {
        self.places().filter(|&place| self.struck_at(place, step).is_none()).count()
    }

    fn struck_by(&self, step: SieveStep) -> impl Iterator<Item = usize> {
        self.places().filter(move |&place| self.struck_at(place, step) == Some(step))
    }

    fn places(&self) -> std::ops::Range<usize> {
        0..self.sieve.struck.len()
    }
}

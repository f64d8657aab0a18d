//! What the registry knows of a method.

use serde::Serialize;

use super::Role;
use super::trace::{Included, Narration, NumberedNarration, Trace};
use crate::error::{Error, Result};
use crate::markup::Markup;

/// One way to do a task, on an `Input`. It has an `Answer` where programs can ask for one by this method.
pub struct Method<Input, Answer = ()> {
    /// Its name in a menu.
    pub label: &'static str,
    pub needs: Needs,
    pub legend: Legend,
    pub about: fn() -> About,
    pub run: fn(&Input) -> Result<Run<Answer>>,
}

/// Where a method is offered. Elsewhere it must refuse, and say why.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Needs {
    /// It also works modulo any m.
    Ring,
    Field,
}

/// What each colour means in a method's tables.
pub type Legend = &'static [(Role, &'static str)];

/// For a student who meets the method for the first time.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct About {
    /// A few words, for a menu.
    pub summary: Markup,
    pub what: Markup,
    pub why: Markup,
    /// Each word or symbol that its steps use, and what that means.
    pub terms: Vec<(Markup, Markup)>,
    pub source: Markup,
}

/// A method's finished work on one input.
pub struct Run<Answer = ()> {
    parts: Result<Vec<Box<dyn NumberedNarration>>>,
    answer: Answer,
}

impl Run {
    pub fn of(narration: impl Narration) -> Self {
        Self { parts: Ok(vec![Box::new(narration)]), answer: () }
    }

    /// For an input that the method answers, though it is too large to be shown.
    pub fn without_steps(reason: Error) -> Self {
        Self { parts: Err(reason), answer: () }
    }

    /// For a method that goes on with the steps of another.
    pub fn then(mut self, narration: impl Narration) -> Self {
        if let Ok(parts) = &mut self.parts {
            parts.push(Box::new(narration));
        }
        self
    }

    /// As [`Self::then`], for the whole of another method, which keeps its own legend. `title` goes before each of
    /// its chapters'.
    pub fn including<Answer>(mut self, title: Markup, other: Run<Answer>, legend: Legend) -> Self {
        let included =
            |part| Box::new(Included { title: title.clone(), legend, part }) as Box<dyn NumberedNarration>;
        self.parts = self.parts.and_then(|mut parts| {
            parts.extend(other.parts?.into_iter().map(included));
            Ok(parts)
        });
        self
    }

    pub fn answering<Answer>(self, answer: Answer) -> Run<Answer> {
        Run { parts: self.parts, answer }
    }
}

impl<Input, Answer> Method<Input, Answer> {
    pub fn answer(&self, input: &Input) -> Result<Answer> {
        Ok((self.run)(input)?.answer)
    }

    pub fn trace(&self, input: &Input) -> Result<Trace> {
        Ok(Trace {
            parts: (self.run)(input)?.parts?,
            label: self.label,
            legend: self.legend,
            about: self.about,
        })
    }
}

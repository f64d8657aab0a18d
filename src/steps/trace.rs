//! A method's steps, told one at a time. Frames and explanations are made when asked for, so a trace stays small.

use serde::Serialize;

use super::{About, Legend, Role, Scene, Style};
use crate::field::Ring;
use crate::markup::{Markup, say};

/// Tells the steps that an algorithm has returned.
pub trait Narration: 'static {
    type Step;

    /// What its elements live in.
    fn ring(&self) -> &Ring;
    fn steps(&self) -> &[Self::Step];
    fn heading(&self, step: &Self::Step) -> Heading;
    fn scene<'a>(&'a self, step: &'a Self::Step, style: &Style) -> Scene<'a>;
}

/// Where a step stands in the outline. Neighbours in the same place make up a chapter.
pub struct Heading {
    place: Place,
    title: Markup,
    name: Markup,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Start,
    Stage(usize),
    Round(usize),
    Result,
}

impl Heading {
    pub fn start() -> Self {
        Self { place: Place::Start, title: say!("Start"), name: Markup::default() }
    }

    /// A step in a chapter that is unlike the others. `number` tells that from its neighbours.
    pub fn stage(number: usize, title: Markup, name: Markup) -> Self {
        Self { place: Place::Stage(number), title, name }
    }

    /// A step in one of several chapters that have the same kinds of step, such as "Cycle 2 of 3".
    pub fn round(number: usize, title: Markup, name: Markup) -> Self {
        Self { place: Place::Round(number), title, name }
    }

    pub fn result() -> Self {
        Self { place: Place::Result, title: say!("Result"), name: Markup::default() }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Outline {
    /// The method's.
    pub label: &'static str,
    pub legend: Vec<(Role, &'static str)>,
    pub about: About,
    pub chapters: Vec<Chapter>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Chapter {
    pub title: Markup,
    /// The name of each of its steps. That of a step which is all of its chapter may be empty.
    pub steps: Vec<Markup>,
    /// Whether it is one of several rounds.
    pub repeats: bool,
    /// In place of the method's, where the steps are another's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub legend: Option<Vec<(Role, &'static str)>>,
}

impl Outline {
    /// For each step, such as "Cycle 2 of 3: Eliminate".
    pub fn headings(&self) -> impl Iterator<Item = Markup> {
        self.chapters.iter().flat_map(|chapter| {
            chapter.steps.iter().map(|name| chapter.title.clone().with_subtitle(name.clone()))
        })
    }
}

#[cfg(test)]
thread_local! {
    /// An outline takes time for each step, so a test counts them.
    pub static OUTLINES_MADE: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// Any method's run, with its steps numbered from 0.
pub struct Trace {
    pub(super) parts: Vec<Box<dyn NumberedNarration>>,
    pub(super) label: &'static str,
    pub(super) legend: Legend,
    pub(super) about: fn() -> About,
}

impl Trace {
    pub fn ring(&self) -> &Ring {
        self.parts[0].ring()
    }

    pub fn count(&self) -> usize {
        self.parts.iter().map(|part| part.count()).sum()
    }

    pub fn outline(&self) -> Outline {
        #[cfg(test)]
        OUTLINES_MADE.set(OUTLINES_MADE.get() + 1);
        let chapters = self.parts.iter().flat_map(|part| part.chapters()).collect();
        Outline { label: self.label, legend: self.legend.to_vec(), about: (self.about)(), chapters }
    }

    /// `step` is below the count.
    pub fn scene(&self, mut step: usize, style: &Style) -> Scene<'_> {
        let mut index = 0;
        while step >= self.parts[index].count() {
            step -= self.parts[index].count();
            index += 1;
        }
        self.parts[index].scene(step, style)
    }
}

/// A [`Narration`] whose steps go by number, so that those of every method have one type.
pub(super) trait NumberedNarration {
    fn ring(&self) -> &Ring;
    fn count(&self) -> usize;
    fn chapters(&self) -> Vec<Chapter>;
    fn scene(&self, step: usize, style: &Style) -> Scene<'_>;
}

impl<N: Narration> NumberedNarration for N {
    fn ring(&self) -> &Ring {
        Narration::ring(self)
    }

    fn count(&self) -> usize {
        self.steps().len()
    }

    fn chapters(&self) -> Vec<Chapter> {
        chapters_under(&mut self.steps().iter().map(|step| self.heading(step)))
    }

    fn scene(&self, step: usize, style: &Style) -> Scene<'_> {
        Narration::scene(self, &self.steps()[step], style)
    }
}

fn chapters_under(headings: &mut dyn Iterator<Item = Heading>) -> Vec<Chapter> {
    let mut chapters: Vec<Chapter> = Vec::new();
    let mut current = None;
    for Heading { place, title, name } in headings {
        match chapters.last_mut() {
            Some(chapter) if current == Some(place) => chapter.steps.push(name),
            _ => chapters.push(Chapter {
                title,
                steps: vec![name],
                repeats: matches!(place, Place::Round(_)),
                legend: None,
            }),
        }
        current = Some(place);
    }
    chapters
}

/// A part of one method that stands among the steps of another.
pub(super) struct Included {
    pub title: Markup,
    pub legend: Legend,
    pub part: Box<dyn NumberedNarration>,
}

impl NumberedNarration for Included {
    fn ring(&self) -> &Ring {
        self.part.ring()
    }

    fn count(&self) -> usize {
        self.part.count()
    }

    fn chapters(&self) -> Vec<Chapter> {
        let retitled = |chapter: Chapter| Chapter {
            title: self.title.clone().with_subtitle(chapter.title),
            legend: chapter.legend.or(Some(self.legend.to_vec())),
            ..chapter
        };
        self.part.chapters().into_iter().map(retitled).collect()
    }

    fn scene(&self, step: usize, style: &Style) -> Scene<'_> {
        self.part.scene(step, style)
    }
}

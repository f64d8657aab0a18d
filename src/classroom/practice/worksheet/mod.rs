//! Worksheets: variants of one set of questions, each of which a seed gives again.

pub mod handout;
mod latex;

use super::{Exercise, Kind, Level, Recipe};
use crate::error::{Result, fail};
use crate::field::Ring;
use crate::markup::{Markup, Verbatim};
use crate::progress;
use crate::random::Random;

const MOST_QUESTIONS: usize = 20;
/// Variants are named by letters.
const MOST_VARIANTS: usize = 26;
/// Draws before settling for less variety.
const TRIES: usize = 60;

/// Everything that a worksheet depends on.
pub struct Plan {
    pub ring: Ring,
    pub topics: Vec<Kind>,
    pub level: Level,
    pub size: Option<usize>,
    pub questions: usize,
    pub variants: usize,
    pub seed: u32,
}

pub struct Worksheet {
    plan: Plan,
    /// The same question of each variant has the same recipe, and so is of like difficulty.
    pub(super) variants: Vec<Vec<Exercise>>,
    /// Which topics are not in the plan's ring, and why.
    pub notes: Vec<Markup>,
}

impl Plan {
    /// Asking for more variants leaves the earlier ones as they were.
    pub fn worksheet(mut self) -> Result<Worksheet> {
        self.topics = Kind::ALL.into_iter().filter(|kind| self.topics.contains(kind)).collect();
        self.check()?;
        let mut sources = Vec::new();
        let mut notes = Vec::new();
        for &kind in &self.topics {
            let recipe = Recipe { kind, level: self.level, size: self.size };
            let setting = recipe.setting(&self.ring)?;
            notes.extend(setting.reason.map(|reason| Markup::verbatim(kind.title()).with_subtitle(reason)));
            sources.push((recipe, setting.ring));
        }

        let mut random = Random::new(self.seed.into());
        let mut variants = Vec::new();
        while variants.len() < self.variants {
            progress::report("Drawing the variants", variants.len(), Some(self.variants));
            let mut fresh = None;
            for _ in 0..TRIES {
                let sheet = self.sheet(&sources, &variants, &mut random)?;
                if !variants.contains(&sheet) {
                    fresh = Some(sheet);
                    break;
                }
            }
            let Some(sheet) = fresh else {
                fail!(
                    Limit,
                    "There are only enough different questions for {count} variants. Add a topic, or choose a larger field.",
                    count = variants.len()
                );
            };
            variants.push(sheet);
        }
        Ok(Worksheet { plan: self, variants, notes })
    }

    fn check(&self) -> Result<()> {
        if self.topics.is_empty() {
            fail!(Empty, "Choose at least one topic.");
        }
        if !(self.topics.len()..=MOST_QUESTIONS).contains(&self.questions) {
            fail!(
                InvalidArgument,
                "Ask from {count} to {most} questions: at least one for each topic.",
                count = self.topics.len(),
                most = MOST_QUESTIONS
            );
        }
        if !(1..=MOST_VARIANTS).contains(&self.variants) {
            fail!(InvalidArgument, "Make from 1 to {most} variants.", most = MOST_VARIANTS);
        }
        if self.size.is_some_and(|size| !(2..=4).contains(&size)) {
            fail!(InvalidArgument, "A matrix on a worksheet has from 2 to 4 rows.");
        }
        Ok(())
    }

    /// No question repeats on a sheet. While there are others to be had, none resembles one on any sheet.
    fn sheet(
        &self,
        sources: &[(Recipe, Ring)],
        earlier: &[Vec<Exercise>],
        random: &mut Random,
    ) -> Result<Vec<Exercise>> {
        let mut sheet: Vec<Exercise> = Vec::new();
        for number in 0..self.questions {
            let (recipe, ring) = &sources[number * sources.len() / self.questions];
            let found = (0..3 * TRIES).find_map(|tried| {
                let exercise = recipe.exercise(ring, random.below(1 << 32) as u32);
                let clashes = match tried / TRIES {
                    0 => earlier.iter().flatten().chain(&sheet).any(|other| other.resembles(&exercise)),
                    1 => sheet.iter().any(|other| other.resembles(&exercise)),
                    _ => sheet.iter().any(|other| other.repeats(&exercise)),
                };
                (!clashes).then_some(exercise)
            });
            let Some(exercise) = found else {
                fail!(
                    Limit,
                    "“{title}” has too few different questions in {ring}. Ask fewer, add a topic, or choose a larger field.",
                    title = Verbatim(recipe.kind.title()),
                    ring = ring.full_name()
                );
            };
            sheet.push(exercise);
        }
        Ok(sheet)
    }
}

//! How a text was read.

use super::scan::lines;
use crate::field::Ring;
use crate::markup::Markup;
use crate::markup::excerpt;
use crate::text::Notation;
use crate::text::choice::{Choice, Choices};

const MOST_SHOWN: usize = 8;

/// It is filled as far as the reading gets, even if that then fails.
#[derive(Default)]
pub struct Report {
    /// The user's answers, and the questions that the text raises.
    pub choices: Choices,
    /// Each decision that the user may not expect.
    pub notes: Vec<Markup>,
    /// The ring that the text names.
    pub named: Option<Ring>,
    /// That of the entries, and their name for the variable, where they show one.
    pub notation: Option<Notation>,
    pub letter: Option<String>,
    /// Where the text is a system of equations, the unknown of each column but the last.
    pub unknowns: Vec<String>,
    left_out: Vec<String>,
    more_left_out: usize,
}

impl Report {
    pub fn with_answers(answers: &[Choice]) -> Self {
        Self { choices: Choices::new(answers), ..Self::default() }
    }

    /// Records text that is not read as entries.
    pub fn leave_out(&mut self, text: &str) {
        for line in lines(text).map(str::trim_ascii).filter(|line| line.contains(char::is_alphanumeric)) {
            if self.left_out.len() < MOST_SHOWN {
                self.left_out.push(excerpt(line).0);
            } else {
                self.more_left_out += 1;
            }
        }
    }

    /// The first lines that were left out, or their starts.
    pub fn left_out(&self) -> Vec<String> {
        let more = (self.more_left_out > 0).then(|| format!("and {} more", self.more_left_out));
        self.left_out.iter().cloned().chain(more).collect()
    }
}

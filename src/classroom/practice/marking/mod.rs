//! Marks an answer, and says where a wrong one went wrong.

mod element;
mod euclid;
mod matrix;
mod message;
mod polynomial;
mod spelling;

use serde::Serialize;

use super::Exercise;
use super::exercise::Task;
use super::slip::Slip;
use crate::error::{Result, fail};
use crate::field::{Element, Ring};
use crate::steps::Style;
use crate::text::EntryReader;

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
    /// Markup.
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slip: Option<Slip>,
    /// For an answer with several entries, the verdict on each.
    pub entries: Vec<Vec<Grade>>,
}

impl Exercise {
    /// `answer` has the shape that the [question](Self::question) gives. Text that cannot be read is an error.
    pub fn mark(&self, answer: &[Vec<String>], style: &Style) -> Result<Marking> {
        let text = |column| entry(answer, 0, column);
        if matches!(self.task, Task::Multiply(..) | Task::Invert(_)) {
            check_begun(answer)?;
        }
        match &self.task {
            Task::Multiply(a, b) => element::mark_product(a, b, text(0), style),
            Task::Invert(a) => element::mark_inverse(a, text(0), style),
            Task::Euclid(a) => euclid::mark(a, answer, style),
            Task::Irreducible(f) => polynomial::mark(&self.ring, f, text(0), text(1)),
            Task::Matrix(m) => matrix::mark(m, None, answer, style),
            Task::Solve(a, b) => matrix::mark(a, Some(b), answer, style),
            Task::Decode(message) => message::mark(message, text(0)),
        }
    }
}

impl Marking {
    fn new(verdict: Grade, message: impl Into<String>) -> Self {
        Self { verdict, message: message.into(), slip: None, entries: Vec::new() }
    }

    pub(super) fn right(message: impl Into<String>) -> Self {
        Self::new(Grade::Right, message)
    }

    pub(super) fn wrong(message: impl Into<String>) -> Self {
        Self::new(Grade::Wrong, message)
    }

    fn unfinished(message: impl Into<String>) -> Self {
        Self::new(Grade::Unfinished, message)
    }

    pub(super) fn because(mut self, slip: Option<Slip>, ring: &Ring) -> Self {
        if let Some(slip) = slip {
            self.message += &format!(" {}", slip.describe(ring));
        }
        Self { slip, ..self }
    }

    pub(super) fn comparing(self, given: &[Vec<Element>], right: &[Vec<Element>]) -> Self {
        let verdict = |(a, b)| if a == b { Grade::Right } else { Grade::Wrong };
        let entries = given.iter().zip(right).map(|(a, b)| a.iter().zip(b).map(verdict).collect()).collect();
        Self { entries, ..self }
    }
}

fn entry(answer: &[Vec<String>], row: usize, column: usize) -> &str {
    answer.get(row).and_then(|row| row.get(column)).map_or("", |text| text.trim())
}

fn check_begun(answer: &[Vec<String>]) -> Result<()> {
    if answer.iter().flatten().all(|text| text.trim().is_empty()) {
        fail!(Empty, "Type your answer first.");
    }
    Ok(())
}

fn reader<'a>(ring: &'a Ring, answer: &[Vec<String>]) -> EntryReader<'a> {
    EntryReader::new(ring, answer.iter().flatten().map(String::as_str), false).without_hex_choice()
}

/// Reads an answer that must fill this many rows and columns.
pub(super) fn read_entries(
    ring: &Ring,
    answer: &[Vec<String>],
    (rows, columns): (usize, usize),
) -> Result<Vec<Vec<Element>>> {
    check_begun(answer)?;
    let mut reader = reader(ring, answer);
    let mut read = |i, j| reader.read(entry(answer, i, j)).map_err(|error| error.at(i, j));
    (0..rows).map(|i| (0..columns).map(|j| read(i, j)).collect()).collect()
}

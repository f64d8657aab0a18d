//! A worksheet laid out for paper: the sheets, or their key.

use serde::{Deserialize, Serialize};

use super::Worksheet;
use crate::classroom::practice::question::{AnswerPart, AnswerShape, Key, Question};
use crate::classroom::practice::{Exercise, Hints, Kind};
use crate::error::Result;
use crate::markup::{Formula, Markup, Verbatim, counted, say};
use crate::progress;
use crate::steps::solution::{Printed, Worked, WorkedStep, Working};
use crate::steps::{Cell, Role, Row, Style, Table};
use crate::text::Notation;

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Part {
    Sheets,
    /// The key, with answers alone.
    Answers,
    /// The key, with worked solutions.
    Solutions,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Handout {
    pub variants: Vec<Variant>,
    /// For the lecturer, and not for print.
    pub notes: Vec<Markup>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Variant {
    pub title: Markup,
    /// What to choose to get it again.
    pub origin: Markup,
    /// Empty unless every question has the same one. Theirs are then empty.
    pub setting: Markup,
    pub items: Vec<Item>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Item {
    pub prompt: Markup,
    pub setting: Markup,
    /// The question's, and in a key the answer's after them.
    pub tables: Vec<Printed>,
    /// On a sheet, the lines left free for working.
    pub space: usize,
    /// In a key, unless a table holds the answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer: Option<Markup>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub worked: Option<Worked>,
}

impl Worksheet {
    /// `title` is the user's text.
    pub fn handout(self, title: &str, part: Part, notation: Notation) -> Result<Handout> {
        let title = Verbatim(if title.trim().is_empty() { "Worksheet" } else { title.trim() });
        let mut variants = Vec::new();
        for (exercises, letter) in self.variants.iter().zip('A'..) {
            progress::report("Writing the sheets", variants.len(), Some(self.variants.len()));
            let mut items = exercises
                .iter()
                .map(|exercise| item(exercise, part, notation))
                .collect::<Result<Vec<_>>>()?;
            let mut setting = Markup::default();
            if items.iter().all(|item| item.setting == items[0].setting) {
                items.iter_mut().for_each(|item| setting = std::mem::take(&mut item.setting));
            }
            let origin = self.origin(letter);
            let letter = Verbatim(letter);
            let title = match part {
                Part::Sheets => say!("{title}, variant {letter}", title, letter),
                _ => say!("{title}, variant {letter}: key", title, letter),
            };
            variants.push(Variant { title, origin, setting, items });
        }
        Ok(Handout { variants, notes: self.notes })
    }

    fn origin(&self, variant: char) -> Markup {
        let plan = &self.plan;
        let choices = say!(
            "Galois Lab worksheet: seed {seed}, variant {variant}, level {level}, {questions}.",
            seed = Verbatim(plan.seed),
            variant = Verbatim(variant),
            level = plan.level as usize,
            questions = counted(plan.questions, "question")
        );
        let size = plan.size.map(|n| say!("Matrices: ${n} × {n}$.", n)).unwrap_or_default();
        let ring = match plan.ring.named_field() {
            Some(field) if field.degree() > 1 => {
                say!("Field: {field}, with the modulus {modulus}.", field, modulus = field.modulus())
            }
            Some(field) => say!("Field: {field}.", field),
            None => say!("Ring: the integers modulo {m}.", m = plan.ring.characteristic()),
        };
        let topics: Vec<_> = plan.topics.iter().map(|kind| kind.title()).collect();
        choices.then(size).then(ring).then(say!("Topics: {topics}.", topics = Verbatim(topics.join("; "))))
    }
}

fn item(exercise: &Exercise, part: Part, notation: Notation) -> Result<Item> {
    let style = exercise.style(notation)?;
    let Question { prompt, setting, matrices, shape } = exercise.question(&style)?;
    let key = exercise.key(&style)?;
    let is_key = part != Part::Sheets;
    let written = |entries: &[Vec<Formula>]| -> Vec<Row> {
        let blank = || Cell::default().marked(Some(Role::Changed));
        let cell = |entry| if is_key { Cell::of(entry, None) } else { blank() };
        entries.iter().map(|row| Row::unlabelled(row.iter().cloned().map(cell).collect())).collect()
    };

    let mut tables = Vec::new();
    for matrix in matrices {
        tables.push(Table::new(matrix.entries[0].len(), rows_of(matrix.entries)).captioned(matrix.name));
    }
    let space = match shape {
        AnswerShape::Matrix { name, rows, columns } => {
            let caption = say!("Answer").with_subtitle(name);
            tables.extend(is_key.then(|| Table::new(columns, written(&key.entries)).captioned(caption)));
            4 * rows
        }
        AnswerShape::Parts { parts } => {
            let mut first = 0;
            for AnswerPart { name, rows, columns } in parts {
                // A single entry is stated, and needs no table.
                if is_key && rows > 1 {
                    tables.push(
                        Table::new(columns, written(&key.entries[first..][..rows]))
                            .captioned(say!("Answer").with_subtitle(name)),
                    );
                }
                first += rows;
            }
            2 * first
        }
        AnswerShape::EuclidTable { headings, given, rows } => {
            tables.push(Table::headed(headings, [rows_of(given), written(&key.entries[..rows])].concat()));
            3
        }
        _ if matches!(exercise.kind(), Kind::Multiply | Kind::Invert) => 5,
        _ => 7,
    };
    Ok(Item {
        prompt,
        setting,
        tables: tables.into_iter().flat_map(Printed::pieces).collect(),
        space: if is_key { 0 } else { space },
        worked: (part == Part::Solutions).then(|| solution(exercise, &key, &style)).transpose()?,
        answer: key.stated.filter(|_| is_key),
    })
}

/// A short calculation takes a few lines, where every step of its trace would take pages.
fn solution(exercise: &Exercise, key: &Key, style: &Style) -> Result<Worked> {
    if matches!(exercise.kind(), Kind::Matrix | Kind::Solve | Kind::Decode | Kind::Adjugate) {
        return Worked::of(&exercise.solution()?, style, Working::None);
    }
    let Hints { method, worked, .. } = exercise.hints(&key.typed(), style)?;
    let step =
        WorkedStep { heading: say!("Method"), sentence: method, tables: Vec::new(), working: vec![worked] };
    Ok(Worked { steps: vec![step] })
}

fn rows_of(entries: Vec<Vec<Markup>>) -> Vec<Row> {
    let cell = |text| Cell { text, ..Cell::default() };
    entries.into_iter().map(|row| Row::unlabelled(row.into_iter().map(cell).collect())).collect()
}

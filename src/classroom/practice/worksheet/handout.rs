//! A worksheet laid out for paper: the sheets, or their key.

use serde::{Deserialize, Serialize};

use super::Worksheet;
use crate::classroom::practice::hints::Hints;
use crate::classroom::practice::question::{NamedMatrix, Question};
use crate::classroom::practice::solution::EUCLID_COLUMNS;
use crate::classroom::practice::{Exercise, Kind};
use crate::error::Result;
use crate::progress;
use crate::steps::Style;
use crate::steps::frame::{Cell, Role, Row, Table};
use crate::steps::solution::{Printed, Worked, WorkedStep, Working, literal};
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
    /// Plain text for the lecturer, and not for print.
    pub notes: Vec<String>,
}

/// All its text is markup.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Variant {
    pub title: String,
    /// What to choose to get it again.
    pub origin: String,
    /// Empty unless every question has the same one. Theirs are then empty.
    pub setting: String,
    pub items: Vec<Item>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Item {
    pub prompt: String,
    pub setting: String,
    /// The question's, and in a key the answer's after them.
    pub tables: Vec<Printed>,
    /// On a sheet, the lines left free for working.
    pub space: usize,
    /// In a key, unless a table holds the answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub worked: Option<Worked>,
}

impl Worksheet {
    /// `title` is the user's text.
    pub fn handout(self, title: &str, part: Part, notation: Notation) -> Result<Handout> {
        let title = if title.trim().is_empty() { "Worksheet".into() } else { literal(title.trim()) };
        let key = if part == Part::Sheets { "" } else { ": key" };
        let mut variants = Vec::new();
        for (exercises, letter) in self.variants.iter().zip('A'..) {
            progress::report("Writing the sheets", variants.len(), Some(self.variants.len()));
            let items = exercises.iter().map(|exercise| item(exercise, part, notation));
            let (mut items, mut setting) = (items.collect::<Result<Vec<_>>>()?, String::new());
            if items.iter().all(|item| item.setting == items[0].setting) {
                items.iter_mut().for_each(|item| setting = std::mem::take(&mut item.setting));
            }
            let (title, origin) = (format!("{title}, variant {letter}{key}"), self.origin(letter));
            variants.push(Variant { title, origin, setting, items });
        }
        Ok(Handout { variants, notes: self.notes })
    }

    fn origin(&self, variant: char) -> String {
        let plan = &self.plan;
        let topics: Vec<_> = plan.topics.iter().map(|kind| kind.title()).collect();
        let modulus = plan.ring.as_field().filter(|field| field.degree() > 1);
        format!(
            "Galois Lab worksheet: seed {}, variant {variant}, level {}, {} questions{}, in ${}${}. Topics: {}.",
            plan.seed,
            plan.level as usize,
            plan.questions,
            plan.size.map(|n| format!(", matrices ${n} × {n}$")).unwrap_or_default(),
            match plan.ring.named_field() {
                Some(field) => field.order().name(),
                None => format!("\\text{{{}}}", plan.ring),
            },
            modulus.map(|field| format!(" with ${}$", field.modulus())).unwrap_or_default(),
            topics.join("; ")
        )
    }
}

fn item(exercise: &Exercise, part: Part, notation: Notation) -> Result<Item> {
    let (kind, style) = (exercise.kind(), exercise.style(notation)?);
    let Question { prompt, setting, mut matrices, start, rows, .. } = exercise.question(notation)?;
    let key = exercise.key(&style)?;
    let mut filled: Vec<Vec<_>> =
        key.iter().map(|row| row.iter().map(|text| format!("${text}$")).collect()).collect();
    let (mut tables, mut answer) = (Vec::new(), None);

    if part == Part::Sheets {
        filled.iter_mut().flatten().for_each(String::clear);
    } else {
        match (kind, &key[key.len() - 1][..]) {
            (Kind::Matrix | Kind::Solve, _) => {
                let name = if kind == Kind::Matrix { "Answer: $M^{-1}$" } else { "Answer: $u$" };
                matrices.push(NamedMatrix { name: name.into(), entries: filled.clone() });
            }
            (Kind::Irreducible, [decision, factor]) => {
                answer = Some(format!("{decision}, with the factor ${factor}$"))
            }
            (Kind::Irreducible | Kind::Decode, last) => answer = Some(last[0].clone()),
            (_, last) => answer = Some(format!("${}$", last[0])),
        }
    }
    tables.extend(matrices.into_iter().map(|matrix| table(matrix.entries).captioned(&matrix.name)));
    if kind == Kind::Euclid {
        let given = start.into_iter().map(|row| [vec![" ".into()], row].concat());
        let mut table = table(given.chain(filled.into_iter().take(rows)).collect());
        table
            .columns
            .iter_mut()
            .zip(EUCLID_COLUMNS)
            .for_each(|(column, name)| column.label = Some(format!("${name}$")));
        tables.push(table);
    }

    let space = match kind {
        _ if part != Part::Sheets => 0,
        Kind::Matrix | Kind::Solve => 4 * rows,
        Kind::Euclid => 3,
        Kind::Multiply | Kind::Invert => 5,
        Kind::Irreducible | Kind::Decode => 7,
    };
    let worked = (part == Part::Solutions).then(|| solution(exercise, &key, &style)).transpose()?;
    Ok(Item {
        prompt,
        setting,
        tables: tables.into_iter().flat_map(Printed::pieces).collect(),
        space,
        answer,
        worked,
    })
}

/// A short calculation takes a few lines, where every step of its trace would take pages.
fn solution(exercise: &Exercise, key: &[Vec<String>], style: &Style) -> Result<Worked> {
    if matches!(exercise.kind(), Kind::Matrix | Kind::Solve | Kind::Decode) {
        return Worked::of(&*exercise.trace()?, style, Working::None);
    }
    let Hints { method, worked, .. } = exercise.hints(key, style)?;
    let step =
        WorkedStep { heading: "Method.".into(), sentence: method, tables: Vec::new(), working: vec![worked] };
    Ok(Worked { steps: vec![step] })
}

/// An empty entry is a blank to fill in.
fn table(entries: Vec<Vec<String>>) -> Table {
    let cell =
        |text: String| Cell { role: text.is_empty().then_some(Role::Changed), text, ..Cell::default() };
    let width = entries[0].len();
    let rows = entries.into_iter().map(|row| Row::new("", row.into_iter().map(cell).collect()));
    Table::new(width, rows.collect())
}

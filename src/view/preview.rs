//! How a paste or a file would be read, and the other ways that it could be.

use serde::Serialize;

use super::Problem;
use super::field::FieldSpec;
use super::formats::{Content, HowToRead};
use super::grid::cells_as_written;
use super::written::Written;
use crate::error::Result;
use crate::field::Ring;
use crate::limits::STEPPED_SIDE;
use crate::markup::{Argument, Markup};
use crate::matrix::Matrix;
use crate::text::choice::{Choice, Doubt, OpenDoubt};
use crate::text::import::{self, Report, Setting};
use crate::text::{Notation, Writer};

/// Rows and columns that a preview shows, and that each reading of a doubt does.
const PREVIEWED: (usize, usize) = (12, 12);
const SAMPLED: (usize, usize) = (4, 7);
/// A longer text is not read once more for each reading of a doubt, nor is any for more readings.
const MOST_SAMPLED_BYTES: usize = 64 << 10;
const MOST_SAMPLES: usize = 8;

/// With a problem, it holds what was found out before that.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Preview {
    #[serde(skip_serializing_if = "Option::is_none")]
    corner: Option<Corner>,
    /// For the grid, if the matrix fits it. They are written as the text is, where that can be.
    #[serde(skip_serializing_if = "Option::is_none")]
    cells: Option<Vec<Vec<String>>>,
    /// If the text is equations, the unknown of each column but the last.
    unknowns: Vec<String>,
    notes: Vec<Markup>,
    skipped: Vec<String>,
    written: Written,
    offers: Vec<Offer>,
    /// The field that the text names. The entries are read in it.
    #[serde(skip_serializing_if = "Option::is_none")]
    named: Option<NamedField>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

/// A matrix's size, and the entries at its top left.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Corner {
    rows: usize,
    columns: usize,
    entries: Vec<Vec<Markup>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NamedField {
    spec: FieldSpec,
    name: Markup,
    #[serde(skip_serializing_if = "Option::is_none")]
    modulus: Option<Markup>,
    /// Whether it is not the chosen field.
    differs: bool,
}

/// The readings of one doubt.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Offer {
    doubt: Doubt,
    question: Markup,
    readings: Vec<OfferedReading>,
    #[serde(skip_serializing_if = "Option::is_none")]
    taken: Option<usize>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OfferedReading {
    name: Markup,
    #[serde(skip_serializing_if = "Option::is_none")]
    corner: Option<Corner>,
}

/// A block that was pasted into a grid. It has either cells or a problem.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PastedBlock {
    #[serde(skip_serializing_if = "Option::is_none")]
    cells: Option<Vec<Vec<String>>>,
    offers: Vec<Offer>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

pub fn preview_text(
    spec: FieldSpec,
    content: Content,
    how: HowToRead,
    notation: Notation,
) -> Result<Preview> {
    let chosen = spec.ring()?;
    let setting = Setting { ring: &chosen, hex: how.hex, may_switch: true };
    let mut report = Report::with_answers(&how.answers);
    let read = content.read(setting, &mut report);
    let matrix = read.as_ref().ok();
    // The constants of equations go into a grid of their own.
    let constants = usize::from(!report.unknowns.is_empty());
    let fitting = matrix.filter(|matrix| matrix.rows().max(matrix.columns() - constants) <= STEPPED_SIDE);
    let written = matrix
        .map(|matrix| Written::of(report.notation, report.letter.take(), matrix.ring()))
        .unwrap_or_default();
    // Where hex is shown, the grid may take hex input even though this text does not.
    let hex = (how.hex || notation != Notation::Hex).then_some(how.hex);
    let cells_of =
        |matrix: &Matrix| cells_as_written(matrix, hex.map(|on| on && matrix.ring().is_binary()), &written);
    Ok(Preview {
        corner: matrix.map(|matrix| Corner::of(matrix, PREVIEWED, notation)).transpose()?,
        cells: fitting.map(cells_of).transpose()?,
        skipped: report.left_out(),
        offers: offers(report.choices.questions, &content, setting, &how.answers, notation),
        notes: report.notes,
        unknowns: report.unknowns,
        named: report.named.map(|ring| NamedField::of(&ring, &chosen)),
        problem: read.err().map(Problem::from),
        written,
    })
}

/// Cuts a pasted block into the text of its cells, which the grid then reads one by one.
pub fn split_text(
    spec: FieldSpec,
    content: Content,
    how: HowToRead,
    notation: Notation,
) -> Result<PastedBlock> {
    let ring = spec.ring()?;
    let setting = Setting::only(&ring, how.hex);
    let mut report = Report::with_answers(&how.answers);
    let cells = import::split(&content.text()?, setting, &mut report);
    // A grid cannot switch the field.
    report.choices.questions.retain(|question| question.doubt != Doubt::Modulus);
    Ok(PastedBlock {
        offers: offers(report.choices.questions, &content, setting, &how.answers, notation),
        problem: cells.as_ref().err().cloned().map(Problem::from),
        cells: cells.ok(),
    })
}

fn offers(
    questions: Vec<OpenDoubt>,
    content: &Content,
    setting: Setting,
    answers: &[Choice],
    notation: Notation,
) -> Vec<Offer> {
    let sample = |choice: Choice| {
        // Under another modulus the entries look the same.
        if content.size() > MOST_SAMPLED_BYTES
            || choice.reading >= MOST_SAMPLES
            || choice.doubt == Doubt::Modulus
        {
            return None;
        }
        let mut report = Report::with_answers(&[&[choice], answers].concat());
        Corner::of(&content.read(setting, &mut report).ok()?, SAMPLED, notation).ok()
    };
    let offer = |OpenDoubt { doubt, readings, taken }| {
        let offered = |(reading, name)| OfferedReading { name, corner: sample(Choice { doubt, reading }) };
        Offer {
            doubt,
            question: doubt.question(),
            readings: readings.into_iter().enumerate().map(offered).collect(),
            taken,
        }
    };
    questions.into_iter().map(offer).collect()
}

impl Corner {
    fn of(matrix: &Matrix, most: (usize, usize), notation: Notation) -> Result<Self> {
        let ring = matrix.ring();
        let writer = Writer::new(ring, notation).or_else(|_| Writer::new(ring, Notation::Polynomial))?;
        let (rows, columns) = (matrix.rows(), matrix.columns());
        let row = |i| {
            (0..columns.min(most.1)).map(|j| writer.formula(&matrix.get(i, j)).abridged().into()).collect()
        };
        Ok(Self { rows, columns, entries: (0..rows.min(most.0)).map(row).collect() })
    }
}

impl NamedField {
    fn of(ring: &Ring, chosen: &Ring) -> Self {
        let extension = ring.as_field().filter(|field| field.degree() > 1);
        Self {
            spec: FieldSpec::of(ring),
            name: ring.in_math().into(),
            modulus: extension.map(|field| field.modulus().in_math().into()),
            differs: ring != chosen,
        }
    }
}

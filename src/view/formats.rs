//! Matrices in and out as whole texts: pastes, files, exports and card decks.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::Problem;
use super::field::FieldSpec;
use super::matrix::MatrixData;
use crate::error::{ErrorKind, Result};
use crate::markup::{Markup, say};
use crate::matrix::Matrix;
use crate::text::choice::Choice;
use crate::text::deck::{self, Deck};
use crate::text::export::{Form, Framework};
use crate::text::import::{self, Report, Setting};
use crate::text::{Notation, read_degree};

/// What was pasted, or the bytes of a file.
pub enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl Content {
    pub(super) fn read(&self, setting: Setting, report: &mut Report) -> Result<Matrix> {
        match self {
            Self::Text(text) => import::read(text, setting, report),
            Self::Bytes(bytes) => import::read_bytes(bytes, setting, report),
        }
    }

    pub(super) fn text(&self) -> Result<Cow<'_, str>> {
        match self {
            Self::Text(text) => Ok(text.into()),
            Self::Bytes(bytes) => Ok(import::decode(bytes)?.0),
        }
    }

    pub(super) fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Bytes(bytes) => bytes.len(),
        }
    }
}

/// What the user has said about how to read a text.
#[derive(Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HowToRead {
    /// Whether bare digits are hex.
    pub hex: bool,
    pub answers: Vec<Choice>,
}

pub fn read_text(spec: FieldSpec, content: Content, hex: bool) -> Result<Matrix> {
    content.read(Setting::only(&spec.ring()?, hex), &mut Report::default())
}

/// Lets the library refuse an array of rows before it is copied across.
pub fn check_shape(spec: FieldSpec, rows: usize, columns: usize) -> Result<()> {
    import::check_shape(&spec.ring()?, rows, columns)
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MatrixReading {
    matrix: MatrixData,
    notes: Vec<Markup>,
    skipped: Vec<String>,
}

pub fn read_matrix(spec: FieldSpec, content: Content, how: HowToRead) -> Result<MatrixReading> {
    let mut report = Report::with_answers(&how.answers);
    let matrix = MatrixData::of(&content.read(Setting::only(&spec.ring()?, how.hex), &mut report)?);
    Ok(MatrixReading { matrix, skipped: report.left_out(), notes: report.notes })
}

pub fn export_matrix(matrix: Matrix, form: Form, notation: Notation) -> Result<String> {
    matrix.export(form, notation)
}

/// What the user should know about a form, if anything. Throws if the form cannot hold such a matrix.
/// With no form, it is about a card deck.
pub fn describe_form(
    spec: FieldSpec,
    rows: usize,
    columns: usize,
    form: Option<Form>,
    notation: Notation,
) -> Result<Option<String>> {
    let (ring, shape) = (spec.ring()?, (rows, columns));
    match form {
        Some(form) => Ok(Framework::of(form, &ring, shape, notation)?.caveat.map(String::from)),
        None => deck::check_fits(&ring, shape).map(|()| None),
    }
}

pub fn write_deck(matrix: Matrix) -> Result<String> {
    matrix.to_deck()
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct DeckRun {
    decks: Vec<InvertedDeck>,
    /// What the run punches: each inverse, or a card that says SINGULAR.
    cards: String,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct InvertedDeck {
    /// The line of its first card.
    card: usize,
    /// Such as `GF(3^2)`, or nothing if the deck cannot be read.
    over: Markup,
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<MatrixData>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

pub fn invert_decks(content: Content, t: &str) -> Result<DeckRun> {
    let mut run = DeckRun { decks: Vec::new(), cards: String::new() };
    for Deck { card, matrix } in Deck::read_run(&content.text()?, read_degree(t)?)? {
        let data = matrix.as_ref().ok().map(MatrixData::of);
        let over = matrix
            .as_ref()
            .map(|matrix| say!("{ring}", ring = matrix.ring().full_name()))
            .unwrap_or_default();
        let punched = matrix.and_then(|matrix| matrix.inverse()?.to_cards());
        run.cards += match &punched {
            Ok(cards) => cards,
            Err(error) if error.kind() == ErrorKind::Singular => " SINGULAR\n",
            Err(_) => " NOT READ\n",
        };
        run.decks.push(InvertedDeck { card, over, matrix: data, problem: punched.err().map(Problem::from) });
    }
    Ok(run)
}

//! Matrices in and out as whole texts: pastes, files, exports and card decks.

use serde::Serialize;

use super::field::FieldSpec;
use super::matrix::MatrixData;
use super::{Problem, TextRows};
use crate::error::{ErrorKind, Result, fail};
use crate::field::Ring;
use crate::limits::STEPPED_SIDE;
use crate::markup::Markup;
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::text::deck::{self, Deck};
use crate::text::export::{Form, Layout};
use crate::text::import::{self, Report, Source};
use crate::text::{Notation, read_degree};

/// Rows and columns of a matrix that a preview shows.
const PREVIEWED: usize = 12;

/// What was pasted, or the bytes of a file.
pub enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl Content {
    fn text(self, report: &mut Report) -> Result<String> {
        let bytes = match self {
            Self::Text(text) => return Ok(text),
            Self::Bytes(bytes) => bytes,
        };
        if let (text, Some(encoding)) = import::decode(&bytes)? {
            report.notes.push(format!("The file is read as {encoding}."));
            return Ok(text.into());
        }
        Ok(String::from_utf8(bytes).unwrap_or_default())
    }

    fn read(self, spec: FieldSpec, hex: bool, report: &mut Report) -> Result<Matrix> {
        let (ring, text) = (spec.ring()?, self.text(report)?);
        import::read(&ring, &text, hex, report)
    }
}

pub fn read_text(spec: FieldSpec, content: Content, hex: bool) -> Result<Matrix> {
    content.read(spec, hex, &mut Report::default())
}

/// Lets the library refuse an array of rows before it is copied across.
pub fn check_shape(spec: FieldSpec, rows: usize, columns: usize) -> Result<()> {
    import::check_shape(&spec.ring()?, rows, columns)
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MatrixReading {
    matrix: MatrixData,
    /// In markup, how the text was read.
    notes: Vec<String>,
    skipped: Vec<String>,
}

pub fn read_matrix(spec: FieldSpec, content: Content, hex: bool) -> Result<MatrixReading> {
    let mut report = Report::default();
    let matrix = MatrixData::of(&content.read(spec, hex, &mut report)?);
    Ok(MatrixReading { matrix, notes: report.notes, skipped: report.skipped })
}

/// Cuts a pasted block into the text of its cells, which the grid then reads one by one.
pub fn split_text(content: Content, spec: FieldSpec, hex: bool) -> Result<TextRows> {
    let mut report = Report::default();
    let text = content.text(&mut report)?;
    let ring = spec.ring()?;
    let tidied = import::prepare(&text, &ring, hex)?;
    let mut source = Source::find_over(&tidied, &ring, hex, &mut report)?;
    let (rows, columns) = source.shape();
    if rows.max(columns) > STEPPED_SIDE {
        fail!(
            Limit,
            "The {rows} × {columns} block does not fit: a grid holds {STEPPED_SIDE} × {STEPPED_SIDE}."
        );
    }
    Ok(TextRows(source.cells()?))
}

/// How a text would be read. With a problem, it holds what was found out before that.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Preview {
    rows: usize,
    columns: usize,
    /// The entries at the top left.
    corner: Vec<Vec<Markup>>,
    /// For the grid, if the matrix fits it. They read the same with hex input on or off.
    #[serde(skip_serializing_if = "Option::is_none")]
    cells: Option<Vec<Vec<String>>>,
    notes: Vec<String>,
    skipped: Vec<String>,
    /// The field that the text names. The entries are read in it.
    #[serde(skip_serializing_if = "Option::is_none")]
    named: Option<NamedField>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NamedField {
    spec: FieldSpec,
    /// Plain text, such as `GF(2^8)`.
    name: String,
    /// Whether it is not the chosen field.
    differs: bool,
}

impl NamedField {
    fn of(ring: &Ring, chosen: &Ring) -> Self {
        Self { spec: FieldSpec::of(ring), name: ring.to_string(), differs: ring != chosen }
    }
}

impl Preview {
    fn show(&mut self, matrix: &Matrix, hex: bool, notation: Notation) -> Result<()> {
        let ring = matrix.ring();
        let style = Style::new(ring, notation).or_else(|_| Style::new(ring, Notation::Polynomial))?;
        (self.rows, self.columns) = (matrix.rows(), matrix.columns());
        let row = |i| (0..self.columns.min(PREVIEWED)).map(|j| style.markup(&matrix.get(i, j))).collect();
        self.corner = (0..self.rows.min(PREVIEWED)).map(row).collect();
        if self.rows.max(self.columns) <= STEPPED_SIDE {
            let hex = (hex || notation == Notation::Hex) && ring.is_binary();
            self.cells = Some(matrix.to_strings(if hex { Notation::Hex } else { Notation::Polynomial })?);
        }
        Ok(())
    }
}

pub fn preview_text(spec: FieldSpec, content: Content, hex: bool, notation: Notation) -> Result<Preview> {
    let chosen = spec.ring()?;
    let (mut report, mut preview) = (Report::default(), Preview::default());
    let read = content.text(&mut report).and_then(|text| {
        let tidied = import::prepare(&text, &chosen, hex)?;
        let matrix = Source::find(&tidied, &chosen, hex, &mut report)?.matrix(&mut report)?;
        preview.show(&matrix, hex, notation)
    });
    let Report { notes, skipped, named } = report;
    let named = named.map(|ring| NamedField::of(&ring, &chosen));
    Ok(Preview { notes, skipped, named, problem: read.err().map(Problem::from), ..preview })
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
        Some(form) => Ok(Layout::of(form, &ring, shape, notation)?.caveat.map(String::from)),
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
    over: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<MatrixData>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

pub fn invert_decks(content: Content, t: &str) -> Result<DeckRun> {
    let mut run = DeckRun { decks: Vec::new(), cards: String::new() };
    for Deck { card, matrix } in Deck::read_run(&content.text(&mut Report::default())?, read_degree(t)?)? {
        let data = matrix.as_ref().ok().map(MatrixData::of);
        let over = matrix.as_ref().map_or_else(|_| String::new(), |matrix| matrix.ring().to_string());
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

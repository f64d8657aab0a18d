//! Matrices in and out as whole texts: pastes, files, exports and card decks.

use js_sys::{JsString, Uint8Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::boundary::{Problem, TextRows, receive, send};
use super::field::FieldSpec;
use super::matrix::MatrixData;
use crate::error::{ErrorKind, Result, fail};
use crate::field::Ring;
use crate::limits::{STEPPED_SIDE, check_text};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::text::deck::{self, Deck};
use crate::text::export::{Form, Layout};
use crate::text::import::{self, Report, Source};
use crate::text::{Notation, read_degree};

/// Rows and columns of a matrix that a preview shows.
const PREVIEWED: usize = 12;

#[wasm_bindgen]
extern "C" {
    /// A text or a file's bytes, left in JavaScript until its length is known to be within the limit.
    #[wasm_bindgen(typescript_type = "string | Uint8Array")]
    pub type Content;

    /// On a long text this is several times faster than wasm-bindgen's own loop.
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsString) -> Uint8Array;
}

impl Content {
    fn text(&self, report: &mut Report) -> Result<String> {
        let copied = |bytes: &Uint8Array| check_text(bytes.length() as usize).map(|()| bytes.to_vec());
        let utf8 = if let Some(text) = self.dyn_ref::<JsString>() {
            check_text(text.length() as usize)?;
            copied(&TextEncoder::new().encode(text))?
        } else if let Some(bytes) = self.dyn_ref() {
            let bytes = copied(bytes)?;
            if let (text, Some(encoding)) = import::decode(&bytes)? {
                report.notes.push(format!("The file is read as {encoding}."));
                return Ok(text.into());
            }
            bytes
        } else {
            fail!(InvalidArgument, "A matrix is read from a string or a Uint8Array.");
        };
        Ok(String::from_utf8(utf8).unwrap_or_default())
    }

    fn read(&self, spec: Ts<FieldSpec>, hex: bool, report: &mut Report) -> Result<MatrixData> {
        let (ring, text) = (receive(spec)?.ring()?, self.text(report)?);
        Ok(MatrixData::of(&import::read(&ring, &text, hex, report)?))
    }
}

#[wasm_bindgen(js_name = readText)]
pub fn read_text(spec: Ts<FieldSpec>, content: &Content, hex: bool) -> Result<Ts<MatrixData>> {
    send(content.read(spec, hex, &mut Report::default())?)
}

/// Lets the library refuse an array of rows before it is copied across.
#[wasm_bindgen(js_name = checkShape)]
pub fn check_shape(spec: Ts<FieldSpec>, rows: usize, columns: usize) -> Result<()> {
    import::check_shape(&receive(spec)?.ring()?, rows, columns)
}

#[derive(Serialize, Tsify)]
pub struct MatrixReading {
    matrix: MatrixData,
    /// In markup, how the text was read.
    notes: Vec<String>,
    skipped: Vec<String>,
}

#[wasm_bindgen(js_name = readMatrix)]
pub fn read_matrix(spec: Ts<FieldSpec>, content: &Content, hex: bool) -> Result<Ts<MatrixReading>> {
    let mut report = Report::default();
    let matrix = content.read(spec, hex, &mut report)?;
    send(MatrixReading { matrix, notes: report.notes, skipped: report.skipped })
}

/// Cuts a pasted block into the text of its cells, which the grid then reads one by one.
#[wasm_bindgen(js_name = splitText)]
pub fn split_text(content: &Content, spec: Ts<FieldSpec>, hex: bool) -> Result<Ts<TextRows>> {
    let mut report = Report::default();
    let text = content.text(&mut report)?;
    let ring = receive(spec)?.ring()?;
    let tidied = import::prepare(&text, &ring, hex)?;
    let mut source = Source::find_over(&tidied, &ring, hex, &mut report)?;
    let (rows, columns) = source.shape();
    if rows.max(columns) > STEPPED_SIDE {
        fail!(
            Limit,
            "The {rows} × {columns} block does not fit: a grid holds {STEPPED_SIDE} × {STEPPED_SIDE}."
        );
    }
    send(TextRows(source.cells()?))
}

/// How a text would be read. With a problem, it holds what was found out before that.
#[derive(Default, Serialize, Tsify)]
pub struct Preview {
    rows: usize,
    columns: usize,
    /// In markup, the entries at the top left.
    corner: Vec<Vec<String>>,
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

#[derive(Serialize, Tsify)]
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
        let style =
            Style::new(ring, notation, false).or_else(|_| Style::new(ring, Notation::Polynomial, false))?;
        (self.rows, self.columns) = (matrix.rows(), matrix.columns());
        let row = |i| (0..self.columns.min(PREVIEWED)).map(|j| style.math(&matrix.get(i, j))).collect();
        self.corner = (0..self.rows.min(PREVIEWED)).map(row).collect();
        if self.rows.max(self.columns) <= STEPPED_SIDE {
            let hex = (hex || notation == Notation::Hex) && ring.is_binary();
            self.cells = Some(matrix.to_strings(if hex { Notation::Hex } else { Notation::Polynomial })?);
        }
        Ok(())
    }
}

#[wasm_bindgen(js_name = previewText)]
pub fn preview_text(
    spec: Ts<FieldSpec>,
    content: &Content,
    hex: bool,
    notation: Ts<Notation>,
) -> Result<Ts<Preview>> {
    let (chosen, notation) = (receive(spec)?.ring()?, receive(notation)?);
    let (mut report, mut preview) = (Report::default(), Preview::default());
    let read = content.text(&mut report).and_then(|text| {
        let tidied = import::prepare(&text, &chosen, hex)?;
        let matrix = Source::find(&tidied, &chosen, hex, &mut report)?.matrix(&mut report)?;
        preview.show(&matrix, hex, notation)
    });
    let Report { notes, skipped, named } = report;
    let named = named.map(|ring| NamedField::of(&ring, &chosen));
    send(Preview { notes, skipped, named, problem: read.err().map(Problem::from), ..preview })
}

#[wasm_bindgen(js_name = exportMatrix)]
pub fn export_matrix(matrix: Ts<MatrixData>, form: Ts<Form>, notation: Ts<Notation>) -> Result<String> {
    receive(matrix)?.matrix()?.export(receive(form)?, receive(notation)?)
}

/// What the user should know about a form, if anything. Throws if the form cannot hold such a matrix.
/// With no form, it is about a card deck.
#[wasm_bindgen(js_name = describeForm)]
pub fn describe_form(
    spec: Ts<FieldSpec>,
    rows: usize,
    columns: usize,
    form: Option<Ts<Form>>,
    notation: Ts<Notation>,
) -> Result<Option<String>> {
    let (ring, shape) = (receive(spec)?.ring()?, (rows, columns));
    match form {
        Some(form) => {
            Ok(Layout::of(receive(form)?, &ring, shape, receive(notation)?)?.caveat.map(String::from))
        }
        None => deck::check_fits(&ring, shape).map(|()| None),
    }
}

#[wasm_bindgen(js_name = writeDeck)]
pub fn write_deck(matrix: Ts<MatrixData>) -> Result<String> {
    receive(matrix)?.matrix()?.to_deck()
}

#[derive(Serialize, Tsify)]
pub struct DeckRun {
    decks: Vec<InvertedDeck>,
    /// What the run punches: each inverse, or a card that says SINGULAR.
    cards: String,
}

#[derive(Serialize, Tsify)]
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

#[wasm_bindgen(js_name = invertDecks)]
pub fn invert_decks(content: &Content, t: &str) -> Result<Ts<DeckRun>> {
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
    send(run)
}

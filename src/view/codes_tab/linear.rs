//! The tables of a linear code, and the codes that are one click away.

use serde::{Deserialize, Serialize};

use crate::code::leaders::Leader;
use crate::code::named::{golay_generator, hamming_checks};
use crate::error::Result;
use crate::field::Element;
use crate::markup::{Formula, Markup};
use crate::steps::Style;
use crate::text::Notation;
use crate::view::TextRows;
use crate::view::code::CodeSpec;
use crate::view::field::FieldSpec;

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "family", rename_all = "kebab-case")]
pub enum NamedCode {
    /// By its parity-check matrix.
    Hamming { checks: usize },
    /// By its generator matrix.
    Golay { extended: bool },
}

pub fn named_code(spec: FieldSpec, name: NamedCode) -> Result<TextRows> {
    let field = spec.field()?;
    let matrix = match name {
        NamedCode::Hamming { checks } => hamming_checks(&field, checks)?,
        NamedCode::Golay { extended } => golay_generator(&field, extended)?,
    };
    Ok(TextRows(matrix.to_strings(Notation::Polynomial)?))
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CosetRows(pub Vec<CosetRow>);

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CosetRow {
    pub(super) syndrome: Markup,
    /// The leader, and in the standard array the rest of its coset.
    pub(super) words: Vec<Markup>,
    /// How many words tie for leader.
    pub(super) leaders: usize,
}

impl CosetRow {
    fn new(leader: &Leader, words: &[Vec<Element>], style: &Style) -> Self {
        let words = words.iter().map(|word| compact(word, style)).collect();
        Self { syndrome: compact(&leader.syndrome, style), words, leaders: leader.count }
    }
}

/// Such as `1011`, where each symbol is one digit.
fn compact(word: &[Element], style: &Style) -> Markup {
    let digit = |symbol| match style.in_full(symbol) {
        Formula::Number(digit) if style.ring().code_bits() <= 3 => Some(digit),
        _ => None,
    };
    word.iter()
        .map(digit)
        .collect::<Option<String>>()
        .map_or_else(|| style.word(word), Formula::Number)
        .into()
}

/// Some rows of the table, in the order of their syndromes.
pub fn list_leaders(spec: CodeSpec, first: usize, count: usize, notation: Notation) -> Result<CosetRows> {
    let code = spec.code()?;
    let style = Style::new(code.field(), notation)?;
    let row = |number| {
        code.leader(number).map(|leader| CosetRow::new(&leader, std::slice::from_ref(&leader.word), &style))
    };
    (first..code.listed_cosets().unwrap_or(0)).take(count).map(row).collect::<Result<_>>().map(CosetRows)
}

pub fn standard_array(spec: CodeSpec, notation: Notation) -> Result<CosetRows> {
    let code = spec.code()?;
    let style = Style::new(code.field(), notation)?;
    Ok(CosetRows(
        code.standard_array()?.iter().map(|(leader, words)| CosetRow::new(leader, words, &style)).collect(),
    ))
}

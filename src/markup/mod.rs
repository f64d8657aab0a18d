//! Sentences and formulas as values. The page, LaTeX and plain text each print them, and nothing reads them back.
//!
//! Both are written where they are used, as a template with typed arguments:
//!
//! ```text
//! say!("Multiply row {row} by {factor}, to make $m_{row}$ equal to 1.", row = i + 1, factor)
//! formula!("T_{k} = {a} - {q}·{b}", k, a, q, b)
//! ```
//!
//! An argument is never parsed, so a user's text needs no escaping, and a sum gets its brackets where it needs them.
//! Neither a string nor another sentence is an [`Argument`]: a sentence that varies is written out in each form.

mod arguments;
mod formula;
mod latex;
mod symbols;
mod template;
mod typeset;
mod width;

use std::fmt;

pub use arguments::{Argument, Verbatim, counted, excerpt, group_digits};
pub use formula::{Bracket, Formula, Sign};
use serde::{Serialize, Serializer};
pub(crate) use template::{fill_in, formula, say};

/// Prose with mathematics in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Markup(
    #[cfg_attr(feature = "wasm", tsify(type = "string | { math: TextRun[] } | Markup[]"))] Vec<Piece>,
);

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Piece {
    Prose(String),
    Math(Formula),
}

impl Markup {
    /// Text that is shown just as it is, such as a user's.
    pub fn verbatim(text: impl ToString) -> Self {
        let mut markup = Self::default();
        markup.push(Piece::Prose(text.to_string()));
        markup
    }

    /// This sentence, and after it another.
    pub fn then(mut self, next: Self) -> Self {
        if !self.is_empty() && !next.is_empty() {
            self.push(Piece::Prose(" ".into()));
        }
        next.0.into_iter().for_each(|piece| self.push(piece));
        self
    }

    /// A heading of two parts, such as "Cycle 2 of 3: Eliminate". Either may be empty.
    pub fn with_subtitle(mut self, subtitle: Self) -> Self {
        if !self.is_empty() && !subtitle.is_empty() {
            self.push(Piece::Prose(":".into()));
        }
        self.then(subtitle)
    }

    /// A label, set to stand among sentences.
    pub fn with_stop(mut self) -> Self {
        self.push(Piece::Prose(".".into()));
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn push(&mut self, piece: Piece) {
        match (self.0.last_mut(), piece) {
            (_, Piece::Prose(text)) if text.is_empty() => {}
            (Some(Piece::Prose(before)), Piece::Prose(text)) => *before += &text,
            (_, piece) => self.0.push(piece),
        }
    }
}

impl From<Formula> for Markup {
    fn from(formula: Formula) -> Self {
        Self(vec![Piece::Math(formula)])
    }
}

impl fmt::Display for Markup {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|piece| match piece {
            Piece::Prose(text) => f.write_str(text),
            Piece::Math(formula) => formula.fmt(f),
        })
    }
}

/// A lone piece crosses without a list, so prose is a plain string on the page.
impl Serialize for Markup {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0[..] {
            [] => "".serialize(serializer),
            [piece] => piece.serialize(serializer),
            pieces => pieces.serialize(serializer),
        }
    }
}

#[cfg(test)]
mod tests;

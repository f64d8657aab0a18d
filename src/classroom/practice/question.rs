//! An exercise in words, the shape of its answer, and the answer itself.

use serde::Serialize;

use crate::error::Result;
use crate::markup::{Formula, Markup};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::steps::solution::setting;

/// The two decisions on a polynomial, as a stored answer spells them.
pub const IRREDUCIBLE: &str = "irreducible";
pub const REDUCIBLE: &str = "reducible";

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Question {
    pub prompt: Markup,
    /// The field, and any convention that the answer depends on.
    pub setting: Markup,
    pub matrices: Vec<NamedMatrix>,
    pub shape: AnswerShape,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NamedMatrix {
    pub name: Markup,
    pub entries: Vec<Vec<Markup>>,
}

/// The boxes that the student fills in. Whatever its shape, an answer is a grid of text.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "is", rename_all = "kebab-case")]
pub enum AnswerShape {
    Entry {
        label: &'static str,
    },
    Matrix {
        name: Markup,
        rows: usize,
        columns: usize,
    },
    /// `rows` to fill in under the `given` ones, and then one more with the inverse.
    EuclidTable {
        headings: Vec<Markup>,
        given: Vec<Vec<Markup>>,
        rows: usize,
    },
    /// Several matrices, whose rows follow one another in the grid.
    Parts {
        parts: Vec<AnswerPart>,
    },
    /// [`IRREDUCIBLE`], or [`REDUCIBLE`] and a factor.
    Decision,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AnswerPart {
    pub name: Markup,
    pub rows: usize,
    pub columns: usize,
}

impl Question {
    pub(super) fn new(prompt: Markup, shape: AnswerShape, style: &Style) -> Result<Self> {
        Ok(Self { prompt, setting: setting(style.ring(), style.notation())?, matrices: Vec::new(), shape })
    }

    pub(super) fn with_matrix(mut self, name: Markup, matrix: &Matrix, style: &Style) -> Self {
        self.matrices.push(NamedMatrix { name, entries: matrix.map(|a| style.markup(&a)) });
        self
    }
}

impl AnswerShape {
    pub const ONE_ENTRY: Self = Self::Entry { label: "Your answer" };
}

/// The right answer.
pub struct Key {
    /// In the question's shape.
    pub entries: Vec<Vec<Formula>>,
    /// As a worksheet's key states it. A matrix has its table instead.
    pub stated: Option<Markup>,
}

impl Key {
    pub(super) fn single(answer: Formula) -> Self {
        Self { stated: Some(answer.clone().into()), entries: vec![vec![answer]] }
    }

    /// As a student might type it.
    pub fn typed(&self) -> Vec<Vec<String>> {
        self.entries.iter().map(|row| row.iter().map(Formula::to_string).collect()).collect()
    }
}

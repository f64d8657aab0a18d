//! Where a text has two plausible readings, the user chooses.

use serde::{Deserialize, Serialize};

use crate::markup::{Markup, say};

/// Something that a text can leave open.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Doubt {
    /// `101` is one number, or a row of digits.
    Digits,
    /// A first row such as `0 1 2` is entries, or a header.
    Header,
    /// Blocks parted by a blank line are one matrix, or several.
    Blocks,
    /// The text names no modulus, and its program may have used Conway's.
    Modulus,
    /// Which sheet of a workbook holds the matrix.
    Sheet,
    /// Eight lines of two numbers are rows, or an alist file.
    Alist,
}

impl Doubt {
    pub fn question(self) -> Markup {
        match self {
            Self::Digits => say!("What are the strings of digits?"),
            Self::Header => say!("What is the first row?"),
            Self::Blocks => say!("A blank line parts the rows. Which of them make the matrix?"),
            Self::Modulus => say!("Which modulus was the text made with?"),
            Self::Alist => say!("What are these lines?"),
            Self::Sheet => say!("Which sheet holds the matrix?"),
        }
    }
}

/// The user's answer: the index of a reading.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Choice {
    pub doubt: Doubt,
    pub reading: usize,
}

/// A doubt that came up in reading.
#[derive(Clone, Debug, PartialEq)]
pub struct OpenDoubt {
    pub doubt: Doubt,
    /// A short name for each reading.
    pub readings: Vec<Markup>,
    /// The reading in force, unless the text is refused until the user answers.
    pub taken: Option<usize>,
}

/// Carries the user's answers into a reading, and its questions out. The API gives no answers.
#[derive(Default)]
pub struct Choices {
    answers: Vec<Choice>,
    pub questions: Vec<OpenDoubt>,
}

impl Choices {
    pub fn new(answers: &[Choice]) -> Self {
        Self { answers: answers.to_vec(), questions: Vec::new() }
    }

    /// The reading that the user chose, or else the first, which is the one that the API documents.
    pub fn offer(&mut self, doubt: Doubt, readings: impl IntoIterator<Item = Markup>) -> usize {
        self.record(doubt, readings, Some(0)).unwrap_or(0)
    }

    /// The reading that the user chose. With none, the caller refuses the text.
    pub fn ask(&mut self, doubt: Doubt, readings: impl IntoIterator<Item = Markup>) -> Option<usize> {
        self.record(doubt, readings, None)
    }

    fn record(
        &mut self,
        doubt: Doubt,
        readings: impl IntoIterator<Item = Markup>,
        default: Option<usize>,
    ) -> Option<usize> {
        let readings: Vec<_> = readings.into_iter().collect();
        let answer = self.answers.iter().find(|answer| answer.doubt == doubt);
        let taken =
            answer.map(|answer| answer.reading).filter(|&reading| reading < readings.len()).or(default);
        self.questions.push(OpenDoubt { doubt, readings, taken });
        taken
    }
}

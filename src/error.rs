//! The one error type: a stable kind for programs, and a sentence for people.

use std::fmt;

use crate::markup::{Markup, say};

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure. Its message names the cause and, where there is one, the way out.
#[derive(Clone, PartialEq, Eq)]
// The box keeps every `Result` small, and so the code that passes one on.
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    cause: Markup,
    place: Option<(usize, usize)>,
}

/// What went wrong, for programs to match on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text cannot be read.
    Syntax,
    /// Something that needs a value was left empty.
    Empty,
    /// The text can be read in more than one way.
    Ambiguous,
    /// The rows of a matrix differ in length.
    Ragged,
    /// An argument is outside what the operation accepts.
    InvalidArgument,
    /// The characteristic is not prime, or the order is not a prime power.
    NotPrime,
    /// A polynomial that must be irreducible is not.
    Reducible,
    /// A polynomial does not have the degree that is needed.
    WrongDegree,
    /// A code is too large to name an element.
    OutOfRange,
    /// A division by an element that has no inverse.
    DivisionByZero,
    /// The operation needs a square matrix.
    NotSquare,
    /// The sizes of two matrices do not fit together.
    SizeMismatch,
    /// The operands belong to different fields.
    FieldMismatch,
    /// The matrix has no inverse.
    Singular,
    /// The equations contradict each other.
    NoSolution,
    /// The operation needs a field, and the integers modulo m are not one.
    NotAField,
    /// A bounded search ended without an answer.
    NotDetermined,
    /// No one codeword is near enough to a received word.
    Undecodable,
    /// The work is past one of the documented limits.
    Limit,
}

impl ErrorKind {
    /// The name that JavaScript sees as the error's `code`. It never changes.
    pub fn code(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Empty => "empty",
            Self::Ambiguous => "ambiguous",
            Self::Ragged => "ragged",
            Self::InvalidArgument => "invalid-argument",
            Self::NotPrime => "not-prime",
            Self::Reducible => "reducible",
            Self::WrongDegree => "wrong-degree",
            Self::OutOfRange => "out-of-range",
            Self::DivisionByZero => "division-by-zero",
            Self::NotSquare => "not-square",
            Self::SizeMismatch => "size-mismatch",
            Self::FieldMismatch => "field-mismatch",
            Self::Singular => "singular",
            Self::NoSolution => "no-solution",
            Self::NotAField => "not-a-field",
            Self::NotDetermined => "not-determined",
            Self::Undecodable => "undecodable",
            Self::Limit => "limit",
        }
    }

    pub(crate) fn because(self, cause: Markup) -> Error {
        Error(Box::new(Details { kind: self, cause, place: None }))
    }
}

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The row and column of the entry at fault, counted from 1.
    pub fn place(&self) -> Option<(usize, usize)> {
        self.0.place
    }

    /// The place, if there is one, and the cause.
    pub(crate) fn message(&self) -> Markup {
        let place = self.0.place.map(|(row, column)| say!("Row {row}, column {column}", row, column));
        place.unwrap_or_default().with_subtitle(self.0.cause.clone())
    }

    /// Adds a sentence, such as a way out.
    pub(crate) fn then(mut self, sentence: Markup) -> Self {
        self.0.cause = self.0.cause.then(sentence);
        self
    }

    /// Blames the symbol of a word at this index, which counts from 0.
    pub(crate) fn in_symbol(self, index: usize) -> Self {
        self.about(say!("Symbol {place}", place = index + 1))
    }

    /// Blames a part of the input, such as "Point 2".
    pub(crate) fn about(mut self, part: Markup) -> Self {
        self.0.cause = part.with_subtitle(self.0.cause);
        self
    }

    /// Blames the entry at these indices, which count from 0.
    pub(crate) fn at(mut self, row: usize, column: usize) -> Self {
        self.0.place = Some((row + 1, column + 1));
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.message().fmt(f)
    }
}

/// With the message as text, since this is what `unwrap` prints.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Error").field("kind", &self.kind()).field("message", &self.to_string()).finish()
    }
}

impl std::error::Error for Error {}

/// Returns early with an error of the named kind. Its cause is a template, as for [`say`].
///
/// What the user is to type, such as `2^8`, stands outside the dollar signs, so that it is shown as it is typed.
macro_rules! fail {
    ($kind:ident, $($cause:tt)+) => {
        return Err($crate::ErrorKind::$kind.because($crate::markup::say!($($cause)+)))
    };
}
pub(crate) use fail;

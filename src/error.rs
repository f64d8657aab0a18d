//! The one error type: a stable kind for programs, and a sentence for people.

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure. Its message names the cause and, where there is one, the way out.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
// The box keeps every `Result` small, and so the code that passes one on.
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", place.map(|(row, column)| format!("Row {row}, column {column}: ")).unwrap_or_default())]
struct Details {
    kind: ErrorKind,
    cause: String,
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

    pub(crate) fn because(self, cause: impl ToString) -> Error {
        Error(Box::new(Details { kind: self, cause: cause.to_string(), place: None }))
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

    /// Blames the symbol of a word at this index, which counts from 0.
    pub(crate) fn in_symbol(self, index: usize) -> Self {
        self.about(format!("Symbol {}", index + 1))
    }

    /// Blames a part of the input, such as "Point 2".
    pub(crate) fn about(mut self, part: String) -> Self {
        self.0.cause = format!("{part}: {}", self.0.cause);
        self
    }

    /// Blames the entry at these indices, which count from 0.
    pub(crate) fn at(mut self, row: usize, column: usize) -> Self {
        self.0.place = Some((row + 1, column + 1));
        self
    }
}

/// Returns early with an error of the named kind and a formatted cause.
macro_rules! fail {
    ($kind:ident, $($cause:tt)+) => {
        return Err($crate::ErrorKind::$kind.because(format_args!($($cause)+)))
    };
}
pub(crate) use fail;

/// As much of a user's text as a message can hold.
pub(crate) fn excerpt(text: impl ToString) -> String {
    let text = text.to_string();
    match text.char_indices().nth(48) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

//! What an exercise is, and what names one.

use serde::Deserialize;

use super::topics::minimal::conjugates_of;
use super::topics::syndrome::DamagedWord;
use crate::error::{Result, fail};
use crate::field::{Element, Polynomial, Ring};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::text::Notation;

/// The numbers go into the seed, so they never change.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Multiply = 0,
    Invert = 1,
    Euclid = 2,
    Irreducible = 3,
    Matrix = 4,
    Solve = 5,
    Decode = 6,
    Adjugate = 7,
    Eigenvalues = 8,
    Order = 9,
    Minimal = 10,
    ParityCheck = 20,
    Syndrome = 21,
}

impl Kind {
    pub const ALL: [Self; 13] = [
        Self::Multiply,
        Self::Invert,
        Self::Euclid,
        Self::Irreducible,
        Self::Matrix,
        Self::Solve,
        Self::Decode,
        Self::Adjugate,
        Self::Eigenvalues,
        Self::Order,
        Self::Minimal,
        Self::ParityCheck,
        Self::Syndrome,
    ];

    /// As the page names it, so that a printed sheet says what to choose there.
    pub fn title(self) -> &'static str {
        match self {
            Self::Multiply => "Multiply",
            Self::Invert => "Invert an element",
            Self::Euclid => "Euclid's table",
            Self::Irreducible => "Irreducible or not",
            Self::Matrix => "Invert a matrix",
            Self::Solve => "Solve a system",
            Self::Decode => "Decrypt a message",
            Self::Adjugate => "Invert by the adjugate",
            Self::Eigenvalues => "Find eigenvalues",
            Self::Order => "Find an order",
            Self::Minimal => "Minimal polynomial",
            Self::ParityCheck => "Find H from G",
            Self::Syndrome => "Decode by syndrome",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    First = 1,
    Second = 2,
    Third = 3,
}

impl Level {
    pub fn new(number: usize) -> Result<Self> {
        Ok(match number {
            1 => Self::First,
            2 => Self::Second,
            3 => Self::Third,
            _ => fail!(InvalidArgument, "The levels are 1, 2 and 3."),
        })
    }

    /// This level's entry in a list with one for each.
    pub(super) fn of<T: Copy>(self, choices: [T; 3]) -> T {
        choices[self as usize - 1]
    }
}

/// With a ring and a seed, this names one exercise for ever.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    pub kind: Kind,
    pub level: Level,
    /// The n of a matrix or system, if the level is not to choose it.
    pub size: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub ring: Ring,
    pub(super) given: Given,
}

/// What the student is given to work on.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Given {
    Multiply(Element, Element),
    Invert(Element),
    Euclid(Element),
    Irreducible(Polynomial),
    Matrix(Matrix),
    /// A and b.
    Solve(Matrix, Matrix),
    Decode(SecretWord),
    Adjugate(Matrix),
    Eigenvalues(Matrix),
    Order(Element),
    Minimal(Element),
    /// G.
    ParityCheck(Matrix),
    Syndrome(DamagedWord),
}

/// A word under the Hill cipher modulo 26, with column vectors and A = 0.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct SecretWord {
    pub key: Matrix,
    pub word: &'static str,
    /// Whether the question gives the key's inverse too.
    pub gives_inverse: bool,
}

impl Exercise {
    pub(super) fn kind(&self) -> Kind {
        match self.given {
            Given::Multiply(..) => Kind::Multiply,
            Given::Invert(_) => Kind::Invert,
            Given::Euclid(_) => Kind::Euclid,
            Given::Irreducible(_) => Kind::Irreducible,
            Given::Matrix(_) => Kind::Matrix,
            Given::Solve(..) => Kind::Solve,
            Given::Decode(_) => Kind::Decode,
            Given::Adjugate(_) => Kind::Adjugate,
            Given::Eigenvalues(_) => Kind::Eigenvalues,
            Given::Order(_) => Kind::Order,
            Given::Minimal(_) => Kind::Minimal,
            Given::ParityCheck(_) => Kind::ParityCheck,
            Given::Syndrome(_) => Kind::Syndrome,
        }
    }

    /// Remainders are plain numbers and Euclid's table holds polynomials, whatever notation is chosen.
    pub fn style(&self, chosen: Notation) -> Result<Style> {
        let is_plain = self.ring.degree() == 1 || self.kind() == Kind::Euclid;
        Style::new(&self.ring, if is_plain { Notation::Polynomial } else { chosen })
    }

    /// The matrix to reduce, as text for a grid. It is empty unless the exercise is a row reduction.
    pub fn cells(&self) -> Result<Vec<Vec<String>>> {
        match &self.given {
            Given::Matrix(m) => m.to_strings(Notation::Polynomial),
            Given::Solve(a, b) => a.beside(b)?.to_strings(Notation::Polynomial),
            _ => Ok(Vec::new()),
        }
    }

    pub(super) fn repeats(&self, other: &Self) -> bool {
        let swapped = matches!((&self.given, &other.given), (Given::Multiply(a, b), Given::Multiply(c, d)) if (a, b) == (d, c));
        self.ring == other.ring && (swapped || self.given == other.given)
    }

    /// Whether doing one of the two gives the other away.
    pub(super) fn resembles(&self, other: &Self) -> bool {
        match (&self.given, &other.given) {
            (Given::Invert(a) | Given::Euclid(a), Given::Invert(b) | Given::Euclid(b))
                if self.ring == other.ring =>
            {
                a == b || self.ring.mul(a, b) == Element::ONE
            }
            (Given::Decode(first), Given::Decode(second)) => first.word == second.word,
            (Given::Minimal(a), Given::Minimal(b)) if self.ring == other.ring => {
                conjugates_of(&self.ring, a).contains(b)
            }
            _ => self.repeats(other),
        }
    }
}

//! Words: lists of symbols, with `None` for one that is erased.

use std::cmp::Ordering;

use crate::error::{ErrorKind, Result};
use crate::field::{Element, Ring};
use crate::markup::{Argument, Markup, counted, say};
use crate::matrix::Matrix;

/// What a received word is taken to have been.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// The word that was sent.
    pub codeword: Vec<Element>,
    /// The message that it encodes.
    pub message: Vec<Element>,
    /// The positions that were wrong, from the left and counted from 0. Erasures are not among them.
    pub errors: Vec<usize>,
}

/// Refuses a message that has the wrong number of symbols.
pub fn check_message(given: usize, k: usize) -> Result<()> {
    check_count(given, k, |wanted| {
        say!("A message of this code has {wanted}, and this one has {given}.", wanted, given)
    })
}

/// Refuses a word that has the wrong number of symbols.
pub fn check_word(given: usize, n: usize) -> Result<()> {
    check_count(given, n, |wanted| {
        say!("A word of this code has {wanted}, and this one has {given}.", wanted, given)
    })
}

fn check_count(given: usize, wanted: usize, cause: impl Fn(&dyn Argument) -> Markup) -> Result<()> {
    let cure = match given.cmp(&wanted) {
        Ordering::Equal => return Ok(()),
        Ordering::Less => say!("Add {gap}.", gap = wanted - given),
        Ordering::Greater => say!("Remove {gap}.", gap = given - wanted),
    };
    Err(ErrorKind::SizeMismatch.because(cause(&counted(wanted, "symbol")).then(cure)))
}

/// Refuses a symbol that came from a larger field.
pub fn check_symbols<'a>(ring: &Ring, symbols: impl IntoIterator<Item = &'a Element>) -> Result<()> {
    symbols.into_iter().max().map_or(Ok(()), |largest| ring.element(largest.0.clone()).map(drop))
}

pub fn weight(word: &[Element]) -> usize {
    word.iter().filter(|symbol| !symbol.is_zero()).count()
}

pub fn erasures(received: &[Option<Element>]) -> Vec<usize> {
    (0..received.len()).filter(|&i| received[i].is_none()).collect()
}

/// With 0 for each erased symbol.
pub fn filled(received: &[Option<Element>]) -> Vec<Element> {
    received.iter().map(|symbol| symbol.clone().unwrap_or_default()).collect()
}

/// The positions that are not erased, and differ.
pub fn errors(received: &[Option<Element>], codeword: &[Element]) -> Vec<usize> {
    (0..received.len())
        .filter(|&i| received[i].as_ref().is_some_and(|symbol| *symbol != codeword[i]))
        .collect()
}

pub fn difference(ring: &Ring, a: &[Element], b: &[Element]) -> Vec<Element> {
    a.iter().zip(b).map(|(a, b)| ring.sub(a, b)).collect()
}

impl Matrix {
    /// The matrix with this one row.
    pub(crate) fn of_word(ring: &Ring, word: &[Element]) -> Result<Self> {
        Self::from_fn(ring, 1, word.len(), |_, j| word[j].clone())
    }

    /// `word`·self.
    pub(crate) fn combine_rows(&self, word: &[Element]) -> Result<Vec<Element>> {
        Ok(Self::of_word(self.ring(), word)?.mul(self)?.to_rows().remove(0))
    }

    /// These rows, in this order.
    pub(crate) fn with_rows(&self, rows: &[usize]) -> Result<Self> {
        Self::from_fn(self.ring(), rows.len(), self.columns(), |i, j| self.get(rows[i], j))
    }

    /// These columns, in this order.
    pub(crate) fn with_columns(&self, columns: &[usize]) -> Result<Self> {
        Self::from_fn(self.ring(), self.rows(), columns.len(), |i, j| self.get(i, columns[j]))
    }

    /// Each row that is no combination of those above it.
    pub(crate) fn independent_rows(&self) -> Result<Vec<usize>> {
        Ok(self.transpose()?.echelon()?.1)
    }
}

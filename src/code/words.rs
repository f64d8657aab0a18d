//! Words: lists of symbols, with `None` for one that is erased.

use crate::error::{Result, fail};
use crate::field::{Element, Ring};
use crate::markup::counted;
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

/// Refuses a `noun`, such as "message", that has the wrong number of symbols.
pub fn check_count(noun: &str, given: usize, wanted: usize) -> Result<()> {
    if given != wanted {
        let cure = if given < wanted { "Add" } else { "Remove" };
        fail!(
            SizeMismatch,
            "A {noun} of this code has {}, and this one has {given}. {cure} {}.",
            counted(wanted, "symbol"),
            given.abs_diff(wanted)
        );
    }
    Ok(())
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

//! Codes packed into 64-bit words, row by row.

use std::ops::Range;

use num_bigint::BigUint;

use super::cursor::{CodeReader, CodeWriter};
use super::kernel::copy_rows;
use crate::field::integers::from_words;

/// Each row starts on a word, and its unused bits are zero.
///
/// Where a method takes a range of columns, it starts on a word, and ends on one or at the end of the row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packed {
    /// Bits for each code: 1, 8, 16, 32 or a multiple of 64.
    width: usize,
    rows: usize,
    columns: usize,
    row_words: usize,
    words: Vec<u64>,
}

impl Packed {
    /// The bits that a code below `size` takes.
    pub fn width_below(size: &BigUint) -> usize {
        match (size - 1u8).bits() as usize {
            1 => 1,
            bits @ ..=64 => bits.next_power_of_two().max(8),
            bits => bits.next_multiple_of(64),
        }
    }

    pub fn zeros(width: usize, rows: usize, columns: usize) -> Self {
        let row_words = (columns * width).div_ceil(64);
        Self { width, rows, columns, row_words, words: vec![0; rows * row_words] }
    }

    /// Zeros in the form that kernels take, a tile: its rows are padded to whole 128-bit vectors.
    pub fn blank_tile(width: usize, rows: usize, columns: usize) -> Self {
        let row_words = 2 * (columns * width).div_ceil(128);
        Self { width, rows, columns, row_words, words: vec![0; rows * row_words] }
    }

    pub fn diagonal_tile(width: usize, n: usize, code: &BigUint) -> Self {
        let mut tile = Self::blank_tile(width, n, n);
        (0..n).for_each(|i| tile.set(i, i, code));
        tile
    }

    /// A copy of a block, as a tile.
    pub fn tile(&self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let (mut tile, span) = (Self::blank_tile(self.width, rows.len(), columns.len()), self.span(&columns));
        let source = &self.words[rows.start * self.row_words + span.start..];
        copy_rows((&mut tile.words, tile.row_words), (source, self.row_words), rows.len(), span.len());
        tile
    }

    /// Puts a block back, with its top left entry at this row and column.
    pub fn paste(&mut self, row: usize, column: usize, block: &Self) {
        let span = self.span(&(column..column + block.columns));
        let target = &mut self.words[row * self.row_words + span.start..];
        copy_rows((target, self.row_words), (&block.words, block.row_words), block.rows, span.len());
    }

    /// Exchanges these columns of one row with row `to` of `other`.
    pub fn exchange(&mut self, row: usize, columns: &Range<usize>, other: &mut Self, to: usize) {
        let span = self.span(columns);
        self.row_mut(row)[span.clone()].swap_with_slice(&mut other.row_mut(to)[..span.len()]);
    }

    pub fn swap_rows(&mut self, upper: usize, lower: usize) {
        let (above, below) = self.words.split_at_mut(lower * self.row_words);
        above[upper * self.row_words..][..self.row_words].swap_with_slice(&mut below[..self.row_words]);
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    pub fn row_words(&self) -> usize {
        self.row_words
    }

    pub fn words(&self) -> &[u64] {
        &self.words
    }

    pub fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words
    }

    #[inline(always)]
    pub fn row(&self, row: usize) -> &[u64] {
        &self.words[row * self.row_words..(row + 1) * self.row_words]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, row: usize) -> &mut [u64] {
        &mut self.words[row * self.row_words..(row + 1) * self.row_words]
    }

    /// The words of a row that hold these columns.
    pub fn span(&self, columns: &Range<usize>) -> Range<usize> {
        debug_assert!((columns.start * self.width).is_multiple_of(64));
        columns.start * self.width / 64..(columns.end * self.width).div_ceil(64)
    }

    pub fn get(&self, row: usize, column: usize) -> BigUint {
        if self.width <= 64 {
            let (word, shift) = self.locate(row, column);
            (self.words[word] >> shift & self.mask()).into()
        } else {
            from_words(&self.row(row)[self.span(&(column..column + 1))])
        }
    }

    pub fn set(&mut self, row: usize, column: usize, code: &BigUint) {
        let mut digits = code.iter_u64_digits();
        if self.width <= 64 {
            let (word, shift) = self.locate(row, column);
            self.words[word] =
                self.words[word] & !(self.mask() << shift) | digits.next().unwrap_or(0) << shift;
        } else {
            let span = self.span(&(column..column + 1));
            self.row_mut(row)[span].fill_with(|| digits.next().unwrap_or(0));
        }
    }

    #[inline(always)]
    pub fn reader(&self, row: usize) -> CodeReader<'_> {
        CodeReader::new(self.row(row), self.width)
    }

    #[inline(always)]
    pub fn writer(&mut self, row: usize) -> CodeWriter<'_> {
        let width = self.width;
        CodeWriter::new(self.row_mut(row), width)
    }

    fn locate(&self, row: usize, column: usize) -> (usize, usize) {
        let bit = column * self.width;
        (row * self.row_words + bit / 64, bit % 64)
    }

    /// The bits of a code in a word that starts with it.
    pub fn mask(&self) -> u64 {
        u64::MAX >> 64usize.saturating_sub(self.width)
    }
}

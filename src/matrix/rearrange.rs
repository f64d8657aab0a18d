//! Transposes and joins matrices, by moving entries about on packed words, with no big integer for each.

use num_bigint::BigUint;

use super::Matrix;
use super::dense::check_memory;
use super::packed::Packed;
use super::tiled::pieces;
use crate::error::Result;
use crate::limits;

/// Rows that are transposed together, so that both sides are read in whole cache lines.
const BAND: usize = 64;

impl Matrix {
    /// The matrix whose rows are this one's columns.
    pub fn transpose(&self) -> Result<Self> {
        Ok(Self { ring: self.ring.clone(), entries: self.entries.transposed() })
    }

    /// [self | `right`].
    pub(crate) fn beside(&self, right: &Self) -> Result<Self> {
        limits::check_side(self.columns() + right.columns())?;
        self.augmented(right)
    }

    /// [self | `right`] to eliminate in. It never leaves this module, so it may be wider than a matrix can be.
    pub(super) fn augmented(&self, right: &Self) -> Result<Self> {
        // Room for a working copy of this matrix, or for both parts if that is more.
        check_memory(&self.ring, self.rows() * (self.columns() + self.columns().max(right.columns())))?;
        let mut entries = Packed::zeros(self.entries.width(), self.rows(), self.columns() + right.columns());
        entries.place(0, &self.entries);
        entries.place(self.columns(), &right.entries);
        Ok(Self { ring: self.ring.clone(), entries })
    }
}

impl Packed {
    pub fn transposed(&self) -> Self {
        let (mut transposed, width, mask) =
            (Self::zeros(self.width(), self.columns(), self.rows()), self.width(), self.mask());
        let (words, stride) = (self.words(), self.row_words());
        for band in pieces(0..self.rows(), BAND) {
            for j in 0..self.columns() {
                let row = transposed.row_mut(j);
                for offset in (0..width).step_by(64) {
                    let from = j * width + offset;
                    for i in band.clone() {
                        let (piece, to) =
                            (words[i * stride + from / 64] >> (from % 64) & mask, i * width + offset);
                        row[to / 64] |= piece << (to % 64);
                    }
                }
            }
        }
        transposed
    }

    /// Puts a block of the same height into empty columns, from any `column` on.
    pub fn place(&mut self, column: usize, block: &Self) {
        let (first, shift) = (column * self.width() / 64, column * self.width() % 64);
        for i in 0..self.rows() {
            let (source, mut carry) = (block.row(i), 0);
            for (k, target) in self.row_mut(i)[first..].iter_mut().enumerate() {
                let word = source.get(k).copied().unwrap_or(0);
                *target |= word << shift | carry;
                carry = word >> 1 >> (63 - shift);
            }
        }
    }

    /// Copies `count` codes from a row of `source` to empty places in a row here. Each side is given as its
    /// row, its first column and the distance between its columns.
    #[inline(never)]
    pub fn copy_spaced(
        &mut self,
        to: (usize, usize, usize),
        source: &Self,
        from: (usize, usize, usize),
        count: usize,
    ) {
        let (width, mask) = (self.width(), self.mask());
        let (target, source) = (self.row_mut(to.0), source.row(from.0));
        for piece in 0..width.div_ceil(64) {
            let (mut write, mut read) = (to.1 * width + 64 * piece, from.1 * width + 64 * piece);
            for _ in 0..count {
                target[write / 64] |= (source[read / 64] >> (read % 64) & mask) << (write % 64);
                (write, read) = (write + to.2 * width, read + from.2 * width);
            }
        }
    }

    /// Swaps each pair of columns in turn.
    pub fn swap_columns(&mut self, pairs: &[(usize, usize)]) {
        let (width, mask) = (self.width(), self.mask());
        for i in 0..self.rows() {
            let row = self.row_mut(i);
            for &(a, b) in pairs {
                let (mut a, mut b) = (a * width, b * width);
                for _ in 0..width.div_ceil(64) {
                    let difference = (row[a / 64] >> (a % 64) ^ row[b / 64] >> (b % 64)) & mask;
                    row[a / 64] ^= difference << (a % 64);
                    row[b / 64] ^= difference << (b % 64);
                    (a, b) = (a + 64, b + 64);
                }
            }
        }
    }

    pub fn clear_columns(&mut self, columns: &[usize]) {
        let (mut cleared, ones) =
            (Self::zeros(self.width(), 1, self.columns()), (BigUint::ONE << self.width()) - 1u8);
        columns.iter().for_each(|&j| cleared.set(0, j, &ones));
        for i in 0..self.rows() {
            self.row_mut(i).iter_mut().zip(cleared.words()).for_each(|(word, cleared)| *word &= !cleared);
        }
    }
}

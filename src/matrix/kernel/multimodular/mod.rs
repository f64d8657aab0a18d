//! Products modulo an m of any size, by way of the products modulo many small primes.
//!
//! The tiles are multiplied as integers: modulo each prime of a [`Basis`], on the 16-bit dot product, and then by
//! the Chinese remainder theorem. A multiplication thus takes one product of limbs for every six bits of m, where
//! the schoolbook's count grows with their square. [`split`] and [`join`] are matrix products themselves.
//!
//! Overflow: a residue is at most 2896 in size, so a sum takes 256 products.

mod basis;
mod join;
mod split;

use bytemuck::{cast_slice, cast_slice_mut};
use num_bigint::BigUint;

use self::basis::{Basis, DEPTH};
use self::join::Join;
use self::split::{FourLines, Splitter};
use super::strips::{ROWS, Strips};
use super::{Kernel, Tiling};
use crate::matrix::block::Block;
use crate::matrix::packed::Packed;
use crate::vector::*;

/// The most residues of a tile of the right factor. They take 8 MiB.
const RESIDUES: usize = 1 << 22;

pub struct Multimodular(Basis);

impl Multimodular {
    pub fn new(m: &BigUint) -> Self {
        Self(Basis::new(m))
    }

    /// The right factor modulo each prime.
    fn split_right(&self, right: &Packed, count: usize) -> Vec<Strips> {
        let mut split = Splitter::new(&self.0, &self.0.right_weights, right.rows());
        let mut all: Vec<_> = self.0.primes.iter().map(|_| Strips::blank(split.pairs(), count)).collect();
        let (entry, row) = (right.width() / 32, 2 * right.row_words());
        for group in 0..right.columns().div_ceil(4) {
            let words = &cast_slice(right.words())[4 * group * entry..];
            split.read(FourLines { words, along: row, across: entry });
            for (prime, strips) in all.iter_mut().enumerate() {
                split.write_columns(prime, strips.strip_mut(group / 2), group % 2);
            }
        }
        all
    }
}

impl Kernel for Multimodular {
    /// Converting an entry costs as much as dozens of multiplications, so tiles are large.
    fn tiling(&self) -> Tiling {
        let side = (RESIDUES / self.0.primes.len()).isqrt().min(DEPTH) / 32 * 32;
        Tiling { panel: 4, rows: 1024, depth: side, columns: side }
    }

    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed) {
        let (left, count) = (left.tile(), right.columns().div_ceil(8));
        let strips = self.split_right(right, count);
        let mut split = Splitter::new(&self.0, &self.0.left_weights, right.rows());
        let mut join = Join::new(&self.0, sum);
        let mut factors = strips[0].blank_factors();
        let mut sums = vec![[splat(0); 2]; ROWS * count];
        let (entry, row) = (left.width() / 32, 2 * left.row_words());
        for (batch, codes) in sum.words_mut().chunks_mut(ROWS * right.row_words()).enumerate() {
            let words = &cast_slice(left.words())[ROWS * batch * row..];
            // A sparse matrix has many such rows, and converting them would cost as much as any others.
            if words.iter().take(ROWS * row).all(|&word| word == 0) {
                continue;
            }
            split.read(FourLines { words, along: entry, across: row });
            for (prime, strips) in strips.iter().enumerate() {
                split.write_rows(prime, &mut factors);
                strips.multiply(&factors, &mut sums);
                join.take(prime, &sums);
            }
            join.add_to(cast_slice_mut(codes));
        }
    }
}

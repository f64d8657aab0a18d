//! From entries to their residues: the matrix of weights times that of the entries' bytes.
//!
//! Overflow: an entry has at most 256 bytes, so a sum is below 2^28 in size, and its residue within 34 of q/2.

use bytemuck::cast;

use super::basis::{Basis, Prime, Weights};
use crate::matrix::kernel::strips::{Factors, ROWS, Strips, Sums};
use crate::vector::*;

/// Four rows or four columns of a tile. Past its last word, entries count as zero. An odd depth is thereby padded
/// with zeros in the right factor, and whatever else is read past an edge plays no part in the result.
pub struct FourLines<'a> {
    pub words: &'a [u32],
    /// Words from one entry of a line to the next.
    pub along: usize,
    /// Words from one line to the next.
    pub across: usize,
}

pub struct Splitter<'a> {
    basis: &'a Basis,
    weights: &'a Weights,
    /// A strip holds two places along the lines, with a line in each lane.
    bytes: Strips,
    /// A row for each prime, not yet reduced.
    sums: Vec<Sums>,
    pairs: usize,
}

impl<'a> Splitter<'a> {
    /// For lines of this length.
    pub fn new(basis: &'a Basis, weights: &'a Weights, length: usize) -> Self {
        let pairs = length.div_ceil(2);
        let bytes = Strips::blank(2 * basis.modulus.length(), pairs);
        Self { basis, weights, bytes, sums: vec![[splat(0); 2]; weights.len() * ROWS * pairs], pairs }
    }

    pub fn pairs(&self) -> usize {
        self.pairs
    }

    #[inline(never)]
    pub fn read(&mut self, FourLines { words, along, across }: FourLines) {
        let mask = splat(0x00ff_00ff);
        for place in 0..2 * self.pairs {
            let strip = self.bytes.strip_mut(place / 2).as_chunks_mut::<2>().0;
            for k in 0..strip.len() {
                let mut lanes = [0u32; 4];
                unroll!(I in [0, 1, 2, 3] => {
                    let at = place * along + I * across + k;
                    lanes[I] = if at < words.len() { words[at] } else { 0 };
                });
                strip[k][0][place % 2] = and(cast(lanes), mask);
                strip[k][1][place % 2] = and(shr32(cast(lanes), 8), mask);
            }
        }
        for (weights, sums) in self.weights.iter().zip(self.sums.chunks_mut(ROWS * self.pairs)) {
            self.bytes.multiply(weights, sums);
        }
    }

    /// Lays out the lines modulo one prime, as the rows of a left factor.
    #[inline(never)]
    pub fn write_rows(&self, prime: usize, factors: &mut [Factors]) {
        let (sums, prime) = (&self.sums[prime * self.pairs..][..self.pairs], self.basis.primes[prime]);
        let factors = &mut factors[..sums.len()];
        for k in 0..sums.len() {
            factors[k] = cast(residue_pairs(&sums[k], prime));
        }
    }

    /// The same, as the first or the second half of a strip.
    #[inline(never)]
    pub fn write_columns(&self, prime: usize, strip: &mut [[Vector; 2]], half: usize) {
        let (sums, prime) = (&self.sums[prime * self.pairs..][..self.pairs], self.basis.primes[prime]);
        let strip = &mut strip[..sums.len()];
        for k in 0..sums.len() {
            strip[k][half % 2] = residue_pairs(&sums[k], prime);
        }
    }
}

#[inline(always)]
fn residue_pairs(&[even, odd]: &Sums, prime: Prime) -> Vector {
    or(and(prime.reduce(even), splat(0xffff)), shl32(prime.reduce(odd), 16))
}

//! Products of small integers on the 16-bit dot product, which does eight multiplications at once.
//!
//! Both factors are laid out as the inner loop reads them, with the limbs of a sum in pairs.
//!
//! Overflow: sums have 32 bits. It is for the caller to keep them short enough.

use std::ops::Range;

use bytemuck::cast_slice;

use crate::matrix::block::Block;
use crate::vector::*;

/// The sums that stay in registers are this many rows of two vectors. More make V8 spill them on x86-64.
pub const ROWS: usize = 4;

/// A pair of limbs from each of a few rows of the left factor.
pub type Factors = [u32; ROWS];
/// Eight 32-bit sums, in the order of the limbs that they come from.
pub type Sums = [Vector; 2];

/// The right factor, in strips that are eight limbs wide.
pub struct Strips {
    pairs: usize,
    vectors: Vec<[Vector; 2]>,
}

impl Strips {
    /// From matrices of limbs with `count` vectors to a row. Their rows are taken in turn.
    pub fn new(planes: &[Vec<Vector>], count: usize) -> Self {
        let (pairs, zeros) = ((planes[0].len() / count * planes.len()).div_ceil(2), vec![splat(0); count]);
        let row = |k: usize| planes[k % planes.len()].chunks(count).nth(k / planes.len()).unwrap_or(&zeros);
        let mut vectors = vec![[splat(0); 2]; pairs * count];
        for pair in 0..pairs {
            let (even, odd) = (row(2 * pair), row(2 * pair + 1));
            for j in 0..count {
                vectors[j * pairs + pair] = [low_pairs(even[j], odd[j]), high_pairs(even[j], odd[j])];
            }
        }
        Self { pairs, vectors }
    }

    /// Zeros, for the caller to fill: `count` strips, each this many pairs of limbs deep.
    pub fn blank(pairs: usize, count: usize) -> Self {
        Self { pairs, vectors: vec![[splat(0); 2]; pairs * count] }
    }

    /// One strip from the top down, with a pair of limbs in each lane.
    #[inline(always)]
    pub fn strip_mut(&mut self, strip: usize) -> &mut [[Vector; 2]] {
        &mut self.vectors[strip * self.pairs..][..self.pairs]
    }

    /// All the strips one after another, and the length of each.
    #[inline(always)]
    pub fn vectors_mut(&mut self) -> (&mut [[Vector; 2]], usize) {
        (&mut self.vectors, self.pairs)
    }

    /// Room for the left factor's limbs, which come a word at a time.
    pub fn blank_factors(&self) -> Vec<Factors> {
        vec![[0; ROWS]; self.pairs.next_multiple_of(4)]
    }

    /// sums ← left·self, row after row. Most of the time is spent here.
    #[inline(never)]
    pub fn multiply(&self, left: &[Factors], sums: &mut [Sums]) {
        let (count, pairs) = (sums.len() / ROWS, self.pairs);
        let left = &left[..pairs];
        for j in 0..count {
            let (strip, zero) = (&self.vectors[j * pairs..][..pairs], splat(0));
            let mut block = [[zero, zero], [zero, zero], [zero, zero], [zero, zero]];
            for k in 0..pairs {
                let [low, high] = strip[k];
                unroll!(I in [0, 1, 2, 3] => {
                    let pair = splat(left[k][I]);
                    block[I] = [dot_add(block[I][0], pair, low), dot_add(block[I][1], pair, high)];
                });
            }
            unroll!(I in [0, 1, 2, 3] => sums[I * count + j] = block[I]);
        }
    }
}

/// Sets the 32-bit words of these rows side by side, with a row in each lane. They are no more than [`ROWS`].
#[inline(never)]
pub fn interleave(left: &Block, rows: Range<usize>, lanes: &mut [Factors]) {
    // A row that is missing repeats the last. Its sums are never read.
    let row = |i: usize| cast_slice::<_, [u32; 2]>(left.row((rows.start + i).min(rows.end - 1)));
    let first = row(0);
    let count = first.len();
    let (second, third, fourth) = (&row(1)[..count], &row(2)[..count], &row(3)[..count]);
    let lanes = &mut lanes.as_chunks_mut::<2>().0[..count];
    for k in 0..count {
        unroll!(J in [0, 1] => lanes[k][J] = [first[k][J], second[k][J], third[k][J], fourth[k][J]]);
    }
}

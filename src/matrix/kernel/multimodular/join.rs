//! From residues back to entries: the matrix of weights times that of the yᵢ and α (see [`super::basis`]).
//! That gives a number below 2^22·m, byte by byte, and one step of long division finishes it.
//!
//! Overflow: each yᵢ is positive and below 9000. There are under 400 of them, so a byte's sum is below 2^30.

use bytemuck::cast_slice;

use super::basis::Basis;
use crate::matrix::kernel::strips::{ROWS, Strips, Sums};
use crate::matrix::packed::Packed;
use crate::vector::*;

/// Works on four rows of a tile at a time.
pub struct Join<'a> {
    basis: &'a Basis,
    columns: usize,
    /// 32-bit words in an entry of the tile, and in a row.
    entry: usize,
    row: usize,
    /// A column for each entry, with its yᵢ and then its α.
    terms: Strips,
    /// Σ yᵢ/qᵢ so far, in floats.
    fractions: Vec<Sums>,
    /// The sums for the four bytes of one word of each entry, and what is carried to its next word.
    bytes: Vec<Sums>,
    carries: Vec<u32>,
}

impl<'a> Join<'a> {
    pub fn new(basis: &'a Basis, tile: &Packed) -> Self {
        let count = ROWS * tile.columns().div_ceil(8);
        Self {
            basis,
            columns: tile.columns(),
            entry: tile.width() / 32,
            row: 2 * tile.row_words(),
            terms: Strips::blank(basis.primes.len() / 2 + 1, count),
            fractions: vec![[splat(0); 2]; count],
            bytes: vec![[splat(0); 2]; 4 * count],
            carries: vec![0; 8 * count],
        }
    }

    /// Takes the product modulo one prime. The primes come in order.
    #[inline(never)]
    pub fn take(&mut self, index: usize, sums: &[Sums]) {
        let (prime, fractions) = (self.basis.primes[index], &mut self.fractions[..sums.len()]);
        let (terms, pairs) = self.terms.vectors_mut();
        for j in 0..sums.len() {
            let pair = &mut terms[j * pairs + index / 2];
            unroll!(H in [0, 1] => {
                let y = add32(prime.reduce(sums[j][H]), prime.value);
                fractions[j][H] = add_float(fractions[j][H], mul_float(to_float(y), prime.reciprocal));
                pair[H] = shift_in(pair[H], y);
            });
        }
    }

    /// Adds the product, of which every prime's part was taken, to up to four rows of codes.
    pub fn add_to(&mut self, codes: &mut [u32]) {
        self.finish_terms();
        let lanes = self.carries.len();
        for (k, weights) in self.basis.join_weights.iter().enumerate() {
            self.terms.multiply(weights, &mut self.bytes);
            for (i, row) in codes.chunks_mut(self.row).enumerate() {
                let first = i * lanes / ROWS;
                let carries = &mut self.carries[first..][..self.columns];
                add_word(&mut row[k..], self.entry, (&cast_slice(&self.bytes)[first..], lanes), carries);
            }
        }
        for (i, row) in codes.chunks_mut(self.row).enumerate() {
            self.reduce(row, i * lanes / ROWS);
        }
    }

    /// Σ yᵢ/qᵢ lies between α and α + 1/2.
    #[inline(never)]
    fn finish_terms(&mut self) {
        let (fractions, (terms, pairs)) = (&mut self.fractions[..], self.terms.vectors_mut());
        for j in 0..fractions.len() {
            let pair = &mut terms[j * pairs + pairs - 1];
            unroll!(H in [0, 1] => {
                let (alpha, _) = round(sub_float(fractions[j][H], splat_float(0.25)));
                pair[H] = shift_in(pair[H], alpha);
                fractions[j][H] = splat(0);
            });
        }
    }

    /// Reduces a row modulo m. Its carries start at `first`, and are used up.
    #[inline(never)]
    fn reduce(&mut self, row: &mut [u32], first: usize) {
        let (modulus, entry) = (&self.basis.modulus, self.entry);
        let carries = &mut self.carries[first..][..self.columns];
        for j in 0..carries.len() {
            modulus.reduce(row, j * entry, carries[j]);
            carries[j] = 0;
        }
    }
}

/// Makes `limb` the second of a pair, and the second the first.
#[inline(always)]
fn shift_in(pair: Vector, limb: Vector) -> Vector {
    or(shr32(pair, 16), shl32(limb, 16))
}

/// Adds to one word in every `entry` the sums for its four bytes, which lie `stride` apart.
#[inline(never)]
fn add_word(words: &mut [u32], entry: usize, (bytes, stride): (&[u32], usize), carries: &mut [u32]) {
    let length = carries.len();
    let (first, second) = (&bytes[..length], &bytes[stride..][..length]);
    let (third, fourth) = (&bytes[2 * stride..][..length], &bytes[3 * stride..][..length]);
    for j in 0..length {
        let low = u64::from(first[j] + carries[j]) + (u64::from(second[j]) << 8);
        let high = u64::from(third[j]) + (u64::from(fourth[j]) << 8);
        let total = u64::from(words[j * entry]) + low + (high << 16);
        words[j * entry] = total as u32;
        carries[j] = (total >> 32) as u32;
    }
}

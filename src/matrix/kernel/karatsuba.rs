//! Products modulo m, for 2^16 < m ≤ 2^26. Both entries are halved, and three products do the work of four:
//! a₀b₁ + a₁b₀ = a₀b₀ + a₁b₁ − (a₀ − a₁)(b₀ − b₁).
//!
//! Overflow: left halves are below 2^r, and right halves at most 2^(r − 1) in size. No term reaches 2^(2r) in size,
//! nor does a₀b₁ + a₁b₀, so a sum takes 2^(31 − 2r) of them. With at most 2^8 terms, it makes less than 2^19·m.

use bytemuck::{cast, cast_slice, cast_slice_mut};

use super::dot::Limbs;
use super::residues32::Residues32;
use super::strips::{Factors, ROWS, Strips, Sums, interleave};
use super::{Kernel, Tiling};
use crate::matrix::block::Block;
use crate::matrix::packed::Packed;
use crate::vector::*;

/// Something for the low halves, for the high halves and for their differences.
type Three<T> = [Vec<T>; 3];

pub struct Karatsuba(pub Residues32);

impl Kernel for Karatsuba {
    /// The right factor then takes 288 KiB at most, and stays in the L2 cache.
    fn tiling(&self) -> Tiling {
        Tiling { panel: 8, rows: 1024, depth: 1 << (31 - 2 * self.0.half()).min(8), columns: 192 }
    }

    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed) {
        let count = right.row_words().div_ceil(4);
        let strips = self.cut_right(right, count).map(|plane| Strips::new(&[plane], count));
        let mut factors = strips.each_ref().map(Strips::blank_factors);
        let mut codes = vec![[0; ROWS]; 2 * factors[0].len()];
        let mut sums = [(); 3].map(|()| vec![[splat(0); 2]; ROWS * count]);
        for first in (0..sum.rows()).step_by(ROWS) {
            let rows = ROWS.min(sum.rows() - first);
            interleave(left, first..first + rows, &mut codes);
            self.cut_left(&codes, &mut factors);
            (0..3).for_each(|k| strips[k].multiply(&factors[k], &mut sums[k]));
            (0..rows).for_each(|i| self.fold(&sums, i * count, cast_slice_mut(sum.row_mut(first + i))));
        }
    }
}

impl Karatsuba {
    /// Matrices of limbs, with `count` vectors to a row.
    fn cut_right(&self, right: &Packed, count: usize) -> Three<Vector> {
        let mut planes = [(); 3].map(|()| vec![splat(0); right.rows() * count]);
        let ([lows, highs, differences], mut halves) = (&mut planes, vec![splat(0); 2 * count]);
        for i in 0..right.rows() {
            self.0.balance(cast_slice(right.row(i)), &mut halves);
            for j in 0..count {
                let (a, b, at) = (halves[2 * j], halves[2 * j + 1], i * count + j);
                let (low, high) = (low_words(a, b), high_words(a, b));
                (lows[at], highs[at], differences[at]) = (low, high, sub16(low, high));
            }
        }
        planes
    }

    #[inline(never)]
    fn cut_left(&self, codes: &[Factors], [lows, highs, differences]: &mut Three<Factors>) {
        let (r, codes) = (self.0.half(), codes.as_chunks::<2>().0);
        let mask = splat((1 << r) - 1);
        let (lows, highs) = (&mut lows[..codes.len()], &mut highs[..codes.len()]);
        let differences = &mut differences[..codes.len()];
        for k in 0..codes.len() {
            let (even, odd) = (cast(codes[k][0]), cast(codes[k][1]));
            let low = or(and(even, mask), shl32(and(odd, mask), 16));
            let high = or(shr32(even, r), shl32(shr32(odd, r), 16));
            (lows[k], highs[k], differences[k]) = (cast(low), cast(high), cast(sub16(low, high)));
        }
    }

    /// Adds the sums from `start` on to a row, by Horner's rule.
    #[inline(never)]
    fn fold(&self, sums: &Three<Sums>, start: usize, codes: &mut [Words]) {
        let row = |k: usize| &sums[k][start..].as_flattened()[..codes.len()];
        let (ring, lows, highs, differences) = (self.0, row(0), row(1), row(2));
        for j in 0..codes.len() {
            let middle = sub32(add32(lows[j], highs[j]), differences[j]);
            let upper = ring.add([middle, highs[j]], splat(0));
            let new = ring.add([lows[j], upper], load(&codes[j]));
            store(&mut codes[j], new);
        }
    }
}

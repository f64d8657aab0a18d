//! Products modulo m, as products of small integers (see [`super::strips`]).
//!
//! Cut a left entry into bytes, a = Σ aᵢ·256^i. Then a·b = Σ aᵢ·bᵢ, where bᵢ = 256^i·b mod m, and each bᵢ
//! is cut into signed limbs too. That makes a product of tiles one larger product of small integers, whose
//! sums are reduced once, at the end. Each class of moduli says how to cut and how to reduce.

use bytemuck::{cast, cast_slice, cast_slice_mut};

use super::strips::{Factors, ROWS, Strips, Sums, interleave};
use super::{Kernel, Tiling};
use crate::matrix::block::Block;
use crate::matrix::packed::Packed;
use crate::vector::*;

/// The most limbs down and across a tile of the right factor. It then takes 256 KiB, and stays in the L2 cache.
const DEPTH: usize = 512;
const BREADTH: usize = 256;

/// How a class cuts its entries.
#[derive(Clone, Copy)]
pub struct Cut {
    /// Limbs in a left entry: 1 for the entry itself, or else its number of bytes.
    pub left: usize,
    /// Limbs in a right entry, and so sums for each entry of the product.
    pub right: usize,
    /// Right entries in a limb.
    pub sharing: usize,
    /// The most products of limbs that a sum can take without overflow.
    pub terms: usize,
    /// As in [`Tiling`].
    pub panel: usize,
}

pub trait Limbs {
    fn cut(&self) -> Cut;

    /// Cuts right entries into signed limbs.
    fn balance(&self, codes: &[Words], limbs: &mut [Vector]);

    /// Adds to each code the number whose limbs are its sums, modulo m.
    fn fold(&self, sums: &[Sums], codes: &mut [Words]);
}

pub struct Dot(pub Box<dyn Limbs>);

impl Kernel for Dot {
    fn tiling(&self) -> Tiling {
        let Cut { left, right, sharing, terms, panel } = self.0.cut();
        Tiling {
            panel,
            rows: 1024,
            depth: terms.min(DEPTH) / left / panel * panel,
            columns: BREADTH * sharing / right,
        }
    }

    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed) {
        let cut = self.0.cut();
        let count = right.row_words() * 64 / right.width() * cut.right / cut.sharing / 8;
        let strips = Strips::new(&self.multiples(right, count), count);
        let (mut factors, mut sums) = (strips.blank_factors(), vec![[splat(0); 2]; ROWS * count]);
        let mut bytes = factors.clone();
        for (batch, codes) in sum.words_mut().chunks_mut(ROWS * right.row_words()).enumerate() {
            let rows = ROWS * batch..ROWS * batch + codes.len() / right.row_words();
            if cut.left * 8 == right.width() {
                interleave(left, rows, &mut bytes);
                widen(&bytes, &mut factors);
            } else {
                interleave(left, rows, &mut factors);
            }
            strips.multiply(&factors, &mut sums);
            self.0.fold(&sums, cast_slice_mut(codes));
        }
    }
}

impl Dot {
    /// The limbs of the bᵢ: for each i, a matrix with `count` vectors to a row.
    fn multiples(&self, right: &Packed, count: usize) -> Vec<Vec<Vector>> {
        let (left, length) = (self.0.cut().left, right.rows() * count);
        let mut planes = vec![vec![splat(0); length]; left];
        self.0.balance(cast_slice(right.words()), &mut planes[0]);
        for i in 1..left {
            // A limb in the upper half of a lane is 2^16 times itself, sign and all.
            let shifted = |&limbs| {
                [shr_signed32(low_pairs(splat(0), limbs), 8), shr_signed32(high_pairs(splat(0), limbs), 8)]
            };
            let sums: Vec<Sums> = planes[i - 1].iter().map(shifted).collect();
            let mut codes = vec![[0; 2]; right.words().len() / 2];
            self.0.fold(&sums, &mut codes);
            self.0.balance(&codes, &mut planes[i]);
        }
        planes
    }
}

/// Gives each byte 16 bits.
#[inline(never)]
fn widen(bytes: &[Factors], factors: &mut [Factors]) {
    let factors = factors.as_chunks_mut::<2>().0;
    let (bytes, mask) = (&bytes[..factors.len()], splat(0x00ff_00ff));
    for k in 0..factors.len() {
        let (even, odd) = (and(cast(bytes[k]), mask), and(shr32(cast(bytes[k]), 8), mask));
        let (low, high) = (splat(0xffff), splat(0xffff_0000));
        factors[k] = cast([or(and(even, low), shl32(odd, 16)), or(shr32(even, 16), and(odd, high))]);
    }
}

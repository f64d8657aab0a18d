//! Products modulo m ≤ 2^32. A right entry is two signed limbs, and a left entry is four bytes.
//!
//! Overflow: with right limbs of at most 2^(r − 1) in size, a sum takes 2^(24 − r) terms and still has room for
//! half a code. With at most 2^11 terms, the number that two sums make is below 2^19·m in size.

use super::dot::{Cut, Limbs};
use super::strips::Sums;
use crate::vector::*;

#[derive(Clone, Copy)]
pub struct Residues32 {
    /// The r above.
    half: u32,
    /// In every lane: m, 2^r − 1, 1/m and 2^r/m.
    modulus: Vector,
    mask: Vector,
    per_low: Vector,
    per_high: Vector,
}

impl Residues32 {
    pub fn new(m: u64) -> Self {
        let half = ((m - 1).ilog2() + 1).div_ceil(2);
        let (per_low, per_high) = (splat_float(1.0 / m as f64), splat_float(f64::from(1 << half) / m as f64));
        Self { half, modulus: splat(m as u32), mask: splat((1 << half) - 1), per_low, per_high }
    }

    pub fn half(&self) -> u32 {
        self.half
    }

    /// low + high·2^r + codes, modulo m.
    #[inline(always)]
    pub fn add(self, [low, high]: Sums, codes: Vector) -> Vector {
        let (Self { half: r, modulus: m, mask, per_low, per_high }, quarter) = (self, splat_float(0.25));
        let (low, high) = (add32(low, and(codes, mask)), add32(high, shr32(codes, r)));
        // Floats find the quotient to within 1/8.
        let estimate = add_float(mul_float(to_float(high), per_high), mul_float(to_float(low), per_low));
        let (quotient, rounded) = round(estimate);
        let remainder = sub32(add32(shl32(high, r), low), mul32(quotient, m));
        // A remainder may be too large for its sign bit to be right, but then the estimate shows its sign.
        let fraction = sub_float(estimate, rounded);
        let surely = negative32(add_float(fraction, quarter));
        let possibly = negative32(sub_float(fraction, quarter));
        let negative = or(surely, and(possibly, negative32(remainder)));
        add32(remainder, and(negative, m))
    }
}

impl Limbs for Residues32 {
    fn cut(&self) -> Cut {
        Cut { left: 4, right: 2, sharing: 1, terms: 1 << (24 - self.half).min(11), panel: 8 }
    }

    /// Four low limbs, then their four high limbs.
    fn balance(&self, codes: &[Words], limbs: &mut [Vector]) {
        // With 2^(r − 1) added to each, the limbs are the plain halves of a number below 2^(2r).
        let (Self { half: r, modulus: m, mask, .. }, bias) = (*self, 1 << (self.half - 1));
        let (biases, largest) = (splat(bias << r | bias), splat((bias - 1) << r | (bias - 1)));
        for i in 0..codes.len() {
            let codes = load(&codes[i]);
            let biased = add32(sub32(codes, and(above32(codes, largest), m)), biases);
            limbs[i] = sub16(narrow_to_16(and(biased, mask), shr32(biased, r)), splat(bias << 16 | bias));
        }
    }

    fn fold(&self, sums: &[Sums], codes: &mut [Words]) {
        let ring = *self;
        for i in 0..codes.len() {
            let new = ring.add(sums[i], load(&codes[i]));
            store(&mut codes[i], new);
        }
    }
}

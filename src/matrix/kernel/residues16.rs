//! Products modulo m ≤ 2^16. A right entry is one limb, centred on zero. A left entry is one limb or two bytes.
//!
//! Overflow: a term is at most (the largest left limb)·m/2 in size, and as many are taken as leave a sum
//! and a code below 2^31. For m = 2^16 that is 256 terms.

use super::dot::{Cut, Limbs};
use super::strips::Sums;
use crate::vector::*;

/// Left entries stay whole while a sum can take this many terms, which is up to m = 11585.
const FEWEST_TERMS: usize = 32;

#[derive(Clone, Copy)]
pub struct Residues16 {
    modulus: u32,
    cut: Cut,
    /// m and (m − 1)/2 in every 16-bit lane.
    narrow_modulus: Vector,
    half: Vector,
    /// m and 1/m in every 32-bit lane.
    wide_modulus: Vector,
    reciprocal: Vector,
}

impl Residues16 {
    pub fn new(m: u64) -> Self {
        let terms = |largest_limb: u64| ((i32::MAX as u64 - m) / (largest_limb * (m / 2))) as usize;
        let (left, terms) = if terms(m - 1) >= FEWEST_TERMS { (1, terms(m - 1)) } else { (2, terms(0xff)) };
        Self {
            modulus: m as u32,
            cut: Cut { left, right: 1, sharing: 1, terms, panel: if m <= 0x100 { 16 } else { 8 } },
            narrow_modulus: splat16(m as u16),
            half: splat16(((m - 1) / 2) as u16),
            wide_modulus: splat(m as u32),
            reciprocal: splat_float(1.0 / m as f64),
        }
    }

    pub fn modulus(&self) -> u32 {
        self.modulus
    }

    #[inline(always)]
    fn has_byte_codes(&self) -> bool {
        self.modulus <= 0x100
    }

    #[inline(always)]
    pub fn centre(self, codes: Vector) -> Vector {
        sub16(codes, and(above16(codes, self.half), self.narrow_modulus))
    }

    /// Eight sums plus eight 16-bit codes, modulo m.
    #[inline(always)]
    pub fn add(self, &[low, high]: &Sums, codes: Vector) -> Vector {
        let (low, high) = (add32(low, low_pairs(codes, splat(0))), add32(high, high_pairs(codes, splat(0))));
        narrow_to_16(self.reduce(low), self.reduce(high))
    }

    /// The quotient is below 2^20, so a float finds it to within 1, and the remainder lies between −m and m.
    #[inline(always)]
    fn reduce(self, total: Vector) -> Vector {
        let (quotient, _) = round(mul_float(to_float(total), self.reciprocal));
        let remainder = sub32(total, mul32(quotient, self.wide_modulus));
        add32(remainder, and(negative32(remainder), self.wide_modulus))
    }
}

impl Limbs for Residues16 {
    fn cut(&self) -> Cut {
        self.cut
    }

    fn balance(&self, codes: &[Words], limbs: &mut [Vector]) {
        let ring = *self;
        for i in 0..codes.len() {
            let codes = load(&codes[i]);
            if ring.has_byte_codes() {
                (limbs[2 * i], limbs[2 * i + 1]) =
                    (ring.centre(low_bytes(codes)), ring.centre(high_bytes(codes)));
            } else {
                limbs[i] = ring.centre(codes);
            }
        }
    }

    fn fold(&self, sums: &[Sums], codes: &mut [Words]) {
        let ring = *self;
        for i in 0..codes.len() {
            let old = load(&codes[i]);
            let new = if ring.has_byte_codes() {
                narrow_to_8(
                    ring.add(&sums[2 * i], low_bytes(old)),
                    ring.add(&sums[2 * i + 1], high_bytes(old)),
                )
            } else {
                ring.add(&sums[i], old)
            };
            store(&mut codes[i], new);
        }
    }
}

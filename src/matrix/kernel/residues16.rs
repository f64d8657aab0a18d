//! Products modulo m ≤ 2^16. A right entry is one limb, centred on zero. A left entry is one limb or two bytes.
//!
//! Overflow: a term is at most (the largest left limb)·m/2 in size, and as many are taken as leave a sum
//! and a code below 2^31. For m = 2^16 that is 256 terms.

use super::dot::{Cut, Limbs};
use super::strips::Sums;
use super::vector::*;

/// Left entries stay whole while a sum can take this many terms, which is up to m = 11585.
const FEWEST_TERMS: usize = 32;

pub struct Residues16 {
    modulus: u32,
    cut: Cut,
    /// m and 1/m in every lane.
    divisor: (Vector, Vector),
}

impl Residues16 {
    pub fn new(m: u64) -> Self {
        let terms = |largest_limb: u64| ((i32::MAX as u64 - m) / (largest_limb * (m / 2))) as usize;
        let panel = if m <= 0x100 { 16 } else { 8 };
        let cut = match terms(m - 1) {
            terms @ FEWEST_TERMS.. => Cut { left: 1, right: 1, terms, panel },
            _ => Cut { left: 2, right: 1, terms: terms(0xff), panel },
        };
        Self { modulus: m as u32, cut, divisor: (splat(m as u32), splat_float(1.0 / m as f64)) }
    }

    fn has_byte_codes(&self) -> bool {
        self.modulus <= 0x100
    }
}

impl Limbs for Residues16 {
    fn cut(&self) -> Cut {
        self.cut
    }

    fn balance(&self, codes: &[Words], limbs: &mut [Vector]) {
        let (m, half) = (splat16(self.modulus as u16), splat16(((self.modulus - 1) / 2) as u16));
        for i in 0..codes.len() {
            let codes = load(&codes[i]);
            if self.has_byte_codes() {
                (limbs[2 * i], limbs[2 * i + 1]) =
                    (centre(low_bytes(codes), m, half), centre(high_bytes(codes), m, half));
            } else {
                limbs[i] = centre(codes, m, half);
            }
        }
    }

    fn fold(&self, sums: &[Sums], codes: &mut [Words]) {
        let divisor = self.divisor;
        for i in 0..codes.len() {
            let old = load(&codes[i]);
            let new = if self.has_byte_codes() {
                narrow_to_8(
                    add(&sums[2 * i], low_bytes(old), divisor),
                    add(&sums[2 * i + 1], high_bytes(old), divisor),
                )
            } else {
                add(&sums[i], old, divisor)
            };
            store(&mut codes[i], new);
        }
    }
}

#[inline(always)]
fn centre(codes: Vector, m: Vector, half: Vector) -> Vector {
    sub16(codes, and(above16(codes, half), m))
}

/// Eight sums plus eight 16-bit codes, modulo m.
#[inline(always)]
fn add(&[low, high]: &Sums, codes: Vector, divisor: (Vector, Vector)) -> Vector {
    let (low, high) = (add32(low, low_pairs(codes, splat(0))), add32(high, high_pairs(codes, splat(0))));
    narrow_to_16(reduce(low, divisor), reduce(high, divisor))
}

/// The quotient is below 2^20, so a float finds it to within 1, and the remainder lies between −m and m.
#[inline(always)]
fn reduce(total: Vector, (m, reciprocal): (Vector, Vector)) -> Vector {
    let (quotient, _) = round(mul_float(to_float(total), reciprocal));
    let remainder = sub32(total, mul32(quotient, m));
    add32(remainder, and(negative32(remainder), m))
}

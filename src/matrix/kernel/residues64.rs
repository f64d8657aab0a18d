//! Products modulo m < 2^64. A right entry is four signed limbs, and a left entry is eight bytes.
//!
//! Overflow: a term is at most 255·2^15 in size, so a sum takes 256 of them. Four sums make a number below
//! 2^17·m in size. A float finds its quotient to within 1, and no 128-bit product is needed.

use bytemuck::{cast_slice, cast_slice_mut};

use super::dot::{Cut, Limbs};
use super::strips::Sums;
use super::vector::{Vector, Words};

/// With 2^15 added to each, the limbs are the plain quarters of a word.
const BIASES: u64 = 0x8000_8000_8000_8000;
/// After adding this, a float below 2^51 in size has no bits left for a fraction, and its low bits are the integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

pub struct Residues64 {
    modulus: u64,
    reciprocal: f64,
}

impl Residues64 {
    pub fn new(m: u64) -> Self {
        Self { modulus: m, reciprocal: 1.0 / m as f64 }
    }
}

impl Limbs for Residues64 {
    fn cut(&self) -> Cut {
        Cut { left: 8, right: 4, terms: 256, panel: 4 }
    }

    fn balance(&self, codes: &[Words], limbs: &mut [Vector]) {
        let (codes, limbs): (&[u64], &mut [[u32; 2]]) = (codes.as_flattened(), cast_slice_mut(limbs));
        for i in 0..codes.len() {
            let centred = codes[i].wrapping_sub(if codes[i] > !BIASES { self.modulus } else { 0 });
            limbs[i] = bytemuck::cast(centred.wrapping_add(BIASES) ^ BIASES);
        }
    }

    /// Numbers are held as high·2^32 + low, with room to spare in both parts.
    fn fold(&self, sums: &[Sums], codes: &mut [Words]) {
        let (sums, codes): (&[[i32; 4]], _) = (cast_slice(sums), codes.as_flattened_mut());
        let halves = |word: u64| ((word >> 32) as i64, i64::from(word as u32));
        let (m, (m_high, m_low)) = (self.modulus, halves(self.modulus));
        for i in 0..codes.len() {
            let ([s0, s1, s2, s3], (high, low)) = (sums[i], halves(codes[i]));
            let high = high + i64::from(s2) + (i64::from(s3) << 16);
            let low = low + i64::from(s0) + (i64::from(s1) << 16);
            let estimate = (high as f64 * (1u64 << 32) as f64 + low as f64) * self.reciprocal;
            let quotient = (estimate + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64;
            let (high, low) = (high - quotient * m_high, low - quotient * m_low);
            let if_negative = ((high + (low >> 32)) >> 63) as u64;
            codes[i] = ((high << 32).wrapping_add(low) as u64).wrapping_add(m & if_negative);
        }
    }
}

//! Products modulo m ≤ 7. Two right entries share a limb, b₀ + 2^13·b₁, so each product of limbs does two.
//!
//! Overflow: a limb is at most 3·(2^13 + 1) in size. A sum takes as many terms as keep its lower part below 2^12
//! in size, so that the two parts can be told apart. For m = 7 that is 227.

use super::dot::{Cut, Limbs};
use super::residues16::Residues16;
use super::strips::Sums;
use crate::vector::*;

const SHIFT: u32 = 13;

pub struct Paired(pub Residues16);

impl Limbs for Paired {
    fn cut(&self) -> Cut {
        let m = self.0.modulus() as usize;
        Cut { sharing: 2, terms: ((1 << (SHIFT - 1)) - 1) / ((m - 1) * (m / 2)), ..self.0.cut() }
    }

    fn balance(&self, codes: &[Words], limbs: &mut [Vector]) {
        let ring = self.0;
        for i in 0..codes.len() {
            let [even, odd] = apart(&codes[i]);
            limbs[i] = add16(ring.centre(even), shl16(ring.centre(odd), SHIFT));
        }
    }

    fn fold(&self, sums: &[Sums], codes: &mut [Words]) {
        let ring = self.0;
        for i in 0..codes.len() {
            let ([even, odd], first, second) = (apart(&codes[i]), parts(sums[i][0]), parts(sums[i][1]));
            let even = ring.add(&[first[0], second[0]], even);
            let odd = ring.add(&[first[1], second[1]], odd);
            store(&mut codes[i], or(even, shl16(odd, 8)));
        }
    }
}

/// The codes at the even places and those at the odd ones, as 16-bit lanes.
#[inline(always)]
fn apart(codes: &Words) -> [Vector; 2] {
    [and(load(codes), splat16(0xff)), and(shr32(load(codes), 8), splat16(0xff))]
}

#[inline(always)]
fn parts(sums: Vector) -> [Vector; 2] {
    let upper = shr_signed32(add32(sums, splat(1 << (SHIFT - 1))), SHIFT);
    [sub32(sums, shl32(upper, SHIFT)), upper]
}

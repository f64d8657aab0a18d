//! The integers modulo a small m, in 16 bits, so that a vector holds eight of them.
//!
//! Overflow: a product is below 2^18, and a lane takes a quarter of an inner product. So that can have 2^15 terms,
//! which is more than a polynomial or a row has.

use bytemuck::cast;
use num_bigint::BigUint;

use super::{Arithmetic, Residues, convolution};
use crate::vector::*;

#[derive(Clone)]
pub struct SmallResidues {
    words: Residues,
    modulus: u32,
    /// 1/m in every lane, and what turns rounding into rounding down.
    reciprocal: Vector,
    offset: Vector,
}

impl SmallResidues {
    /// `None` from 512 on, and for 2, whose polynomials are packed as bits.
    pub fn of(words: &Residues) -> Option<Self> {
        let m = u32::try_from(words.modulus()).ok().filter(|m| (3..512).contains(m))?;
        let reciprocal = 1.0 / f64::from(m);
        let offset = splat_float((reciprocal - 1.0) / 2.0);
        Some(Self { words: words.clone(), modulus: m, reciprocal: splat_float(reciprocal), offset })
    }

    #[inline(always)]
    fn reduce(&self, n: u32) -> u16 {
        (n % self.modulus) as u16
    }

    /// Numbers up to m² are so small that floats find their quotients exactly.
    #[inline(always)]
    fn reduce_lanes(&self, totals: Vector) -> Vector {
        let (quotients, _) = round(add_float(mul_float(to_float(totals), self.reciprocal), self.offset));
        sub32(totals, mul32(quotients, splat(self.modulus)))
    }
}

impl Arithmetic for SmallResidues {
    type Value = u16;

    fn size(&self) -> BigUint {
        self.modulus.into()
    }

    fn decode(&self, code: &BigUint) -> u16 {
        self.words.decode(code) as u16
    }

    fn encode(&self, a: &u16) -> BigUint {
        (*a).into()
    }

    fn zero(&self) -> u16 {
        0
    }

    fn one(&self) -> u16 {
        1
    }

    fn add(&self, a: &u16, b: &u16) -> u16 {
        self.words.add(&(*a).into(), &(*b).into()) as u16
    }

    fn sub(&self, a: &u16, b: &u16) -> u16 {
        self.words.sub(&(*a).into(), &(*b).into()) as u16
    }

    fn mul(&self, a: &u16, b: &u16) -> u16 {
        self.reduce(u32::from(*a) * u32::from(*b))
    }

    fn inv(&self, a: &u16) -> Option<u16> {
        self.words.inv(&(*a).into()).map(|inverse| inverse as u16)
    }

    fn inner_product(&self, a: &[u16], b: &[u16]) -> u16 {
        let count = a.len().min(b.len());
        let (a_blocks, b_blocks) = (a.as_chunks::<8>().0, b.as_chunks::<8>().0);
        let blocks = a_blocks.len().min(b_blocks.len());
        let mut sums = splat(0);
        for k in 0..blocks {
            sums = dot_add(sums, cast(a_blocks[k]), cast(b_blocks[k]));
        }
        let lanes: [u32; 4] = cast(sums);
        let mut sum = u64::from(lanes[0] + lanes[1]) + u64::from(lanes[2] + lanes[3]);
        for k in 8 * blocks..count {
            sum += u64::from(a[k]) * u64::from(b[k]);
        }
        (sum % u64::from(self.modulus)) as u16
    }

    /// At these speeds, no polynomial is long enough for a cleverer way to pay.
    fn convolve(&self, a: &[u16], b: &[u16]) -> Vec<u16> {
        convolution::by_terms_or_rows(self, a, b)
    }

    fn long_polynomial(&self) -> usize {
        usize::MAX
    }

    fn subtract_multiple(&self, target: &mut [u16], factor: &u16, source: &[u16]) {
        if *factor == 0 {
            return;
        }
        let negated = self.modulus - u32::from(*factor);
        // Each entry of the target, paired with the source's, meets the pair (1, −factor).
        let weights = splat(negated << 16 | 1);
        let (targets, sources) = (target.as_chunks_mut::<8>().0, source.as_chunks::<8>().0);
        let blocks = targets.len().min(sources.len());
        for k in 0..blocks {
            let (a, b) = (cast(targets[k]), cast(sources[k]));
            let low = self.reduce_lanes(dot_add(splat(0), low_pairs(a, b), weights));
            let high = self.reduce_lanes(dot_add(splat(0), high_pairs(a, b), weights));
            targets[k] = cast(narrow_to_16(low, high));
        }
        for k in 8 * blocks..target.len().min(source.len()) {
            target[k] = self.reduce(u32::from(target[k]) + negated * u32::from(source[k]));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_multiple_of_every_residue_is_right() {
        for m in [3u16, 4, 26, 251, 256, 257, 509, 511] {
            let ring = SmallResidues::of(&Residues::new(&m.into()).unwrap()).unwrap();
            let source: Vec<_> = (0..m).cycle().take(usize::from(m) + 11).collect();
            for (factor, a) in (0..m).flat_map(|factor| [0, 1, m - 1].map(|a| (factor, a))) {
                let mut target = vec![a; source.len()];
                ring.subtract_multiple(&mut target, &factor, &source);
                let rest = |&b| (i32::from(a) - i32::from(factor) * i32::from(b)).rem_euclid(m.into()) as u16;
                assert!(source.iter().map(rest).eq(target), "{a} less {factor} times, modulo {m}");
            }
            let largest = vec![m - 1; 1 << 15];
            assert_eq!(ring.inner_product(&largest, &largest), (1 << 15) % m);
        }
    }
}

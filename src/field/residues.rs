//! The integers modulo m, for m below 2^63, in one machine word.

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Arithmetic, convolution, transform, wide_sums};
use crate::vector::*;

/// Below this length, preparing a factor for a whole row costs more than it saves.
const SHORT: usize = 12;

#[derive(Clone, Debug)]
pub struct Residues {
    modulus: u64,
    /// 1, 2^64 and 2^128. In WebAssembly, dividing a number of two words is a slow library call.
    places: [Factor; 3],
}

/// A residue that is ready for Shoup's product, which has no division.
#[derive(Clone, Copy, Debug)]
struct Factor {
    value: u64,
    /// value/m as a binary fraction. A product with it gives the quotient, short by at most 1.
    scaled: u64,
}

impl Factor {
    fn new(value: u64, m: u64) -> Self {
        Self { value, scaled: ((u128::from(value) << 64) / u128::from(m)) as u64 }
    }

    /// Of any word.
    #[inline(always)]
    fn times(self, n: u64, m: u64) -> u64 {
        lowered_word(self.value.wrapping_mul(n).wrapping_sub(high_product(self.scaled, n).wrapping_mul(m)), m)
    }
}

impl Residues {
    /// `None` from 2^63 on, where a sum could overflow.
    pub fn new(modulus: &BigUint) -> Option<Self> {
        let m = i64::try_from(modulus).ok()? as u64;
        let next = |place: u64| ((u128::from(place) << 64) % u128::from(m)) as u64;
        Some(Self { modulus: m, places: [1, next(1), next(next(1))].map(|place| Factor::new(place, m)) })
    }

    pub fn modulus(&self) -> u64 {
        self.modulus
    }

    /// A number of up to three words, lowest first.
    #[inline(always)]
    fn reduce(&self, words: &[u64]) -> u64 {
        let (m, mut sum) = (self.modulus, 0);
        for k in 0..words.len() {
            sum = lowered_word(sum + self.places[k].times(words[k], m), m);
        }
        sum
    }

    fn has_narrow_products(&self) -> bool {
        self.modulus <= 1 << 32
    }

    /// target ← target + factor·source, for m ≤ 2^16. It leaves up to three entries, and says how many it did.
    /// It does in 16 bits what a [`Factor`] does.
    fn add_multiple_by_fours(&self, target: &mut [u64], factor: u32, source: &[u64]) -> usize {
        let m = self.modulus as u32;
        let (scaled, factor, m) = (splat((factor << 16) / m), splat(factor), splat(m));
        let (target, source) = (target.as_chunks_mut::<2>().0, source.as_chunks::<2>().0);
        let count = target.len().min(source.len()) / 2;
        for k in 0..count {
            let a = or(load(&target[2 * k]), shl64(load(&target[2 * k + 1]), 32));
            let b = or(load(&source[2 * k]), shl64(load(&source[2 * k + 1]), 32));
            let product = sub32(mul32(b, factor), mul32(shr32(mul32(b, scaled), 16), m));
            let sum = lowered(add32(a, lowered(product, m)), m);
            store(&mut target[2 * k], shr64(shl64(sum, 32), 32));
            store(&mut target[2 * k + 1], shr64(sum, 32));
        }
        4 * count
    }

    fn add_multiple(&self, target: &mut [u64], factor: u64, source: &[u64]) {
        let (m, count) = (self.modulus, target.len().min(source.len()));
        let factor = Factor::new(factor, m);
        for k in 0..count {
            target[k] = lowered_word(target[k] + factor.times(source[k], m), m);
        }
    }
}

/// From below 2m to below m.
#[inline(always)]
fn lowered(n: Vector, m: Vector) -> Vector {
    let less = sub32(n, m);
    add32(less, and(negative32(less), m))
}

#[inline(always)]
fn lowered_word(n: u64, m: u64) -> u64 {
    let less = n.wrapping_sub(m);
    less.wrapping_add(m & (less as i64 >> 63) as u64)
}

/// The upper word of a·b. In WebAssembly a 128-bit product is a library call.
#[inline(always)]
fn high_product(a: u64, b: u64) -> u64 {
    const LOW: u64 = 0xffff_ffff;
    let middle = (a >> 32) * (b & LOW) + (((a & LOW) * (b & LOW)) >> 32);
    let other = (a & LOW) * (b >> 32) + (middle & LOW);
    (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32)
}

impl Arithmetic for Residues {
    type Value = u64;

    fn size(&self) -> BigUint {
        self.modulus.into()
    }

    fn decode(&self, code: &BigUint) -> u64 {
        code.iter_u64_digits().next().unwrap_or(0)
    }

    fn encode(&self, a: &u64) -> BigUint {
        (*a).into()
    }

    fn zero(&self) -> u64 {
        0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        let sum = a.wrapping_add(*b);
        sum.min(sum.wrapping_sub(self.modulus))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        let difference = a.wrapping_sub(*b);
        difference.min(difference.wrapping_add(self.modulus))
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        if self.has_narrow_products() {
            a.wrapping_mul(*b) % self.modulus
        } else {
            self.reduce(&[a.wrapping_mul(*b), high_product(*a, *b)])
        }
    }

    fn inv(&self, a: &u64) -> Option<u64> {
        let modulus = self.modulus as i64;
        let bezout = (*a as i64).extended_gcd(&modulus);
        (bezout.gcd == 1).then(|| bezout.x.rem_euclid(modulus) as u64)
    }

    fn inner_product(&self, a: &[u64], b: &[u64]) -> u64 {
        if self.modulus <= 1 << 16 {
            wide_sums::of_16_bits(a, b) % self.modulus
        } else if self.has_narrow_products() {
            let sum = wide_sums::of_32_bits(a, b);
            self.reduce(&[sum as u64, (sum >> 64) as u64])
        } else {
            self.reduce(&wide_sums::of_63_bits(a, b))
        }
    }

    fn convolve(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        if a.len().min(b.len()) >= self.long_polynomial() && a.len().max(b.len()) <= transform::LONGEST {
            transform::product(self, a, b)
        } else {
            convolution::by_terms_or_rows(self, a, b)
        }
    }

    fn long_polynomial(&self) -> usize {
        match self.modulus {
            ..=0x1_0000 => 1200,
            0x1_0001..=0x1_0000_0000 => 700,
            _ => 250,
        }
    }

    fn subtract_multiple(&self, target: &mut [u64], factor: &u64, source: &[u64]) {
        if *factor == 0 {
            return;
        }
        let (count, negated) = (target.len().min(source.len()), self.modulus - factor);
        let mut done = 0;
        if self.modulus <= 1 << 16 && count >= 4 {
            done = self.add_multiple_by_fours(target, negated as u32, source);
        } else if count >= SHORT {
            return self.add_multiple(target, negated, source);
        }
        for k in done..count {
            target[k] = lowered_word(target[k] + self.mul(&negated, &source[k]), self.modulus);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MODULI: [u64; 11] =
        [2, 3, 26, 1021, 65521, 1 << 16, 65537, (1 << 31) - 1, 1 << 32, (1 << 61) - 1, (1 << 63) - 1];

    fn multiply_add(a: u64, b: u64, c: u64, m: u64) -> u64 {
        ((u128::from(a) * u128::from(b) + u128::from(c)) % u128::from(m)) as u64
    }

    #[test]
    fn the_bulk_operations_agree_with_wide_integers_on_edge_values() {
        for m in MODULI {
            let (ring, edges) = (Residues::new(&m.into()).unwrap(), [0, 1, m / 2, m - 2, m - 1]);
            for (factor, a) in edges.into_iter().flat_map(|factor| edges.map(|a| (factor, a))) {
                for source in [edges.to_vec(), edges.repeat(5)] {
                    let mut target = vec![a; source.len()];
                    ring.subtract_multiple(&mut target, &factor, &source);
                    let expected = source.iter().map(|&b| multiply_add(m - factor, b, a, m));
                    assert!(expected.eq(target), "mod {m}");
                }
            }
            let long = edges.repeat(20);
            let squares = long.iter().fold(0, |sum, &a| multiply_add(a, a, sum, m));
            assert_eq!(ring.inner_product(&long, &long), squares);
        }
    }

    #[test]
    fn every_way_to_multiply_polynomials_agrees_with_the_definition() {
        let mut random = crate::random::Random::new(1);
        for m in MODULI {
            let ring = Residues::new(&m.into()).unwrap();
            let long = ring.long_polynomial();
            for lengths in [(1, 1), (3, 11), (1, 40), (37, 13), (long, long + 1), (513, 513), (512, 513)] {
                let largest = [lengths.0, lengths.1].map(|length| vec![m - 1; length]);
                let drawn = largest.clone().map(|list| list.iter().map(|_| random.below(m)).collect());
                for [a, b] in [largest, drawn] {
                    let mut expected = vec![0; a.len() + b.len() - 1];
                    for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
                        expected[i + j] = multiply_add(a[i], b[j], expected[i + j], m);
                    }
                    assert!(ring.convolve(&a, &b) == expected, "mod {m}, {lengths:?}");
                    assert!(transform::product(&ring, &a, &b) == expected, "mod {m}, {lengths:?}");
                    assert!(ring.convolve(&a, &a) == ring.convolve(&a, &a.clone()), "mod {m}, {lengths:?}");
                }
            }
        }
    }
}

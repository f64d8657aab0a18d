//! Long division in place, on numbers that are slices of 32-bit words, lowest first. A big integer would allocate.
//!
//! Overflow: a word of the quotient times one of the divisor, plus a borrow, fits 64 bits.

use std::ops::Range;

use num_bigint::BigUint;

const WORD: f64 = (1u64 << 32) as f64;
/// Floats find a quotient below 2^32 to within 2^−18. With this added, its whole part is right or 1 too high.
const MARGIN: f64 = 1.0 / (1 << 16) as f64;
/// After adding this, a float has no bits left for a fraction, and its low bits are the nearest integer.
/// WebAssembly's own conversions are several times as slow.
const ROUNDER: f64 = (3u64 << 51) as f64;

#[derive(Clone, Debug)]
pub struct Divisor {
    /// The divisor less 1. Unlike a divisor such as 2^64, it is as long as a remainder.
    largest: Vec<u32>,
    /// One over the divisor, in units of the top word of a remainder.
    reciprocal: f64,
}

impl Divisor {
    pub fn new(divisor: &BigUint) -> Self {
        let largest = (divisor - 1u8).to_u32_digits();
        let scaled = largest.iter().fold(WORD, |lower, &word| f64::from(word) + lower / WORD);
        Self { largest, reciprocal: 1.0 / scaled }
    }

    /// How many words a remainder has.
    #[inline(always)]
    pub fn length(&self) -> usize {
        self.largest.len()
    }

    /// Divides the number whose top word is `top`, and whose others are those of `words` from `start` on.
    /// They become the remainder. The quotient must fit a word.
    #[inline(always)]
    pub fn reduce(&self, words: &mut [u32], start: usize, top: u32) -> u32 {
        let (largest, last) = (self.largest.as_slice(), start + self.length() - 1);
        let fraction = if last > start { to_float(words[last - 1]) * (1.0 / WORD) } else { 0.0 };
        let scaled = to_float(top) * WORD + (to_float(words[last]) + fraction);
        let estimate = (scaled * self.reciprocal + (MARGIN - 0.5) + ROUNDER).to_bits() - ROUNDER.to_bits();
        // The estimate may be 2^32.
        let quotient = estimate - (estimate >> 32);
        let mut borrow = quotient;
        for k in 0..largest.len() {
            let rest = u64::from(words[start + k]).wrapping_sub(quotient * u64::from(largest[k]) + borrow);
            words[start + k] = rest as u32;
            borrow = u64::from(((rest >> 32) as u32).wrapping_neg());
        }
        if borrow <= u64::from(top) {
            return quotient as u32;
        }
        let mut carry = 1;
        for k in 0..largest.len() {
            let total = u64::from(words[start + k]) + u64::from(largest[k]) + carry;
            words[start + k] = total as u32;
            carry = total >> 32;
        }
        quotient as u32 - 1
    }

    /// Divides the number in these words. That leaves the remainder in the lowest, and the quotient above it,
    /// up to and including word `place.end`, which must start as zero.
    #[inline(always)]
    pub fn divide(&self, words: &mut [u32], place: Range<usize>) {
        let mut top = place.end;
        while top >= place.start + self.length() {
            words[top] = self.reduce(words, top - self.length(), words[top]);
            top -= 1;
        }
    }
}

#[inline(always)]
fn to_float(word: u32) -> f64 {
    f64::from_bits(ROUNDER.to_bits() | u64::from(word)) - ROUNDER
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn division_agrees_with_big_integers_where_the_estimate_is_closest() {
        let edges = |bits: usize| {
            let power = BigUint::ONE << bits;
            [&power - 1u8, &power + 1u8, &power / 3u8 * 2u8 + 1u8, power]
        };
        for divisor in [2, 31, 32, 33, 63, 64, 65, 96, 521].into_iter().flat_map(edges) {
            for quotient in [0, 1, 31, 32, 64, 200].into_iter().flat_map(edges) {
                for remainder in [BigUint::ZERO, BigUint::ONE, &divisor / 2u8, &divisor - 1u8] {
                    let (by, mut words) =
                        (Divisor::new(&divisor), (&quotient * &divisor + &remainder).to_u32_digits());
                    let end = words.len().max(by.length());
                    words.resize(end + 1, 0);
                    by.divide(&mut words, 0..end);
                    let (low, high) = words.split_at(by.length());
                    assert_eq!(BigUint::from_slice(low), remainder, "{quotient} times {divisor}");
                    assert_eq!(BigUint::from_slice(high), quotient, "{divisor}, leaving {remainder}");
                }
            }
        }
    }
}

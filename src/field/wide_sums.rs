//! Inner products of words as whole numbers, for the caller to reduce once.
//!
//! Overflow: the lists have fewer than 2^32 entries. Each sum is then below 2^32 times its largest term.

use bytemuck::cast;

use crate::vector::*;

const LOW: u64 = 0xffff_ffff;

/// Of numbers below 2^16, whose products fit the lower half of a word.
pub fn of_16_bits(a: &[u64], b: &[u64]) -> u64 {
    let count = a.len().min(b.len());
    let a_blocks = &a.as_chunks::<2>().0.as_chunks::<4>().0[..count / 8];
    let b_blocks = &b.as_chunks::<2>().0.as_chunks::<4>().0[..count / 8];
    let mut sums = splat(0);
    for k in 0..a_blocks.len() {
        unroll!(J in [0, 1, 2, 3] => sums = add64(sums, mul32(load(&a_blocks[k][J]), load(&b_blocks[k][J]))));
    }
    let [even, odd]: Words = cast(sums);
    let mut sum = even + odd;
    for k in 8 * a_blocks.len()..count {
        sum += a[k] * b[k];
    }
    sum
}

/// Of numbers below 2^32.
pub fn of_32_bits(a: &[u64], b: &[u64]) -> u128 {
    let count = a.len().min(b.len());
    let (a_blocks, b_blocks) = (&a.as_chunks::<4>().0[..count / 4], &b.as_chunks::<4>().0[..count / 4]);
    let mut sum = Sum::default();
    for k in 0..a_blocks.len() {
        unroll!(J in [0, 1, 2, 3] => sum.add(a_blocks[k][J] * b_blocks[k][J]));
    }
    for k in 4 * a_blocks.len()..count {
        sum.add(a[k] * b[k]);
    }
    sum.total()
}

/// Of numbers below 2^63: the sum's words, lowest first.
pub fn of_63_bits(a: &[u64], b: &[u64]) -> [u64; 3] {
    let (mut low, mut middle, mut high) = (Sum::default(), Sum::default(), Sum::default());
    for k in 0..a.len().min(b.len()) {
        let (a_low, a_high, b_low, b_high) = (a[k] & LOW, a[k] >> 32, b[k] & LOW, b[k] >> 32);
        low.add(a_low * b_low);
        middle.add(a_low * b_high + a_high * b_low);
        high.add(a_high * b_high);
    }
    let lower = low.total() + ((middle.total() & u128::from(LOW)) << 32);
    let upper = high.total() + (middle.total() >> 32) + (lower >> 64);
    [lower as u64, upper as u64, (upper >> 64) as u64]
}

/// A sum of words that needs no carry. In WebAssembly, finding one costs more than the product does.
#[derive(Default)]
struct Sum {
    wrapped: u64,
    upper_halves: u64,
}

impl Sum {
    #[inline(always)]
    fn add(&mut self, word: u64) {
        self.wrapped = self.wrapped.wrapping_add(word);
        self.upper_halves += word >> 32;
    }

    #[inline(always)]
    fn total(&self) -> u128 {
        let lower_halves = self.wrapped.wrapping_sub(self.upper_halves << 32);
        (u128::from(self.upper_halves) << 32) + u128::from(lower_halves)
    }
}

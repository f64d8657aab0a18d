//! GF(2)[x] modulo a polynomial of any degree from 64 up: one bit for each coefficient.

use std::slice::from_ref;

use bytemuck::{cast, cast_slice, cast_slice_mut};
use num_bigint::BigUint;

use super::integers::from_words;
use super::{Arithmetic, bits};
use crate::vector::{Vector, xor};

#[derive(Clone, Debug)]
pub struct WideBinary {
    /// Every value has as many words as this.
    modulus: Vec<u64>,
    degree: usize,
    reduction: Reducer,
}

#[derive(Clone, Debug)]
enum Reducer {
    /// The powers below the degree that the modulus has. All that is too high is folded down onto each.
    Sparse(Vec<usize>),
    /// Entry k is the multiple of the modulus whose bits from x^degree up spell the byte k. It has whole
    /// vectors of words, each with its lowest byte first.
    Table(Vec<Vec<u64>>),
}

impl WideBinary {
    pub fn new(modulus: &BigUint) -> Self {
        let (modulus, degree) = (modulus.to_u64_digits(), modulus.bits() as usize - 1);
        let mut lower = modulus.clone();
        bits::split_off(&mut lower, degree);
        let terms: usize = lower.iter().map(|word| word.count_ones() as usize).sum();
        // A fold lowers the degree by the gap below the leading term. The table takes a pass for each byte.
        let folds = degree.div_ceil(degree + 1 - bits::length(&lower));
        let reduction = if (terms + 2) * folds <= degree / 8 {
            let next = || {
                let power = bits::length(&lower).checked_sub(1)?;
                lower[power / 64] ^= 1 << (power % 64);
                Some(power)
            };
            Reducer::Sparse(std::iter::from_fn(next).collect())
        } else {
            Reducer::Table(cancellers(&modulus, degree))
        };
        Self { modulus, degree, reduction }
    }

    /// `a` has at least as many words as a value.
    fn reduce(&self, mut a: Vec<u64>) -> Vec<u64> {
        match &self.reduction {
            Reducer::Sparse(powers) => {
                while let high = bits::split_off(&mut a, self.degree)
                    && !high.is_empty()
                {
                    powers.iter().for_each(|&power| bits::add_shifted(&mut a, &high, power));
                }
            }
            Reducer::Table(table) => cancel_bytes(&mut a, self.degree, table),
        }
        a.truncate(self.modulus.len());
        a
    }
}

fn cancellers(modulus: &[u64], degree: usize) -> Vec<Vec<u64>> {
    let mut table = vec![vec![0; 2 * (degree + 8).div_ceil(128)]];
    for bit in 0..8 {
        // The multiple with this one bit: the modulus shifted, with its lower bits cancelled in turn.
        let mut single = table[0].clone();
        bits::add_shifted(&mut single, modulus, bit);
        let lower = bits::split_off(&mut single.clone(), degree)[0] ^ 1 << bit;
        bits::add_shifted(&mut single, &table[lower as usize], 0);
        for k in 0..1 << bit {
            let mut entry = table[k].clone();
            bits::add_shifted(&mut entry, &single, 0);
            table.push(entry);
        }
    }
    table.iter_mut().flatten().for_each(|word| *word = word.to_le());
    table
}

/// Cancels the terms from x^degree up, a byte at a time. A shift by whole bytes is only an offset in memory.
fn cancel_bytes(a: &mut Vec<u64>, degree: usize, table: &[Vec<u64>]) {
    let excess = bits::length(a).saturating_sub(degree).div_ceil(8);
    a.resize(a.len() + 3, 0);
    a.iter_mut().for_each(|word| *word = word.to_le());
    let bytes: &mut [u8] = cast_slice_mut(a);
    for offset in (0..excess).rev() {
        let top = degree / 8 + offset;
        let byte = (u16::from_le_bytes([bytes[top], bytes[top + 1]]) >> (degree % 8)) as u8;
        let entry: &[[u8; 16]] = cast_slice(&table[usize::from(byte)]);
        let target = &mut bytes[offset..].as_chunks_mut::<16>().0[..entry.len()];
        for k in 0..entry.len() {
            target[k] = cast::<Vector, _>(xor(cast(target[k]), cast(entry[k])));
        }
    }
    a.iter_mut().for_each(|word| *word = u64::from_le(*word));
}

impl Arithmetic for WideBinary {
    type Value = Vec<u64>;

    fn size(&self) -> BigUint {
        BigUint::ONE << self.degree
    }

    fn decode(&self, code: &BigUint) -> Vec<u64> {
        code.iter_u64_digits().chain(std::iter::repeat(0)).take(self.modulus.len()).collect()
    }

    fn encode(&self, a: &Vec<u64>) -> BigUint {
        from_words(a)
    }

    fn is_zero(&self, a: &Vec<u64>) -> bool {
        bits::length(a) == 0
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut sum = a.clone();
        bits::add_shifted(&mut sum, b, 0);
        sum
    }

    fn sub(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.add(a, b)
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.inner_product(from_ref(a), from_ref(b))
    }

    fn inner_product(&self, a: &[Vec<u64>], b: &[Vec<u64>]) -> Vec<u64> {
        // The last word of a value is empty where 64 divides the degree.
        let words = self.degree.div_ceil(64);
        let mut sum = vec![0; 2 * words];
        bits::sum_products(&mut sum, &mut a.iter().zip(b).map(|(a, b)| (&a[..words], &b[..words])));
        self.reduce(sum)
    }

    fn frobenius(&self, a: &Vec<u64>, _: &BigUint) -> Vec<u64> {
        self.reduce(bits::square(a))
    }

    /// Euclid's algorithm, one leading term at a time. Each remainder r has a cofactor s with r ≡ s·a.
    fn inv(&self, a: &Vec<u64>) -> Option<Vec<u64>> {
        let mut this = (a.clone(), self.one(), bits::length(a));
        let mut other = (self.modulus.clone(), self.zero(), self.degree + 1);
        while this.2 > 1 {
            if this.2 < other.2 {
                (this, other) = (other, this);
            }
            let (remainder, cofactor, length) = &mut this;
            bits::add_shifted(remainder, &other.0, *length - other.2);
            bits::add_shifted(cofactor, &other.1, *length - other.2);
            *length = bits::length_within(remainder, *length);
        }
        (this.2 == 1).then(|| self.reduce(this.1))
    }

    fn is_unit(&self, a: &Vec<u64>) -> bool {
        bits::length(&bits::gcd(&self.modulus, a)) == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    /// Horner's rule, a bit at a time.
    fn plain_product(a: &BigUint, b: &BigUint, modulus: &BigUint) -> BigUint {
        (0..b.bits()).rev().fold(BigUint::ZERO, |sum, bit| {
            let sum: BigUint = if b.bit(bit) { (sum << 1) ^ a } else { sum << 1 };
            if sum.bits() == modulus.bits() { sum ^ modulus } else { sum }
        })
    }

    #[test]
    fn both_reductions_agree_with_the_plain_product() {
        let mut random = Random::new(1);
        for degree in [64usize, 65, 71, 120, 121, 127, 128, 129, 250, 1279] {
            let top: BigUint = BigUint::ONE << degree;
            let sparse = [0u8.into(), 1u8.into(), 0x1bu8.into(), &top >> 1, (&top >> (degree / 3)) + 1u8];
            for lower in sparse.into_iter().chain([&top - 1u8, random.below_big(&top)]) {
                let modulus = &top + lower;
                let ring = WideBinary::new(&modulus);
                for a in [&top - 1u8, BigUint::ZERO, random.below_big(&top), random.below_big(&top)] {
                    let (b, value) = (random.below_big(&top), ring.decode(&a));
                    let product = ring.mul(&value, &ring.decode(&b));
                    assert_eq!(ring.encode(&product), plain_product(&a, &b, &modulus), "{modulus:x}");
                    let square = ring.frobenius(&value, &2u8.into());
                    assert_eq!(ring.encode(&square), plain_product(&a, &a, &modulus), "{modulus:x}");
                    let one = ring.inv(&value).map(|inverse| ring.mul(&inverse, &value));
                    assert_eq!(one, ring.is_unit(&value).then(|| ring.one()), "{modulus:x}");
                }
            }
        }
    }
}

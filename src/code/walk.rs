//! Visits a word plus every combination of some rows, and tells the weight of each.
//!
//! The combinations are a space over GF(p). In the order of a Gray code, each is the one before plus one vector of
//! its basis: at step i, the vector whose number is the count of zeros that end i in base p.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::words::weight;
use crate::field::integers::from_digits;
use crate::field::{Arithmetic, Element, Ring};
use crate::matrix::Meter;

/// Words between two reports of progress.
const STRETCH: u64 = 1 << 14;

/// The machine words that one step adds, for words of this length.
pub fn cost_of_word(ring: &Ring, length: usize) -> u64 {
    (ring.degree() * if ring.is_binary() { length.div_ceil(64) } else { length }) as u64
}

/// The caller vouches that q to the number of rows fits 32 bits or so.
pub struct Walk<'a> {
    pub ring: &'a Ring,
    pub start: &'a [Element],
    pub rows: &'a [Vec<Element>],
}

impl Walk<'_> {
    /// Gives `visit` each step's number and weight.
    pub fn run(&self, meter: &mut Meter, mut visit: impl FnMut(u64, usize)) {
        visit(0, weight(self.start));
        if self.rows.is_empty() {
            return;
        }
        let count = self.ring.size().pow(self.rows.len() as u32).to_u64().expect("the caller has checked");
        let basis: Vec<_> = self.rows.iter().flat_map(|row| self.multiples(row)).collect();
        let mut word = self.packed(self.start);
        for first in (1..count).step_by(STRETCH as usize) {
            let steps = first..count.min(first + STRETCH);
            meter.advance(steps.end - first);
            if self.ring.is_binary() {
                add_bits(&mut word, &basis, self.ring.degree(), steps, &mut visit);
            } else {
                add_digits(&mut word, &basis, self.p(), self.ring.degree(), steps, &mut visit);
            }
        }
    }

    /// The factor of each row at this step.
    pub fn factors(&self, step: u64) -> Vec<Element> {
        let p = self.p();
        let mut rest = step;
        let mut next_digit = || {
            let times_added = rest - rest / p;
            rest /= p;
            BigUint::from(times_added % p)
        };
        let mut factor = || {
            let digits: Vec<_> = (0..self.ring.degree()).map(|_| next_digit()).collect();
            Element(from_digits(digits.into_iter(), self.ring.characteristic()))
        };
        self.rows.iter().map(|_| factor()).collect()
    }

    fn p(&self) -> u64 {
        self.ring.characteristic().to_u64().expect("the caller has checked")
    }

    /// A row times 1, x, x², ….
    fn multiples(&self, row: &[Element]) -> impl Iterator<Item = Vec<u64>> {
        (0..self.ring.degree()).map(move |power| {
            let factor = Element(self.ring.characteristic().pow(power as u32));
            self.packed(&row.iter().map(|a| self.ring.mul(a, &factor)).collect::<Vec<_>>())
        })
    }

    /// The t digits of each symbol in turn. For p = 2, each machine word has that digit of 64 symbols.
    fn packed(&self, word: &[Element]) -> Vec<u64> {
        let t = self.ring.degree();
        let sharing = if self.ring.is_binary() { 64 } else { 1 };
        let mut packed = vec![0; t * word.len().div_ceil(sharing)];
        for (i, symbol) in word.iter().enumerate() {
            for (power, digit) in self.ring.coefficients(symbol).iter().enumerate() {
                packed[i / sharing * t + power] |= digit.0.to_u64().expect("it is below p") << (i % sharing);
            }
        }
        packed
    }
}

// These have plain loops, because a build for size would not inline an iterator's.

fn add_bits(
    word: &mut [u64],
    basis: &[Vec<u64>],
    t: usize,
    mut steps: Steps,
    visit: &mut impl FnMut(u64, usize),
) {
    while steps.start < steps.end {
        let vector = basis[steps.start.trailing_zeros() as usize].as_slice();
        let mut weight = 0;
        let mut i = 0;
        while i < word.len() {
            let end = i + t;
            let mut any = 0;
            while i < end {
                word[i] ^= vector[i];
                any |= word[i];
                i += 1;
            }
            weight += any.count_ones() as usize;
        }
        visit(steps.start, weight);
        steps.start += 1;
    }
}

fn add_digits(
    word: &mut [u64],
    basis: &[Vec<u64>],
    p: u64,
    t: usize,
    steps: Steps,
    visit: &mut impl FnMut(u64, usize),
) {
    for step in steps {
        let mut zeros = 0;
        let mut rest = step;
        while rest % p == 0 {
            rest /= p;
            zeros += 1;
        }
        let vector = basis[zeros].as_slice();
        let mut weight = 0;
        let mut i = 0;
        while i < word.len() {
            let end = i + t;
            let mut any = 0;
            while i < end {
                let sum = word[i] + vector[i];
                word[i] = sum - p * u64::from(sum >= p);
                any |= word[i];
                i += 1;
            }
            weight += usize::from(any != 0);
        }
        visit(step, weight);
    }
}

type Steps = std::ops::Range<u64>;

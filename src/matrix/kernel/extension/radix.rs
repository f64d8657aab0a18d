//! Between the code of an element and its digits in base p, with no big integer for each.
//!
//! A code of several words is first cut into chunks by long division. A chunk is as many digits as fit 32 bits, or
//! one digit of a larger p.

use bytemuck::{cast_slice, cast_slice_mut};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::field::Divisor;
use crate::matrix::cursor::{CodeReader, CodeWriter};
use crate::matrix::packed::Packed;

pub struct Radix {
    degree: usize,
    /// `None` if p takes more than 32 bits.
    small: Option<SmallBase>,
    /// Digits in a chunk, and the base that chunks are digits of.
    chunk_digits: usize,
    chunk_base: Divisor,
    /// The powers of that base, one for each chunk.
    places: Vec<Vec<u32>>,
}

impl Radix {
    pub fn new(p: &BigUint, degree: usize) -> Self {
        let small = p.to_u32().map(SmallBase::new);
        let chunk_digits = p.to_u32().map_or(1, |p| u32::MAX.ilog(p));
        let base = p.pow(chunk_digits);
        let powers = std::iter::successors(Some(BigUint::ONE), |power| Some(power * &base));
        let chunk_digits = chunk_digits as usize;
        let places = powers.take(degree.div_ceil(chunk_digits)).map(|power| power.to_u32_digits()).collect();
        Self { degree, small, chunk_digits, chunk_base: Divisor::new(&base), places }
    }

    /// Writes the digits of each code side by side.
    #[inline(never)]
    pub fn spread(&self, tile: &Packed, spread: &mut Packed) {
        if let (Some(base), ..=64) = (self.small, tile.width()) {
            for i in 0..tile.rows() {
                let (mut codes, mut digits) = (tile.reader(i), spread.writer(i));
                for _ in 0..tile.columns() {
                    base.split(codes.read(), self.degree, &mut digits);
                }
            }
            return;
        }
        let (code_words, digit_words) = (tile.width() / 32, spread.width() / 32);
        let (length, chunks) = (self.chunk_base.length(), self.places.len());
        // Each division takes one more word.
        let number = &mut vec![0; code_words + chunks][..];
        for i in 0..tile.rows() {
            let codes: &[u32] = cast_slice(tile.row(i));
            if let Some(base) = self.small {
                let mut digits = spread.writer(i);
                for j in 0..tile.columns() {
                    copy((number, 0), (codes, j * code_words), code_words);
                    self.cut(number, code_words);
                    for k in 0..chunks {
                        base.split(number[k].into(), self.digits_in(k), &mut digits);
                    }
                }
            } else {
                let digits: &mut [u32] = cast_slice_mut(spread.row_mut(i));
                for j in 0..tile.columns() {
                    copy((number, 0), (codes, j * code_words), code_words);
                    self.cut(number, code_words);
                    for k in 0..chunks {
                        copy((digits, (j * chunks + k) * digit_words), (number, k * length), length);
                    }
                }
            }
        }
    }

    /// Undoes [`Self::spread`].
    #[inline(never)]
    pub fn gather(&self, spread: &Packed, tile: &mut Packed) {
        let columns = tile.columns();
        if let (Some(base), ..=64) = (self.small, tile.width()) {
            for i in 0..tile.rows() {
                let (mut digits, mut codes) = (spread.reader(i), tile.writer(i));
                for _ in 0..columns {
                    codes.write(base.join(&mut digits, self.degree));
                }
            }
            return;
        }
        let (code_words, digit_words) = (tile.width() / 32, spread.width() / 32);
        let (length, chunks) = (self.chunk_base.length(), self.places.len());
        tile.words_mut().fill(0);
        for i in 0..tile.rows() {
            let (mut digits, words): (_, &[u32]) = (spread.reader(i), cast_slice(spread.row(i)));
            let codes: &mut [u32] = cast_slice_mut(tile.row_mut(i));
            for j in 0..columns {
                // Each sum so far is below the next place, so a carry always lands on a zero.
                for k in 0..chunks {
                    let (start, place) = (j * code_words, self.places.as_slice()[k].as_slice());
                    if let Some(base) = self.small {
                        add_multiple(codes, start, place, base.join(&mut digits, self.digits_in(k)) as u32);
                        continue;
                    }
                    for word in 0..length {
                        add_multiple(
                            codes,
                            start + word,
                            place,
                            words[(j * chunks + k) * digit_words + word],
                        );
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn digits_in(&self, chunk: usize) -> usize {
        self.chunk_digits.min(self.degree - chunk * self.chunk_digits)
    }

    /// Turns a code of this many words into its chunks, one after another.
    fn cut(&self, number: &mut [u32], code_words: usize) {
        for k in 0..self.places.len() - 1 {
            let (start, mut end) = (k * self.chunk_base.length(), code_words + k);
            number[end] = 0;
            // The quotients get shorter, and their leading zeros need no dividing.
            while end > start && number[end - 1] == 0 {
                end -= 1;
            }
            self.chunk_base.divide(number, start..end);
        }
    }
}

/// Adds factor·source to the words from `start` on. A carry is put in the word above.
#[inline(always)]
fn add_multiple(target: &mut [u32], start: usize, source: &[u32], factor: u32) {
    let mut carry = 0;
    for k in 0..source.len() {
        let total = u64::from(target[start + k]) + u64::from(source[k]) * u64::from(factor) + carry;
        target[start + k] = total as u32;
        carry = total >> 32;
    }
    if carry != 0 {
        target[start + source.len()] = carry as u32;
    }
}

/// For a few words, slicing and a call to `memcpy` cost more than this.
#[inline(always)]
fn copy((target, to): (&mut [u32], usize), (source, from): (&[u32], usize), count: usize) {
    for k in 0..count {
        target[to + k] = source[from + k];
    }
}

/// A p below 2^32, for the digits of one word.
#[derive(Clone, Copy)]
struct SmallBase {
    p: u64,
    reciprocal: u64,
}

impl SmallBase {
    fn new(p: u32) -> Self {
        Self { p: p.into(), reciprocal: u64::from(u32::MAX / p) + 1 }
    }

    #[inline(always)]
    fn split(self, mut rest: u64, count: usize, digits: &mut CodeWriter) {
        for _ in 1..count {
            // Dividing is slow, and multiplying by the reciprocal is exact while rest·p < 2^32.
            let quotient =
                if rest < self.reciprocal { (rest * self.reciprocal) >> 32 } else { rest / self.p };
            digits.write(rest - quotient * self.p);
            rest = quotient;
        }
        digits.write(rest);
    }

    #[inline(always)]
    fn join(self, digits: &mut CodeReader, count: usize) -> u64 {
        let (mut code, mut place) = (digits.read(), 1);
        for _ in 1..count {
            place *= self.p;
            code += place * digits.read();
        }
        code
    }
}

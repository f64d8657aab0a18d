//! The coefficients of a small field. Those of one entry are the bytes of a word, and are worked on together.
//!
//! Overflow: p < 128, so the sum of two coefficients fits a byte.

use num_traits::ToPrimitive;

use super::Coefficients;
use crate::field::Field;
use crate::matrix::kernel::Kernel;
use crate::matrix::packed::Packed;

/// A table with a word for each element must stay in the cache, and be quick to fill.
const LARGEST: u64 = 1 << 15;
const ONES: u64 = u64::MAX / 0xff;

pub struct SmallField {
    p: u64,
    degree: usize,
    /// The coefficients of each code.
    words: Vec<u64>,
    /// Those of c·x^t, for each c below p.
    rule_multiples: Vec<u64>,
}

impl SmallField {
    /// `None` if the field is too large.
    pub fn new(field: &Field) -> Option<Self> {
        let (p, degree) = (field.characteristic().to_u64()?, field.degree());
        let size = (p < 128 && degree < 8).then(|| p.pow(degree as u32)).filter(|&size| size <= LARGEST)?;
        let mut words = vec![0; size as usize];
        for upper in 0..(size / p) as usize {
            for constant in 0..p {
                words[upper * p as usize + constant as usize] = words[upper] << 8 | constant;
            }
        }
        let rule = field.rule().coefficients().iter().map(|c| c.0.to_u64()).collect::<Option<Vec<_>>>()?;
        let multiple = |c: u64| rule.iter().enumerate().map(|(power, r)| (c * r % p) << (8 * power)).sum();
        Some(Self { p, degree, words, rule_multiples: (0..p).map(multiple).collect() })
    }

    #[inline(never)]
    fn read(&self, tile: &Packed, row: usize, entries: &mut [u64]) {
        let (mut codes, words) = (tile.reader(row), self.words.as_slice());
        for entry in entries {
            *entry = words[codes.read() as usize];
        }
    }

    /// Sets the entries' coefficients side by side.
    #[inline(never)]
    fn write(&self, entries: &[u64], row: &mut [u64]) {
        let (bits, mut word, mut filled, mut at) = (8 * self.degree, 0, 0, 0);
        for &entry in entries {
            word |= entry << filled;
            filled += bits;
            if filled >= 64 {
                (row[at], at, filled) = (word, at + 1, filled - 64);
                word = entry >> (bits - filled);
            }
        }
        if filled > 0 {
            row[at] = word;
        }
    }

    #[inline(never)]
    fn multiply_by_x(&self, entries: &mut [u64]) {
        let (p, top, multiples) = (self.p, 8 * (self.degree - 1), self.rule_multiples.as_slice());
        for entry in entries {
            let sums = ((*entry & ((1 << top) - 1)) << 8) + multiples[(*entry >> top) as usize];
            // Adding 128 − p sets the top bit of each byte that has reached p.
            *entry = sums - p * ((sums + (128 - p) * ONES) >> 7 & ONES);
        }
    }
}

impl Coefficients for SmallField {
    fn spread(&self, tile: &Packed) -> Packed {
        let mut spread = Packed::zeros(8, tile.rows(), self.degree * tile.columns());
        let mut entries = vec![0; tile.columns()];
        for i in 0..tile.rows() {
            self.read(tile, i, &mut entries);
            self.write(&entries, spread.row_mut(i));
        }
        spread
    }

    fn gather(&self, spread: &Packed, tile: &mut Packed) {
        let (p, bits, columns) = (self.p, 8 * self.degree, tile.columns());
        for i in 0..tile.rows() {
            let (row, mut codes) = (spread.row(i), tile.writer(i));
            for j in 0..columns {
                let (at, shift) = (j * bits / 64, j * bits % 64);
                let rest = if shift + bits > 64 { row[at + 1] << (64 - shift) } else { 0 };
                let bytes = (row[at] >> shift | rest) & ((1 << bits) - 1);
                // Neighbouring digits merge three times: to base p², to base p⁴, and to the code.
                let pairs = (bytes & 0x00ff_00ff_00ff_00ff) + p * (bytes >> 8 & 0x00ff_00ff_00ff_00ff);
                let fours = (pairs & 0x0000_ffff_0000_ffff) + p * p * (pairs >> 16 & 0x0000_ffff_0000_ffff);
                codes.write((fours & 0xffff_ffff) + p * p * p * p * (fours >> 32));
            }
        }
    }

    fn multiples(&self, tile: &Packed, _: &dyn Kernel) -> Packed {
        let t = self.degree;
        let mut multiples = Packed::zeros(8, t * tile.rows(), t * tile.columns());
        let mut entries = vec![0; tile.columns()];
        for i in 0..tile.rows() {
            self.read(tile, i, &mut entries);
            for power in 0..t {
                if power > 0 {
                    self.multiply_by_x(&mut entries);
                }
                self.write(&entries, multiples.row_mut(t * i + power));
            }
        }
        multiples
    }
}

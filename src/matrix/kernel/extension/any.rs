//! The coefficients of any GF(p^t) whose p fits a word, found one by one.

use super::Coefficients;
use crate::field::integers::{digits, from_digits};
use crate::field::{Arithmetic, Field, Representation, Residues};
use crate::matrix::packed::Packed;

pub struct AnyField {
    pub p: u64,
    pub degree: usize,
    pub coefficient_width: usize,
    /// x^t, as the powers whose coefficients are not zero, each with its coefficient.
    pub rule: Vec<(usize, u64)>,
    residues: Residues,
}

impl AnyField {
    pub fn new(field: &Field) -> Option<Self> {
        let Representation::Residues(residues) = field.order().prime_field().representation() else {
            return None;
        };
        Some(Self {
            p: residues.decode(field.characteristic()),
            degree: field.degree(),
            coefficient_width: Packed::width_below(field.characteristic()),
            rule: field.rule().terms().map(|(power, c)| (power, residues.decode(&c.0))).collect(),
            residues: residues.clone(),
        })
    }
}

impl Coefficients for AnyField {
    fn spread(&self, tile: &Packed) -> Packed {
        let (p, t) = (self.p, self.degree);
        let mut spread = Packed::zeros(self.coefficient_width, tile.rows(), t * tile.columns());
        if tile.width() <= 64 {
            spread_words(tile, &mut spread, p, t);
            return spread;
        }
        for i in 0..tile.rows() {
            for j in 0..tile.columns() {
                let coefficients = digits(&tile.get(i, j), &p.into());
                coefficients.iter().enumerate().for_each(|(k, c)| spread.set(i, t * j + k, c));
            }
        }
        spread
    }

    fn gather(&self, spread: &Packed, tile: &mut Packed) {
        let (p, t) = (self.p, self.degree);
        if tile.width() <= 64 {
            return gather_words(spread, tile, p, t);
        }
        for i in 0..tile.rows() {
            for j in 0..tile.columns() {
                tile.set(i, j, &from_digits((0..t).map(|k| spread.get(i, t * j + k)), &p.into()));
            }
        }
    }

    fn multiples(&self, tile: &Packed) -> Packed {
        let (ring, t, spread) = (&self.residues, self.degree, self.spread(tile));
        let mut multiples = Packed::zeros(spread.width(), t * spread.rows(), spread.columns());
        let mut row = vec![0; spread.columns()];
        for i in 0..spread.rows() {
            let mut reader = spread.reader(i);
            row.fill_with(|| reader.read());
            multiples.row_mut(t * i).copy_from_slice(spread.row(i));
            for power in 1..t {
                let mut writer = multiples.writer(t * i + power);
                for entry in row.chunks_mut(t) {
                    let top = entry.iter_mut().fold(0, |lower, c| std::mem::replace(c, lower));
                    self.rule.iter().for_each(|(k, c)| entry[*k] = ring.add(&entry[*k], &ring.mul(&top, c)));
                    entry.iter().for_each(|&c| writer.write(c));
                }
            }
        }
        multiples
    }
}

/// [`Coefficients::spread`] with no big integers, for codes that fit a word.
#[inline(never)]
fn spread_words(tile: &Packed, spread: &mut Packed, p: u64, t: usize) {
    let reciprocal = u64::from(u32::MAX) / p + 1;
    for i in 0..tile.rows() {
        let (mut codes, mut coefficients) = (tile.reader(i), spread.writer(i));
        for _ in 0..tile.columns() {
            let mut rest = codes.read();
            for _ in 1..t {
                // Dividing is slow, and multiplying by the reciprocal is exact while rest·p < 2^32.
                let quotient = if rest < reciprocal { (rest * reciprocal) >> 32 } else { rest / p };
                coefficients.write(rest - quotient * p);
                rest = quotient;
            }
            coefficients.write(rest);
        }
    }
}

#[inline(never)]
fn gather_words(spread: &Packed, tile: &mut Packed, p: u64, t: usize) {
    let columns = tile.columns();
    for i in 0..tile.rows() {
        let (mut coefficients, mut codes) = (spread.reader(i), tile.writer(i));
        for _ in 0..columns {
            let (mut code, mut place) = (coefficients.read(), 1);
            for _ in 1..t {
                place *= p;
                code += place * coefficients.read();
            }
            codes.write(code);
        }
    }
}

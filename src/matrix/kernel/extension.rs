//! Products over GF(p^t) for odd p, as larger products over GF(p).
//!
//! With a = Σ aᵢ·x^i, a·b = Σ aᵢ·(x^i·b). So a left entry becomes its t coefficients side by side, a right entry
//! becomes the t × t coefficients of the x^i·b, and the result comes out reduced by the modulus.
//!
//! Overflow: that of the kernel for GF(p).

use super::{Kernel, Tiling, choose};
use crate::field::integers::{digits, from_digits};
use crate::field::{Arithmetic, Representation, Ring};
use crate::matrix::block::Block;
use crate::matrix::packed::Packed;
use crate::matrix::tiled::{Left, add_product};

/// Bytes of coefficients along each side of a tile.
const SIDE: usize = 1024;

/// `None` unless the ring is a field whose coefficients fit a word.
pub fn over(ring: &Ring) -> Option<Box<dyn Kernel>> {
    let field = ring.as_field()?;
    let prime_field = field.order().prime_field();
    let Representation::Residues(coefficients) = prime_field.representation() else { return None };
    Some(Box::new(Extension {
        p: coefficients.decode(field.characteristic()),
        degree: field.degree(),
        entry_width: Packed::width_below(&field.size()),
        coefficient_width: Packed::width_below(field.characteristic()),
        rule: field.rule().terms().map(|(power, c)| (power, coefficients.decode(&c.0))).collect(),
        coefficients: coefficients.clone(),
        prime_kernel: choose(prime_field),
    }))
}

struct Extension<A> {
    p: u64,
    degree: usize,
    entry_width: usize,
    coefficient_width: usize,
    coefficients: A,
    /// x^t, as the powers whose coefficients are not zero, each with its coefficient.
    rule: Vec<(usize, u64)>,
    prime_kernel: Box<dyn Kernel>,
}

impl<A: Arithmetic<Value = u64>> Kernel for Extension<A> {
    fn tiling(&self) -> Tiling {
        let panel = (64 / self.entry_width).max(1);
        let side = (8 * SIDE / (self.coefficient_width * self.degree)).max(1).next_multiple_of(panel);
        Tiling { panel, rows: 1024, depth: side, columns: side }
    }

    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed) {
        let mut spread = self.spread(sum);
        let factors = (Left::Apart(&self.spread(&left.tile())), &self.multiples(&self.spread(right)));
        add_product(&*self.prime_kernel, &mut spread, (0..sum.rows(), 0), factors, &mut |_| {});
        self.gather(&spread, sum);
    }
}

impl<A: Arithmetic<Value = u64>> Extension<A> {
    /// Each entry as its coefficients, side by side.
    fn spread(&self, tile: &Packed) -> Packed {
        let (p, t) = (self.p, self.degree);
        let mut spread = Packed::zeros(self.coefficient_width, tile.rows(), t * tile.columns());
        if self.entry_width <= 64 {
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

    /// Undoes [`Self::spread`].
    fn gather(&self, spread: &Packed, tile: &mut Packed) {
        let (p, t) = (self.p, self.degree);
        if self.entry_width <= 64 {
            return gather_words(spread, tile, p, t);
        }
        for i in 0..tile.rows() {
            for j in 0..tile.columns() {
                tile.set(i, j, &from_digits((0..t).map(|k| spread.get(i, t * j + k)), &p.into()));
            }
        }
    }

    /// Each spread row b as b, x·b, x²·b and so on, one below another.
    fn multiples(&self, spread: &Packed) -> Packed {
        let (ring, t) = (&self.coefficients, self.degree);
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

/// [`Extension::spread`] with no big integers, for codes that fit a word.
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

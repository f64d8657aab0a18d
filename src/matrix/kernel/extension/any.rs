//! The coefficients of any GF(p^t). The kernel for GF(p) does all their arithmetic.

use super::Coefficients;
use super::radix::Radix;
use crate::field::Field;
use crate::matrix::kernel::Kernel;
use crate::matrix::packed::Packed;
use crate::matrix::tiled::{Left, add_product};

pub struct AnyField {
    radix: Radix,
    /// The coefficients of x^t, as a column.
    rule: Packed,
}

impl AnyField {
    pub fn new(field: &Field) -> Self {
        let (p, t) = (field.characteristic(), field.degree());
        let mut rule = Packed::zeros(Packed::width_below(p), t, 1);
        field.rule().terms().for_each(|(power, c)| rule.set(power, 0, &c.0));
        Self { radix: Radix::new(p, t), rule }
    }

    /// Multiplies elements by x. Row k of `planes` has their coefficients of x^k.
    fn times_x(&self, planes: &mut Packed, prime_kernel: &dyn Kernel) {
        let (t, row_words) = (planes.rows(), planes.row_words());
        let top = planes.tile(t - 1..t, 0..planes.columns());
        planes.words_mut().copy_within(..(t - 1) * row_words, row_words);
        planes.row_mut(0).fill(0);
        add_product(prime_kernel, planes, (0..t, 0), (Left::Apart(&self.rule), &top), &mut |_| {});
    }
}

impl Coefficients for AnyField {
    fn spread(&self, tile: &Packed) -> Packed {
        let mut spread = Packed::zeros(self.rule.width(), tile.rows(), self.rule.rows() * tile.columns());
        self.radix.spread(tile, &mut spread);
        spread
    }

    fn gather(&self, spread: &Packed, tile: &mut Packed) {
        self.radix.gather(spread, tile);
    }

    fn multiples(&self, tile: &Packed, prime_kernel: &dyn Kernel) -> Packed {
        let (t, spread) = (self.rule.rows(), self.spread(tile));
        let (rows, columns) = (tile.rows(), tile.columns());
        let mut multiples = Packed::zeros(spread.width(), t * rows, t * columns);
        let mut planes = Packed::zeros(spread.width(), t, rows * columns);
        for i in 0..rows {
            multiples.row_mut(t * i).copy_from_slice(spread.row(i));
            for k in 0..t {
                planes.copy_spaced((k, i * columns, 1), &spread, (i, k, t), columns);
            }
        }
        for power in 1..t {
            self.times_x(&mut planes, prime_kernel);
            for i in 0..rows {
                for k in 0..t {
                    multiples.copy_spaced((t * i + power, k, t), &planes, (k, i * columns, 1), columns);
                }
            }
        }
        multiples
    }
}

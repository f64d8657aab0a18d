//! Products over GF(p^t) for odd p, as larger products over GF(p).
//!
//! With a = Σ aᵢ·x^i, a·b = Σ aᵢ·(x^i·b). So a left entry becomes its t coefficients side by side, a right entry
//! becomes the t × t coefficients of the x^i·b, and the result comes out reduced by the modulus.
//!
//! Overflow: that of the kernel for GF(p).

mod any;
mod small;

use self::any::AnyField;
use self::small::SmallField;
use super::{Kernel, Tiling, choose};
use crate::field::{Arithmetic, Ring};
use crate::matrix::block::Block;
use crate::matrix::packed::Packed;
use crate::matrix::tiled::{Left, add_product};

/// Bytes of coefficients along each side of a tile.
const SIDE: usize = 1024;

/// Turns tiles of codes into matrices over GF(p), and back.
trait Coefficients {
    /// Each entry as its coefficients, side by side.
    fn spread(&self, tile: &Packed) -> Packed;
    /// Undoes [`Self::spread`].
    fn gather(&self, spread: &Packed, tile: &mut Packed);
    /// Each row b as b, x·b, x²·b and so on, spread, one below another.
    fn multiples(&self, tile: &Packed) -> Packed;
}

/// `None` unless the ring is a field whose coefficients fit a word.
pub fn over(ring: &Ring) -> Option<Box<dyn Kernel>> {
    let field = ring.as_field()?;
    let any = AnyField::new(&field)?;
    let panel = (64 / Packed::width_below(&field.size())).max(1);
    let side = (8 * SIDE / (any.coefficient_width * any.degree)).max(1).next_multiple_of(panel);
    Some(Box::new(Extension {
        tiling: Tiling { panel, rows: 1024, depth: side, columns: side },
        coefficients: match SmallField::new(any.p, any.degree, &any.rule) {
            Some(small) => Box::new(small),
            None => Box::new(any),
        },
        prime_kernel: choose(field.order().prime_field()),
    }))
}

struct Extension {
    tiling: Tiling,
    coefficients: Box<dyn Coefficients>,
    prime_kernel: Box<dyn Kernel>,
}

impl Kernel for Extension {
    fn tiling(&self) -> Tiling {
        self.tiling
    }

    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed) {
        let coefficients = &self.coefficients;
        let mut spread = coefficients.spread(sum);
        let factors = (Left::Apart(&coefficients.spread(&left.tile())), &coefficients.multiples(right));
        add_product(&*self.prime_kernel, &mut spread, (0..sum.rows(), 0), factors, &mut |_| {});
        coefficients.gather(&spread, sum);
    }
}

//! Products over GF(p^t) for odd p, as larger products over GF(p).
//!
//! With a = Σ aᵢ·x^i, a·b = Σ aᵢ·(x^i·b). So a left entry becomes its t coefficients side by side, a right entry
//! becomes the t × t coefficients of the x^i·b, and the result comes out reduced by the modulus.
//!
//! Overflow: that of the kernel for GF(p).

mod any;
mod radix;
mod small;

use self::any::AnyField;
use self::small::SmallField;
use super::{Kernel, Tiling, choose};
use crate::field::{Arithmetic, Field};
use crate::matrix::block::Block;
use crate::matrix::packed::Packed;
use crate::matrix::tiled::{Left, add_product};

/// Each side of a tile has this many bytes of coefficients, or this many coefficients if that is more.
const SIDE_BYTES: usize = 1024;
const SIDE_COEFFICIENTS: usize = 256;

/// Turns tiles of codes into matrices over GF(p), and back.
trait Coefficients {
    /// Each entry as its coefficients, side by side.
    fn spread(&self, tile: &Packed) -> Packed;
    /// Undoes [`Self::spread`].
    fn gather(&self, spread: &Packed, tile: &mut Packed);
    /// Each row b as b, x·b, x²·b and so on, spread, one below another.
    fn multiples(&self, tile: &Packed, prime_kernel: &dyn Kernel) -> Packed;
}

pub struct ExtensionKernel {
    tiling: Tiling,
    coefficients: Box<dyn Coefficients>,
    prime_kernel: Box<dyn Kernel>,
}

impl ExtensionKernel {
    pub fn new(field: &Field) -> Self {
        let panel = (64 / Packed::width_below(&field.size())).max(1);
        let along = (8 * SIDE_BYTES / Packed::width_below(field.characteristic())).max(SIDE_COEFFICIENTS);
        let side = (along / field.degree()).max(1).next_multiple_of(panel);
        Self {
            tiling: Tiling { panel, rows: 1024, depth: side, columns: side },
            coefficients: match SmallField::new(field) {
                Some(small) => Box::new(small),
                None => Box::new(AnyField::new(field)),
            },
            prime_kernel: choose(field.order().prime_field()),
        }
    }
}

impl Kernel for ExtensionKernel {
    fn tiling(&self) -> Tiling {
        self.tiling
    }

    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed) {
        let (coefficients, prime_kernel) = (&self.coefficients, &*self.prime_kernel);
        let mut spread = coefficients.spread(sum);
        let factors =
            (Left::Apart(&coefficients.spread(&left.tile())), &coefficients.multiples(right, prime_kernel));
        add_product(prime_kernel, &mut spread, (0..sum.rows(), 0), factors, &mut |_| {});
        coefficients.gather(&spread, sum);
    }
}

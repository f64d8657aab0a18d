//! The kernels: each multiplies tiles over one class of rings. [`choose`] picks among them.
//!
//! | Ring | Kernel | Its inner loop |
//! |---|---|---|
//! | GF(2^t) | [`binary`] | XOR of table rows, by the method of the Four Russians |
//! | modulo m ≤ 2^16 | [`residues16`] | the 16-bit dot product of [`strips`], by way of [`dot`] |
//! | modulo m ≤ 7 | [`paired`] | the same, with two entries in a limb |
//! | modulo m ≤ 2^26 | [`karatsuba`] | the same, on halves |
//! | modulo m ≤ 2^32 | [`residues32`] | the same, on limbs |
//! | modulo any larger m | [`multimodular`] | the same, on residues modulo small primes |
//! | GF(p^t), p odd | [`extension`] | that of GF(p), on coefficients |
//! | any, for a tiny matrix | [`general`] | the ring's own arithmetic |

mod binary;
mod copy;
mod dot;
mod extension;
mod general;
mod karatsuba;
mod multimodular;
mod paired;
mod residues16;
mod residues32;
mod strips;

use num_traits::ToPrimitive;

use self::binary::BinaryKernel;
pub use self::copy::copy_rows;
use self::dot::Dot;
use self::extension::ExtensionKernel;
use self::general::General;
use self::karatsuba::Karatsuba;
use self::multimodular::Multimodular;
use self::paired::Paired;
use self::residues16::Residues16;
use self::residues32::Residues32;
use super::block::Block;
use super::packed::Packed;
use crate::field::Ring;

pub trait Kernel {
    fn tiling(&self) -> Tiling;

    /// sum ← sum + left·right, within the [`Tiling`]. `sum` and `right` are tiles: see [`Packed::blank_tile`].
    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed);
}

/// The sizes that suit a kernel, in entries. All but `rows` fill whole words.
#[derive(Clone, Copy)]
pub struct Tiling {
    /// The columns that are eliminated entry by entry. No more than `depth` or `columns`.
    pub panel: usize,
    /// The most rows of the left factor.
    pub rows: usize,
    /// The most columns of the left factor. Overflow bounds rest on this.
    pub depth: usize,
    /// The most columns of the right factor.
    pub columns: usize,
}

/// Where no side of a matrix is longer than this, preparing a kernel would cost more than it saves.
const TINY: usize = 4;
/// The same modulo a number past 2^32, whose kernel must first find its primes.
const TINY_MULTIMODULAR: usize = 12;

/// The kernel for one job, whose matrices have at most this many rows or columns.
pub fn choose_for(ring: &Ring, side: usize) -> Box<dyn Kernel> {
    let is_multimodular = ring.degree() == 1 && ring.code_bits() > 32;
    if side <= if is_multimodular { TINY_MULTIMODULAR } else { TINY } {
        Box::new(General(ring.clone()))
    } else {
        choose(ring)
    }
}

pub fn choose(ring: &Ring) -> Box<dyn Kernel> {
    // All the others read words as bytes, lowest first.
    if cfg!(target_endian = "big") {
        return Box::new(General(ring.clone()));
    }
    match (ring.characteristic().to_u64(), ring.named_field()) {
        (Some(2), _) => Box::new(BinaryKernel::new(ring)),
        (_, Some(field)) if field.degree() > 1 => Box::new(ExtensionKernel::new(&field)),
        (Some(m @ ..=7), _) => Box::new(Dot(Box::new(Paired(Residues16::new(m))))),
        (Some(m @ ..=0x1_0000), _) => Box::new(Dot(Box::new(Residues16::new(m)))),
        (Some(m @ ..=0x400_0000), _) => Box::new(Karatsuba(Residues32::new(m))),
        (Some(m @ ..=0x1_0000_0000), _) => Box::new(Dot(Box::new(Residues32::new(m)))),
        _ => Box::new(Multimodular::new(ring.characteristic())),
    }
}

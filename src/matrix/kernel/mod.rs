//! The kernels: each multiplies tiles over one class of rings. [`choose`] picks among them.
//!
//! | Ring | Kernel | Its inner loop |
//! |---|---|---|
//! | GF(2^t) | [`binary`] | XOR of table rows, by the method of the Four Russians |
//! | modulo m ≤ 2^16 | [`residues16`] | the 16-bit dot product of [`strips`], by way of [`dot`] |
//! | modulo m ≤ 2^26 | [`karatsuba`] | the same, on halves |
//! | modulo m ≤ 2^32 | [`residues32`] | the same, on limbs |
//! | modulo m < 2^64 | [`residues64`] | the same, on more limbs |
//! | GF(p^t), p < 2^63 | [`extension`] | that of GF(p), on coefficients |
//! | any other | [`general`] | the ring's own arithmetic |

mod binary;
mod copy;
mod dot;
mod extension;
mod general;
mod karatsuba;
mod residues16;
mod residues32;
mod residues64;
mod strips;
mod vector;

use num_traits::ToPrimitive;

use self::binary::Binary;
pub use self::copy::copy_rows;
use self::dot::{Dot, Limbs};
use self::general::General;
use self::karatsuba::Karatsuba;
use self::residues16::Residues16;
use self::residues32::Residues32;
use self::residues64::Residues64;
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

pub fn choose(ring: &Ring) -> Box<dyn Kernel> {
    let limbs: Box<dyn Limbs> = match (ring.characteristic().to_u64(), ring.degree()) {
        // All the others read words as bytes, lowest first.
        _ if cfg!(target_endian = "big") => return Box::new(General(ring.clone())),
        (Some(2), _) => return Box::new(Binary::new(ring)),
        (Some(m @ ..=0x1_0000), 1) => Box::new(Residues16::new(m)),
        (Some(m @ ..=0x400_0000), 1) => return Box::new(Karatsuba(Residues32::new(m))),
        (Some(m @ ..=0x1_0000_0000), 1) => Box::new(Residues32::new(m)),
        (Some(m), 1) => Box::new(Residues64::new(m)),
        _ => return extension::over(ring).unwrap_or_else(|| Box::new(General(ring.clone()))),
    };
    Box::new(Dot(limbs))
}

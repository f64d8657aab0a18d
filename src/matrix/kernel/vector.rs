//! The 128-bit operations that kernels are written in: WebAssembly's, or their plain meaning on other targets.
//!
//! The crate is optimised for size, so the compiler neither vectorises nor unrolls. Kernels spell out both.
//! They also keep what they derive from a modulus in fields: V8 would move its computation into their loops.

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
use std::arch::wasm32::*;

use bytemuck::cast;
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
use plain::{each, lane, zip};

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub type Vector = v128;
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub type Vector = [u32; 4];

/// A vector's worth of packed codes, which is aligned only as a word is.
pub type Words = [u64; 2];

/// Repeats a statement for each constant index that is listed.
macro_rules! unroll {
    ($index:ident in [$($value:literal),*] => $body:expr) => {
        $({
            const $index: usize = $value;
            $body;
        })*
    };
}
pub(super) use unroll;

/// Defines each operation twice: `= the instruction, or its meaning;`.
macro_rules! operations {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) = $simd:expr, or $plain:expr;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name($($argument: $type),*) -> Vector {
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            return $simd;
            #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
            return $plain;
        }
    )*};
}

operations! {
    fn splat(value: u32) = u32x4_splat(value), or [value; 4];
    fn splat16(value: u16) = u16x8_splat(value), or cast([value; 8]);
    fn and(a: Vector, b: Vector) = v128_and(a, b), or zip::<u32>(a, b, |a, b| a & b);
    fn or(a: Vector, b: Vector) = v128_or(a, b), or zip::<u32>(a, b, |a, b| a | b);
    fn xor(a: Vector, b: Vector) = v128_xor(a, b), or std::array::from_fn(|i| a[i] ^ b[i]);

    fn sub16(a: Vector, b: Vector) = i16x8_sub(a, b), or zip::<u16>(a, b, u16::wrapping_sub);
    /// All ones where a > b, unsigned.
    fn above16(a: Vector, b: Vector) = u16x8_gt(a, b), or zip::<u16>(a, b, |a, b| if a > b { !0 } else { 0 });

    fn add32(a: Vector, b: Vector) = i32x4_add(a, b), or zip::<u32>(a, b, u32::wrapping_add);
    fn sub32(a: Vector, b: Vector) = i32x4_sub(a, b), or zip::<u32>(a, b, u32::wrapping_sub);
    fn mul32(a: Vector, b: Vector) = i32x4_mul(a, b), or zip::<u32>(a, b, u32::wrapping_mul);
    fn shl32(a: Vector, bits: u32) = i32x4_shl(a, bits), or each::<u32>(|i| a[i] << bits);
    fn shr32(a: Vector, bits: u32) = u32x4_shr(a, bits), or each::<u32>(|i| a[i] >> bits);
    /// All ones where a > b, unsigned.
    fn above32(a: Vector, b: Vector) = u32x4_gt(a, b), or zip::<u32>(a, b, |a, b| if a > b { !0 } else { 0 });
    /// All ones where the sign bit is set, of an integer or a float.
    fn negative32(a: Vector) = i32x4_shr(a, 31), or each::<i32>(|i| a[i] as i32 >> 31);

    /// From signed integers.
    fn to_float(a: Vector) = f32x4_convert_i32x4(a), or each::<f32>(|i| a[i] as i32 as f32);
    fn add_float(a: Vector, b: Vector) = f32x4_add(a, b), or zip::<f32>(a, b, |a, b| a + b);
    fn sub_float(a: Vector, b: Vector) = f32x4_sub(a, b), or zip::<f32>(a, b, |a, b| a - b);
    fn mul_float(a: Vector, b: Vector) = f32x4_mul(a, b), or zip::<f32>(a, b, |a, b| a * b);

    /// The first eight bytes as 16-bit lanes.
    fn low_bytes(a: Vector) = u16x8_extend_low_u8x16(a), or each(|i| u16::from(lane::<u8>(&[a], i)));
    fn high_bytes(a: Vector) = u16x8_extend_high_u8x16(a), or each(|i| u16::from(lane::<u8>(&[a], 8 + i)));
    /// The first four 16-bit lanes as 32-bit lanes, with their signs.
    fn low_signed(a: Vector) = i32x4_extend_low_i16x8(a), or each(|i| i32::from(lane::<i16>(&[a], i)));
    fn high_signed(a: Vector) = i32x4_extend_high_i16x8(a), or each(|i| i32::from(lane::<i16>(&[a], 4 + i)));
    /// The first four 16-bit lanes of each, alternating.
    fn low_pairs(a: Vector, b: Vector) = i16x8_shuffle::<0, 8, 1, 9, 2, 10, 3, 11>(a, b),
        or each::<u16>(|i| lane(&[a, b], i % 2 * 8 + i / 2));
    fn high_pairs(a: Vector, b: Vector) = i16x8_shuffle::<4, 12, 5, 13, 6, 14, 7, 15>(a, b),
        or each::<u16>(|i| lane(&[a, b], i % 2 * 8 + i / 2 + 4));
    /// The first 64 bits of each.
    fn low_words(a: Vector, b: Vector) = i64x2_shuffle::<0, 2>(a, b), or [a[0], a[1], b[0], b[1]];
    fn high_words(a: Vector, b: Vector) = i64x2_shuffle::<1, 3>(a, b), or [a[2], a[3], b[2], b[3]];
    /// 16-bit lanes below 2^8, as bytes.
    fn narrow_to_8(a: Vector, b: Vector) = i8x16_shuffle::<0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30>(a, b),
        or each::<u8>(|i| lane(&[a, b], 2 * i));
    /// 32-bit lanes below 2^16, as 16-bit lanes.
    fn narrow_to_16(a: Vector, b: Vector) = i16x8_shuffle::<0, 2, 4, 6, 8, 10, 12, 14>(a, b),
        or each::<u16>(|i| lane(&[a, b], 2 * i));

    /// Adds two products of signed 16-bit lanes to each 32-bit lane of `sums`.
    /// Off WebAssembly, a debug build panics here if a kernel's overflow bound is wrong.
    fn dot_add(sums: Vector, a: Vector, b: Vector) = i32x4_add(sums, i32x4_dot_i16x8(a, b)), or {
        let term = |i: usize, shift: u32| i32::from((a[i] >> shift) as i16) * i32::from((b[i] >> shift) as i16);
        std::array::from_fn(|i| (sums[i] as i32 + term(i, 0) + term(i, 16)) as u32)
    };
}

#[inline(always)]
pub fn load(words: &Words) -> Vector {
    cast(*words)
}

#[inline(always)]
pub fn store(words: &mut Words, vector: Vector) {
    *words = cast(vector);
}

/// Each 32-bit lane in every lane of a vector of its own.
#[inline(always)]
pub fn splat_lanes(vector: Vector) -> [Vector; 4] {
    let [a, b, c, d]: [u32; 4] = cast(vector);
    [splat(a), splat(b), splat(c), splat(d)]
}

#[inline(always)]
pub fn splat_float(value: f64) -> Vector {
    splat((value as f32).to_bits())
}

/// The integers nearest to floats below 2^22 in size: as integers, and as floats.
#[inline(always)]
pub fn round(floats: Vector) -> (Vector, Vector) {
    // After adding this, a float has no bits left for a fraction, and its low bits are the integer.
    let rounder = splat_float(f64::from(3 << 22));
    let sum = add_float(floats, rounder);
    (sub32(sum, rounder), sub_float(sum, rounder))
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod plain {
    use bytemuck::{Pod, cast, cast_slice, cast_slice_mut};

    use super::Vector;

    #[inline(always)]
    pub fn each<T: Pod>(value: impl Fn(usize) -> T) -> Vector {
        let mut words = [0u64; 2];
        cast_slice_mut(&mut words).iter_mut().enumerate().for_each(|(i, lane)| *lane = value(i));
        cast(words)
    }

    #[inline(always)]
    pub fn lane<T: Pod>(vectors: &[Vector], i: usize) -> T {
        cast_slice(vectors)[i]
    }

    #[inline(always)]
    pub fn zip<T: Pod>(a: Vector, b: Vector, operation: impl Fn(T, T) -> T) -> Vector {
        each(|i| operation(lane(&[a], i), lane(&[b], i)))
    }
}

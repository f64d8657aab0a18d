//! The 128-bit operations that kernels are written in: WebAssembly's own, or elsewhere those of `wide`, which
//! has SSE2 and NEON.
//!
//! The crate is optimised for size, so the compiler neither vectorises nor unrolls. Kernels spell out both.
//! They also keep what they derive from a modulus in fields: V8 would move its computation into their loops.

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
use std::arch::wasm32::*;

use bytemuck::cast;
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
use wide::{f32x4, i16x8, i32x4, i32x8, u8x16, u16x8, u32x4, u32x8, u64x2};

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub type Vector = v128;
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub type Vector = u32x4;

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
pub(crate) use unroll;

/// Defines each operation twice: `= WebAssembly's instruction, or the same in wide;`.
macro_rules! operations {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) = $simd:expr, or $portable:expr;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name($($argument: $type),*) -> Vector {
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            return $simd;
            #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
            return cast($portable);
        }
    )*};
}

operations! {
    fn splat(value: u32) = u32x4_splat(value), or u32x4::splat(value);
    fn splat16(value: u16) = u16x8_splat(value), or u16x8::splat(value);
    fn and(a: Vector, b: Vector) = v128_and(a, b), or a & b;
    fn or(a: Vector, b: Vector) = v128_or(a, b), or a | b;
    fn xor(a: Vector, b: Vector) = v128_xor(a, b), or a ^ b;

    fn add16(a: Vector, b: Vector) = i16x8_add(a, b), or cast::<_, u16x8>(a) + cast::<_, u16x8>(b);
    fn sub16(a: Vector, b: Vector) = i16x8_sub(a, b), or cast::<_, u16x8>(a) - cast::<_, u16x8>(b);
    fn shl16(a: Vector, bits: u32) = i16x8_shl(a, bits), or cast::<_, u16x8>(a) << bits;
    /// All ones where a > b, unsigned.
    fn above16(a: Vector, b: Vector) = u16x8_gt(a, b),
        or !cast::<_, u16x8>(a).saturating_sub(cast(b)).cmp_eq(u16x8::ZERO);

    fn add32(a: Vector, b: Vector) = i32x4_add(a, b), or a + b;
    fn sub32(a: Vector, b: Vector) = i32x4_sub(a, b), or a - b;
    fn mul32(a: Vector, b: Vector) = i32x4_mul(a, b), or a * b;
    fn shl32(a: Vector, bits: u32) = i32x4_shl(a, bits), or a << bits;
    fn shr32(a: Vector, bits: u32) = u32x4_shr(a, bits), or a >> bits;
    fn shr_signed32(a: Vector, bits: u32) = i32x4_shr(a, bits), or cast::<_, i32x4>(a) >> bits;
    /// All ones where a > b, unsigned.
    fn above32(a: Vector, b: Vector) = u32x4_gt(a, b), or a.cmp_gt(b);

    fn add64(a: Vector, b: Vector) = i64x2_add(a, b), or cast::<_, u64x2>(a) + cast::<_, u64x2>(b);
    fn shl64(a: Vector, bits: u32) = i64x2_shl(a, bits), or cast::<_, u64x2>(a) << bits;
    fn shr64(a: Vector, bits: u32) = u64x2_shr(a, bits), or cast::<_, u64x2>(a) >> bits;

    /// From signed integers.
    fn to_float(a: Vector) = f32x4_convert_i32x4(a), or f32x4::from_i32x4(cast(a));
    fn add_float(a: Vector, b: Vector) = f32x4_add(a, b), or cast::<_, f32x4>(a) + cast::<_, f32x4>(b);
    fn sub_float(a: Vector, b: Vector) = f32x4_sub(a, b), or cast::<_, f32x4>(a) - cast::<_, f32x4>(b);
    fn mul_float(a: Vector, b: Vector) = f32x4_mul(a, b), or cast::<_, f32x4>(a) * cast::<_, f32x4>(b);

    /// The first eight bytes as 16-bit lanes.
    fn low_bytes(a: Vector) = u16x8_extend_low_u8x16(a), or u16x8::from_u8x16_low(cast(a));
    fn high_bytes(a: Vector) = u16x8_extend_high_u8x16(a), or u16x8::from_u8x16_high(cast(a));
    /// The first four 16-bit lanes of each, alternating.
    fn low_pairs(a: Vector, b: Vector) = i16x8_shuffle::<0, 8, 1, 9, 2, 10, 3, 11>(a, b), or pairs(a, b)[0];
    fn high_pairs(a: Vector, b: Vector) = i16x8_shuffle::<4, 12, 5, 13, 6, 14, 7, 15>(a, b), or pairs(a, b)[1];
    /// The first 64 bits of each.
    fn low_words(a: Vector, b: Vector) = i64x2_shuffle::<0, 2>(a, b), or [cast::<_, Words>(a)[0], cast::<_, Words>(b)[0]];
    fn high_words(a: Vector, b: Vector) = i64x2_shuffle::<1, 3>(a, b), or [cast::<_, Words>(a)[1], cast::<_, Words>(b)[1]];
    /// 16-bit lanes below 2^8, as bytes.
    fn narrow_to_8(a: Vector, b: Vector) = u8x16_narrow_i16x8(a, b), or u8x16::narrow_i16x8(cast(a), cast(b));
    /// 32-bit lanes below 2^16, as 16-bit lanes.
    fn narrow_to_16(a: Vector, b: Vector) = u16x8_narrow_i32x4(a, b),
        or i16x8::from_i32x8_truncate(cast::<_, i32x8>([a, b]));

    /// Adds two products of signed 16-bit lanes to each 32-bit lane of `sums`.
    /// Off WebAssembly, a debug build panics here if a kernel's overflow bound is wrong.
    fn dot_add(sums: Vector, a: Vector, b: Vector) = i32x4_add(sums, i32x4_dot_i16x8(a, b)), or {
        let (sums, terms) = (cast::<_, i32x4>(sums), cast::<_, i16x8>(a).dot(cast(b)));
        let total = sums + terms;
        debug_assert!(((sums ^ total) & (terms ^ total)).none(), "a sum overflowed");
        total
    };
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
#[inline(always)]
fn pairs(a: Vector, b: Vector) -> [Vector; 2] {
    cast(u32x8::from(cast::<_, u16x8>(a)) | u32x8::from(cast::<_, u16x8>(b)) << 16)
}

/// All ones where the sign bit is set, of an integer or a float.
#[inline(always)]
pub fn negative32(a: Vector) -> Vector {
    shr_signed32(a, 31)
}

#[inline(always)]
pub fn load(words: &Words) -> Vector {
    cast(*words)
}

#[inline(always)]
pub fn store(words: &mut Words, vector: Vector) {
    *words = cast(vector);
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

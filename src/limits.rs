//! The sizes past which work is refused at once.

use crate::error::{Result, fail};

/// The largest t in GF(p^t).
pub const DEGREE: usize = 1024;
/// The degree of a polynomial, and of one over GF(2).
pub const POLYNOMIAL_DEGREE: usize = 4096;
pub const BINARY_POLYNOMIAL_DEGREE: usize = 20_000;
/// A field has at most 2 to this power elements.
pub const ORDER_BITS: u64 = 2048;
/// Points that a polynomial is to pass through.
pub const POINTS: usize = 1024;
/// Terms of a sequence whose recurrence is sought.
pub const TERMS: usize = 4096;
/// Rows or columns of a matrix.
pub const MATRIX_SIDE: usize = 8192;
/// Bytes of working memory for one operation on matrices.
pub const MEMORY: u64 = 1 << 30;
/// Rows or columns of a matrix that is stepped through.
pub const STEPPED_SIDE: usize = 64;
/// Bytes of a pasted text or a file.
pub const TEXT: usize = 128 << 20;
/// Bytes of one expression, whose tree takes some twenty times as many.
pub const EXPRESSION: usize = 8 << 20;
/// Levels of brackets, signs and powers in an expression.
pub const NESTING: usize = 200;
/// Bits of an exponent.
pub const EXPONENT_BITS: u64 = 4096;
/// Digits of one number. Converting them takes quadratic time.
pub const DIGITS: usize = 100_000;
/// Bits of a prime in the order of a logarithm's base. The work grows with the prime's square root.
pub const LOGARITHM_PRIME_BITS: u64 = 40;
/// The t of two fields whose isomorphisms are found.
pub const ISOMORPHISM_DEGREE: usize = 256;
/// Machine words that are added to visit the words of a code.
pub const CODE_WALK: u64 = 1 << 32;
/// Sets of positions that are tried in a code, times its number of check symbols.
pub const CODE_SEARCH: u64 = 1 << 30;
/// The length of a code times the bits of its number of words, which is about the size of its list of weights.
pub const WEIGHT_BITS: u64 = 1 << 26;
/// Square submatrices that are tried in the test for MDS.
pub const SUBMATRICES: u64 = 1 << 26;
/// Rows of a table of coset leaders, and words of a standard array.
pub const LISTED_WORDS: usize = 4096;
/// The n for which xⁿ − 1 is factored by cosets.
pub const FACTORED_LENGTH: usize = 255;

pub fn check_text(bytes: usize) -> Result<()> {
    if bytes > TEXT {
        fail!(Limit, "A text or file can have at most {most} MiB.", most = TEXT >> 20);
    }
    Ok(())
}

/// Checks a number of rows or columns.
pub fn check_side(side: usize) -> Result<()> {
    if side > MATRIX_SIDE {
        fail!(
            Limit,
            "A matrix can have at most {most} rows or columns, not {side}.",
            most = MATRIX_SIDE,
            side
        );
    }
    Ok(())
}

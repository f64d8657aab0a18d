//! Error-correcting codes over any field.
//!
//! `linear` is the type that callers see. A code with a generator `polynomial` is encoded by division, and one whose
//! polynomial has consecutive `roots` is decoded by `algebraic`. Any other is decoded by `nearest`. That, `weights`
//! and `distance` stand on two searches: `walk` visits every word, and `columns` tries sets of positions.

pub mod algebraic;
mod columns;
pub mod cyclotomic;
mod distance;
pub mod layout;
pub mod leaders;
mod linear;
mod mds;
pub mod named;
mod nearest;
pub mod polynomial;
pub mod roots;
pub mod storage;
mod symbols;
#[cfg(test)]
pub mod tests;
mod walk;
pub mod weights;
pub mod words;

pub use linear::LinearCode;
pub use mds::Submatrix;
pub use words::Decoded;

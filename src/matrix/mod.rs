//! Dense matrices on packed storage, and the fast path that works on them.
//!
//! `elimination` and `product` are what callers see. `blocked` turns an elimination into products, apart
//! from the narrow panels of `panel`; `tiled` cuts a product into tiles; and a `kernel` multiplies those.

mod block;
mod blocked;
mod check;
mod cursor;
mod dense;
mod elimination;
mod kernel;
mod meter;
mod modular;
mod packed;
mod panel;
mod product;
mod random;
mod rearrange;
pub mod system;
#[cfg(test)]
mod tests;
mod tiled;

pub use dense::Matrix;

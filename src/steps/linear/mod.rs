//! The product, and Freyre's method. What works by row operations is in `rows`.

pub mod freyre;
mod product;
mod stepping;
#[cfg(test)]
mod tests;

pub use freyre::Decomposition;
pub use stepping::{groups, row_label};

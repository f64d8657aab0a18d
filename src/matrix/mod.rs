//! Dense matrices on packed storage, and the fast path that works on them.
//!
//! `elimination`, `solve` and `product` are what callers see. `blocked` turns an elimination into products,
//! apart from the narrow panels of `panel`; `tiled` cuts a product into tiles; and a `kernel` multiplies those.
//! Modulo a composite number, `modular` and `howell` eliminate instead.

mod adjugate;
mod block;
mod blocked;
mod check;
mod cursor;
mod dense;
mod eigen;
mod elimination;
mod flat;
mod howell;
mod kernel;
mod krylov;
mod meter;
mod modular;
mod order;
mod packed;
mod panel;
mod power;
mod product;
mod random;
mod rearrange;
mod reduced;
mod singular;
mod solve;
mod special;
#[cfg(test)]
mod tests;
mod tiled;

pub use dense::Matrix;
pub use eigen::{Diagonal, Eigenspace, Spectrum};
pub use flat::check_count;
pub use howell::Howell;
pub use meter::Meter;
pub use reduced::Reduced;
pub use solve::{Contradiction, Side, Solution, System};

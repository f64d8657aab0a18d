//! Rings and fields as run-time values, and the representations that do their arithmetic.

mod arithmetic;
mod big_residues;
mod binary;
pub mod bits;
mod conjugates;
mod convolution;
mod divisor;
mod element;
pub mod factoring;
mod galois;
mod group;
pub mod integers;
mod integers_mod;
mod logarithm;
mod mersenne;
mod naming;
mod order;
mod polynomial;
mod polynomial_ring;
mod quotient;
mod representation;
mod residues;
mod ring;
mod subfield;
mod tables;
#[cfg(test)]
mod tests;
mod transform;
mod wide_binary;
mod wide_sums;

pub use arithmetic::Arithmetic;
pub use divisor::Divisor;
pub use element::Element;
pub use galois::Field;
pub use integers_mod::IntegersMod;
pub use logarithm::Logarithms;
pub use order::Order;
pub use polynomial::Polynomial;
pub use polynomial_ring::Polynomials;
pub use quotient::Quotient;
pub use representation::Representation;
pub(crate) use representation::with_arithmetic;
pub use residues::Residues;
pub use ring::Ring;
pub use subfield::{Subfield, subfield_exponent};
pub use tables::Tables;

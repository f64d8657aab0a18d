//! Polynomials over a field: one file for each operation, and the choice of a modulus.

mod census;
mod conway;
mod divide;
mod enumerate;
mod factor;
mod gcd;
mod irreducible;
mod minimal;
mod modulus;
mod period;
mod recurrence;
mod reducible;
mod ring;
mod roots;
mod sieve;
mod well_known;

pub use census::{count_irreducible, count_primitive, count_rootless};
pub use conway::tabulated;
pub use enumerate::{PolynomialKind, irreducible_after, list};
pub use factor::{Split, divide_out, factor, factored, split};
pub use irreducible::{is_irreducible, least_factor_degree};
pub use modulus::ModulusKind;
pub use period::{period, period_multiple};
pub use reducible::Reducible;
pub use ring::PolynomialRing;
pub use sieve::Sieve;
pub use well_known::well_known;

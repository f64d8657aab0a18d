//! Polynomials over a field: one file for each operation, and the choice of a modulus.

mod census;
mod conway;
mod divide;
mod enumerate;
mod factor;
mod gcd;
mod interpolate;
mod irreducible;
mod minimal;
mod modulus;
mod monics;
mod period;
mod power;
mod primitive;
mod recurrence;
mod reducible;
mod ring;
mod roots;
mod sequence;
mod sieve;
mod well_known;

pub use conway::tabulated;
pub use divide::divide_out;
pub use enumerate::{PolynomialKind, irreducible_after};
pub use factor::factor;
pub use irreducible::{is_irreducible, least_factor_degree};
pub use modulus::ModulusKind;
pub use monics::Monics;
pub use period::{period, period_multiple};
pub use power::power_modulo;
pub use recurrence::{Recurrence, RecurrenceRound};
pub use reducible::{Reducible, factored};
pub use ring::PolynomialRing;
pub use sequence::LinearRecurrence;
pub use sieve::Sieve;
pub use well_known::well_known;

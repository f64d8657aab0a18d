//! Polynomials over a field: irreducibility, factoring, and the choice of a modulus.

mod census;
mod conway;
mod enumerate;
mod factor;
mod irreducible;
mod minimal;
mod modulus;
mod ring;
mod well_known;

pub use census::{count_irreducible, count_primitive, count_rootless};
pub use conway::known_conway;
pub use enumerate::{PolynomialKind, counting, irreducible_after, list};
pub use factor::{Split, divide_out, factor, split, write_product};
pub use irreducible::{is_irreducible, least_factor_degree};
pub use modulus::{ModulusKind, why_reducible};
pub use ring::PolynomialRing;
pub use well_known::well_known;

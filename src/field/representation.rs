//! The one place that picks a representation for a ring.

use num_bigint::BigUint;

use super::big_residues::BigResidues;
use super::binary::Binary;
use super::residues::Residues;
use super::small_residues::SmallResidues;
use super::wide_binary::WideBinary;
use super::{Arithmetic, Polynomial, Polynomials, Quotient, Ring, Tables};

pub enum Representation {
    Residues(Residues),
    BigResidues(BigResidues),
    Binary(Binary),
    WideBinary(WideBinary),
    Extension(Quotient<Residues>),
    BigExtension(Quotient<BigResidues>),
    // Only `for_long_loops` gives these.
    SmallResidues(SmallResidues),
    Tables(Tables),
}

impl Representation {
    /// A faster one than the ring's own, if there is any. Tables take a few milliseconds to build.
    pub(super) fn for_long_loops(ring: &Ring) -> Option<Self> {
        match ring.representation() {
            Self::Residues(words) => SmallResidues::of(words).map(Self::SmallResidues),
            _ => Tables::of(&ring.named_field()?).map(Self::Tables),
        }
    }

    /// For the integers modulo `m`.
    pub fn residues(m: &BigUint) -> Self {
        Residues::new(m).map_or_else(|| Self::BigResidues(BigResidues::new(m)), Self::Residues)
    }

    /// For GF(2)[x] modulo the polynomial with this code, of degree 2 or more.
    pub fn binary(modulus: &BigUint) -> Self {
        Binary::new(modulus).map_or_else(|| Self::WideBinary(WideBinary::new(modulus)), Self::Binary)
    }

    /// For GF(p)[x] modulo a polynomial of degree 1 or more, irreducible or not.
    pub fn quotient(p: &BigUint, modulus: &Polynomial) -> Self {
        if modulus.degree() == Some(1) {
            Self::residues(p)
        } else if *p == BigUint::from(2u8) {
            Self::binary(&modulus.code(p))
        } else if let Some(base) = Residues::new(p) {
            Self::Extension(extend(base, modulus))
        } else {
            Self::BigExtension(extend(BigResidues::new(p), modulus))
        }
    }
}

fn extend<A: Arithmetic>(base: A, modulus: &Polynomial) -> Quotient<A> {
    let modulus = Polynomials(&base).with(modulus.coefficients().iter().map(|c| base.decode(&c.0)).collect());
    Quotient::new(base, &modulus)
}

/// Evaluates `$body` with `$arithmetic` bound to the concrete [`Arithmetic`] of a [`Representation`].
/// The body is compiled once for each, so a whole loop inside it pays for one choice.
macro_rules! with_arithmetic {
    ($representation:expr, |$arithmetic:ident| $body:expr) => {
        match $representation {
            $crate::field::Representation::Residues($arithmetic) => $body,
            $crate::field::Representation::BigResidues($arithmetic) => $body,
            $crate::field::Representation::Binary($arithmetic) => $body,
            $crate::field::Representation::WideBinary($arithmetic) => $body,
            $crate::field::Representation::Extension($arithmetic) => $body,
            $crate::field::Representation::BigExtension($arithmetic) => $body,
            $crate::field::Representation::SmallResidues($arithmetic) => $body,
            $crate::field::Representation::Tables($arithmetic) => $body,
        }
    };
}
pub(crate) use with_arithmetic;

//! Lazy lists of the monic polynomials of degree n over GF(q), in code order.

mod candidates;

pub(super) use candidates::has_no_irreducible_trinomial;
use candidates::{candidates, has_plain_root};
use num_bigint::BigUint;
use serde::Deserialize;

use super::irreducible::{is_irreducible, is_irreducible_code};
use super::least_factor_degree;
use super::{Monics, PolynomialRing};
use crate::error::{Result, fail};
use crate::field::{Field, Order, Polynomial};
use crate::progress;

/// Over a larger GF(p^t), code order can pass billions of reducible polynomials in a row.
const LARGEST_EXTENSION: u32 = 256;

type Codes = Box<dyn Iterator<Item = BigUint>>;

/// Which polynomials a list keeps.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PolynomialKind {
    Irreducible,
    Primitive,
    /// Reducible, yet with no root in the field: those that the root test gets wrong.
    RootlessReducible,
}

impl Field {
    /// Every monic irreducible polynomial that could be this field's modulus, lazily, in code order.
    pub fn irreducible_polynomials(&self) -> impl Iterator<Item = Polynomial> + use<> {
        irreducible_after(self.order(), None)
    }

    /// How many [`Self::irreducible_polynomials`] there are, in decimal.
    pub fn irreducible_count(&self) -> String {
        Monics::of(self.order()).count_irreducible().to_string()
    }

    /// Those of [`Self::irreducible_polynomials`] whose root is a primitive element.
    /// It fails where the factors of q − 1 are not found.
    pub fn primitive_polynomials(&self) -> Result<impl Iterator<Item = Polynomial> + use<>> {
        Monics::of(self.order()).list(PolynomialKind::Primitive, None, None)
    }
}

impl PolynomialRing {
    /// The monic irreducible polynomials of this degree, lazily, in code order. Over GF(p^t), q can be up to 256.
    pub fn irreducible_polynomials(&self, degree: usize) -> Result<impl Iterator<Item = Polynomial> + use<>> {
        Monics::new(self, degree)?.list(PolynomialKind::Irreducible, None, None)
    }

    /// The primitive ones among them. It fails where the factors of q^degree − 1 are not found.
    pub fn primitive_polynomials(&self, degree: usize) -> Result<impl Iterator<Item = Polynomial> + use<>> {
        Monics::new(self, degree)?.list(PolynomialKind::Primitive, None, None)
    }

    /// How many monic irreducible polynomials have this degree, in decimal.
    pub fn irreducible_count(&self, degree: usize) -> Result<String> {
        Ok(Monics::new(self, degree)?.count_irreducible().to_string())
    }
}

/// The irreducible polynomials of degree t over GF(p), from just after `previous` or from the start.
pub fn irreducible_after(
    order: &Order,
    previous: Option<&Polynomial>,
) -> impl Iterator<Item = Polynomial> + use<> {
    let monics = Monics::of(order);
    select(
        &monics,
        PolynomialKind::Irreducible,
        candidates(&monics, PolynomialKind::Irreducible, None, previous),
    )
}

impl Monics {
    /// Those of one kind from just after `previous`. With a `weight`, only those with that many terms.
    pub fn list(
        &self,
        kind: PolynomialKind,
        weight: Option<usize>,
        previous: Option<&Polynomial>,
    ) -> Result<impl Iterator<Item = Polynomial> + use<>> {
        if self.ring.field.degree() > 1 && *self.ring.q() > LARGEST_EXTENSION.into() {
            fail!(
                Limit,
                "Over $GF(p^t)$, polynomials are listed for fields of up to {most} elements, and {field} has more. They can still be counted and tested.",
                most = LARGEST_EXTENSION,
                field = self.ring.field.full_name()
            );
        }
        if kind == PolynomialKind::Primitive {
            self.order.needed_group_factors("Which polynomials are primitive is not determined.")?;
        }
        Ok(select(self, kind, candidates(self, kind, weight, previous)))
    }
}

/// Tests x^n plus each of the polynomials with these codes.
fn select(monics: &Monics, kind: PolynomialKind, codes: Codes) -> impl Iterator<Item = Polynomial> + use<> {
    let monics = monics.clone();
    // In a small field, looking at the clock takes as long as a test.
    let reported_every = if monics.count().bits() <= 64 { 256 } else { 1 };
    codes.zip(1..).filter_map(move |(lower, tried): (_, usize)| {
        if tried.is_multiple_of(reported_every) {
            progress::report("Testing polynomials", tried, None);
        }
        let field = &monics.ring.field;
        let code = (!has_plain_root(&monics, &lower)).then(|| lower + monics.count())?;
        let f = || Polynomial::from_code(&code, monics.ring.q());
        let irreducible = || match field.degree() {
            1 => is_irreducible_code(&monics.order, &code),
            _ => is_irreducible(field, &f()),
        };
        let kept = match kind {
            PolynomialKind::Irreducible => irreducible(),
            PolynomialKind::Primitive => irreducible() && monics.is_primitive(&f()),
            PolynomialKind::RootlessReducible => least_factor_degree(field, &f()) > Some(1),
        };
        kept.then(f)
    })
}

#[cfg(test)]
mod tests;

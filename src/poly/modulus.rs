//! Choosing a field's modulus, and checking one that the user chose.

use super::conway::{self, known_conway};
use super::irreducible::is_irreducible;
use super::lowest_weight::lowest_weight;
use super::{PolynomialRing, Reducible};
use crate::error::{Result, fail};
use crate::field::{Field, Order, Polynomial, Polynomials};

/// The rule that gives a field its default modulus.
#[derive(Clone, Copy, PartialEq)]
pub enum ModulusKind {
    Conway,
    LowestWeight,
}

impl ModulusKind {
    pub fn of(order: &Order) -> Self {
        if conway::is_searchable(order) { Self::Conway } else { Self::LowestWeight }
    }
}

pub fn default_modulus(order: &Order) -> Polynomial {
    match ModulusKind::of(order) {
        ModulusKind::Conway => conway::search(order),
        ModulusKind::LowestWeight => lowest_weight(order),
    }
}

impl Field {
    pub(crate) fn standard(order: &Order) -> Self {
        Self::unchecked(order, default_modulus(order))
    }

    /// The field as Sage, GAP and galois build it.
    pub(crate) fn conway(order: &Order) -> Result<Self> {
        match known_conway(order) {
            Some(modulus) => Ok(Self::unchecked(order, modulus)),
            None => fail!(
                NotDetermined,
                "No Conway polynomial is known here for {order}. Past $2^24$ elements they come from a table, which has only some degrees, and p up to 109. Type the modulus itself.",
                order = order.full_name()
            ),
        }
    }

    /// The field with this modulus, which need be neither monic nor primitive.
    pub(crate) fn checked(order: &Order, modulus: &Polynomial) -> Result<Self> {
        let coefficients = order.prime_field();
        let t = order.t();
        if modulus.degree() != Some(t) {
            let degree = modulus.degree().unwrap_or(0);
            fail!(
                WrongDegree,
                "{modulus} has degree {degree}, but {order} needs a modulus of degree {t}. Change the modulus or t.",
                modulus,
                degree,
                order = order.full_name(),
                t
            );
        }
        if !is_irreducible(coefficients, modulus) {
            let ring = PolynomialRing::of(order);
            let field = &*ring.field;
            match ring.why_reducible(modulus) {
                Reducible::Product(product) => {
                    fail!(
                        Reducible,
                        "{modulus} is reducible over {field}: it is {product}. Choose an irreducible modulus.",
                        modulus,
                        field = field.full_name(),
                        product
                    )
                }
                Reducible::FactorOfDegree(degree) => fail!(
                    Reducible,
                    "{modulus} is reducible over {field}: it has a factor of degree {degree}. Choose an irreducible modulus.",
                    modulus,
                    field = field.full_name(),
                    degree
                ),
            }
        }
        Ok(Self::unchecked(order, Polynomials(coefficients).monic(modulus)))
    }
}

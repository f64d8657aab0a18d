//! The monic polynomials of one degree over one field, which are counted, listed and sieved.

use num_bigint::BigUint;

use super::{PolynomialRing, power_modulo};
use crate::error::{Result, fail};
use crate::field::factoring::least_period;
use crate::field::{Order, Polynomial};
use crate::limits;

#[derive(Clone)]
pub struct Monics {
    pub ring: PolynomialRing,
    /// q^degree: how many they are, and the order of the field that an irreducible one makes.
    pub order: Order,
}

impl Monics {
    /// Those of degree t over GF(p).
    pub fn of(order: &Order) -> Self {
        Self { ring: PolynomialRing::of(order), order: order.clone() }
    }

    pub fn new(ring: &PolynomialRing, degree: usize) -> Result<Self> {
        let field = &ring.field;
        if degree == 0 {
            fail!(WrongDegree, "The degree must be 1 or more.");
        }
        let fits = |degree: usize| {
            Order::check_size(field.characteristic(), degree.saturating_mul(field.degree())).is_ok()
        };
        if !fits(degree) {
            let most = (1..=limits::DEGREE).take_while(|&degree| fits(degree)).count();
            fail!(
                Limit,
                "Over {field}, polynomials are listed up to degree {most}.",
                field = field.full_name(),
                most
            );
        }
        Ok(Self { ring: ring.clone(), order: field.order().with_degree(degree * field.degree()) })
    }

    pub fn degree(&self) -> usize {
        self.order.t() / self.ring.field.degree()
    }

    pub fn count(&self) -> &BigUint {
        self.order.q()
    }

    /// The order of x modulo an irreducible one. `None` for x itself, and where the factors of q^degree − 1 are not found.
    pub fn order_of_x(&self, f: &Polynomial) -> Option<BigUint> {
        let polynomials = self.ring.polynomials();
        let factors = self.order.group_factors().filter(|_| !f.coefficient(0).is_zero())?;
        Some(least_period(factors, |k| {
            power_modulo(&self.ring.field, &polynomials.x(), k, f) == polynomials.one()
        }))
    }

    /// Of an irreducible one.
    pub fn is_primitive(&self, f: &Polynomial) -> bool {
        self.order_of_x(f).is_some_and(|order| order + 1u8 == *self.count())
    }
}

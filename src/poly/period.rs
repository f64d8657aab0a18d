//! The period of a polynomial f: the least k > 0 with x^k ≡ 1 modulo f. It is also called its order.
//!
//! For an irreducible f of degree d, it divides q^d − 1. A repeated factor multiplies it by a power of p.

use num_bigint::BigUint;

use super::{factor, power_modulo};
use crate::error::{Result, fail};
use crate::field::factoring::{
    Factors, factor_power_minus_one, least_period, raise_to, smooth_part, value_of,
};
use crate::field::{Arithmetic, Field, Polynomial, Polynomials, Ring};
use crate::markup::{Formula, formula};

/// `f` has degree 1 or more, and x does not divide it.
pub fn period(field: &Field, f: &Polynomial) -> Result<BigUint> {
    Ok(least_period(&period_multiple(field, f)?, |k| repeats_after(field, f, k)))
}

/// A multiple of the period, in factors.
pub fn period_multiple(field: &Field, f: &Polynomial) -> Result<Factors> {
    let p = field.characteristic();
    let mut multiple = Factors::new();
    for (g, multiplicity) in factor(field, f) {
        let degree = g.coefficients().len() - 1;
        // A short period needs only the small factors of q^d − 1, and the others may be out of reach.
        let small = smooth_part(&(field.size().pow(degree as u32) - 1u8));
        let factors = match repeats_after(field, &g, &value_of(&small)) {
            true => Some(small),
            false => factor_power_minus_one(p, field.degree() * degree),
        };
        let Some(factors) = factors else {
            let power = Formula::term(None, &formula!("q"), degree);
            fail!(
                NotDetermined,
                "The order is not determined: a bounded search did not find the factors of {power} − 1, where q is the size of {field}.",
                power,
                field = field.full_name()
            );
        };
        let power_of_p = (0..).find(|&s| p.pow(s) >= multiplicity.into()).expect("the powers grow");
        raise_to(&mut multiple, factors.into_iter().chain([(p.clone(), power_of_p)]));
    }
    Ok(multiple)
}

fn repeats_after(field: &Ring, f: &Polynomial, k: &BigUint) -> bool {
    let polynomials = Polynomials(field);
    power_modulo(field, &polynomials.x(), k, f) == polynomials.one()
}

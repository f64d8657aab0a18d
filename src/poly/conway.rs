//! Conway polynomials: found from their definition in small fields, and looked up in large ones.
//!
//! Write a monic polynomial as x^t − a₁x^(t−1) + a₂x^(t−2) − …. Conway's is the first, ordered by
//! (a₁, a₂, …), that is primitive and agrees with the subfields: for each s dividing t, its root to the
//! power (p^t − 1)/(p^s − 1) is a root of the Conway polynomial of degree s.

use num_bigint::BigUint;

use super::irreducible::is_irreducible;
use crate::field::integers::divisors;
use crate::field::{Arithmetic, Element, Field, Order, Polynomial, Polynomials};

const TABLE: &str = include_str!("conway.txt");

/// Whether the field is small enough for [`search`], which tries up to q/p candidates.
pub fn is_searchable(order: &Order) -> bool {
    *order.q() <= BigUint::from(1u32 << 24)
}

/// The Conway polynomial, where it is known.
pub fn known_conway(order: &Order) -> Option<Polynomial> {
    // That of degree 1 only needs the least primitive root.
    if is_searchable(order) || (order.t() == 1 && order.group_factors().is_some()) {
        return Some(search(order));
    }
    tabulated(order)
}

/// The table holds only fields that are too large to search.
pub fn tabulated(order: &Order) -> Option<Polynomial> {
    let key = format!("\n{}^{}: ", order.p(), order.t());
    let listed = TABLE.split_once(&key)?.1.lines().next()?;
    let mut coefficients =
        listed.split(' ').map(|c| c.parse().ok().map(Element)).collect::<Option<Vec<_>>>()?;
    coefficients.resize(order.t(), Element::ZERO);
    coefficients.push(Element::ONE);
    Some(Polynomials(order.prime_field()).with(coefficients))
}

pub fn search(order: &Order) -> Polynomial {
    let (p, t, coefficients) = (order.p(), order.t(), order.prime_field());
    let subfields: Vec<_> = divisors(t).filter(|&s| s < t).map(|s| order.with_degree(s)).collect();
    let subfields: Vec<_> =
        subfields.iter().map(|sub| (search(sub), (order.q() - 1u8) / (sub.q() - 1u8))).collect();

    let candidate = |rank: &BigUint| {
        let unsigned = Polynomial::from_code(&(rank + order.q()), p);
        let signed = |(power, a): (usize, &Element)| {
            if (t - power) % 2 == 1 { coefficients.neg(a) } else { a.clone() }
        };
        Polynomials(coefficients).with(unsigned.coefficients().iter().enumerate().map(signed).collect())
    };
    let qualifies = |f: &Polynomial| {
        is_irreducible(coefficients, f) && {
            let field = Field::unchecked(order, f.clone());
            let agrees = |(g, exponent): &(Polynomial, BigUint)| {
                Polynomials(&*field).evaluate(g, &field.pow(&field.root(), exponent)).is_zero()
            };
            subfields.iter().rev().all(agrees) && field.is_primitive(&field.root()) == Some(true)
        }
    };

    // The last a is the root's norm, which must be the root of the polynomial of degree 1.
    let (first, stride) = match subfields.first() {
        Some((linear, _)) => (coefficients.neg(&linear.coefficients()[0]).0, p.clone()),
        None => (BigUint::ONE, BigUint::ONE),
    };
    let ranks = std::iter::successors(Some(first), |rank| Some(rank + &stride));
    ranks.map(|rank| candidate(&rank)).find(qualifies).expect("every field has a Conway polynomial")
}

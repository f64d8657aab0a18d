//! Factors, gcds and quotients, each in the form of polynomial that is quickest over its field.

mod dense;
mod packed;
mod search;

use dense::Dense;
use num_bigint::BigUint;
use num_integer::Integer;
use packed::PackedBits;
use search::Factoring;

use super::power_modulo;
use crate::field::{Arithmetic, Polynomial, Polynomials, Ring, with_arithmetic};
use crate::random::Random;

/// The polynomials over one field, in a form that is quick to work with.
trait Algebra {
    type Poly: Clone;

    fn pack(&self, f: &Polynomial) -> Self::Poly;
    fn unpack(&self, a: &Self::Poly) -> Polynomial;
    /// `None` for 0.
    fn degree(&self, a: &Self::Poly) -> Option<usize>;
    fn monomial(&self, power: usize) -> Self::Poly;
    /// Of a degree below this.
    fn random(&self, degree: usize, random: &mut Random) -> Self::Poly;
    fn add(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn sub(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn div_rem(&self, a: &Self::Poly, divisor: &Self::Poly) -> (Self::Poly, Self::Poly);
    /// It is monic.
    fn gcd(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    /// `f` has degree 2 or more.
    fn modulo(&self, f: &Self::Poly) -> impl Modulo<Self::Poly>;
}

/// Arithmetic on the remainders modulo one polynomial.
trait Modulo<Poly> {
    fn mul(&self, a: &Poly, b: &Poly) -> Poly;
    fn pow(&self, a: &Poly, exponent: &BigUint) -> Poly;
    fn to_the_q(&self, a: &Poly) -> Poly;
}

/// Evaluates `$body` with a [`Factoring`] over the [`Algebra`] that suits this field.
macro_rules! with_factoring {
    ($field:expr, |$factoring:ident| $body:expr) => {
        if $field.size() == BigUint::from(2u8) {
            let $factoring = Factoring { algebra: PackedBits, field: $field };
            $body
        } else {
            with_arithmetic!($field.for_long_loops(), |coefficients| {
                let $factoring = Factoring { algebra: Dense { coefficients, field: $field }, field: $field };
                $body
            })
        }
    };
}

/// The monic irreducible factors of `f` with their multiplicities, in code order.
pub fn factor(field: &Ring, f: &Polynomial) -> Vec<(Polynomial, usize)> {
    let mut factors = match smaller_field(field, f) {
        None => with_factoring!(field, |factoring| factoring.factor(f)),
        Some(prime_field) => {
            let parts =
                |(g, multiplicity)| split_in(field, g).into_iter().map(move |part| (part, multiplicity));
            factor(prime_field, f).into_iter().flat_map(parts).collect()
        }
    };
    factors.sort_unstable_by(|(f, _), (g, _)| {
        f.degree()
            .cmp(&g.degree())
            .then_with(|| f.coefficients().iter().rev().cmp(g.coefficients().iter().rev()))
    });
    factors
}

/// GF(p), if `f` has all its coefficients there and the field is larger. Work there is many times quicker.
pub(super) fn smaller_field<'a>(field: &'a Ring, f: &Polynomial) -> Option<&'a Ring> {
    let is_enough = field.degree() > 1 && f.coefficients().iter().all(|c| c.0 < *field.characteristic());
    is_enough.then(|| field.coefficient_ring())
}

/// In GF(p^t), an irreducible polynomial of degree n over GF(p) has gcd(n, t) factors of one degree.
fn split_in(field: &Ring, g: Polynomial) -> Vec<Polynomial> {
    let degree = g.coefficients().len() - 1;
    match degree.gcd(&field.degree()) {
        1 => vec![g],
        count => with_factoring!(field, |factoring| factoring.factors_of_degree(degree / count, &g)),
    }
}

/// The degree of the smallest proper factor of `f`, if it has one.
pub fn least_factor_degree(field: &Ring, f: &Polynomial) -> Option<usize> {
    f.degree().filter(|&degree| degree > 1)?;
    with_factoring!(field, |factoring| factoring.least_degree(f))
}

/// Each x − a that divides `f`, which is not 0.
pub(super) fn linear_factors(field: &Ring, f: &Polynomial) -> Vec<Polynomial> {
    let Some(prime_field) = smaller_field(field, f).filter(|_| f.degree() > Some(1)) else {
        return with_factoring!(field, |factoring| factoring.linear_factors(f));
    };
    let polynomials = Polynomials(prime_field);
    let power = power_modulo(prime_field, &polynomials.x(), &field.size(), f);
    let product = gcd(prime_field, f, &polynomials.sub(&power, &polynomials.x()));
    factor(field, &product).into_iter().map(|(factor, _)| factor).collect()
}

/// [`Polynomials::gcd`], in the form that suits the field.
pub(super) fn gcd(field: &Ring, a: &Polynomial, b: &Polynomial) -> Polynomial {
    with_factoring!(field, |factoring| {
        let algebra = &factoring.algebra;
        algebra.unpack(&algebra.gcd(&algebra.pack(a), &algebra.pack(b)))
    })
}

/// The same for [`Polynomials::div_rem`].
pub(super) fn div_rem(field: &Ring, a: &Polynomial, divisor: &Polynomial) -> (Polynomial, Polynomial) {
    with_factoring!(field, |factoring| {
        let algebra = &factoring.algebra;
        let (quotient, remainder) = algebra.div_rem(&algebra.pack(a), &algebra.pack(divisor));
        (algebra.unpack(&quotient), algebra.unpack(&remainder))
    })
}

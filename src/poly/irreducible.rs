//! The fast tests for irreducibility.
//!
//! Over GF(q), x^(q^d) − x is the product of the monic irreducible polynomials whose degree divides d.
//! So f is irreducible when it shares no factor with any of these, for d up to half its degree (Ben-Or).

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::field::integers::is_prime;
use crate::field::{
    Arithmetic, Order, Polynomial, Polynomials, Quotient, Representation, Ring, with_arithmetic,
};
use crate::progress;

/// Most polynomials fail before this degree. They stay quiet, so that a search among them keeps its own report.
const QUIET_DEGREES: usize = 48;
/// Rabin's test wins from this degree on, if q times the number of terms is at most [`RABIN_SPREAD`].
const RABIN_DEGREE: usize = 64;
const RABIN_SPREAD: usize = 48;

/// Whether `f`, with coefficients in `field`, is irreducible. Constants are not.
pub fn is_irreducible(field: &Ring, f: &Polynomial) -> bool {
    let Some(degree @ 1..) = f.degree() else { return false };
    if degree >= RABIN_DEGREE
        && field.degree() == 1
        && let Some(q @ 3..=RABIN_SPREAD) = field.size().to_usize()
        && q * f.terms().count() <= RABIN_SPREAD
        && let Representation::Extension(modulo_f) = Representation::quotient(&q.into(), f)
    {
        return rabin(&modulo_f, q, degree);
    }
    least_factor_degree(field, f).is_none()
}

/// As [`is_irreducible`], for the polynomial over GF(p) of degree t with this code.
pub(super) fn is_irreducible_code(order: &Order, code: &BigUint) -> bool {
    if order.prime_field().is_binary() && order.t() > 1 {
        // The code is the packed form already, and unpacking it would cost more than most tests.
        return packed_ben_or(&Representation::binary(code), order.p(), order.t()).is_none();
    }
    is_irreducible(order.prime_field(), &Polynomial::from_code(code, order.p()))
}

/// The degree of the smallest proper factor of `f`, if it has one.
pub fn least_factor_degree(field: &Ring, f: &Polynomial) -> Option<usize> {
    first_witness(field, f).map(|(d, _)| d)
}

/// The least d, up to half the degree, at which x^(q^d) − x shares a factor with `f`, and the code of
/// that polynomial modulo `f`.
pub(super) fn first_witness(field: &Ring, f: &Polynomial) -> Option<(usize, BigUint)> {
    let degree = f.degree().filter(|&degree| degree > 1)?;
    let p = field.characteristic();
    if field.degree() == 1 {
        packed_ben_or(&Representation::quotient(p, f), p, degree)
    } else {
        extension_ben_or(field, f, degree)
    }
}

fn packed_ben_or(modulo_f: &Representation, p: &BigUint, degree: usize) -> Option<(usize, BigUint)> {
    with_arithmetic!(modulo_f, |modulo_f| ben_or(modulo_f, p, degree, |a| modulo_f.frobenius(a, p)))
}

fn extension_ben_or(field: &Ring, f: &Polynomial, degree: usize) -> Option<(usize, BigUint)> {
    let (modulo_f, polynomials) = (Quotient::new(field.clone(), f), Polynomials(field));
    let (p, t) = (field.characteristic(), field.degree());
    let raise = |a: &Polynomial| (0..t).fold(a.clone(), |power, _| modulo_f.frobenius(&power, p));
    // a^q is also a(x^q), which takes as many products as f has degree. In a large field that is less work.
    let substitutes = degree <= field.code_bits() && p * (3 * t) >= (degree * degree).into();
    let x_to_the_q = substitutes.then(|| raise(&polynomials.x()));
    ben_or(&modulo_f, &field.size(), degree, |a| match &x_to_the_q {
        Some(point) => a.coefficients().iter().rfold(polynomials.zero(), |value, c| {
            modulo_f.add(&modulo_f.mul(&value, point), &polynomials.monomial(c.clone(), 0))
        }),
        None => raise(a),
    })
}

fn ben_or<A: Arithmetic>(
    modulo_f: &A,
    q: &BigUint,
    degree: usize,
    to_the_q: impl Fn(&A::Value) -> A::Value,
) -> Option<(usize, BigUint)> {
    let x = modulo_f.decode(q);
    let mut power = x.clone();
    (1..=degree / 2).find_map(|d| {
        if d > QUIET_DEGREES {
            progress::report("Testing for irreducibility", d, Some(degree / 2));
        }
        power = to_the_q(&power);
        let difference = modulo_f.sub(&power, &x);
        // What shares a factor with f has no inverse modulo f.
        (!modulo_f.is_unit(&difference)).then(|| (d, modulo_f.encode(&difference)))
    })
}

/// Rabin's test: f of degree n is irreducible when it divides x^(q^n) − x, and shares no factor with
/// x^(q^(n/r)) − x for any prime r. It takes twice Ben-Or's powers and few of his gcds, which pays where
/// f is sparse and q is small.
fn rabin<A: Arithmetic>(modulo_f: &A, q: usize, degree: usize) -> bool {
    // Up to here the power is short, so a gcd is cheap, and it weeds out most polynomials.
    let short = degree.ilog(q) as usize;
    let q = BigUint::from(q);
    let x = modulo_f.decode(&q);
    let is_coprime = |power: &A::Value| modulo_f.is_unit(&modulo_f.sub(power, &x));
    let (mut power, mut put_off) = (x.clone(), Vec::new());
    for d in 1..=degree {
        power = modulo_f.frobenius(&power, &q);
        if d <= short && !is_coprime(&power) {
            return false;
        }
        if degree.is_multiple_of(d) && is_prime(&(degree / d).into()) {
            put_off.push(power.clone());
        }
    }
    power == x && put_off.iter().all(is_coprime)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn over_an_extension_the_count_is_gausss() {
        // Between them, these take each way to a p-th power and to a q-th power.
        for (order, degree, count) in [("2^2", 4, 60), ("2^2", 5, 204), ("3^2", 4, 1620), ("11^2", 2, 7260)] {
            let field = crate::Field::new(order).unwrap();
            let (q, first) = (field.size(), field.size().pow(degree));
            let monic = crate::field::integers::counting(first.clone(), first * 2u8);
            let irreducible = monic.filter(|code| is_irreducible(&field, &Polynomial::from_code(code, &q)));
            assert_eq!(irreducible.count(), count, "{order}");
        }
    }

    #[test]
    fn rabin_agrees_with_ben_or() {
        let (p, mut irreducible) = (BigUint::from(3u8), 0);
        let field = Ring::residues(&p);
        let sextics = (729..2 * 729u32).map(BigUint::from);
        let trinomials = (1..72).map(|k| p.pow(72) + p.pow(k) + 2u8);
        for f in sextics.chain(trinomials).map(|code| Polynomial::from_code(&code, &p)) {
            let expected = least_factor_degree(&field, &f).is_none();
            assert_eq!(rabin(&Quotient::new(field.clone(), &f), 3, f.degree().unwrap()), expected, "{f}");
            assert_eq!(is_irreducible(&field, &f), expected, "{f}");
            irreducible += usize::from(expected);
        }
        // Gauss's count of the sextics is 116.
        assert!(irreducible > 116);
    }
}

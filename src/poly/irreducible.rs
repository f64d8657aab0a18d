//! The fast tests for irreducibility.
//!
//! Over GF(q), x^(q^d) − x is the product of the monic irreducible polynomials whose degree divides d.
//! So f is irreducible when it shares no factor with any of these, for d up to half its degree (Ben-Or).

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::factor::{least_factor_degree, smaller_field};
use crate::field::integers::is_prime;
use crate::field::{Arithmetic, Order, Polynomial, Representation, Ring};
use crate::progress;

/// Rabin's test wins from this degree on, if q is 2 or if q times the number of terms is at most [`RABIN_SPREAD`].
const RABIN_DEGREE: usize = 64;
const RABIN_SPREAD: usize = 48;
/// It reports once in this many powers, which is never in the search for a modulus.
const RABIN_REPORTS: usize = crate::limits::DEGREE + 1;

/// Whether `f`, with coefficients in `field`, is irreducible. Constants are not.
pub fn is_irreducible(field: &Ring, f: &Polynomial) -> bool {
    let Some(degree @ 2..) = f.degree() else { return f.degree() == Some(1) };
    if let Some(prime_field) = smaller_field(field, f) {
        return degree.gcd(&field.degree()) == 1 && is_irreducible(prime_field, f);
    }
    let p = field.characteristic();
    match field.size().to_usize() {
        Some(2) => is_irreducible_over_gf_2(&f.code(p)),
        Some(q) if field.degree() == 1 && degree >= RABIN_DEGREE && q <= RABIN_SPREAD / f.terms().count() => {
            let Representation::Extension(modulo_f) = Representation::quotient(p, f) else {
                unreachable!("p is odd and small")
            };
            // While the power is short a gcd is cheap, and it weeds out most polynomials.
            rabin(&modulo_f, q, degree, degree.ilog(q) as usize)
        }
        _ => least_factor_degree(field, f).is_none(),
    }
}

/// As [`is_irreducible`], for the polynomial over GF(p) of degree t with this code.
pub(super) fn is_irreducible_code(order: &Order, code: &BigUint) -> bool {
    if order.prime_field().is_binary() && order.t() > 1 {
        // The code is the packed form already, and unpacking it would cost more than most tests.
        return is_irreducible_over_gf_2(code);
    }
    is_irreducible(order.prime_field(), &Polynomial::from_code(code, order.p()))
}

/// Of degree 2 or more.
fn is_irreducible_over_gf_2(code: &BigUint) -> bool {
    let degree = code.bits() as usize - 1;
    match Representation::binary(code) {
        Representation::Binary(modulo_f) => rabin(&modulo_f, 2, degree, degree / 2),
        Representation::WideBinary(modulo_f) => {
            // Modulo a dense polynomial the powers are dear too, so more of the weeding pays.
            let is_sparse = 2 * code.count_ones() as usize <= RABIN_SPREAD;
            rabin(&modulo_f, 2, degree, degree.ilog2() as usize + if is_sparse { 0 } else { degree / 64 })
        }
        _ => unreachable!("it is binary"),
    }
}

/// Rabin's test: f of degree n is irreducible when it divides x^(q^n) − x, and shares no factor with
/// x^(q^(n/r)) − x for any prime r. It takes twice Ben-Or's powers and few of his gcds, which pays where
/// a power is much cheaper than a gcd. Factors of degree up to `sifted` are looked for on the way.
fn rabin<A: Arithmetic>(modulo_f: &A, q: usize, degree: usize, sifted: usize) -> bool {
    let q = BigUint::from(q);
    let x = modulo_f.decode(&q);
    let is_coprime = |power: &A::Value| modulo_f.is_unit(&modulo_f.sub(power, &x));
    let (mut power, mut put_off) = (x.clone(), Vec::new());
    for d in 1..=degree {
        power = modulo_f.frobenius(&power, &q);
        if d.is_multiple_of(RABIN_REPORTS) {
            progress::report("Testing for irreducibility", d, Some(degree));
        }
        if d <= sifted && !is_coprime(&power) {
            return false;
        }
        if d == sifted && sifted >= degree / 2 {
            return true;
        }
        if d > sifted && degree.is_multiple_of(d) && is_prime(&(degree / d).into()) {
            put_off.push(power.clone());
        }
    }
    power == x && put_off.iter().all(is_coprime)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::{Polynomials, Quotient};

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
    fn over_gf_2_rabin_agrees_with_ben_or() {
        let (two, mut random) = (BigUint::from(2u8), crate::random::Random::new(1));
        let field = Ring::residues(&two);
        let trinomials = (1..84).map(|k| two.pow(84) + two.pow(k) + 1u8);
        let dense = (0..400).map(|_| two.pow(66) + random.below_big(&two.pow(66)));
        let mut verdicts = Vec::new();
        for f in trinomials.chain(dense).map(|code| Polynomial::from_code(&code, &two)) {
            verdicts.push(is_irreducible(&field, &f));
            assert_eq!(verdicts.last(), Some(&least_factor_degree(&field, &f).is_none()), "{f}");
        }
        assert!(verdicts[..83].contains(&true) && verdicts[83..].contains(&true));
        // Two factors of half the degree divide x^(2^n) − x, so only the gcds tell.
        let halves = [1, 126].map(|k| Polynomial::from_code(&(two.pow(127) + two.pow(k) + 1u8), &two));
        assert!(halves.iter().all(|half| is_irreducible(&field, half)));
        assert!(!is_irreducible(&field, &Polynomials(&field).mul(&halves[0], &halves[1])));
    }

    #[test]
    fn rabin_agrees_with_ben_or() {
        let (p, mut irreducible) = (BigUint::from(3u8), 0);
        let field = Ring::residues(&p);
        let sextics = (729..2 * 729u32).map(BigUint::from);
        let trinomials = (1..72).map(|k| p.pow(72) + p.pow(k) + 2u8);
        for f in sextics.chain(trinomials).map(|code| Polynomial::from_code(&code, &p)) {
            let expected = least_factor_degree(&field, &f).is_none();
            assert_eq!(rabin(&Quotient::new(field.clone(), &f), 3, f.degree().unwrap(), 1), expected, "{f}");
            assert_eq!(is_irreducible(&field, &f), expected, "{f}");
            irreducible += usize::from(expected);
        }
        // Gauss's count of the sextics is 116.
        assert!(irreducible > 116);
    }
}

//! Factoring: by distinct degrees first, then Cantor and Zassenhaus's random splitting.

use num_bigint::BigUint;

use super::irreducible::first_witness;
use crate::field::{
    Arithmetic, Element, Polynomial, Polynomials, Quotient, Representation, Ring, with_arithmetic,
};
use crate::markup::Formula;
use crate::progress;
use crate::random::Random;

/// The monic irreducible factors of `f` with their multiplicities, in code order.
pub fn factor(field: &Ring, f: &Polynomial) -> Vec<(Polynomial, usize)> {
    let polynomials = Polynomials(field);
    let (mut rest, mut factors) = (polynomials.monic(f), Vec::new());
    while let Some((degree, witness)) = first_witness(field, &rest) {
        progress::report("Factoring the polynomial", factors.len(), None);
        // The smaller factors are gone, so this holds each factor of this degree, once.
        let product = polynomials.gcd(&rest, &Polynomial::from_code(&witness, &field.size()));
        for factor in split(field, product, degree, |_| {}) {
            let multiplicity = divide_out(field, &mut rest, &factor);
            factors.push((factor, multiplicity));
        }
    }
    if rest.degree() > Some(0) {
        factors.push((rest, 1));
    }
    factors
}

/// Divides `f` by `factor` as often as that leaves no remainder, and says how often.
pub fn divide_out(field: &Ring, f: &mut Polynomial, factor: &Polynomial) -> usize {
    let mut multiplicity = 0;
    while let (quotient, remainder) = Polynomials(field).div_rem(f, factor)
        && remainder.is_zero()
    {
        (*f, multiplicity) = (quotient, multiplicity + 1);
    }
    multiplicity
}

/// A random try that broke a product in two.
pub struct Split {
    pub whole: Polynomial,
    pub random: Polynomial,
    /// What the random polynomial gave. Its gcd with the whole is the first part.
    pub splitter: Polynomial,
    pub parts: [Polynomial; 2],
}

/// The factors, in code order, of a product of distinct irreducible polynomials of one degree.
pub fn split(
    field: &Ring,
    product: Polynomial,
    degree: usize,
    mut seen: impl FnMut(Split),
) -> Vec<Polynomial> {
    let polynomials = Polynomials(field);
    let mut draws = Random::new(0);
    let (mut pending, mut factors) = (vec![product], Vec::new());
    while let Some(whole) = pending.pop() {
        if whole.degree() == Some(degree) {
            factors.push(whole);
            continue;
        }
        progress::report("Splitting factors of equal degree", factors.len(), None);
        let modulo_whole = Quotient::new(field.clone(), &whole);
        let random = modulo_whole.decode(&draws.below_big(&modulo_whole.size()));
        let splitter = splitter(field, &whole, &random, degree);
        let part = polynomials.gcd(&whole, &splitter);
        if part.degree() == Some(0) || part == whole {
            pending.push(whole);
        } else {
            let parts = [part.clone(), polynomials.div_rem(&whole, &part).0];
            pending.extend(parts.clone());
            seen(Split { whole, random, splitter, parts });
        }
    }
    factors.sort_by_cached_key(|factor| factor.code(&field.size()));
    factors
}

/// `base`^`exponent` modulo `f`, whose degree is 2 or more and above that of `base`.
pub(super) fn power_modulo(
    field: &Ring,
    base: &Polynomial,
    exponent: &BigUint,
    f: &Polynomial,
) -> Polynomial {
    if field.degree() > 1 {
        return Quotient::new(field.clone(), f).pow(base, exponent);
    }
    // Over GF(p) there is a representation in machine words.
    let p = field.characteristic();
    with_arithmetic!(&Representation::quotient(p, f), |modulo_f| {
        let power = modulo_f.pow(&modulo_f.decode(&base.code(p)), exponent);
        Polynomial::from_code(&modulo_f.encode(&power), p)
    })
}

/// For a random `a`, a polynomial that each factor of `whole` divides with a chance of about one half.
fn splitter(field: &Ring, whole: &Polynomial, a: &Polynomial, degree: usize) -> Polynomial {
    if field.is_binary() {
        // The trace a + a² + a⁴ + … is 0 or 1 modulo each factor.
        let quotient = Quotient::new(field.clone(), whole);
        (1..field.degree() * degree).fold(a.clone(), |sum, _| quotient.add(&quotient.mul(&sum, &sum), a))
    } else {
        // This power is 1 or −1 modulo each factor.
        let half = field.size().pow(degree as u32) >> 1;
        let polynomials = Polynomials(field);
        polynomials.sub(&power_modulo(field, a, &half, whole), &polynomials.one())
    }
}

/// `f` as the product of its factors, such as `2x(x + 1)^2`. `write` writes one factor.
pub fn factored(
    f: &Polynomial,
    factors: &[(Polynomial, usize)],
    write: impl Fn(&Polynomial) -> Formula,
) -> Formula {
    let leading = f.coefficients().last().filter(|&leading| *leading != Element::ONE);
    let constant = leading.map(|leading| write(&Polynomial::constant(leading.clone())));
    let powers =
        factors.iter().map(|(factor, multiplicity)| Formula::term(None, &write(factor), *multiplicity));
    let mut parts: Vec<_> = constant.into_iter().chain(powers).collect();
    if parts.len() == 1 { parts.remove(0) } else { Formula::Adjacent(parts) }
}

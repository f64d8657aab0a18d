//! Parts the factors of one degree, by Cantor and Zassenhaus's random draws.

use crate::field::{Arithmetic, Polynomial, Quotient, Ring};
use crate::poly::{PolynomialRing, power_modulo};
use crate::progress;
use crate::random::Random;

/// A draw that broke a product in two.
pub struct Split {
    pub whole: Polynomial,
    pub random: Polynomial,
    /// What the random polynomial gave. Its gcd with the whole is the first part.
    pub splitter: Polynomial,
    pub parts: [Polynomial; 2],
}

/// The factors, in code order, of a product of distinct irreducible polynomials of one degree.
pub fn split(
    ring: &PolynomialRing,
    product: Polynomial,
    degree: usize,
    mut seen: impl FnMut(Split),
) -> Vec<Polynomial> {
    let polynomials = ring.polynomials();
    let mut draws = Random::new(0);
    let mut pending = vec![product];
    let mut factors = Vec::new();
    while let Some(whole) = pending.pop() {
        let Some(length) = whole.degree().filter(|&length| length > degree) else {
            factors.push(whole);
            continue;
        };
        progress::report("Splitting factors of equal degree", factors.len(), None);
        let random = Polynomial::from_code(&draws.below_big(&ring.q().pow(length as u32)), ring.q());
        let splitter = splitter(ring, &whole, &random, degree);
        let part = polynomials.gcd(&whole, &splitter);
        if part.degree() == Some(0) || part == whole {
            pending.push(whole);
        } else {
            let parts = [part.clone(), polynomials.div_rem(&whole, &part).0];
            pending.extend(parts.clone());
            seen(Split { whole, random, splitter, parts });
        }
    }
    factors.sort_by_cached_key(|factor| factor.code(ring.q()));
    factors
}

/// For a random `a`, a polynomial that each factor of `whole` divides with a chance of about one half.
fn splitter(ring: &PolynomialRing, whole: &Polynomial, a: &Polynomial, degree: usize) -> Polynomial {
    if ring.field.is_binary() {
        // The trace a + a² + a⁴ + … is 0 or 1 modulo each factor.
        let quotient = Quotient::new(Ring::clone(&ring.field), whole);
        let square = |sum: &Polynomial| quotient.frobenius(sum, ring.field.characteristic());
        (1..ring.field.degree() * degree).fold(a.clone(), |sum, _| quotient.add(&square(&sum), a))
    } else {
        // This power is 1 or −1 modulo each factor.
        let half = ring.q().pow(degree as u32) >> 1;
        ring.polynomials().sub(&power_modulo(&ring.field, a, &half, whole), &ring.polynomials().one())
    }
}

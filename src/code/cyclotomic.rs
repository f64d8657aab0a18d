//! Factors xⁿ − 1 over GF(q) by cyclotomic cosets.
//!
//! Its roots are the powers of a β of order n. A polynomial over GF(q) with the root βˢ also has β^(sq), β^(sq²), …,
//! so each coset {s, sq, sq², …} modulo n gives one irreducible factor: the product of x − βʲ over its j.

use std::iter::successors;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::polynomial::{check_length, unity};
use crate::error::{Result, fail};
use crate::field::integers::divisors;
use crate::field::{Arithmetic, Element, Field, Polynomial, Polynomials, Ring};
use crate::{limits, poly, progress};

pub struct Cyclotomy {
    pub field: Field,
    pub length: usize,
    /// The order of β: the length without its factors p. Each factor is repeated length/period times.
    pub period: usize,
    /// β is a root of this, the least of the factors whose roots have that order.
    pub minimal: Polynomial,
    /// By their least members.
    pub cosets: Vec<Coset>,
}

pub struct Coset {
    /// s, sq, sq², … modulo the period.
    pub exponents: Vec<usize>,
    /// The factor's coefficients as multiplying out gives them, constant term first. Each is a polynomial in β.
    pub sums: Vec<Polynomial>,
    pub factor: Polynomial,
}

impl Cyclotomy {
    pub fn new(field: &Field, length: usize) -> Result<Self> {
        check_length(length)?;
        if length > limits::FACTORED_LENGTH {
            fail!(
                Limit,
                "The cyclic codes are listed up to length {most}, not {length}.",
                most = limits::FACTORED_LENGTH,
                length
            );
        }
        let q = field.size();
        let is_prime_to_q = |&d: &usize| order_modulo(&q, d).is_some();
        let period = divisors(length).rfind(is_prime_to_q).expect("1 is one");
        let (minimal, _) = poly::factor(field, &cyclotomic_polynomial(field, period)).remove(0);
        let mut cosets: Vec<Coset> = Vec::new();
        for s in 0..period {
            progress::report("Factoring by cyclotomic cosets", s, Some(period));
            if !cosets.iter().any(|known| known.exponents.contains(&s)) {
                cosets.push(Coset::new(field, coset(s, &q, period), period, &minimal));
            }
        }
        Ok(Self { field: field.clone(), length, period, minimal, cosets })
    }

    /// Where that takes no time to speak of.
    pub(super) fn if_quick(field: &Field, length: usize) -> Option<Self> {
        (length * field.code_bits() <= limits::FACTORED_LENGTH).then(|| Self::new(field, length).ok())?
    }

    /// Every monic divisor of xⁿ − 1. The caller vouches that they are few.
    pub fn divisors(&self) -> Vec<Polynomial> {
        let polynomials = Polynomials::<Ring>(&self.field);
        self.cosets.iter().fold(vec![polynomials.one()], |divisors, coset| {
            let multiples = |f| successors(Some(f), |f| Some(polynomials.mul(f, &coset.factor)));
            divisors.into_iter().flat_map(|f| multiples(f).take(self.multiplicity() + 1)).collect()
        })
    }

    pub fn multiplicity(&self) -> usize {
        self.length / self.period
    }
}

impl Coset {
    fn new(ring: &Ring, exponents: Vec<usize>, period: usize, minimal: &Polynomial) -> Self {
        let polynomials = Polynomials(ring);
        // A coefficient lists how much it has of each power of β, so that multiplying by βʲ rotates it.
        let zero = vec![Element::ZERO; period];
        let mut product = vec![zero.clone()];
        product[0][0] = Element::ONE;
        for &j in &exponents {
            product.insert(0, zero.clone());
            for power in 1..product.len() {
                let mut rotated = product[power].clone();
                rotated.rotate_right(j);
                ring.subtract_multiple(&mut product[power - 1], &Element::ONE, &rotated);
            }
        }
        let sums: Vec<_> = product.into_iter().map(|sum| polynomials.with(sum)).collect();
        let value = |sum| polynomials.div_rem(sum, minimal).1.coefficient(0);
        Self { factor: polynomials.with(sums.iter().map(value).collect()), exponents, sums }
    }
}

/// s, sq, sq², … modulo n, which shares no factor with q.
pub fn coset(s: usize, q: &BigUint, n: usize) -> Vec<usize> {
    let q = (q % n).to_usize().expect("it is below n");
    successors(Some(s % n), |&j| Some(j * q % n).filter(|&next| next != s % n)).collect()
}

/// The least m with qᵐ ≡ 1 modulo n, if there is one.
pub(super) fn order_modulo(q: &BigUint, n: usize) -> Option<usize> {
    (q.gcd(&n.into()) == BigUint::ONE).then(|| coset(1, q, n).len())
}

/// The product of x − β over the β of order n.
fn cyclotomic_polynomial(ring: &Ring, n: usize) -> Polynomial {
    let polynomials = Polynomials(ring);
    let without_order = |f, d| polynomials.div_rem(&f, &polynomials.gcd(&f, &unity(ring, d))).0;
    divisors(n).filter(|&d| d < n).fold(unity(ring, n), without_order)
}

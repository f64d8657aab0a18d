//! Polynomials over any field, modulo one of them: a field again when that one is irreducible.

use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::convolution::{Planes, SHORT};
use super::integers::{digits, from_digits};
use super::{Arithmetic, Polynomial, Polynomials};

#[derive(Clone)]
pub struct Quotient<A: Arithmetic> {
    base: A,
    base_size: BigUint,
    modulus: Polynomial<A::Value>,
    degree: usize,
    /// The powers below the degree that the modulus has, rising. Most moduli in use have only a few.
    lower_powers: Vec<usize>,
    /// The quotient of x^(2n − 1) by the modulus, whose degree is n. It is found when first needed.
    reciprocal: OnceLock<Polynomial<A::Value>>,
}

impl<A: Arithmetic> Quotient<A> {
    /// The modulus has degree 1 or more.
    pub fn new(base: A, modulus: &Polynomial<A::Value>) -> Self {
        let modulus = Polynomials(&base).monic(modulus);
        let degree = modulus.0.len() - 1;
        let lower_powers = (0..degree).filter(|&power| !base.is_zero(&modulus.0[power])).collect();
        Self { base_size: base.size(), base, modulus, degree, lower_powers, reciprocal: OnceLock::new() }
    }

    pub fn reduce(&self, Polynomial(mut terms): Polynomial<A::Value>) -> Polynomial<A::Value> {
        let polynomials = self.polynomials();
        // This many top terms can be cancelled together, since none of them lands on another.
        let gap = self.degree - self.lower_powers.last().unwrap_or(&0);
        let is_sparse = gap > 4 * self.lower_powers.len();
        let cost_of_a_term = if is_sparse { self.lower_powers.len() } else { self.degree - gap };
        while cost_of_a_term.min(terms.len().saturating_sub(self.degree)) / 2 >= self.base.long_polynomial() {
            self.cancel_by_products(&mut terms);
        }
        if !is_sparse && terms.len() > self.degree + SHORT {
            return polynomials.div_rem(&Polynomial(terms), &self.modulus).1;
        }
        while terms.len() > self.degree {
            let start = self.degree.max(terms.len() - if is_sparse { gap } else { 1 });
            let (kept, top) = terms.split_at_mut(start);
            let target = &mut kept[start - self.degree..];
            if is_sparse {
                for &power in &self.lower_powers {
                    self.base.subtract_multiple(&mut target[power..], &self.modulus.0[power], top);
                }
            } else {
                self.base.subtract_multiple(target, &top[0], &self.modulus.0[..=self.degree - gap]);
            }
            terms.truncate(start);
        }
        polynomials.with(terms)
    }

    /// Barrett's division: cancels up to n top terms with two products, one for the quotient and one to subtract.
    fn cancel_by_products(&self, terms: &mut Vec<A::Value>) {
        let (n, polynomials) = (self.degree, self.polynomials());
        let reciprocal = self.reciprocal.get_or_init(|| {
            polynomials.div_rem(&polynomials.monomial(self.base.one(), 2 * n - 1), &self.modulus).0
        });
        let start = n.max(terms.len() - n);
        let quotient = self.base.convolve(&terms.split_off(start), &reciprocal.0).split_off(n - 1);
        let multiple = self.base.convolve(&quotient, &self.modulus.0[..n]);
        self.base.subtract_multiple(&mut terms[start - n..], &self.base.one(), &multiple);
    }

    fn polynomials(&self) -> Polynomials<'_, A> {
        Polynomials(&self.base)
    }
}

impl<A: Arithmetic> Arithmetic for Quotient<A> {
    type Value = Polynomial<A::Value>;

    fn size(&self) -> BigUint {
        self.base_size.pow(self.degree as u32)
    }

    fn decode(&self, code: &BigUint) -> Self::Value {
        Polynomial(digits(code, &self.base_size).iter().map(|digit| self.base.decode(digit)).collect())
    }

    fn encode(&self, a: &Self::Value) -> BigUint {
        from_digits(a.0.iter().map(|c| self.base.encode(c)), &self.base_size)
    }

    fn zero(&self) -> Self::Value {
        self.polynomials().zero()
    }

    fn one(&self) -> Self::Value {
        self.polynomials().one()
    }

    fn is_zero(&self, a: &Self::Value) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.polynomials().add(a, b)
    }

    fn sub(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.polynomials().sub(a, b)
    }

    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.reduce(self.polynomials().mul(a, b))
    }

    fn inv(&self, a: &Self::Value) -> Option<Self::Value> {
        self.polynomials().inverse_modulo(a, &self.modulus)
    }

    fn is_unit(&self, a: &Self::Value) -> bool {
        self.polynomials().gcd(&self.modulus, a).degree() == Some(0)
    }

    fn inner_product(&self, a: &[Self::Value], b: &[Self::Value]) -> Self::Value {
        let planes = Planes::new(a, b, self.degree, self.base.zero());
        let coefficient = |power| {
            let (a, b) = planes.factors(power);
            self.base.inner_product(a, b)
        };
        self.reduce(self.polynomials().with((0..2 * self.degree - 1).map(coefficient).collect()))
    }

    /// A long exponent is taken four bits at a time, which spares most products that are not squares.
    fn pow(&self, a: &Self::Value, exponent: &BigUint) -> Self::Value {
        let window = if exponent.bits() > 48 { 4 } else { 1 };
        let mut powers = vec![self.one(), a.clone()];
        while powers.len() < 1 << window {
            powers.push(self.mul(&powers[powers.len() - 1], a));
        }
        let digits = exponent.to_radix_be(1 << window);
        digits[1..].iter().fold(powers[usize::from(digits[0])].clone(), |power, &digit| {
            let shifted = (0..window).fold(power, |power, _| self.mul(&power, &power));
            if digit == 0 { shifted } else { self.mul(&shifted, &powers[usize::from(digit)]) }
        })
    }

    /// (Σ cᵢxⁱ)^p = Σ cᵢ^p·x^(pi) takes no product of polynomials, but leaves p times the terms to reduce.
    fn frobenius(&self, a: &Self::Value, p: &BigUint) -> Self::Value {
        let weight = self.lower_powers.len().max(1);
        // The cost of a term stops growing where long products take over.
        let long = self.base.long_polynomial();
        let weight = weight.min(long.saturating_mul(2));
        let cost_of_products = p.bits() as usize * (self.degree.min(long) + weight);
        let Some(stride) = p.to_usize().filter(|&p| p <= cost_of_products / weight) else {
            return self.pow(a, p);
        };
        let mut spread = self.polynomials().spread(a, stride);
        // In GF(p) itself, c^p = c.
        if self.base_size != *p {
            spread.0.iter_mut().step_by(stride).for_each(|c| *c = self.base.frobenius(c, p));
        }
        self.reduce(spread)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Residues;
    use crate::random::Random;

    #[test]
    fn a_long_reduction_agrees_with_long_division() {
        let mut random = Random::new(1);
        for p in [3u64, 65521, (1 << 61) - 1] {
            let base = Residues::new(&p.into()).unwrap();
            let (polynomials, n) = (Polynomials(&base), 2 * base.long_polynomial() + 9);
            let mut draw =
                |degree: usize| polynomials.with((0..degree).map(|_| random.below(p)).chain([2]).collect());
            let modulus = draw(n);
            let ring = Quotient::new(base.clone(), &modulus);
            for degree in [n, 2 * n - 5, 2 * n - 1, 2 * n, 4 * n + 7] {
                let a = draw(degree);
                assert!(
                    ring.reduce(a.clone()) == polynomials.div_rem(&a, &modulus).1,
                    "GF({p}), degree {degree}"
                );
            }
            assert!(ring.reciprocal.get().is_some());
        }
    }
}

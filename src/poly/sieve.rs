//! The sieve of Eratosthenes, for polynomials.
//!
//! Write down every monic polynomial of degree t. For each irreducible g of degree up to t/2, which smaller
//! sieves supply, strike out g times every monic polynomial of the remaining degree. The rest are irreducible.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::PolynomialRing;
use crate::error::{Result, fail};
use crate::field::Polynomial;

impl PolynomialRing {
    /// The monic irreducible polynomials of this degree, in code order, as the sieve leaves them.
    /// It takes q^degree up to 1024.
    pub fn sieve(&self, degree: usize) -> Result<Vec<Polynomial>> {
        Ok(Sieve::new(self, degree)?.survivors())
    }
}

/// A finished sieve, which remembers what struck each polynomial out.
pub struct Sieve {
    pub ring: PolynomialRing,
    pub q: usize,
    pub degree: usize,
    /// The irreducible polynomials of at most half the degree, in code order.
    pub divisors: Vec<Polynomial>,
    /// For each polynomial, in code order, the index of the first divisor that strikes it, and the cofactor.
    pub struck: Vec<Option<(usize, Polynomial)>>,
}

impl Sieve {
    /// The most polynomials in a sieve.
    pub const LARGEST: usize = 1024;

    pub fn new(ring: &PolynomialRing, degree: usize) -> Result<Self> {
        if degree == 0 {
            fail!(WrongDegree, "The sieve needs a degree of 1 or more.");
        }
        let size_for = |q: usize| Some((q, q.checked_pow(degree.try_into().ok()?)?));
        let Some((q, size @ ..=Self::LARGEST)) = ring.q().to_usize().and_then(size_for) else {
            fail!(
                Limit,
                "The sieve writes down every monic polynomial of the degree, so there can be at most {most} of them. Choose a smaller field or degree, or use the list.",
                most = Self::LARGEST
            );
        };
        let mut sieve =
            Self { ring: ring.clone(), q, degree, divisors: Vec::new(), struck: vec![None; size] };
        for divisor_degree in 1..=degree / 2 {
            for divisor in Self::new(ring, divisor_degree)?.survivors() {
                sieve.strike_multiples(divisor, degree - divisor_degree);
            }
        }
        Ok(sieve)
    }

    /// The monic polynomial of this degree whose lower terms have this code.
    pub fn monic(&self, degree: usize, index: usize) -> Polynomial {
        Polynomial::from_code(&BigUint::from(self.q.pow(degree as u32) + index), self.ring.q())
    }

    fn strike_multiples(&mut self, divisor: Polynomial, cofactor_degree: usize) {
        for index in 0..self.q.pow(cofactor_degree as u32) {
            let cofactor = self.monic(cofactor_degree, index);
            let code = self.ring.polynomials().mul(&divisor, &cofactor).code(self.ring.q());
            let place = code.to_usize().expect("the product has the sieve's degree") - self.struck.len();
            self.struck[place].get_or_insert((self.divisors.len(), cofactor));
        }
        self.divisors.push(divisor);
    }

    fn survivors(&self) -> Vec<Polynomial> {
        let places = (0..self.struck.len()).filter(|&place| self.struck[place].is_none());
        places.map(|place| self.monic(self.degree, place)).collect()
    }
}

//! Whether a polynomial of degree n is primitive: whether x has the order q^n − 1 modulo it.
//!
//! Start from a k with x^k ≡ 1. For each prime r in k, go on with k/r for as long as x^(k/r) ≡ 1 too. What is
//! left is the order.

mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use super::Tested;
use crate::error::Result;
use crate::field::Polynomial;
use crate::field::factoring::{Factors, Trial, factor_power_minus_one, try_primes};
use crate::poly::{PolynomialRing, period_multiple, power_modulo};

pub(super) struct OrderSearch {
    ring: PolynomialRing,
    f: Polynomial,
    factors: Vec<(Polynomial, usize)>,
    /// The first k. It is empty where x divides f, and there is none.
    multiple: Factors,
    trials: Vec<Trial<Polynomial>>,
    pub order: Option<BigUint>,
    steps: Vec<PrimitivityStep>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum PrimitivityStep {
    Start,
    Multiple,
    Try(usize),
    Result,
}

impl OrderSearch {
    pub fn new(Tested { ring, f }: &Tested) -> Result<Self> {
        let mut search = Self {
            ring: ring.clone(),
            f: f.clone(),
            factors: ring.factor(f)?,
            multiple: Factors::new(),
            trials: Vec::new(),
            order: None,
            steps: vec![PrimitivityStep::Start],
        };
        if !f.coefficient(0).is_zero() {
            search.multiple = search.first_multiple()?;
            search.steps.push(PrimitivityStep::Multiple);
            let one = ring.polynomials().one();
            let (order, trials) = try_primes(&search.multiple, |k| search.power(k), |power| *power == one);
            search.steps.extend((0..trials.len()).map(PrimitivityStep::Try));
            search.order = Some(order);
            search.trials = trials;
        }
        search.steps.push(PrimitivityStep::Result);
        Ok(search)
    }

    /// For an irreducible f it is q^n − 1, if the factors of that are found.
    fn first_multiple(&self) -> Result<Factors> {
        let field = &self.ring.field;
        let whole = self
            .is_irreducible()
            .then(|| factor_power_minus_one(field.characteristic(), field.degree() * self.degree()));
        let mut multiple = whole.flatten().map_or_else(|| period_multiple(field, &self.f), Ok)?;
        multiple.retain(|_, times| *times > 0);
        Ok(multiple)
    }

    fn power(&self, exponent: &BigUint) -> Polynomial {
        power_modulo(&self.ring.field, &self.ring.polynomials().x(), exponent, &self.f)
    }

    fn is_irreducible(&self) -> bool {
        matches!(self.factors[..], [(_, 1)])
    }

    fn degree(&self) -> usize {
        self.f.degree().unwrap_or(0)
    }

    /// q^n − 1.
    fn largest_order(&self) -> BigUint {
        self.ring.q().pow(self.degree() as u32) - 1u8
    }
}

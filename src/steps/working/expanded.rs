//! A polynomial as it stands on paper before it is reduced: its coefficients may be negative, or p and more.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::field::integers::from_digits;
use crate::field::{Element, Polynomial};
use crate::markup::{Formula, Sign};
use crate::steps::Style;

/// The constant term is first.
#[derive(Default)]
pub struct Expanded(Vec<BigInt>);

impl Expanded {
    pub fn of(f: &Polynomial) -> Self {
        Self(f.coefficients().iter().map(|c| c.0.clone().into()).collect())
    }

    pub fn sum(terms: &[(Sign, Self)]) -> Self {
        let mut total = Self::default();
        for (sign, term) in terms {
            total.add_multiple(&BigInt::from(if *sign == Sign::Minus { -1 } else { 1 }), term);
        }
        total
    }

    pub fn product(factors: impl Iterator<Item = Self>) -> Self {
        factors.reduce(|a, b| a.times(&b)).unwrap_or_else(|| Self(vec![BigInt::one()]))
    }

    pub fn degree(&self) -> Option<usize> {
        self.0.iter().rposition(|c| !c.is_zero())
    }

    /// Whether any coefficient is as large as this.
    pub fn reaches(&self, bound: &BigInt) -> bool {
        self.0.iter().any(|c| c >= bound)
    }

    pub fn shifted(&self, places: usize) -> Self {
        Self(std::iter::repeat_n(BigInt::ZERO, places).chain(self.0.iter().cloned()).collect())
    }

    pub fn substitute(&mut self, power: usize, replacement: &Self) {
        if let Some(coefficient) = self.0.get_mut(power).map(std::mem::take) {
            self.add_multiple(&coefficient, replacement);
        }
    }

    pub fn reduce(&mut self, p: &BigUint) {
        let p = BigInt::from(p.clone());
        self.0.iter_mut().for_each(|c| *c = c.mod_floor(&p));
    }

    /// Once it is reduced.
    pub fn element(&self, p: &BigUint) -> Element {
        Element(from_digits(self.0.iter().map(|c| c.magnitude().clone()), p))
    }

    pub fn write(&self, style: &Style) -> Formula {
        let term = |(power, c): (usize, &BigInt)| {
            let sign = if c.is_negative() { Sign::Minus } else { Sign::Plus };
            let coefficient = (!c.magnitude().is_one()).then(|| Formula::number(c.magnitude()));
            (sign, Formula::term(coefficient, &style.root(), power))
        };
        Formula::signed_sum(self.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()).map(term))
            .abridged()
    }

    fn add_multiple(&mut self, factor: &BigInt, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), BigInt::ZERO);
        self.0.iter_mut().zip(&other.0).for_each(|(a, b)| *a += factor * b);
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        for (power, c) in self.0.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            product.add_multiple(c, &other.shifted(power));
        }
        product
    }
}

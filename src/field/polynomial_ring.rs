//! Arithmetic on polynomials whose coefficients lie in a field.

use std::mem::needs_drop;

use super::convolution::SHORT;
use super::{Arithmetic, Polynomial};

/// The ring of polynomials over `A`.
pub struct Polynomials<'a, A>(pub &'a A);

type Over<A> = Polynomial<<A as Arithmetic>::Value>;
/// The coefficients of a quotient and of a remainder.
type Division<A> = (Vec<<A as Arithmetic>::Value>, Vec<<A as Arithmetic>::Value>);

impl<A: Arithmetic> Polynomials<'_, A> {
    /// The polynomial with these coefficients, constant term first.
    pub fn with(&self, mut coefficients: Vec<A::Value>) -> Over<A> {
        while coefficients.last().is_some_and(|c| self.0.is_zero(c)) {
            coefficients.pop();
        }
        Polynomial(coefficients)
    }

    pub fn zero(&self) -> Over<A> {
        Polynomial(Vec::new())
    }

    pub fn one(&self) -> Over<A> {
        self.monomial(self.0.one(), 0)
    }

    pub fn x(&self) -> Over<A> {
        self.monomial(self.0.one(), 1)
    }

    pub fn monomial(&self, coefficient: A::Value, power: usize) -> Over<A> {
        let mut coefficients = vec![self.0.zero(); power];
        coefficients.push(coefficient);
        self.with(coefficients)
    }

    /// x − point.
    pub fn vanishing_at(&self, point: &A::Value) -> Over<A> {
        Polynomial(vec![self.0.neg(point), self.0.one()])
    }

    pub fn add(&self, a: &Over<A>, b: &Over<A>) -> Over<A> {
        self.termwise(a, b, A::add)
    }

    pub fn sub(&self, a: &Over<A>, b: &Over<A>) -> Over<A> {
        self.termwise(a, b, A::sub)
    }

    fn termwise(
        &self,
        a: &Over<A>,
        b: &Over<A>,
        op: impl Fn(&A, &A::Value, &A::Value) -> A::Value,
    ) -> Over<A> {
        let zero = self.0.zero();
        let term = |i| op(self.0, a.0.get(i).unwrap_or(&zero), b.0.get(i).unwrap_or(&zero));
        self.with((0..a.0.len().max(b.0.len())).map(term).collect())
    }

    pub fn scale(&self, a: &Over<A>, factor: &A::Value) -> Over<A> {
        self.with(a.0.iter().map(|c| self.0.mul(c, factor)).collect())
    }

    pub fn mul(&self, a: &Over<A>, b: &Over<A>) -> Over<A> {
        // Powers of x are taken out first, so that a monomial costs no more than a constant.
        let lowest = |f: &Over<A>| f.0.iter().position(|c| !self.0.is_zero(c));
        let (Some(i), Some(j)) = (lowest(a), lowest(b)) else { return self.zero() };
        let product = self.0.convolve(&a.0[i..], &b.0[j..]);
        self.with(if i + j == 0 { product } else { [vec![self.0.zero(); i + j], product].concat() })
    }

    /// a(x^k).
    pub fn spread(&self, a: &Over<A>, k: usize) -> Over<A> {
        let mut terms = vec![self.0.zero(); a.degree().map_or(0, |degree| degree * k + 1)];
        terms.iter_mut().step_by(k).zip(&a.0).for_each(|(term, c)| *term = c.clone());
        Polynomial(terms)
    }

    /// The value of `a` at a point, by Horner's rule.
    pub fn evaluate(&self, a: &Over<A>, point: &A::Value) -> A::Value {
        a.0.iter().rfold(self.0.zero(), |value, c| self.0.add(&self.0.mul(&value, point), c))
    }

    /// The quotient and the remainder. The divisor must not be zero.
    pub fn div_rem(&self, a: &Over<A>, divisor: &Over<A>) -> (Over<A>, Over<A>) {
        let leading_inverse = self.leading_inverse(divisor).expect("the divisor is not zero");
        let lower = &divisor.0[..divisor.0.len() - 1];
        let length = a.0.len().saturating_sub(lower.len());
        // Where each value is an allocation, columns make fewer of them. Only rows pass over zeros.
        let most_rows = if needs_drop::<A::Value>() { 1 } else { SHORT };
        let is_sparse =
            || lower.len() > 8 * SHORT && lower.iter().filter(|c| !self.0.is_zero(c)).nth(SHORT).is_none();
        let (quotient, remainder) = if length <= most_rows || is_sparse() {
            self.divide_by_rows(&a.0, lower, &leading_inverse)
        } else {
            self.divide_by_columns(&a.0, lower, &leading_inverse)
        };
        (self.with(quotient), self.with(remainder))
    }

    /// Long division as it is written, with one multiple of the divisor's `lower` terms to a row.
    fn divide_by_rows(&self, a: &[A::Value], lower: &[A::Value], leading_inverse: &A::Value) -> Division<A> {
        // Each quotient term takes the place of the term that it cancels.
        let mut terms = a.to_vec();
        for top in (lower.len()..terms.len()).rev() {
            let factor = self.0.mul(&terms[top], leading_inverse);
            self.0.subtract_multiple(&mut terms[top - lower.len()..top], &factor, lower);
            terms[top] = factor;
        }
        (terms.split_off(lower.len().min(terms.len())), terms)
    }

    /// The same sums, with all that is subtracted from one term taken as an inner product.
    fn divide_by_columns(
        &self,
        a: &[A::Value],
        lower: &[A::Value],
        leading_inverse: &A::Value,
    ) -> Division<A> {
        let last = a.len() - lower.len() - 1;
        let is_monic = *leading_inverse == self.0.one();
        // These run from the highest term down.
        let (mut quotient, mut remainder) = (Vec::with_capacity(last + 1), Vec::with_capacity(lower.len()));
        for k in (0..a.len()).rev() {
            let taken =
                self.0.inner_product(&quotient[last.saturating_sub(k)..], &lower[k.saturating_sub(last)..]);
            let rest = self.0.sub(&a[k], &taken);
            if k < lower.len() {
                remainder.push(rest);
            } else {
                quotient.push(if is_monic { rest } else { self.0.mul(&rest, leading_inverse) });
            }
        }
        quotient.reverse();
        remainder.reverse();
        (quotient, remainder)
    }

    /// `a` divided by its leading coefficient.
    pub fn monic(&self, a: &Over<A>) -> Over<A> {
        self.leading_inverse(a).map_or_else(|| self.zero(), |inverse| self.scale(a, &inverse))
    }

    /// The monic greatest common divisor.
    pub fn gcd(&self, a: &Over<A>, b: &Over<A>) -> Over<A> {
        let (mut a, mut b) = (a.clone(), b.clone());
        while !b.is_zero() {
            let (_, remainder) = self.div_rem(&a, &b);
            (a, b) = (b, remainder);
        }
        self.monic(&a)
    }

    /// The inverse of `a` modulo `modulus`, if they share no factor.
    pub fn inverse_modulo(&self, a: &Over<A>, modulus: &Over<A>) -> Option<Over<A>> {
        let (constant, cofactor) = self.remainder_below(1, a, modulus);
        Some(self.scale(&cofactor, &self.leading_inverse(&constant)?))
    }

    /// The first remainder r of Euclid's algorithm whose degree is below `degree`, and the s with r ≡ s·a.
    pub fn remainder_below(&self, degree: usize, a: &Over<A>, modulus: &Over<A>) -> (Over<A>, Over<A>) {
        let (mut previous, mut current) = ((modulus.clone(), self.zero()), (a.clone(), self.one()));
        while current.0.degree() >= Some(degree) {
            let (quotient, remainder) = self.div_rem(&previous.0, &current.0);
            let cofactor = self.sub(&previous.1, &self.mul(&quotient, &current.1));
            (previous, current) = (current, (remainder, cofactor));
        }
        current
    }

    fn leading_inverse(&self, a: &Over<A>) -> Option<A::Value> {
        let leading = a.0.last()?;
        if *leading == self.0.one() { Some(leading.clone()) } else { self.0.inv(leading) }
    }
}

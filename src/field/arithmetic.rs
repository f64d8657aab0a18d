//! What every representation of a finite commutative ring can do.

use num_bigint::BigUint;

use super::Element;
use super::convolution::{KARATSUBA_LENGTH, by_halves};

/// A ring object that works on plain values.
pub trait Arithmetic {
    /// An element in the form that suits this representation. Equal elements are equal values.
    type Value: Clone + PartialEq;

    /// The number of elements.
    fn size(&self) -> BigUint;
    /// The element with this code, which is below [`Self::size`].
    fn decode(&self, code: &BigUint) -> Self::Value;
    fn encode(&self, a: &Self::Value) -> BigUint;

    fn add(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn sub(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    /// `None` unless `a` is a unit.
    fn inv(&self, a: &Self::Value) -> Option<Self::Value>;

    fn decode_all(&self, elements: &[Element]) -> Vec<Self::Value> {
        elements.iter().map(|a| self.decode(&a.0)).collect()
    }

    fn encode_all(&self, values: &[Self::Value]) -> Vec<Element> {
        values.iter().map(|a| Element(self.encode(a))).collect()
    }

    fn zero(&self) -> Self::Value {
        self.decode(&BigUint::ZERO)
    }

    fn one(&self) -> Self::Value {
        self.decode(&BigUint::ONE)
    }

    fn is_zero(&self, a: &Self::Value) -> bool {
        *a == self.zero()
    }

    /// Whether `a` has an inverse. A representation may know without finding it.
    fn is_unit(&self, a: &Self::Value) -> bool {
        self.inv(a).is_some()
    }

    fn neg(&self, a: &Self::Value) -> Self::Value {
        self.sub(&self.zero(), a)
    }

    /// Square-and-multiply, from the top bit down.
    fn pow(&self, a: &Self::Value, exponent: &BigUint) -> Self::Value {
        let Some(top) = exponent.bits().checked_sub(1) else { return self.one() };
        (0..top).rev().fold(a.clone(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, a) } else { square }
        })
    }

    /// a^p, where the prime p is the characteristic.
    fn frobenius(&self, a: &Self::Value, p: &BigUint) -> Self::Value {
        self.pow(a, p)
    }

    /// a₀b₀ + a₁b₁ + ….
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Value, &'a Self::Value)>) -> Self::Value
    where
        Self::Value: 'a,
    {
        pairs.fold(self.zero(), |sum, (a, b)| self.add(&sum, &self.mul(a, b)))
    }

    /// [`Self::dot`] of two lists, as far as both go. Products and quotients of polynomials come down to this, so it is
    /// the loop that each representation makes fast.
    fn inner_product(&self, a: &[Self::Value], b: &[Self::Value]) -> Self::Value {
        self.dot(a.iter().zip(b))
    }

    /// The coefficients of the product of two polynomials, from theirs. Neither list is empty.
    fn convolve(&self, a: &[Self::Value], b: &[Self::Value]) -> Vec<Self::Value> {
        by_halves(self, a, b)
    }

    /// The length from which [`Self::convolve`] is well ahead of the definition.
    fn long_polynomial(&self) -> usize {
        2 * KARATSUBA_LENGTH
    }

    /// target ← target − factor·source, entry by entry.
    fn subtract_multiple(&self, target: &mut [Self::Value], factor: &Self::Value, source: &[Self::Value]) {
        if self.is_zero(factor) {
            return;
        }
        for (a, b) in target.iter_mut().zip(source).filter(|(_, b)| !self.is_zero(b)) {
            *a = self.sub(a, &self.mul(factor, b));
        }
    }
}

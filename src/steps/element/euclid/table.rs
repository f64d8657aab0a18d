//! The table of the extended algorithm, for integers and for polynomials alike.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::field::{Arithmetic, Element, Polynomial, Polynomials};
use crate::steps::element::Counted;

/// What Euclid's algorithm runs on: the integers, or the polynomials over GF(p).
pub trait Euclidean {
    type Value: Clone;

    fn zero_and_one(&self) -> [Self::Value; 2];
    fn is_zero_or_unit(&self, a: &Self::Value) -> bool;
    fn quotient(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn product(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn difference(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
}

/// Round i starts with A = `triples[i]` and B = `triples[i + 1]`, and finds T = `triples[i + 2]`.
pub struct EuclidTable<V> {
    pub quotients: Vec<V>,
    /// Each round's Q·B.
    pub multiples: Vec<[V; 3]>,
    pub triples: Vec<[V; 3]>,
}

impl<V: Clone> EuclidTable<V> {
    pub fn new(domain: &impl Euclidean<Value = V>, m: V, b: V) -> Self {
        let [zero, one] = domain.zero_and_one();
        let mut triples = vec![[one.clone(), zero.clone(), m], [zero, one, b]];
        let mut quotients = Vec::new();
        let mut multiples = Vec::new();
        while let [.., a, b] = &triples[..]
            && !domain.is_zero_or_unit(&b[2])
        {
            let q = domain.quotient(&a[2], &b[2]);
            let multiple = b.each_ref().map(|entry| domain.product(&q, entry));
            triples.push(std::array::from_fn(|i| domain.difference(&a[i], &multiple[i])));
            quotients.push(q);
            multiples.push(multiple);
        }
        Self { quotients, multiples, triples }
    }

    /// B as the algorithm leaves it.
    pub fn last(&self) -> &[V; 3] {
        &self.triples[self.triples.len() - 1]
    }

    /// The modulus, the element, and then what each division leaves.
    pub fn remainder(&self, index: usize) -> &V {
        &self.triples[index][2]
    }

    pub fn map<W>(self, convert: fn(V) -> W) -> EuclidTable<W> {
        let convert_all =
            |triples: Vec<[V; 3]>| triples.into_iter().map(|triple| triple.map(convert)).collect();
        EuclidTable {
            quotients: self.quotients.into_iter().map(convert).collect(),
            multiples: convert_all(self.multiples),
            triples: convert_all(self.triples),
        }
    }
}

/// The table's integers are no larger than p, so an operation on them counts as one mod p.
pub(super) struct Integers<'a>(pub &'a Counted);

impl Euclidean for Integers<'_> {
    type Value = BigInt;

    fn zero_and_one(&self) -> [BigInt; 2] {
        [0.into(), 1.into()]
    }

    fn is_zero_or_unit(&self, a: &BigInt) -> bool {
        a.bits() <= 1
    }

    fn quotient(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.0.count(|counts| counts.divisions += 1);
        a / b
    }

    fn product(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.0.count(|counts| counts.multiplications += u64::from(!a.is_zero() && !b.is_zero()));
        a * b
    }

    fn difference(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.0.count(|counts| counts.additions += u64::from(!a.is_zero() && !b.is_zero()));
        a - b
    }
}

impl<A: Arithmetic<Value = Element>> Euclidean for Polynomials<'_, A> {
    type Value = Polynomial;

    fn zero_and_one(&self) -> [Polynomial; 2] {
        [self.zero(), self.one()]
    }

    fn is_zero_or_unit(&self, a: &Polynomial) -> bool {
        a.degree() <= Some(0)
    }

    fn quotient(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.div_rem(a, b).0
    }

    fn product(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.mul(a, b)
    }

    fn difference(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.sub(a, b)
    }
}

//! An inverse by the extended Euclidean algorithm.
//!
//! It keeps A = (1, 0, m) and B = (0, 1, b). While B3 is neither 0 nor a unit: Q = A3 div B3,
//! T = A − Q·B, A ← B, B ← T. All along B2·b ≡ B3, so the inverse is B2 / B3.

use std::fmt::Display;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::{Counted, Counts};
use crate::error::{Result, excerpt, fail};
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::steps::brief::short;

/// What Euclid's algorithm runs on: the integers, or the polynomials over GF(p).
pub trait Euclidean {
    type Value: Clone + Display;

    fn zero_and_one(&self) -> [Self::Value; 2];
    fn is_zero_or_unit(&self, a: &Self::Value) -> bool;
    fn quotient(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn product(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn difference(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
}

/// The whole table. Round i starts with A = `triples[i]` and B = `triples[i + 1]`, and finds T = `triples[i + 2]`.
pub struct EuclidTable<V> {
    pub quotients: Vec<V>,
    /// Each round's Q·B.
    pub multiples: Vec<[V; 3]>,
    pub triples: Vec<[V; 3]>,
}

impl<V: Clone + Display> EuclidTable<V> {
    pub fn new(domain: &impl Euclidean<Value = V>, m: V, b: V) -> Self {
        let [zero, one] = domain.zero_and_one();
        let mut triples = vec![[one.clone(), zero.clone(), m], [zero, one, b]];
        let (mut quotients, mut multiples) = (Vec::new(), Vec::new());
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

    fn written(&self) -> EuclidTable<String> {
        let write = |value: &V| short(value);
        let write_all =
            |triples: &[[V; 3]]| triples.iter().map(|triple| triple.each_ref().map(write)).collect();
        EuclidTable {
            quotients: self.quotients.iter().map(write).collect(),
            multiples: write_all(&self.multiples),
            triples: write_all(&self.triples),
        }
    }
}

/// One run, on polynomials or, for a constant, on integers.
pub struct Euclid {
    pub(super) ring: Ring,
    pub(super) a: Element,
    pub(super) table: EuclidTable<String>,
    pub(super) finish: Finish,
    pub(super) inverse: Element,
    pub(super) counts: Counts,
}

/// What makes the last B2 the inverse.
#[derive(Debug, PartialEq)]
pub enum Finish {
    Nothing,
    /// B2 is a negative integer.
    AddModulus,
    /// B3 is a constant other than 1, and this is its inverse.
    Scale(Element),
}

impl Euclid {
    /// Works modulo any m, and fails if `a` is not a unit.
    pub fn new(ring: &Ring, a: &Element) -> Result<Self> {
        let (gf, p) = (Counted::under(ring), ring.characteristic());
        let (table, finish, inverse) = match ring.as_field().filter(|_| a.0 >= *p) {
            Some(field) => {
                let table = EuclidTable::new(&Polynomials(&gf), field.modulus().clone(), ring.polynomial(a));
                let [_, b2, b3] = table.last();
                let constant = b3.coefficients().first().filter(|&c| *c != Element::ONE);
                let (finish, inverse) = match constant.and_then(|c| gf.inv(c)) {
                    Some(scale) => (Finish::Scale(scale.clone()), Polynomials(&gf).scale(b2, &scale)),
                    None => (Finish::Nothing, b2.clone()),
                };
                (table.written(), finish, Element(inverse.code(p)))
            }
            None => {
                let table = EuclidTable::new(&CountedIntegers(&gf), p.clone().into(), a.0.clone().into());
                let [_, b2, b3] = table.last();
                if b3.is_zero() {
                    let (a, gcd) = (excerpt(a), excerpt(&table.triples[table.quotients.len()][2]));
                    fail!(DivisionByZero, "{a} has no inverse in {ring}: its gcd with the modulus is {gcd}.");
                }
                let magnitude = Element(b2.magnitude().clone());
                if b2.is_negative() {
                    (table.written(), Finish::AddModulus, gf.neg(&magnitude))
                } else {
                    (table.written(), Finish::Nothing, magnitude)
                }
            }
        };
        Ok(Self { ring: ring.clone(), a: a.clone(), table, finish, inverse, counts: gf.take() })
    }
}

pub struct Integers;

impl Euclidean for Integers {
    type Value = BigInt;

    fn zero_and_one(&self) -> [BigInt; 2] {
        [0.into(), 1.into()]
    }

    fn is_zero_or_unit(&self, a: &BigInt) -> bool {
        a.bits() <= 1
    }

    fn quotient(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a / b
    }

    fn product(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b
    }

    fn difference(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a - b
    }
}

/// The table's integers are no larger than p, so an operation on them counts as one mod p.
struct CountedIntegers<'a>(&'a Counted);

impl Euclidean for CountedIntegers<'_> {
    type Value = BigInt;

    fn zero_and_one(&self) -> [BigInt; 2] {
        Integers.zero_and_one()
    }

    fn is_zero_or_unit(&self, a: &BigInt) -> bool {
        Integers.is_zero_or_unit(a)
    }

    fn quotient(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.0.count(|counts| counts.divisions += 1);
        Integers.quotient(a, b)
    }

    fn product(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.0.count(|counts| counts.multiplications += u64::from(!a.is_zero() && !b.is_zero()));
        Integers.product(a, b)
    }

    fn difference(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.0.count(|counts| counts.additions += u64::from(!a.is_zero() && !b.is_zero()));
        Integers.difference(a, b)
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

//! How many monic polynomials of degree n over GF(q) there are of each kind, by formula.

use num_bigint::{BigInt, BigUint};

use super::Monics;
use crate::field::integers::divisors;

impl Monics {
    /// Gauss's count: each element of GF(q^n) is one of the d roots of one irreducible polynomial, with d dividing n.
    pub fn count_irreducible(&self) -> BigUint {
        let mut roots: Vec<(usize, BigUint)> = Vec::new();
        for d in divisors(self.degree()) {
            let in_subfields: BigUint =
                roots.iter().filter(|(e, _)| d.is_multiple_of(*e)).map(|(_, n)| n).sum();
            roots.push((d, self.ring.q().pow(d as u32) - in_subfields));
        }
        roots.pop().map_or(BigUint::ZERO, |(n, count)| count / n)
    }

    /// φ(q^n − 1)/n, as each has n of the primitive elements for roots. It needs the factors of q^n − 1.
    pub fn count_primitive(&self) -> Option<BigUint> {
        let totient = self.order.group_factors()?.keys().fold(self.count() - 1u8, |n, prime| &n - &n / prime);
        Some(totient / self.degree())
    }

    /// Those with no root in GF(q), by inclusion and exclusion: q^(n−k) of them vanish at any k given points.
    pub fn count_rootless(&self) -> BigUint {
        let q = BigInt::from(self.ring.q().clone());
        // Term k is (−1)^k C(q, k) q^(n−k).
        let mut term = BigInt::from(self.count().clone());
        let mut sum = term.clone();
        for k in 0..self.degree() {
            term = term * (k - &q) / (&q * (k + 1));
            sum += &term;
        }
        sum.into_parts().1
    }

    pub fn count_rootless_reducible(&self) -> BigUint {
        // In degree 1 the irreducible ones do have a root.
        if self.degree() == 1 { BigUint::ZERO } else { self.count_rootless() - self.count_irreducible() }
    }
}

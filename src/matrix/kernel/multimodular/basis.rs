//! The small primes for one modulus m, and the constant matrices that convert to and from their residues.
//!
//! Write Q for the product of the primes, and Qᵢ = Q/qᵢ. A number c below Q is Σ yᵢ·Qᵢ − α·Q, for any
//! yᵢ ≡ c/Qᵢ modulo qᵢ, where α is the whole part of Σ yᵢ/qᵢ.

use num_bigint::BigUint;

use crate::field::Divisor;
use crate::field::{Arithmetic, Residues};
use crate::matrix::kernel::strips::{Factors, ROWS};
use crate::vector::*;

/// The most products in a sum.
pub const DEPTH: usize = 256;
/// Half of this, and the error of [`Prime::reduce`] on a split entry, stay below 2896.
const PRIMES_BELOW: u32 = 5700;

#[derive(Clone, Copy)]
pub struct Prime {
    /// q and 1/q in every lane.
    pub value: Vector,
    pub reciprocal: Vector,
}

impl Prime {
    /// A signed residue. Floats find the quotient, so its size may pass q/2 by 3/2^24 of the total.
    #[inline(always)]
    pub fn reduce(self, total: Vector) -> Vector {
        let (quotient, _) = round(mul_float(to_float(total), self.reciprocal));
        sub32(total, mul32(quotient, self.value))
    }
}

/// A matrix of constants, laid out as a left factor: one list for every four rows.
pub type Weights = Vec<Vec<Factors>>;

pub struct Basis {
    pub modulus: Divisor,
    pub primes: Vec<Prime>,
    /// A row for each prime, with what each byte of an entry is worth modulo it.
    pub left_weights: Weights,
    /// The same over Qᵢ, so that a product comes out as yᵢ.
    pub right_weights: Weights,
    /// A row for each byte of m. The columns are the Qᵢ modulo m, and the last is −Q.
    pub join_weights: Weights,
}

impl Basis {
    pub fn new(m: &BigUint) -> Self {
        // With sums below Q/2, a rough Σ yᵢ/qᵢ is enough to tell α.
        let (primes, product) = primes_past(&(m * m * (2 * DEPTH)));
        let modulus = Divisor::new(m);
        let bytes = 4 * modulus.length();

        let (mut left, mut right, mut terms) = (Vec::new(), Vec::new(), Vec::new());
        for &q in &primes {
            let cofactor = &product / q;
            let field = Residues::new(&q.into()).expect("the prime is small");
            let inverse = field.inv(&field.decode(&(&cofactor % q))).expect("the primes differ");
            left.push(byte_values(1, q, bytes));
            right.push(byte_values(inverse as u32, q, bytes));
            terms.push((cofactor % m).to_bytes_le());
        }
        terms.resize(primes.len() | 1, Vec::new());
        terms.push((m - product % m).to_bytes_le());
        let byte_row =
            |k: usize| terms.iter().map(|term| term.get(k).map_or(0, |&byte| byte.into())).collect();

        let prime = |&q: &u32| Prime { value: splat(q), reciprocal: splat_float(1.0 / f64::from(q)) };
        Self {
            modulus,
            primes: primes.iter().map(prime).collect(),
            left_weights: weights(&left),
            right_weights: weights(&right),
            join_weights: weights(&(0..bytes).map(byte_row).collect::<Vec<_>>()),
        }
    }
}

/// The fewest primes whose product passes the bound, and that product. They suffice for an m of 4000 bits.
fn primes_past(bound: &BigUint) -> (Vec<u32>, BigUint) {
    let is_prime = |n: &u32| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
    let mut supply = (3..PRIMES_BELOW).rev().filter(is_prime);
    let (mut primes, mut product) = (Vec::new(), BigUint::ONE);
    while product <= *bound {
        let q = supply.next().expect("a modulus is within the limits");
        primes.push(q);
        product *= q;
    }
    (primes, product)
}

/// first·256^k modulo q, centred on zero. Each word's bytes come in the order 0, 2, 1, 3, as masks pair them.
fn byte_values(first: u32, q: u32, bytes: usize) -> Vec<i16> {
    let powers = std::iter::successors(Some(first), |power| Some(power * 256 % q));
    let centred = |power: u32| power as i16 - if power > q / 2 { q as i16 } else { 0 };
    let mut values: Vec<_> = powers.take(bytes).map(centred).collect();
    values.chunks_mut(4).for_each(|word| word.swap(1, 2));
    values
}

/// From rows of one even length.
fn weights(rows: &[Vec<i16>]) -> Weights {
    let mut weights = vec![vec![[0; ROWS]; rows[0].len() / 2]; rows.len().div_ceil(ROWS)];
    for (i, row) in rows.iter().enumerate() {
        for (factors, &pair) in weights[i / ROWS].iter_mut().zip(row.as_chunks::<2>().0) {
            factors[i % ROWS] = bytemuck::cast(pair);
        }
    }
    weights
}

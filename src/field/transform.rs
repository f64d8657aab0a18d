//! Long products of polynomials modulo a word, by the number-theoretic transform.
//!
//! The coefficients are multiplied as integers, modulo a few primes that have roots of unity of a high order.
//! Garner's form of the Chinese remainder theorem then gives each coefficient of the product, in mixed radix.

use super::{Arithmetic, Residues};

/// Each is 1 modulo 2^22, lies between 2^29 and 2^30, and comes with a primitive root.
const PRIMES: [(u32, u64); 5] =
    [(998_244_353, 3), (985_661_441, 3), (943_718_401, 7), (935_329_793, 3), (918_552_577, 5)];
/// All five together hold a sum of this many products modulo any m below 2^63.
pub const LONGEST: usize = 1 << 19;

/// How many primes it takes to hold a sum of this many products modulo m.
pub fn primes_needed(m: u64, terms: usize) -> usize {
    (2 * ((m - 1).ilog2() + 1) + terms.next_power_of_two().ilog2()).div_ceil(29) as usize
}

/// The coefficients of a·b. Neither is empty, or longer than [`LONGEST`].
pub fn product(ring: &Residues, a: &[u64], b: &[u64]) -> Vec<u64> {
    let m = ring.modulus();
    let mut product = vec![0; a.len() + b.len() - 1];
    let mut place = 1;
    let mut lower_digits: Vec<(u32, Vec<u32>)> = Vec::new();
    for &(q, root) in &PRIMES[..primes_needed(m, a.len().min(b.len()))] {
        let prime = TransformPrime::new(q);
        let mut digits = prime.product(root, a, b);
        for (radix, lower) in &lower_digits {
            prime.peel(&mut digits, lower, *radix);
        }
        ring.subtract_multiple(&mut product, &ring.neg(&place), &residues(&digits, m));
        place = ring.mul(&place, &(u64::from(q) % m));
        lower_digits.push((q, digits));
    }
    product
}

fn residues(digits: &[u32], m: u64) -> Vec<u64> {
    let mut residues = vec![0; digits.len()];
    let words = residues.as_mut_slice();
    for k in 0..digits.len() {
        words[k] = u64::from(digits[k]) % m;
    }
    residues
}

/// Arithmetic modulo q, with Montgomery's product. Constants are kept times 2^32, which the product divides out.
#[derive(Clone, Copy)]
struct TransformPrime {
    q: u32,
    /// −1/q modulo 2^32.
    negated_inverse: u32,
}

impl TransformPrime {
    fn new(q: u32) -> Self {
        // q² ≡ 1 modulo 2^23, and one step of Newton's doubles that precision.
        Self { q, negated_inverse: q.wrapping_mul(q.wrapping_mul(q).wrapping_sub(2)) }
    }

    /// base^exponent, as a constant.
    fn constant(self, mut base: u64, mut exponent: u32) -> u32 {
        let q = u64::from(self.q);
        let mut power = (1 << 32) % q;
        while exponent > 0 {
            power = if exponent % 2 == 1 { power * base % q } else { power };
            (base, exponent) = (base * base % q, exponent / 2);
        }
        power as u32
    }

    /// For an n below 2q.
    #[inline(always)]
    fn lower(self, n: u32) -> u32 {
        let less = n.wrapping_sub(self.q);
        less.wrapping_add(self.q & (less as i32 >> 31) as u32)
    }

    /// a·b/2^32, for any a and a reduced b.
    #[inline(always)]
    fn mul(self, a: u32, b: u32) -> u32 {
        let product = u64::from(a) * u64::from(b);
        let multiple = u64::from((product as u32).wrapping_mul(self.negated_inverse)) * u64::from(self.q);
        self.lower(((product + multiple) >> 32) as u32)
    }

    /// Takes a lower digit out of each residue, and divides by its radix.
    fn peel(self, residues: &mut [u32], digits: &[u32], radix: u32) {
        let inverse = self.constant(radix.into(), self.q - 2);
        for k in 0..residues.len() {
            residues[k] = self.mul(residues[k] + 2 * self.q - digits[k], inverse);
        }
    }

    fn product(self, root: u64, a: &[u64], b: &[u64]) -> Vec<u32> {
        let length = a.len() + b.len() - 1;
        let size = length.next_power_of_two();
        let roots = self.roots(root, size / 2);
        let mut values = self.evaluate(a, size, &roots);
        let others = if std::ptr::eq(a, b) { values.clone() } else { self.evaluate(b, size, &roots) };
        // This undoes the factor `size` of the way back, and the 2^32 that multiplying two values divides out.
        let scale = self.mul(self.constant(size as u64, self.q - 2), self.constant(2, 32));
        let (points, others) = (values.as_mut_slice(), others.as_slice());
        for k in 0..size {
            points[k] = self.mul(self.mul(points[k], others[k]), scale);
        }
        self.interpolate(points, &roots);
        values.truncate(length);
        values
    }

    /// Roots of unity in bit-reversed order: the k-th block of any level is split at the k-th.
    fn roots(self, root: u64, count: usize) -> Vec<u32> {
        let mut roots = vec![self.constant(1, 0); count];
        let (table, mut known) = (roots.as_mut_slice(), 1);
        while known < count {
            let step = self.constant(root, (self.q - 1) / (4 * known as u32));
            for k in 0..known {
                table[known + k] = self.mul(table[k], step);
            }
            known *= 2;
        }
        roots
    }

    /// Each level takes the remainders modulo x^(2h) − r² to those modulo x^h − r and x^h + r.
    fn evaluate(self, coefficients: &[u64], size: usize, roots: &[u32]) -> Vec<u32> {
        let mut result = vec![0; size];
        let values = result.as_mut_slice();
        for k in 0..coefficients.len() {
            values[k] = (coefficients[k] % u64::from(self.q)) as u32;
        }
        let mut half = size / 2;
        while half > 0 {
            for block in 0..size / (2 * half) {
                let root = roots[block];
                for k in 2 * half * block..2 * half * block + half {
                    let (low, high) = (values[k], self.mul(values[k + half], root));
                    (values[k], values[k + half]) = (self.lower(low + high), self.lower(low + self.q - high));
                }
            }
            half /= 2;
        }
        result
    }

    /// The way back, times the size. With the same roots in place of their inverses, the powers come out negated.
    fn interpolate(self, values: &mut [u32], roots: &[u32]) {
        let mut half = 1;
        while half < values.len() {
            for block in 0..values.len() / (2 * half) {
                let root = roots[block];
                for k in 2 * half * block..2 * half * block + half {
                    let (low, high) = (values[k], values[k + half]);
                    (values[k], values[k + half]) =
                        (self.lower(low + high), self.mul(low + self.q - high, root));
                }
            }
            half *= 2;
        }
        values[1..].reverse();
    }
}

//! The weight distribution: how many codewords have each number of symbols that are not 0.
//!
//! The words of the code or of its dual are counted, whichever has fewer. An MDS code needs no counting.

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::LinearCode;
use super::columns::binomials;
use super::distance::Bounds;
use super::walk::{Walk, cost_of_word};
use crate::error::{Error, ErrorKind, Result};
use crate::field::Arithmetic;
use crate::limits;
use crate::markup::{Verbatim, group_digits, say};
use crate::matrix::{Matrix, Meter};

impl LinearCode {
    /// For each weight from 0 to n, how many codewords have it, in decimal. Past the limit on counting, the error
    /// gives the bounds that are known for the minimum distance.
    pub fn weight_distribution(&self) -> Result<Vec<String>> {
        Ok(self.weights()?.iter().map(BigUint::to_string).collect())
    }

    pub(crate) fn weights(&self) -> Result<&[BigUint]> {
        self.0.weights.get_or_init(|| self.find_weights()).as_deref().map_err(Clone::clone)
    }

    fn find_weights(&self) -> Result<Vec<BigUint>> {
        let n = self.length();
        let q = self.field().size();
        if (n * self.dimension()) as u64 * self.field().code_bits() as u64 > limits::WEIGHT_BITS {
            let cause = say!("The weights of this code are numbers too long to list.");
            return Err(ErrorKind::Limit.because(cause.then(self.bounds()?.sentence())));
        }
        if self.designed_distance() == self.redundancy() + 1 {
            return Ok(of_mds(n, self.redundancy() + 1, &q));
        }
        if self.counting_cost() > limits::CODE_WALK {
            let bounds = self.bounds()?;
            // One light word would rule MDS out, and without one it may be within reach to prove it.
            if bounds.upper == self.redundancy() + 1 && self.minimum_distance() == Ok(bounds.upper) {
                return Ok(of_mds(n, bounds.upper, &q));
            }
            return Err(self.too_many_words(bounds));
        }
        match self.parity_check()? {
            Some(checks) if self.is_counted_by_dual() => Ok(of_dual(&count(checks), &q)),
            _ => Ok(count(self.generator()?)),
        }
    }

    pub(crate) fn is_counted_by_dual(&self) -> bool {
        self.redundancy() < self.dimension()
    }

    /// In machine words added.
    pub(super) fn counting_cost(&self) -> u64 {
        let words = directions(&self.field().size(), self.dimension().min(self.redundancy()));
        words.saturating_mul(cost_of_word(self.field(), self.length()))
    }

    pub(super) fn too_many_words(&self, bounds: Bounds) -> Error {
        let most = limits::CODE_WALK / cost_of_word(self.field(), self.length());
        let q = self.field().size();
        let largest = (0..).take_while(|&k| directions(&q, k) <= most).last().unwrap_or(0);
        let limit = say!(
            "At length {length} over {field}, k or n − k can be at most {largest}, and here they are {k} and {checks}.",
            length = self.length(),
            field = self.field().full_name(),
            largest,
            k = Verbatim(group_digits(self.dimension())),
            checks = Verbatim(group_digits(self.redundancy()))
        );
        ErrorKind::Limit
            .because(say!("There are too many words to count.").then(limit).then(bounds.sentence()))
    }
}

/// 1 + q + … + q^(k − 1): the words other than zero, if multiples count as one.
fn directions(q: &BigUint, k: usize) -> u64 {
    let q = q.to_u64().unwrap_or(u64::MAX);
    (0..k).fold(0, |count: u64, _| count.saturating_mul(q).saturating_add(1))
}

/// Multiples have one weight, so it visits only the combinations whose first factor is 1.
fn count(generator: &Matrix) -> Vec<BigUint> {
    let ring = generator.ring();
    let rows = generator.to_rows();
    let mut meter = Meter::start("Counting codewords", directions(&ring.size(), rows.len()));
    let mut counts = vec![0u64; generator.columns() + 1];
    let tally = counts.as_mut_slice();
    for (i, start) in rows.iter().enumerate() {
        Walk { ring, start, rows: &rows[i + 1..] }.run(&mut meter, |_, weight| tally[weight] += 1);
    }
    let mut weights: Vec<_> = counts.into_iter().map(|count| (ring.size() - 1u8) * count).collect();
    weights[0] = BigUint::ONE;
    weights
}

/// The MacWilliams identity: the dual has the sum of Aᵢ·K_w(i) words of weight w, divided by the sum of the Aᵢ.
pub fn of_dual(weights: &[BigUint], q: &BigUint) -> Vec<BigUint> {
    let n = weights.len() - 1;
    let q = BigInt::from(q.clone());
    let mut sums = vec![BigInt::ZERO; n + 1];
    for (i, count) in weights.iter().enumerate().filter(|(_, count)| **count != BigUint::ZERO) {
        // Krawtchouk's K_w(i) is the coefficient of z^w in (1 − z)^i·(1 + (q − 1)z)^(n − i), and has a recurrence in w.
        let mut previous = BigInt::ZERO;
        let mut current = BigInt::from(count.clone());
        for (w, sum) in sums.iter_mut().enumerate() {
            *sum += &current;
            let next = ((&q - 1) * (n - w) + w - &q * i) * &current - (&q - 1) * (n + 1 - w) * &previous;
            previous = std::mem::replace(&mut current, next / (w + 1));
        }
    }
    let size: BigUint = weights.iter().sum();
    sums.iter().map(|sum| sum.magnitude() / &size).collect()
}

/// A_w = C(n, w)·(q − 1)·S_w, where S_w is the sum of (−1)^j·C(w − 1, j)·q^(w − d − j) for j up to w − d.
fn of_mds(n: usize, d: usize, q: &BigUint) -> Vec<BigUint> {
    let units = BigInt::from(q - 1u8);
    let mut weights = vec![BigUint::ZERO; d];
    weights[0] = BigUint::ONE;
    let mut sum = BigInt::from(1);
    // By Pascal's rule, S_(w+1) is (q − 1)·S_w plus (−1)^(w+1−d)·C(w − 1, w + 1 − d).
    let mut term = -BigInt::from(d - 1);
    for (w, supports) in binomials(n).enumerate().skip(d) {
        weights.push(supports * (&units * &sum).magnitude());
        sum = &units * sum + &term;
        term = -term * w / (w + 2 - d);
    }
    weights
}

//! The large prime factors of 2^t − 1, which no search here could find.

use num_bigint::BigUint;

const TABLE: &str = include_str!("mersenne.txt");

/// The primes that divide 2^t − 1 and no earlier such number, but for the largest and those that trial division
/// finds. There are none past the table's end.
pub fn large_primes(t: usize) -> impl Iterator<Item = BigUint> {
    let listed = TABLE.split_once(&format!("\n{t}: ")).and_then(|(_, rest)| rest.lines().next());
    listed.into_iter().flat_map(str::split_whitespace).filter_map(|prime| prime.parse().ok())
}

//! The number theory that fields rest on: digits and primes.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::primality::passes_baillie_psw;
use crate::markup::{Formula, formula};

const TRIAL_DIVISORS: u32 = 1 << 10;

/// The digits of `n`, lowest first, with no leading zero.
pub fn digits(n: &BigUint, base: &BigUint) -> Vec<BigUint> {
    if let (Some(n), Some(base)) = (n.to_u64(), base.to_u64()) {
        let quotients = std::iter::successors(Some(n), |n| Some(n / base));
        return quotients.take_while(|&n| n > 0).map(|n| (n % base).into()).collect();
    }
    if let Some(base @ ..=256) = base.to_u32() {
        return n.to_radix_le(base).into_iter().map(BigUint::from).collect();
    }
    let (mut digits, mut rest) = (Vec::new(), n.clone());
    while !rest.is_zero() {
        let (quotient, digit) = rest.div_rem(base);
        digits.push(digit);
        rest = quotient;
    }
    digits
}

pub fn from_digits(lowest_first: impl DoubleEndedIterator<Item = BigUint>, base: &BigUint) -> BigUint {
    lowest_first.rfold(BigUint::ZERO, |n, digit| n * base + digit)
}

pub fn from_words(lowest_first: &[u64]) -> BigUint {
    match lowest_first {
        [word] => (*word).into(),
        words => BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect()),
    }
}

/// A long number in the form it is known by, such as `2^255 - 19`.
pub fn near_power_of_two(n: &BigUint) -> Option<Formula> {
    let bits = Some(n.bits() as usize).filter(|&bits| bits > 30)?;
    let small = |gap: BigUint| gap.to_u16().map(usize::from);
    let below = small((BigUint::ONE << bits) - n).map(|gap| formula!("2^{bits} - {gap}", bits, gap));
    below.or_else(|| {
        small(n - (BigUint::ONE << (bits - 1))).map(|gap| formula!("2^{bits} + {gap}", bits = bits - 1, gap))
    })
}

pub fn counting(from: BigUint, below: BigUint) -> impl Iterator<Item = BigUint> {
    std::iter::successors(Some(from), |n| Some(n + 1u8)).take_while(move |n| *n < below)
}

pub fn divisors(n: usize) -> impl DoubleEndedIterator<Item = usize> {
    (1..=n).filter(move |&d| n.is_multiple_of(d))
}

pub fn is_prime(n: &BigUint) -> bool {
    match trial_divisor(n) {
        Some(divisor) => divisor == *n,
        None => n.bits() > 1 && passes_baillie_psw(n),
    }
}

/// `n` as base^exponent, with the largest exponent.
pub fn as_power(n: &BigUint) -> (BigUint, usize) {
    let is_prime_exponent = |&k: &usize| divisors(k).count() == 2;
    for k in (2..n.bits() as usize).filter(is_prime_exponent) {
        let root = n.nth_root(k as u32);
        if root.pow(k as u32) == *n {
            let (base, exponent) = as_power(&root);
            return (base, exponent * k);
        }
    }
    (n.clone(), 1)
}

pub(super) fn trial_divisor(n: &BigUint) -> Option<BigUint> {
    (2..TRIAL_DIVISORS).find(|&d| (n % d).is_zero()).map(BigUint::from)
}

//! Bounded searches for the factors of an integer.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::integers::{as_power, divisors, is_prime, trial_divisor};
use super::mersenne;
use crate::progress;

/// Each prime with its exponent.
pub type Factors = BTreeMap<BigUint, u32>;

/// Steps of Pollard's rho on a 128-bit number: about a second, and enough for 12-digit factors.
const PATIENT: u64 = 1 << 21;
/// Steps for an error message, which must come at once.
const HASTY: u64 = 1 << 17;
/// Pollard's p − 1 method gets one part in this many of rho's effort.
const SMOOTH_SHARE: usize = 64;
const SMALL_PRIMES_BELOW: u32 = 1 << 14;
const STEPS_BETWEEN_GCDS: usize = 1 << 12;

/// A proper factor of a composite number, if one turns up quickly.
pub fn small_factor(n: &BigUint) -> Option<BigUint> {
    (n.bits() > 1).then(|| proper_factor(n, HASTY))?
}

/// Factors p^t − 1. It is split first into the values at p of the cyclotomic polynomials, which are far smaller.
pub fn factor_power_minus_one(p: &BigUint, t: usize) -> Option<Factors> {
    let mut cyclotomic: Vec<(usize, BigUint)> = Vec::new();
    for d in divisors(t) {
        let known: BigUint =
            cyclotomic.iter().filter(|(e, _)| d.is_multiple_of(*e)).map(|(_, n)| n).product();
        cyclotomic.push((d, (p.pow(d as u32) - 1u8) / known));
    }
    let parts = cyclotomic.into_iter().flat_map(|(d, value)| {
        let mut parts: Vec<_> = mersenne::large_primes(d).filter(|_| *p == BigUint::from(2u8)).collect();
        parts.push(value / parts.iter().product::<BigUint>());
        parts
    });
    factor_product("Factoring q − 1", parts)
}

pub fn factor_integer(n: &BigUint) -> Option<Factors> {
    factor_product("Factoring", [n.clone()].into_iter())
}

fn factor_product(task: &str, parts: impl Iterator<Item = BigUint>) -> Option<Factors> {
    let mut pending: Vec<BigUint> = parts.filter(|n| n.bits() > 1).collect();
    let bits = |parts: &[BigUint]| parts.iter().map(|n| n.bits() as usize).sum::<usize>();
    let (total, mut factors) = (bits(&pending), Factors::new());
    // The largest part comes first: it is the likeliest to end the search.
    while let Some(n) = pending.pop() {
        let done = total.saturating_sub(bits(&pending) + n.bits() as usize);
        progress::report(task, done, Some(total));
        if is_prime(&n) {
            *factors.entry(n).or_default() += 1;
        } else {
            let factor = proper_factor(&n, PATIENT)?;
            pending.extend([n / &factor, factor]);
        }
    }
    Some(factors)
}

/// The factors of `n` that trial division finds.
pub fn smooth_part(n: &BigUint) -> Factors {
    let mut rest = n.clone();
    let mut factors = Factors::new();
    for divisor in 2..SMALL_PRIMES_BELOW {
        while rest > BigUint::ONE && (&rest % divisor).is_zero() {
            rest /= divisor;
            *factors.entry(divisor.into()).or_default() += 1;
        }
    }
    factors
}

pub fn value_of(factors: &Factors) -> BigUint {
    factors.iter().map(|(prime, &times)| prime.pow(times)).product()
}

/// Makes `factors` those of the least common multiple.
pub fn raise_to(factors: &mut Factors, others: impl IntoIterator<Item = (BigUint, u32)>) {
    for (prime, times) in others.into_iter().filter(|&(_, times)| times > 0) {
        let known = factors.entry(prime).or_default();
        *known = times.max(*known);
    }
}

/// Whether an exponent k, whose power is 1, can lose one prime.
pub struct Trial<T> {
    pub k: BigUint,
    pub prime: BigUint,
    /// The power with the exponent k/prime.
    pub power: T,
    pub is_one: bool,
}

impl<T> Trial<T> {
    pub fn exponent(&self) -> BigUint {
        &self.k / &self.prime
    }
}

/// The least k for which a power is 1, from a `multiple` of it.
pub fn least_period(multiple: &Factors, is_one: impl Fn(&BigUint) -> bool) -> BigUint {
    try_primes(multiple, is_one, |&is_one| is_one).0
}

/// The same with its working: each prime is taken out for as long as the power stays 1.
pub fn try_primes<T>(
    multiple: &Factors,
    raise: impl Fn(&BigUint) -> T,
    is_one: impl Fn(&T) -> bool,
) -> (BigUint, Vec<Trial<T>>) {
    let mut k = value_of(multiple);
    let mut trials = Vec::new();
    for (done, (prime, &times)) in multiple.iter().enumerate() {
        progress::report("Finding the order", done, Some(multiple.len()));
        for _ in 0..times {
            let power = raise(&(&k / prime));
            let is_one = is_one(&power);
            trials.push(Trial { k: k.clone(), prime: prime.clone(), power, is_one });
            if !is_one {
                break;
            }
            k /= prime;
        }
    }
    (k, trials)
}

fn proper_factor(composite: &BigUint, effort: u64) -> Option<BigUint> {
    if let Some(divisor) = trial_divisor(composite) {
        return Some(divisor);
    }
    if let (base, 2..) = as_power(composite) {
        return Some(base);
    }
    // Longer numbers get fewer steps, so that giving up takes about as long at every size.
    let steps = (effort / composite.bits().div_ceil(128).pow(2)) as usize;
    smooth_factor(composite, steps / SMOOTH_SHARE).or_else(|| rho_factor(composite, steps))
}

/// Pollard's p − 1 method, which finds a prime r when r − 1 divides lcm(1, …, `bound`). It suits
/// cyclotomic values: nearly every prime in the d-th is 1 more than a multiple of d.
fn smooth_factor(composite: &BigUint, bound: usize) -> Option<BigUint> {
    let mut prime_powers = Vec::new();
    let mut struck = vec![false; bound];
    for n in 2..bound {
        if !struck[n] {
            prime_powers.push(n.pow(bound.ilog(n)));
            (n..bound).step_by(n).for_each(|multiple| struck[multiple] = true);
        }
    }
    // The base is not a prime power, since p has the same small order modulo every factor.
    let mut power = BigUint::from(10u8);
    // A gcd after each short run catches one prime before the others join it.
    let common = prime_powers.chunks(32).find_map(|run| {
        power = power.modpow(&run.iter().product(), composite);
        Some((&power + composite - 1u8).gcd(composite)).filter(|common| *common != BigUint::ONE)
    });
    common.filter(|common| common != composite)
}

/// Pollard's rho in Brent's form: walk x ← x² + c, and compare x with its value at the last power of two.
/// It is written out here so that it can report its progress.
fn rho_factor(composite: &BigUint, steps: usize) -> Option<BigUint> {
    let (mut c, mut age, mut next_gcd) = (1u32, 0usize, 1);
    let (mut x, mut saved, mut product) = (BigUint::from(2u8), BigUint::ZERO, BigUint::ONE);
    for step in 0..steps {
        age += 1;
        if age.is_power_of_two() {
            saved = composite - &x;
        }
        x = (&x * &x + c) % composite;
        product = product * (&x + &saved) % composite;
        if age == next_gcd {
            progress::report("Looking for a factor", step, Some(steps));
            match product.gcd(composite) {
                // Every prime turned up at once, so try another walk.
                common if common == *composite => (c, age, product) = (c + 1, 0, BigUint::ONE),
                common if common != BigUint::ONE => return Some(common),
                _ => {}
            }
            next_gcd = age + 1 + (age / 8).min(STEPS_BETWEEN_GCDS);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_smooth_method_splits_the_hard_part_of_2_to_the_250() {
        // The 125th cyclotomic value at 2, from the Cunningham tables.
        let primes = [269089806001u64, 4710883168879506001].map(BigUint::from);
        assert!(primes.contains(&smooth_factor(&primes.iter().product(), 1 << 15).unwrap()));
    }

    #[test]
    fn rho_splits_small_and_large_products() {
        for primes in [[1031u64, 1033], [1039, 1049], [65537, 65539], [193707721, 761838257287]] {
            let primes = primes.map(BigUint::from);
            assert!(primes.contains(&rho_factor(&primes.iter().product(), 1 << 17).unwrap()));
        }
    }

    #[test]
    fn the_table_leaves_only_what_the_search_finds() {
        for t in 1..=672 {
            let factors = factor_power_minus_one(&2u8.into(), t).unwrap_or_else(|| panic!("2^{t} − 1"));
            assert_eq!(value_of(&factors) + 1u8, BigUint::ONE << t);
        }
    }

    #[test]
    fn the_factors_are_prime_and_multiply_back() {
        for (p, t) in [(2u32, 1), (2, 67), (2, 250), (3, 60), (65537, 4)] {
            let factors = factor_power_minus_one(&p.into(), t).unwrap();
            assert!(factors.keys().all(is_prime));
            let product: BigUint = factors.iter().map(|(prime, &times)| prime.pow(times)).product();
            assert_eq!(product + 1u8, BigUint::from(p).pow(t as u32));
        }
    }
}

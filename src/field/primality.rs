//! The Baillie–PSW test for primes (R. Baillie and S. S. Wagstaff, Lucas pseudoprimes, 1980).
//!
//! `num-prime` has it, but brings 18 other crates that slow every first build. The tests hold this against it.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// For an odd n > 1. The test is proved exact below 2^64, and has no known exception above.
pub fn passes_baillie_psw(n: &BigUint) -> bool {
    passes_miller_rabin(n) && passes_strong_lucas(n)
}

/// To the base 2. With n − 1 = d·2ˢ, a prime has 2ᵈ ≡ 1, or else −1 among that and its next s − 1 squares.
fn passes_miller_rabin(n: &BigUint) -> bool {
    let minus_one = n - 1u8;
    let (d, s) = without_twos(&minus_one);
    let power = BigUint::from(2u8).modpow(&d, n);
    let squares = std::iter::successors(Some(power.clone()), |power| Some(power * power % n));
    power == BigUint::ONE || squares.take(s).any(|square| square == minus_one)
}

/// For the Lucas sequences U and V with P = 1 and Selfridge's D = 1 − 4Q. With n + 1 = d·2ˢ, a prime divides U at d,
/// or else V at one of d, 2d, …, d·2ˢ⁻¹.
fn passes_strong_lucas(n: &BigUint) -> bool {
    let Some(discriminant) = selfridge_discriminant(n) else { return false };
    let q = (1 - discriminant) / 4;
    let (d, s) = without_twos(&(n + 1u8));
    let n = &BigInt::from(n.clone());
    let half = |a: BigInt| (if a.is_odd() { a + n } else { a } / 2) % n;

    // U, V and Q to the k, where k has the bits of d that have been read.
    let doubled = |[u, v, power]: &[BigInt; 3]| [u * v % n, (v * v - 2 * power) % n, power * power % n];
    let next = |[u, v, power]: [BigInt; 3]| [half(&u + &v), half(discriminant * u + v), power * q % n];
    let mut terms = [0, 2, 1].map(BigInt::from);
    for bit in (0..d.bits()).rev() {
        terms = if d.bit(bit) { next(doubled(&terms)) } else { doubled(&terms) };
    }
    let [u, ..] = &terms;
    let doublings = std::iter::successors(Some(terms.clone()), |terms| Some(doubled(terms)));
    u.is_zero() || doublings.take(s).any(|[_, v, _]| v.is_zero())
}

/// The first D of 5, −7, 9, −11, … whose Jacobi symbol (D/n) is −1. A square n has none.
fn selfridge_discriminant(n: &BigUint) -> Option<i64> {
    if n.sqrt().pow(2) == *n {
        return None;
    }
    // Each D is 1 mod 4, so by reciprocity (D/n) is (n/|D|).
    let size =
        (5..).step_by(2).find(|&size: &u32| (n % size).to_u32().is_some_and(|a| jacobi(a, size) == -1))?;
    Some(if size % 4 == 1 { size.into() } else { -i64::from(size) })
}

/// (a/m), for an odd m.
fn jacobi(a: u32, m: u32) -> i8 {
    match a % m {
        0 => (m == 1).into(),
        a if a % 2 == 0 => jacobi(a / 2, m) * if matches!(m % 8, 3 | 5) { -1 } else { 1 },
        a => jacobi(m, a) * if a % 4 == 3 && m % 4 == 3 { -1 } else { 1 },
    }
}

/// The odd d and the s with n = d·2ˢ.
fn without_twos(n: &BigUint) -> (BigUint, usize) {
    let twos = n.trailing_zeros().unwrap_or(0);
    (n >> twos, twos as usize)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use num_prime::PrimalityUtils;

    use super::*;
    use crate::random::Random;

    fn has_no_divisor(n: u32) -> bool {
        (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
    }

    #[test]
    fn each_half_errs_on_just_its_known_pseudoprimes_and_together_they_never_do() {
        let errors = |test: fn(&BigUint) -> bool| -> Vec<u32> {
            (3..30_000).step_by(2).filter(|&n| test(&n.into()) != has_no_divisor(n)).collect()
        };
        // OEIS A001262 and A217255.
        assert_eq!(errors(passes_miller_rabin), [2047, 3277, 4033, 4681, 8321, 15841, 29341]);
        assert_eq!(errors(passes_strong_lucas), [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199]);
        assert_eq!(errors(passes_baillie_psw), [0; 0]);
    }

    #[test]
    fn it_refuses_large_numbers_that_pass_the_first_half() {
        let power = |exponent: u32| BigUint::ONE << exponent;
        // The squares of Wieferich's primes, and composite numbers of Fermat and Mersenne.
        for n in [(1093u32 * 1093).into(), (3511u32 * 3511).into(), power(128) + 1u8, power(1277) - 1u8] {
            assert!(passes_miller_rabin(&n) && !passes_baillie_psw(&n), "{n}");
        }
    }

    #[test]
    fn it_agrees_with_another_implementation() {
        let mut random = Random::new(1);
        let mut primes = 0;
        for bits in [32usize, 64, 65, 128, 256].repeat(600) {
            let top = BigUint::ONE << (bits - 1);
            let n = (random.below_big(&top) + top) | BigUint::ONE;
            let expected = n.is_sprp(2u8.into()) && n.is_slprp(None, None);
            assert_eq!(passes_baillie_psw(&n), expected, "{n}");
            primes += usize::from(expected);
        }
        assert!(primes > 50);
    }
}

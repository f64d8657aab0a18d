//! The integers modulo an m of any size.

use std::slice::from_ref;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::convolution::Planes;
use super::{Arithmetic, Divisor, Polynomial, wide_sums};

/// A number as a polynomial in 2^32. A product of two of its digits fits the word that holds one.
type Digits = Polynomial<u64>;

#[derive(Clone, Debug)]
pub struct BigResidues {
    modulus: BigUint,
    modulus_digits: Digits,
    divisor: Divisor,
}

impl BigResidues {
    pub fn new(modulus: &BigUint) -> Self {
        Self { modulus: modulus.clone(), modulus_digits: digits_of(modulus), divisor: Divisor::new(modulus) }
    }

    /// a + sign·b + multiple·m, unless that is negative.
    fn combine(&self, a: &Digits, sign: i64, b: &Digits, multiple: i64) -> Option<Digits> {
        let (a, b, m) = (a.0.as_slice(), b.0.as_slice(), self.modulus_digits.0.as_slice());
        let mut sum = vec![0; m.len()];
        let (digits, mut carry) = (sum.as_mut_slice(), 0);
        for k in 0..m.len() {
            let a = if k < a.len() { a[k] } else { 0 };
            let b = if k < b.len() { b[k] } else { 0 };
            carry += a as i64 + sign * b as i64 + multiple * m[k] as i64;
            digits[k] = u64::from(carry as u32);
            carry >>= 32;
        }
        (carry >= 0).then(|| trimmed(sum))
    }
}

fn digits_of(n: &BigUint) -> Digits {
    Polynomial(n.iter_u32_digits().map(u64::from).collect())
}

fn trimmed(mut digits: Vec<u64>) -> Digits {
    while digits.last() == Some(&0) {
        digits.pop();
    }
    Polynomial(digits)
}

impl Arithmetic for BigResidues {
    type Value = Digits;

    fn size(&self) -> BigUint {
        self.modulus.clone()
    }

    fn decode(&self, code: &BigUint) -> Digits {
        digits_of(code)
    }

    fn encode(&self, a: &Digits) -> BigUint {
        BigUint::new(a.0.iter().map(|&digit| digit as u32).collect())
    }

    fn zero(&self) -> Digits {
        Digits::default()
    }

    fn is_zero(&self, a: &Digits) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Digits, b: &Digits) -> Digits {
        self.combine(a, 1, b, -1).or_else(|| self.combine(a, 1, b, 0)).expect("a sum is not negative")
    }

    fn sub(&self, a: &Digits, b: &Digits) -> Digits {
        self.combine(a, -1, b, 0).or_else(|| self.combine(a, -1, b, 1)).expect("b is below m")
    }

    fn mul(&self, a: &Digits, b: &Digits) -> Digits {
        self.inner_product(from_ref(a), from_ref(b))
    }

    fn inner_product(&self, a: &[Digits], b: &[Digits]) -> Digits {
        let length = self.divisor.length();
        let planes = Planes::new(a, b, length, 0);
        // The sum of fewer than 2^32 products has one digit more than a product, and dividing takes another.
        let mut sum = vec![0; 2 * length + 2];
        let (sum, mut carry) = (sum.as_mut_slice(), 0);
        for power in 0..2 * length + 1 {
            if power < 2 * length - 1 {
                let (a, b) = planes.factors(power);
                carry += wide_sums::of_32_bits(a, b);
            }
            sum[power] = carry as u32;
            carry >>= 32;
        }
        self.divisor.divide(sum, 0..2 * length + 1);
        let mut remainder = vec![0; length];
        let digits = remainder.as_mut_slice();
        for k in 0..length {
            digits[k] = sum[k].into();
        }
        trimmed(remainder)
    }

    /// Lehmer's form of Euclid's algorithm. Each remainder r has a cofactor s with r ≡ s·a.
    fn inv(&self, a: &Digits) -> Option<Digits> {
        let modulus = BigInt::from(self.modulus.clone());
        let mut remainders = [modulus.clone(), self.encode(a).into()];
        let mut cofactors = [BigInt::ZERO, BigInt::one()];
        while !remainders[1].is_zero() {
            let steps = leading_steps(&remainders);
            let quotient = if steps.is_none() { &remainders[0] / &remainders[1] } else { BigInt::ZERO };
            let advance = |[x, y]: [BigInt; 2]| match steps {
                Some(rows) => rows.map(|[of_x, of_y]| &x * of_x + &y * of_y),
                None => [y.clone(), x - y * &quotient],
            };
            remainders = advance(remainders);
            cofactors = advance(cofactors);
        }
        remainders[0].is_one().then(|| digits_of(cofactors[0].mod_floor(&modulus).magnitude()))
    }
}

/// As many steps of Euclid's algorithm as the leading bits of x > y decide, as a matrix. `None` if that is none.
fn leading_steps([x, y]: &[BigInt; 2]) -> Option<[[i64; 2]; 2]> {
    let shift = x.bits().saturating_sub(62);
    let (mut x, mut y) = ((x >> shift).to_i64()?, (y >> shift).to_i64()?);
    let [[mut a, mut b], [mut c, mut d]] = [[1, 0], [0, 1]];
    // The true quotient lies between these two.
    while y + c > 0 && y + d > 0 && (x + a) / (y + c) == (x + b) / (y + d) {
        let quotient = (x + a) / (y + c);
        (a, c) = (c, a - quotient * c);
        (b, d) = (d, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([[a, b], [c, d]])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn sums_and_products_agree_with_big_integers_on_edge_values() {
        for bits in [63, 64, 65, 96, 127, 521] {
            let power = BigUint::ONE << bits;
            for m in [&power - 1u8, &power + 1u8, &power / 3u8 * 2u8 + 1u8, power] {
                let ring = BigResidues::new(&m);
                let edges =
                    [BigUint::ZERO, BigUint::ONE, u32::MAX.into(), &m / 2u8, &m / 2u8 + 1u8, &m - 1u8];
                for (a, b) in edges.iter().flat_map(|a| edges.iter().map(move |b| (a, b))) {
                    let (u, v) = (digits_of(a), digits_of(b));
                    let long = ring.inner_product(&vec![u.clone(); 300], &vec![v.clone(); 300]);
                    let expected = [a + b, a + &m - b, a * b, a * b * 300u32].map(|n| digits_of(&(n % &m)));
                    assert_eq!(
                        [ring.add(&u, &v), ring.sub(&u, &v), ring.mul(&u, &v), long],
                        expected,
                        "modulo {m}"
                    );
                }
            }
        }
    }

    #[test]
    fn inverses_agree_with_the_plain_algorithm() {
        let mut random = Random::new(1);
        for bits in [63, 64, 65, 127, 254, 521] {
            let power = BigUint::ONE << bits;
            for modulus in [&power - 1u8, &power + random.below_big(&power), power] {
                let edges = [BigUint::ZERO, BigUint::ONE, 2u8.into(), &modulus / 2u8, &modulus - 1u8];
                let drawn: Vec<_> = (0..bits).map(|shift| random.below_big(&modulus) >> shift).collect();
                let ring = BigResidues::new(&modulus);
                for a in edges.iter().chain(&drawn) {
                    let inverse = ring.inv(&digits_of(a)).map(|inverse| ring.encode(&inverse));
                    assert_eq!(inverse, a.modinv(&ring.modulus), "{a} modulo {}", ring.modulus);
                }
            }
        }
    }
}

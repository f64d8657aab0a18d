//! The integers modulo an m of any size.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::Arithmetic;

#[derive(Clone, Debug)]
pub struct BigResidues {
    pub modulus: BigUint,
}

impl Arithmetic for BigResidues {
    type Value = BigUint;

    fn size(&self) -> BigUint {
        self.modulus.clone()
    }

    fn decode(&self, code: &BigUint) -> BigUint {
        code.clone()
    }

    fn encode(&self, a: &BigUint) -> BigUint {
        a.clone()
    }

    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let sum = a + b;
        if sum < self.modulus { sum } else { sum - &self.modulus }
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        if a < b { a + &self.modulus - b } else { a - b }
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % &self.modulus
    }

    /// Lehmer's form of Euclid's algorithm. Each remainder r has a cofactor s with r ≡ s·a.
    fn inv(&self, a: &BigUint) -> Option<BigUint> {
        let modulus = BigInt::from(self.modulus.clone());
        let mut remainders = [modulus.clone(), a.clone().into()];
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
        remainders[0].is_one().then(|| cofactors[0].mod_floor(&modulus).into_parts().1)
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a BigUint, &'a BigUint)>) -> BigUint {
        pairs.map(|(a, b)| a * b).sum::<BigUint>() % &self.modulus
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
    fn inverses_agree_with_the_plain_algorithm() {
        let mut random = Random::new(1);
        for bits in [63, 64, 65, 127, 254, 521] {
            let power = BigUint::ONE << bits;
            for modulus in [&power - 1u8, &power + random.below_big(&power), power] {
                let edges = [BigUint::ZERO, BigUint::ONE, 2u8.into(), &modulus / 2u8, &modulus - 1u8];
                let drawn: Vec<_> = (0..bits).map(|shift| random.below_big(&modulus) >> shift).collect();
                let ring = BigResidues { modulus };
                for a in edges.iter().chain(&drawn) {
                    assert_eq!(ring.inv(a), a.modinv(&ring.modulus), "{a} modulo {}", ring.modulus);
                }
            }
        }
    }
}

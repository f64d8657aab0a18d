//! Polynomials over GF(2) as their codes: one bit for each coefficient.

use num_bigint::BigUint;

use super::{Algebra, Modulo};
use crate::field::integers::from_words;
use crate::field::{Arithmetic, Polynomial, Representation, bits, with_arithmetic};
use crate::random::Random;

pub struct PackedBits;

impl Algebra for PackedBits {
    type Poly = BigUint;

    fn pack(&self, f: &Polynomial) -> BigUint {
        let mut code = BigUint::ZERO;
        f.terms().for_each(|(power, _)| code.set_bit(power as u64, true));
        code
    }

    fn unpack(&self, a: &BigUint) -> Polynomial {
        Polynomial::from_code(a, &2u8.into())
    }

    fn degree(&self, a: &BigUint) -> Option<usize> {
        (a.bits() as usize).checked_sub(1)
    }

    fn monomial(&self, power: usize) -> BigUint {
        BigUint::ONE << power
    }

    fn random(&self, degree: usize, random: &mut Random) -> BigUint {
        random.below_big(&self.monomial(degree))
    }

    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a ^ b
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a ^ b
    }

    fn div_rem(&self, a: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
        let mut rest = a.to_u64_digits();
        let mut quotient = vec![0; rest.len()];
        let divisor = divisor.to_u64_digits();
        let divisor_length = bits::length(&divisor);
        let mut length = bits::length(&rest);
        while let Some(power) = length.checked_sub(divisor_length) {
            bits::add_shifted(&mut rest, &divisor, power);
            quotient[power / 64] |= 1 << (power % 64);
            length = bits::length_within(&rest, length);
        }
        (from_words(&quotient), from_words(&rest))
    }

    fn gcd(&self, a: &BigUint, b: &BigUint) -> BigUint {
        from_words(&bits::gcd(&a.to_u64_digits(), &b.to_u64_digits()))
    }

    fn modulo(&self, f: &BigUint) -> impl Modulo<BigUint> {
        Representation::binary(f)
    }
}

impl Modulo<BigUint> for Representation {
    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        with_arithmetic!(self, |ring| ring.encode(&ring.mul(&ring.decode(a), &ring.decode(b))))
    }

    fn pow(&self, a: &BigUint, exponent: &BigUint) -> BigUint {
        with_arithmetic!(self, |ring| ring.encode(&ring.pow(&ring.decode(a), exponent)))
    }

    fn to_the_q(&self, a: &BigUint) -> BigUint {
        with_arithmetic!(self, |ring| ring.encode(&ring.frobenius(&ring.decode(a), &2u8.into())))
    }
}

//! GF(2)[x] modulo a polynomial of degree below 64: one bit for each coefficient, in one word.

use num_bigint::BigUint;

use super::Arithmetic;

#[derive(Clone, Debug)]
pub struct Binary {
    modulus: u64,
    degree: u32,
}

impl Binary {
    /// `None` if the modulus does not fit a word.
    pub fn new(modulus: &BigUint) -> Option<Self> {
        u64::try_from(modulus).ok().map(|modulus| Self { modulus, degree: modulus.ilog2() })
    }
}

impl Arithmetic for Binary {
    type Value = u64;

    fn size(&self) -> BigUint {
        (1u64 << self.degree).into()
    }

    fn decode(&self, code: &BigUint) -> u64 {
        code.iter_u64_digits().next().unwrap_or(0)
    }

    fn encode(&self, a: &u64) -> BigUint {
        (*a).into()
    }

    fn zero(&self) -> u64 {
        0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        a ^ b
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        a ^ b
    }

    /// Horner's rule over the bits of `b`, reducing after each shift.
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        // A plain loop, because a build for size would not inline an iterator's.
        let (mut product, mut bit) = (0u64, u64::BITS - b.leading_zeros());
        while bit > 0 {
            bit -= 1;
            product <<= 1;
            product ^= (product >> self.degree & 1).wrapping_neg() & self.modulus;
            product ^= (*b >> bit & 1).wrapping_neg() & *a;
        }
        product
    }

    /// As [`Self::inv`], without the cofactors.
    fn is_unit(&self, a: &u64) -> bool {
        let (mut this, mut other) = (*a, self.modulus);
        while this > 1 {
            if this < other {
                (this, other) = (other, this);
            }
            this ^= other << (other.leading_zeros() - this.leading_zeros());
        }
        this == 1
    }

    fn frobenius(&self, a: &u64, _: &BigUint) -> u64 {
        self.mul(a, a)
    }

    /// Euclid's algorithm, one leading term at a time. Each pair (r, s) keeps r ≡ s·a.
    fn inv(&self, a: &u64) -> Option<u64> {
        let (mut this, mut other) = ((*a, 1u64), (self.modulus, 0u64));
        while this.0 > 1 {
            if this.0 < other.0 {
                std::mem::swap(&mut this, &mut other);
            }
            let shift = this.0.ilog2() - other.0.ilog2();
            this = (this.0 ^ (other.0 << shift), this.1 ^ (other.1 << shift));
        }
        // Multiplying by 1 reduces the cofactor, whose degree can reach that of the modulus.
        (this.0 == 1).then(|| self.mul(&1, &this.1))
    }
}

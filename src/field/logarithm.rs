//! Discrete logarithms, for the power notation: Pohlig–Hellman over baby-step giant-step.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Arithmetic, Element, Field, Ring};

/// With primes below 2^32, a digit takes at most as many giant steps as this.
const BABY_STEPS: u32 = 1 << 16;

pub struct Logarithms {
    generator: Element,
    subgroups: Vec<Subgroup>,
    bytes: usize,
}

/// The subgroup whose order is one prime factor of q − 1.
struct Subgroup {
    prime: u32,
    /// How often the prime divides q − 1.
    multiplicity: u32,
    baby_steps: HashMap<Element, u32>,
    giant_step: Element,
}

impl Field {
    /// `None` where q − 1 has a prime factor that is unknown or above 2^32.
    pub(crate) fn logarithms(&self) -> Option<&Logarithms> {
        self.parts().logarithms.get_or_init(|| Logarithms::new(self)).as_ref()
    }
}

impl Logarithms {
    fn new(field: &Field) -> Option<Self> {
        let factors = field.order().group_factors()?.iter();
        let factors: Vec<_> =
            factors.map(|(prime, &times)| Some((prime.to_u32()?, times))).collect::<Option<_>>()?;
        let generator = field.power_base()?.clone();
        let subgroups: Vec<_> = factors
            .into_iter()
            .map(|(prime, times)| Subgroup::new(field, &generator, prime, times))
            .collect();
        let places: usize = subgroups.iter().map(|subgroup| subgroup.baby_steps.capacity()).sum();
        let bytes = places * (size_of::<(Element, u32)>() + field.code_bits() / 8);
        Some(Self { generator, subgroups, bytes })
    }

    /// Roughly the memory that the tables take.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn generator(&self) -> &Element {
        &self.generator
    }

    /// The k below q − 1 with generator^k = a. Zero has none.
    pub fn of(&self, field: &Ring, a: &Element) -> Option<BigUint> {
        let group_size = field.size() - 1u8;
        // The logarithm is found in mixed radix, one prime's digit at a time.
        let (mut logarithm, mut place) = (BigUint::ZERO, BigUint::ONE);
        let (mut rest, mut place_inverse) = (a.clone(), field.inv(&self.generator)?);
        for subgroup in &self.subgroups {
            for _ in 0..subgroup.multiplicity {
                let next_place = &place * subgroup.prime;
                let digit = subgroup.logarithm(field, field.pow(&rest, &(&group_size / &next_place)))?;
                rest = field.mul(&rest, &field.pow(&place_inverse, &digit.into()));
                place_inverse = field.pow(&place_inverse, &subgroup.prime.into());
                logarithm += place * digit;
                place = next_place;
            }
        }
        (rest == Element::ONE).then_some(logarithm)
    }
}

impl Subgroup {
    fn new(field: &Ring, generator: &Element, prime: u32, multiplicity: u32) -> Self {
        let base = field.pow(generator, &((field.size() - 1u8) / prime));
        let count = prime.min(BABY_STEPS);
        let powers = std::iter::successors(Some(Element::ONE), |power| Some(field.mul(power, &base)));
        let baby_steps = powers.zip(0..count).collect();
        Self { prime, multiplicity, baby_steps, giant_step: field.pow(&base, &(prime - count).into()) }
    }

    fn logarithm(&self, field: &Ring, mut a: Element) -> Option<u32> {
        for giant in (0..self.prime).step_by(BABY_STEPS as usize) {
            if let Some(baby) = self.baby_steps.get(&a) {
                return Some(giant + baby);
            }
            a = field.mul(&a, &self.giant_step);
        }
        None
    }
}

//! Discrete logarithms: Pohlig–Hellman over baby-step giant-step.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::factoring::{Factors, value_of};
use super::{Arithmetic, Element, Field, Ring};
use crate::error::{Result, fail};
use crate::{limits, progress};

/// The power notation takes a logarithm for each entry, so it has a lower limit, and keeps larger tables.
const NOTATION_PRIME_BITS: u64 = 32;
const NOTATION_BABY_STEPS: u64 = 1 << 16;
/// Past this, time is spent to save memory.
const MOST_BABY_STEPS: u64 = 1 << 18;
const STEPS_BETWEEN_REPORTS: u64 = 1 << 12;

/// The tables for logarithms to one base.
pub struct Logarithms {
    base: Element,
    /// The base's.
    order: BigUint,
    subgroups: Vec<Subgroup>,
    bytes: usize,
}

/// The subgroup whose order is one prime factor of the base's order.
struct Subgroup {
    prime: u64,
    /// How often the prime divides that order.
    multiplicity: u32,
    baby_steps: HashMap<Element, u32>,
    giant_step: Element,
}

impl Field {
    /// The least k ≥ 0 with baseᵏ = a, in decimal. With no base, it is x if that is primitive, and otherwise the
    /// least primitive element.
    ///
    /// It needs the factors of q − 1, and each prime in the base's order can have at most 40 bits.
    ///
    /// ```
    /// let field = galois_lab::Field::new("809")?;
    /// assert_eq!(field.log(&field.evaluate("525")?, Some(&field.evaluate("3")?))?, "309");
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn log(&self, a: &Element, base: Option<&Element>) -> Result<String> {
        let a = self.element(a.0.clone())?;
        let base = self.logarithm_base(base)?;
        let order = self.order_of_base(&base, &a)?;
        let logarithm = Logarithms::for_few(self, &base, &order)?.of(self, &a);
        Ok(logarithm.expect("it is a power of the base").to_string())
    }

    pub(crate) fn logarithm_base(&self, chosen: Option<&Element>) -> Result<Element> {
        self.order().needed_group_factors("A logarithm is not determined.")?;
        let base = chosen.or_else(|| self.power_base()).expect("with the factors, a generator is found");
        self.element(base.0.clone())
    }

    /// The factors of the base's order. It fails unless `a` is a power of the base.
    pub(crate) fn order_of_base(&self, base: &Element, a: &Element) -> Result<Factors> {
        let primes = self.order().needed_group_factors("A logarithm is not determined.")?.keys();
        let Some(order) = self.multiplicative_order(base) else {
            fail!(
                InvalidArgument,
                "0 cannot be the base of a logarithm: its powers stay 0. Choose another base."
            );
        };
        if a.is_zero() {
            fail!(NoSolution, "0 has no logarithm: no power of the base is 0.");
        }
        // The group is cyclic, so the powers of the base are all the elements that this exponent takes to 1.
        if self.pow(a, &order) != Element::ONE {
            fail!(
                NoSolution,
                "There is no logarithm: the base has order {order}, and none of its powers is this element. A primitive base reaches every element but 0.",
                order
            );
        }
        let times =
            |prime: &BigUint| (1..).take_while(|&k| (&order % prime.pow(k)) == BigUint::ZERO).count() as u32;
        Ok(primes.map(|prime| (prime.clone(), times(prime))).filter(|(_, times)| *times > 0).collect())
    }

    /// For the power notation. `None` where q − 1 has a prime factor that is unknown or above 2^32.
    pub(crate) fn logarithms(&self) -> Option<&Logarithms> {
        let make = || {
            let order = self.order().group_factors()?;
            let is_in_reach = order.keys().all(|prime| prime.bits() <= NOTATION_PRIME_BITS);
            let base = is_in_reach.then(|| self.power_base())??;
            Some(Logarithms::new(self, base, order, |prime| prime.min(NOTATION_BABY_STEPS)))
        };
        self.parts().logarithms.get_or_init(make).as_ref()
    }
}

impl Logarithms {
    /// With tables that balance the baby steps against the giant steps of one logarithm.
    pub fn for_few(field: &Ring, base: &Element, order: &Factors) -> Result<Self> {
        if let Some(prime) = order.keys().find(|prime| prime.bits() > limits::LOGARITHM_PRIME_BITS) {
            fail!(
                Limit,
                "This logarithm is out of reach: the base's order has a prime factor of {bits} bits, and the limit is {most}.",
                bits = prime.bits(),
                most = limits::LOGARITHM_PRIME_BITS
            );
        }
        Ok(Self::new(field, base, order, |prime| (prime.isqrt() + 1).min(MOST_BABY_STEPS)))
    }

    fn new(field: &Ring, base: &Element, factors: &Factors, baby_steps: fn(u64) -> u64) -> Self {
        let order = value_of(factors);
        let subgroup = |(prime, &multiplicity): (&BigUint, &u32)| {
            let generator = field.pow(base, &(&order / prime));
            let prime = prime.to_u64().expect("its size was checked");
            Subgroup::new(field, &generator, prime, multiplicity, baby_steps(prime))
        };
        let subgroups: Vec<_> = factors.iter().map(subgroup).collect();
        let places: usize = subgroups.iter().map(|subgroup| subgroup.baby_steps.capacity()).sum();
        let bytes = places * (size_of::<(Element, u32)>() + field.code_bits() / 8);
        Self { base: base.clone(), order, subgroups, bytes }
    }

    /// Roughly the memory that the tables take.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn generator(&self) -> &Element {
        &self.base
    }

    /// The least k with baseᵏ = a, if there is one.
    pub fn of(&self, field: &Ring, a: &Element) -> Option<BigUint> {
        // It is found in mixed radix, one prime's digit at a time.
        let mut logarithm = BigUint::ZERO;
        let mut place = BigUint::ONE;
        let mut place_inverse = field.inv(&self.base)?;
        let mut rest = a.clone();
        for subgroup in &self.subgroups {
            for _ in 0..subgroup.multiplicity {
                let next_place = &place * subgroup.prime;
                let digit = subgroup.logarithm(field, field.pow(&rest, &(&self.order / &next_place)))?;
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
    /// `count` is at most the prime.
    fn new(field: &Ring, generator: &Element, prime: u64, multiplicity: u32, count: u64) -> Self {
        let powers = std::iter::successors(Some(Element::ONE), |power| Some(field.mul(power, generator)));
        let indices = (0..count as u32).inspect(|&j| report("Taking baby steps", j.into(), count));
        let giant_step = field.pow(generator, &(prime - count).into());
        Self { prime, multiplicity, baby_steps: powers.zip(indices).collect(), giant_step }
    }

    fn logarithm(&self, field: &Ring, mut a: Element) -> Option<u64> {
        let stride = self.baby_steps.len() as u64;
        let most = self.prime.div_ceil(stride);
        for giant in 0..most {
            if let Some(&baby) = self.baby_steps.get(&a) {
                return Some(giant * stride + u64::from(baby));
            }
            report("Taking giant steps", giant, most);
            a = field.mul(&a, &self.giant_step);
        }
        None
    }
}

fn report(stage: &'static str, done: u64, total: u64) {
    if (done + 1).is_multiple_of(STEPS_BETWEEN_REPORTS) {
        progress::report(stage, done as usize, Some(total as usize));
    }
}

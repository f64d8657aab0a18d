//! A small extension field, which multiplies by adding logarithms.
//!
//! In characteristic 2 a sum is the XOR of the codes. Otherwise it goes through Zech's logarithms, log(1 + gᵏ),
//! since gᵃ + gᵇ = gᵃ·(1 + gᵇ⁻ᵃ).

use std::sync::Arc;

use num_bigint::BigUint;

use super::{Arithmetic, Element, Field};

#[derive(Clone)]
pub struct Tables {
    /// The order of the generator g.
    period: u32,
    /// The logarithm of −1.
    minus_one: u32,
    /// Zero has 2·period, so that any sum with it falls among the zeros that end `powers`.
    logarithms: Arc<[u32]>,
    /// Two periods, so that a sum of logarithms needs no reducing.
    powers: Arc<[u16]>,
    /// Three periods of log(1 + gᵏ).
    zech: Arc<[u32]>,
}

impl Tables {
    /// `None` unless the field is an extension whose codes have 16 bits at most.
    pub fn of(field: &Field) -> Option<Self> {
        if field.degree() == 1 || field.code_bits() > 16 {
            return None;
        }
        let mut powers = powers_of(field, field.generator()?);
        let period = powers.len() as u32;
        let mut logarithms = vec![2 * period; powers.len() + 1];
        powers.iter().zip(0..).for_each(|(&power, exponent)| logarithms[usize::from(power)] = exponent);

        let p = usize::try_from(field.characteristic()).ok()?;
        let plus_one = |code: usize| code - code % p + (code + 1) % p;
        let zech = match p {
            2 => Vec::new(),
            _ => Vec::from_iter(powers.iter().map(|&power| logarithms[plus_one(power.into())])).repeat(3),
        };
        powers.extend_from_within(..);
        powers.resize(4 * period as usize + 1, 0);
        let minus_one = logarithms[p - 1];
        Some(Self {
            period,
            minus_one,
            logarithms: logarithms.into(),
            powers: powers.into(),
            zech: zech.into(),
        })
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.logarithms) + size_of_val(&*self.powers) + size_of_val(&*self.zech)
    }

    #[inline(always)]
    fn is_binary(&self) -> bool {
        self.minus_one == 0
    }

    #[inline(always)]
    fn log(&self, a: u16) -> u32 {
        self.logarithms[a as usize]
    }

    /// The logarithm of a sum, in odd characteristic. The second of the terms' may be that of any product.
    #[inline(always)]
    fn log_of_sum(&self, a: u32, b: u32) -> u32 {
        let zero = 2 * self.period;
        let sum = match (a, b) {
            _ if b >= zero => a,
            _ if a >= zero => b,
            _ => a + self.zech[(b + self.period - a) as usize],
        };
        if sum >= zero { zero } else { sum - self.period * u32::from(sum >= self.period) }
    }

    /// a + gᵇ, where b is the logarithm of any product.
    #[inline(always)]
    fn add_power(&self, a: u16, b: u32) -> u16 {
        if self.is_binary() {
            a ^ self.powers[b as usize]
        } else {
            self.powers[self.log_of_sum(self.log(a), b) as usize]
        }
    }
}

/// The codes of 1, g, g², … until they repeat.
fn powers_of(field: &Field, generator: &Element) -> Vec<u16> {
    let small = |n: &BigUint| usize::try_from(n).expect("it has 16 bits");
    let (p, q) = (small(field.characteristic()), small(&field.size()));
    // Multiplying by g is linear. So its table follows from t products, with a sum for each other entry.
    let mut times_generator = vec![0];
    while let place = times_generator.len()
        && place < q
    {
        let product = small(&field.mul(&Element(place.into()), generator).0);
        for code in 0..(p - 1) * place {
            times_generator.push(add_digits(times_generator[code], product, p));
        }
    }
    std::iter::successors(Some(1), |&power| Some(times_generator[usize::from(power)] as u16))
        .take(q - 1)
        .collect()
}

/// Adds two codes digit by digit, with no carry.
fn add_digits(mut a: usize, mut b: usize, p: usize) -> usize {
    if p == 2 {
        return a ^ b;
    }
    let mut sum = 0;
    let mut place = 1;
    while a > 0 || b > 0 {
        sum += (a + b) % p * place;
        (a, b, place) = (a / p, b / p, place * p);
    }
    sum
}

impl Arithmetic for Tables {
    type Value = u16;

    fn size(&self) -> BigUint {
        self.logarithms.len().into()
    }

    fn decode(&self, code: &BigUint) -> u16 {
        code.iter_u32_digits().next().unwrap_or(0) as u16
    }

    fn encode(&self, a: &u16) -> BigUint {
        (*a).into()
    }

    fn zero(&self) -> u16 {
        0
    }

    fn add(&self, a: &u16, b: &u16) -> u16 {
        if self.is_binary() { a ^ b } else { self.add_power(*a, self.log(*b)) }
    }

    fn sub(&self, a: &u16, b: &u16) -> u16 {
        if self.is_binary() { a ^ b } else { self.add_power(*a, self.log(*b) + self.minus_one) }
    }

    // A build for size would make a call of every product.
    #[inline(always)]
    fn mul(&self, a: &u16, b: &u16) -> u16 {
        self.powers[(self.log(*a) + self.log(*b)) as usize]
    }

    fn inv(&self, a: &u16) -> Option<u16> {
        (*a != 0).then(|| self.powers[(self.period - self.log(*a)) as usize])
    }

    fn inner_product(&self, a: &[u16], b: &[u16]) -> u16 {
        let count = a.len().min(b.len());
        if self.is_binary() {
            let mut sum = 0;
            for k in 0..count {
                sum ^= self.mul(&a[k], &b[k]);
            }
            return sum;
        }
        let mut sum = self.log(0);
        for k in 0..count {
            sum = self.log_of_sum(sum, self.log(a[k]) + self.log(b[k]));
        }
        self.powers[sum as usize]
    }

    fn subtract_multiple(&self, target: &mut [u16], factor: &u16, source: &[u16]) {
        if *factor == 0 {
            return;
        }
        let negated = self.log(self.neg(factor));
        for k in 0..target.len().min(source.len()) {
            target[k] = self.add_power(target[k], negated + self.log(source[k]));
        }
    }
}

//! A logarithm one prime at a time (S. Pohlig and M. Hellman, 1978).
//!
//! Let n be the order of the base g. For each prime power r^e in n, the logarithm mod r^e is found digit by digit in
//! base r. Each digit is a logarithm to the base g^(n/r), which has only r powers. The Chinese remainder theorem
//! then joins the remainders.

mod explain;
mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use super::Logarithm;
use crate::error::{Result, fail};
use crate::field::factoring::{Factors, value_of};
use crate::field::{Arithmetic, Element, Field, Logarithms};

/// Each digit takes two powers, and there can be a digit for each bit.
const STEPPED_BITS: u64 = 256;

struct Descent {
    field: Field,
    a: Element,
    base: Element,
    /// The base's.
    order: BigUint,
    factors: Factors,
    parts: Vec<PrimePart>,
    steps: Vec<DescentStep>,
}

/// The work for one prime power in the order.
struct PrimePart {
    prime: BigUint,
    /// The prime power.
    modulus: BigUint,
    /// g^(n/prime).
    small_base: Element,
    /// From the lowest.
    digits: Vec<Digit>,
    /// What is known once this part is joined to those before it.
    joined: Congruence,
}

struct Digit {
    /// A power of the prime.
    place: BigUint,
    /// What the lower digits make.
    known: BigUint,
    /// a·g^(−known).
    rest: Element,
    /// rest^(n/(place·prime)), which is the small base to the power of the digit.
    probe: Element,
    value: BigUint,
}

#[derive(Clone)]
struct Congruence {
    remainder: BigUint,
    modulus: BigUint,
}

/// Each holds the index of a part.
#[derive(Clone, Copy, PartialEq)]
enum DescentStep {
    Start,
    SmallBase(usize),
    Digit(usize, usize),
    Join(usize),
    Result,
}

impl Descent {
    fn new(logarithm: &Logarithm) -> Result<Self> {
        let (field, base, factors) = logarithm.checked()?;
        let order = value_of(&factors);
        if order.bits() > STEPPED_BITS {
            fail!(Limit, "These steps are shown for a base of order below $2^{bits}$.", bits = STEPPED_BITS);
        }
        let a = logarithm.a.clone();
        let mut descent =
            Self { field, a, base, order, factors, parts: Vec::new(), steps: vec![DescentStep::Start] };
        for (index, (prime, times)) in descent.factors.clone().into_iter().enumerate() {
            descent.parts.push(descent.part(prime, times)?);
            descent.steps.push(DescentStep::SmallBase(index));
            descent.steps.extend((0..times as usize).map(|digit| DescentStep::Digit(index, digit)));
        }
        descent.steps.extend((1..descent.parts.len()).map(DescentStep::Join));
        descent.steps.push(DescentStep::Result);
        Ok(descent)
    }

    fn part(&self, prime: BigUint, times: u32) -> Result<PrimePart> {
        let field = &self.field;
        let small_base = field.pow(&self.base, &(&self.order / &prime));
        let small_logarithms = Logarithms::for_few(field, &small_base, &Factors::from([(prime.clone(), 1)]))?;
        let base_inverse = field.inverse(&self.base)?;
        let mut digits = Vec::new();
        let mut known = BigUint::ZERO;
        for place in (0..times).map(|power| prime.pow(power)) {
            let rest = field.mul(&self.a, &field.pow(&base_inverse, &known));
            let probe = field.pow(&rest, &(&self.order / &place / &prime));
            let value = small_logarithms.of(field, &probe).expect("its order divides the prime");
            let digit = Digit { place, known, rest, probe, value };
            known = digit.with_lower();
            digits.push(digit);
        }
        let own = Congruence { remainder: known, modulus: prime.pow(times) };
        let joined = self.parts.last().map_or_else(|| own.clone(), |before| before.joined.joined_to(&own));
        Ok(PrimePart { prime, modulus: own.modulus, small_base, digits, joined })
    }

    fn logarithm(&self) -> BigUint {
        self.parts.last().map_or(BigUint::ZERO, |part| part.joined.remainder.clone())
    }
}

impl PrimePart {
    fn congruence(&self) -> Congruence {
        Congruence {
            remainder: self.digits[self.digits.len() - 1].with_lower(),
            modulus: self.modulus.clone(),
        }
    }
}

impl Digit {
    fn with_lower(&self) -> BigUint {
        &self.known + &self.value * &self.place
    }
}

impl Congruence {
    /// How many times its modulus must be added to its remainder, to meet the other too.
    fn shift_for(&self, other: &Self) -> BigUint {
        let inverse = self.modulus.modinv(&other.modulus).expect("the moduli share no prime");
        (&other.remainder + &other.modulus - &self.remainder % &other.modulus) * inverse % &other.modulus
    }

    fn joined_to(&self, other: &Self) -> Self {
        Self {
            remainder: &self.remainder + &self.modulus * self.shift_for(other),
            modulus: &self.modulus * &other.modulus,
        }
    }
}

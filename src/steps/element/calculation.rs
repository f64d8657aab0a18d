//! Evaluates an expression, and records each operation on the way.

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use crate::error::Result;
use crate::field::{Element, Ring};
use crate::text::EntryReader;
use crate::text::expression::Domain;

pub struct Calculation {
    pub(super) ring: Ring,
    /// In the order that they are done. There is at least one, and the last gives the value.
    pub(super) steps: Vec<(Operation, Element)>,
    /// In markup, how the text was read, where that may surprise.
    pub notes: Vec<String>,
}

pub enum Operation {
    /// The whole expression only spells an element.
    Given,
    Negate(Operand),
    Invert(Operand),
    Raise(Operand, BigUint),
    /// The sign is `+`, `-` or `*`.
    Combine(Operand, char, Operand),
}

pub struct Operand {
    pub value: Element,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// Typed as a polynomial in its usual form, such as 2x^2 + 1, which takes no working.
    Spelled,
    Code,
    /// The result of the step with this index.
    Step(usize),
}

impl Calculation {
    pub fn new(ring: &Ring, text: &str) -> Result<Self> {
        let mut recorder =
            Recorder { ring, reader: EntryReader::new(ring, [text], false), steps: Vec::new() };
        let whole = recorder.reader.parse(text)?.evaluate(&mut recorder)?;
        if recorder.steps.is_empty() {
            recorder.record(Operation::Given, whole.value);
        }
        Ok(Self { ring: ring.clone(), notes: recorder.reader.notes(), steps: recorder.steps })
    }

    pub fn value(&self) -> &Element {
        &self.steps[self.steps.len() - 1].1
    }
}

/// The reader does the arithmetic, so an expression means here what it means in a matrix.
struct Recorder<'a> {
    ring: &'a Ring,
    reader: EntryReader<'a>,
    steps: Vec<(Operation, Element)>,
}

impl Recorder<'_> {
    fn record(&mut self, operation: Operation, value: Element) -> Operand {
        self.steps.push((operation, value.clone()));
        Operand { value, origin: Origin::Step(self.steps.len() - 1) }
    }

    fn invert(&mut self, a: Operand) -> Result<Operand> {
        let inverse = self.reader.power(a.value.clone(), &BigInt::from(-1))?;
        Ok(self.record(Operation::Invert(a), inverse))
    }

    /// The terms of a spelled polynomial, from the highest down. Anything else has none.
    fn spelling(&self, a: &Operand) -> Vec<(usize, Element)> {
        let value = if a.origin == Origin::Spelled { &a.value } else { &Element::ZERO };
        self.ring.polynomial(value).terms().map(|(power, c)| (power, c.clone())).collect()
    }
}

impl Domain for Recorder<'_> {
    type Value = Operand;

    fn number(&mut self, digits: &str) -> Result<Operand> {
        let value = self.reader.number(digits)?;
        let origin = if value.0 < *self.ring.characteristic() { Origin::Spelled } else { Origin::Code };
        Ok(Operand { value, origin })
    }

    fn code(&mut self, code: BigUint) -> Result<Operand> {
        Ok(Operand { value: self.reader.code(code)?, origin: Origin::Code })
    }

    fn name(&mut self, name: &str) -> Result<Operand> {
        let value = self.reader.name(name)?;
        let origin = if value.0 == *self.ring.characteristic() { Origin::Spelled } else { Origin::Code };
        Ok(Operand { value, origin })
    }

    fn negative(&mut self, a: Operand) -> Operand {
        let value = self.reader.negative(a.value.clone());
        self.record(Operation::Negate(a), value)
    }

    fn power(&mut self, base: Operand, exponent: &BigInt) -> Result<Operand> {
        let base = if exponent.is_negative() { self.invert(base)? } else { base };
        if *exponent == BigInt::from(-1) {
            return Ok(base);
        }
        let value = self.reader.power(base.value.clone(), &exponent.abs())?;
        if self.spelling(&base) == [(1, Element::ONE)] && *exponent < self.ring.degree().into() {
            return Ok(Operand { value, origin: Origin::Spelled });
        }
        Ok(self.record(Operation::Raise(base, exponent.magnitude().clone()), value))
    }

    fn combine(&mut self, a: Operand, sign: char, b: Operand) -> Result<Operand> {
        if sign == '/' {
            let (is_reciprocal, inverse) = (self.spelling(&a) == [(0, Element::ONE)], self.invert(b)?);
            return if is_reciprocal { Ok(inverse) } else { self.combine(a, '*', inverse) };
        }
        let value = self.reader.combine(a.value.clone(), sign, b.value.clone())?;
        let only_spells = match (sign, &self.spelling(&a)[..], &self.spelling(&b)[..]) {
            ('*', [(0, _)], [(1.., coefficient)]) => *coefficient == Element::ONE,
            ('+', [.., (lowest, _)], [(next, _)]) => lowest > next,
            _ => false,
        };
        if only_spells {
            return Ok(Operand { value, origin: Origin::Spelled });
        }
        Ok(self.record(Operation::Combine(a, sign, b), value))
    }
}

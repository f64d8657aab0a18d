//! Evaluates an expression, and records each operation on the way.

mod explain;
mod narration;

pub use narration::METHOD;
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::Typed;
use crate::error::Result;
use crate::field::{Element, Ring};
use crate::text::EntryReader;
use crate::text::expression::Domain;

struct Evaluation {
    ring: Ring,
    /// With their results, in the order that they are done. There is at least one, and the last gives the value.
    actions: Vec<(ExpressionAction, Element)>,
    steps: Vec<EvaluationStep>,
}

#[derive(Clone, Copy)]
enum EvaluationStep {
    Start,
    /// The action with this index.
    Do(usize),
    Result,
}

enum ExpressionAction {
    /// The whole expression only spells an element.
    Read,
    Negate(Value),
    Invert(Value),
    Raise(Value, BigUint),
    Add(Value, Value),
    Subtract(Value, Value),
    Multiply(Value, Value),
}

struct Value {
    element: Element,
    origin: Origin,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    /// Typed as a polynomial in its usual form, such as 2x^2 + 1, which takes no working.
    Spelled,
    Code,
    /// The result of the action with this index.
    Action(usize),
}

impl Evaluation {
    fn new(Typed { ring, text, hex }: &Typed) -> Result<Self> {
        let reader = EntryReader::new(ring, [text], *hex);
        let mut recorder = Recorder { ring, reader, actions: Vec::new() };
        let whole = recorder.reader.parse(text)?.evaluate(&mut recorder)?;
        if recorder.actions.is_empty() {
            recorder.record(ExpressionAction::Read, whole.element);
        }
        let mut steps = vec![EvaluationStep::Start];
        steps.extend((0..recorder.actions.len()).map(EvaluationStep::Do));
        steps.push(EvaluationStep::Result);
        Ok(Self { ring: ring.clone(), actions: recorder.actions, steps })
    }
}

/// The reader does the arithmetic, so an expression means here what it means in a matrix.
struct Recorder<'a> {
    ring: &'a Ring,
    reader: EntryReader<'a>,
    actions: Vec<(ExpressionAction, Element)>,
}

impl Recorder<'_> {
    fn record(&mut self, action: ExpressionAction, element: Element) -> Value {
        self.actions.push((action, element.clone()));
        Value { element, origin: Origin::Action(self.actions.len() - 1) }
    }

    fn invert(&mut self, a: Value) -> Result<Value> {
        let inverse = self.reader.power(a.element.clone(), &BigInt::from(-1))?;
        Ok(self.record(ExpressionAction::Invert(a), inverse))
    }

    /// The terms of a spelled polynomial, from the highest down. Anything else has none.
    fn spelling(&self, a: &Value) -> Vec<(usize, Element)> {
        let element = if a.origin == Origin::Spelled { &a.element } else { &Element::ZERO };
        self.ring.polynomial(element).terms().map(|(power, c)| (power, c.clone())).collect()
    }
}

impl Domain for Recorder<'_> {
    type Value = Value;

    fn number(&mut self, digits: &str) -> Result<Value> {
        let element = self.reader.number(digits)?;
        let origin = if element.0 < *self.ring.characteristic() { Origin::Spelled } else { Origin::Code };
        Ok(Value { element, origin })
    }

    fn code(&mut self, code: BigUint) -> Result<Value> {
        Ok(Value { element: self.reader.code(code)?, origin: Origin::Code })
    }

    fn name(&mut self, name: &str) -> Result<Value> {
        let element = self.reader.name(name)?;
        let origin = if element.0 == *self.ring.characteristic() { Origin::Spelled } else { Origin::Code };
        Ok(Value { element, origin })
    }

    fn negative(&mut self, a: Value) -> Value {
        let element = self.reader.negative(a.element.clone());
        self.record(ExpressionAction::Negate(a), element)
    }

    fn power(&mut self, base: Value, exponent: &BigInt) -> Result<Value> {
        let base = if exponent.is_negative() { self.invert(base)? } else { base };
        if *exponent == BigInt::from(-1) {
            return Ok(base);
        }
        let element = self.reader.power(base.element.clone(), &exponent.abs())?;
        if self.spelling(&base) == [(1, Element::ONE)] && *exponent < self.ring.degree().into() {
            return Ok(Value { element, origin: Origin::Spelled });
        }
        Ok(self.record(ExpressionAction::Raise(base, exponent.magnitude().clone()), element))
    }

    fn combine(&mut self, a: Value, sign: char, b: Value) -> Result<Value> {
        if sign == '/' {
            let inverse = self.invert(b)?;
            let is_reciprocal = self.spelling(&a) == [(0, Element::ONE)];
            return if is_reciprocal { Ok(inverse) } else { self.combine(a, '*', inverse) };
        }
        let element = self.reader.combine(a.element.clone(), sign, b.element.clone())?;
        let only_spells = match (sign, &self.spelling(&a)[..], &self.spelling(&b)[..]) {
            ('*', [(0, _)], [(1.., coefficient)]) => *coefficient == Element::ONE,
            ('+', [.., (lowest, _)], [(next, _)]) => lowest > next,
            _ => false,
        };
        if only_spells {
            return Ok(Value { element, origin: Origin::Spelled });
        }
        let action = match sign {
            '+' => ExpressionAction::Add(a, b),
            '-' => ExpressionAction::Subtract(a, b),
            _ => ExpressionAction::Multiply(a, b),
        };
        Ok(self.record(action, element))
    }
}

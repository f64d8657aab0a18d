//! One walk over an expression, for every kind of value that it can stand for.

use num_bigint::{BigInt, BigUint};

use super::Expression;
use super::token::number;
use crate::error::Result;

/// Gives the parts of an expression their meaning.
pub trait Domain {
    type Value;

    fn number(&mut self, digits: &str) -> Result<Self::Value>;
    fn code(&mut self, code: BigUint) -> Result<Self::Value>;
    fn name(&mut self, name: &str) -> Result<Self::Value>;
    fn negative(&mut self, a: Self::Value) -> Self::Value;
    fn power(&mut self, base: Self::Value, exponent: &BigInt) -> Result<Self::Value>;
    /// `sign` is `+`, `-`, `*` or `/`.
    fn combine(&mut self, a: Self::Value, sign: char, b: Self::Value) -> Result<Self::Value>;
}

impl Expression<'_> {
    pub fn evaluate<D: Domain>(&self, domain: &mut D) -> Result<D::Value> {
        match self {
            Self::Number(digits) => domain.number(digits),
            Self::Code(digits, radix) => domain.code(number(digits, *radix)?),
            Self::Name(name) => domain.name(name),
            Self::Negative(inner) => inner.evaluate(domain).map(|a| domain.negative(a)),
            Self::Power(base, exponent) => base.evaluate(domain).and_then(|a| domain.power(a, exponent)),
            Self::Chain(first, rest) => rest.iter().try_fold(first.evaluate(domain)?, |a, (sign, next)| {
                next.evaluate(domain).and_then(|b| domain.combine(a, *sign, b))
            }),
        }
    }
}

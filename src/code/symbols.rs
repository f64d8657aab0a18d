//! The fastest arithmetic that a field has for long loops over single symbols.

use std::iter::successors;
use std::sync::Arc;

use num_bigint::BigUint;

use crate::field::{Arithmetic, Element, Field, Representation, Residues, Ring};

#[derive(Clone)]
pub enum Symbols {
    Tables(Arc<Tables>),
    Residues(Residues),
    General(Ring),
}

impl Symbols {
    pub fn of(field: &Field) -> Self {
        if field.is_binary() && field.degree() <= 16 {
            return Self::Tables(Arc::new(Tables::of(field)));
        }
        match field.representation() {
            Representation::Residues(residues) => Self::Residues(residues.clone()),
            _ => Self::General(Ring::clone(field)),
        }
    }

    pub fn bytes(&self) -> usize {
        match self {
            Self::Tables(tables) => size_of_val(&tables.logarithms[..]) + size_of_val(&tables.powers[..]),
            _ => 0,
        }
    }

    /// Roughly how many times as long as the fastest it takes to multiply.
    pub fn slowness(&self) -> u64 {
        if matches!(self, Self::General(_)) { 64 } else { 1 }
    }
}

/// Evaluates `$body` with `$arithmetic` bound to the concrete [`Arithmetic`] of some [`Symbols`].
macro_rules! with_symbols {
    ($symbols:expr, |$arithmetic:ident| $body:expr) => {
        match $symbols {
            $crate::code::symbols::Symbols::Tables(tables) => {
                let $arithmetic = &**tables;
                $body
            }
            $crate::code::symbols::Symbols::Residues($arithmetic) => $body,
            $crate::code::symbols::Symbols::General($arithmetic) => $body,
        }
    };
}
pub(super) use with_symbols;

pub fn to_values<A: Arithmetic>(arithmetic: &A, elements: &[Element]) -> Vec<A::Value> {
    elements.iter().map(|a| arithmetic.decode(&a.0)).collect()
}

pub fn to_elements<A: Arithmetic>(arithmetic: &A, values: &[A::Value]) -> Vec<Element> {
    values.iter().map(|a| Element(arithmetic.encode(a))).collect()
}

/// GF(2^t) for t up to 16, which multiplies by adding logarithms.
pub struct Tables {
    /// Zero has one so large that any sum with it falls among the zeros that end `powers`.
    logarithms: Vec<u32>,
    /// Two periods, so that a sum of logarithms needs no reducing.
    powers: Vec<u16>,
}

impl Tables {
    fn of(field: &Field) -> Self {
        let period = (1 << field.degree()) - 1;
        let generator = field.generator().expect("so small a field has a known generator");
        let elements = successors(Some(Element::ONE), |a| Some(field.mul(a, generator))).take(period);
        let mut powers: Vec<u16> = elements.map(|a| a.0.try_into().expect("it has 16 bits")).collect();
        let mut logarithms = vec![2 * period as u32; period + 1];
        powers.iter().zip(0..).for_each(|(&power, exponent)| logarithms[usize::from(power)] = exponent);
        powers.extend_from_within(..);
        powers.resize(4 * period + 1, 0);
        Self { logarithms, powers }
    }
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
        a ^ b
    }

    fn sub(&self, a: &u16, b: &u16) -> u16 {
        a ^ b
    }

    // A build for size would make a call of every product.
    #[inline(always)]
    fn mul(&self, a: &u16, b: &u16) -> u16 {
        let logarithms = self.logarithms.as_slice();
        self.powers.as_slice()[(logarithms[*a as usize] + logarithms[*b as usize]) as usize]
    }

    fn inv(&self, a: &u16) -> Option<u16> {
        let period = self.logarithms.len() - 1;
        (*a != 0).then(|| self.powers[period - self.logarithms[usize::from(*a)] as usize])
    }
}

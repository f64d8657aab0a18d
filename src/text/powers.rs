//! Writes elements as powers of a primitive one.

use num_bigint::BigUint;

use super::notation::GENERATOR;
use crate::error::{Result, fail};
use crate::field::{Element, Field, Ring};
use crate::markup::{Formula, Markup, formula, say};

#[derive(Clone)]
pub struct Powers {
    field: Field,
    generator: Element,
    /// The generator's name.
    pub base: Formula,
}

impl Powers {
    pub fn new(ring: &Ring) -> Result<Self> {
        let Some(field) = ring.as_field() else {
            fail!(
                NotDetermined,
                "Only the elements of a field are written as powers. Choose another notation."
            );
        };
        let Some(generator) = field.logarithms().map(|logarithms| logarithms.generator().clone()) else {
            fail!(
                NotDetermined,
                "Powers are not determined in {ring}: q − 1 has a prime factor too large for logarithms. Choose another notation."
            );
        };
        let base = if field.degree() == 1 {
            Formula::number(&generator)
        } else if generator == field.root() {
            formula!("x")
        } else {
            Formula::name(GENERATOR)
        };
        Ok(Self { field, generator, base })
    }

    /// q − 1, after which the powers repeat.
    pub fn period(&self) -> BigUint {
        self.field.order().q() - 1u8
    }

    /// 0 has none.
    pub fn exponent(&self, a: &Element) -> Option<BigUint> {
        self.field.logarithms()?.of(&self.field, a)
    }

    pub(super) fn write(&self, a: &Element) -> Option<Formula> {
        let exponent = self.exponent(a)?;
        Some(match u8::try_from(&exponent) {
            Ok(0) => Formula::number(1),
            Ok(1) => self.base.clone(),
            _ => self.base.clone().power(Formula::number(exponent)),
        })
    }

    pub(super) fn legend(&self) -> Markup {
        let base = &self.base;
        if self.field.degree() == 1 || self.generator == self.field.root() {
            return say!("Powers of {base}", base);
        }
        let generator = self.field.polynomial(&self.generator);
        say!("Powers of ${base} = {generator}$, as $x$ is not primitive", base, generator)
    }
}

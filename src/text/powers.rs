//! Writes elements as powers of a primitive one.

use num_bigint::BigUint;

use super::notation::GENERATOR;
use crate::error::{Result, fail};
use crate::field::{Element, Field, Ring};
use crate::markup::{Formula, Markup, say};

#[derive(Clone)]
pub struct Powers {
    field: Field,
    generator: Element,
    /// The name of the modulus's root.
    root: Formula,
    /// The generator's name.
    pub base: Formula,
}

impl Powers {
    pub fn new(ring: &Ring, root: &Formula) -> Result<Self> {
        let Some(field) = ring.as_field() else {
            fail!(
                NotDetermined,
                "Only the elements of a field are written as powers. Choose another notation."
            );
        };
        let Some(generator) = field.logarithms().map(|logarithms| logarithms.generator().clone()) else {
            fail!(
                NotDetermined,
                "Powers are not determined in {ring}: q − 1 has a prime factor too large for logarithms. Choose another notation.",
                ring = ring.full_name()
            );
        };
        let base = if field.degree() == 1 {
            Formula::number(&generator)
        } else if generator == field.root() {
            root.clone()
        } else {
            Formula::name(GENERATOR)
        };
        Ok(Self { field, generator, root: root.clone(), base })
    }

    pub fn are_of_root(&self) -> bool {
        self.base == self.root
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

    pub fn legend(&self) -> Markup {
        let Self { field, base, root, .. } = self;
        if field.degree() == 1 || self.are_of_root() {
            return say!("Powers of {base}", base);
        }
        let generator = field.polynomial(&self.generator).formula_in(root, |c| Formula::number(c)).abridged();
        if field.generator() == Some(&field.root()) {
            return say!("Powers of ${base} = {generator}$", base, generator);
        }
        say!("Powers of ${base} = {generator}$, as {root} is not primitive", base, generator, root)
    }
}

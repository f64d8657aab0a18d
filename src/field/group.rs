//! The multiplicative group of a field: orders and generators.
//!
//! All of it needs the factors of q − 1, so `None` here means "not determined".

use num_bigint::BigUint;

use super::factoring::least_period;
use super::{Arithmetic, Element, Field, Order};
use crate::error::{Result, fail};
use crate::progress;

impl Field {
    /// The least k > 0 with a^k = 1, in decimal. It fails for zero, and where the factors of q − 1 are not found.
    pub fn element_order(&self, a: &Element) -> Result<String> {
        self.order().needed_group_factors("The order of an element is not determined.")?;
        match self.multiplicative_order(&self.element(a.0.clone())?) {
            Some(order) => Ok(order.to_string()),
            None => fail!(InvalidArgument, "Zero has no order: none of its powers is 1."),
        }
    }

    /// The least k > 0 with a^k = 1. Zero has none.
    pub(crate) fn multiplicative_order(&self, a: &Element) -> Option<BigUint> {
        if a.is_zero() {
            return None;
        }
        Some(least_period(self.order().group_factors()?, |k| self.pow(a, k) == Element::ONE))
    }

    /// Whether the powers of `a` are all the elements but zero.
    pub(crate) fn is_primitive(&self, a: &Element) -> Option<bool> {
        self.generates(a, self.order())
    }

    /// Whether the powers of `a`, which lies in the subfield of this order, are all of it but zero.
    pub(crate) fn generates(&self, a: &Element, subfield: &Order) -> Option<bool> {
        let group_size = subfield.q() - 1u8;
        let mut primes = subfield.group_factors()?.keys();
        Some(!a.is_zero() && primes.all(|prime| self.pow(a, &(&group_size / prime)) != Element::ONE))
    }

    /// The primitive element with the least code. In an extension that is x, whenever x is primitive.
    pub(crate) fn generator(&self) -> Option<&Element> {
        let search = || self.trial_generators().find(|a| self.is_primitive(a) != Some(false));
        self.order().group_factors()?;
        self.parts().generator.get_or_init(search).as_ref()
    }

    /// The elements that may be primitive, in code order. No constant generates an extension.
    pub(crate) fn trial_generators(&self) -> impl Iterator<Item = Element> {
        let first = if self.degree() == 1 { Element::ONE } else { self.root() };
        (0..).map(move |tried: usize| {
            progress::report("Looking for a primitive element", tried, None);
            Element(&first.0 + tried)
        })
    }
}

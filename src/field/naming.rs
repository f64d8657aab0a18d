//! What a field's user calls things. It changes how elements are read and written, and never the arithmetic.

use super::{Element, Field, Ring};
use crate::error::{Result, fail};

#[derive(Clone)]
pub(super) struct Naming {
    /// That of the modulus's root.
    letter: char,
    /// In place of the least primitive element.
    power_base: Option<Element>,
}

impl Default for Naming {
    fn default() -> Self {
        Self { letter: 'x', power_base: None }
    }
}

impl Ring {
    /// The letter of the modulus's root.
    pub(crate) fn letter(&self) -> char {
        self.galois().map_or('x', |galois| galois.naming.letter)
    }

    /// The same ring, with another letter for its root if it has one.
    pub(crate) fn lettered(&self, letter: char) -> Self {
        match self.named_field().filter(|field| field.degree() > 1 && letter != self.letter()) {
            Some(field) => field.renamed(Naming { letter, ..field.parts().naming.clone() }).0,
            None => self.clone(),
        }
    }
}

impl Field {
    /// The primitive element that the power notation refers to, and that γ names.
    pub(crate) fn power_base(&self) -> Option<&Element> {
        self.chosen_power_base().or_else(|| self.generator())
    }

    pub(crate) fn chosen_power_base(&self) -> Option<&Element> {
        self.parts().naming.power_base.as_ref()
    }

    /// The same field, whose powers are those of `base`. It fails unless that is primitive.
    pub(crate) fn with_power_base(&self, base: &Element) -> Result<Self> {
        self.order().needed_group_factors("Whether an element is primitive is not determined.")?;
        let all = self.order().q() - 1u8;
        match self.multiplicative_order(base) {
            None => fail!(InvalidArgument, "0 is not a generator: all its powers are 0."),
            Some(order) if order != all => fail!(
                InvalidArgument,
                "This is not a generator: its powers reach only {order} of the {all} elements other than 0.",
                order,
                all
            ),
            Some(_) => {
                Ok(self.renamed(Naming { power_base: Some(base.clone()), ..self.parts().naming.clone() }))
            }
        }
    }

    fn renamed(&self, naming: Naming) -> Self {
        Self::named(self.order(), self.modulus().clone(), naming)
    }
}

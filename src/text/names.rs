//! Rings and polynomials as they stand in a sentence or a formula.

use crate::field::factoring::Factors;
use crate::field::{Field, Order, Polynomial, Ring};
use crate::markup::{Argument, Formula, formula};

/// A longer p goes by its letter.
const NAMED_BITS: u64 = 32;

impl Order {
    /// p^t.
    pub fn size(&self) -> Formula {
        let p = if self.p().bits() <= NAMED_BITS { self.p().in_math() } else { formula!("p") };
        if self.t() == 1 { p } else { p.power(Formula::number(self.t())) }
    }
}

impl Ring {
    /// The name of the modulus's root.
    pub(crate) fn root_name(&self) -> Formula {
        Formula::Letter(self.letter())
    }

    /// A polynomial over GF(p) in the root, with every term.
    pub(crate) fn in_root(&self, f: &Polynomial) -> Formula {
        f.formula_in(&self.root_name(), |c| Formula::number(c))
    }

    /// Whether the root reads back under this letter. z is taken by the polynomials over the field.
    pub(crate) fn can_be_lettered(&self, letter: char) -> bool {
        let reads_back = |field: Field| self.evaluate(&letter.to_string()) == Ok(field.root());
        letter.is_alphabetic() && !"zγ".contains(letter) && self.as_field().is_some_and(reads_back)
    }
}

/// Such as 2³·5.
impl Argument for Factors {
    fn in_math(&self) -> Formula {
        Formula::product(
            self.iter().map(|(prime, &times)| Formula::term(None, &prime.in_math(), times as usize)),
        )
    }
}

impl Argument for Order {
    fn in_math(&self) -> Formula {
        formula!("GF({size})", size = self.size())
    }
}

impl Argument for Field {
    fn in_math(&self) -> Formula {
        self.order().in_math()
    }
}

impl Argument for Ring {
    fn in_math(&self) -> Formula {
        match self.as_field() {
            Some(field) => field.in_math(),
            None => Formula::Word("Z".into()).subscript(self.characteristic().in_math()),
        }
    }
}

/// In x. A long one loses its middle.
impl Argument for Polynomial {
    fn in_math(&self) -> Formula {
        self.formula().abridged()
    }
}

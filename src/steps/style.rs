//! Turns elements into the cells and formulas of a frame, in the notation that the user chose.

use super::{Cell, TableWindow};
use crate::error::Result;
use crate::field::{Element, Polynomial, Ring};
use crate::markup::{Argument, Formula, Markup};
use crate::text::{Notation, Powers, Writer};

pub struct Style {
    pub(super) writer: Writer,
    /// Whether cells also show their t locations.
    pub storage: bool,
    /// A method may save itself the writing of its first table's cells outside this.
    pub window: Option<TableWindow>,
}

impl Style {
    pub fn new(ring: &Ring, notation: Notation) -> Result<Self> {
        // The steps call their own operands a, b and c, so a root of that name is set apart from them, upright.
        let root = match ring.letter() {
            letter @ 'a'..='c' => Formula::Word(letter.into()),
            _ => ring.root_name(),
        };
        Ok(Self { writer: Writer::with_root(ring, notation, root)?, storage: false, window: None })
    }

    pub fn ring(&self) -> &Ring {
        self.writer.ring()
    }

    pub fn notation(&self) -> Notation {
        self.writer.notation()
    }

    /// Only in the power notation.
    pub fn powers(&self) -> Option<&Powers> {
        self.writer.powers()
    }

    /// The name of the modulus's root. A narration takes it from here, and never spells it.
    pub fn root(&self) -> Formula {
        self.writer.root().clone()
    }

    /// With every digit.
    pub fn in_full(&self, a: &Element) -> Formula {
        self.writer.formula(a)
    }

    /// A long element loses its middle.
    pub fn write(&self, a: &Element) -> Formula {
        self.in_full(a).abridged()
    }

    /// The element on its own.
    pub fn markup(&self, a: &Element) -> Markup {
        self.write(a).into()
    }

    /// A polynomial over GF(p) in the root, such as the modulus, whatever the notation.
    pub fn in_root(&self, f: &Polynomial) -> Formula {
        f.formula_in(&self.root(), |c| Formula::number(c)).abridged()
    }

    /// A multiple of something with a name, such as `3·R_1`.
    pub fn multiple(&self, factor: &Element, name: Formula) -> Formula {
        match self.write(factor) {
            _ if *factor == Element::ONE => name,
            sum @ Formula::Sum(_) => Formula::Adjacent(vec![sum, name]),
            factor => Formula::product([factor, name]),
        }
    }

    pub fn cell(&self, a: &Element) -> Cell {
        let locations = || self.ring().coefficients(a).iter().map(|c| c.0.in_math().to_string()).collect();
        Cell { text: self.markup(a), locations: self.storage.then(locations), ..Cell::default() }
    }
}

//! Polynomials over a style's field, as they stand in a frame.

use num_traits::ToPrimitive;

use crate::field::{Arithmetic, Element, Polynomial};
use crate::markup::{Formula, formula};
use crate::steps::{Cell, Role, Style};

impl Style {
    /// The polynomials' own letter.
    pub fn variable(&self) -> Formula {
        self.ring().indeterminate()
    }

    /// Over GF(p) it is in decimal whatever the notation, as in the polynomials that make up a field.
    fn coefficient_in_full(&self, c: &Element) -> Formula {
        if self.ring().degree() == 1 { Formula::number(c) } else { self.in_full(c) }
    }

    /// A coefficient, or a point at which a polynomial is taken.
    pub fn coefficient(&self, c: &Element) -> Formula {
        self.coefficient_in_full(c).abridged()
    }

    pub fn polynomial_in_full(&self, f: &Polynomial) -> Formula {
        f.formula_in(&self.variable(), |c| self.coefficient_in_full(c))
    }

    /// A long one loses its middle.
    pub fn polynomial(&self, f: &Polynomial) -> Formula {
        self.polynomial_in_full(f).abridged()
    }

    pub fn polynomial_cell(&self, f: &Polynomial, role: Option<Role>) -> Cell {
        Cell::of(self.polynomial(f), role)
    }

    /// x^(q^d), with its exponent worked out while that is short.
    pub(super) fn frobenius_power(&self, d: usize) -> Formula {
        let q = self.ring().size().to_u16();
        let exponent = match q.and_then(|q| q.checked_pow(d as u32)) {
            Some(exponent) => Formula::number(exponent),
            None if d == 1 => formula!("q"),
            None => formula!("q^{d}", d),
        };
        self.variable().power(exponent)
    }
}

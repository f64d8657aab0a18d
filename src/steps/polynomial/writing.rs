//! Polynomials over a style's field, as they stand in a frame.

use num_traits::ToPrimitive;

use crate::field::{Arithmetic, Element, Polynomial};
use crate::markup::{Formula, formula, say};
use crate::steps::{Cell, Line, Panel, Role, Row, Style, Table};

impl Style {
    /// The polynomials' own letter.
    pub fn variable(&self) -> Formula {
        self.ring().indeterminate()
    }

    /// A coefficient, or a point at which a polynomial is taken.
    pub fn coefficient_in_full(&self, c: &Element) -> Formula {
        self.writer.coefficient(c)
    }

    /// A long one loses its middle.
    pub fn coefficient(&self, c: &Element) -> Formula {
        self.coefficient_in_full(c).abridged()
    }

    pub fn polynomial_in_full(&self, f: &Polynomial) -> Formula {
        self.writer.polynomial(f)
    }

    /// A long one loses its middle.
    pub fn polynomial(&self, f: &Polynomial) -> Formula {
        self.polynomial_in_full(f).abridged()
    }

    pub fn polynomial_cell(&self, f: &Polynomial, role: Option<Role>) -> Cell {
        Cell::of(self.polynomial(f), role)
    }

    /// Each irreducible factor with its multiplicity.
    pub(super) fn factor_panel<'a>(
        &self,
        factors: &'a [(Polynomial, usize)],
        role: Option<Role>,
    ) -> Panel<'a> {
        let row = |(factor, times): &(Polynomial, usize)| {
            Row::unlabelled(vec![self.polynomial_cell(factor, role), Cell::of(times, role)])
        };
        Table::headed([say!("factor"), say!("power")], factors.iter().map(row).collect())
            .captioned(say!("Factors"))
            .explained(|i, _, style| style.explain_factor(&factors[i]))
    }

    pub(super) fn explain_factor(&self, (factor, times): &(Polynomial, usize)) -> Vec<Line> {
        let field = self.ring();
        let note = match times {
            1 => say!("irreducible over {field}, and divides $f$ once", field),
            2 => say!("irreducible over {field}, and divides $f$ twice", field),
            _ => say!("irreducible over {field}, and divides $f$ {times} times", field, times),
        };
        vec![Line::new(self.polynomial_in_full(factor), note)]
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

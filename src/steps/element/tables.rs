//! The parts of a frame that these methods share.

use num_bigint::BigUint;

use std::ops::Range;

use crate::field::Element;
use crate::markup::{Formula, formula, say};
use crate::steps::element::powers::line_then_power;
use crate::steps::working::Term;
use crate::steps::{Cell, Line, Panel, Role, Style};

/// Up to `size` of `total` rows. They stay at the top until `current` would pass their end.
pub fn rows_in_view(current: usize, total: usize, size: usize) -> Range<usize> {
    let start = (current + 1).saturating_sub(size);
    start..total.min(start + size)
}

pub fn answer(value: &Element, style: &Style) -> Cell {
    style.cell(value).marked(Some(Role::Result))
}

pub fn logarithm_panel(base: &Element, k: BigUint) -> Panel<'_> {
    Panel::single(say!("$k$"), Cell::of(&k, Some(Role::Result)), move |style| {
        let stated = Line::new(formula!("k = {k}", k), say!("check it by raising $g$ to this power"));
        line_then_power(stated, base, &k, style)
    })
}

/// Multiplies an answer back.
pub fn check(name: Formula, a: &Element, b: &Element, style: &Style) -> Vec<Line> {
    style.worked(name, &[Term::product(a, b)], say!("check by multiplying"))
}

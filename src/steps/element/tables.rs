//! The parts of a frame that these methods share.

use std::ops::Range;

use crate::field::Element;
use crate::markup::{Formula, say};
use crate::steps::working::{Term, work_out};
use crate::steps::{Cell, Line, Role, Row, Style, Table};

/// Up to `size` of `total` rows. They stay at the top until `current` would pass their end.
pub fn rows_in_view(current: usize, total: usize, size: usize) -> Range<usize> {
    let start = (current + 1).saturating_sub(size);
    start..total.min(start + size)
}

/// One value, under its name.
pub fn single(name: Formula, value: Cell) -> Table {
    Table::headed([name.into()], vec![Row::unlabelled(vec![value])])
}

pub fn answer(name: Formula, value: &Element, style: &Style) -> Table {
    single(name, style.cell(value).marked(Some(Role::Result)))
}

/// Multiplies an answer back.
pub fn check(name: Formula, a: &Element, b: &Element, style: &Style) -> Vec<Line> {
    let mut lines = work_out(name, &[Term::product(a, b)], style);
    lines[0].note = say!("check by multiplying");
    lines
}

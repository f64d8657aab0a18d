//! Each method's record as a [`Trace`](crate::steps::Trace), and the parts of a frame that they share.

mod calculation;
mod euclid;
mod matrices;
mod minors;
mod power;
mod search;

use std::fmt::Display;
use std::ops::Range;

pub use euclid::explain_inverse;
pub use matrices::shade;

use crate::field::Element;
use crate::steps::Style;
use crate::steps::frame::{Cell, CellRef, Line, Role, Row, Table};
use crate::steps::style::cell;
use crate::steps::working::{Term, work_out};

fn at(table: usize, row: usize, column: usize) -> Option<CellRef> {
    Some(CellRef { table, row, column })
}

/// Up to `size` of `total` rows. It stays at the top until `current` would pass its end.
fn window(current: usize, total: usize, size: usize) -> Range<usize> {
    let start = (current + 1).saturating_sub(size);
    start..total.min(start + size)
}

/// `base` as it stands under an exponent.
fn raised(base: &str, exponent: impl Display) -> String {
    let is_atom = base == "x" || base.starts_with("r_") || base.starts_with("0x");
    let bare = is_atom || base.chars().all(|c| c.is_ascii_digit());
    if bare { format!("{base}^{{{exponent}}}") } else { format!("({base})^{{{exponent}}}") }
}

/// One value, under a name that is without its dollar signs.
fn single(name: &str, value: Cell) -> Table {
    Table::headed(&[format!("${name}$")], vec![Row::new("", vec![value])])
}

/// The answer, under its name.
fn answer(name: &str, value: &Element, style: &Style) -> Table {
    single(name, cell(style.write(value), Some(Role::Result)))
}

/// Multiplies an answer back.
fn check(formula: &str, a: &Element, b: &Element, style: &Style) -> Vec<Line> {
    let mut lines = work_out(formula, &[Term::product(a, b)], style);
    lines[0].note = "check by multiplying".into();
    lines
}

#[cfg(test)]
mod tests;

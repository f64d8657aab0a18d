//! Turns elements into the cells and formulas of a frame, in the notation that the user chose.

use std::fmt::Display;

use super::frame::{Cell, Role};
use super::window::TableWindow;
use crate::error::Result;
use crate::field::{Element, Ring};
use crate::text::{Notation, Writer, abbreviate, group_digits};

pub struct Style {
    writer: Writer,
    /// Whether cells also show their t locations.
    storage: bool,
    /// A method may save itself the writing of its first table's cells outside this.
    pub window: Option<TableWindow>,
}

impl Style {
    pub fn new(ring: &Ring, notation: Notation, storage: bool) -> Result<Self> {
        Ok(Self { writer: Writer::new(ring, notation)?, storage, window: None })
    }

    pub fn ring(&self) -> &Ring {
        self.writer.ring()
    }

    /// Every digit, for use inside a formula.
    pub fn in_full(&self, a: &Element) -> String {
        self.writer.in_math(a)
    }

    /// For use inside a formula. A long element loses its middle.
    pub fn write(&self, a: &Element) -> String {
        abbreviate(self.in_full(a))
    }

    /// As [`Self::write`], in brackets if it is a sum.
    pub fn operand(&self, a: &Element) -> String {
        bracket(self.write(a))
    }

    /// A multiple of something with a name, such as `3·R_1`.
    pub fn multiple(&self, factor: &Element, name: &str) -> String {
        match self.operand(factor) {
            _ if *factor == Element::ONE => name.into(),
            factor if factor.ends_with(')') => format!("{factor}{name}"),
            factor => format!("{factor}·{name}"),
        }
    }

    /// The element as a formula of its own.
    pub fn math(&self, a: &Element) -> String {
        format!("${}$", self.write(a))
    }

    pub fn cell(&self, a: &Element) -> Cell {
        let locations = || self.ring().coefficients(a).iter().map(|c| abbreviate(c.to_string())).collect();
        Cell { text: self.math(a), locations: self.storage.then(locations), ..Cell::default() }
    }
}

/// Puts a sum or a negative number in brackets.
pub fn bracket(text: String) -> String {
    if text.contains(['+', '-']) { format!("({text})") } else { text }
}

/// a times b, with a dot between them unless brackets make it plain.
pub fn times(a: String, b: String) -> String {
    let (a, b) = (bracket(a), bracket(b));
    if b.starts_with('(') { format!("{a}{b}") } else { format!("{a}·{b}") }
}

/// A name such as m with the subscripts of a row and column that count from 0.
pub fn subscripted(name: &str, row: usize, column: usize) -> String {
    let comma = if row.max(column) < 9 { "" } else { "," };
    format!("{name}_{{{}{comma}{}}}", row + 1, column + 1)
}

/// A cell that holds a formula, which is given without its dollar signs.
pub fn cell(formula: impl Display, role: Option<Role>) -> Cell {
    Cell { text: format!("${formula}$"), role, ..Cell::default() }
}

/// Such as "1 row" or "1,024 rows".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", group_digits(&count.to_string()), if count == 1 { "" } else { "s" })
}

//! Draws a message as a strip, with a column for each symbol, and explains its entries.

use std::ops::Range;

use super::alphabet::element;
use super::{Alphabet, Form, Vectors};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::steps::frame::{Cell, Group, Line, Role, Row, Table};
use crate::steps::solution::literal;
use crate::steps::working::{Term, work_out};

/// One row of a strip.
#[derive(Clone, Copy)]
pub struct Track<'a> {
    pub label: &'static str,
    /// It may stop short of the strip's end.
    pub numbers: &'a [usize],
    /// The form in which they are shown as symbols. Without one, they are shown as elements.
    pub symbols: Option<Form>,
}

impl Alphabet {
    /// `block` is the length of a block, once the message has been cut up.
    pub(super) fn strip(
        &self,
        tracks: &[Track],
        places: Range<usize>,
        block: Option<usize>,
        style: &Style,
    ) -> Table {
        let row = |track: &Track| {
            let cell = |place: usize| match (track.numbers.get(place), track.symbols) {
                (None, _) => Cell::default(),
                (Some(&number), None) => style.cell(&element(number)),
                (Some(&number), Some(form)) => Cell { text: self.markup(number, form), ..Cell::default() },
            };
            Row::new(track.label, places.clone().map(cell).collect())
        };
        let groups = |n: usize| {
            let group = |start: usize| Group { label: format!("block {}", start / n + 1), span: n };
            places.clone().step_by(n).map(group).collect()
        };
        let mut table = Table::new(places.len(), tracks.iter().map(row).collect());
        table.columns.iter_mut().for_each(|column| column.id += places.start);
        Table { groups: block.map(groups).unwrap_or_default(), ..table }
    }

    pub(super) fn markup(&self, number: usize, form: Form) -> String {
        if self.is_bytes() && form == Form::Coded {
            format!("{number:02x}")
        } else {
            literal(&self.shown(number))
        }
    }

    /// In markup, how symbols become numbers.
    pub(super) fn numbering(&self, style: &Style) -> String {
        if self.is_bytes() {
            return "a byte's bits are the coefficients of a polynomial".into();
        }
        let pair =
            |number| format!("{} is {}", self.markup(number, Form::Plain), style.math(&element(number)));
        let mut pairs: Vec<_> = self.numbers().take(2).map(pair).collect();
        if self.size() > 2 {
            pairs.extend(self.numbers().last().map(|last| format!("…, {}", pair(last))));
        }
        pairs.join(", ")
    }

    /// Why a symbol and a number belong together.
    pub(super) fn explain_symbol(&self, number: usize, form: Form, style: &Style) -> Vec<Line> {
        let value = style.math(&element(number));
        let (math, place) = (format!("{} $↔$ {value}", self.markup(number, form)), self.place(number) + 1);
        let note = match self.numbers().next() {
            _ if self.is_bytes() => format!("the byte {number}, or {number:08b} in binary"),
            Some(0) => format!("symbol {place} of the alphabet, and the first counts as 0"),
            _ if number == 0 => format!("symbol {place} of the alphabet: the last, which wraps round to 0"),
            _ => format!("symbol {place} of the alphabet, and the first counts as 1"),
        };
        let mut lines = vec![Line { math, note }];
        if self.ring().degree() > 1 {
            let polynomial = self.ring().polynomial(&element(number));
            let note = format!("its digits in base {} are the coefficients", self.ring().characteristic());
            lines.push(Line::new(format!("{number} ↔ {polynomial}"), note));
        }
        lines
    }
}

/// A matrix under its name.
pub fn matrix_table(caption: &str, matrix: &Matrix, role: Option<Role>, style: &Style) -> Table {
    let mut table = Table::of_rows(&matrix.to_rows(), |_| String::new(), style);
    role.into_iter().for_each(|role| table.mark(role, |_, _| true));
    table.captioned(caption)
}

impl Vectors {
    /// Works out entry `i` of a block's product with a matrix. `name` is that entry's.
    pub(super) fn explain(
        self,
        name: &str,
        (matrix, matrix_name): (&Matrix, &str),
        block: &[usize],
        i: usize,
        style: &Style,
    ) -> Vec<Line> {
        let (factors, block): (_, Vec<_>) =
            (self.factors(matrix, i), block.iter().copied().map(element).collect());
        let term = |(k, p)| if self == Self::Column { Term::product(k, p) } else { Term::product(p, k) };
        let mut lines = work_out(name, &factors.iter().zip(&block).map(term).collect::<Vec<_>>(), style);
        lines[0].note = match self {
            Self::Column => format!("row {} of ${matrix_name}$ times the block", i + 1),
            Self::Row => format!("the block times column {} of ${matrix_name}$", i + 1),
        };
        lines
    }
}

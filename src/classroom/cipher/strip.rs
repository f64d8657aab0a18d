//! What the cipher's methods share: a message drawn as a strip, with a column for each symbol, and its working.

use std::ops::Range;

use super::alphabet::element;
use super::message::Message;
use super::{Alphabet, TextKind, Vectors};
use crate::markup::{Markup, Verbatim, formula, say};
use crate::matrix::Matrix;
use crate::steps::working::Term;
use crate::steps::{Cell, Line, Row, Style, Table};

/// One row of a strip. It may stop short of the strip's end.
#[derive(Clone, Copy)]
pub enum Track<'a> {
    Symbols(TextKind, &'a [usize]),
    Numbers(&'a [usize]),
    Products(&'a [usize]),
}

impl<'a> Track<'a> {
    pub fn numbers(self) -> &'a [usize] {
        let (Self::Symbols(_, numbers) | Self::Numbers(numbers) | Self::Products(numbers)) = self;
        numbers
    }

    fn label(self) -> Markup {
        match self {
            Self::Symbols(TextKind::Plaintext, _) => say!("plaintext"),
            Self::Symbols(TextKind::Ciphertext, _) => say!("ciphertext"),
            Self::Numbers(_) => say!("number"),
            Self::Products(_) => say!("product"),
        }
    }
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
        let row = |&track: &Track| {
            let cell = |place: usize| match (track.numbers().get(place), track) {
                (None, _) => Cell::default(),
                (Some(&number), Track::Symbols(kind, _)) => {
                    Cell { text: Markup::verbatim(self.shown_in(kind, number)), ..Cell::default() }
                }
                (Some(&number), _) => style.cell(&element(number)),
            };
            Row::new(track.label(), places.clone().map(cell).collect())
        };
        let mut table = Table::new(places.len(), tracks.iter().map(row).collect());
        table.columns.iter_mut().for_each(|column| column.id += places.start);
        if let Some(n) = block {
            table.group(places.step_by(n).map(|start| (say!("block {number}", number = start / n + 1), n)));
        }
        table
    }

    pub(super) fn shown_in(&self, kind: TextKind, number: usize) -> String {
        if self.is_bytes() && kind == TextKind::Ciphertext {
            format!("{number:02x}")
        } else {
            self.shown(number)
        }
    }

    /// The step that turns symbols into numbers.
    pub(super) fn numbering(&self, style: &Style) -> Markup {
        if self.is_bytes() {
            return say!("Give each byte its number, whose bits are the coefficients of a polynomial.");
        }
        let numbers: Vec<_> = self.numbers().collect();
        let ends = [numbers[0], numbers[1], numbers[numbers.len() - 1]];
        let [first, second, last] = ends.map(|number| Verbatim(self.shown(number)));
        let [a, b, z] = ends.map(|number| style.write(&element(number)));
        if numbers.len() == 2 {
            return say!(
                "Give each symbol its number: {first} is {a}, and {second} is {b}.",
                first,
                a,
                second,
                b
            );
        }
        say!(
            "Give each symbol its number: {first} is {a}, {second} is {b}, …, {last} is {z}.",
            first,
            a,
            second,
            b,
            last,
            z
        )
    }

    /// Why a symbol and a number belong together.
    pub(super) fn explain_symbol(&self, kind: TextKind, number: usize, style: &Style) -> Vec<Line> {
        let ring = self.ring();
        let value = element(number);
        let place = self.place(number) + 1;
        let note = match self.numbers().next() {
            _ if self.is_bytes() => {
                say!(
                    "the byte {number}, or {bits} in binary",
                    number,
                    bits = Verbatim(format!("{number:08b}"))
                )
            }
            Some(0) => say!("symbol {place} of the alphabet, and the first counts as 0", place),
            _ if number == 0 => {
                say!("symbol {place} of the alphabet: the last, which wraps round to 0", place)
            }
            _ => say!("symbol {place} of the alphabet, and the first counts as 1", place),
        };
        let symbol = Verbatim(self.shown_in(kind, number));
        let mut lines =
            vec![Line::new(formula!("{symbol} ↔ {value}", symbol, value = style.write(&value)), note)];
        if ring.degree() > 1 {
            lines.push(Line::new(
                formula!(
                    "{number} ↔ {polynomial}",
                    number,
                    polynomial = style.in_root(&ring.polynomial(&value))
                ),
                say!("its digits in base {p} are the coefficients", p = ring.characteristic()),
            ));
        }
        lines
    }
}

impl Message {
    /// Empty if nothing was left out.
    pub(super) fn remark(&self) -> Markup {
        self.report().map(Markup::verbatim).unwrap_or_default()
    }
}

/// What the About of each method says of the words that they share.
pub fn terms() -> Vec<(Markup, Markup)> {
    vec![
        (say!("Plaintext"), say!("The message as it is meant to be read.")),
        (say!("Ciphertext"), say!("The message after it is encrypted.")),
        (say!("Key $K$"), say!("A square matrix with an inverse. The sender and the reader keep it secret.")),
        (
            say!("Block"),
            say!(
                "As many numbers of the message as $K$ has rows. It is $p$ in the plaintext, and $c$ in the ciphertext."
            ),
        ),
    ]
}

impl Vectors {
    /// The terms of entry `i` of a block's product with a matrix.
    pub(super) fn terms(self, matrix: &Matrix, block: &[usize], i: usize) -> Vec<Term> {
        let term = |(factor, &number)| match self {
            Self::Column => Term::product(factor, &element(number)),
            Self::Row => Term::product(&element(number), factor),
        };
        self.factors(matrix, i).iter().zip(block).map(term).collect()
    }
}

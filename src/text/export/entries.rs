//! Writes the entries of an export.

use crate::error::Result;
use crate::field::{Element, Polynomial};
use crate::markup::{Formula, formula};
use crate::matrix::Matrix;
use crate::text::{Notation, Writer};

#[derive(Clone, Copy, PartialEq)]
pub enum EntryStyle {
    Plain(Notation),
    Latex(Notation),
    /// A polynomial in z with every `*` written.
    Code,
    /// The same, where a constant that is added to other terms is a multiple of `z^0`.
    GapCode,
}

pub struct EntryWriter<'a> {
    matrix: &'a Matrix,
    spelling: EntryStyle,
    writer: Writer,
    /// Whether each entry is just its code in decimal.
    decimal: bool,
}

impl<'a> EntryWriter<'a> {
    pub fn new(matrix: &'a Matrix, spelling: EntryStyle) -> Result<Self> {
        let notation = match spelling {
            EntryStyle::Plain(notation) | EntryStyle::Latex(notation) => notation,
            EntryStyle::Code | EntryStyle::GapCode => Notation::Polynomial,
        };
        let ring = matrix.ring();
        let decimal = notation == Notation::Integer || notation == Notation::Polynomial && ring.degree() == 1;
        Ok(Self { matrix, spelling, writer: Writer::new(ring, notation)?, decimal })
    }

    /// Hands over each entry of a row, with its column.
    pub fn row(&self, row: usize, take: &mut dyn FnMut(usize, &str)) {
        match self.matrix.row_codes(row).filter(|_| self.decimal) {
            Some(codes) => codes.enumerate().for_each(|(j, code)| take(j, decimal(code, &mut [0; 20]))),
            None => (0..self.matrix.columns()).for_each(|j| take(j, &self.write(&self.matrix.get(row, j)))),
        }
    }

    fn write(&self, entry: &Element) -> String {
        match self.spelling {
            EntryStyle::Plain(_) => self.writer.write(entry),
            EntryStyle::Latex(Notation::Hex) => format!("\\mathtt{{{}}}", self.writer.write(entry)),
            EntryStyle::Latex(_) => self.writer.formula(entry).to_latex(),
            EntryStyle::Code => as_code(&self.matrix.ring().polynomial(entry), "z"),
            EntryStyle::GapCode => as_gap_code(&self.matrix.ring().polynomial(entry)),
        }
    }
}

fn decimal(mut n: u64, digits: &mut [u8; 20]) -> &str {
    let mut start = digits.len();
    while start == digits.len() || n > 0 {
        start -= 1;
        digits[start] = b'0' + (n % 10) as u8;
        n /= 10;
    }
    str::from_utf8(&digits[start..]).unwrap_or_default()
}

/// Such as `2*z^2 + 1`.
pub fn as_code(f: &Polynomial, variable: &str) -> String {
    f.formula_in(&Formula::name(variable), |c| Formula::number(c)).to_code()
}

fn as_gap_code(f: &Polynomial) -> String {
    let z = Formula::Letter('z');
    let term = |(power, c): (usize, &Element)| match power {
        0 if f.terms().count() > 1 => formula!("{c}·z^0", c = Formula::number(c)),
        0 => Formula::number(c),
        _ => Formula::term((*c != Element::ONE).then(|| Formula::number(c)), &z, power),
    };
    Formula::sum(f.terms().map(term)).to_code()
}

//! Where each entry of Kubitsky's matrices comes from.

use num_bigint::BigInt;

use super::algebra::maximal_minors;
use super::panels::MinorName;
use super::{Minors, Sought};
use crate::field::{Arithmetic, Element, Polynomials};
use crate::markup::{Formula, formula, say};
use crate::steps::element::Counted;
use crate::steps::element::coefficients::drawing::{coefficient, is_pictured, products, sum};
use crate::steps::element::coefficients::{Rows, column_of};
use crate::steps::element::tables::check;
use crate::steps::working::{Term, work_out};
use crate::steps::{Line, Style};

impl Minors {
    pub(super) fn explain_minor(&self, j: usize) -> Vec<Line> {
        let square = match self.is_quotient() {
            true => self.with_column(j),
            false => self.matrix[1..].iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect(),
        };
        self.expand(formula!("{letter}_{j}", letter = self.letter(), j), &square, &self.cramer.minors[j])
    }

    pub(super) fn explain_result(&self, style: &Style) -> Vec<Line> {
        match &self.sought {
            Sought::Inverse => check(formula!("a·a^-1"), &self.a, &self.result, style),
            Sought::Product(b) => work_out(formula!("a·b"), &[Term::product(&self.a, b)], style),
            Sought::Quotient(_) => check(formula!("a·(c/a)"), &self.a, &self.result, style),
        }
    }

    pub(super) fn explain_given(&self, index: usize, power: usize, style: &Style) -> Vec<Line> {
        let (name, coefficients) = &self.givens()[index];
        let polynomial =
            style.in_root(&Polynomials(self.field.coefficient_ring()).with(coefficients.clone()));
        let whole = formula!("{name} = {polynomial}", name, polynomial);
        vec![coefficient(formula!("{name}_{power}", name, power), &coefficients[power], power, whole, style)]
    }

    pub(super) fn explain_entry(&self, name: MinorName, i: usize, j: usize) -> Vec<Line> {
        let symbol = name.symbol();
        let entry = match name {
            MinorName::P | MinorName::A => formula!("{symbol}_({i}, {j})", symbol, i, j),
            _ => formula!("({symbol})_({i}, {j})", symbol, i, j),
        };
        let (terms, note) = match name {
            MinorName::P1 | MinorName::P2 | MinorName::A1 | MinorName::A2 => {
                return vec![self.explain_band(name, entry, i, j)];
            }
            MinorName::P2Inverse if i >= j => {
                let stated = formula!("{entry} = {value}", entry, value = &self.p2_inverse[i][j].0);
                return vec![Line::new(stated, say!("triangular like $P_2$, with ones on the diagonal"))];
            }
            MinorName::P2Inverse => (
                products(
                    self.named(MinorName::P2)[i].iter().zip(&column_of(&self.p2_inverse, j)).skip(i + 1),
                    |_| true,
                ),
                say!("so that row {i} of $P_2$ times this column is 0", i),
            ),
            MinorName::P => (
                products(self.named(MinorName::P1)[i].iter().zip(&column_of(&self.p2_inverse, j)), |_| false),
                say!("row {i} of $P_1$ times column {j} of $P_2^-1$", i, j),
            ),
            MinorName::A if self.field.degree() == 1 => (vec![Term::of(&self.a)], say!("the element $a$")),
            MinorName::A => {
                let mut terms = vec![Term::of(&self.named(MinorName::A1)[i][j])];
                terms.extend(products(
                    self.operational[i].iter().zip(&column_of(&self.named(MinorName::A2), j)),
                    |_| true,
                ));
                (terms, say!("the entry of $A_1$, less row {i} of $P$ times column {j} of $A_2^*$", i, j))
            }
        };
        sum(&self.field, entry, &terms, note)
    }

    /// An entry that is one coefficient of the modulus or of a.
    fn explain_band(&self, name: MinorName, entry: Formula, i: usize, j: usize) -> Line {
        let m = self.field.degree();
        let (letter, degree) = if matches!(name, MinorName::P1 | MinorName::P2) {
            (formula!("f"), m)
        } else {
            (formula!("a"), m - 1)
        };
        let (rule, offset) = if matches!(name, MinorName::P1 | MinorName::A1) {
            (formula!("i - j"), 0)
        } else {
            (formula!("{m} + i - j", m), m)
        };
        let note = match (j..=j + degree).contains(&(offset + i)) {
            true => say!("entry $(i, j)$ is ${letter}_{rule}$", letter, rule),
            false => say!("entry $(i, j)$ is ${letter}_{rule}$, and {letter} has no such term", letter, rule),
        };
        let power = BigInt::from(offset + i) - j;
        Line::new(
            formula!(
                "{entry} = {letter}_{power} = {value}",
                entry,
                letter,
                power,
                value = &self.named(name)[i][j].0
            ),
            note,
        )
    }

    /// A determinant by its top row. In a picture there would be too many terms to read.
    pub(super) fn expand(&self, name: Formula, square: &Rows, value: &Element) -> Vec<Line> {
        let note = match &square[..] {
            [] => say!("nothing is left, and an empty determinant is 1"),
            [_] => say!("the determinant of one entry is that entry"),
            _ if is_pictured(&self.field) => {
                say!("a determinant of {n} × {n} entries, by elimination", n = square.len())
            }
            [top, rest @ ..] => {
                let minors = maximal_minors(&Counted::under(&self.field), rest.to_vec());
                let terms = products(top.iter().zip(&minors), |k| k % 2 == 1);
                return sum(
                    &self.field,
                    name,
                    &terms,
                    say!("each entry of its top row times that entry's minor, with alternating signs"),
                );
            }
        };
        vec![Line::new(formula!("{name} = {value}", name, value = &value.0), note)]
    }

    pub(super) fn explain_coefficient(&self, j: usize) -> Vec<Line> {
        let determinant = &self.cramer.determinant;
        let inverse = self.field.coefficient_ring().inv(determinant).unwrap_or_default();
        let mut term = Term::product(&self.cramer.minors[j], &inverse);
        let mut rule = formula!("{letter}_{j}/det A", letter = self.letter(), j);
        if !self.is_quotient() && j % 2 == 1 {
            term = term.subtracted();
            rule = rule.negated();
        }
        let note = say!(
            "the inverse of $det A = {determinant}$ is {inverse}",
            determinant = &determinant.0,
            inverse = &inverse.0
        );
        sum(&self.field, formula!("b_{j} = {rule}", j, rule), &[term], note)
    }
}

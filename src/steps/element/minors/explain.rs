//! Where the given coefficients, the minors and the result come from.

use super::algebra::maximal_minors;

use super::{Minors, Sought};
use crate::field::{Arithmetic, Element, Polynomials};
use crate::markup::{Formula, formula, say};
use crate::steps::element::Counted;
use crate::steps::element::coefficients::Rows;
use crate::steps::element::coefficients::drawing::{coefficient, is_pictured, products, sum};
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

//! Where each entry of Kubitsky's matrices comes from.

use super::{Name, Panel, Phase};
use crate::field::{Arithmetic, Element, Polynomials};
use crate::steps::Style;
use crate::steps::brief::short;
use crate::steps::element::Counted;
use crate::steps::element::matrices::{Rows, maximal_minors};
use crate::steps::element::minors::{Goal, Minors};
use crate::steps::element::narrate::check;
use crate::steps::element::narrate::matrices::{Part, coefficient, is_pictured, products, sum};
use crate::steps::frame::{CellRef, Line};
use crate::steps::working::{Term, work_out};

impl Minors {
    pub(super) fn explain_panel(
        &self,
        panel: Panel,
        phase: Phase,
        cell: CellRef,
        style: &Style,
    ) -> Vec<Line> {
        let (i, j) = (cell.row, cell.column);
        match panel {
            Panel::Coefficients => self.explain_given(i, j),
            Panel::Struck(column) if self.is_quotient() && column == j => self.explain_given(1, i),
            Panel::Given(name) | Panel::Found(name) => self.explain_entry(name, i, j),
            Panel::Struck(_) => self.explain_entry(Name::A, i, j),
            Panel::Minors if matches!(phase, Phase::Minor(current) if j > current) => Vec::new(),
            Panel::Minors if i == 1 => self.explain_coefficient(j),
            Panel::Minors if self.is_quotient() => {
                self.expand(&format!("D_{j}"), &self.with_column(j), &self.minors[j])
            }
            Panel::Minors => {
                let rest = self.matrix[1..].iter().map(|row| [&row[..j], &row[j + 1..]].concat());
                self.expand(&format!("M_{j}"), &rest.collect(), &self.minors[j])
            }
            Panel::Determinant => self.expand("\\text{det }A", &self.matrix, &self.determinant),
            Panel::Product => match self.application().part(cell) {
                Part::Vector(j) => self.explain_given(1, j),
                Part::Matrix(i, j) => self.explain_entry(Name::A, i, j),
                Part::Product(i) => self.application().explain_product(i),
            },
            Panel::Answer => match &self.goal {
                Goal::Inverse => check("a·a^{-1}", &self.a, &self.result, style),
                Goal::Product(b) => work_out("a·b", &[Term::product(&self.a, b)], style),
                Goal::Quotient(_) => check("a·(c/a)", &self.a, &self.result, style),
            },
        }
    }

    fn explain_given(&self, index: usize, power: usize) -> Vec<Line> {
        let (name, coefficients) = &self.givens()[index];
        let polynomial = Polynomials(self.field.order().prime_field()).with(coefficients.clone());
        let whole = format!("{name} = {}", short(polynomial));
        vec![coefficient(&format!("{name}_{power}"), &coefficients[power], power, &whole)]
    }

    fn explain_entry(&self, name: Name, i: usize, j: usize) -> Vec<Line> {
        let (m, symbol) = (self.field.degree(), name.symbol());
        let entry = if symbol.len() == 1 {
            format!("{symbol}_{{{i},{j}}}")
        } else {
            format!("({symbol})_{{{i},{j}}}")
        };
        let band = |letter: &str, degree: usize, offset: usize| {
            let (value, power) = (&self.named(name)[i][j], (offset + i) as isize - j as isize);
            let rule = if offset == 0 { "i-j".into() } else { format!("{offset}+i-j") };
            let outside =
                if (0..=degree as isize).contains(&power) { "" } else { ", and there is no such term" };
            let note = format!("entry $(i, j)$ is ${letter}_{{{rule}}}${outside}");
            vec![Line::new(format!("{entry} = {letter}_{{{power}}} = {}", short(value)), note)]
        };
        let column = |matrix: &Rows| matrix.iter().map(|row| row[j].clone()).collect::<Vec<_>>();
        match name {
            Name::P1 => band("f", m, 0),
            Name::P2 => band("f", m, m),
            Name::A1 => band("a", m - 1, 0),
            Name::A2 => band("a", m - 1, m),
            Name::P2Inverse if i >= j => {
                let note = "triangular like $P_2$, with ones on the diagonal";
                vec![Line::new(format!("{entry} = {}", self.p2_inverse[i][j]), note)]
            }
            Name::P2Inverse => {
                let (p2, below) = (self.named(Name::P2), column(&self.p2_inverse));
                let terms = products(p2[i].iter().zip(&below).skip(i + 1), &|_| true);
                sum(&self.field, &entry, terms, &format!("so that row {i} of $P_2$ times this column is 0"))
            }
            Name::P => {
                let (p1, inverse) = (self.named(Name::P1), column(&self.p2_inverse));
                let note = format!("row {i} of $P_1$ times column {j} of $P_2^{{-1}}$");
                sum(&self.field, &entry, products(p1[i].iter().zip(&inverse), &|_| false), &note)
            }
            Name::A => {
                let (a1, a2) = (self.named(Name::A1), column(&self.named(Name::A2)));
                let mut terms = vec![Term::of(&a1[i][j])];
                terms.extend(products(self.operational[i].iter().zip(&a2), &|_| true));
                let note = format!("from $A_1$, less row {i} of $P$ times column {j} of $A_2^{{*}}$");
                sum(&self.field, &entry, terms, &note)
            }
        }
    }

    /// A determinant by its top row. In a picture there would be too many terms to read.
    fn expand(&self, name: &str, square: &Rows, value: &Element) -> Vec<Line> {
        let stated = |note: &str| vec![Line::new(format!("{name} = {}", short(value)), note)];
        match &square[..] {
            [] => stated("nothing is left, and an empty determinant is 1"),
            [_] => stated("the determinant of one entry is that entry"),
            _ if is_pictured(&self.field) => {
                stated(&format!("a {0} × {0} determinant, by elimination", square.len()))
            }
            [top, rest @ ..] => {
                let minors = maximal_minors(&Counted::under(&self.field), rest.to_vec());
                let terms = products(top.iter().zip(&minors), &|k| k % 2 == 1);
                sum(&self.field, name, terms, "expand along its top row")
            }
        }
    }

    fn explain_coefficient(&self, j: usize) -> Vec<Line> {
        let inverse = self.field.order().prime_field().inv(&self.determinant).unwrap_or_default();
        let (term, letter) = (Term::product(&self.minors[j], &inverse), self.letter());
        let is_negated = !self.is_quotient() && j % 2 == 1;
        let (sign, term) = if is_negated { ("-", term.subtracted()) } else { ("", term) };
        let note =
            format!("the inverse of $\\text{{det }}A = {}$ is {}", short(&self.determinant), short(&inverse));
        sum(&self.field, &format!("b_{j} = {sign}{letter}_{j} / \\text{{det }}A"), vec![term], &note)
    }
}

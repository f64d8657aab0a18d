//! Where each entry of the ladder, and of MM and SM, comes from.

use super::narration::{BIT, POWER};
use super::{FieldMatrix, Ladder, LadderStep, PowerMove};
use crate::field::Polynomials;
use crate::markup::{formula, say};
use crate::steps::element::coefficients::column_of;
use crate::steps::element::coefficients::drawing::{Application, coefficient, is_pictured};
use crate::steps::element::tables::check;
use crate::steps::working::{Term, work_out};
use crate::steps::{Line, Style};

impl Ladder {
    /// An entry of the v that a move gives to its matrix.
    pub(super) fn explain_weight(
        &self,
        rung: usize,
        action: PowerMove,
        j: usize,
        style: &Style,
    ) -> Vec<Line> {
        let application = self.application(rung, action);
        let mut lines = self.explain_vector(rung, action, &application, style);
        lines.push(coefficient(formula!("v_{j}", j), &application.vector[j], j, formula!("v"), style));
        lines
    }

    pub(super) fn check(&self, style: &Style) -> Vec<Line> {
        check(formula!("a·a^-1"), &self.a, &self.inverse, style)
    }

    pub(super) fn explain_rung(
        &self,
        step: LadderStep,
        index: usize,
        column: usize,
        style: &Style,
    ) -> Vec<Line> {
        if self.row(step, index, style).cells[column].text.is_empty() {
            return Vec::new();
        }
        let rung = &self.rungs[index];
        let power = self.name(index);
        let line = match (column, rung.arrival()) {
            (BIT, _) if rung.is_set => {
                Line::new(formula!("bit = 1"), say!("so {power} is one of the factors of $a^(q - 2)$", power))
            }
            (BIT, _) => Line::new(
                formula!("bit = 0"),
                say!("so {power} is not one of the factors of $a^(q - 2)$", power),
            ),
            (POWER, Some(action)) => return self.explain_move(index, action, style),
            (POWER, None) => {
                Line::new(formula!("s = a = {a}", a = style.write(&self.a)), say!("the element itself"))
            }
            _ if step == LadderStep::Result && index == self.reached(step) => return self.check(style),
            _ if rung.is_set => return self.explain_move(index, PowerMove::Multiply, style),
            _ if index == 0 => Line::new(formula!("r = 1"), say!("$r$ starts as 1, and this bit is 0")),
            _ => Line::new(
                formula!("r = {r}", r = style.write(&rung.r)),
                say!("this bit is 0, so $r$ stays as it was"),
            ),
        };
        vec![line]
    }

    /// An entry of MM or SM, from the power of the root that its column holds.
    pub(super) fn explain_entry(&self, which: FieldMatrix, i: usize, j: usize, style: &Style) -> Vec<Line> {
        let matrix = self.matrix(which);
        let power = if which == FieldMatrix::Mm { j.into() } else { self.field.characteristic() * j };
        let reduced = style.in_root(&Polynomials(self.field.coefficient_ring()).with(column_of(matrix, j)));
        let column = formula!("{x}^{power} = {reduced}", x = style.root(), power, reduced);
        vec![
            Line::new(column, say!("column {j}, reduced by the modulus", j)),
            coefficient(
                formula!("{name}_({i}, {j})", name = which.name(), i, j),
                &matrix[i][j],
                i,
                reduced,
                style,
            ),
        ]
    }

    fn explain_move(&self, rung: usize, action: PowerMove, style: &Style) -> Vec<Line> {
        let application = self.application(rung, action);
        let [matrix, _, name] = &application.names;
        if self.field.degree() == 1 {
            let [a, b] = self.factors(rung, action);
            return work_out(formula!("{name} ← {name}·s", name), &[Term::product(a, b)], style);
        }
        let mut lines = self.explain_vector(rung, action, &application, style);
        let value = style.write(self.rungs[rung].result(action));
        lines.push(Line::new(
            formula!("{name} ← {matrix}·v = {value}", name, matrix, value),
            say!("add up the columns of {matrix}, each times its coefficient in $v$", matrix),
        ));
        lines
    }

    /// The v that a move gives to its matrix.
    fn explain_vector(
        &self,
        rung: usize,
        action: PowerMove,
        application: &Application,
        style: &Style,
    ) -> Vec<Line> {
        let p = self.field.characteristic();
        let v = style.in_root(&Polynomials(self.field.coefficient_ring()).with(application.vector.clone()));
        let named = match action {
            PowerMove::Raise => {
                return vec![Line::new(formula!("v = {v}", v), say!("to be raised to the power {p}", p))];
            }
            PowerMove::Square => formula!("v = s·s"),
            PowerMove::Multiply => formula!("v = r·s"),
        };
        let mut lines = vec![Line::bare(named)];
        if !is_pictured(&self.field) {
            let [a, b] =
                self.factors(rung, action).map(|factor| style.in_root(&self.field.polynomial(factor)));
            lines.push(Line::bare(formula!("= {a}·{b}", a, b)));
        }
        lines.push(Line::new(formula!("= {v}", v), say!("multiply out, with coefficients mod {p}", p)));
        lines
    }
}

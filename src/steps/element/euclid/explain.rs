//! Where each entry of Euclid's table comes from.

use super::narration::{B, INVERSE, Q, REMAINDER, T, column_name};
use super::{Euclid, EuclidStep, Finish, StepKind};
use crate::markup::{Sign, formula, say};
use crate::steps::element::tables::check;
use crate::steps::{Line, Style};

impl Euclid {
    pub(super) fn explain_cell(
        &self,
        step: EuclidStep,
        row: usize,
        column: usize,
        style: &Style,
    ) -> Vec<Line> {
        let Some(value) = self.entry(step, row, column) else { return Vec::new() };
        let is_last = step.kind == StepKind::Result && row == step.row;
        let stated = formula!("{name} = {value}", name = column_name(column), value = value.write(style));
        let origin = match column {
            INVERSE if is_last && self.finish == Finish::Nothing => return self.explain_answer(style),
            REMAINDER if is_last => return self.in_brief(style),
            Q => {
                let division = Line::new(
                    self.division(row - 1, style),
                    say!("divide $A_3$ by $B_3$, from the row above"),
                );
                return vec![division, Line::new(stated, say!("the quotient"))];
            }
            T.. => return self.subtraction(row - 1, column - T, style),
            _ if row == 0 => say!("as the algorithm starts"),
            _ if column < B => say!("copied from $B$ in the row above"),
            _ => say!("copied from $T$"),
        };
        vec![Line::new(stated, origin), self.combination(row + usize::from(column >= B), style)]
    }

    pub(super) fn explain_answer(&self, style: &Style) -> Vec<Line> {
        let mut lines = vec![self.combination(self.rounds() + 1, style)];
        let [_, b2, _] = self.table.last();
        lines.push(self.without_modulus(Sign::Plus, b2, style));
        lines.push(self.last_line(style));
        lines.extend(check(formula!("a·a^-1"), &self.a, &self.inverse, style));
        lines
    }

    /// What the triple with this index says of its remainder.
    fn combination(&self, index: usize, style: &Style) -> Line {
        let [first, second, third] = self.table.triples[index].each_ref().map(|entry| entry.write(style));
        let [m, a] = [0, 1].map(|index| self.table.remainder(index).write(style));
        Line::new(
            formula!("{third} = {first}·{m} + {second}·{a}", third, first, m, second, a),
            say!("a triple's first two entries make its third from the modulus and the element"),
        )
    }

    /// Entry k of T, in the round with this index.
    fn subtraction(&self, round: usize, k: usize, style: &Style) -> Vec<Line> {
        let [a, b, t] = [0, 1, 2].map(|offset| self.table.triples[round + offset][k].write(style));
        let q = self.table.quotients[round].write(style);
        let multiple = self.table.multiples[round][k].write(style);
        let p = self.ring.characteristic();
        let [multiply, subtract] = match self.is_on_polynomials() {
            true => [
                say!("multiply, with coefficients mod {p}", p),
                say!("subtract, with coefficients mod {p}", p),
            ],
            false => [say!("multiply"), say!("subtract")],
        };
        vec![
            Line::new(
                formula!("T_{k} = A_{k} - Q·B_{k}", k = k + 1),
                say!("with $A$ and $B$ from the row above"),
            ),
            Line::bare(formula!("= {a} - {q}·{b}", a, q, b)),
            Line::new(formula!("= {a} - {multiple}", a, multiple), multiply),
            Line::new(formula!("= {t}", t), subtract),
        ]
    }
}

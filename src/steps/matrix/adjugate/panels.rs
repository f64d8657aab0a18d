//! The tables of each step, and where their entries come from.

use std::slice::from_ref;

use super::{Adjugate, AdjugateStep};
use crate::field::Element;
use crate::markup::{Formula, Sign, formula, say};
use crate::steps::element::explain_inverse;
use crate::steps::matrix::as_given;
use crate::steps::matrix::minors::sign;
use crate::steps::working::{Term, work_out};
use crate::steps::{Explanation, Line, Role, Style, Table};

#[derive(Clone, Copy)]
pub enum AdjugatePanel {
    Given,
    Determinant,
    Reciprocal,
    Minors,
    Cofactors,
    Adjugate,
    Inverse,
}

impl AdjugateStep {
    /// The last is the one that the step works out.
    pub fn panels(self) -> &'static [AdjugatePanel] {
        match self {
            Self::Start => &[AdjugatePanel::Given],
            Self::Determinant => &[AdjugatePanel::Given, AdjugatePanel::Determinant],
            Self::Reciprocal => {
                &[AdjugatePanel::Given, AdjugatePanel::Determinant, AdjugatePanel::Reciprocal]
            }
            Self::ShortRule => &[AdjugatePanel::Given, AdjugatePanel::Adjugate],
            Self::Minor(_) => &[AdjugatePanel::Given, AdjugatePanel::Minors],
            Self::Signs => &[AdjugatePanel::Minors, AdjugatePanel::Cofactors],
            Self::Transpose => &[AdjugatePanel::Cofactors, AdjugatePanel::Adjugate],
            Self::Scale => &[AdjugatePanel::Reciprocal, AdjugatePanel::Adjugate, AdjugatePanel::Inverse],
        }
    }
}

impl Adjugate {
    pub(super) fn table(&self, step: AdjugateStep, panel: AdjugatePanel, style: &Style) -> Table {
        let single = |value: &Element| Table::of_rows(&[from_ref(value).to_vec()], style);
        let mut table = match (panel, step) {
            (AdjugatePanel::Given, AdjugateStep::Minor(place)) => {
                self.square.struck_table(place, style).captioned(say!("$M$"))
            }
            (AdjugatePanel::Given, _) => self.square.table(style).captioned(say!("$M$")),
            (AdjugatePanel::Determinant, _) => single(&self.determinant).captioned(say!("$det M$")),
            (AdjugatePanel::Reciprocal, _) => match &self.reciprocal {
                Some(reciprocal) => single(reciprocal).captioned(say!("$(det M)^-1$")),
                None => single(&self.determinant).captioned(say!("has no inverse")),
            },
            (AdjugatePanel::Minors, _) => Table::of_rows(&self.minors, style).captioned(say!("Minors")),
            (AdjugatePanel::Cofactors, _) => {
                Table::of_rows(&self.cofactors, style).captioned(say!("Cofactors"))
            }
            (AdjugatePanel::Adjugate, _) => {
                Table::of_rows(&self.adjugate(), style).captioned(say!("$adj M$"))
            }
            (AdjugatePanel::Inverse, _) => {
                Table::of_rows(&self.inverse().expect("the steps came this far"), style)
                    .captioned(say!("$M^-1$"))
            }
        };
        match (panel, step) {
            (AdjugatePanel::Reciprocal, _) if self.reciprocal.is_none() => {
                table.mark(Role::Blocked, |_, _| true)
            }
            (AdjugatePanel::Determinant, AdjugateStep::Determinant)
            | (AdjugatePanel::Reciprocal, AdjugateStep::Reciprocal)
            | (AdjugatePanel::Adjugate, AdjugateStep::ShortRule) => table.mark(Role::Changed, |_, _| true),
            (AdjugatePanel::Minors, AdjugateStep::Minor((row, column))) => {
                table.fill_up_to(row, column);
                table.mark(Role::Changed, |i, j| (i, j) == (row, column));
            }
            (AdjugatePanel::Cofactors, AdjugateStep::Signs) => {
                table.mark(Role::Changed, |i, j| sign((i, j)) == Sign::Minus)
            }
            (AdjugatePanel::Adjugate, AdjugateStep::Transpose) => table.mark(Role::Changed, |i, j| i != j),
            (AdjugatePanel::Reciprocal, AdjugateStep::Scale) => table.mark(Role::Multiplier, |_, _| true),
            (AdjugatePanel::Inverse, _) => table.mark(Role::Result, |_, _| true),
            _ => {}
        }
        table
    }

    pub(super) fn explain_entry(
        &self,
        panel: AdjugatePanel,
        (i, j): (usize, usize),
        style: &Style,
    ) -> Explanation {
        let lines = match (panel, &self.reciprocal) {
            (AdjugatePanel::Given, _) => {
                as_given('m', (i, j), &self.square.entry((i, j)).coefficient(0), style)
            }
            (AdjugatePanel::Determinant, _) | (AdjugatePanel::Reciprocal | AdjugatePanel::Inverse, None) => {
                self.square.explain_determinant(formula!("det M"), style)
            }
            (AdjugatePanel::Reciprocal, Some(_)) => return explain_inverse(&self.determinant, style),
            (AdjugatePanel::Minors, _) => self.square.explain_minor((i, j), style),
            (AdjugatePanel::Cofactors, _) => {
                self.signed(Formula::entry('C', i, j), Formula::entry('D', i, j), (i, j), style)
            }
            // A 2 × 2 matrix's minor is the entry opposite.
            (AdjugatePanel::Adjugate, _) if self.square.side() == 2 => {
                self.signed(Formula::entry('a', i, j), Formula::entry('m', 1 - j, 1 - i), (j, i), style)
            }
            (AdjugatePanel::Adjugate, _) => {
                let value = style.in_full(&self.cofactors[j][i]);
                let line = formula!(
                    "{a} = {c} = {value}",
                    a = Formula::entry('a', i, j),
                    c = Formula::entry('C', j, i),
                    value
                );
                vec![Line::new(line, say!("the row and the column change places"))]
            }
            (AdjugatePanel::Inverse, Some(reciprocal)) => {
                let name = formula!("(det M)^-1·{a}", a = Formula::entry('a', i, j));
                work_out(name, &[Term::product(reciprocal, &self.cofactors[j][i])], style)
            }
        };
        lines.into()
    }

    /// The minor at a place, which goes by the name `minor`, with its sign.
    fn signed(&self, name: Formula, minor: Formula, (i, j): (usize, usize), style: &Style) -> Vec<Line> {
        let term = Term::of(&self.minors[i][j]);
        let (minor, term, note) = match sign((i, j)) {
            Sign::Plus => (minor, term, say!("its sign stays")),
            Sign::Minus => (minor.negated(), term.subtracted(), say!("its sign changes")),
        };
        let mut lines = work_out(formula!("{name} = {minor}", name, minor), &[term], style);
        lines[0].note = note;
        lines
    }
}

//! The tables of each step, and where their entries come from.

use super::{Adjugate, AdjugateStep};
use crate::field::Element;
use crate::markup::{Formula, Markup, Sign, formula, say};
use crate::steps::element::explain_inverse;
use crate::steps::matrix::as_given;
use crate::steps::matrix::minors::sign;
use crate::steps::working::{Term, work_out};
use crate::steps::{Line, Panel, Role, Style, Table};

impl Adjugate {
    /// The last is the one that the step works out.
    pub(super) fn panels(&self, step: AdjugateStep, style: &Style) -> Vec<Panel<'_>> {
        let given = || self.given_panel(self.square.table(style));
        let determinant = |caption| {
            single(&self.determinant, caption, style)
                .explained(|_, _, style| self.square.explain_determinant(formula!("det M"), style))
        };
        let reciprocal = |value| {
            single(value, say!("$(det M)^-1$"), style)
                .explained(|_, _, style| explain_inverse(&self.determinant, style))
        };
        match (step, &self.reciprocal) {
            (AdjugateStep::Start, _) => vec![given()],
            (AdjugateStep::Determinant, _) => {
                vec![given(), determinant(say!("$det M$")).marked_whole(Role::Changed)]
            }
            (_, None) => vec![
                given(),
                determinant(say!("$det M$")),
                determinant(say!("has no inverse")).marked_whole(Role::Blocked),
            ],
            (AdjugateStep::Reciprocal, Some(value)) => {
                vec![given(), determinant(say!("$det M$")), reciprocal(value).marked_whole(Role::Changed)]
            }
            (AdjugateStep::ShortRule, _) => {
                vec![given(), self.adjugate_panel(style).marked_whole(Role::Changed)]
            }
            (AdjugateStep::Minor(place), _) => {
                let mut minors = self.minor_panel(style).marked(Role::Changed, |i, j| (i, j) == place);
                minors.table.fill_up_to(place.0, place.1);
                vec![self.given_panel(self.square.struck_table(place, style)), minors]
            }
            (AdjugateStep::Signs, _) => vec![
                self.minor_panel(style),
                self.cofactor_panel(style).marked(Role::Changed, |i, j| sign((i, j)) == Sign::Minus),
            ],
            (AdjugateStep::Transpose, _) => vec![
                self.cofactor_panel(style),
                self.adjugate_panel(style).marked(Role::Changed, |i, j| i != j),
            ],
            (AdjugateStep::Scale, Some(value)) => vec![
                reciprocal(value).marked_whole(Role::Multiplier),
                self.adjugate_panel(style),
                self.inverse_panel(value, style).marked_whole(Role::Result),
            ],
        }
    }

    fn given_panel(&self, table: Table) -> Panel<'_> {
        table
            .captioned(say!("$M$"))
            .explained(|i, j, style| as_given('m', (i, j), &self.square.entry((i, j)).coefficient(0), style))
    }

    fn minor_panel(&self, style: &Style) -> Panel<'_> {
        Table::of_rows(&self.minors, style)
            .captioned(say!("Minors"))
            .explained(|i, j, style| self.square.explain_minor((i, j), style))
    }

    fn cofactor_panel(&self, style: &Style) -> Panel<'_> {
        Table::of_rows(&self.cofactors, style).captioned(say!("Cofactors")).explained(|i, j, style| {
            self.signed(Formula::entry('C', i, j), Formula::entry('D', i, j), (i, j), style)
        })
    }

    fn adjugate_panel(&self, style: &Style) -> Panel<'_> {
        Table::of_rows(&self.adjugate(), style).captioned(say!("$adj M$")).explained(|i, j, style| {
            let a = Formula::entry('a', i, j);
            // A 2 × 2 matrix's minor is the entry opposite.
            if self.square.side() == 2 {
                return self.signed(a, Formula::entry('m', 1 - j, 1 - i), (j, i), style);
            }
            let name = formula!("{a} = {c}", a, c = Formula::entry('C', j, i));
            style.stated(name, &self.cofactors[j][i], say!("the row and the column change places"))
        })
    }

    fn inverse_panel<'a>(&'a self, reciprocal: &'a Element, style: &Style) -> Panel<'a> {
        Table::of_rows(&self.scaled(reciprocal), style).captioned(say!("$M^-1$")).explained(|i, j, style| {
            let name = formula!("(det M)^-1·{a}", a = Formula::entry('a', i, j));
            work_out(name, &[Term::product(reciprocal, &self.cofactors[j][i])], style)
        })
    }

    /// The minor at a place, which goes by the name `minor`, with its sign.
    fn signed(&self, name: Formula, minor: Formula, (i, j): (usize, usize), style: &Style) -> Vec<Line> {
        let term = Term::of(&self.minors[i][j]);
        let (minor, term, note) = match sign((i, j)) {
            Sign::Plus => (minor, term, say!("its sign stays")),
            Sign::Minus => (minor.negated(), term.subtracted(), say!("its sign changes")),
        };
        style.worked(formula!("{name} = {minor}", name, minor), &[term], note)
    }
}

fn single(value: &Element, caption: Markup, style: &Style) -> Table {
    Table::of_rows(&[vec![value.clone()]], style).captioned(caption)
}

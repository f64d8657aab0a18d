//! Tells the second half: each remainder as s·a + t·b.

use super::Gcd;
use crate::field::Polynomial;
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::polynomial::remainders::Difference;
use crate::steps::{ExplainedRow, Line, Panel, Role, Row, Scene, Style, Table};

impl Gcd {
    pub(super) fn combining(&self, place: usize, style: &Style) -> Scene<'_> {
        let mut panel = panel(self.combinations(place, style));
        if place == 1 {
            let sentence = say!(
                "Now write each remainder as $s·a + t·b$. Start from $a = 1·a + 0·b$ and $b = 0·a + 1·b$."
            );
            return Scene::of(sentence, panel);
        }
        panel.table.mark(Role::PivotRow, |row, _| row == place - 2);
        panel.table.mark(Role::Pivot, |row, _| row == place - 1);
        panel.table.mark(Role::Changed, |row, _| row == place);
        let sentence = say!(
            "Division {i} had the quotient $Q = {q}$, and $R = A - Q·B$. Do the same to the $s$ and $t$ of those two rows.",
            i = place - 1,
            q = style.polynomial(&self.remainders.table.quotients[place - 2])
        );
        Scene::of(sentence, panel.focused((place, 0)))
    }

    pub(super) fn result(&self, style: &Style) -> Scene<'_> {
        let mut rows = self.combinations(self.last_place(), style);
        rows.push(
            Row::new(say!("gcd"), self.answer().map(|f| style.polynomial_cell(f, Some(Role::Result))).into())
                .explained(|column, style| self.explain_answer(column, style)),
        );
        let scaling = self.remainders.scale().map_or_else(Markup::default, |leading| {
            say!("Divide by {leading}, to make the gcd monic.", leading = style.coefficient(leading))
        });
        let [s, t, gcd] = self.answer().map(|f| style.polynomial(f));
        let answer =
            say!("Over {field}, the gcd is ${gcd} = {s}·a + {t}·b$.", field = self.ring.field, gcd, s, t);
        Scene::of(scaling.then(answer), panel(rows))
    }

    fn explain_answer(&self, column: usize, style: &Style) -> Line {
        let from = &self.remainders.table.triples[self.remainders.last][column];
        let Some(leading) = self.remainders.scale() else {
            return stated(column, from, say!("from the row that has the gcd"), style);
        };
        let [from, value] = [from, self.answer()[column]].map(|f| style.polynomial(f));
        let scaled = formula!(
            "{name} = {from}/{leading} = {value}",
            name = name(column),
            from,
            leading = style.coefficient(leading),
            value
        );
        Line::new(scaled, say!("over {field}", field = self.ring.field))
    }

    fn explain_combination(&self, row: usize, column: usize, style: &Style) -> Vec<Line> {
        let triples = &self.remainders.table.triples;
        match row {
            0 => vec![stated(column, &triples[0][column], say!("since $a = 1·a + 0·b$"), style)],
            1 => vec![stated(column, &triples[1][column], say!("since $b = 0·a + 1·b$"), style)],
            _ => {
                let times = &self.remainders.table.quotients[row - 2];
                let difference =
                    Difference { from: &triples[row - 2][column], times, of: &triples[row - 1][column] };
                difference.working(name(column), say!("two rows up, less $Q$ times the row above"), style)
            }
        }
    }

    /// a and b are always shown.
    fn last_place(&self) -> usize {
        self.remainders.last.max(1)
    }

    fn answer(&self) -> [&Polynomial; 3] {
        [&self.coefficients[0], &self.coefficients[1], &self.remainders.gcd]
    }

    fn combinations(&self, last: usize, style: &Style) -> Vec<ExplainedRow<'_>> {
        let row = |place: usize| {
            let label = match place {
                0 => say!("$a$"),
                1 => say!("$b$"),
                _ => say!("division {i}", i = place - 1),
            };
            Row::new(
                label,
                self.remainders.table.triples[place].iter().map(|f| style.polynomial_cell(f, None)).collect(),
            )
            .explained(move |column, style| self.explain_combination(place, column, style))
        };
        (0..=last).map(row).collect()
    }
}

fn panel(rows: Vec<ExplainedRow<'_>>) -> Panel<'_> {
    Panel::stacked(rows, &|rows| {
        Table::headed([say!("$s$"), say!("$t$"), say!("$R = s·a + t·b$")], rows)
            .captioned(say!("Bézout coefficients"))
    })
}

/// The columns are those of a triple.
fn name(column: usize) -> Formula {
    Formula::Letter(['s', 't', 'R'][column])
}

fn stated(column: usize, value: &Polynomial, note: Markup, style: &Style) -> Line {
    Line::new(
        formula!("{name} = {value}", name = name(column), value = style.polynomial_in_full(value)),
        note,
    )
}

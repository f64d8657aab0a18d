//! Tells the second half: each remainder as s·a + t·b.

use super::Gcd;
use crate::field::Polynomial;
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::polynomial::remainders::Difference;
use crate::steps::{CellRef, Frame, Line, Role, Row, Style, Table};

/// The columns are those of a triple.
const NAMES: [char; 3] = ['s', 't', 'R'];

impl Gcd {
    pub(super) fn combining(&self, place: usize, style: &Style) -> Frame {
        let mut table = table(self.combinations(place, style));
        if place == 1 {
            let sentence = say!(
                "Now write each remainder as $s·a + t·b$. Start from $a = 1·a + 0·b$ and $b = 0·a + 1·b$."
            );
            return Frame::of_table(sentence, table, None);
        }
        table.mark(Role::PivotRow, |row, _| row == place - 2);
        table.mark(Role::Pivot, |row, _| row == place - 1);
        table.mark(Role::Changed, |row, _| row == place);
        let sentence = say!(
            "Division {i} had the quotient $Q = {q}$, and $R = A - Q·B$. Do the same to the $s$ and $t$ of those two rows.",
            i = place - 1,
            q = style.polynomial(&self.remainders.table.quotients[place - 2])
        );
        Frame::of_table(sentence, table, Some((place, 0)))
    }

    pub(super) fn result(&self, style: &Style) -> Frame {
        let mut rows = self.combinations(self.last_place(), style);
        rows.push(Row::new(
            say!("gcd"),
            self.answer().map(|f| style.polynomial_cell(f, Some(Role::Result))).into(),
        ));
        let scaling = self.remainders.scale().map_or_else(Markup::default, |leading| {
            say!("Divide by {leading}, to make the gcd monic.", leading = style.coefficient(leading))
        });
        let [s, t, gcd] = self.answer().map(|f| style.polynomial(f));
        let answer =
            say!("Over {field}, the gcd is ${gcd} = {s}·a + {t}·b$.", field = self.ring.field, gcd, s, t);
        Frame::of_table(scaling.then(answer), table(rows), None)
    }

    pub(super) fn explain_combination(
        &self,
        CellRef { row, column, .. }: CellRef,
        style: &Style,
    ) -> Vec<Line> {
        let triples = &self.remainders.table.triples;
        let name = Formula::Letter(NAMES[column]);
        let stated = |value, note| {
            vec![Line::new(formula!("{name} = {value}", name, value = style.polynomial_in_full(value)), note)]
        };
        if row > self.last_place() {
            let from = &triples[self.remainders.last][column];
            let Some(leading) = self.remainders.scale() else {
                return stated(from, say!("from the row that has the gcd"));
            };
            let [from, value] = [from, self.answer()[column]].map(|f| style.polynomial(f));
            let scaled = formula!(
                "{name} = {from}/{leading} = {value}",
                name,
                from,
                leading = style.coefficient(leading),
                value
            );
            return vec![Line::new(scaled, say!("over {field}", field = self.ring.field))];
        }
        match row {
            0 => stated(&triples[0][column], say!("since $a = 1·a + 0·b$")),
            1 => stated(&triples[1][column], say!("since $b = 0·a + 1·b$")),
            _ => {
                let times = &self.remainders.table.quotients[row - 2];
                let difference =
                    Difference { from: &triples[row - 2][column], times, of: &triples[row - 1][column] };
                let mut lines = difference.working(name, style);
                lines[0].note = say!("two rows up, less $Q$ times the row above");
                lines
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

    fn combinations(&self, last: usize, style: &Style) -> Vec<Row> {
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
        };
        (0..=last).map(row).collect()
    }
}

fn table(rows: Vec<Row>) -> Table {
    Table::headed([say!("$s$"), say!("$t$"), say!("$R = s·a + t·b$")], rows)
        .captioned(say!("Bézout coefficients"))
}

use super::Synthesis;
use super::narration::{CONNECTION_COLUMN, DISCREPANCY_COLUMN, LENGTH_COLUMN, TERM_COLUMN};
use crate::field::{Arithmetic, Polynomials, Ring};
use crate::markup::{Formula, formula, say};
use crate::poly::RecurrenceRound;
use crate::steps::polynomial::remainders::Difference;
use crate::steps::{Line, Style};

impl Synthesis {
    pub(super) fn explain_cell(&self, row: usize, column: usize, style: &Style) -> Vec<Line> {
        let c = self.connection_name();
        match (row.checked_sub(1), column) {
            (None, CONNECTION_COLUMN) => {
                vec![Line::new(formula!("{c} = 1", c), say!("the rule that every term is 0"))]
            }
            (None, LENGTH_COLUMN) => vec![Line::new(formula!("L = 0"), say!("it uses no earlier term"))],
            (None, _) => Vec::new(),
            (Some(n), TERM_COLUMN) => {
                let given = formula!(
                    "{name} = {value}",
                    name = self.term_name(n),
                    value = style.coefficient(&self.terms[n])
                );
                vec![Line::new(given, say!("as given"))]
            }
            (Some(n), DISCREPANCY_COLUMN) => self.explain_discrepancy(n, style),
            (Some(n), CONNECTION_COLUMN) => self.explain_connection(n, style),
            (Some(n), _) => vec![self.explain_length(n)],
        }
    }

    fn explain_discrepancy(&self, n: usize, style: &Style) -> Vec<Line> {
        let mut taps: Vec<_> = self.rule_for(n).connection.terms().collect();
        taps.reverse();
        let sum = |term: &dyn Fn(usize) -> Formula| {
            Formula::sum(taps.iter().map(|&(i, c)| match i {
                0 => term(n),
                _ => Formula::product([style.coefficient(c), term(n - i)]),
            }))
            .abridged()
        };
        let named = sum(&|i| self.term_name(i));
        let values = sum(&|i| style.coefficient(&self.terms[i]));
        let d = style.coefficient(&self.rounds[n].discrepancy);
        let note = say!("with the coefficients of {c} in the row above", c = self.connection_name());
        let mut lines =
            vec![Line::new(formula!("d = {named}", named), note), Line::bare(formula!("= {values}", values))];
        if values != d {
            lines.push(Line::new(formula!("= {d}", d), say!("in {field}", field = self.field)));
        }
        lines
    }

    fn explain_connection(&self, n: usize, style: &Style) -> Vec<Line> {
        let RecurrenceRound { discrepancy, spare, spare_discrepancy, shift, after } = &self.rounds[n];
        let c = self.connection_name();
        if discrepancy.is_zero() {
            let kept = formula!("{c} = {value}", c, value = style.polynomial_in_full(&after.connection));
            return vec![Line::new(kept, say!("as in the row above, since $d = 0$"))];
        }
        let ratio = self.field.mul(discrepancy, &self.field.inv(spare_discrepancy).unwrap_or_default());
        let times = Polynomials::<Ring>(&self.field).monomial(ratio, *shift);
        let name =
            formula!("{c} - (d/b)·{power}·B", c, power = Formula::term(None, &style.variable(), *shift));
        let note = match n.checked_sub(*shift) {
            Some(failed) => {
                say!(
                    "$B$ failed at {term}, with $b = {b}$",
                    term = self.term_name(failed),
                    b = style.coefficient(spare_discrepancy)
                )
            }
            None => say!("$B$ and $b$ start as 1, one place before the first term"),
        };
        Difference { from: &self.rule_for(n).connection, times: &times, of: spare }.working(name, note, style)
    }

    fn explain_length(&self, n: usize) -> Line {
        let before = self.rule_for(n).length;
        let after = self.rounds[n].after.length;
        if self.rounds[n].discrepancy.is_zero() {
            return Line::new(formula!("L = {after}", after), say!("as in the row above, since $d = 0$"));
        }
        let length =
            formula!("L = max({before}, {count} - {before}) = {after}", before, count = n + 1, after);
        Line::new(length, say!("the old length, or the terms so far less the old length"))
    }
}

use super::narration::{DIVIDEND_ROW, DIVISOR_ROW, QUOTIENT_ROW};
use super::{Cancellation, LongDivision, top};
use crate::field::Element;
use crate::markup::{formula, say};
use crate::steps::{Line, Style};

impl LongDivision {
    pub(super) fn explain_term(&self, row: usize, power: usize, style: &Style) -> Vec<Line> {
        let below = match row {
            DIVISOR_ROW => {
                return vec![Line::new(
                    style.polynomial_in_full(&self.divisor),
                    say!("the divisor, as given"),
                )];
            }
            QUOTIENT_ROW => return self.explain_quotient(power, style),
            DIVIDEND_ROW => {
                return vec![Line::new(
                    style.polynomial_in_full(&self.dividend),
                    say!("the dividend, as given"),
                )];
            }
            _ => row - DIVIDEND_ROW - 1,
        };
        let Cancellation { term, product, left } = &self.cancellations[below / 2];
        let (asked, value) = if below.is_multiple_of(2) {
            let asked = formula!(
                "{term}·{divisor}",
                term = style.polynomial(term),
                divisor = style.polynomial(&self.divisor)
            );
            (Line::new(asked, say!("the new term times the divisor")), product)
        } else {
            let before = style.polynomial(self.before(below / 2));
            let asked = formula!("{before} - {product}", before, product = style.polynomial(product));
            (Line::new(asked, say!("the two rows above")), left)
        };
        let note = say!("with coefficients in {field}", field = self.ring.field);
        vec![asked, Line::new(formula!("= {value}", value = style.polynomial_in_full(value)), note)]
    }

    fn explain_quotient(&self, power: usize, style: &Style) -> Vec<Line> {
        let Some(index) = self.cancellations.iter().position(|done| top(&done.term) == power) else {
            let note = say!(
                "no term in ${x}^{k}$ was left to cancel",
                x = style.variable(),
                k = power + top(&self.divisor)
            );
            return vec![Line::new(formula!("0"), note)];
        };
        let [leading, by] = [self.before(index), &self.divisor].map(|f| self.term(f, top(f), style));
        let term = style.polynomial_in_full(&self.cancellations[index].term);
        let mut lines = vec![Line::new(
            formula!("({leading})/{by} = {term}", leading, by, term),
            say!("the two leading terms"),
        )];
        if self.inverse != Element::ONE {
            let c = style.coefficient(&self.divisor.coefficient(top(&self.divisor)));
            let inverse = style.coefficient(&self.inverse);
            let note = say!(
                "in {field}, so to divide by {c} is to multiply by {inverse}",
                field = self.ring.field,
                c,
                inverse
            );
            lines.push(Line::new(formula!("{c}·{inverse} = 1", c, inverse), note));
        }
        lines
    }
}

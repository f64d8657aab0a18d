use super::{Cancellation, LongDivision, top};
use crate::field::{Element, Polynomial};
use crate::markup::{formula, say};
use crate::steps::{Line, Style};

impl LongDivision {
    pub(super) fn explain_product(&self, index: usize, style: &Style) -> Vec<Line> {
        let Cancellation { term, product, .. } = &self.cancellations[index];
        let asked = formula!(
            "{term}·{divisor}",
            term = style.polynomial(term),
            divisor = style.polynomial(&self.divisor)
        );
        vec![Line::new(asked, say!("the new term times the divisor")), self.gives(product, style)]
    }

    pub(super) fn explain_left(&self, index: usize, style: &Style) -> Vec<Line> {
        let Cancellation { product, left, .. } = &self.cancellations[index];
        let asked = formula!(
            "{before} - {product}",
            before = style.polynomial(self.before(index)),
            product = style.polynomial(product)
        );
        vec![Line::new(asked, say!("the two rows above")), self.gives(left, style)]
    }

    fn gives(&self, value: &Polynomial, style: &Style) -> Line {
        let note = say!("with coefficients in {field}", field = self.ring.field);
        Line::new(formula!("= {value}", value = style.polynomial_in_full(value)), note)
    }

    pub(super) fn explain_quotient(&self, power: usize, style: &Style) -> Vec<Line> {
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

use super::narration::WorkRow;
use super::{FactoringStep, Factorisation};
use crate::markup::{Formula, formula, say};
use crate::steps::polynomial::remainders::Remainders;
use crate::steps::{Line, Style};

impl Factorisation {
    /// What is made of a random a, to split factors of this degree.
    pub(super) fn splitter(&self, degree: usize) -> Formula {
        let field = &self.ring.field;
        if !field.is_binary() {
            return formula!(
                "a^(({size} - 1)/2) - 1",
                size = field.order().with_degree(field.degree() * degree).size()
            );
        }
        match field.degree() * degree {
            1 => formula!("a"),
            2 => formula!("a + a^2"),
            3 => formula!("a + a^2 + a^4"),
            4 => formula!("a + a^2 + a^4 + a^8"),
            terms @ ..=16 => formula!("a + a^2 + a^4 + … + a^{last}", last = 1usize << (terms - 1)),
            terms => formula!("a + a^2 + a^4 + … + a^(2^{last})", last = terms - 1),
        }
    }

    pub(super) fn explain_entry(&self, step: &FactoringStep, row: usize, style: &Style) -> Vec<Line> {
        let entries = self.entries(step);
        let whole = entries[0].value;
        let above = entries[row.saturating_sub(1)].value;
        let value = style.polynomial_in_full(entries[row].value);
        let stated = |note| vec![Line::new(value.clone(), note)];
        let reduced = |name: Formula| {
            let note = say!("the remainder on dividing by {whole}", whole = style.polynomial(whole));
            vec![Line::new(formula!("{name} ≡ {value}", name, value), note)]
        };
        let divided = |times: usize| {
            let divisor = Formula::term(None, &style.polynomial(above), times);
            let quotient = formula!("{whole}/{divisor}", whole = style.polynomial(whole), divisor);
            vec![Line::bare(quotient), Line::new(formula!("= {value}", value), say!("with no remainder"))]
        };
        match entries[row].part {
            WorkRow::ToFactor => stated(say!("$f$, made monic, without the factors found so far")),
            WorkRow::AllOfDegree(d) => {
                reduced(formula!("{power} - {x}", power = style.frobenius_power(d), x = style.variable()))
            }
            WorkRow::ToSplit(degree) => {
                stated(say!("a product of different factors of degree {degree}", degree))
            }
            WorkRow::Random => stated(say!("the first random draw that splits it")),
            WorkRow::Splitter(degree) => reduced(formula!("b = {b}", b = self.splitter(degree))),
            WorkRow::Gcd => Remainders::new(&self.ring, whole, above).working(style),
            WorkRow::Rest => divided(1),
            WorkRow::Factor => style.explain_factor(&self.factors[step.found - 1]),
            WorkRow::Left => divided(self.factors[step.found - 1].1),
        }
    }
}

//! The rows of each step, and where they come from.

use super::split::Split;
use super::{FactoringStep, Factorisation, Work};
use crate::field::Polynomial;
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::polynomial::remainders::Remainders;
use crate::steps::{ExplainedRow, Line, Role, Row, Style};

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

    pub(super) fn rows<'a>(&'a self, step: &'a FactoringStep, style: &Style) -> Vec<ExplainedRow<'a>> {
        let to_factor = |f| {
            stated(say!("to factor"), f, say!("$f$, made monic, without the factors found so far"), style)
        };
        let newest = || &self.factors[step.found - 1];
        let factor = || {
            row(say!("factor"), &newest().0, Some(Role::Pivot), style)
                .explained(move |_, style| style.explain_factor(newest()))
        };
        match &step.work {
            Work::Gather { degree, left, search } => {
                let all =
                    formula!("{power} - {x}", power = style.frobenius_power(*degree), x = style.variable());
                vec![
                    to_factor(left),
                    reduced(all.clone().into(), all, &search.difference, left, style),
                    self.gcd_row([left, &search.difference], &search.gcd, style),
                ]
            }
            Work::Split { degree, split: Split { whole, random, splitter, parts: [gcd, rest] } } => vec![
                stated(
                    say!("to split"),
                    whole,
                    say!("a product of different factors of degree {degree}", degree),
                    style,
                ),
                stated(say!("$a$"), random, say!("the first random draw that splits it"), style),
                reduced(say!("$b$"), formula!("b = {b}", b = self.splitter(*degree)), splitter, whole, style),
                self.gcd_row([whole, splitter], gcd, style),
                divided(say!("the rest"), whole, (gcd, 1), rest, style),
            ],
            Work::DivideOut { before, after } => vec![
                to_factor(before),
                factor(),
                divided(say!("left"), before, (&newest().0, newest().1), after, style),
            ],
            Work::LastFactor => vec![factor()],
            Work::Result => Vec::new(),
        }
    }

    fn gcd_row<'a>(
        &'a self,
        [a, b]: [&'a Polynomial; 2],
        gcd: &Polynomial,
        style: &Style,
    ) -> ExplainedRow<'a> {
        row(say!("gcd"), gcd, Some(Role::Changed), style)
            .explained(|_, style| Remainders::new(&self.ring, a, b).working(style))
    }
}

fn row(label: Markup, f: &Polynomial, role: Option<Role>, style: &Style) -> Row {
    Row::new(label, vec![style.polynomial_cell(f, role)])
}

fn stated<'a>(label: Markup, f: &'a Polynomial, note: Markup, style: &Style) -> ExplainedRow<'a> {
    row(label, f, None, style).explained(move |_, style| Line::new(style.polynomial_in_full(f), note.clone()))
}

/// What `name` comes to, modulo `whole`.
fn reduced<'a>(
    label: Markup,
    name: Formula,
    value: &'a Polynomial,
    whole: &'a Polynomial,
    style: &Style,
) -> ExplainedRow<'a> {
    row(label, value, None, style).explained(move |_, style| {
        let note = say!("the remainder on dividing by {whole}", whole = style.polynomial(whole));
        Line::new(formula!("{name} ≡ {value}", name, value = style.polynomial_in_full(value)), note)
    })
}

/// What is left of `whole` without a power of a factor.
fn divided<'a>(
    label: Markup,
    whole: &'a Polynomial,
    (factor, times): (&'a Polynomial, usize),
    left: &'a Polynomial,
    style: &Style,
) -> ExplainedRow<'a> {
    row(label, left, Some(Role::Changed), style).explained(move |_, style| {
        let divisor = Formula::term(None, &style.polynomial(factor), times);
        vec![
            Line::bare(formula!("{whole}/{divisor}", whole = style.polynomial(whole), divisor)),
            Line::new(formula!("= {left}", left = style.polynomial_in_full(left)), say!("with no remainder")),
        ]
    })
}

use std::ops::RangeInclusive;

use super::{Cancellation, DivisionStep, LongDivision, TermWork, top};
use crate::field::{Polynomial, Ring};
use crate::markup::{Formula, Markup, say};
use crate::steps::polynomial::Pair;
use crate::steps::{
    About, Cell, ExplainedRow, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style,
    Table,
};

pub const METHOD: Method<Pair> = Method {
    label: "Long division",
    needs: Needs::Field,
    legend: &[
        (Role::Pivot, "leading term"),
        (Role::PivotRow, "divisor"),
        (Role::Multiplier, "multiplier"),
        (Role::Changed, "new"),
        (Role::Result, "answer"),
    ],
    about,
    run: |pair| Ok(Run::of(LongDivision::new(pair)?)),
};

const DIVISOR_ROW: usize = 0;
const QUOTIENT_ROW: usize = 1;

fn about() -> About {
    About {
        summary: say!("One term of the quotient at a time"),
        what: say!(
            "It finds the quotient and the remainder, with dividend = quotient × divisor + remainder. Each round takes away the multiple of the divisor that cancels the leading term of what is left."
        ),
        why: say!(
            "In a field, the divisor's leading coefficient has an inverse, so any leading term can be cancelled. The degree falls each time, until it is below the divisor's."
        ),
        terms: vec![
            (say!("Dividend"), say!("The polynomial that is divided.")),
            (say!("Divisor"), say!("The one that it is divided by.")),
            (say!("Degree"), say!("The highest power that a polynomial has.")),
            (say!("Leading term"), say!("The term with that power.")),
        ],
        source: say!("Any textbook of algebra."),
    }
}

impl LongDivision {
    /// The power in the first column.
    fn highest(&self) -> usize {
        top(&self.dividend).max(top(&self.divisor))
    }

    pub(super) fn term(&self, f: &Polynomial, power: usize, style: &Style) -> Formula {
        style.polynomial(&self.ring.polynomials().monomial(f.coefficient(power), power))
    }

    /// The terms of `f` with these powers, each in its column.
    fn cells(
        &self,
        f: &Polynomial,
        powers: RangeInclusive<usize>,
        role: Option<Role>,
        style: &Style,
    ) -> Vec<Cell> {
        let cell = |power| {
            if powers.contains(&power) { Cell::of(self.term(f, power, style), role) } else { Cell::default() }
        };
        (0..=self.highest()).rev().map(cell).collect()
    }

    /// All that is written by this step.
    fn rows(&self, step: DivisionStep, style: &Style) -> Vec<ExplainedRow<'_>> {
        let whole = |f: &Polynomial, role| self.cells(f, 0..=top(f), role, style);
        let result = (step == DivisionStep::Result).then_some(Role::Result);
        let (divisor_role, quotient) = match step {
            DivisionStep::Start => (None, Vec::new()),
            DivisionStep::Term(index, _) => {
                let found = top(&self.cancellations[index].term)..=top(&self.quotient);
                (Some(Role::PivotRow), self.cells(&self.quotient, found, None, style))
            }
            DivisionStep::Result => (None, whole(&self.quotient, result)),
        };
        let mut rows = vec![
            Row::new(say!("divisor"), whole(&self.divisor, divisor_role)).explained(|_, style| {
                Line::new(style.polynomial_in_full(&self.divisor), say!("the divisor, as given"))
            }),
            Row::new(say!("quotient"), quotient)
                .explained(|column, style| self.explain_quotient(self.highest() - column, style)),
            Row::new(
                say!("dividend"),
                whole(&self.dividend, result.filter(|_| self.cancellations.is_empty())),
            )
            .explained(|_, style| {
                Line::new(style.polynomial_in_full(&self.dividend), say!("the dividend, as given"))
            }),
        ];
        for (index, Cancellation { term, product, left }) in self.cancellations.iter().enumerate() {
            let is_done = |work| DivisionStep::Term(index, work) <= step;
            let new = |work| (DivisionStep::Term(index, work) == step).then_some(Role::Changed);
            if is_done(TermWork::Multiply) {
                let cells = self.cells(product, top(term)..=top(product), new(TermWork::Multiply), style);
                let note = say!("the divisor times {term}", term = style.polynomial(term));
                rows.push(
                    Row::new(say!("subtract"), cells)
                        .noted(Some(note))
                        .explained(move |_, style| self.explain_product(index, style)),
                );
            }
            if is_done(TermWork::Subtract) {
                let row = match index + 1 == self.cancellations.len() {
                    true => Row::new(say!("remainder"), whole(left, new(TermWork::Subtract).or(result))),
                    false => Row::new(say!("left"), whole(left, new(TermWork::Subtract))),
                };
                rows.push(row.explained(move |_, style| self.explain_left(index, style)));
            }
        }
        rows
    }

    /// Marks the terms that this work is on, and gives the place of the new one.
    fn mark(&self, rows: &mut [Row], index: usize, work: TermWork) -> (usize, usize) {
        let Cancellation { term, product, left } = &self.cancellations[index];
        let column = |f: &Polynomial| self.highest() - top(f);
        let last = rows.len() - 1;
        rows[DIVISOR_ROW].cells[column(&self.divisor)].role = Some(Role::Pivot);
        rows[QUOTIENT_ROW].cells[column(term)].role = Some(Role::Multiplier);
        match work {
            TermWork::Divide => {
                rows[QUOTIENT_ROW].cells[column(term)].role = Some(Role::Changed);
                rows[last].cells[column(product)].role = Some(Role::Pivot);
                (QUOTIENT_ROW, column(term))
            }
            TermWork::Multiply => (last, column(product)),
            TermWork::Subtract => (last, column(left)),
        }
    }

    fn sentence(&self, step: DivisionStep, style: &Style) -> Markup {
        let leading = |f: &Polynomial| self.term(f, top(f), style);
        match step {
            DivisionStep::Start => {
                say!("Write the terms in columns, highest power first, with 0 for a missing one.")
            }
            DivisionStep::Term(index, TermWork::Divide) => say!(
                "Divide the leading term {term} by {by}, for the next term of the quotient.",
                term = leading(self.before(index)),
                by = leading(&self.divisor)
            ),
            DivisionStep::Term(index, TermWork::Multiply) => {
                say!(
                    "Multiply the divisor by {term}.",
                    term = style.polynomial(&self.cancellations[index].term)
                )
            }
            DivisionStep::Term(_, TermWork::Subtract) => {
                say!("Subtract. The leading terms cancel, so what is left has a lower degree.")
            }
            DivisionStep::Result => {
                let why = match self.remainder().is_zero() {
                    true => say!("Nothing is left."),
                    false => say!("What is left has a lower degree than the divisor."),
                };
                why.then(say!(
                    "Over {field}, the quotient is {quotient} and the remainder is {remainder}.",
                    field = self.ring(),
                    quotient = style.polynomial(&self.quotient),
                    remainder = style.polynomial(self.remainder())
                ))
            }
        }
    }
}

impl Narration for LongDivision {
    type Step = DivisionStep;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[DivisionStep] {
        &self.steps
    }

    fn heading(&self, step: &DivisionStep) -> Heading {
        match *step {
            DivisionStep::Start => Heading::start(),
            DivisionStep::Term(index, work) => {
                let name = match work {
                    TermWork::Divide => say!("Divide"),
                    TermWork::Multiply => say!("Multiply"),
                    TermWork::Subtract => say!("Subtract"),
                };
                Heading::round(
                    index,
                    say!("Term {i} of {count}", i = index + 1, count = self.cancellations.len()),
                    name,
                )
            }
            DivisionStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &DivisionStep, style: &Style) -> Scene<'_> {
        let layout = |rows| Table::new(self.highest() + 1, rows).captioned(say!("Long division"));
        let mut panel = Panel::stacked(self.rows(step, style), &layout);
        let focus = match step {
            DivisionStep::Term(index, work) => Some(self.mark(&mut panel.table.rows, index, work)),
            _ => None,
        };
        Scene::of(self.sentence(step, style), panel.focused(focus))
    }
}

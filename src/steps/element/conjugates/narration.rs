use std::ops::Range;

use super::{Conjugation, ConjugationStep};
use crate::field::Ring;
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::element::Subject;
use crate::steps::element::tables::{answer, rows_in_view};
use crate::steps::{
    About, Cell, Heading, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Subject> = Method {
    label: "By p-th powers",
    needs: Needs::Field,
    legend: &[
        (Role::PivotRow, "used"),
        (Role::Changed, "new"),
        (Role::Pivot, "back at the start"),
        (Role::Result, "answer"),
    ],
    about,
    run: |subject| Ok(Run::of(Conjugation::new(subject)?)),
};

const ROWS_SHOWN: usize = 9;
const PRODUCTS_SHOWN: usize = 4;

fn about() -> About {
    About {
        summary: say!("With the minimal polynomial, trace and norm"),
        what: say!(
            "It raises the element to the power $p$, again and again, until the element comes back. Those are its conjugates. Multiplying out $(z - a_0)(z - a_1)…$ gives the minimal polynomial. Their sum gives the trace, and their product the norm."
        ),
        why: say!(
            "Raising to the power $p$ keeps sums and products, and fixes just the numbers of $GF(p)$. So a polynomial over $GF(p)$ that has one conjugate as a root has them all. It only reorders the conjugates, so it fixes the coefficients, the trace and the norm, which therefore lie in $GF(p)$."
        ),
        terms: vec![
            (say!("$p$ and $t$"), say!("The field has $p^t$ elements, where $p$ is prime.")),
            (
                say!("Conjugates, $a_0, a_1, …$"),
                say!("The element $a$, then $a^p$, then the $p$-th power of that, and so on."),
            ),
            (
                say!("Minimal polynomial"),
                say!(
                    "The polynomial over $GF(p)$ of least degree, with leading coefficient 1, that has $a$ as a root. Its variable here is $z$."
                ),
            ),
            (
                say!("Trace, $Tr(a)$"),
                say!("The sum $a_0 + … + a_(t - 1)$. If there are fewer than $t$ conjugates, they repeat."),
            ),
            (say!("Norm, $N(a)$"), say!("The product of the same $t$ elements.")),
        ],
        source: say!("Any textbook on finite fields. Raising to the power $p$ is named after Frobenius."),
    }
}

impl Conjugation {
    /// While they are being found, there is a row for the element's return.
    fn conjugates_in_view(&self, step: ConjugationStep) -> Range<usize> {
        match step {
            ConjugationStep::Start => rows_in_view(0, self.count() + 1, ROWS_SHOWN),
            ConjugationStep::Raise(index) => rows_in_view(index, self.count() + 1, ROWS_SHOWN),
            ConjugationStep::Multiply(index) => rows_in_view(index, self.count(), ROWS_SHOWN),
            _ => rows_in_view(0, self.count(), ROWS_SHOWN),
        }
    }

    pub(super) fn written_minimal(&self) -> Formula {
        self.minimal_polynomial().formula_in(&formula!("z"), |c| Formula::number(c)).abridged()
    }

    fn conjugate_panel(&self, step: ConjugationStep, style: &Style) -> Panel<'_> {
        let row = |index: usize| {
            let role = match step {
                ConjugationStep::Start if index > 0 => return Row::default(),
                ConjugationStep::Raise(current) if index > current => return Row::default(),
                ConjugationStep::Raise(current)
                    if current == self.count() && index.is_multiple_of(current) =>
                {
                    Some(Role::Pivot)
                }
                ConjugationStep::Raise(current) if index == current => Some(Role::Changed),
                ConjugationStep::Raise(current) if index + 1 == current => Some(Role::PivotRow),
                ConjugationStep::Multiply(current) if index == current => Some(Role::PivotRow),
                ConjugationStep::Trace | ConjugationStep::Norm => Some(Role::PivotRow),
                _ => None,
            };
            Row::new(say!("$a_{index}$", index), vec![style.cell(self.conjugate(index)).marked(role)])
        };
        let shown = self.conjugates_in_view(step);
        let table = Table::new(1, shown.clone().map(row).collect()).numbered_from(shown.start);
        let caption = match shown.len() < self.count() {
            true => say!("{shown} of the conjugates", shown = shown.len()),
            false => say!("Conjugates"),
        };
        table.captioned(caption).explained(|index, _, style| self.explain_conjugate(index, style))
    }

    /// Each row is one product, with the constant term first.
    fn product_panel(&self, current: usize, style: &Style) -> Panel<'_> {
        let row = |index: usize| {
            let role = match current.checked_sub(index) {
                None => return Row::default(),
                Some(0) => Some(Role::Changed),
                Some(1) => Some(Role::PivotRow),
                Some(_) => None,
            };
            let cells = self.products[index].coefficients().iter().map(|c| style.cell(c).marked(role));
            let label = if index == 0 { say!("$z - a_0$") } else { say!("times $(z - a_{index})$", index) };
            Row::new(label, cells.collect())
        };
        let shown = rows_in_view(current, self.count(), PRODUCTS_SHOWN);
        let headings = (0..=self.count()).map(|power| Formula::term(None, &formula!("z"), power).into());
        Table::headed(headings, shown.clone().map(row).collect())
            .numbered_from(shown.start)
            .captioned(say!("The product so far"))
            .explained(|index, power, style| self.explain_coefficient(index, power, style))
            .focused((current, 0))
    }

    fn sentence(&self, step: ConjugationStep, style: &Style) -> Markup {
        let p = self.field.characteristic();
        let t = self.field.degree();
        let repeats = match t / self.count() {
            1 => Markup::default(),
            times => say!("It takes $t = {t}$ of them, so use {times} copies of each.", times, t),
        };
        match step {
            ConjugationStep::Start => {
                say!(
                    "Start with $a_0 = {a}$, and keep raising to the power {p} until it comes back.",
                    a = style.write(self.conjugate(0)),
                    p
                )
            }
            ConjugationStep::Raise(index) if index < self.count() => {
                say!(
                    "Raise $a_{before}$ to the power {p}. That gives a new conjugate, $a_{index}$.",
                    before = index - 1,
                    p,
                    index
                )
            }
            ConjugationStep::Raise(index) => say!(
                "Raising $a_{before}$ to the power {p} gives $a_0$ again. So the element has {conjugates}, counting itself.",
                before = index - 1,
                p,
                conjugates = counted(index, "conjugate")
            ),
            ConjugationStep::Multiply(index) => {
                let action = match index {
                    0 => {
                        say!("The minimal polynomial has a factor for each conjugate. Start with $z - a_0$.")
                    }
                    _ => say!("Multiply the product so far by $z - a_{index}$.", index),
                };
                match index + 1 == self.count() {
                    true => action.then(say!(
                        "That is the last, and gives {minimal}.",
                        minimal = self.written_minimal()
                    )),
                    false => action,
                }
            }
            ConjugationStep::Trace => say!("The trace is the sum of the conjugates.").then(repeats),
            ConjugationStep::Norm => say!("The norm is the product of the conjugates.").then(repeats),
            ConjugationStep::Result => say!(
                "The minimal polynomial is {minimal}, the trace is {trace}, and the norm is {norm}.",
                minimal = self.written_minimal(),
                trace = style.write(&self.trace),
                norm = style.write(&self.norm)
            ),
        }
    }
}

impl Narration for Conjugation {
    type Step = ConjugationStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[ConjugationStep] {
        &self.steps
    }

    fn heading(&self, step: &ConjugationStep) -> Heading {
        match *step {
            ConjugationStep::Start => Heading::start(),
            ConjugationStep::Raise(index) => {
                Heading::stage(0, say!("Conjugates"), say!("Find $a_{index}$", index))
            }
            ConjugationStep::Multiply(index) => {
                Heading::stage(1, say!("Minimal polynomial"), say!("Times $z - a_{index}$", index))
            }
            ConjugationStep::Trace => Heading::stage(2, say!("Trace and norm"), say!("Add")),
            ConjugationStep::Norm => Heading::stage(2, say!("Trace and norm"), say!("Multiply")),
            ConjugationStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &ConjugationStep, style: &Style) -> Scene<'_> {
        let conjugates = self.conjugate_panel(step, style);
        let trace =
            || Panel::single(say!("$Tr(a)$"), answer(&self.trace, style), |style| self.explain_trace(style));
        let norm =
            || Panel::single(say!("$N(a)$"), answer(&self.norm, style), |style| self.explain_norm(style));
        let panels = match step {
            ConjugationStep::Start => vec![conjugates.focused((0, 0))],
            ConjugationStep::Raise(index) => vec![conjugates.focused((index, 0))],
            ConjugationStep::Multiply(index) => vec![conjugates, self.product_panel(index, style)],
            ConjugationStep::Trace => vec![conjugates, trace()],
            ConjugationStep::Norm => vec![conjugates, norm()],
            ConjugationStep::Result => {
                let cell = Cell::of(self.written_minimal(), Some(Role::Result));
                let minimal =
                    Panel::single(say!("minimal polynomial"), cell, |style| self.explain_minimal(style));
                vec![conjugates, trace(), norm(), minimal]
            }
        };
        Scene::new(self.sentence(step, style), panels)
    }
}

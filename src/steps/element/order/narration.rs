use super::{Trimming, TrimmingStep};
use crate::field::factoring::Trial;
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Markup, formula, say};
use crate::steps::element::Subject;
use crate::steps::element::powers::{explain_power, factored, line_then_power};
use crate::steps::element::tables::rows_in_view;
use crate::steps::{
    About, Cell, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Subject> = Method {
    label: "By the factors of q − 1",
    needs: Needs::Field,
    legend: &[(Role::Multiplier, "on trial"), (Role::Changed, "new"), (Role::Result, "answer")],
    about,
    run: |subject| Ok(Run::of(Trimming::new(subject)?)),
};

const ROWS_SHOWN: usize = 10;
const POWER: usize = 3;

fn about() -> About {
    About {
        summary: say!("Take out each prime that is not needed"),
        what: say!(
            "It starts from $n = q - 1$, for which $a^n = 1$. Then it tries to divide $n$ by each of its primes, and keeps the smaller $n$ whenever the power is still 1."
        ),
        why: say!(
            "The exponents that give 1 are just the multiples of the order, and $q - 1$ is one of them. If $n$ is a multiple of the order but not the order itself, then so is $n/r$ for some prime $r$. So when no prime can be taken out, $n$ is the order."
        ),
        terms: vec![
            (
                say!("Order"),
                say!("The least $n > 0$ with $a^n = 1$. It is also the number of different powers of $a$."),
            ),
            (say!("$q$"), say!("The number of elements in the field.")),
            (say!("Primitive"), say!("Of order $q - 1$, so that its powers are all the elements but 0.")),
        ],
        source: say!("Any textbook on finite fields. That the order divides $q - 1$ is Lagrange's theorem."),
    }
}

impl Trimming {
    /// How many trials have been made by this step.
    fn made(&self, step: TrimmingStep) -> usize {
        match step {
            TrimmingStep::Start => 0,
            TrimmingStep::Try(index) => index + 1,
            TrimmingStep::Result => self.trials.len(),
        }
    }

    fn explain_trial(&self, trial: &Trial<Element>, column: usize, style: &Style) -> Vec<Line> {
        match column {
            0 => vec![Line::new(
                formula!("n = {n}", n = trial.k),
                say!("the least exponent so far that is known to give 1"),
            )],
            POWER => explain_power(&self.a, &trial.exponent(), style),
            _ => vec![Line::new(
                formula!("{n} = {prime}·{rest}", n = trial.k, prime = trial.prime, rest = trial.exponent()),
                say!("{prime} is a prime factor of $n$", prime = trial.prime),
            )],
        }
    }

    fn order_panel(&self) -> Panel<'_> {
        Panel::single(say!("$order$"), Cell::of(&self.order, Some(Role::Result)), |style| {
            let stated = Line::new(
                formula!("n = {order}", order = self.order),
                say!("what is left of $q - 1$; now check it"),
            );
            line_then_power(stated, &self.a, &self.order, style)
        })
    }

    fn row(&self, step: TrimmingStep, index: usize, style: &Style) -> Row {
        if index >= self.made(step) {
            return Row::default();
        }
        let trial = &self.trials[index];
        let now = |role| matches!(step, TrimmingStep::Try(current) if current == index).then_some(role);
        let cells = vec![
            Cell::of(&trial.k, None),
            Cell::of(&trial.prime, now(Role::Multiplier)),
            Cell::of(trial.exponent(), None),
            style.cell(&trial.power).marked(now(Role::Changed)),
        ];
        let note = match trial.is_one {
            true => say!("$n ← {n}$", n = trial.exponent()),
            false => say!("$n$ stays"),
        };
        Row::unlabelled(cells).noted(Some(note))
    }

    fn sentence(&self, step: TrimmingStep, style: &Style) -> Markup {
        let all = self.field.size() - 1u8;
        let a = style.write(&self.a);
        match step {
            TrimmingStep::Start => say!(
                "The order of $a = {a}$ divides $q - 1 = {all}$. Start with that as $n$, and see which primes it can lose.",
                a,
                all = factored(&self.factors)
            ),
            TrimmingStep::Try(index) => {
                let trial = &self.trials[index];
                let exponent = trial.exponent();
                match trial.is_one {
                    true => say!(
                        "$a^{exponent} = 1$, so the order divides {exponent}. Take that as $n$.",
                        exponent
                    ),
                    false => say!(
                        "$a^{exponent}$ is not 1, so $n$ cannot lose this factor {prime}.",
                        exponent,
                        prime = trial.prime
                    ),
                }
            }
            TrimmingStep::Result => say!(
                "No more primes can be taken out, so the order of {a} is {order}.",
                a,
                order = self.order
            )
            .then(match self.order == all {
                true => say!("That is $q - 1$, so it is primitive."),
                false => say!("That is less than $q - 1 = {all}$, so it is not primitive.", all),
            }),
        }
    }
}

impl Narration for Trimming {
    type Step = TrimmingStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[TrimmingStep] {
        &self.steps
    }

    fn heading(&self, step: &TrimmingStep) -> Heading {
        match *step {
            TrimmingStep::Start => Heading::start(),
            TrimmingStep::Try(index) => Heading::round(
                index,
                say!("The prime {prime}", prime = self.trials[index].prime),
                say!("Try"),
            ),
            TrimmingStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &TrimmingStep, style: &Style) -> Scene<'_> {
        let latest = self.made(step).checked_sub(1);
        let shown = rows_in_view(latest.unwrap_or(0), self.trials.len(), ROWS_SHOWN);
        let headings = [say!("$n$"), say!("prime $r$"), say!("$n/r$"), say!("$a^(n/r)$")];
        let rows = shown.clone().map(|index| self.row(step, index, style)).collect();
        let trials = Table::headed(headings, rows)
            .numbered_from(shown.start)
            .explained(|index, column, style| self.explain_trial(&self.trials[index], column, style));
        let mut panels = vec![trials.focused(latest.map(|index| (index, POWER)))];
        panels.extend(matches!(step, TrimmingStep::Result).then(|| self.order_panel()));
        Scene::new(self.sentence(step, style), panels)
    }
}

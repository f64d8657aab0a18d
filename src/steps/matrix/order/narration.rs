use num_bigint::BigUint;

use super::{MatrixOrder, OrderStep, OrderStepKind};
use crate::field::{Element, Ring};
use crate::markup::{Argument, Formula, Markup, formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::power::{Raising, rung_panel};
use crate::steps::{About, Cell, Heading, Line, Method, Narration, Needs, Panel, Role, Run, Scene, Style};

pub const METHOD: Method<Matrix> = Method {
    label: "Dividing out primes",
    needs: Needs::Ring,
    legend: &[
        (Role::Changed, "as in the identity"),
        (Role::Blocked, "not as in the identity"),
        (Role::Result, "answer"),
    ],
    about,
    run: |matrix| Ok(Run::of(MatrixOrder::new(matrix)?)),
};

fn about() -> About {
    About {
        summary: say!("Start from a power that is $I$, and make it least"),
        what: say!(
            "It starts from an exponent $N$ with $M^N = I$. It divides $N$ by each of its primes in turn, for as long as the power is still $I$. Each power is found by square-and-multiply."
        ),
        why: say!(
            "The order divides every $N$ with $M^N = I$. The first $N$ comes from the minimal polynomial of $M$: a factor of degree $d$ needs a divisor of $q^d - 1$, where $q$ is the size of the field, and a repeated factor needs a power of $p$. Modulo $m$, that is done for each prime in $m$."
        ),
        terms: vec![
            (say!("Order"), say!("The least $k > 0$ with $M^k = I$. Every invertible matrix has one.")),
            (say!("Minimal polynomial"), say!("The polynomial $f$ of least degree with $f(M) = 0$.")),
        ],
        source: say!(
            "F. Celler and C. R. Leedham-Green, Calculating the order of an invertible matrix, 1997."
        ),
    }
}

fn power_of_m(exponent: &BigUint) -> Formula {
    if *exponent == BigUint::ONE { formula!("M") } else { formula!("M^{exponent}", exponent) }
}

impl MatrixOrder {
    fn sentence(&self, step: &OrderStep) -> Markup {
        let k = &step.power.exponent;
        let power = power_of_m(k);
        match &step.kind {
            OrderStepKind::Start => {
                say!(
                    "The degrees of the minimal polynomial's factors give an exponent that is sure to work: ${power} = I$. So the order divides ${k} = {product}$.",
                    k,
                    power,
                    product = self.factors.in_math()
                )
            }
            OrderStepKind::Trial { prime, is_identity: true, .. } => {
                say!(
                    "Divide the exponent by {prime}. Then {power} is still $I$, so the order divides {k}.",
                    prime,
                    power,
                    k
                )
            }
            OrderStepKind::Trial { prime, .. } => {
                say!(
                    "Divide the exponent by {prime}. Then {power} is not $I$, so that factor {prime} has to stay.",
                    prime,
                    power
                )
            }
            OrderStepKind::Result => {
                say!("No prime can be taken out of {k}, so that is the order of $M$.", k)
            }
        }
    }
}

impl Narration for MatrixOrder {
    type Step = OrderStep;

    fn ring(&self) -> &Ring {
        self.matrix.ring()
    }

    fn steps(&self) -> &[OrderStep] {
        &self.steps
    }

    fn heading(&self, step: &OrderStep) -> Heading {
        match &step.kind {
            OrderStepKind::Start => Heading::start(),
            OrderStepKind::Trial { prime, number, .. } => Heading::stage(
                *number,
                say!("The prime {prime}", prime),
                say!("Try {power}", power = power_of_m(&step.power.exponent)),
            ),
            OrderStepKind::Result => Heading::result(),
        }
    }

    fn scene<'a>(&'a self, step: &'a OrderStep, style: &Style) -> Scene<'a> {
        let Raising { exponent, value, .. } = &step.power;
        let panel = rung_panel(&step.power, power_of_m, style)
            .marked_whole(Role::Changed)
            .marked(Role::Blocked, |i, j| value.get(i, j) != Element(u8::from(i == j).into()));
        let mut scene = Scene::of(self.sentence(step), panel).focused_on(&[Role::Blocked, Role::Changed]);
        if let OrderStepKind::Result = step.kind {
            let working = |_: &Style| {
                Line::new(
                    formula!("{power} = I", power = power_of_m(exponent)),
                    say!("and dividing this exponent by any of its primes spoils that"),
                )
            };
            scene.push(Panel::single(say!("order"), Cell::of(exponent, Some(Role::Result)), working));
        }
        scene
    }
}

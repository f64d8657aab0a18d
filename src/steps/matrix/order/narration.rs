use num_bigint::BigUint;

use super::{MatrixOrder, OrderStep, OrderStepKind};
use crate::field::{Element, Ring};
use crate::markup::{Argument, Formula, Markup, formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::power::explain_rung;
use crate::steps::{
    About, Cell, CellRef, Explanation, Frame, Heading, Line, Method, Narration, Needs, Role, Row, Run, Style,
    Table,
};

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

    fn frame(&self, step: &OrderStep, style: &Style) -> Frame {
        let rows = step.power.value.to_rows();
        let mut table = Table::of_rows(&rows, style).captioned(power_of_m(&step.power.exponent).into());
        table.mark(Role::Changed, |_, _| true);
        table.mark(Role::Blocked, |i, j| rows[i][j] != if i == j { Element::ONE } else { Element::ZERO });
        let focus = table.first(Role::Blocked).or(Some((0, 0)));
        let mut frame = Frame::of_table(self.sentence(step), table, focus);
        if let OrderStepKind::Result = step.kind {
            let order = Cell::of(&step.power.exponent, Some(Role::Result));
            frame.tables.push(Table::headed([say!("order")], vec![Row::unlabelled(vec![order])]));
            frame.focus = Some(CellRef::new(1, 0, 0));
        }
        frame
    }

    fn explain(&self, step: &OrderStep, cell: CellRef, style: &Style) -> Explanation {
        if cell.table > 0 {
            let line = formula!("{power} = I", power = power_of_m(&step.power.exponent));
            return vec![Line::new(
                line,
                say!("and dividing this exponent by any of its primes spoils that"),
            )]
            .into();
        }
        explain_rung(&step.power, (cell.row, cell.column), power_of_m, style).into()
    }
}

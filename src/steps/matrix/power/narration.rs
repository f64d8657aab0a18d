use num_bigint::{BigInt, BigUint, Sign};

use super::{MatrixPower, PowerStep, Raising};
use crate::field::Ring;
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::matrix::Raised;
use crate::steps::matrix::product::row_times_column;
use crate::steps::{About, Heading, Line, Method, Narration, Needs, Panel, Role, Run, Scene, Style, Table};

pub const METHOD: Method<Raised> = Method {
    label: "Square and multiply",
    needs: Needs::Ring,
    legend: &[
        (Role::PivotRow, "power so far"),
        (Role::Multiplier, "multiplier"),
        (Role::Changed, "new"),
        (Role::Result, "answer"),
    ],
    about,
    run: |raised| Ok(Run::of(MatrixPower::new(raised)?)),
};

fn about() -> About {
    About {
        summary: say!("One or two products for each bit of the exponent"),
        what: say!(
            "It writes the exponent in binary, and starts with $M$ for the first bit. For each later bit it squares, and if that bit is 1 it then multiplies by $M$."
        ),
        why: say!(
            "Squaring doubles the exponent, which puts a 0 on the end of it in binary. Multiplying by $M$ turns that 0 into a 1. A negative power is a power of $M^-1$."
        ),
        terms: vec![(say!("Bit"), say!("A digit in base 2. The bits of 13 are 1101, as $13 = 8 + 4 + 1$."))],
        source: say!("Any textbook of algorithms. It is also called binary exponentiation."),
    }
}

/// `name` gives the name of the power with an exponent.
pub fn rung_panel<'a>(
    rung: &'a Raising,
    name: impl Fn(&BigUint) -> Formula + 'a,
    style: &Style,
) -> Panel<'a> {
    Table::of_matrix(&rung.value, name(&rung.exponent).into(), style)
        .explained(move |i, j, style| explain_rung(rung, (i, j), &name, style))
}

/// An entry of a power, from the last product that led to it.
fn explain_rung(
    rung: &Raising,
    (i, j): (usize, usize),
    name: &dyn Fn(&BigUint) -> Formula,
    style: &Style,
) -> Vec<Line> {
    let entry = formula!("entry");
    let Some([(of_left, left), (of_right, right)]) = &rung.factors else {
        let note =
            say!("in row {i}, column {j} of {matrix}", i = i + 1, j = j + 1, matrix = name(&rung.exponent));
        return style.stated(entry, &rung.value.get(i, j), note);
    };
    let note = say!(
        "row {i} of {left} times column {j} of {right}",
        i = i + 1,
        j = j + 1,
        left = name(of_left),
        right = name(of_right)
    );
    style.worked(entry, &row_times_column(left, right, (i, j)), note)
}

impl MatrixPower {
    fn name(&self, exponent: &BigUint) -> Formula {
        let exponent = BigInt::from_biguint(self.exponent.sign(), exponent.clone());
        if exponent == BigInt::from(1) { formula!("M") } else { formula!("M^{exponent}", exponent) }
    }

    fn sentence(&self, step: PowerStep) -> Markup {
        let binary = |n: &BigUint| Formula::Code(n.to_str_radix(2)).abridged();
        let base = self.name(&BigUint::ONE);
        let k = self.exponent.magnitude();
        match step {
            PowerStep::Start if self.exponent.sign() == Sign::NoSign => {
                say!("The power 0 of any square matrix is the identity.")
            }
            PowerStep::Start => {
                let inverted = match self.exponent.sign() {
                    Sign::Minus => say!("The exponent is negative, so raise $M^-1$ to the power {k}.", k),
                    _ => Markup::default(),
                };
                inverted.then(say!(
                    "In binary, {k} is {bits}. Its first bit stands for {base}.",
                    k,
                    bits = binary(k),
                    base
                ))
            }
            PowerStep::Rung(index) => {
                let exponent = &self.rungs[index].exponent;
                let bits = binary(exponent);
                match exponent.bit(0) {
                    true => say!(
                        "This bit is 1, so multiply by {base}. That adds 1 to the exponent, which in binary is now {bits}.",
                        base,
                        bits
                    ),
                    false => say!(
                        "Square, for the next bit. That doubles the exponent, which in binary is now {bits}.",
                        bits
                    ),
                }
            }
            PowerStep::Result if self.exponent.sign() == Sign::NoSign => say!("So this is $M^0$."),
            PowerStep::Result => say!("Every bit has been used, so this is {power}.", power = self.name(k)),
        }
    }
}

impl Narration for MatrixPower {
    type Step = PowerStep;

    fn ring(&self) -> &Ring {
        self.rungs[0].value.ring()
    }

    fn steps(&self) -> &[PowerStep] {
        &self.steps
    }

    fn heading(&self, step: &PowerStep) -> Heading {
        match *step {
            PowerStep::Start => Heading::start(),
            PowerStep::Rung(k) => {
                let exponent = &self.rungs[k].exponent;
                let bit = exponent.bits() as usize;
                let title = say!("Bit {bit} of {bits}", bit, bits = self.exponent.bits() as usize);
                Heading::round(bit, title, if exponent.bit(0) { say!("Multiply") } else { say!("Square") })
            }
            PowerStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &PowerStep, style: &Style) -> Scene<'_> {
        let rung = |k: usize| rung_panel(&self.rungs[k], |exponent| self.name(exponent), style);
        let panels = match step {
            PowerStep::Start => vec![rung(0)],
            PowerStep::Rung(k) => {
                let mut panels = vec![rung(k - 1).marked_whole(Role::PivotRow)];
                panels.extend(self.rungs[k].exponent.bit(0).then(|| rung(0).marked_whole(Role::Multiplier)));
                panels.push(rung(k).marked_whole(Role::Changed).focused((0, 0)));
                panels
            }
            PowerStep::Result => vec![rung(self.rungs.len() - 1).marked_whole(Role::Result)],
        };
        Scene::new(self.sentence(step), panels)
    }
}

//! Where each digit and remainder comes from.

use num_traits::ToPrimitive;

use super::{Congruence, Descent, Digit, PrimePart};
use crate::field::Arithmetic;
use crate::markup::{Formula, formula, say};
use crate::steps::element::powers::{explain_power, factored, line_then_power};
use crate::steps::working::{Term, work_out};
use crate::steps::{Line, Style};

/// A digit up to this is shown by listing the powers below it.
const LISTED_POWERS: usize = 10;

impl Congruence {
    pub(super) fn formula(&self) -> Formula {
        formula!("{remainder} mod {modulus}", remainder = self.remainder, modulus = self.modulus)
    }
}

impl Descent {
    pub(super) fn explain_small_base(&self, PrimePart { prime, .. }: &PrimePart, style: &Style) -> Vec<Line> {
        let rule = Line::bare(formula!("h = g^({n}/{prime})", n = self.order, prime));
        line_then_power(rule, &self.base, &(&self.order / prime), style)
    }

    pub(super) fn explain_remainder(&self, index: usize, column: usize) -> Vec<Line> {
        let part = &self.parts[index];
        let own = part.congruence();
        match (column, index) {
            (0, _) => vec![Line::new(
                formula!("n = {n}", n = factored(&self.factors)),
                say!(
                    "{modulus} is the whole power of {prime} in it",
                    modulus = part.modulus,
                    prime = part.prime
                ),
            )],
            (1, _) | (_, 0) => {
                let terms = part
                    .digits
                    .iter()
                    .map(|digit| formula!("{value}·{place}", value = digit.value, place = digit.place));
                let sum = Formula::sum(terms).abridged();
                vec![Line::new(
                    formula!("{sum} = {remainder}", sum, remainder = own.remainder),
                    say!("each digit times its place"),
                )]
            }
            _ => {
                let before = &self.parts[index - 1].joined;
                let Congruence { remainder, modulus } = before;
                let u = before.shift_for(&own);
                vec![
                    Line::new(
                        formula!("k = {remainder} + {modulus}·u", remainder, modulus),
                        say!("for some $u$, by the rows above"),
                    ),
                    Line::new(
                        formula!(
                            "{remainder} + {modulus}·u ≡ {own}",
                            remainder,
                            modulus,
                            own = own.formula()
                        ),
                        say!("by this row"),
                    ),
                    Line::new(
                        formula!("u ≡ {u} mod {own}", u, own = own.modulus),
                        say!(
                            "subtract {remainder}, and multiply by the inverse of {modulus}",
                            remainder,
                            modulus
                        ),
                    ),
                    Line::bare(formula!(
                        "{remainder} + {modulus}·{u} = {k}",
                        remainder,
                        modulus,
                        u,
                        k = part.joined.remainder
                    )),
                ]
            }
        }
    }

    pub(super) fn explain_digit(
        &self,
        part: &PrimePart,
        digit: &Digit,
        column: usize,
        style: &Style,
    ) -> Vec<Line> {
        let field = &self.field;
        let found = || {
            Line::new(
                formula!("h^{d} = {probe}", d = digit.value, probe = style.write(&digit.probe)),
                say!("that is the probe, so the digit is {d}", d = digit.value),
            )
        };
        match column {
            0 => vec![Line::new(
                formula!("{place}", place = digit.place),
                say!("what this digit is worth, in base {r}", r = part.prime),
            )],
            1 if digit.rest == self.a => {
                vec![Line::new(
                    formula!("a = {a}", a = style.write(&self.a)),
                    say!("there is nothing to divide out yet"),
                )]
            }
            1 => {
                let undone = field.pow(&self.base, &(&self.order - &digit.known));
                work_out(
                    formula!("a·g^-{known}", known = digit.known),
                    &[Term::product(&self.a, &undone)],
                    style,
                )
            }
            2 => {
                let mut lines =
                    explain_power(&digit.rest, &(&self.order / &digit.place / &part.prime), style);
                lines.push(found());
                lines
            }
            _ => {
                let tried = |d: usize| {
                    let power = style.write(&field.pow(&part.small_base, &d.into()));
                    Line::new(formula!("h^{d} = {power}", d, power), say!("not the probe"))
                };
                let mut lines: Vec<_> = match digit.value.to_usize().filter(|&value| value <= LISTED_POWERS) {
                    Some(value) => (0..value).map(tried).collect(),
                    None => vec![Line::new(
                        formula!("h^0, h^1, …"),
                        say!("search the powers of $h$, by baby steps and giant steps"),
                    )],
                };
                lines.push(found());
                lines
            }
        }
    }
}

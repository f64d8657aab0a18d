//! Long division of polynomials, laid out as on paper.
//!
//! While what is left has at least the divisor's degree: divide its leading term by the divisor's, multiply
//! the divisor by that term, and subtract. The terms make up the quotient, and what is left is the remainder.

use std::ops::RangeInclusive;

use super::{check_stepped, math, write};
use crate::error::Result;
use crate::field::{Element, Polynomial, Ring};
use crate::limits;
use crate::poly::PolynomialRing;
use crate::steps::brief::{mod_p, short};
use crate::steps::frame::{Cell, CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{bracket, cell, times};
use crate::steps::{Style, Trace};

const PHASES: [&str; 3] = ["Divide", "Multiply", "Subtract"];
/// The divisor, the quotient and the dividend. Below them each round adds two rows.
const HEAD_ROWS: usize = 3;

struct Round {
    /// One term of the quotient.
    term: Polynomial,
    product: Polynomial,
    left: Polynomial,
}

pub struct LongDivision {
    ring: PolynomialRing,
    dividend: Polynomial,
    divisor: Polynomial,
    /// Of the divisor's leading coefficient.
    inverse: Element,
    rounds: Vec<Round>,
    quotient: Polynomial,
}

impl LongDivision {
    pub fn new(ring: &PolynomialRing, dividend: &Polynomial, divisor: &Polynomial) -> Result<Self> {
        [dividend, divisor]
            .into_iter()
            .try_for_each(|f| check_stepped(f, limits::STEPPED_SIDE, "Long division"))?;
        let (polynomials, inverse) = (ring.polynomials(), ring.leading_inverse(divisor)?);
        let (mut left, mut quotient, mut rounds) = (dividend.clone(), polynomials.zero(), Vec::new());
        while left.degree() >= divisor.degree() {
            let coefficient = ring.field.mul(&coefficient(&left, top(&left)), &inverse);
            let term = polynomials.monomial(coefficient, top(&left) - top(divisor));
            let product = polynomials.mul(&term, divisor);
            left = polynomials.sub(&left, &product);
            quotient = polynomials.add(&quotient, &term);
            rounds.push(Round { term, product, left: left.clone() });
        }
        Ok(Self {
            ring: ring.clone(),
            dividend: dividend.clone(),
            divisor: divisor.clone(),
            inverse,
            rounds,
            quotient,
        })
    }

    /// What is left before a round, or after them all.
    fn before(&self, round: usize) -> &Polynomial {
        round.checked_sub(1).map_or(&self.dividend, |i| &self.rounds[i].left)
    }

    /// The power of x in the first column.
    fn highest(&self) -> usize {
        top(&self.dividend).max(top(&self.divisor))
    }

    fn term(&self, f: &Polynomial, power: usize) -> String {
        write(&self.ring.polynomials().monomial(coefficient(f, power), power))
    }

    /// The terms of `f` with these powers, each in its column.
    fn row(&self, label: &str, f: &Polynomial, powers: RangeInclusive<usize>, role: Option<Role>) -> Row {
        let term =
            |power| if powers.contains(&power) { cell(self.term(f, power), role) } else { Cell::default() };
        Row::new(label, (0..=self.highest()).rev().map(term).collect())
    }

    fn sentence(&self, round: usize, phase: usize) -> String {
        let left = self.before(round);
        let Some(Round { term, .. }) = self.rounds.get(round) else {
            let why = if left.is_zero() {
                "Nothing is left"
            } else {
                "What is left has a lower degree than the divisor"
            };
            return format!(
                "{why}: the quotient is {} and the remainder is {}.",
                math(&self.quotient),
                math(left)
            );
        };
        let [leading, by] = [left, &self.divisor].map(|f| self.term(f, top(f)));
        match phase {
            0 => format!("Divide the leading term ${leading}$ by ${by}$, for the next term of the quotient."),
            1 => format!("Multiply the divisor by {}.", math(term)),
            _ => "Subtract. The leading terms cancel, so what is left has a lower degree.".into(),
        }
    }

    fn explain_quotient(&self, power: usize) -> Vec<Line> {
        let Some(round) = self.rounds.iter().position(|round| top(&round.term) == power) else {
            return vec![Line::new(
                "0",
                format!("no term in $x^{}$ was left to cancel", power + top(&self.divisor)),
            )];
        };
        let [leading, by] = [self.before(round), &self.divisor].map(|f| self.term(f, top(f)));
        let divided = format!("{leading} ÷ {by} = {}", self.rounds[round].term);
        let mut lines = vec![Line::new(divided, "the two leading terms")];
        if self.inverse != Element::ONE {
            let [c, inverse] =
                [&coefficient(&self.divisor, top(&self.divisor)), &self.inverse].map(|c| short(&c.0));
            let note = format!("{}, so to divide by {c} is to multiply by {inverse}", mod_p(self.ring()));
            lines.push(Line::new(format!("{c}·{inverse} = 1"), note));
        }
        lines
    }
}

/// The degree, or 0 for the zero polynomial, which still takes one cell.
fn top(f: &Polynomial) -> usize {
    f.degree().unwrap_or(0)
}

fn coefficient(f: &Polynomial, power: usize) -> Element {
    f.coefficients().get(power).cloned().unwrap_or_default()
}

impl Trace for LongDivision {
    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("Start", "Start");
        for i in 1..=self.rounds.len() {
            PHASES
                .into_iter()
                .for_each(|phase| outline.push(format!("Term {i} of {}", self.rounds.len()), phase));
        }
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, _: &Style) -> Frame {
        let (index, phase) = (step.saturating_sub(1) / 3, step.saturating_sub(1) % 3);
        let round = self.rounds.get(index).filter(|_| step > 0);
        let result = (step > 0 && round.is_none()).then_some(Role::Result);
        let whole = |label, f, role| self.row(label, f, 0..=top(f), role);

        let lowest_found = round.map_or(0, |round| top(&round.term));
        let quotient = self.row("quotient", &self.quotient, lowest_found..=top(&self.quotient), result);
        let mut rows = vec![
            whole("divisor", &self.divisor, round.and(Some(Role::PivotRow))),
            if step == 0 { Row::new("quotient", Vec::new()) } else { quotient },
            whole("dividend", &self.dividend, result.filter(|_| self.rounds.is_empty())),
        ];
        for (i, Round { term, product, left }) in self.rounds.iter().enumerate() {
            let new = |at| (at == step).then_some(Role::Changed);
            if step >= 3 * i + 2 {
                let product = self.row("subtract", product, top(term)..=top(product), new(3 * i + 2));
                rows.push(product.noted(Some(format!("{} × divisor", math(term)))));
            }
            if step >= 3 * i + 3 {
                let is_last = i + 1 == self.rounds.len();
                rows.push(whole(
                    if is_last { "remainder" } else { "left" },
                    left,
                    new(3 * i + 3).or(result.filter(|_| is_last)),
                ));
            }
        }

        let column = |f: &Polynomial| self.highest() - top(f);
        let focus = round.map(|Round { term, product, left }| {
            rows[0].cells[column(&self.divisor)].role = Some(Role::Pivot);
            rows[1].cells[column(term)].role =
                Some(if phase == 0 { Role::Changed } else { Role::Multiplier });
            if phase == 0 {
                rows[HEAD_ROWS - 1 + 2 * index].cells[column(product)].role = Some(Role::Pivot);
            }
            [(1, column(term)), (rows.len() - 1, column(product)), (rows.len() - 1, column(left))][phase]
        });
        let sentence = match step {
            0 => "Write the terms in columns, highest power first, with 0 for a missing one.".into(),
            _ => self.sentence(index, phase),
        };
        Frame::of_table(sentence, Table::new(self.highest() + 1, rows).captioned("Long division"), focus)
    }

    fn explain(&self, _: usize, at: CellRef, _: &Style) -> Explanation {
        let (power, mod_p) = (self.highest() - at.column, format!("coefficients {}", mod_p(self.ring())));
        let Some(below) = at.row.checked_sub(HEAD_ROWS) else {
            return match at.row {
                0 => vec![Line::new(self.divisor.to_string(), "the divisor, as given")],
                1 => self.explain_quotient(power),
                _ => vec![Line::new(self.dividend.to_string(), "the dividend, as given")],
            }
            .into();
        };
        let Round { term, product, left } = &self.rounds[below / 2];
        let (formula, note, value) = if below % 2 == 0 {
            (times(write(term), write(&self.divisor)), "the new term times the divisor", product)
        } else {
            let [before, product] = [self.before(below / 2), product].map(|f| bracket(write(f)));
            (format!("{before} - {product}"), "the two rows above", left)
        };
        vec![Line::new(formula, note), Line::new(format!("= {value}"), mod_p)].into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{play, read, samples};
    use super::*;

    #[test]
    fn shows_each_term_product_and_difference() {
        // Modulo 5 the inverse of 2 is 3.
        let (ring, [a, b]) = read("5", ["x^3 + 2x + 4", "2x + 1"]);
        let rounds = LongDivision::new(&ring, &a, &b).unwrap().rounds;
        let found: Vec<_> =
            rounds.iter().map(|round| [&round.term, &round.product, &round.left].map(write)).collect();
        let expected =
            [["3x^2", "x^3 + 3x^2", "2x^2 + 2x + 4"], ["x", "2x^2 + x", "x + 4"], ["3", "x + 3", "1"]];
        assert_eq!(found, expected);
    }

    #[test]
    fn every_run_plays_and_agrees_with_the_fast_division() {
        for (ring, [a, b]) in samples() {
            let run = LongDivision::new(&ring, &a, &b).map(|run| {
                play(&run);
                (run.quotient.clone(), run.before(run.rounds.len()).clone())
            });
            assert_eq!(run, ring.divide(&a, &b));
        }
    }
}

//! Euclid's algorithm as it is done without a table: the divisions, and then back through them.

use super::{Euclid, Finish, TableEntry};
use crate::markup::{Formula, Markup, Sign, counted, formula, say};
use crate::steps::working::elided;
use crate::steps::{Line, Style};

impl Euclid {
    pub(in crate::steps::element) fn in_brief(&self, style: &Style) -> Vec<Line> {
        let mut lines = self.divisions(style);
        let factors = self.worked_back();
        if let Some([_, of_element]) = factors.last() {
            lines.extend(self.back_substitution(&factors, style));
            // The signs alternate, and the element's is a minus after one round.
            let is_negative = factors.len() % 2 == 1 && !(self.is_on_polynomials() && self.ring.is_binary());
            let sign = if is_negative { Sign::Minus } else { Sign::Plus };
            lines.push(self.without_modulus(sign, of_element, style));
        }
        lines.push(self.last_line(style));
        lines
    }

    /// A3 = Q·B3 + T3, in the round with this index.
    pub(super) fn division(&self, round: usize, style: &Style) -> Formula {
        let [dividend, divisor, rest] = [0, 1, 2].map(|k| self.table.remainder(round + k).write(style));
        let q = self.table.quotients[round].write(style);
        formula!("{dividend} = {q}·{divisor} + {rest}", dividend, q, divisor, rest)
    }

    fn divisions(&self, style: &Style) -> Vec<Line> {
        let line = |round: usize| {
            let note = match round {
                0 => say!("Euclid's algorithm: divide the modulus by {a}", a = style.write(&self.a)),
                _ => say!("divide the last divisor by its remainder"),
            };
            Line::new(self.division(round, style), note)
        };
        elided(self.rounds(), line, |left_out| {
            say!("{divisions}", divisions = counted(left_out, "more division"))
        })
    }

    /// After the first line come pairs: one puts a division in place of its remainder, and the next collects.
    fn back_substitution(&self, factors: &[[TableEntry; 2]], style: &Style) -> Vec<Line> {
        let rounds = self.rounds();
        let remainder = |index: usize| self.table.remainder(index).write(style);
        // The combination after `done` substitutions, with `lower` for the lower of its two remainders.
        let combination = |done: usize, lower: Formula| {
            let [u, v] = &factors[done];
            let first = multiple(u.write(style), remainder(rounds - 1 - done));
            let second = multiple(v.write(style), lower);
            match done.is_multiple_of(2) {
                true => formula!("{first} - {second}", first, second),
                false => formula!("{second} - {first}", first, second),
            }
        };
        let line = |index: usize| {
            let done = index / 2;
            let round = rounds - 2 - done;
            if index % 2 == 1 {
                let collected = combination(done + 1, remainder(round + 1));
                let note = say!("collect the multiples of {divisor}", divisor = remainder(round + 1));
                return Line::new(formula!("= {collected}", collected), note);
            }
            let taken = multiple(self.table.quotients[round].write(style), remainder(round + 1));
            let replaced =
                combination(done, formula!("{dividend} - {taken}", dividend = remainder(round), taken));
            let note = say!(
                "replace {rest}, using division {number}",
                rest = remainder(round + 2),
                number = round + 1
            );
            Line::new(formula!("= {replaced}", replaced), note)
        };
        let first = formula!(
            "{last} = {rest}",
            last = remainder(rounds + 1),
            rest = combination(0, remainder(rounds))
        );
        let mut lines = vec![Line::new(first, say!("now work back, from the last division"))];
        lines.extend(elided(2 * (rounds - 1), line, |left_out| {
            say!("{substitutions}", substitutions = counted(left_out / 2, "more substitution"))
        }));
        lines
    }

    /// `factor` times the element, with this sign, is the last remainder.
    pub(super) fn without_modulus(&self, sign: Sign, factor: &TableEntry, style: &Style) -> Line {
        let [a, last] = [1, self.rounds() + 1].map(|index| self.table.remainder(index).write(style));
        let product = Formula::signed_sum([(sign, Formula::product([factor.write(style), a]))]);
        Line::new(
            formula!("{last} ≡ {product}", last, product),
            say!("a multiple of the modulus counts as 0"),
        )
    }

    /// Such as 3⁻¹ = 5.
    pub(super) fn conclusion(&self, style: &Style) -> Formula {
        formula!("{a}^-1 = {inverse}", a = style.write(&self.a), inverse = style.write(&self.inverse))
    }

    /// The conclusion, with what turned B2 into the inverse.
    pub(super) fn last_line(&self, style: &Style) -> Line {
        let [_, b2, b3] = self.table.last().each_ref().map(|entry| entry.write(style));
        let p = self.ring.characteristic();
        let note = match &self.finish {
            Finish::AddModulus => say!("add {p} to {b2}", p, b2),
            Finish::Scale(scale) => {
                say!("multiply by ${b3}^-1 = {scale}$, with coefficients mod {p}", b3, scale = &scale.0, p)
            }
            Finish::Nothing if self.is_on_polynomials() && !self.ring.is_binary() => {
                say!("with coefficients mod {p}", p)
            }
            Finish::Nothing => Markup::default(),
        };
        Line::new(self.conclusion(style), note)
    }
}

/// A factor of 1 is left out.
fn multiple(factor: Formula, of: Formula) -> Formula {
    if factor == Formula::number(1) { of } else { Formula::product([factor, of]) }
}

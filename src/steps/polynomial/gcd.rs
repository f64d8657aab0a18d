//! Euclid's algorithm for the greatest common divisor of two polynomials.
//!
//! While B is not 0: R = A mod B, A ← B, B ← R. Then A, made monic, is the gcd.

use super::{STEPPED_DEGREE, check_stepped, math, write};
use crate::error::Result;
use crate::field::{Element, Polynomial, Ring};
use crate::poly::PolynomialRing;
use crate::steps::brief::{elided, mod_p, short};
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{bracket, cell, times};
use crate::steps::{Style, Trace};

/// dividend = quotient·divisor + remainder.
pub struct Division {
    pub dividend: Polynomial,
    pub divisor: Polynomial,
    pub quotient: Polynomial,
    pub remainder: Polynomial,
}

impl Division {
    pub fn new(ring: &PolynomialRing, dividend: Polynomial, divisor: Polynomial) -> Self {
        let (quotient, remainder) = ring.polynomials().div_rem(&dividend, &divisor);
        Self { dividend, divisor, quotient, remainder }
    }

    pub fn is_exact(&self) -> bool {
        self.remainder.is_zero()
    }

    fn product(&self) -> String {
        times(write(&self.quotient), write(&self.divisor))
    }

    fn equation(&self) -> Line {
        Line::new(
            format!("{} = {} + {}", write(&self.dividend), self.product(), bracket(write(&self.remainder))),
            "divide",
        )
    }

    /// The check that the remainder is what the quotient leaves.
    pub fn working(&self, ring: &PolynomialRing) -> Vec<Line> {
        let (dividend, mod_p) = (bracket(write(&self.dividend)), mod_p(&ring.field));
        let product = bracket(write(&ring.polynomials().mul(&self.quotient, &self.divisor)));
        vec![
            Line::new(format!("R = {dividend} - {}", self.product()), "dividend − quotient × divisor"),
            Line::new(format!("= {dividend} - {product}"), format!("multiply, coefficients {mod_p}")),
            Line::new(format!("= {}", self.remainder), format!("subtract, coefficients {mod_p}")),
        ]
    }
}

pub struct Gcd {
    ring: PolynomialRing,
    divisions: Vec<Division>,
    /// A, once B is 0.
    last: Polynomial,
    gcd: Polynomial,
}

impl Gcd {
    pub fn new(ring: &PolynomialRing, a: &Polynomial, b: &Polynomial) -> Result<Self> {
        [a, b].into_iter().try_for_each(|f| check_stepped(f, STEPPED_DEGREE, "The gcd"))?;
        Ok(Self::run(ring, a, b))
    }

    pub(super) fn run(ring: &PolynomialRing, a: &Polynomial, b: &Polynomial) -> Self {
        let (mut a, mut b, mut divisions) = (a.clone(), b.clone(), Vec::new());
        while !b.is_zero() {
            let division = Division::new(ring, a, b);
            (a, b) = (division.divisor.clone(), division.remainder.clone());
            divisions.push(division);
        }
        Self { ring: ring.clone(), divisions, gcd: ring.polynomials().monic(&a), last: a }
    }

    /// Each division on a line, and then the gcd.
    pub(super) fn lines(&self) -> Vec<Line> {
        let mut lines = elided(self.divisions.len(), "division", &|i| self.divisions[i].equation());
        lines.push(self.conclusion());
        lines
    }

    fn conclusion(&self) -> Line {
        let note = match self.last.coefficients().last() {
            Some(leading) if *leading != Element::ONE => {
                format!("{} divided by {}, to make it monic", math(&self.last), short(&leading.0))
            }
            _ if self.divisions.is_empty() => "every polynomial divides 0".into(),
            _ => "the last divisor".into(),
        };
        Line::new(format!("\\text{{gcd}} = {}", self.gcd), note)
    }

    /// A and B in a row of the table.
    fn pair(&self, row: usize) -> [Polynomial; 2] {
        match self.divisions.get(row) {
            Some(division) => [division.dividend.clone(), division.divisor.clone()],
            None => [self.last.clone(), Polynomial::default()],
        }
    }
}

impl Trace for Gcd {
    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("Start", "Start");
        for i in 1..=self.divisions.len() {
            for phase in ["Divide", "Move along"] {
                outline.push(format!("Division {i} of {}", self.divisions.len()), phase);
            }
        }
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, _: &Style) -> Frame {
        let (current, dividing) = (step / 2, step % 2 == 1);
        let is_result = dividing && current == self.divisions.len();
        let mut rows = Vec::new();
        for i in 0..=current {
            let active = |role| (i == current && !is_result).then_some(role);
            let [a, b] = self.pair(i).map(|f| write(&f));
            let mut cells = vec![cell(&a, active(Role::PivotRow)), cell(&b, active(Role::Pivot))];
            if let Some(division) = self.divisions.get(i).filter(|_| i < current || dividing) {
                cells.extend(
                    [&division.quotient, &division.remainder].map(|f| cell(write(f), active(Role::Changed))),
                );
            }
            rows.push(Row::new("", cells));
        }
        if is_result {
            rows.push(Row::new("gcd", vec![cell(write(&self.gcd), Some(Role::Result))]));
        }
        let (sentence, focus) = match self.divisions.get(current) {
            _ if step == 0 => ("Call the two polynomials $A$ and $B$. Divide until $B$ is 0.".into(), None),
            Some(_) if dividing => (
                "Divide $A$ by $B$, for a quotient $Q$ and a remainder $R$ of lower degree than $B$.".into(),
                Some((current, 3)),
            ),
            _ if !dividing => (
                "$B$ and $R$ have the same common divisors as $A$ and $B$, so they take their places.".into(),
                None,
            ),
            _ => (
                format!("$B$ is 0, so the gcd is $A$ made monic: {}.", math(&self.gcd)),
                Some((current + 1, 0)),
            ),
        };
        let table = Table::headed(&["$A$", "$B$", "$Q$", "$R$"], rows);
        Frame::of_table(sentence, table.captioned("Euclid's algorithm"), focus)
    }

    fn explain(&self, _: usize, at: CellRef, _: &Style) -> Explanation {
        if at.row > self.divisions.len() {
            return vec![self.conclusion()].into();
        }
        if at.column >= 2 {
            return self.divisions[at.row].working(&self.ring).into();
        }
        let (name, source) = [("A", "$B$"), ("B", "$R$")][at.column];
        let note = if at.row == 0 { "as given".into() } else { format!("{source} of the row above") };
        vec![Line::new(format!("{name} = {}", self.pair(at.row)[at.column]), note)].into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{play, read, samples};
    use super::*;

    #[test]
    fn shows_each_quotient_and_remainder() {
        let (ring, [a, b]) = read("2", ["x^6 + x^5 + x^4 + x^3 + x^2 + x + 1", "x^4 + x^2 + x + 1"]);
        let run = Gcd::run(&ring, &a, &b);
        let found: Vec<_> = run.divisions.iter().map(|d| [&d.quotient, &d.remainder].map(write)).collect();
        assert_eq!(found, [["x^2 + x", "x^3 + x^2 + 1"], ["x + 1", "0"]]);
        assert_eq!(write(&run.gcd), "x^3 + x^2 + 1");
    }

    #[test]
    fn every_run_plays_and_ends_at_the_gcd() {
        for (ring, [a, b]) in samples() {
            let sentences = play(&Gcd::run(&ring, &a, &b));
            assert!(sentences.last().unwrap().contains(&math(&ring.gcd(&a, &b).unwrap())));
        }
    }
}

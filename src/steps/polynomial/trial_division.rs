//! Deciding irreducibility as on paper: divide by each monic irreducible polynomial of up to half the degree.

use num_bigint::BigUint;

use super::gcd::Division;
use super::{math, write};
use crate::error::{Result, fail};
use crate::field::{Polynomial, Ring};
use crate::poly::{PolynomialRing, irreducible_after};
use crate::steps::frame::{CellRef, Explanation, Frame, Outline, Role, Row, Table};
use crate::steps::style::{cell, counted};
use crate::steps::{Style, Trace};

/// The largest divisors are drawn from at most this many polynomials.
const CANDIDATES: u32 = 1024;

pub struct TrialDivision {
    ring: PolynomialRing,
    half: usize,
    /// They end at the first that leaves no remainder.
    divisions: Vec<Division>,
}

impl TrialDivision {
    pub fn new(ring: &PolynomialRing, f: &Polynomial) -> Result<Self> {
        let half = f.degree().unwrap_or(0) / 2;
        if ring.p().pow(half as u32) > BigUint::from(CANDIDATES) {
            fail!(
                Limit,
                "There are more than {CANDIDATES} monic polynomials of degree {half} over {}: too many to divide by. Choose the gcd test.",
                *ring.field
            );
        }
        let mut divisions: Vec<Division> = Vec::new();
        for divisor in (1..=half).flat_map(|d| irreducible_after(&ring.field.order().with_degree(d), None)) {
            divisions.push(Division::new(ring, f.clone(), divisor));
            if divisions.last().is_some_and(Division::is_exact) {
                break;
            }
        }
        Ok(Self { ring: ring.clone(), half, divisions })
    }
}

impl Trace for TrialDivision {
    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        self.divisions
            .iter()
            .for_each(|division| outline.push("Trial division", format!("Try {}", math(&division.divisor))));
        outline
    }

    fn frame(&self, step: usize, _: &Style) -> Frame {
        let rows = self.divisions[..=step].iter().enumerate().map(|(i, division)| {
            let new = (i == step).then_some(Role::Changed);
            let cells = vec![
                cell(write(&division.divisor), new.and(Some(Role::Pivot))),
                cell(write(&division.quotient), new),
                cell(write(&division.remainder), if division.is_exact() { Some(Role::Blocked) } else { new }),
            ];
            Row::new("", cells)
        });
        let (division, tried) = (&self.divisions[step], self.divisions.len());
        let (divisor, remainder) = (math(&division.divisor), math(&division.remainder));
        let sentence = if division.is_exact() {
            format!("{divisor} leaves no remainder, so $f$ is reducible.")
        } else if step + 1 < tried {
            format!("{divisor} leaves the remainder {remainder}, so it is not a factor.")
        } else {
            format!(
                "{divisor} leaves {remainder}. None of the {} of degree up to {} divides $f$, so it is irreducible.",
                counted(tried, "irreducible"),
                self.half
            )
        };
        let headings = ["divisor", "quotient", "remainder"];
        Frame::of_table(
            sentence,
            Table::headed(&headings, rows.collect()).captioned("Dividing $f$"),
            Some((step, 2)),
        )
    }

    fn explain(&self, _: usize, at: CellRef, _: &Style) -> Explanation {
        self.divisions[at.row].working(&self.ring).into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::read;
    use super::*;

    #[test]
    fn divides_by_each_irreducible_until_one_goes_in() {
        let (ring, [f]) = read("2", ["x^5 + x + 1"]);
        let divisions = TrialDivision::new(&ring, &f).unwrap().divisions;
        let found: Vec<_> =
            divisions.iter().map(|d| [&d.divisor, &d.quotient, &d.remainder].map(write)).collect();
        let expected = [
            ["x", "x^4 + 1", "1"],
            ["x + 1", "x^4 + x^3 + x^2 + x", "1"],
            ["x^2 + x + 1", "x^3 + x^2 + 1", "0"],
        ];
        assert_eq!(found, expected);
    }
}

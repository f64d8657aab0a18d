//! Shows the sieve at work: one step for each divisor.

use super::{math, write};
use crate::field::Ring;
use crate::poly::Sieve;
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{cell, times};
use crate::steps::{Style, Trace};

/// A larger sieve shows codes.
const WRITTEN_OUT: usize = 32;
const COLUMNS: usize = 24;

impl Sieve {
    /// The step that strikes a polynomial, if it has come by `step`.
    fn struck_at(&self, place: usize, step: usize) -> Option<usize> {
        self.struck[place].as_ref().map(|(divisor, _)| divisor + 1).filter(|&at| at <= step)
    }

    fn left_after(&self, step: usize) -> usize {
        (0..self.struck.len()).filter(|&place| self.struck_at(place, step).is_none()).count()
    }

    /// A multiple of p where one fits, so that the multiples of x stand in columns.
    fn columns(&self) -> usize {
        let size = self.struck.len();
        let most = if size <= WRITTEN_OUT { size.min(5) } else { COLUMNS.min(2 * size.isqrt()) };
        if self.p <= most { most - most % self.p } else { most }
    }

    fn sentence(&self, step: usize) -> String {
        let (size, degree, left) = (self.struck.len(), self.degree, self.left_after(step));
        let Some(index) = step.checked_sub(1) else {
            let form = if size > WRITTEN_OUT {
                format!(", each as its base-{} code", self.p)
            } else {
                String::new()
            };
            return format!("Write down all {size} monic polynomials of degree {degree}{form}.");
        };
        let Some(divisor) = self.divisors.get(index) else {
            return format!(
                "A reducible one has a factor of at most half its degree, so what is left is irreducible: {left} of {size}."
            );
        };
        let struck =
            format!("Strike out the multiples of {}: {} more.", math(divisor), self.left_after(index) - left);
        match step == self.p {
            true if degree > 3 => {
                format!("{struck} The {left} left have no root, so the 1963 test would stop here.")
            }
            true => format!("{struck} That leaves {left} with no root."),
            false => format!("{struck} That leaves {left}."),
        }
    }
}

impl Trace for Sieve {
    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("Start", "Start");
        for divisor in &self.divisors {
            outline.push("Sieve", format!("By {}", math(divisor)));
        }
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, _: &Style) -> Frame {
        let (size, columns) = (self.struck.len(), self.columns());
        let entry = |place: usize| {
            let role = match self.struck_at(place, step) {
                Some(at) if at == step => Some(Role::Blocked),
                Some(_) => Some(Role::Spent),
                None => (step > self.divisors.len()).then_some(Role::Result),
            };
            let text = if size <= WRITTEN_OUT {
                write(&self.monic(self.degree, place))
            } else {
                (size + place).to_string()
            };
            cell(&text, role)
        };
        let rows = (0..size)
            .step_by(columns)
            .map(|first| Row::new("", (first..size.min(first + columns)).map(entry).collect()));
        let focus = (0..size).find(|&place| self.struck_at(place, step) == Some(step));
        let caption = format!("Monic polynomials of degree {}", self.degree);
        let table = Table::new(columns, rows.collect()).captioned(&caption);
        Frame::of_table(self.sentence(step), table, focus.map(|place| (place / columns, place % columns)))
    }

    fn explain(&self, step: usize, at: CellRef, _: &Style) -> Explanation {
        let place = at.row * self.columns() + at.column;
        let (f, code) = (self.monic(self.degree, place), format!("code {}", self.struck.len() + place));
        let mut lines = vec![Line::new(write(&f), code)];
        match self.struck[place].as_ref().filter(|_| self.struck_at(place, step).is_some()) {
            Some((divisor, cofactor)) => {
                let product = times(write(&self.divisors[*divisor]), write(cofactor));
                lines.push(Line::new(format!("= {product}"), "so it is struck out"));
            }
            None if step > self.divisors.len() => lines[0].note += ": irreducible",
            None => lines[0].note += ": not struck out so far",
        }
        lines.into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{play, read};
    use super::*;

    #[test]
    fn strikes_out_factor_by_factor() {
        let sieve = Sieve::new(&read("2", []).0, 8).unwrap();
        let divisors: Vec<_> = sieve.divisors.iter().map(|g| g.code(&2u8.into()).to_string()).collect();
        assert_eq!(divisors, ["2", "3", "7", "11", "13", "19", "25", "31"]);
        // Of those with no smaller factor, the three quartics divide 3, 2 and 1.
        let left: Vec<_> = (0..=8).map(|step| sieve.left_after(step)).collect();
        assert_eq!(left, [256, 128, 64, 48, 42, 36, 33, 31, 30]);
        assert!(play(&sieve)[2].contains("The 64 left have no root"));
    }

    #[test]
    fn every_shape_of_grid_plays() {
        for (p, degree) in [("2", 1), ("2", 5), ("3", 2), ("7", 1), ("37", 1), ("7", 2), ("3", 4)] {
            let sieve = Sieve::new(&read(p, []).0, degree).unwrap();
            assert_eq!(play(&sieve).len(), sieve.divisors.len() + 2);
        }
    }
}

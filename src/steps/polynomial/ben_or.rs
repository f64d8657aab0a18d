//! The true test for irreducibility (M. Ben-Or, 1981).
//!
//! x^(p^d) − x is the product of the monic irreducible polynomials whose degree divides d. A reducible f has a
//! factor of at most half its degree. So for d = 1, 2, … up to that half, raise the last power of x to the p
//! modulo f, subtract x, and take the gcd with f. If every gcd is 1, f is irreducible.

use num_traits::ToPrimitive;

use super::gcd::Gcd;
use super::{math, write};
use crate::field::{Arithmetic, Polynomial, Quotient, Ring};
use crate::poly::PolynomialRing;
use crate::progress;
use crate::steps::brief::{mod_p, short};
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{bracket, cell};
use crate::steps::{Style, Trace};

/// Up to this p, an explanation writes out the p-th power before it is reduced.
const SPREAD_SHOWN: usize = 100;

/// The work for one d.
pub struct Round {
    /// x^(p^d) modulo f.
    pub power: Polynomial,
    /// The power minus x.
    pub difference: Polynomial,
    pub gcd: Polynomial,
}

impl Round {
    /// `previous` is x^(p^(d−1)), modulo f or a multiple of f.
    pub fn after(previous: &Polynomial, f: &Polynomial, ring: &PolynomialRing) -> Self {
        let (polynomials, modulo_f) = (ring.polynomials(), Quotient::new(Ring::clone(&ring.field), f));
        let power = modulo_f.frobenius(&modulo_f.reduce(previous.clone()), ring.p());
        let difference = polynomials.sub(&power, &polynomials.x());
        Self { gcd: polynomials.gcd(f, &difference), power, difference }
    }

    pub fn finds_factor(&self) -> bool {
        self.gcd.degree() > Some(0)
    }
}

pub struct BenOr {
    ring: PolynomialRing,
    f: Polynomial,
    half: usize,
    /// They end at the first that finds a factor.
    rounds: Vec<Round>,
}

impl BenOr {
    pub fn new(ring: &PolynomialRing, f: &Polynomial) -> Self {
        let (x, half) = (ring.polynomials().x(), f.degree().unwrap_or(0) / 2);
        let mut rounds: Vec<Round> = Vec::new();
        while rounds.len() < half && !rounds.last().is_some_and(Round::finds_factor) {
            progress::report("Testing for irreducibility", rounds.len(), Some(half));
            rounds.push(Round::after(rounds.last().map_or(&x, |round| &round.power), f, ring));
        }
        Self { ring: ring.clone(), f: f.clone(), half, rounds }
    }

    fn sentence(&self, step: usize) -> String {
        let (d, p) = (step.div_ceil(2), short(self.ring.p()));
        let power = power_of_x(&self.ring, d);
        match d.checked_sub(1).map(|index| &self.rounds[index]) {
            None if self.half == 0 => "A polynomial of degree 1 has no room for a smaller factor.".into(),
            None => format!(
                "$x^{{p^d}} - x$ is the product of all monic irreducibles whose degree divides $d$. Try each $d$ up to {}, half the degree of $f$.",
                self.half
            ),
            Some(_) if step == 1 => format!("Reduce ${power}$ modulo $f$."),
            Some(_) if step % 2 == 1 => {
                format!("Raise the last power to the power {p}: that is ${power}$ modulo $f$.")
            }
            Some(round) if round.difference.is_zero() => {
                format!("$f$ divides ${power} - x$, so all its factors have degree {d}. It is reducible.")
            }
            Some(round) if round.finds_factor() => {
                format!(
                    "$f$ shares {} with ${power} - x$, so it has a factor of degree {d}. It is reducible.",
                    math(&round.gcd)
                )
            }
            Some(_) if d < self.half => {
                format!("$f$ shares nothing with ${power} - x$, so no factor has degree {d}.")
            }
            Some(_) => {
                format!("The gcd is 1, so no factor has degree {d} or less. That makes $f$ irreducible.")
            }
        }
    }
}

/// x^(p^d), with its exponent worked out while that is short.
pub fn power_of_x(ring: &PolynomialRing, d: usize) -> String {
    let p = ring.p().to_u16();
    match (p.and_then(|p| p.checked_pow(d as u32)), p) {
        (Some(exponent), _) => format!("x^{exponent}"),
        (None, Some(p)) => format!("x^{{{p}^{d}}}"),
        (None, None) if d == 1 => "x^p".into(),
        (None, None) => format!("x^{{p^{d}}}"),
    }
}

impl Trace for BenOr {
    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("True test", "The idea");
        for d in 1..=self.rounds.len() {
            outline.push("True test", format!("Reduce ${}$", power_of_x(&self.ring, d)));
            outline.push("True test", "Take the gcd");
        }
        outline
    }

    fn frame(&self, step: usize, _: &Style) -> Frame {
        // After the idea, each step fills one cell, in reading order.
        let rows = (0..self.half.max(1)).map(|i| {
            let values =
                self.rounds.get(i).map(|round| [(&round.power, false), (&round.gcd, round.finds_factor())]);
            let filled = values.into_iter().flatten().zip(2 * i + 1..=step);
            let cells = filled.map(|((value, is_factor), filled_at)| {
                let role = if is_factor {
                    Some(Role::Blocked)
                } else {
                    (filled_at == step).then_some(Role::Changed)
                };
                cell(write(value), role)
            });
            Row::new(&format!("$d = {}$", i + 1), cells.collect())
        });
        let headings = ["$x^{p^d}$ mod $f$", "$\\text{gcd}(f, x^{p^d} - x)$"];
        let focus = step.checked_sub(1).map(|filled| (filled / 2, filled % 2));
        Frame::of_table(
            self.sentence(step),
            Table::headed(&headings, rows.collect()).captioned("Ben-Or's test"),
            focus,
        )
    }

    fn explain(&self, _: usize, at: CellRef, _: &Style) -> Explanation {
        let (round, power) = (&self.rounds[at.row], power_of_x(&self.ring, at.row + 1));
        if at.column == 1 {
            let difference = Line::new(format!("{power} - x ≡ {}", write(&round.difference)), "modulo $f$");
            let divisions = Gcd::run(&self.ring, &self.f, &round.difference).lines();
            return [difference].into_iter().chain(divisions).collect::<Vec<_>>().into();
        }
        let Some(previous) = at.row.checked_sub(1).map(|i| &self.rounds[i].power) else {
            let note = format!("the remainder on dividing by {}", math(&self.f));
            return vec![Line::new(format!("{power} ≡ {}", round.power), note)].into();
        };
        let base =
            if previous.terms().count() > 1 { bracket(write(previous)) } else { format!("({previous})") };
        let raised = format!("{power} ≡ {base}^{{{}}}", short(self.ring.p()));
        let mut lines = vec![Line::new(raised, "from the row above")];
        if let Some(p @ ..=SPREAD_SHOWN) = self.ring.p().to_usize() {
            let spread = self.ring.polynomials().spread(previous, p);
            let note = format!("{}, this only multiplies each exponent by {p}", mod_p(self.ring()));
            lines.push(Line::new(format!("= {}", write(&spread)), note));
        }
        lines.push(Line::new(format!("≡ {}", round.power), format!("modulo {}", math(&self.f))));
        lines.into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{read, samples};
    use super::*;
    use crate::poly::least_factor_degree;

    fn rounds(p: &str, f: &str) -> Vec<[String; 2]> {
        let (ring, [f]) = read(p, [f]);
        BenOr::new(&ring, &f).rounds.iter().map(|round| [&round.power, &round.gcd].map(write)).collect()
    }

    #[test]
    fn shows_each_power_and_gcd() {
        assert_eq!(rounds("2", "x^4 + x^2 + 1"), [["x^2", "1"], ["x^2 + 1", "x^2 + x + 1"]]);
        // x^4 = −1, so x^9 = x.
        assert_eq!(rounds("3", "x^4 + 1"), [["x^3", "1"], ["x", "x^4 + 1"]]);
        // In the AES field x^8 is 0x1b and x^16 is 0x5e.
        let powers = ["x^2", "x^4", "x^4 + x^3 + x + 1", "x^6 + x^4 + x^3 + x^2 + x"];
        assert_eq!(rounds("2", "0x11b"), powers.map(|power| [power, "1"]));
    }

    #[test]
    fn stops_where_the_fast_test_does() {
        for (ring, [f, _]) in samples() {
            let test = BenOr::new(&ring, &f);
            let found = test.rounds.iter().position(Round::finds_factor).map(|i| i + 1);
            assert_eq!(found, least_factor_degree(&ring.field, &f), "{f}");
        }
    }
}

//! Factoring a polynomial in full (D. G. Cantor and H. Zassenhaus, 1981).
//!
//! For d = 1, 2, …, the gcd of what is left with x^(p^d) − x gathers its factors of degree d, once each.
//! Random gcds split that product, and each factor is divided out as often as it goes. Once d passes half
//! the degree of what is left, that is irreducible.

use super::ben_or::{Round, power_of_x};
use super::gcd::Gcd;
use super::{math, write};
use crate::field::{Element, Polynomial, Ring};
use crate::poly::{PolynomialRing, Split, divide_out, split, write_product};
use crate::progress;
use crate::steps::brief::short;
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{cell, counted};
use crate::steps::{Style, Trace};

/// A longer product is left to the table.
const LONGEST_PRODUCT: usize = 100;

enum Event {
    Gather {
        degree: usize,
        left: Polynomial,
        round: Round,
    },
    Split {
        degree: usize,
        split: Split,
    },
    /// Of the next factor.
    DivideOut {
        before: Polynomial,
        after: Polynomial,
    },
    /// What is left is the next factor.
    Irreducible,
}

pub struct Factorisation {
    ring: PolynomialRing,
    f: Polynomial,
    /// Each with the number of factors found before it.
    events: Vec<(Event, usize)>,
    factors: Vec<(Polynomial, usize)>,
}

/// One row of a step's work: its label, its polynomial and its colour.
type Entry<'a> = (String, &'a Polynomial, Option<Role>);

impl Factorisation {
    pub fn new(ring: &PolynomialRing, f: &Polynomial) -> Self {
        let (mut left, mut power) = (ring.polynomials().monic(f), ring.polynomials().x());
        let (mut events, mut factors) = (Vec::new(), Vec::new());
        let mut degree = 1;
        while let Some(half) = left.degree().map(|n| n / 2).filter(|&half| half >= degree) {
            progress::report("Factoring the polynomial", degree, Some(half));
            let round = Round::after(&power, &left, ring);
            power = round.power.clone();
            if round.finds_factor() {
                let (product, found) = (round.gcd.clone(), factors.len());
                events.push((Event::Gather { degree, left: left.clone(), round }, found));
                let record = |split| events.push((Event::Split { degree, split }, found));
                for factor in split(&ring.field, product, degree, record) {
                    let before = left.clone();
                    let multiplicity = divide_out(&ring.field, &mut left, &factor);
                    events.push((Event::DivideOut { before, after: left.clone() }, factors.len()));
                    factors.push((factor, multiplicity));
                }
            }
            degree += 1;
        }
        if left.degree() > Some(0) {
            // If it is all of f, the test has said so already.
            events.extend((!factors.is_empty()).then_some((Event::Irreducible, factors.len())));
            factors.push((left, 1));
        }
        Self { ring: ring.clone(), f: f.clone(), events, factors }
    }

    /// What a step says, and the rows of its work.
    fn work<'a>(&'a self, (event, found): &'a (Event, usize)) -> (String, Vec<Entry<'a>>) {
        let (new, (factor, multiplicity)) = (Some(Role::Changed), &self.factors[*found]);
        match event {
            Event::Gather { degree, left, round } => {
                let difference = format!("${} - x$", power_of_x(&self.ring, *degree));
                let is_scaled = *found == 0 && *left != self.f;
                let subject = match found {
                    0 if is_scaled => "$f$, made monic,",
                    0 => "$f$",
                    _ => "what is left",
                };
                let sentence = format!(
                    "The gcd of {subject} with {difference} gathers its factors of degree {degree}, once each."
                );
                let rows = [("to factor".into(), left, None), (difference, &round.difference, None)];
                (sentence, rows.into_iter().chain([("gcd".into(), &round.gcd, new)]).collect())
            }
            Event::Split { degree, split } => {
                let formula = if self.ring().is_binary() {
                    "$b$ be its trace".into()
                } else if *degree == 1 {
                    "$b = a^{(p - 1)/2} - 1$".into()
                } else {
                    format!("$b = a^{{(p^{degree} - 1)/2}} - 1$")
                };
                let sentence = format!(
                    "Draw a random $a$, and let {formula}. About half the factors divide $b$, so a gcd parts them from the rest."
                );
                let rows = [
                    ("to split", &split.whole, None),
                    ("$a$", &split.random, None),
                    ("$b$", &split.splitter, None),
                    ("gcd", &split.parts[0], new),
                    ("the rest", &split.parts[1], new),
                ];
                (sentence, rows.map(|(label, f, role)| (label.into(), f, role)).into())
            }
            Event::DivideOut { before, after } => {
                let sentence = format!(
                    "Divide by {} while it goes in: {}.",
                    math(factor),
                    counted(*multiplicity, "time")
                );
                let rows = [
                    ("to factor", before, None),
                    ("factor", factor, Some(Role::Pivot)),
                    ("left", after, new),
                ];
                (sentence, rows.map(|(label, f, role)| (label.into(), f, role)).into())
            }
            Event::Irreducible => {
                let sentence =
                    "What is left has no factor of up to half its degree, so it is the last factor.";
                (sentence.into(), vec![("left".into(), factor, Some(Role::Pivot))])
            }
        }
    }

    fn factor_table(&self, count: usize, role: Option<Role>) -> Table {
        let rows = self.factors[..count].iter().map(|(factor, multiplicity)| {
            Row::new("", vec![cell(write(factor), role), cell(multiplicity, role)])
        });
        Table::headed(&["factor", "power"], rows.collect()).captioned("Factors")
    }

    fn conclusion(&self) -> String {
        let product = write_product(&self.f, &self.factors, write);
        match (&self.factors[..], self.f.coefficients().last()) {
            ([(_, 1)], Some(leading)) if *leading != Element::ONE => {
                format!(
                    "$f = {product}$ is irreducible: the constant {} does not count as a factor.",
                    short(&leading.0)
                )
            }
            ([(_, 1)], _) => format!("$f = {product}$ is irreducible."),
            _ if product.len() <= LONGEST_PRODUCT => format!("$f = {product}$, so it is reducible."),
            _ => format!("$f$ is reducible, with {}.", counted(self.factors.len(), "different factor")),
        }
    }

    fn explain_factor(&self, index: usize) -> Vec<Line> {
        let (factor, multiplicity) = &self.factors[index];
        let note = format!("irreducible, and goes into $f$ {}", counted(*multiplicity, "time"));
        vec![Line::new(factor.to_string(), note)]
    }
}

impl Trace for Factorisation {
    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        for (event, _) in &self.events {
            let phase = match event {
                Event::Gather { degree, .. } => &format!("Degree {degree}"),
                Event::Split { .. } => "Split",
                Event::DivideOut { .. } => "Divide out",
                Event::Irreducible => "Last factor",
            };
            outline.push("Factorisation", phase);
        }
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, _: &Style) -> Frame {
        let Some(entry @ (event, found)) = self.events.get(step) else {
            return Frame::of_table(
                self.conclusion(),
                self.factor_table(self.factors.len(), Some(Role::Result)),
                None,
            );
        };
        let (sentence, entries) = self.work(entry);
        let focus = entries.iter().position(|(_, _, role)| *role == Some(Role::Changed)).map(|row| (row, 0));
        let rows = entries.into_iter().map(|(label, f, role)| Row::new(&label, vec![cell(write(f), role)]));
        let mut frame =
            Frame::of_table(sentence, Table::new(1, rows.collect()).captioned("This step"), focus);
        let count = found + usize::from(matches!(event, Event::DivideOut { .. } | Event::Irreducible));
        frame.tables.extend((count > 0).then(|| self.factor_table(count, None)));
        frame
    }

    fn explain(&self, step: usize, at: CellRef, _: &Style) -> Explanation {
        let Some(entry @ (event, found)) = self.events.get(step).filter(|_| at.table == 0) else {
            return self.explain_factor(at.row).into();
        };
        let value = self.work(entry).1[at.row].1;
        let stated = |note: &str| vec![Line::new(value.to_string(), note)];
        let divided = |whole: &Polynomial, by: String| {
            vec![
                Line::new(format!("({}) ÷ {by}", write(whole)), ""),
                Line::new(format!("= {value}"), "no remainder"),
            ]
        };
        match (event, at.row) {
            (Event::Gather { left, round, .. }, 2) => Gcd::run(&self.ring, left, &round.difference).lines(),
            (Event::Split { split, .. }, 3) => Gcd::run(&self.ring, &split.whole, &split.splitter).lines(),
            (Event::Split { split, .. }, 4) => divided(&split.whole, format!("({})", write(&split.parts[0]))),
            (Event::Split { degree, .. }, 2) if self.ring().is_binary() => stated(&format!(
                "the trace $a + a^2 + a^4 + …$, to {}, modulo the first row",
                counted(*degree, "term")
            )),
            (Event::Gather { .. }, 1) | (Event::Split { .. }, 2) => stated("reduced modulo the first row"),
            (Event::Split { .. }, 1) => stated("the first random draw that splits it"),
            (Event::Split { degree, .. }, _) => {
                stated(&format!("a product of different factors of degree {degree}"))
            }
            (Event::DivideOut { before, .. }, 2) => {
                let (factor, multiplicity) = &self.factors[*found];
                let power = if *multiplicity > 1 { format!("^{multiplicity}") } else { String::new() };
                divided(before, format!("({}){power}", write(factor)))
            }
            (Event::DivideOut { .. }, 1) | (Event::Irreducible, _) => self.explain_factor(*found),
            _ => stated("$f$, made monic, without the factors found so far"),
        }
        .into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{read, samples};
    use super::*;

    #[test]
    fn gathers_splits_and_divides_out() {
        let (ring, [f]) = read("3", ["2(x + 1)^3 (x^4 + 1)(x^5 + 2x + 1)"]);
        let run = Factorisation::new(&ring, &f);
        let computed = |entry| write(run.work(entry).1.last().unwrap().1);
        let [linear, after_linear, quartic, part, _, after_quadratics, last] =
            run.events.iter().map(computed).collect::<Vec<_>>().try_into().unwrap();
        assert_eq!([linear, quartic], ["x + 1", "x^4 + 1"]);
        assert_eq!(after_linear, write(&ring.read("(x^4 + 1)(x^5 + 2x + 1)").unwrap()));
        assert!(["x^2 + x + 2", "x^2 + 2x + 2"].contains(&part.as_str()));
        assert_eq!([after_quadratics, last], ["x^5 + 2x + 1"; 2]);
        assert_eq!(
            run.conclusion(),
            "$f = 2(x + 1)^3(x^2 + x + 2)(x^2 + 2x + 2)(x^5 + 2x + 1)$, so it is reducible."
        );
    }

    #[test]
    fn agrees_with_the_fast_factoring() {
        for (ring, [f, _]) in samples().filter(|(_, [f, _])| f.degree() > Some(0)) {
            assert_eq!(Factorisation::new(&ring, &f).factors, ring.factor(&f).unwrap(), "{f}");
        }
    }
}

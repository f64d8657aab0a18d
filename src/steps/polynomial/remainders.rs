//! The working that several methods share: one division, and a gcd as a run of them.

use crate::field::{Element, Polynomial, Polynomials};
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::poly::PolynomialRing;
use crate::steps::element::euclid::EuclidTable;
use crate::steps::working::elided;
use crate::steps::{Line, Style};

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

    /// The check that the remainder is what the quotient leaves.
    pub fn working(&self, style: &Style) -> Vec<Line> {
        let difference = Difference { from: &self.dividend, times: &self.quotient, of: &self.divisor };
        difference.working(formula!("R"), say!("dividend − quotient × divisor"), style)
    }

    fn equation(&self, style: &Style) -> Line {
        let [a, q, b, r] =
            [&self.dividend, &self.quotient, &self.divisor, &self.remainder].map(|f| style.polynomial(f));
        Line::new(formula!("{a} = {q}·{b} + {r}", a, q, b, r), say!("divide, with remainder {r}", r))
    }
}

/// from − times·of.
pub struct Difference<'a> {
    pub from: &'a Polynomial,
    pub times: &'a Polynomial,
    pub of: &'a Polynomial,
}

impl Difference<'_> {
    /// The note goes beside the first line.
    pub fn working(&self, name: Formula, note: Markup, style: &Style) -> Vec<Line> {
        let field = style.ring();
        let product = Polynomials(field).mul(self.times, self.of);
        let value = style.polynomial_in_full(&Polynomials(field).sub(self.from, &product));
        let [from, times, of, product] =
            [self.from, self.times, self.of, &product].map(|f| style.polynomial(f));
        vec![
            Line::new(formula!("{name} = {from} - {times}·{of}", name, from, times, of), note),
            Line::new(formula!("= {from} - {product}", from, product), say!("multiply, over {field}", field)),
            Line::new(formula!("= {value}", value), say!("subtract")),
        ]
    }
}

/// Euclid's algorithm on two polynomials. It stops at a remainder that is constant.
pub struct Remainders {
    /// Each triple is (s, t, r), with r = s·a + t·b.
    pub table: EuclidTable<Polynomial>,
    /// The place of the last triple whose r is not 0, if there is one.
    pub last: usize,
    pub gcd: Polynomial,
}

impl Remainders {
    pub fn new(ring: &PolynomialRing, a: &Polynomial, b: &Polynomial) -> Self {
        let table = EuclidTable::new(&ring.polynomials(), a.clone(), b.clone());
        let last = table.triples.iter().rposition(|[_, _, r]| !r.is_zero()).unwrap_or(0);
        let gcd = ring.polynomials().monic(&table.triples[last][2]);
        Self { table, last, gcd }
    }

    pub fn divisions(&self) -> usize {
        self.table.quotients.len()
    }

    /// The first two are a and b.
    pub fn remainder(&self, place: usize) -> &Polynomial {
        &self.table.triples[place][2]
    }

    pub fn division(&self, index: usize) -> Division {
        let [dividend, divisor, remainder] = [0, 1, 2].map(|offset| self.remainder(index + offset).clone());
        Division { dividend, divisor, quotient: self.table.quotients[index].clone(), remainder }
    }

    /// What the last remainder is divided by to make it monic, unless it is so already.
    pub fn scale(&self) -> Option<&Element> {
        self.remainder(self.last).coefficients().last().filter(|&leading| *leading != Element::ONE)
    }

    /// Each division on a line, and then the gcd.
    pub fn working(&self, style: &Style) -> Vec<Line> {
        let left_out = |count| say!("{divisions} left out", divisions = counted(count, "division"));
        let mut lines = elided(self.divisions(), |index| self.division(index).equation(style), left_out);
        lines.push(self.conclusion(style));
        lines
    }

    pub fn conclusion(&self, style: &Style) -> Line {
        let last = style.polynomial(self.remainder(self.last));
        let note = match self.scale() {
            _ if self.remainder(1).is_zero() && self.scale().is_none() => say!("every polynomial divides 0"),
            _ if self.gcd.degree() == Some(0) => say!("only a constant divides the constant {last}", last),
            Some(leading) => {
                say!(
                    "{last} divided by {leading}, to make it monic",
                    last,
                    leading = style.coefficient(leading)
                )
            }
            None => say!("the last divisor, which left no remainder"),
        };
        Line::new(formula!("gcd = {gcd}", gcd = style.polynomial_in_full(&self.gcd)), note)
    }
}

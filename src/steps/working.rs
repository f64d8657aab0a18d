//! The arithmetic behind one entry, as it is done on paper: multiply out, use the modulus, reduce mod p.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

use super::Style;
use super::brief::mod_p;
use super::frame::Line;
use super::style::{bracket, counted, times};
use crate::field::integers::from_digits;
use crate::field::{Element, Polynomial, sum_of_terms};
use crate::text::abbreviate;

/// After this many uses of the modulus, the rest are counted but not shown.
const USES_SHOWN: usize = 32;

/// One term of a sum: an element or a product of two, added or subtracted.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    negative: bool,
    factors: (&'a Element, Option<&'a Element>),
}

impl<'a> Term<'a> {
    pub fn of(a: &'a Element) -> Self {
        Self { negative: false, factors: (a, None) }
    }

    pub fn product(a: &'a Element, b: &'a Element) -> Self {
        Self { negative: false, factors: (a, Some(b)) }
    }

    pub fn subtracted(self) -> Self {
        Self { negative: true, ..self }
    }
}

/// Works out a sum of terms. `formula`, such as `c ← a·b`, opens the first line.
///
/// It computes with plain integers and not with the ring, so each line does follow from the one before.
pub fn work_out(formula: &str, terms: &[Term], style: &Style) -> Vec<Line> {
    let ring = style.ring();
    let p = BigInt::from(ring.characteristic().clone());
    let mod_p = mod_p(ring);
    let reduced =
        if ring.degree() == 1 { format!("reduce {mod_p}") } else { format!("coefficients {mod_p}") };
    let expanded = |a: &Element| Expanded::of(&ring.polynomial(a));

    let given = write_terms(terms, |a| style.write(a));
    let mut paper = Paper { lines: vec![Line::new(format!("{formula} = {given}"), "")], last: given };
    let plain = if ring.degree() == 1 { "as integers" } else { "as polynomials" };
    paper.add(write_terms(terms, |a| expanded(a).write()), plain);

    let multiply_out = |term: &Term| match term.factors {
        (a, Some(b)) => expanded(a).times(&expanded(b)),
        (a, None) => expanded(a),
    };
    let mut values: Vec<_> = terms.iter().map(multiply_out).collect();
    let write =
        |values: &[Expanded]| join(terms, values.iter().map(Expanded::write).map(|value| (value, false)));
    paper.add(write(&values), "multiply out");

    if let Some(field) = ring.as_field().filter(|field| field.degree() > 1) {
        let (t, rule) = (field.degree(), Expanded::of(&field.rule()));
        let highest =
            |values: &[Expanded]| values.iter().filter_map(Expanded::degree).max().filter(|&d| d >= t);
        if highest(&values).is_some() {
            values.iter_mut().for_each(|value| value.reduce(&p));
            paper.add(write(&values), &reduced);
        }
        let mut uses = 0;
        while let Some(power) = highest(&values) {
            let replacement = rule.shifted(power - t);
            let mut note = format!("replace $x^{power}$ by ${}$", replacement.write());
            let mut overflowed = false;
            for value in &mut values {
                value.substitute(power, &replacement);
                overflowed |= value.0.iter().any(|c| *c >= p);
                value.reduce(&p);
            }
            if overflowed {
                note += &format!(", {mod_p}");
            }
            uses += 1;
            if uses <= USES_SHOWN {
                paper.add(write(&values), &note);
            }
        }
        if uses > USES_SHOWN {
            paper
                .add(write(&values), &format!("use the modulus {}", counted(uses - USES_SHOWN, "more time")));
        }
    }

    let mut total = Expanded(Vec::new());
    for (term, value) in terms.iter().zip(&values) {
        total.add_multiple(&BigInt::from(if term.negative { -1 } else { 1 }), value);
    }
    paper.add(total.write(), if terms.iter().any(|term| term.negative) { "subtract" } else { "add" });
    total.reduce(&p);
    paper.add(total.write(), &reduced);
    let coefficients = total.0.iter().map(|c| BigUint::clone(c.magnitude()));
    paper.add(style.in_full(&Element(from_digits(coefficients, ring.characteristic()))), "");
    paper.lines
}

/// The lines so far. A line that would repeat the one before is left out.
struct Paper {
    lines: Vec<Line>,
    last: String,
}

impl Paper {
    fn add(&mut self, value: String, note: &str) {
        if value != self.last {
            self.lines.push(Line::new(format!("= {value}"), note));
            self.last = value;
        }
    }
}

fn write_terms(terms: &[Term], write: impl Fn(&Element) -> String) -> String {
    let texts = terms.iter().map(|term| match term.factors {
        (a, Some(b)) => (times(write(a), write(b)), true),
        (a, None) => (write(a), false),
    });
    join(terms, texts)
}

/// Puts the terms' signs between their texts. Each comes with whether it has its brackets already.
fn join(terms: &[Term], texts: impl Iterator<Item = (String, bool)>) -> String {
    let mut sum = String::new();
    for (term, (text, bracketed)) in terms.iter().zip(texts) {
        sum += match (sum.is_empty(), term.negative) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let alone = terms.len() == 1 && !term.negative;
        sum += &if bracketed || alone { text } else { bracket(text) };
    }
    sum
}

/// A polynomial with integer coefficients, constant term first.
struct Expanded(Vec<BigInt>);

impl Expanded {
    fn of(f: &Polynomial) -> Self {
        Self(f.coefficients().iter().map(|c| c.0.clone().into()).collect())
    }

    fn degree(&self) -> Option<usize> {
        self.0.iter().rposition(|c| !c.is_zero())
    }

    fn shifted(&self, places: usize) -> Self {
        Self(std::iter::repeat_n(BigInt::ZERO, places).chain(self.0.iter().cloned()).collect())
    }

    fn add_multiple(&mut self, factor: &BigInt, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), BigInt::ZERO);
        self.0.iter_mut().zip(&other.0).for_each(|(a, b)| *a += factor * b);
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = Self(Vec::new());
        for (power, c) in self.0.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            product.add_multiple(c, &other.shifted(power));
        }
        product
    }

    fn substitute(&mut self, power: usize, replacement: &Self) {
        if let Some(coefficient) = self.0.get_mut(power).map(std::mem::take) {
            self.add_multiple(&coefficient, replacement);
        }
    }

    fn reduce(&mut self, p: &BigInt) {
        self.0.iter_mut().for_each(|c| *c = c.mod_floor(p));
    }

    fn write(&self) -> String {
        abbreviate(sum_of_terms(self.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()), "x"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;
    use crate::{Field, Notation};

    fn lines(field: &Field, notation: Notation, terms: &[Term]) -> Vec<(String, String)> {
        let lines = work_out("m", terms, &Style::new(field, notation, false).unwrap());
        lines.into_iter().map(|line| (line.math.replace('$', ""), line.note)).collect()
    }

    #[test]
    fn shows_the_product_the_modulus_and_the_reduction() {
        let field = Field::new("3^2").unwrap();
        let [a, b] = ["2x + 1", "2x + 2"].map(|text| field.evaluate(text).unwrap());
        let expected = [
            ("m = (2x + 1) - (2x + 2)(2x + 2)", ""),
            ("= (2x + 1) - (4x^2 + 8x + 4)", "multiply out"),
            ("= (2x + 1) - (x^2 + 2x + 1)", "coefficients mod 3"),
            ("= (2x + 1) - 2", "replace $x^2$ by $x + 1$, mod 3"),
            ("= 2x - 1", "subtract"),
            ("= 2x + 2", "coefficients mod 3"),
        ];
        let found = lines(&field, Notation::Polynomial, &[Term::of(&a), Term::product(&b, &b).subtracted()]);
        assert_eq!(found, expected.map(|(math, note)| (math.into(), note.into())));
    }

    #[test]
    fn every_line_has_the_value_that_the_field_computes() {
        let mut random = Random::new(1);
        for order in ["2", "7", "2^8", "3^3", "5^4", "2^61-1"] {
            let field = Field::new(order).unwrap();
            for _ in 0..30 {
                let [a, b, c] = [(); 3].map(|()| Element(random.below_big(field.order().q())));
                let value = field.sub(&a, &field.mul(&b, &c));
                let lines = lines(&field, Notation::Hex, &[Term::of(&a), Term::product(&b, &c).subtracted()]);
                assert!(lines.last().unwrap().0.ends_with(&field.write(&value, Notation::Hex).unwrap()));
                for (math, _) in lines.iter().filter(|(math, _)| !math.contains('…')) {
                    // Naming the variable makes each number a coefficient.
                    let tail = if field.degree() > 1 { " + 0*x" } else { "" };
                    let text = format!("{}{tail}", math.rsplit('=').next().unwrap());
                    assert_eq!(field.evaluate(&text).unwrap(), value, "{math} in {order}");
                }
            }
        }
    }
}

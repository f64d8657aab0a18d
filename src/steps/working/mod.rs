//! The arithmetic behind one entry, as it is done on paper: multiply out, use the modulus, reduce mod p.

mod expanded;

use expanded::Expanded;
use num_bigint::{BigInt, BigUint};

use super::{Line, Style};
use crate::field::{Element, Field};
use crate::markup::{Argument, Formula, Markup, Sign, counted, formula, say};
use crate::text::Powers;

/// After this many uses of the modulus, the rest are counted but not shown.
const USES_SHOWN: usize = 32;
/// A longer list of lines loses its middle.
const LINES_SHOWN: usize = 12;

/// One term of a sum: an element or a product of two, added or subtracted.
#[derive(Clone)]
pub struct Term {
    sign: Sign,
    factors: Vec<Element>,
}

impl Term {
    pub fn of(a: &Element) -> Self {
        Self { sign: Sign::Plus, factors: vec![a.clone()] }
    }

    pub fn product(a: &Element, b: &Element) -> Self {
        Self { sign: Sign::Plus, factors: vec![a.clone(), b.clone()] }
    }

    pub fn subtracted(self) -> Self {
        Self { sign: Sign::Minus, ..self }
    }
}

/// Works out a sum of terms. `name`, such as `c ← a·b`, opens the first line.
///
/// It computes with plain integers and not with the ring, so each line does follow from the one before.
pub fn work_out(name: Formula, terms: &[Term], style: &Style) -> Vec<Line> {
    let given = write_terms(terms, |a| style.write(a));
    let mut paper =
        Paper { lines: vec![Line::bare(formula!("{name} = {given}", name, given))], last: given, style };
    let terms = match style.powers() {
        Some(powers) => paper.multiply_powers(terms, powers),
        None => terms.to_vec(),
    };
    let value = match &terms[..] {
        [Term { sign: Sign::Plus, factors }] if factors.len() == 1 => factors[0].clone(),
        _ => paper.expand(&terms),
    };
    let note = if style.powers().is_some() { say!("as a power") } else { Markup::default() };
    paper.add(style.in_full(&value), note);
    paper.lines
}

impl Style {
    /// Such as `m_2 = 5`, with the reason.
    pub fn stated(&self, name: Formula, value: &Element, note: Markup) -> Vec<Line> {
        vec![Line::new(formula!("{name} = {value}", name, value = self.in_full(value)), note)]
    }

    /// As [`work_out`], with what the sum is beside its first line.
    pub fn worked(&self, name: Formula, terms: &[Term], note: Markup) -> Vec<Line> {
        let mut lines = work_out(name, terms, self);
        lines[0].note = note;
        lines
    }
}

/// `count` lines, or the first and last of them. `left_out` says how many are missing between those.
pub fn elided(count: usize, line: impl Fn(usize) -> Line, left_out: impl Fn(usize) -> Markup) -> Vec<Line> {
    if count <= LINES_SHOWN {
        return (0..count).map(line).collect();
    }
    let gap = Line::new(formula!("…"), left_out(count - LINES_SHOWN));
    (0..LINES_SHOWN - 2).map(&line).chain([gap]).chain((count - 2..count).map(&line)).collect()
}

fn write_terms(terms: &[Term], write: impl Fn(&Element) -> Formula) -> Formula {
    Formula::signed_sum(
        terms.iter().map(|term| (term.sign, Formula::product(term.factors.iter().map(&write)))),
    )
}

/// The lines so far.
struct Paper<'a> {
    lines: Vec<Line>,
    /// The value as the last line has it.
    last: Formula,
    style: &'a Style,
}

impl Paper<'_> {
    /// A line that would repeat the one before is left out.
    fn add(&mut self, value: Formula, note: Markup) {
        if value != self.last {
            self.lines.push(Line::new(formula!("= {value}", value), note));
            self.last = value;
        }
    }

    /// Multiplies by adding exponents. Gives the same terms, each as one element.
    fn multiply_powers(&mut self, terms: &[Term], powers: &Powers) -> Vec<Term> {
        let style = self.style;
        let exponents =
            |term: &Term| term.factors.iter().map(|a| powers.exponent(a)).collect::<Option<Vec<_>>>();
        let multiplied = |term: &Term| {
            let product = term.factors.iter().fold(Element::ONE, |product, a| style.ring().mul(&product, a));
            Term { sign: term.sign, factors: vec![product] }
        };
        // A factor of 0 or 1 needs no exponent.
        let with_exponent = |exponent: fn(&BigUint, &BigUint) -> Formula| {
            Formula::signed_sum(terms.iter().map(|term| match exponents(term).as_deref() {
                Some([i, j]) if *i != BigUint::ZERO && *j != BigUint::ZERO => {
                    (term.sign, powers.base.clone().power(exponent(i, j)))
                }
                _ => (term.sign, style.write(&multiplied(term).factors[0])),
            }))
        };
        let added = with_exponent(|i, j| formula!("{i} + {j}", i, j));
        let summed = with_exponent(|i, j| (i + j).in_math());
        let note = if added == summed { say!("multiply") } else { say!("to multiply, add the exponents") };
        self.add(added, note);
        self.add(summed, Markup::default());
        let terms: Vec<_> = terms.iter().map(multiplied).collect();
        let note = say!("since ${base}^{period} = 1$", base = powers.base, period = powers.period());
        self.add(write_terms(&terms, |a| style.write(a)), note);
        terms
    }

    /// Works with polynomials that have integer coefficients. Gives the value of the sum.
    fn expand(&mut self, terms: &[Term]) -> Element {
        let ring = self.style.ring();
        let expanded = |a: &Element| Expanded::of(&ring.polynomial(a));
        let note = if ring.degree() == 1 { say!("as integers") } else { say!("as polynomials") };
        self.add(write_terms(terms, |a| expanded(a).write(self.style)), note);

        let multiplied = |term: &Term| (term.sign, Expanded::product(term.factors.iter().map(expanded)));
        let mut values: Vec<_> = terms.iter().map(multiplied).collect();
        self.add_sum(&values, say!("multiply out"));
        if let Some(field) = ring.as_field().filter(|field| field.degree() > 1) {
            self.use_modulus(&mut values, &field);
        }

        let mut total = Expanded::sum(&values);
        let subtracts = terms.iter().any(|term| term.sign == Sign::Minus);
        self.add(total.write(self.style), if subtracts { say!("subtract") } else { say!("add") });
        total.reduce(ring.characteristic());
        self.add(total.write(self.style), self.reduction());
        total.element(ring.characteristic())
    }

    /// Replaces each power from x^t up, the highest first.
    fn use_modulus(&mut self, values: &mut [(Sign, Expanded)], field: &Field) {
        let p = field.characteristic();
        let too_high = |values: &[(Sign, Expanded)]| {
            values
                .iter()
                .filter_map(|(_, value)| value.degree())
                .max()
                .filter(|&power| power >= field.degree())
        };
        if too_high(values).is_some() {
            values.iter_mut().for_each(|(_, value)| value.reduce(p));
            self.add_sum(values, self.reduction());
        }
        let rule = Expanded::of(&field.rule());
        let mut uses = 0;
        while let Some(power) = too_high(values) {
            let replacement = rule.shifted(power - field.degree());
            values.iter_mut().for_each(|(_, value)| value.substitute(power, &replacement));
            let overflows = values.iter().any(|(_, value)| value.reaches(&BigInt::from(p.clone())));
            values.iter_mut().for_each(|(_, value)| value.reduce(p));
            uses += 1;
            if uses <= USES_SHOWN {
                let x = self.style.root();
                let by = replacement.write(self.style);
                let note = match overflows {
                    true => say!("replace ${x}^{power}$ by {by}, mod {p}", x, power, by, p),
                    false => say!("replace ${x}^{power}$ by {by}", x, power, by),
                };
                self.add_sum(values, note);
            }
        }
        if uses > USES_SHOWN {
            self.add_sum(
                values,
                say!("use the modulus {again}", again = counted(uses - USES_SHOWN, "more time")),
            );
        }
    }

    fn add_sum(&mut self, values: &[(Sign, Expanded)], note: Markup) {
        self.add(
            Formula::signed_sum(values.iter().map(|(sign, value)| (*sign, value.write(self.style)))),
            note,
        );
    }

    fn reduction(&self) -> Markup {
        let p = self.style.ring().characteristic();
        if self.style.ring().degree() == 1 {
            say!("reduce mod {p}", p)
        } else {
            say!("coefficients mod {p}", p)
        }
    }
}

#[cfg(test)]
mod tests;

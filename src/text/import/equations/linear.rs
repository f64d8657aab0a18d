//! Evaluates the side of an equation as a constant and multiples of the unknowns.

use std::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::unknowns::spelled;
use crate::error::{ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Markup, Verbatim, excerpt, say};
use crate::text::EntryReader;
use crate::text::expression::token::number;

use crate::text::expression::{Domain, Expression};

pub struct LinearForm {
    pub constant: Element,
    /// The index of an unknown, which may come more than once, and its coefficient.
    terms: Vec<(usize, Element)>,
    /// It multiplies every term. Kept apart, a long product costs no more than its length.
    factor: Element,
}

impl LinearForm {
    fn of(constant: Element) -> Self {
        Self { constant, terms: Vec::new(), factor: Element::ONE }
    }

    pub fn is_constant(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn into_terms(mut self, ring: &Ring) -> Vec<(usize, Element)> {
        if self.factor != Element::ONE {
            self.terms
                .iter_mut()
                .for_each(|(_, coefficient)| *coefficient = ring.mul(coefficient, &self.factor));
        }
        self.terms
    }

    fn times(self, c: &Element, ring: &Ring) -> Self {
        Self { constant: ring.mul(&self.constant, c), factor: ring.mul(&self.factor, c), terms: self.terms }
    }

    fn plus(self, other: Self, ring: &Ring) -> Self {
        let constant = ring.add(&self.constant, &other.constant);
        let mut terms = self.into_terms(ring);
        terms.extend(other.into_terms(ring));
        Self { terms, ..Self::of(constant) }
    }
}

pub struct Linear<'a> {
    ring: &'a Ring,
    /// It reads whatever is not an unknown.
    pub reader: EntryReader<'a>,
    pub unknowns: Vec<String>,
    columns: BTreeMap<String, usize>,
    /// Beside the root, a number from p up may be a code or a multiple of 1.
    doubts_codes: bool,
    /// The unknowns in the product, power or divisor that was refused.
    pub clash: Vec<String>,
}

impl<'a> Linear<'a> {
    pub fn new(ring: &'a Ring, reader: EntryReader<'a>, unknowns: Vec<String>, doubts_codes: bool) -> Self {
        let mut columns = BTreeMap::new();
        columns.extend(unknowns.iter().cloned().zip(0..));
        Self { ring, reader, unknowns, columns, doubts_codes, clash: Vec::new() }
    }

    pub fn difference(&mut self, left: &Expression, right: &Expression) -> Result<LinearForm> {
        let (left, right) = (left.evaluate(self)?, right.evaluate(self)?);
        // In 1 = x + y, the coefficients stay as they are written.
        if left.is_constant() && !right.is_constant() {
            self.combine(right, '-', left)
        } else {
            self.combine(left, '-', right)
        }
    }

    /// `cause` is given the first unknown of each form.
    fn not_linear(
        &mut self,
        forms: &[&LinearForm],
        cause: fn(&[Verbatim<String>]) -> Markup,
    ) -> Result<LinearForm> {
        self.clash = forms.iter().map(|form| self.unknowns[form.terms[0].0].clone()).collect();
        let names: Vec<_> = self.clash.iter().map(excerpt).collect();
        Err(ErrorKind::Syntax
            .because(cause(&names).then(say!("Each letter is an unknown, as are x1, x2 and so on."))))
    }
}

impl Domain for Linear<'_> {
    type Value = LinearForm;

    fn number(&mut self, digits: &str) -> Result<LinearForm> {
        if self.doubts_codes && number(digits, 10)? >= *self.ring.characteristic() {
            fail!(
                Ambiguous,
                "Beside the root of the modulus, {digits} may be a code or a multiple of 1. Reduce it, or write a polynomial.",
                digits = excerpt(digits)
            );
        }
        self.reader.number(digits).map(LinearForm::of)
    }

    fn code(&mut self, code: BigUint) -> Result<LinearForm> {
        self.reader.code(code).map(LinearForm::of)
    }

    fn name(&mut self, name: &str) -> Result<LinearForm> {
        match self.columns.get(&spelled(name)) {
            Some(&column) => {
                Ok(LinearForm { terms: vec![(column, Element::ONE)], ..LinearForm::of(Element::ZERO) })
            }
            None => self.reader.name(name).map(LinearForm::of),
        }
    }

    fn negative(&mut self, a: LinearForm) -> LinearForm {
        a.times(&self.ring.neg(&Element::ONE), self.ring)
    }

    fn power(&mut self, base: LinearForm, exponent: &BigInt) -> Result<LinearForm> {
        match base.is_constant() {
            true => self.reader.power(base.constant, exponent).map(LinearForm::of),
            false if exponent.is_one() => Ok(base),
            false => self.not_linear(&[&base], |names| {
                say!("It has a power of {x}, so it is not linear.", x = names[0])
            }),
        }
    }

    fn combine(&mut self, a: LinearForm, sign: char, b: LinearForm) -> Result<LinearForm> {
        let ring = self.ring;
        match sign {
            '+' => Ok(a.plus(b, ring)),
            '-' => Ok(a.plus(self.negative(b), ring)),
            '*' if b.is_constant() => Ok(a.times(&b.constant, ring)),
            '*' if a.is_constant() => Ok(b.times(&a.constant, ring)),
            '*' => self.not_linear(&[&a, &b], |names| {
                say!("It multiplies {x} by {y}, so it is not linear.", x = names[0], y = names[1])
            }),
            _ if b.is_constant() => Ok(a.times(&self.reader.combine(Element::ONE, '/', b.constant)?, ring)),
            _ => {
                self.not_linear(&[&b], |names| say!("It divides by {x}, so it is not linear.", x = names[0]))
            }
        }
    }
}

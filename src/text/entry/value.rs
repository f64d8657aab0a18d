//! What the numbers, names and signs of an entry stand for in its ring.

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::hex::{is_hex_digits, refuse_bits};
use super::{EntryReader, Numbers};
use crate::error::{ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element, Field, Order, Ring};
use crate::markup::{excerpt, say};
use crate::text::expression::token::number;
use crate::text::expression::variable::same_name;
use crate::text::expression::{Domain, PRIME_ROOT};
use crate::text::notation::GENERATOR;

impl EntryReader<'_> {
    fn root(&self, name: &str, field: &Field) -> Result<Element> {
        let variable = self.variable.as_deref();
        if !variable.is_some_and(|variable| same_name(variable, name)) {
            return Err(self.names.refusal(name, variable, self.way_to_hex()));
        }
        if self.beside_bytes && is_hex_digits(name) {
            let cause = say!(
                "Beside bytes in braces, {name} may be hex or the variable. Write {byte} or x.",
                name = excerpt(name),
                byte = excerpt(format!("{{0{name}}}"))
            );
            return Err(ErrorKind::Ambiguous.because(cause.then(self.way_to_hex())));
        }
        let root = field.root();
        if name == "i"
            && field.degree() == 2
            && !field.is_binary()
            && field.mul(&root, &root) != field.neg(&Element::ONE)
        {
            fail!(
                Ambiguous,
                "“i” usually has $i^2 = -1$, but the modulus is {ours}. Choose x^2 + 1, or write x for the root.",
                ours = field.modulus()
            );
        }
        Ok(root)
    }

    fn inverse(&self, a: &Element) -> Result<Element> {
        if a.is_zero() {
            fail!(
                DivisionByZero,
                "This divides by zero in {ring}. Change the divisor.",
                ring = self.ring.full_name()
            );
        }
        self.ring.inverse(a)
    }
}

/// The primitive element that `name` stands for: the least, unless the user chose another.
fn generator(name: &str, field: &Field) -> Result<Element> {
    match field.power_base() {
        Some(generator) => Ok(generator.clone()),
        None => fail!(
            NotDetermined,
            "{name} names a primitive element, and none is known in {field}.",
            name = excerpt(name),
            field = field.full_name()
        ),
    }
}

/// GAP's `Z(p)`, in a ring of characteristic p.
pub fn prime_root(ring: &Ring) -> Result<Element> {
    generator(PRIME_ROOT, &crate::PolynomialRing::of(&Order::new(ring.characteristic(), 1)?).field)
}

impl Domain for EntryReader<'_> {
    type Value = Element;

    fn number(&mut self, digits: &str) -> Result<Element> {
        if self.numbers == Numbers::HexCodes {
            return self.code(number(digits, 16)?);
        }
        let n = number(digits, 10)?;
        if self.beside_bytes && self.numbers == Numbers::Codes && digits.len() == 2 && n > 9u8.into() {
            let cause = say!(
                "Beside bytes in braces, {digits} may be hex or decimal. For hex, write {byte}.",
                digits = excerpt(digits),
                byte = excerpt(format!("{{{digits}}}"))
            );
            return Err(ErrorKind::Ambiguous.because(cause.then(self.way_to_hex())));
        }
        if self.numbers == Numbers::Codes && self.ring.is_binary() {
            refuse_bits(digits, self.ring.degree())?;
        }
        let (value, first) = match self.numbers {
            Numbers::Codes => (self.ring.element(n.clone())?, &mut self.seen.coded),
            _ => (self.ring.integer(&n), &mut self.seen.reduced),
        };
        if n >= *self.ring.characteristic() {
            first.get_or_insert(n);
        }
        Ok(value)
    }

    fn code(&mut self, code: BigUint) -> Result<Element> {
        self.ring.element(code)
    }

    fn name(&mut self, name: &str) -> Result<Element> {
        match self.ring.as_field() {
            _ if name == PRIME_ROOT => prime_root(self.ring),
            Some(field) if self.is_generator(name) => {
                self.seen.generator = true;
                generator(GENERATOR, &field)
            }
            Some(field) if field.degree() > 1 => self.root(name, &field),
            _ => fail!(
                Syntax,
                "“{name}” cannot be read in {ring}, where there is no variable. Type a number.",
                name = excerpt(name),
                ring = self.ring.full_name()
            ),
        }
    }

    fn negative(&mut self, a: Element) -> Element {
        self.ring.neg(&a)
    }

    fn power(&mut self, base: Element, exponent: &BigInt) -> Result<Element> {
        let base = if exponent.is_negative() { self.inverse(&base)? } else { base };
        Ok(self.ring.pow(&base, exponent.magnitude()))
    }

    fn combine(&mut self, a: Element, sign: char, b: Element) -> Result<Element> {
        Ok(match sign {
            '+' => self.ring.add(&a, &b),
            '-' => self.ring.sub(&a, &b),
            '*' => self.ring.mul(&a, &b),
            _ => self.ring.mul(&a, &self.inverse(&b)?),
        })
    }
}

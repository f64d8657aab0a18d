//! Reads expressions as elements.
//!
//! In GF(p), a number is reduced. In GF(p^t) it is a coefficient if its entry names the variable, and
//! otherwise a base-p code.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::evaluate::Domain;
use super::expression::Expression;
use super::hex::{HexEvidence, is_all_hex, is_binary_code, refuse_bits, refuse_doubtful};
use super::notation::{GENERATOR, abbreviate};
use super::token::number;
use super::variable::Variable;
use crate::error::{Result, excerpt, fail};
use crate::field::{Arithmetic, Element, Ring};

impl Ring {
    /// The value of an expression such as `(x + 1)^-1` or `0x57 * 0x83`.
    pub fn evaluate(&self, expression: &str) -> Result<Element> {
        EntryReader::new(self, [expression], false).read(expression)
    }
}

/// Reads the entries of one matrix, which share the name of the variable and the choice of hex.
pub struct EntryReader<'a> {
    ring: &'a Ring,
    hex: bool,
    variable: Variable,
    /// How the entry in hand reads its numbers.
    numbers: Numbers,
    /// The first decimal numbers that did not stand for themselves: one that was reduced, and one that was a code.
    reduced: Option<BigUint>,
    coded: Option<BigUint>,
    /// The characteristic and the size, or the largest word where they are larger.
    small: [u64; 2],
}

#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    Reduced,
    Codes,
    HexCodes,
}

impl<'a> EntryReader<'a> {
    /// Looks over all the entries first. `hex` says that the user chose hex input.
    pub fn new(ring: &'a Ring, entries: impl IntoIterator<Item = impl AsRef<str>>, hex: bool) -> Self {
        let (mut variable, mut evidence) = (Variable::default(), HexEvidence::default());
        for entry in entries.into_iter().take_while(|_| ring.degree() > 1) {
            let entry = entry.as_ref().trim();
            evidence.add(entry);
            // Among several names x wins, so that a stray letter is blamed and not its neighbours.
            if variable.name().is_none_or(|name| name != "x" && entry.contains('x'))
                && !is_all_hex(entry)
                && let Some(name) = Expression::parse(entry, false).ok().and_then(|tree| variable_in(&tree))
            {
                if name == "x" {
                    variable = Variable::default();
                }
                variable.offer(name, entry, ring.degree());
            }
        }
        let hex = hex || (ring.is_binary() && evidence.is_hex());
        let small = [ring.characteristic(), &ring.size()].map(|n| n.to_u64().unwrap_or(u64::MAX));
        Self { ring, hex, variable, numbers: Numbers::Reduced, reduced: None, coded: None, small }
    }

    /// The code of an entry that is one number of a word's size, with no parsing and no big integer.
    /// `None` leaves the entry to [`Self::read`], as it does any that is to be refused or remarked on.
    pub fn read_small(&self, entry: &[u8]) -> Option<u64> {
        let [p, size] = self.small;
        let (digits, radix, negative) = match entry {
            [b'0', b'x', digits @ ..] => (digits, 16, false),
            [b'0', b'b' | b'B', _, ..] => return None,
            digits if self.hex => (digits, 16, false),
            [b'-', digits @ ..] if p == size && p < u64::MAX => (digits, 10, true),
            [b'0', _, _, ..] => return None,
            digits => (digits, 10, false),
        };
        let add_digit =
            |n: u64, digit: &u8| Some(n * u64::from(radix) + u64::from(char::from(*digit).to_digit(radix)?));
        // So many digits always fit.
        if digits.is_empty() || digits.len() > if radix == 10 { 19 } else { 16 } {
            return None;
        }
        let mut n = digits.iter().try_fold(0, add_digit)?;
        if radix == 10 && n >= p {
            (if p == size { &self.reduced } else { &self.coded }).as_ref()?;
            n = if p == size { n % p } else { n };
        }
        (n < size).then(|| if negative && n > 0 { p - n } else { n })
    }

    pub fn read(&mut self, entry: &str) -> Result<Element> {
        self.parse(entry)?.evaluate(self)
    }

    /// Parses an entry, and gets ready to be the domain that it is evaluated in.
    pub fn parse<'t>(&mut self, entry: &'t str) -> Result<Expression<'t>> {
        let entry = entry.trim();
        if self.hex && is_all_hex(entry) {
            if is_binary_code(entry) && number(entry, 16)? < self.ring.size() {
                let shown = excerpt(entry);
                fail!(
                    Ambiguous,
                    "Among hex entries, {shown} may be hex or binary. For hex, write 0x{shown}."
                );
            }
            self.numbers = Numbers::HexCodes;
            return Expression::parse(entry, true);
        }
        if self.ring.is_binary() {
            refuse_bits(entry, self.ring.degree())?;
        }
        if self.ring.is_binary() && self.ring.degree() > 1 {
            refuse_doubtful(entry)?;
        }
        let expression = Expression::parse(entry, false)?;
        let name = variable_in(&expression);
        if let Some(name) = name {
            self.variable.offer(name, entry, self.ring.degree());
        }
        self.numbers =
            if name.is_some() || self.ring.degree() == 1 { Numbers::Reduced } else { Numbers::Codes };
        Ok(expression)
    }

    /// In markup, each choice made so far that the user may not expect.
    pub fn notes(&self) -> Vec<String> {
        let (ring, mut notes) = (self.ring, Vec::new());
        let p = abbreviate(ring.characteristic().to_string());
        if self.hex {
            notes.push("Entries are read as hex.".into());
        }
        let shown = |number: &BigUint| abbreviate(number.to_string());
        if let Some(code) = &self.coded {
            let value = abbreviate(ring.polynomial(&Element(code.clone())).to_string());
            notes.push(format!("A number alone is a base-{p} code: {} is ${value}$.", shown(code)));
        }
        if let Some(n) = &self.reduced {
            let what = if ring.degree() == 1 { "Numbers" } else { "Coefficients" };
            notes.push(format!("{what} are reduced mod {p}: {} is {}.", shown(n), shown(&ring.integer(n).0)));
        }
        if let Some(name) = self.variable.name().filter(|&name| name != "x" && ring.degree() > 1) {
            let name = excerpt(name).replace('\\', "\\\\").replace('$', "\\$");
            notes.push(format!("“{name}” is the variable $x$."));
        }
        notes
    }

    fn inverse(&self, a: &Element) -> Result<Element> {
        if a.is_zero() {
            fail!(DivisionByZero, "This divides by zero in {}. Change the divisor.", self.ring);
        }
        self.ring.inverse(a)
    }
}

fn variable_in<'t>(expression: &Expression<'t>) -> Option<&'t str> {
    expression.find_name(&|name| name != GENERATOR)
}

impl Domain for EntryReader<'_> {
    type Value = Element;

    fn number(&mut self, digits: &str) -> Result<Element> {
        if self.numbers == Numbers::HexCodes {
            return self.code(number(digits, 16)?);
        }
        let n = number(digits, 10)?;
        let (value, first) = match self.numbers {
            Numbers::Codes => (self.ring.element(n.clone())?, &mut self.coded),
            _ => (self.ring.integer(&n), &mut self.reduced),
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
        let ring = self.ring;
        let Some(field) = ring.as_field().filter(|field| field.degree() > 1 || name == GENERATOR) else {
            fail!(
                Syntax,
                "“{}” cannot be read in {ring}, where there is no variable. Type a number.",
                excerpt(name)
            );
        };
        if name != GENERATOR {
            return self.variable.check(name).map(|()| field.root());
        }
        match field.generator() {
            Some(generator) => Ok(generator.clone()),
            None => {
                fail!(NotDetermined, "{GENERATOR} names a primitive element, and none is known in {ring}.")
            }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Field;

    #[test]
    fn a_number_that_is_read_in_two_ways_gets_a_note_for_each() {
        let (field, entries) = (Field::new("2^4").unwrap(), ["x + 2", "2"]);
        let mut reader = EntryReader::new(&field, entries, false);
        assert_eq!(entries.map(|entry| reader.read(entry).unwrap()), [field.root(), field.root()]);
        assert_eq!(
            reader.notes(),
            ["A number alone is a base-2 code: 2 is $x$.", "Coefficients are reduced mod 2: 2 is 0."]
        );
    }
}

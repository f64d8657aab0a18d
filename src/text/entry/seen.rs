//! What the reader has seen of how the entries are written, and what it tells the user of that.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::EntryReader;
use crate::field::Element;
use crate::markup::excerpt;
use crate::markup::{Markup, say};
use crate::text::Notation;
use crate::text::expression::variable::spelling;
use crate::text::expression::{Expression, Marks};
use crate::text::rewording::carets_as_xor;

/// How the entries were written, as far as they have been read.
#[derive(Default)]
pub struct Seen {
    /// The first decimal numbers that did not stand for themselves: one that was reduced, and one that was a code.
    pub reduced: Option<BigUint>,
    pub coded: Option<BigUint>,
    pub hex_code: bool,
    byte: bool,
    conjugate: bool,
    /// A `^` between hex numbers, which a programmer would take for XOR.
    caret: bool,
    pub generator: bool,
    /// A power of the variable, one that no polynomial of degree below t has, and an entry that is more than powers.
    power: bool,
    high_power: bool,
    polynomial: bool,
}

impl EntryReader<'_> {
    pub(super) fn observe(
        &mut self,
        entry: &str,
        expression: &Expression,
        marks: &Marks,
        has_variable: bool,
    ) {
        let seen = &mut self.seen;
        seen.byte |= marks.byte;
        seen.conjugate |= marks.conjugate;
        if !has_variable {
            seen.hex_code |= expression.has_leaf(&|leaf| matches!(leaf, Expression::Code(_, 16)));
            seen.caret = seen.caret || carets_as_xor(self.ring, entry, self.hex).is_some();
            return;
        }
        seen.polynomial |= !is_product_of_powers(expression);
        expression.for_each_leaf(&mut |leaf, exponent| {
            if let (Expression::Name(_), Some(exponent)) = (leaf, exponent) {
                seen.power = true;
                seen.high_power |= exponent.to_usize().is_none_or(|power| power >= self.ring.degree());
            }
        });
    }

    /// Whether bare digits are hex, by the user's choice or because an entry can be nothing else.
    pub fn reads_hex(&self) -> bool {
        self.hex
    }

    /// The notation of the entries read so far. `None` if they are only numbers that every notation shares.
    pub fn notation(&self) -> Option<Notation> {
        let seen = &self.seen;
        // Texts keep x for polynomials, so it takes more to show that x^2 or x^5 + x stands for powers.
        let are_powers = match self.letter().as_deref() {
            None | Some("x") => (seen.generator || seen.high_power) && !seen.polynomial,
            Some(_) => seen.high_power || ((seen.generator || seen.power) && !seen.polynomial),
        };
        match self.variable {
            _ if self.hex || seen.hex_code => Some(Notation::Hex),
            _ if are_powers => Some(Notation::Power),
            Some(_) => Some(Notation::Polynomial),
            None => seen.coded.as_ref().map(|_| Notation::Integer),
        }
    }

    /// The name that the entries give the variable, with `alpha` and `\alpha` as α.
    pub fn letter(&self) -> Option<String> {
        self.variable.as_deref().map(spelling)
    }

    /// Each choice made so far that the user may not expect.
    pub fn remarks(&self) -> Vec<Markup> {
        let is_renamed =
            |name: &&str| spelling(name).parse() != Ok(self.ring.letter()) && !self.is_generator(name);
        let renamed = self.variable.as_deref().filter(is_renamed);
        let mut remarks = self.remarks_on_numbers();
        remarks.extend(renamed.map(|name| {
            say!("“{name}” is the variable {root}.", name = excerpt(name), root = self.ring.root_name())
        }));
        if self.seen.conjugate {
            remarks.push(say!("A bar makes the conjugate, which in GF(4) is the square."));
        }
        remarks
    }

    pub fn remarks_on_numbers(&self) -> Vec<Markup> {
        let (ring, seen, p) = (self.ring, &self.seen, self.ring.characteristic());
        let coded = seen.coded.as_ref().map(|code| {
            let value = ring.in_root(&ring.polynomial(&Element(code.clone()))).abridged();
            say!("A number alone is a base-{p} code: {code} is {value}.", p, code, value)
        });
        let reduced = seen.reduced.as_ref().map(|n| match ring.degree() {
            1 => say!("Numbers are reduced mod {p}: {n} is {rest}.", p, n, rest = n % p),
            _ => say!("Coefficients are reduced mod {p}: {n} is {rest}.", p, n, rest = n % p),
        });
        let remarks = [
            self.hex.then(|| say!("Entries are read as hex.")),
            seen.byte.then(|| say!("Two digits in braces are a byte, in hex.")),
            seen.caret.then(|| say!("The sign ^ makes a power. For XOR, write xor or +.")),
            coded,
            reduced,
        ];
        remarks.into_iter().flatten().collect()
    }
}

/// Such as α^3·α^5 or 1/α.
fn is_product_of_powers(expression: &Expression) -> bool {
    match expression {
        Expression::Name(_) | Expression::Number("1") => true,
        Expression::Power(base, _) => is_product_of_powers(base),
        Expression::Chain(first, rest) => {
            is_product_of_powers(first)
                && rest.iter().all(|(sign, next)| matches!(sign, '*' | '/') && is_product_of_powers(next))
        }
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Field;

    #[test]
    fn the_notation_and_the_letter_are_as_typed() {
        let field = Field::new("2^8").unwrap();
        let typed = |entries: &[&str]| {
            let mut reader = EntryReader::new(&field, entries, false);
            for entry in entries {
                if reader.read_small(entry.as_bytes()).is_none() {
                    reader.read(entry).unwrap();
                }
            }
            (reader.notation(), reader.letter())
        };
        assert_eq!(typed(&["0", "1"]), (None, None));
        assert_eq!(typed(&["1", "200"]), (Some(Notation::Integer), None));
        for hex in [["1", "0x1b"], ["0e", "a"], ["{02}", "1"]] {
            assert_eq!(typed(&hex), (Some(Notation::Hex), None));
        }
        assert_eq!(typed(&["\\alpha^{25}", "alpha", "0"]), (Some(Notation::Power), Some("α".into())));
        assert_eq!(typed(&["w^5", "w + 1"]), (Some(Notation::Polynomial), Some("w".into())));
    }

    #[test]
    fn a_number_that_is_read_in_two_ways_gets_a_note_for_each() {
        let (field, entries) = (Field::new("2^4").unwrap(), ["x + 2", "2"]);
        let mut reader = EntryReader::new(&field, entries, false);
        assert_eq!(entries.map(|entry| reader.read(entry).unwrap()), [field.root(), field.root()]);
        assert_eq!(
            reader.remarks().iter().map(Markup::to_string).collect::<Vec<_>>(),
            ["A number alone is a base-2 code: 2 is x.", "Coefficients are reduced mod 2: 2 is 0."]
        );
    }
}

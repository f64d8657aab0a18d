//! Reads expressions as elements.
//!
//! In GF(p), a number is reduced. In GF(p^t) it is a coefficient if its entry names the variable, and
//! otherwise a base-p code.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::evaluate::Domain;
use super::expression::{Expression, Marks, PRIME_ROOT};
use super::grammar::Grammar;
use super::hex::{HexEvidence, before_hex_suffix, is_binary_code, is_hex_digits, refuse_bits};
use super::notation::{GENERATOR, Notation, abbreviate};
use super::rewording::carets_as_xor;
use super::token::number;
use super::variable::{Names, is_generator, same_name, spelling};
use crate::error::{Result, excerpt, fail};
use crate::field::{Arithmetic, Element, Field, Order, Ring};

impl Ring {
    /// The value of an expression such as `(x + 1)^-1`, `0x57 * 0x83` or, in GF(2^8), `{57} • {83}`.
    pub fn evaluate(&self, expression: &str) -> Result<Element> {
        EntryReader::new(self, [expression], false).without_hex_choice().read(expression)
    }
}

/// Reads the entries of one matrix, which share the name of the variable and the choice of hex.
pub struct EntryReader<'a> {
    ring: &'a Ring,
    grammar: Grammar,
    hex: bool,
    /// Whether the user has a way to choose hex input, so that a message may advise it.
    offers_hex: bool,
    /// Beside bytes in braces, two bare digits are in doubt.
    beside_bytes: bool,
    names: Names,
    variable: Option<String>,
    /// How the entry in hand reads its numbers.
    numbers: Numbers,
    seen: Seen,
    /// The characteristic and the size, or the largest word where they are larger.
    small: [u64; 2],
}

#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    Reduced,
    Codes,
    HexCodes,
}

/// How the entries were written, as far as they have been read.
#[derive(Default)]
struct Seen {
    /// The first decimal numbers that did not stand for themselves: one that was reduced, and one that was a code.
    reduced: Option<BigUint>,
    coded: Option<BigUint>,
    hex_code: bool,
    byte: bool,
    conjugate: bool,
    /// A `^` between hex numbers, which a programmer would take for XOR.
    caret: bool,
    generator: bool,
    /// A power of the variable that no polynomial of degree below t has, and an entry that is more than a power.
    high_power: bool,
    polynomial: bool,
}

impl<'a> EntryReader<'a> {
    /// Looks over all the entries first. `hex` says that the user chose hex input.
    pub fn new(ring: &'a Ring, entries: impl IntoIterator<Item = impl AsRef<str>>, hex: bool) -> Self {
        let (grammar, binary) = (Grammar::of(ring), ring.is_binary());
        let mut names = Names::new(Some(ring.degree()), binary);
        let mut evidence = HexEvidence::default();
        let mut seen = Seen::default();
        let mut settled = false;
        for entry in entries.into_iter().take_while(|_| ring.degree() > 1) {
            let entry = entry.as_ref().trim();
            if binary {
                evidence.add(entry, grammar);
            }
            if !settled
                && may_hold_name(entry, binary)
                && let Ok((expression, _)) = grammar.parse(entry)
            {
                names.add(&expression, entry);
                settled = names.are_settled();
                seen.generator |= has_name(&expression, is_generator);
            }
        }
        let hex = hex || evidence.is_hex();
        if hex {
            names.forget_hex_digits();
        }
        Self {
            ring,
            grammar,
            hex,
            offers_hex: !hex,
            beside_bytes: evidence.bytes && !hex,
            variable: names.variable().map(String::from),
            names,
            numbers: Numbers::Reduced,
            seen,
            small: [ring.characteristic(), &ring.size()].map(|n| n.to_u64().unwrap_or(u64::MAX)),
        }
    }

    /// For a place where hex input cannot be chosen.
    pub fn without_hex_choice(self) -> Self {
        Self { offers_hex: false, ..self }
    }

    /// The code of an entry that is one number of a word's size, with no parsing and no big integer.
    /// `None` leaves the entry to [`Self::read`], as it does any that is to be refused or remarked on.
    pub fn read_small(&self, entry: &[u8]) -> Option<u64> {
        let [p, size] = self.small;
        let (digits, radix, negative) = match entry {
            [b'0', b'x', digits @ ..] if self.seen.hex_code => (digits, 16, false),
            [b'0', b'b' | b'B', _, ..] => return None,
            digits if self.hex => (digits, 16, false),
            [b'-', digits @ ..] if p == size && p < u64::MAX => (digits, 10, true),
            [b'0', _, _, ..] => return None,
            [_, _] if self.beside_bytes => return None,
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
            (if p == size { &self.seen.reduced } else { &self.seen.coded }).as_ref()?;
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
        let in_hex = self.hex.then(|| self.grammar.with_bare_hex().parse(entry)).transpose()?;
        let in_hex = in_hex.filter(|(expression, marks)| !expression.has_name() && !marks.residues);
        let is_hex = in_hex.is_some();
        let (expression, marks) = in_hex.map_or_else(|| self.grammar.parse(entry), Ok)?;
        if self.variable.is_none() && self.ring.degree() > 1 && expression.has_name() {
            // The entry may not have been among those looked over.
            let mut own = Names::new(Some(self.ring.degree()), self.ring.is_binary());
            own.add(&expression, entry);
            self.variable = own.variable().map(String::from);
        }
        let residues = marks.check(self.ring)?;
        self.refuse_doubtful(entry, &marks)?;
        let has_variable = has_name(&expression, |name| !self.is_generator(name));
        self.numbers = match is_hex {
            true => Numbers::HexCodes,
            false if has_variable || residues || self.ring.degree() == 1 => Numbers::Reduced,
            false => Numbers::Codes,
        };
        self.observe(entry, &expression, &marks, has_variable);
        Ok(expression)
    }

    /// Refuses digits that may be in another base than the one that they would be read in.
    fn refuse_doubtful(&self, entry: &str, marks: &Marks) -> Result<()> {
        let fits = |digits: &str| number(digits, 16).is_ok_and(|code| code < self.ring.size());
        if self.hex && is_binary_code(entry) && fits(entry) {
            let shown = excerpt(entry);
            fail!(Ambiguous, "Among hex entries, {shown} may be hex or binary. For hex, write 0x{shown}.");
        }
        if !self.ring.is_binary() {
            return Ok(());
        }
        if !self.hex && self.ring.degree() == 1 {
            refuse_bits(entry, 1)?;
        }
        let like_hex = marks.like_hex.filter(|word| *word == entry || fits(word));
        if let Some(digits) = like_hex.or_else(|| before_hex_suffix(entry)).filter(|_| self.ring.degree() > 1)
        {
            let word = like_hex.unwrap_or(entry);
            fail!(
                Ambiguous,
                "{} may be hex or a multiple of {}. Write 0x{}{}.",
                excerpt(word),
                excerpt(word.trim_start_matches(|c: char| c.is_ascii_digit())),
                excerpt(digits),
                if like_hex.is_some() { self.way_to_hex() } else { ", with no h" }
            );
        }
        Ok(())
    }

    fn observe(&mut self, entry: &str, expression: &Expression, marks: &Marks, has_variable: bool) {
        let seen = &mut self.seen;
        seen.byte |= marks.byte;
        seen.conjugate |= marks.conjugate;
        match expression {
            _ if !has_variable => {
                seen.hex_code |= expression.has_leaf(&|leaf| matches!(leaf, Expression::Code(_, 16)));
                seen.caret = seen.caret || carets_as_xor(self.ring, entry, self.hex).is_some();
            }
            Expression::Name(_) => {}
            Expression::Power(base, exponent) if base.is_leaf() => {
                seen.high_power |= exponent.to_usize().is_none_or(|power| power >= self.ring.degree());
            }
            _ => seen.polynomial = true,
        }
    }

    /// Whether bare digits are hex, by the user's choice or because an entry can be nothing else.
    pub fn reads_hex(&self) -> bool {
        self.hex
    }

    /// The notation of the entries read so far. `None` if they are only numbers that every notation shares.
    #[allow(dead_code, reason = "the page does not yet follow what was typed")]
    pub fn notation(&self) -> Option<Notation> {
        let seen = &self.seen;
        match self.variable {
            _ if self.hex || seen.hex_code => Some(Notation::Hex),
            _ if (seen.generator || seen.high_power) && !seen.polynomial => Some(Notation::Power),
            Some(_) => Some(Notation::Polynomial),
            None => seen.coded.as_ref().map(|_| Notation::Integer),
        }
    }

    /// The name that the entries give the variable, with `alpha` and `\alpha` as α.
    #[allow(dead_code, reason = "the page does not yet follow what was typed")]
    pub fn letter(&self) -> Option<String> {
        self.variable.as_deref().map(spelling)
    }

    /// In markup, each choice made so far that the user may not expect.
    pub fn notes(&self) -> Vec<String> {
        let (ring, mut notes) = (self.ring, Vec::new());
        let p = abbreviate(ring.characteristic().to_string());
        if self.hex {
            notes.push("Entries are read as hex.".into());
        }
        if self.seen.byte {
            notes.push("Two digits in braces are a byte, in hex.".into());
        }
        if self.seen.caret {
            notes.push("^ makes a power. For XOR, write xor or +.".into());
        }
        let shown = |number: &BigUint| abbreviate(number.to_string());
        if let Some(code) = &self.seen.coded {
            let value = abbreviate(ring.polynomial(&Element(code.clone())).to_string());
            notes.push(format!("A number alone is a base-{p} code: {} is ${value}$.", shown(code)));
        }
        if let Some(n) = &self.seen.reduced {
            let what = if ring.degree() == 1 { "Numbers" } else { "Coefficients" };
            notes.push(format!("{what} are reduced mod {p}: {} is {}.", shown(n), shown(&ring.integer(n).0)));
        }
        if let Some(name) = self.variable.as_deref().filter(|&name| name != "x" && !self.is_generator(name)) {
            let name = excerpt(name).replace('\\', "\\\\").replace('$', "\\$");
            notes.push(format!("“{name}” is the variable $x$."));
        }
        if self.seen.conjugate {
            notes.push("A bar over the variable is its conjugate, $x^2 = x + 1$.".into());
        }
        notes
    }

    /// `gamma` is a name like any other, unless the text also has γ.
    fn is_generator(&self, name: &str) -> bool {
        is_generator(name) || (self.seen.generator && name == "gamma")
    }

    fn way_to_hex(&self) -> &'static str {
        if self.offers_hex { ", or choose hex input" } else { "" }
    }

    fn root(&self, name: &str, field: &Field) -> Result<Element> {
        let variable = self.variable.as_deref();
        if !variable.is_some_and(|variable| same_name(variable, name)) {
            return Err(self.names.refusal(name, variable, self.way_to_hex()));
        }
        let root = field.root();
        if name == "i"
            && field.degree() == 2
            && !field.is_binary()
            && field.mul(&root, &root) != field.neg(&Element::ONE)
        {
            fail!(
                Ambiguous,
                "“i” usually has i^2 = -1, but the modulus is {}. Choose x^2 + 1, or write x for the root.",
                excerpt(field.modulus())
            );
        }
        Ok(root)
    }

    fn inverse(&self, a: &Element) -> Result<Element> {
        if a.is_zero() {
            fail!(DivisionByZero, "This divides by zero in {}. Change the divisor.", self.ring);
        }
        self.ring.inverse(a)
    }
}

fn has_name(expression: &Expression, test: impl Fn(&str) -> bool) -> bool {
    expression.has_leaf(&|leaf| matches!(leaf, Expression::Name(name) if test(name)))
}

/// Spares the survey the parsing of numbers.
fn may_hold_name(entry: &str, binary: bool) -> bool {
    let is_code = entry.strip_prefix("0x").is_some_and(is_hex_digits);
    let is_bare_hex = binary && entry.len() > 1 && is_hex_digits(entry);
    !is_code && !is_bare_hex && !entry.bytes().all(|c| c.is_ascii_digit())
}

/// The least primitive element, which `name` stands for.
fn generator(name: &str, field: &Field) -> Result<Element> {
    match field.generator() {
        Some(generator) => Ok(generator.clone()),
        None => fail!(NotDetermined, "{name} names a primitive element, and none is known in {}.", **field),
    }
}

/// GAP's `Z(p)`, in a ring of characteristic p.
pub(super) fn prime_root(ring: &Ring) -> Result<Element> {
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
            let way_to_hex = self.way_to_hex();
            fail!(
                Ambiguous,
                "Beside bytes in braces, {digits} may be hex or decimal. For hex, write {{{digits}}}{way_to_hex}."
            );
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
                "“{}” cannot be read in {}, where there is no variable. Type a number.",
                excerpt(name),
                self.ring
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
        assert_eq!(typed(&["w^25", "w + 1"]), (Some(Notation::Polynomial), Some("w".into())));
    }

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

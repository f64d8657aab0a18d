//! Reads expressions as elements.
//!
//! In GF(p), a number is reduced. In GF(p^t) it is a coefficient if its entry names the variable, and
//! otherwise a base-p code.

mod hex;
mod seen;
mod value;

use hex::{HexEvidence, before_hex_suffix, is_hex_digits, refuse_bits};
pub(super) use hex::{is_binary_code, is_bits, is_hex_word};
use num_traits::ToPrimitive;
use seen::Seen;
pub(super) use value::prime_root;

use super::expression::token::number;
use super::expression::variable::{Names, is_generator};
use super::expression::{Expression, Grammar, Marks};
use crate::error::{ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Markup, excerpt, say};

impl Ring {
    /// The value of an expression such as `(x + 1)^-1`, `0x57 * 0x83` or, in GF(2^8), `{57} • {83}`.
    pub fn evaluate(&self, expression: &str) -> Result<Element> {
        // A list of coefficients is mostly codes, and the grammar would take many times as long to agree.
        if let [b'1'..=b'9', ..] | [b'0'] = expression.as_bytes()
            && let Ok(code) = expression.parse::<u64>()
            && self.size() > code.into()
        {
            return Ok(Element(code.into()));
        }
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

    /// The domain of coefficients that another grammar has parsed. `root` is their name for the modulus's root, and
    /// `residues` says that their numbers are not codes.
    pub fn of_coefficients(ring: &'a Ring, root: Option<&str>, hex: bool, residues: bool) -> Self {
        let numbers = match hex {
            true => Numbers::HexCodes,
            false if residues || ring.degree() == 1 => Numbers::Reduced,
            false => Numbers::Codes,
        };
        Self { variable: root.map(String::from), numbers, ..Self::new(ring, [""; 0], hex) }
    }

    /// For a place where hex input cannot be chosen.
    pub fn without_hex_choice(self) -> Self {
        Self { offers_hex: false, ..self }
    }

    /// The code of an entry that is one number of a word's size, with no parsing and no big integer.
    /// `None` leaves the entry to [`Self::read`], as it does any that is to be refused or remarked on.
    pub fn read_small(&self, entry: &[u8]) -> Option<u64> {
        let [_, size] = self.small;
        let (digits, radix, negative) = match entry {
            [b'0', b'x', digits @ ..] if self.seen.hex_code => (digits, 16, false),
            [b'0', b'b' | b'B', _, ..] => return None,
            digits if self.hex => (digits, 16, false),
            [b'-', digits @ ..] => (digits, 10, true),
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
        let n = digits.iter().try_fold(0, add_digit)?;
        if radix == 10 { self.read_small_integer(negative, n) } else { (n < size).then_some(n) }
    }

    /// As [`Self::read_small`], for a decimal number that is given by its sign and its magnitude.
    pub fn read_small_integer(&self, negative: bool, mut n: u64) -> Option<u64> {
        let [p, size] = self.small;
        if (negative && p != size) || (p == u64::MAX && (negative || n == p)) {
            return None;
        }
        if n >= p {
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
            fail!(
                Ambiguous,
                "Among hex entries, {shown} may be hex or binary. For hex, write 0x{shown}.",
                shown
            );
        }
        if !self.ring.is_binary() {
            return Ok(());
        }
        if !self.hex && self.ring.degree() == 1 {
            refuse_bits(entry, 1)?;
        }
        // A coefficient of one digit may be meant, as in 2a + 1, if the word is too large to be a code.
        let is_doubtful = |word: &&str| *word == entry || word.len() > 2 || fits(word);
        if let Some(word) = marks.like_hex.filter(is_doubtful).filter(|_| self.ring.degree() > 1) {
            let digits = before_hex_suffix(word);
            let letters = excerpt(word.trim_start_matches(|c: char| c.is_ascii_digit()));
            let word = excerpt(word);
            let way_out = match digits.map(excerpt) {
                Some(digits) => say!("Write 0x{digits}, with no h.", digits),
                None => say!("Write 0x{word}.", word).then(self.way_to_hex()),
            };
            let doubt = say!("{word} may be hex or a multiple of {letters}.", word, letters);
            return Err(ErrorKind::Ambiguous.because(doubt.then(way_out)));
        }
        Ok(())
    }

    /// `gamma` is a name like any other, unless the text also has γ.
    fn is_generator(&self, name: &str) -> bool {
        is_generator(name) || (self.seen.generator && name == "gamma")
    }

    fn way_to_hex(&self) -> Markup {
        if self.offers_hex { say!("Or choose hex input.") } else { Markup::default() }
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

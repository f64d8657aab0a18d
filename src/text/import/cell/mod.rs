//! Rewrites a cell as a program, a spreadsheet or LaTeX wrote it into a plain expression.

mod bare_exponents;
mod calls;
mod dress;
mod numbers;

use std::borrow::Cow;

use num_bigint::BigUint;

pub use dress::without_dress;
pub use numbers::{Producer, Rounding, has_only_short_numbers};

use self::bare_exponents::{is_gap_view, is_macaulay};
use super::Setting;
use super::around::Around;
use super::field::{Conway, Mentions};
use super::scan::{is_digit, is_number, leading, listed, starts, trailing};
use super::table::{Arrangement, COMMA, SEMICOLON, TAB, TextTable, refuse_abbreviated};
use super::token::{Kind, flat_tokens};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Field, Ring};
use crate::markup::excerpt;
use crate::text::notation::GENERATOR;

pub struct Dialect {
    pub origin: Producer,
    /// What the text has said about its field so far.
    pub mentions: Mentions,
    /// The p, once the entries are known to be in GF(p^t) with t > 1.
    extension_of: Option<BigUint>,
    /// The matrix is declared in C, where a leading zero means octal.
    pub is_c: bool,
    is_r: bool,
    is_latex: bool,
    /// What α stands for, in a text from galois.
    alpha: Option<String>,
    /// In GAP and Macaulay2, `z2` is z². This is the highest such exponent so far.
    bare_exponent: Option<usize>,
    /// The q of each of GAP's `Z(q)`, and its value once the ring is settled.
    roots: Vec<(String, String)>,
}

impl Dialect {
    pub fn new(table: &TextTable, around: &Around, setting: Setting) -> Result<Self> {
        let Setting { ring, hex, .. } = setting;
        let origin = match table.separator {
            TAB | SEMICOLON => Producer::Sheet,
            COMMA if table.layout == Arrangement::Lines => Producer::Csv,
            _ => Producer::Program,
        };
        let mut mentions = Mentions::around(around);
        let is_galois = ["order=", "galois", "Galois Field:", "repr=", "repr(", "irreducible_poly"]
            .iter()
            .any(|part| around.mentions(part));
        let alpha = mentions.primitive_element.as_ref().map(|element| format!("({element})"));
        let is_gap = around.mentions("z2 = z^2") || is_gap_view(table, ring);
        if is_gap {
            mentions.conway = Conway::Named;
        }
        let has_bare_exponents = is_gap || !hex && is_macaulay(table, around, ring)?;
        Ok(Self {
            origin,
            mentions,
            extension_of: None,
            is_c: around.mentions("] =") || around.mentions("]="),
            is_r: around.head.ends_with('c'),
            is_latex: matches!(table.layout, Arrangement::Latex | Arrangement::Tabular),
            alpha: alpha.or(is_galois.then(|| GENERATOR.into())),
            bare_exponent: has_bare_exponents.then_some(0),
            roots: Vec::new(),
        })
    }

    pub fn plain<'t>(&mut self, cell: &'t str) -> Result<Cow<'t, str>> {
        if is_number(cell) {
            return self.plain_number(cell).map(Cow::Borrowed);
        }
        if is_hex_code(cell) {
            return Ok(cell.into());
        }
        match without_dress(if self.is_latex { cell.trim_matches(['~', ' ']) } else { cell }) {
            Cow::Borrowed(bare) => self.plain_bare(bare),
            Cow::Owned(bare) => Ok(self.plain_bare(&bare)?.into_owned().into()),
        }
    }

    fn plain_number<'t>(&self, digits: &'t str) -> Result<&'t str> {
        if self.is_c && starts(digits, "0") && digits.trim_start_matches('0').len() > 1 {
            fail!(
                Ambiguous,
                "In C, {digits} is octal. Write it in decimal or with 0x.",
                digits = excerpt(digits)
            );
        }
        Ok(digits)
    }

    fn plain_bare<'t>(&mut self, cell: &'t str) -> Result<Cow<'t, str>> {
        // C marks the type of a number with a suffix, and R with an L.
        let (digits, suffix) = trailing(cell, |c| "uUlL".contains(c));
        if is_number(digits) && (suffix.is_empty() || self.is_c || suffix == "L" && self.is_r) {
            return self.plain_number(digits).map(Cow::Borrowed);
        }
        if is_hex_code(digits) {
            return Ok(digits.into());
        }
        refuse_abbreviated(cell)?;
        if let Some(number) = numbers::plain(cell, self.origin)? {
            return Ok(number);
        }
        let (value, modulus) = trailing(cell.trim_end_matches(')'), is_digit);
        let (value, word) = trailing(value.trim_ascii_end(), char::is_alphabetic);
        if listed(word, "mod") && !modulus.is_empty() {
            self.mentions.add_residues(modulus, true);
            return Ok(value.trim_end_matches([' ', '(']).into());
        }
        // Magma's F!3, and GAP's !Z(2)^0 in an extension that it built.
        let cell = match cell.split_once('!') {
            Some((parent, value))
                if !value.is_empty()
                    && (parent.is_empty() && starts(value, "Z0")
                        || parent.starts_with(char::is_uppercase) && parent.len() < 8) =>
            {
                value
            }
            _ => cell,
        };
        let mut plain =
            if cell.contains(['(', '[']) { self.without_calls(cell)?.into() } else { Cow::Borrowed(cell) };
        if let Some(alpha) = self.alpha.as_ref().filter(|_| cell.contains('α')) {
            plain = plain.replace('α', alpha).into();
        }
        if self.bare_exponent.is_some() {
            plain = self.with_carets(&plain).into();
        } else if self.mentions.sage_degree.is_none()
            && let Some((_, after)) = plain.split_once('z')
        {
            self.mentions.sage_degree = leading(after, is_digit).0.parse().ok();
        }
        Ok(plain)
    }

    fn with_carets(&mut self, cell: &str) -> String {
        let mut restored = String::new();
        for token in flat_tokens(cell) {
            match trailing(token.text, is_digit) {
                (letter, exponent)
                    if token.kind == Kind::Word && letter.len() == 1 && !exponent.is_empty() =>
                {
                    self.bare_exponent = self.bare_exponent.max(Some(exponent.parse().unwrap_or(usize::MAX)));
                    restored.extend([letter, "^", exponent]);
                }
                _ => restored += token.text,
            }
        }
        restored
    }

    /// Settles the ring that the entries are read in.
    pub fn settle(&mut self, ring: &Ring) -> Result<()> {
        self.extension_of = (ring.degree() > 1).then(|| ring.characteristic().clone());
        if let Some(exponent) =
            self.bare_exponent.filter(|&exponent| exponent >= ring.degree() && ring.degree() > 1)
        {
            fail!(
                FieldMismatch,
                "An entry has a term of degree {exponent}, so the text is over a larger field than {ring}. Choose its field.",
                exponent,
                ring = ring.full_name()
            );
        }
        // The root of Conway's polynomial is primitive, which spares the search for a primitive element.
        if self.alpha.as_deref() == Some(GENERATOR)
            && self.mentions.conway != Conway::No
            && self.mentions.moduli.is_empty()
            && ring.degree() > 1
        {
            self.alpha = None;
        }
        // GAP's Z(q) is the root of the Conway polynomial of GF(q), which may be a subfield.
        for (order, value) in &mut self.roots {
            let subfield = crate::text::read_order(order)?;
            *value = match subfield.t() {
                1 => Field::standard(&subfield).evaluate(GENERATOR)?.to_string(),
                _ => format!("x^{}", (ring.size() - 1u8) / (subfield.q() - 1u8)),
            };
        }
        Ok(())
    }
}

fn is_hex_code(cell: &str) -> bool {
    matches!(cell.as_bytes(), [b'0', b'x', digits @ ..] if digits.iter().all(u8::is_ascii_hexdigit))
}

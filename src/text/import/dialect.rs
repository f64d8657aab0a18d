//! Rewrites an entry as a program or spreadsheet wrote it into a plain expression.

use std::borrow::Cow;

use num_bigint::BigUint;

use super::cells::{COMMA, unquoted};
use super::mentions::Mentions;
use super::numbers::{self, Origin};
use super::scan::{group, has_letter, in_name, is_digit, is_number, leading, listed, starts, trailing};
use super::table::refuse_abbreviated;
use crate::error::{Result, excerpt, fail};
use crate::field::{Arithmetic, Field, Ring};
use crate::text::expression::token::number;
use crate::text::notation::GENERATOR;

/// Functions whose value is their argument.
const TRANSPARENT: &str =
    "integer int int8 int16 int32 int64 uint8 uint16 uint32 uint64 float64 mat from_integer fetch_int";

pub struct Dialect {
    pub origin: Origin,
    /// What the text has said about its field so far.
    pub mentions: Mentions,
    /// The p, once the entries are known to be in GF(p^t) with t > 1.
    extension_of: Option<BigUint>,
    /// Whether the text around the matrix shows it to be C, galois's output, or GAP's for a large field.
    c: bool,
    galois: bool,
    bare_exponents: bool,
    /// The q of each of GAP's `Z(q)`, and its value once the ring is settled.
    roots: Vec<(String, String)>,
}

impl Dialect {
    pub fn new(origin: Origin, around: &str) -> Self {
        let has = |part| around.contains(part);
        let (c, galois, bare_exponents) = (has("] =") || has("]="), has("order="), has("z2 = z^2"));
        Self {
            origin,
            mentions: Mentions::around(around),
            extension_of: None,
            c,
            galois,
            bare_exponents,
            roots: Vec::new(),
        }
    }

    pub fn plain<'t>(&mut self, cell: &'t str) -> Result<Cow<'t, str>> {
        let cell = if is_number(cell) { cell } else { unquoted(cell) };
        if self.c && is_number(cell) && starts(cell, "0") && cell.trim_start_matches('0').len() > 1 {
            fail!(Ambiguous, "In C, {} is octal. Write it in decimal or with 0x.", excerpt(cell));
        }
        if is_number(cell) || cell.starts_with("0x") && cell[2..].bytes().all(|c| c.is_ascii_hexdigit()) {
            return Ok(cell.into());
        }
        refuse_abbreviated(cell)?;
        if let Some(number) = numbers::plain(cell, self.origin)? {
            return Ok(number);
        }
        let (digits, suffix) = trailing(cell, |c| "uUlL".contains(c));
        if !suffix.is_empty() && (self.c && is_number(digits) || digits.starts_with("0x")) {
            return Ok(digits.into());
        }
        let (value, modulus) = trailing(cell.trim_end_matches(')'), is_digit);
        let (value, word) = trailing(value.trim_ascii_end(), char::is_alphabetic);
        if listed(word, "mod") && !modulus.is_empty() {
            self.mentions.add_residues(modulus, true);
            return Ok(value.trim_end_matches([' ', '(']).into());
        }
        // Magma's F!3, and GAP's !Z(2)^0 in an extension that it built.
        let cell = cell
            .split_once('!')
            .filter(|(parent, value)| !is_number(parent) && !value.is_empty())
            .map_or(cell, |(_, value)| value);
        let mut plain = if cell.contains(['(', '[', '{']) {
            self.without_calls(cell, 0)?.into()
        } else {
            Cow::Borrowed(cell)
        };
        if self.galois && cell.contains('α') {
            plain = plain.replace('α', GENERATOR).into();
        }
        if self.bare_exponents {
            plain =
                (cell.replace('z', "z^") + "+").replace("^+", "+").trim_end_matches('+').to_string().into();
        }
        Ok(plain)
    }

    fn without_calls(&mut self, cell: &str, depth: usize) -> Result<String> {
        let (mut plain, mut rest, mut algebraic) = (String::new(), cell, false);
        while let Some(at) = rest.find(['(', '[', '{']).filter(|_| depth < 8) {
            let (before, name) = trailing(&rest[..at], |c| in_name(c) || c == '.' || c == '\\');
            let (coefficient, name) = leading(name, is_digit);
            let function = trailing(name, in_name).1;
            let is_parent = name.len() == 1 && name.starts_with(char::is_uppercase);
            let known = is_parent
                || listed(function, TRANSPARENT)
                || listed(
                    function,
                    "mod zmodnzobj zmodpzobj z z_ rational frac dfrac tfrac finitefieldelement",
                );
            let Some((inside, mut after)) = known.then(|| group(&rest[at..])).flatten() else {
                if known {
                    break;
                }
                plain += &rest[..=at];
                rest = &rest[at + 1..];
                continue;
            };
            let mut arguments: Vec<_> = COMMA.cells(inside).take(3).collect();
            if function.ends_with("frac")
                && let Some((divisor, past)) = group(after)
            {
                arguments.push(divisor);
                after = past;
            }
            let mut inner = |text| self.without_calls(text, depth + 1);
            let value = match (function.to_ascii_lowercase().as_str(), &arguments[..]) {
                // Sage's LaTeX for the name z8.
                ("z_", [degree]) => format!("z{degree}"),
                ("z", [_] | [_, _]) if !has_letter(inside) => {
                    algebraic = true;
                    self.root(arguments.join("^"))?
                }
                ("mod" | "zmodnzobj" | "zmodpzobj", &[value, modulus]) => {
                    let (value, modulus) = (inner(value)?, inner(modulus)?);
                    algebraic = true;
                    if has_letter(&modulus) {
                        self.mentions.add_modulus(modulus, true);
                    } else {
                        self.mentions.add_residues(
                            &modulus,
                            depth == 0 && cell.len() == name.len() + inside.len() + 2,
                        );
                    }
                    value
                }
                ("rational" | "frac" | "dfrac" | "tfrac", &[a, b]) => {
                    format!("({})/({})", inner(a)?, inner(b)?)
                }
                ("finitefieldelement", &[field, element]) => {
                    self.mentions.add_text(field);
                    from_coefficients(element)
                }
                (_, &[value]) if is_parent && starts(&rest[at..], "[") => from_coefficients(value),
                // Otherwise L(x + 1) is a product.
                (_, &[value]) if is_parent && has_letter(value) => format!("{name}({value})"),
                (_, &[value]) => inner(value)?,
                _ => fail!(Syntax, "“{}” cannot be read as an entry.", excerpt(cell)),
            };
            let alone = plain.is_empty() && before.is_empty() && coefficient.is_empty() && after.is_empty();
            plain += &if alone || function == "z_" {
                format!("{before}{coefficient}{value}")
            } else {
                format!("{before}{coefficient}({value})")
            };
            rest = after;
        }
        plain += rest;
        // In such an entry a number is a coefficient, and never a code. Below p the two are the same.
        if let Some(p) = self.extension_of.as_ref().filter(|_| algebraic && depth == 0 && !has_letter(&plain))
            && !number(&plain, 10).is_ok_and(|n| n < *p)
        {
            plain = format!("({plain})x^0");
        }
        Ok(plain)
    }

    /// Settles the ring that the entries are read in.
    pub fn settle(&mut self, ring: &Ring) -> Result<()> {
        self.extension_of = (ring.degree() > 1).then(|| ring.characteristic().clone());
        // GAP's Z(q) is the root of the Conway polynomial of GF(q), which may be a subfield.
        for (order, value) in &mut self.roots {
            let field = Field::new(order)?;
            *value = match field.degree() {
                1 => field.evaluate(GENERATOR)?.to_string(),
                _ => format!("x^{}", (ring.size() - 1u8) / (field.size() - 1u8)),
            };
        }
        Ok(())
    }

    fn root(&mut self, order: String) -> Result<String> {
        if let Some((_, value)) = self.roots.iter().find(|(known, _)| *known == order) {
            return Ok(value.clone());
        }
        self.mentions.add_conway(&order)?;
        self.roots.push((order, String::new()));
        Ok(String::new())
    }
}

/// Mathematica's element: a code, or coefficients in braces, constant term first.
fn from_coefficients(element: &str) -> String {
    let Some((list, "")) = group(element) else { return element.into() };
    let terms = COMMA
        .cells(list)
        .enumerate()
        .map(|(power, c)| if power == 0 { c.into() } else { format!(" + ({c})x^{power}") });
    if list.is_empty() { "0".into() } else { terms.collect() }
}

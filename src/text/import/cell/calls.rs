//! The functions by which programs write an element, such as `Mod(3, 7)`, `Z(9)` or `F[{1, 1}]`.

use super::Dialect;
use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::expression::token::number;
use crate::text::import::field::PolynomialRole;
use crate::text::import::scan::{group, has_letter, in_name, is_digit, leading, listed, offset, trailing};
use crate::text::import::table::COMMA;
use crate::text::import::token::{DEPTH, Kind, Token, tokens};

/// Functions whose value is their argument.
const TRANSPARENT: &str =
    "integer int int8 int16 int32 int64 uint8 uint16 uint32 uint64 float64 mat from_integer fetch_int";
const RESIDUES: &str = "mod zmodnzobj zmodpzobj";

impl Dialect {
    pub(super) fn without_calls(&mut self, cell: &str) -> Result<String> {
        let plain = self.rewritten(cell, 0)?;
        // In such an entry a number is a coefficient, and never a code. Below p the two are the same.
        let is_algebraic = || tokens(cell).any(|token| token.is(RESIDUES) || token.text == "Z");
        Ok(match &self.extension_of {
            Some(p) if !has_letter(&plain) && !number(&plain, 10).is_ok_and(|n| n < *p) && is_algebraic() => {
                format!("({plain})x^0")
            }
            _ => plain,
        })
    }

    fn rewritten(&mut self, text: &str, depth: usize) -> Result<String> {
        let mut plain = String::new();
        // Where the text that is not yet in `plain` starts.
        let mut done = 0;
        let mut name = "";
        for token in tokens(text) {
            let function =
                std::mem::replace(&mut name, if token.kind == Kind::Word { token.text } else { "" });
            if token.kind != Kind::Group || depth == DEPTH {
                continue;
            }
            let (start, end) = (offset(text, token.text), offset(text, token.text) + token.text.len());
            let is_alone = |before: &str| before.is_empty() && end == text.len();
            // With the name go its qualifiers, as in np.int64, but not a coefficient.
            let qualified = leading(trailing(&text[done..start], |c| in_name(c) || c == '.').1, is_digit).1;
            let before = &text[..start - qualified.len()];
            if !token.spaced
                && let Some(value) = self.call(function, &token, depth, depth == 0 && is_alone(before))?
            {
                plain += &before[done..];
                plain += &if is_alone(before) { value } else { format!("({value})") };
            } else {
                plain += &text[done..=start];
                plain += &self.rewritten(token.inner(), depth + 1)?;
                plain += &text[end - 1..end];
            }
            done = end;
        }
        Ok(plain + &text[done..])
    }

    /// The value of a call, if the function is known. `is_entry` says that the call is a whole cell.
    fn call(
        &mut self,
        function: &str,
        bracket: &Token,
        depth: usize,
        is_entry: bool,
    ) -> Result<Option<String>> {
        let arguments: Vec<_> = COMMA.cells(bracket.inner()).take(3).collect();
        let is_field = function == "GF" || function.len() == 1 && function.starts_with(char::is_uppercase);
        Ok(Some(match arguments[..] {
            [_] | [_, _] if function == "Z" && !has_letter(bracket.text) => self.root(arguments.join("^"))?,
            [value, modulus] if listed(function, RESIDUES) => {
                let (value, modulus) =
                    (self.rewritten(value, depth + 1)?, self.rewritten(modulus, depth + 1)?);
                if has_letter(&modulus) {
                    self.mentions.add_written(modulus, PolynomialRole::Extends);
                } else {
                    self.mentions.add_residues(&modulus, is_entry);
                    self.mentions.has_coefficients |= !is_entry;
                }
                value
            }
            [a, b] if function == "Rational" => {
                format!("({})/({})", self.rewritten(a, depth + 1)?, self.rewritten(b, depth + 1)?)
            }
            [field, element] if function == "FiniteFieldElement" => {
                self.mentions.add_text(field);
                from_coefficients(element)
            }
            [element] if is_field && bracket.opens("[") => from_coefficients(element),
            // L(x + 1) is a product.
            [value] if is_field && !has_letter(value) || listed(function, TRANSPARENT) => {
                self.rewritten(value, depth + 1)?
            }
            [_, _, ..] if is_field || listed(function, RESIDUES) => {
                fail!(
                    Syntax,
                    "“{function}{text}” cannot be read as an entry.",
                    function = excerpt(function),
                    text = excerpt(bracket.text)
                )
            }
            _ => return Ok(None),
        }))
    }

    /// The value of GAP's `Z(q)`. It is empty until the ring is settled.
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
    let term = |(power, c): (usize, &str)| if power == 0 { c.into() } else { format!(" + ({c})x^{power}") };
    if list.is_empty() { "0".into() } else { COMMA.cells(list).enumerate().map(term).collect() }
}

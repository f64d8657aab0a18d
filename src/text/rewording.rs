//! Texts with two plausible readings, and for each reading a text that can only mean it.

use super::entry::{is_bits, is_hex_word};
use super::expression::Grammar;
use super::expression::token::{RAISED_DIGITS, Token, Tokens, number};
use super::polynomial::split_label;
use crate::field::Ring;

/// A `^` with a hex number after it: where it stands, where that number ends, and the exponent that it would be.
struct Caret {
    at: usize,
    end: usize,
    exponent: String,
}

/// The text with XOR for each `^` between two hex numbers, as a programmer reads it. `None` if it has no such `^`.
pub fn carets_as_xor(ring: &Ring, text: &str, hex: bool) -> Option<String> {
    reworded(ring, text, hex, |caret| format!(" ⊕ {}", text[caret.at + 1..caret.end].trim_start()))
}

/// The text with each such exponent in raised digits, which can only be a power.
pub fn carets_as_powers(ring: &Ring, text: &str, hex: bool) -> Option<String> {
    let raised = |digit: u8| RAISED_DIGITS[usize::from(digit - b'0')];
    reworded(ring, text, hex, |caret| match text[caret.end..].trim_start().starts_with('^') {
        // Raised twice, the digits would run together.
        true => format!("**{}", text[caret.at + 1..caret.end].trim_start()),
        false => caret.exponent.bytes().map(raised).collect(),
    })
}

fn reworded(ring: &Ring, text: &str, hex: bool, word: impl Fn(&Caret) -> String) -> Option<String> {
    let carets = carets(ring, text, hex)?;
    let (mut reworded, mut done) = (String::new(), 0);
    for caret in &carets {
        reworded += text[done..caret.at].trim_end();
        reworded += &word(caret);
        done = caret.end;
    }
    (!carets.is_empty()).then(|| reworded + &text[done..])
}

fn carets(ring: &Ring, text: &str, hex: bool) -> Option<Vec<Caret>> {
    if !ring.is_binary() || ring.degree() == 1 || !text.contains('^') {
        return None;
    }
    let has_bytes = Grammar::of(ring).bytes;
    let mut tokens = Tokens { rest: text, bare_hex: true };
    let (mut carets, mut caret_at) = (Vec::new(), None);
    // Whether the last token was a hex number or a closing bracket, and whether any hex number has come yet.
    let (mut after_operand, mut any_hex) = (false, false);
    loop {
        tokens.skip_blanks();
        let at = text.len() - tokens.rest.len();
        let Some(token) = tokens.take().ok()? else { return Some(carets) };
        // A hex number's digits, and the base that they have as an exponent.
        let digits = match token {
            Token::Code(digits, radix) => Some((digits, radix)),
            Token::OpenBrace if has_bytes => tokens.byte().map(as_exponent),
            Token::Number(digits) if (hex && digits.len() > 1) || is_hex_word(digits) => {
                Some(as_exponent(digits))
            }
            _ => None,
        };
        if let (Some(at), Some((digits, radix))) = (caret_at, digits) {
            let exponent = number(digits, radix).ok()?.to_string();
            carets.push(Caret { at, end: text.len() - tokens.rest.len(), exponent });
        }
        caret_at = (after_operand && token == Token::Sign('^') && text[at..].starts_with('^')).then_some(at);
        any_hex |= digits.is_some();
        after_operand = digits.is_some() || (any_hex && token == Token::Sign(')'));
    }
}

/// An exponent is decimal wherever it can be.
fn as_exponent(digits: &str) -> (&str, u32) {
    (digits, if is_hex_word(digits) { 16 } else { 10 })
}

/// For a polynomial over GF(2) such as `11001`, the same text as a decimal code in hex, and as bits.
pub fn code_or_bits(prime_field: &Ring, text: &str) -> Option<[String; 2]> {
    let digits = split_label(text).map_or(text, |(_, value)| value).trim();
    let is_doubtful = digits.len() > 1 && digits.starts_with('1') && is_bits(digits.as_bytes());
    let label = text.trim_end().strip_suffix(digits).filter(|_| prime_field.is_binary() && is_doubtful)?;
    Some([format!("{label}{:#x}", number(digits, 10).ok()?), format!("{label}0b{digits}")])
}

//! Reads a word of a code: its symbols in a row, with ? for one that is erased.

use super::EntryReader;
use super::lists::{items, without_brackets};
use crate::error::{ErrorKind, Result};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::say;

const ERASED: &str = "?";

/// Commas part the symbols, or else spaces. Where each is one digit, as in `1011`, nothing need part them.
pub fn read_word(ring: &Ring, text: &str) -> Result<Vec<Option<Element>>> {
    let text = without_brackets(text);
    let is_digit_run =
        ring.size() <= 10u8.into() && text.chars().all(|c| c.is_ascii_digit() || " ?".contains(c));
    let symbols = if is_digit_run { text.matches(|c| c != ' ').collect() } else { items(text) };
    let mut reader = EntryReader::new(ring, symbols.iter().filter(|&&symbol| symbol != ERASED), false)
        .without_hex_choice();
    let mut read = |symbol: &str| match symbol.parse() {
        // A digit too large for the field is a slip, and reducing it would hide that.
        Ok(digit) if is_digit_run => ring.element(digit).map(Some),
        _ if symbol == ERASED => Ok(None),
        _ => reader.read(symbol).map(Some),
    };
    let word: Result<_> = symbols
        .iter()
        .enumerate()
        .map(|(i, symbol)| read(symbol).map_err(|error| error.in_symbol(i)))
        .collect();
    // A word may have been typed as a polynomial, or its symbols may have spaces of their own.
    word.map_err(|error| match text.contains('+') && !text.contains(',') {
        true => ErrorKind::Syntax
            .because(error.message())
            .then(say!("List one symbol for each position, with commas between them.")),
        false => error,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Field;

    fn read(order: &str, text: &str) -> Result<String> {
        let word = read_word(&Field::new(order).unwrap(), text)?;
        let symbols = word.iter().map(|symbol| symbol.as_ref().map_or(ERASED.into(), Element::to_string));
        Ok(symbols.collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn symbols_are_parted_by_commas_or_spaces_or_nothing() {
        assert_eq!(read("2", "101 1?").unwrap(), "1 0 1 1 ?");
        assert_eq!(read("3", "(1, -1, ?)").unwrap(), "1 2 ?");
        assert_eq!(read("16", "[10 x^4 1]").unwrap(), "10 3 1");
        assert_eq!(read("8", "(x + 1), 0, (x)").unwrap(), "3 0 2");
        assert!(read("2", "1021").unwrap_err().to_string().starts_with("Symbol 3: 2 is not an element"));
        assert!(read("8", "x + 1 x").unwrap_err().to_string().starts_with("Symbol 2"));
        assert!(read("2", "x^2 + 1").unwrap_err().to_string().ends_with("with commas between them."));
    }
}

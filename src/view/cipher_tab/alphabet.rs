//! An alphabet as the page and the library name it.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::classroom::cipher::{Alphabet, TextKind};
use crate::error::{Result, fail};
use crate::field::integers::{as_power, is_prime};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::Markup;
use crate::steps::Style;
use crate::steps::solution::setting;
use crate::text::Notation;
use crate::view::TextRows;
use crate::view::field::FieldSpec;

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct AlphabetSpec {
    /// Left out for the bytes of UTF-8.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    symbols: Option<String>,
    /// Whether the symbols stand for the elements of a field, and not for integers modulo their number.
    galois: bool,
    /// The field's, if it is not the default.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    modulus: Option<String>,
    /// The order of the key's ring, where that is given. Otherwise the ring follows from the symbols.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    order: Option<String>,
    from_one: bool,
}

impl AlphabetSpec {
    pub(super) fn alphabet(&self) -> Result<Alphabet> {
        let size = self.symbols.as_deref().map_or(Ok(256), Alphabet::count)?;
        let ring = self.ring(size)?;
        let alphabet = match &self.symbols {
            Some(symbols) => Alphabet::new(symbols, &ring)?,
            None => Alphabet::bytes(&ring)?,
        };
        Ok(if self.from_one { alphabet.counted_from_one() } else { alphabet })
    }

    /// The ring that an alphabet of this many symbols stands for.
    fn ring(&self, size: usize) -> Result<Ring> {
        let order = match &self.order {
            Some(order) => order.clone(),
            None if !self.galois => format!("Z/{size}"),
            None if is_prime(&as_power(&BigUint::from(size)).0) => size.to_string(),
            None => fail!(
                NotPrime,
                "No field has {size} elements, as {size} is not a power of a prime. Work modulo {size}, or change the number of symbols.",
                size
            ),
        };
        let ring = FieldSpec::new(order, self.modulus.as_deref()).ring()?;
        if ring.size() != size.into() {
            fail!(
                FieldMismatch,
                "The alphabet has {size} symbols, but a key over {ring} needs {needed}. Change the alphabet or the key's ring.",
                size,
                ring = ring.full_name(),
                needed = ring.size()
            );
        }
        Ok(ring)
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AlphabetDescription {
    field: FieldSpec,
    /// The ring and the notation.
    setting: Markup,
    /// Each symbol with its number. Empty for bytes.
    symbols: Vec<(String, Markup)>,
}

pub fn describe_alphabet(spec: AlphabetSpec, notation: Notation) -> Result<AlphabetDescription> {
    let alphabet = spec.alphabet()?;
    let ring = alphabet.ring();
    let style = Style::new(ring, notation)?;
    let pair = |number: usize| (alphabet.shown(number), style.markup(&Element(number.into())));
    let symbols = alphabet.numbers().filter(|_| !alphabet.is_bytes()).map(pair).collect();
    Ok(AlphabetDescription { field: FieldSpec::of(ring), setting: setting(ring, notation)?, symbols })
}

/// The cells of the key that a word fills, row by row.
pub fn key_from_word(spec: AlphabetSpec, word: &str) -> Result<TextRows> {
    let numbers = spec.alphabet()?.read(word, TextKind::Plaintext)?.whole()?.numbers;
    let n = numbers.len().isqrt();
    if n * n != numbers.len() || !(1..=crate::limits::STEPPED_SIDE).contains(&n) {
        fail!(
            NotSquare,
            "A key word fills a square, so it has 4, 9, 16, … symbols, not {count}.",
            count = numbers.len()
        );
    }
    Ok(TextRows(numbers.chunks(n).map(|row| row.iter().map(usize::to_string).collect()).collect()))
}

/// In plain text, what reading leaves out of a message.
pub fn left_out(spec: AlphabetSpec, text: &str, kind: TextKind) -> Result<Option<String>> {
    Ok(spec.alphabet()?.read(text, kind)?.report())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refusal(order: Option<&str>) -> String {
        let symbols = Some(Alphabet::LETTERS.into());
        let spec = AlphabetSpec {
            symbols,
            galois: true,
            modulus: None,
            order: order.map(String::from),
            from_one: false,
        };
        spec.alphabet().unwrap_err().to_string()
    }

    #[test]
    fn a_key_over_another_ring_is_blamed_and_not_the_number_of_letters() {
        assert!(refusal(Some("7")).starts_with("The alphabet has 26 symbols, but a key over GF(7) needs 7."));
        assert!(refusal(None).starts_with("No field has 26 elements"));
    }
}

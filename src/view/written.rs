//! How the user wrote their input, so that the page can answer in kind.

use serde::Serialize;

use crate::field::{Arithmetic, Ring};
use crate::text::{EntryReader, Notation};

/// In a larger field a logarithm can take long, so powers are shown only to a user who asks for them.
const UNASKED_POWER_BITS: u64 = 32;

/// A part is left out where the input gives no sign of it.
#[derive(Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Written {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub notation: Option<Notation>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub letter: Option<char>,
}

impl Written {
    pub fn by(reader: &EntryReader, ring: &Ring) -> Self {
        Self::of(reader.notation(), reader.letter(), ring)
    }

    /// `name` is that of the variable. One that will not do for writing gives way to x.
    pub fn of(notation: Option<Notation>, name: Option<String>, ring: &Ring) -> Self {
        let notation = match notation {
            Some(Notation::Power) if (ring.size() - 1u8).bits() > UNASKED_POWER_BITS => {
                Some(Notation::Polynomial)
            }
            None if ring.degree() == 1 => Some(Notation::Polynomial),
            found => found,
        };
        let letter =
            |name: String| name.parse().ok().filter(|&letter| ring.can_be_lettered(letter)).unwrap_or('x');
        Self { notation, letter: name.map(letter) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Notation::{Hex, Integer, Polynomial, Power};
    use crate::registry::samples::ring;

    fn written(order: &str, entries: &[&str]) -> (Option<Notation>, Option<char>) {
        let ring = ring(order);
        let mut reader = EntryReader::new(&ring, entries, false);
        entries.iter().for_each(|entry| drop(reader.read(entry).unwrap()));
        let Written { notation, letter } = Written::by(&reader, &ring);
        (notation, letter)
    }

    #[test]
    fn powers_stay_powers_and_polynomials_stay_polynomials() {
        for powers in ["α^3", "α^3 * α^5", "(α^2)^7 / α", "α^3 + α^5", "1/α^6", "\\alpha^{-1}"] {
            assert_eq!(written("16", &[powers, "1"]), (Some(Power), Some('α')), "{powers}");
        }
        assert_eq!(written("16", &["x^7 * x^11"]), (Some(Power), Some('x')));
        for polynomial in ["x^3", "x^5 + x + 1", "(x + 1)^9", "1/x"] {
            assert_eq!(written("16", &[polynomial]), (Some(Polynomial), Some('x')), "{polynomial}");
        }
        assert_eq!(written("27", &["2L^2", "L"]), (Some(Polynomial), Some('L')));
        assert_eq!(written("16", &["a^3 + a + 1", "a^2"]), (Some(Polynomial), Some('a')));
        assert_eq!(written("2^64", &["ω^100"]), (Some(Polynomial), Some('ω')));
    }

    #[test]
    fn numbers_say_what_they_can() {
        assert_eq!(written("256", &["0x57", "2"]), (Some(Hex), None));
        assert_eq!(written("256", &["87", "2"]), (Some(Integer), None));
        assert_eq!(written("256", &["0", "1"]), (None, None));
        assert_eq!(written("7", &["3", "12"]), (Some(Polynomial), None));
    }

    #[test]
    fn a_name_that_is_taken_or_long_gives_way_to_x() {
        for name in ["z + 1", "z8 + 1", "gen + 1"] {
            assert_eq!(written("256", &[name]).1, Some('x'), "{name}");
        }
    }
}

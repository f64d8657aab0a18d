//! How the user wrote their input, so that the page can answer in kind.

use serde::{Deserialize, Serialize};

use super::field::FieldSpec;
use crate::error::Result;
use crate::field::{Arithmetic, Ring};
use crate::text::lists::{coordinates, items, without_brackets};
use crate::text::{EntryReader, LoneX, Notation, read_over_extension};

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

/// What a line holds, besides a single element.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum LineKind {
    Polynomial,
    Points,
    List,
}

/// How the elements of GF(p^t) in a line are written. Whatever cannot be read gives no sign.
pub fn how_written(spec: FieldSpec, text: &str, kind: LineKind) -> Result<Written> {
    let field = spec.field()?;
    let entries = match kind {
        _ if field.degree() == 1 => return Ok(Written::default()),
        LineKind::Polynomial => {
            let (_, spelling) = read_over_extension(&field, text, LoneX::Variable)?;
            return Ok(Written::of(spelling.notation, spelling.root, &field));
        }
        LineKind::Points => coordinates(text)?,
        LineKind::List => items(without_brackets(text)),
    };
    let mut reader = EntryReader::new(&field, &entries, false);
    entries.iter().for_each(|entry| drop(reader.read(entry)));
    Ok(Written::by(&reader, &field))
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
    fn a_line_shows_how_its_elements_are_written_and_its_variable_does_not() {
        let line = |text, kind| {
            let Written { notation, letter } = how_written(FieldSpec::new("16", None), text, kind).unwrap();
            (notation, letter)
        };
        assert_eq!(line("z^2 + ωz + 1", LineKind::Polynomial), (None, Some('ω')));
        assert_eq!(line("x^2 + α^3 x + α", LineKind::Polynomial), (Some(Power), Some('α')));
        assert_eq!(line("z^9 + (x^2 + 1)z", LineKind::Polynomial), (None, Some('x')));
        assert_eq!(line("z^2 + 0xb*z + 1", LineKind::Polynomial), (Some(Hex), None));
        for text in ["x^9 + x + 1", "t^2 + t + 1"] {
            assert_eq!(line(text, LineKind::Polynomial), (None, None), "{text}");
        }
        assert_eq!(line("(1, 0x8), (3, 0xa)", LineKind::Points), (Some(Hex), None));
        assert_eq!(line("α^3 ? α^7", LineKind::List), (Some(Power), Some('α')));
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

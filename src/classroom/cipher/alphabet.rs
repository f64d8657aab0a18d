//! Which symbol stands for which element.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::Verbatim;

const MOST_SYMBOLS: usize = 1024;
/// Shows a space, and may be typed for one.
const OPEN_BOX: char = '␣';

/// The symbols of a [`HillCipher`](super::HillCipher), one for each element of a ring.
///
/// ```
/// use galois_lab::{Alphabet, Field};
///
/// let field = Field::new("3^3")?;
/// let alphabet = Alphabet::new("ABCDEFGHIJKLMNOPQRSTUVWXYZ ", &field)?;
/// assert!(alphabet.contains('q') && !alphabet.contains('?'));
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    ring: Ring,
    /// In the order given. Absent for bytes.
    symbols: Option<Vec<char>>,
    /// The number of the first symbol.
    first: usize,
}

impl Alphabet {
    pub(crate) const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /// These symbols, standing for the codes 0, 1, 2, … of a ring that has just as many elements.
    pub fn new(symbols: &str, ring: &Ring) -> Result<Self> {
        let count = Self::count(symbols)?;
        if ring.size() != count.into() {
            fail!(
                SizeMismatch,
                "The alphabet has {count} symbols, but needs {size} for {ring}.",
                count,
                size = ring.size(),
                ring = ring.full_name()
            );
        }
        Ok(Self { ring: ring.clone(), symbols: Some(symbols.chars().collect()), first: 0 })
    }

    /// A to Z, modulo 26.
    pub fn letters() -> Self {
        Self { ring: Ring::residues(&26u8.into()), symbols: Some(Self::LETTERS.chars().collect()), first: 0 }
    }

    /// The bytes of any text in UTF-8, in a ring of 256 elements. Ciphertext is written in hex.
    pub fn bytes(ring: &Ring) -> Result<Self> {
        if ring.size() != BigUint::from(256u16) {
            fail!(
                SizeMismatch,
                "Bytes need 256 elements, not the {size} of {ring}.",
                size = ring.size(),
                ring = ring.full_name()
            );
        }
        Ok(Self { ring: ring.clone(), symbols: None, first: 0 })
    }

    /// The same symbols with A = 1, so that the last stands for 0. Bytes keep their values.
    pub fn counted_from_one(self) -> Self {
        Self { first: usize::from(self.symbols.is_some()), ..self }
    }

    /// What the symbols stand for, and what a key's entries live in.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Whether a message may hold this character. A letter may be in the other case.
    pub fn contains(&self, character: char) -> bool {
        self.is_bytes() || self.number(character).is_some()
    }

    /// The number of symbols, if they can be an alphabet.
    pub(crate) fn count(symbols: &str) -> Result<usize> {
        let count = symbols.chars().count();
        if count < 2 {
            fail!(InvalidArgument, "An alphabet needs at least two symbols.");
        }
        if count > MOST_SYMBOLS {
            fail!(
                Limit,
                "An alphabet can have at most {most} symbols, not {count}.",
                most = MOST_SYMBOLS,
                count
            );
        }
        if let Some((_, twice)) = symbols.char_indices().find(|&(at, symbol)| symbols[..at].contains(symbol))
        {
            fail!(
                InvalidArgument,
                "The alphabet has {twice} twice. Each symbol needs a number of its own.",
                twice = Verbatim(name(twice))
            );
        }
        Ok(count)
    }

    pub(crate) fn is_bytes(&self) -> bool {
        self.symbols.is_none()
    }

    pub(crate) fn size(&self) -> usize {
        self.symbols.as_ref().map_or(256, Vec::len)
    }

    /// The numbers of the symbols, in the alphabet's order.
    pub(crate) fn numbers(&self) -> impl Iterator<Item = usize> {
        (0..self.size()).map(|place| (place + self.first) % self.size())
    }

    /// The number of a character that is one symbol.
    pub(super) fn number(&self, character: char) -> Option<usize> {
        let Some(symbols) = &self.symbols else { return character.is_ascii().then_some(character as usize) };
        let only = |text: String| text.chars().next().filter(|_| text.chars().count() == 1);
        let find = |wanted: char| symbols.iter().position(|&symbol| symbol == wanted);
        let place = find(character)
            .or_else(|| find(only(character.to_uppercase().collect())?))
            .or_else(|| find(only(character.to_lowercase().collect())?))
            .or_else(|| find(' ').filter(|_| character == OPEN_BOX))?;
        Some((place + self.first) % symbols.len())
    }

    /// A symbol's place in the alphabet, counted from 0.
    pub(super) fn place(&self, number: usize) -> usize {
        (number + self.size() - self.first) % self.size()
    }

    /// `None` for bytes.
    pub(super) fn symbol(&self, number: usize) -> Option<char> {
        Some(self.symbols.as_ref()?[self.place(number)])
    }

    /// A symbol so that it can be seen: a space is a box, and a byte that is no letter is in hex.
    pub(crate) fn shown(&self, number: usize) -> String {
        match self.symbol(number).or_else(|| matches!(number, 32..127).then_some(number as u8 as char)) {
            Some(' ') => OPEN_BOX.into(),
            Some(symbol) if symbol.is_control() => symbol.escape_default().collect(),
            Some(symbol) => symbol.into(),
            None => format!("{number:02x}"),
        }
    }
}

pub fn element(number: usize) -> Element {
    Element(number.into())
}

pub fn number(element: &Element) -> usize {
    element.0.to_usize().expect("the ring of an alphabet is small")
}

/// A character as a message names it.
pub fn name(character: char) -> String {
    match character {
        ' ' => "the space".into(),
        '\n' => "the line break".into(),
        '\t' => "the tab".into(),
        // These cannot be seen, or join the character before them.
        _ if !"'\"\\".contains(character) && character.escape_debug().len() > 1 => {
            format!("U+{:04X}", u32::from(character))
        }
        _ => format!("“{character}”"),
    }
}

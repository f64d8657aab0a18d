//! The conventions by which a polynomial is a word.

use serde::Deserialize;

use crate::field::{Element, Polynomial, Polynomials, Ring};

/// How a polynomial is written as a word, and where the message stands in it. Textbooks differ on both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Layout {
    pub order: PowerOrder,
    pub message: MessagePlace,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PowerOrder {
    #[default]
    HighestFirst,
    LowestFirst,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum MessagePlace {
    #[default]
    First,
    Last,
    /// The codeword is m·g, in which the message cannot be seen.
    Multiplied,
}

impl Layout {
    /// The power at a position among `count`. It is its own inverse, and so also gives a power's position.
    pub fn power(self, position: usize, count: usize) -> usize {
        if self.order == PowerOrder::LowestFirst { position } else { count - 1 - position }
    }

    /// Turns a word into coefficients, constant term first, or the other way.
    pub fn turned<T>(self, mut symbols: Vec<T>) -> Vec<T> {
        if self.order == PowerOrder::HighestFirst {
            symbols.reverse();
        }
        symbols
    }

    pub fn polynomial(self, ring: &Ring, word: &[Element]) -> Polynomial {
        Polynomials(ring).with(self.turned(word.to_vec()))
    }

    pub fn word(self, f: &Polynomial, count: usize) -> Vec<Element> {
        let mut coefficients = f.coefficients().to_vec();
        coefficients.resize(count, Element::ZERO);
        self.turned(coefficients)
    }
}

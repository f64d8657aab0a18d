//! The Hill cipher: a message is cut into blocks of numbers, and each block is multiplied by a key matrix.
//!
//! `hill` and `known_text` find the answers. `coding` and `recovery` are the methods that show the work.

mod alphabet;
pub mod coding;
mod hill;
mod known_text;
mod message;
mod padding;
pub mod recovery;
mod strip;

pub use alphabet::Alphabet;
pub use coding::CodingInput;
pub use hill::{HillCipher, Vectors};
pub use known_text::KnownText;
pub use message::TextKind;
pub use padding::Padding;

#[cfg(test)]
mod tests;

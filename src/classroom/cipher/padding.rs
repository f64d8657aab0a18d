//! Fills the last block of a message.

use super::Alphabet;
use super::alphabet::name;
use crate::error::{Result, fail};
use crate::markup::Verbatim;

/// How the last block is filled. Decrypting removes only a count: nothing else can be told from the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Padding {
    /// A message that does not fill its last block is refused.
    None,
    /// With this symbol, often X or Z.
    Symbol(char),
    /// With the last symbol of the message.
    RepeatLast,
    /// With k copies of the number k, from one up to a whole block, as in PKCS #7.
    Count,
}

impl Padding {
    /// What to add to a message, for blocks of `n`.
    pub(super) fn filling(self, numbers: &[usize], n: usize, alphabet: &Alphabet) -> Result<Vec<usize>> {
        let length = numbers.len();
        let gap = n - length % n;
        let filler = match (self, numbers.last()) {
            (Self::Count, _) if n >= alphabet.size() => {
                fail!(
                    InvalidArgument,
                    "The alphabet has no number {n} to count a block's padding. Choose another padding.",
                    n
                )
            }
            (Self::Count, _) => gap,
            (_, None) => return Ok(Vec::new()),
            _ if gap == n => return Ok(Vec::new()),
            (Self::None, _) => {
                fail!(
                    SizeMismatch,
                    "The message has length {length}, so its last block of {n} is {gap} short. Choose a padding.",
                    length,
                    n,
                    gap
                )
            }
            (Self::RepeatLast, Some(128..)) if alphabet.is_bytes() => {
                fail!(
                    InvalidArgument,
                    "The last character takes several bytes, so it cannot be repeated as padding. Choose another padding."
                )
            }
            (Self::RepeatLast, Some(&last)) => last,
            (Self::Symbol(symbol), _) => match alphabet.number(symbol) {
                Some(number) => number,
                None => fail!(
                    OutOfRange,
                    "The padding, {symbol}, is not a symbol of the alphabet. Choose another.",
                    symbol = Verbatim(name(symbol))
                ),
            },
        };
        Ok(vec![filler; gap])
    }

    /// How many numbers at the end of a decrypted message are known to be padding.
    pub(super) fn found(self, numbers: &[usize], n: usize) -> Result<usize> {
        match (self, numbers.last()) {
            (Self::Count, Some(&count))
                if (1..=n).contains(&count) && numbers.ends_with(&vec![count; count]) =>
            {
                Ok(count)
            }
            (Self::Count, _) => fail!(
                InvalidArgument,
                "The decrypted message does not end in a count of its padding. Check the key, or choose another padding."
            ),
            _ => Ok(0),
        }
    }
}

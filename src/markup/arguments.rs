//! What a template can take. Rings and polynomials join these in `text`.

use std::fmt;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::{Formula, Piece};

pub trait Argument {
    fn in_math(&self) -> Formula;

    fn in_prose(&self) -> Piece {
        Piece::Math(self.in_math())
    }
}

impl<A: Argument + ?Sized> Argument for &A {
    fn in_math(&self) -> Formula {
        A::in_math(self)
    }

    fn in_prose(&self) -> Piece {
        A::in_prose(self)
    }
}

impl Argument for Formula {
    fn in_math(&self) -> Formula {
        self.clone()
    }
}

/// A count or a place, which in prose is part of the words.
macro_rules! counts {
    ($($type:ty),+) => {$(
        impl Argument for $type {
            fn in_math(&self) -> Formula {
                Formula::number(self)
            }

            fn in_prose(&self) -> Piece {
                Piece::Prose(self.to_string())
            }
        }
    )+};
}
counts!(u8, u32, u64, usize);

/// A long one loses its middle.
impl Argument for BigUint {
    fn in_math(&self) -> Formula {
        Formula::number(self).abridged()
    }
}

impl Argument for BigInt {
    fn in_math(&self) -> Formula {
        let magnitude = self.magnitude().in_math();
        if self.is_negative() { magnitude.negated() } else { magnitude }
    }
}

/// A name or a quotation, such as the user's own text. It is not for part of a sentence.
pub struct Verbatim<T>(pub T);

impl<T: fmt::Display> Argument for Verbatim<T> {
    fn in_math(&self) -> Formula {
        Formula::Word(self.0.to_string())
    }

    fn in_prose(&self) -> Piece {
        Piece::Prose(self.0.to_string())
    }
}

/// As much of a user's text as a message can hold.
pub fn excerpt(text: impl AsRef<str>) -> Verbatim<String> {
    let text = text.as_ref();
    Verbatim(match text.char_indices().nth(48) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    })
}

/// Such as "1 row" or "1,024 rows".
struct CountedNoun {
    count: usize,
    noun: &'static str,
}

/// `noun` makes its plural with an s.
pub fn counted(count: usize, noun: &'static str) -> Verbatim<impl fmt::Display> {
    Verbatim(CountedNoun { count, noun })
}

impl fmt::Display for CountedNoun {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let ending = if self.count == 1 { "" } else { "s" };
        write!(f, "{} {}{ending}", group_digits(self.count), self.noun)
    }
}

impl<T: fmt::Display> fmt::Display for Verbatim<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// `134215680` as `134,215,680`.
pub fn group_digits(number: impl ToString) -> String {
    let digits = number.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

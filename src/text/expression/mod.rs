//! An expression as a tree, and what its text says besides.
//!
//! `token` and `latex` cut the text, `grammar` and `atom` build the tree, and `evaluate` gives it a value in any
//! [`Domain`]. Before that, `congruence` checks the [`Marks`], and `variable` settles which name is the variable.

mod atom;
mod congruence;
mod evaluate;
mod grammar;
mod latex;
mod parser;
pub mod token;
pub mod variable;

pub use evaluate::Domain;
pub use grammar::Grammar;
pub use latex::without_math_mode;
use num_bigint::BigInt;

/// The name that stands for GAP's `Z(p)`, the least primitive root modulo p.
pub const PRIME_ROOT: &str = "Z(p)";

/// Sums and products are lists, so that only nesting, which is limited, makes the tree deep.
#[derive(Debug)]
pub enum Expression<'a> {
    Number(&'a str),
    Code(&'a str, u32),
    Name(&'a str),
    Negative(Box<Self>),
    Power(Box<Self>, BigInt),
    /// The first operand, and each further one with its sign: `+`, `-`, `*` or `/`.
    Chain(Box<Self>, Vec<(char, Self)>),
}

/// What a text says that its tree does not show. Whoever reads it must check these against the ring.
#[derive(Debug, Default)]
pub struct Marks<'a> {
    /// The m of each `mod m` and `Mod(a, m)`, as typed.
    pub moduli: Vec<&'a str>,
    /// A bar or `Mod(…)` makes the numbers residue classes, and so not codes.
    pub residues: bool,
    /// Some sum was written as an XOR.
    pub xor: bool,
    /// Some code was written as a byte in braces.
    pub byte: bool,
    /// Some bar stands for the conjugate in GF(4).
    pub conjugate: bool,
    /// The first product, such as `1b`, that is also a word of hex digits.
    pub like_hex: Option<&'a str>,
}

impl<'a> Expression<'a> {
    /// Visits each number, code and name, with the exponent that it has, if any.
    pub fn for_each_leaf(&self, visit: &mut dyn FnMut(&Self, Option<&BigInt>)) {
        match self {
            Self::Negative(inner) => inner.for_each_leaf(visit),
            Self::Power(base, exponent) if base.is_leaf() => visit(base, Some(exponent)),
            Self::Power(base, _) => base.for_each_leaf(visit),
            Self::Chain(first, rest) => {
                first.for_each_leaf(visit);
                rest.iter().for_each(|(_, next)| next.for_each_leaf(visit));
            }
            leaf => visit(leaf, None),
        }
    }

    /// Whether some number, code or name passes the test.
    pub fn has_leaf(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        match self {
            Self::Negative(inner) | Self::Power(inner, _) => inner.has_leaf(test),
            Self::Chain(first, rest) => {
                first.has_leaf(test) || rest.iter().any(|(_, next)| next.has_leaf(test))
            }
            leaf => test(leaf),
        }
    }

    pub fn has_name(&self) -> bool {
        self.has_leaf(&|leaf| matches!(leaf, Self::Name(_)))
    }

    pub fn is_leaf(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Code(..) | Self::Name(_))
    }

    fn chain(first: Self, rest: Vec<(char, Self)>) -> Self {
        if rest.is_empty() { first } else { Self::Chain(Box::new(first), rest) }
    }

    fn raised(self, exponent: impl Into<BigInt>) -> Self {
        Self::Power(Box::new(self), exponent.into())
    }
}

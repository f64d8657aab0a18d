//! Writes elements, in each notation.

use serde::{Deserialize, Serialize};

use super::powers::Powers;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Polynomial, Ring};
use crate::markup::{Bracket, Formula, Markup, say};
use crate::matrix::Matrix;

/// The primitive element's name, where x is not primitive.
pub const GENERATOR: &str = "γ";

/// How an element is written. The examples are the same element of GF(3^2).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Notation {
    /// `2x + 1`.
    #[default]
    Polynomial,
    /// The base-p code: `7`.
    Integer,
    /// The code in hexadecimal, padded to the field's width: `0x7`.
    Hex,
    /// A power of a primitive element: `x^3`. Where x is not primitive, the least one that is goes by γ.
    Power,
    /// The coefficients, constant term first: `[1, 2]`.
    Vector,
    /// Kościelny's hex: padded, in capitals, with the lowest digit first, so that `0x1b` is `B1`.
    /// It is for comparing with his paper, and is never read back.
    HexLowFirst,
}

impl Ring {
    /// An element as text. Only the power notation can fail, where logarithms are out of reach.
    pub fn write(&self, element: &Element, notation: Notation) -> Result<String> {
        Ok(Writer::new(self, notation)?.write(&self.element(element.0.clone())?))
    }
}

impl Matrix {
    /// The entries as text, row by row.
    pub fn to_strings(&self, notation: Notation) -> Result<Vec<Vec<String>>> {
        let writer = Writer::new(self.ring(), notation)?;
        // Where there are more entries than elements, each element is written once.
        let size =
            usize::try_from(self.ring().size()).ok().filter(|&size| size < self.rows() * self.columns());
        let mut known = vec![None; size.unwrap_or(0)];
        Ok(self.map(|entry| match usize::try_from(&entry.0).ok().and_then(|code| known.get_mut(code)) {
            Some(text) => text.get_or_insert_with(|| writer.write(&entry)).clone(),
            None => writer.write(&entry),
        }))
    }
}

/// A notation that is known to work in a ring.
#[derive(Clone)]
pub struct Writer {
    ring: Ring,
    notation: Notation,
    /// The name of the modulus's root.
    root: Formula,
    /// The number of digits in hex.
    width: usize,
    powers: Option<Powers>,
}

impl Writer {
    pub fn new(ring: &Ring, notation: Notation) -> Result<Self> {
        Self::with_root(ring, notation, ring.root_name())
    }

    pub fn with_root(ring: &Ring, notation: Notation, root: Formula) -> Result<Self> {
        let width = ring.code_bits().div_ceil(4);
        let powers = (notation == Notation::Power).then(|| Powers::new(ring, &root)).transpose()?;
        Ok(Self { ring: ring.clone(), notation, root, width, powers })
    }

    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    pub fn notation(&self) -> Notation {
        self.notation
    }

    pub fn root(&self) -> &Formula {
        &self.root
    }

    pub fn write(&self, a: &Element) -> String {
        self.formula(a).to_string()
    }

    /// With every digit.
    pub fn formula(&self, a: &Element) -> Formula {
        match self.notation {
            Notation::Polynomial if self.ring.degree() > 1 => {
                self.ring.polynomial(a).formula_in(&self.root, |c| Formula::number(c))
            }
            Notation::Polynomial | Notation::Integer => Formula::number(a),
            Notation::Hex => Formula::Code(format!("0x{:01$x}", a.0, self.width)),
            Notation::HexLowFirst => {
                Formula::Code(format!("{:01$X}", a.0, self.width).chars().rev().collect())
            }
            Notation::Power => {
                self.powers.as_ref().and_then(|powers| powers.write(a)).unwrap_or(Formula::number(0))
            }
            Notation::Vector => {
                Formula::list(Bracket::Square, self.ring.coefficients(a).iter().map(Formula::number))
            }
        }
    }

    /// A polynomial with coefficients in this ring, with every term.
    pub fn polynomial(&self, f: &Polynomial) -> Formula {
        f.formula_in(&self.ring.indeterminate(), |c| self.coefficient(c))
    }

    /// Over GF(p) it is in decimal whatever the notation, as in the polynomials that make up a field.
    pub fn coefficient(&self, c: &Element) -> Formula {
        if self.ring.degree() == 1 { Formula::number(c) } else { self.formula(c) }
    }

    /// What a reader must know to make sense of the notation.
    pub fn legend(&self) -> Markup {
        let p = self.ring.characteristic();
        if let Some(powers) = &self.powers {
            return powers.legend();
        }
        match (self.notation, self.ring.degree()) {
            (Notation::HexLowFirst, _) => say!("Kościelny's hex, lowest digit first: B1 is $0x1b$"),
            (_, 1) if p.bits() > 32 && self.ring.named_field().is_some() => say!("Remainders mod $p$"),
            (_, 1) => say!("Remainders mod {p}", p),
            (Notation::Vector, _) => say!("Coefficients, constant term first"),
            (Notation::Hex, _) => say!("Base-{p} codes in hex, highest digit first", p),
            (Notation::Integer, _) => say!("Base-{p} codes: {p} is {root}", p, root = self.root),
            _ => say!("Polynomials in {root}", root = self.root),
        }
    }

    /// Only in the power notation.
    pub fn powers(&self) -> Option<&Powers> {
        self.powers.as_ref()
    }
}

//! Writes elements, as plain text that is also valid inside the markup's mathematics.

use serde::Deserialize;

use crate::error::{Result, fail};
use crate::field::{Element, Field, Ring};
use crate::markup::{Bracket, Formula};
use crate::matrix::Matrix;

/// The primitive element's name, where x is not primitive.
pub const GENERATOR: &str = "γ";

/// How an element is written. The examples are the same element of GF(3^2).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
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
        Ok(self.map(|entry| writer.write(&entry)))
    }
}

/// A notation that is known to work in a ring.
#[derive(Clone)]
pub struct Writer {
    ring: Ring,
    notation: Notation,
    /// The number of digits in hex.
    width: usize,
    /// The field and the name of its generator, for the power notation.
    powers: Option<(Field, String)>,
}

impl Writer {
    pub fn new(ring: &Ring, notation: Notation) -> Result<Self> {
        let width = ring.code_bits().div_ceil(4);
        let powers = (notation == Notation::Power).then(|| named_generator(ring)).transpose()?;
        Ok(Self { ring: ring.clone(), notation, width, powers })
    }

    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    pub fn write(&self, a: &Element) -> String {
        self.formula(a).to_string()
    }

    /// With every digit.
    pub fn formula(&self, a: &Element) -> Formula {
        match self.notation {
            Notation::Polynomial if self.ring.degree() > 1 => self.ring.polynomial(a).formula(),
            Notation::Polynomial | Notation::Integer => Formula::number(a),
            Notation::Hex => Formula::Code(format!("0x{:01$x}", a.0, self.width)),
            Notation::HexLowFirst => {
                Formula::Code(format!("{:01$X}", a.0, self.width).chars().rev().collect())
            }
            Notation::Power => self.power(a).unwrap_or_else(|| Formula::number(0)),
            Notation::Vector => {
                Formula::list(Bracket::Square, self.ring.coefficients(a).iter().map(Formula::number))
            }
        }
    }

    /// As [`Self::write`], for the markup's mathematics, where bare letters would pass for variables.
    pub fn in_math(&self, a: &Element) -> String {
        match self.write(a) {
            digits if self.notation == Notation::HexLowFirst => format!("\\text{{{digits}}}"),
            text => text,
        }
    }

    /// In markup, what a reader must know to make sense of the notation.
    pub fn legend(&self) -> String {
        let (p, t) = (abbreviate(self.ring.characteristic().to_string()), self.ring.degree());
        match (self.notation, &self.powers) {
            (_, Some((field, name))) => match field.generator().map(|g| field.polynomial(g)) {
                Some(generator) if name == GENERATOR => {
                    format!("Powers of ${name} = {generator}$, as $x$ is not primitive")
                }
                _ => format!("Powers of ${name}$"),
            },
            (Notation::HexLowFirst, _) => "Kościelny's hex, lowest digit first: B1 is $0x1b$".into(),
            (Notation::Vector, _) if t > 1 => "Coefficients, constant term first".into(),
            (Notation::Hex, _) if t > 1 => format!("Base-{p} codes in hex, highest power first"),
            (Notation::Integer, _) if t > 1 => format!("Base-{p} codes: {p} is $x$"),
            _ if t > 1 => "Polynomials in $x$, highest power first".into(),
            _ if self.ring.characteristic().bits() > 32 && self.ring.named_field().is_some() => {
                "Remainders mod $p$".into()
            }
            _ => format!("Remainders mod {p}"),
        }
    }

    fn power(&self, a: &Element) -> Option<Formula> {
        let (field, name) = self.powers.as_ref()?;
        let exponent = field.logarithms()?.of(field, a)?;
        let base = if field.degree() == 1 { Formula::number(name) } else { Formula::name(name) };
        Some(match u8::try_from(&exponent) {
            Ok(0) => Formula::number(1),
            Ok(1) => base,
            _ => base.power(Formula::number(exponent)),
        })
    }
}

fn named_generator(ring: &Ring) -> Result<(Field, String)> {
    let Some(field) = ring.as_field() else {
        fail!(NotDetermined, "Only the elements of a field are written as powers. Choose another notation.");
    };
    let name = match field.logarithms().map(|logarithms| logarithms.generator()) {
        Some(generator) if field.degree() == 1 => generator.to_string(),
        Some(generator) if *generator == field.root() => "x".into(),
        Some(_) => GENERATOR.into(),
        None => fail!(
            NotDetermined,
            "Powers are not determined in {ring}: q − 1 has a prime factor too large for logarithms. Choose another notation."
        ),
    };
    Ok((field, name))
}

/// Leaves out the middle of a long number, sum or vector.
pub fn abbreviate(text: String) -> String {
    const LONGEST: usize = 72;
    const KEPT: usize = 24;
    if text.len() <= LONGEST || !text.is_ascii() {
        return text;
    }
    let (head, tail) = (&text[..KEPT], &text[text.len() - KEPT..]);
    let between = [" + ", ", "]
        .iter()
        .find_map(|gap| Some(format!("{}{gap}…{gap}{}", head.rsplit_once(gap)?.0, tail.split_once(gap)?.1)));
    between.unwrap_or_else(|| format!("{head}…{tail}"))
}

/// `134215680` as `134,215,680`.
pub fn group_digits(digits: &str) -> String {
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

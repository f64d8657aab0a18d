//! Codes whose words are the multiples of one polynomial g, of degree below n. They are cyclic if g divides xⁿ − 1.

use std::iter::successors;

use super::LinearCode;
use super::cyclotomic::Cyclotomy;
use super::layout::{Layout, MessagePlace, PowerOrder};
use super::roots::Roots;
use super::symbols::{Symbols, with_symbols};
use super::words::check_symbols;
use crate::error::{Error, ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element, Field, Polynomial, Polynomials, Ring};
use crate::limits;
use crate::markup::{Formula, say};
use crate::matrix::Matrix;

#[derive(Clone)]
pub struct PolynomialCode {
    pub field: Field,
    pub length: usize,
    /// Monic, of degree below the length, and not divisible by x.
    pub generator: Polynomial,
    pub layout: Layout,
    /// Of a BCH or Reed–Solomon code.
    pub roots: Option<Roots>,
}

/// The lowest powers of the two parts of a codeword that shows its message.
#[derive(Clone, Copy)]
pub struct Offsets {
    pub message: usize,
    pub checks: usize,
}

impl LinearCode {
    /// The multiples of `generator`, which divides xⁿ − 1. A word has its highest power first, and starts with
    /// its message.
    pub fn cyclic(field: &Field, length: usize, generator: &Polynomial) -> Result<Self> {
        PolynomialCode::cyclic(field, length, generator).map(Self::of_polynomial)
    }
}

impl PolynomialCode {
    pub fn cyclic(field: &Field, length: usize, generator: &Polynomial) -> Result<Self> {
        check_length(length)?;
        check_symbols(field, generator.coefficients())?;
        if generator.is_zero() || check_polynomial(field, length, generator).is_none() {
            return Err(not_a_divisor(field, length, generator));
        }
        Self::shortened(field, length, generator)
    }

    /// With any length, as in a CRC.
    pub fn shortened(field: &Field, length: usize, generator: &Polynomial) -> Result<Self> {
        check_length(length)?;
        if generator.coefficients().first().is_none_or(Element::is_zero) {
            fail!(
                InvalidArgument,
                "g needs a constant term that is not 0, or every codeword would end in 0."
            );
        }
        if let Some(degree) = generator.degree().filter(|&degree| degree >= length) {
            fail!(
                WrongDegree,
                "g has degree {degree}, which leaves no room for a message in {length} symbols. Choose a g of lower degree, or a larger n.",
                degree,
                length
            );
        }
        let generator = Polynomials::<Ring>(field).monic(generator);
        Ok(Self { field: field.clone(), length, generator, layout: Layout::default(), roots: None })
    }

    fn polynomials(&self) -> Polynomials<'_, Ring> {
        Polynomials(&self.field)
    }

    pub fn redundancy(&self) -> usize {
        self.generator.coefficients().len() - 1
    }

    pub fn dimension(&self) -> usize {
        self.length - self.redundancy()
    }

    /// h = (xⁿ − 1)/g, if the code is cyclic.
    pub fn check_polynomial(&self) -> Option<Polynomial> {
        check_polynomial(&self.field, self.length, &self.generator)
    }

    /// `None` where the message is multiplied by g.
    pub fn offsets(&self) -> Option<Offsets> {
        match (self.layout.message, self.layout.order) {
            (MessagePlace::Multiplied, _) => None,
            (MessagePlace::First, PowerOrder::HighestFirst)
            | (MessagePlace::Last, PowerOrder::LowestFirst) => {
                Some(Offsets { message: self.redundancy(), checks: 0 })
            }
            _ => Some(Offsets { message: 0, checks: self.dimension() }),
        }
    }

    /// The check symbols are minus the remainder of m times this. It is x^(n − k), unless the message has the low
    /// powers of a code that is not cyclic: then it is x^(−k) modulo g.
    pub fn shift(&self, offsets: Offsets) -> Polynomial {
        let polynomials = self.polynomials();
        let power = |k| polynomials.monomial(Element::ONE, k);
        if offsets.checks == 0 || self.check_polynomial().is_some() {
            return power(self.redundancy());
        }
        let divisor = polynomials.div_rem(&power(offsets.checks), &self.generator).1;
        polynomials.inverse_modulo(&divisor, &self.generator).expect("x does not divide g")
    }

    pub(super) fn encode(&self, symbols: &Symbols, message: &[Element]) -> Vec<Element> {
        let mut coefficients = vec![Element::ZERO; self.length];
        let mut place = |part: &[Element], at: usize| coefficients[at..][..part.len()].clone_from_slice(part);
        let message = self.layout.turned(message.to_vec());
        with_symbols!(symbols, |a| {
            let polynomials = Polynomials(a);
            let of = |coefficients: &[Element]| polynomials.with(a.decode_all(coefficients));
            let generator = of(self.generator.coefficients());
            match self.offsets() {
                None => place(&a.encode_all(polynomials.mul(&of(&message), &generator).coefficients()), 0),
                Some(offsets) => {
                    let dividend = polynomials.mul(&of(&message), &of(self.shift(offsets).coefficients()));
                    let checks =
                        polynomials.sub(&polynomials.zero(), &polynomials.div_rem(&dividend, &generator).1);
                    place(&message, offsets.message);
                    place(&a.encode_all(checks.coefficients()), offsets.checks);
                }
            }
        });
        self.layout.turned(coefficients)
    }

    pub fn message_of(&self, codeword: &[Element]) -> Vec<Element> {
        let k = self.dimension();
        match self.layout.message {
            MessagePlace::First => codeword[..k].to_vec(),
            MessagePlace::Last => codeword[self.redundancy()..].to_vec(),
            MessagePlace::Multiplied => {
                let codeword = self.layout.polynomial(&self.field, codeword);
                self.layout.word(&self.polynomials().div_rem(&codeword, &self.generator).0, k)
            }
        }
    }

    /// For each power of the message in turn, the remainder that it adds to the check symbols' negative.
    fn remainders(&self, offsets: Offsets) -> impl Iterator<Item = Polynomial> {
        let reduced = |f: Polynomial| self.polynomials().div_rem(&f, &self.generator).1;
        let times_x = |f: &Polynomial| self.polynomials().with([&[Element::ZERO], f.coefficients()].concat());
        successors(Some(reduced(self.shift(offsets))), move |f| Some(reduced(times_x(f))))
            .take(self.dimension())
    }

    /// Each row is the codeword of a message with a single 1.
    pub(super) fn generator_matrix(&self) -> Result<Matrix> {
        let Some(offsets) = self.offsets() else { return self.shifts(&self.generator) };
        self.matrix(self.dimension(), |set| {
            for (i, remainder) in self.remainders(offsets).enumerate() {
                set(i, offsets.message + i, &Element::ONE);
                remainder.terms().for_each(|(j, c)| set(i, offsets.checks + j, &self.field.neg(c)));
            }
        })
    }

    pub(super) fn parity_check_matrix(&self) -> Result<Matrix> {
        if self.offsets().is_none()
            && let Some(h) = self.check_polynomial()
        {
            return self.shifts(&self.polynomials().with(h.coefficients().iter().rev().cloned().collect()));
        }
        // Where the message stands makes no difference to which words are codewords.
        let offsets = self.offsets().unwrap_or(Offsets { message: self.redundancy(), checks: 0 });
        self.matrix(self.redundancy(), |set| {
            (0..self.redundancy()).for_each(|j| set(j, offsets.checks + j, &Element::ONE));
            for (i, remainder) in self.remainders(offsets).enumerate() {
                remainder.terms().for_each(|(j, c)| set(j, offsets.message + i, c));
            }
        })
    }

    /// f, x·f, x²·f, …, as far as they fit.
    fn shifts(&self, f: &Polynomial) -> Result<Matrix> {
        let rows = self.length + 1 - f.coefficients().len();
        self.matrix(rows, |set| (0..rows).for_each(|i| f.terms().for_each(|(j, c)| set(i, i + j, c))))
    }

    /// `fill` sets entries by their powers, both down and across.
    fn matrix(
        &self,
        rows: usize,
        fill: impl FnOnce(&mut dyn FnMut(usize, usize, &Element)),
    ) -> Result<Matrix> {
        let mut matrix = Matrix::zeros(&self.field, rows, self.length)?;
        fill(&mut |i, j, entry| {
            matrix.set(self.layout.power(i, rows), self.layout.power(j, self.length), entry)
        });
        Ok(matrix)
    }
}

pub fn check_length(length: usize) -> Result<()> {
    if length == 0 {
        fail!(InvalidArgument, "The length n must be at least 1.");
    }
    if length > limits::MATRIX_SIDE {
        fail!(
            Limit,
            "A code can have length at most {most}, not {length}.",
            most = limits::MATRIX_SIDE,
            length
        );
    }
    Ok(())
}

/// xⁿ − 1.
pub fn unity(ring: &Ring, n: usize) -> Polynomial {
    let polynomials = Polynomials(ring);
    polynomials.sub(&polynomials.monomial(Element::ONE, n), &polynomials.one())
}

fn check_polynomial(ring: &Ring, n: usize, g: &Polynomial) -> Option<Polynomial> {
    let (quotient, remainder) = Polynomials(ring).div_rem(&unity(ring, n), g);
    remainder.is_zero().then_some(quotient)
}

/// Offers the polynomials that fit this length, and the length that fits this polynomial.
fn not_a_divisor(field: &Field, n: usize, g: &Polynomial) -> Error {
    const OFFERED: usize = 4;
    let write =
        |f: &Polynomial| f.formula_in(&field.indeterminate(), |c| field.polynomial(c).formula()).abridged();
    let factors = match Cyclotomy::if_quick(field, n) {
        Some(cyclotomy) => cyclotomy.cosets.into_iter().map(|coset| coset.factor).take(OFFERED).collect(),
        None => vec![unity(field, 1)],
    };
    let mut cause = say!(
        "Over {field}, {g} does not divide ${x}^{n}$ − 1. Choose a g that does, such as {factors}.",
        field = field.full_name(),
        g = write(g),
        x = field.indeterminate(),
        n,
        factors = Formula::either(factors.iter().map(write))
    );
    if let Some(period) = period(field, g) {
        cause = cause.then(say!("Or keep g, and make n a multiple of {period}.", period));
    }
    ErrorKind::InvalidArgument.because(cause)
}

/// The least n for which g divides xⁿ − 1, if a code can be that long.
fn period(field: &Field, g: &Polynomial) -> Option<usize> {
    g.degree()?;
    with_symbols!(&Symbols::of(field), |a| {
        let polynomials = Polynomials(a);
        let g = polynomials.with(a.decode_all(g.coefficients()));
        let times_x =
            |f: &Polynomial<_>| Some(polynomials.div_rem(&polynomials.mul(f, &polynomials.x()), &g).1);
        let mut powers = successors(Some(polynomials.one()), times_x).skip(1).take(limits::MATRIX_SIDE);
        Some(powers.position(|power| power == polynomials.one())? + 1)
    })
}

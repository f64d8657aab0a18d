//! Decodes a BCH or Reed–Solomon word, with errors and erasures.
//!
//! A fault of size Y at the power i has the location X = βⁱ, and adds Y·X^j to the word's value at the root β^j.
//! So those values, the syndromes, obey a recurrence whose connection polynomial is the product of 1 − X·z over the
//! faults. Finding it locates them, and Forney's formula then gives each Y.

use std::iter::successors;

use super::polynomial::PolynomialCode;
use super::roots::{Roots, multiply_out};
use super::symbols::with_symbols;
use super::words::{erasures, filled};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Arithmetic, Element, Polynomial, Polynomials};
use crate::markup::{counted, say};

/// The stages of decoding, in any arithmetic. Positions here are powers.
pub struct Decoder<'a, A: Arithmetic> {
    field: &'a A,
    first: usize,
    roots: Vec<A::Value>,
    /// X for each power.
    locations: Vec<A::Value>,
    /// 1/X for each power.
    pub inverses: Vec<A::Value>,
}

type Over<A> = Polynomial<<A as Arithmetic>::Value>;

impl<'a, A: Arithmetic> Decoder<'a, A> {
    /// It uses the first `count` of the roots.
    pub fn new(field: &'a A, roots: &Roots, count: usize, length: usize) -> Self {
        let beta = field.decode(&roots.beta.0);
        let powers = |first, ratio: &A::Value, count| {
            successors(Some(first), |power| Some(field.mul(power, ratio))).take(count).collect()
        };
        Self {
            field,
            first: roots.first,
            roots: powers(field.pow(&beta, &roots.first.into()), &beta, count),
            locations: powers(field.one(), &beta, length),
            inverses: powers(field.one(), &field.inv(&beta).expect("β is not zero"), length),
        }
    }

    fn polynomials(&self) -> Polynomials<'a, A> {
        Polynomials(self.field)
    }

    /// Horner's rule at every point at once, so that no product waits for the one before.
    pub fn values(&self, coefficients: &[A::Value], points: &[A::Value]) -> Vec<A::Value> {
        let mut values = vec![self.field.zero(); points.len()];
        let sums = values.as_mut_slice();
        for c in coefficients.iter().rev() {
            // A plain loop, because a build for size would not inline an iterator's.
            let mut i = 0;
            while i < points.len() {
                sums[i] = self.field.add(&self.field.mul(&sums[i], &points[i]), c);
                i += 1;
            }
        }
        values
    }

    pub fn syndromes(&self, coefficients: &[A::Value]) -> Vec<A::Value> {
        self.values(coefficients, &self.roots)
    }

    /// Γ, the product of 1 − X·z over the erasures.
    pub fn erasure_locator(&self, erased: &[usize]) -> Over<A> {
        let locations: Vec<_> = erased.iter().map(|&power| self.locations[power].clone()).collect();
        self.polynomials().with(multiply_out(self.field, &locations))
    }

    /// The coefficients of S·`locator`, as many as there are syndromes.
    pub fn times_syndromes(&self, locator: &Over<A>, syndromes: &[A::Value]) -> Vec<A::Value> {
        let term = |j| self.field.dot(locator.coefficients().iter().zip(syndromes[..=j].iter().rev()));
        (0..syndromes.len()).map(term).collect()
    }

    pub fn derivative(&self, f: &Over<A>) -> Over<A> {
        let counts = successors(Some(self.field.one()), |n| Some(self.field.add(n, &self.field.one())));
        self.polynomials()
            .with(f.coefficients()[1..].iter().zip(counts).map(|(c, n)| self.field.mul(c, &n)).collect())
    }

    /// Forney's formula: Y = −X^(1 − first)·Ω(1/X)/Ψ′(1/X). `None` at a repeated root of Ψ.
    pub fn fault(&self, power: usize, evaluator: &Over<A>, derivative: &Over<A>) -> Option<A::Value> {
        let field = self.field;
        let at_inverse = |f| self.polynomials().evaluate(f, &self.inverses[power]);
        let ratio = field.mul(&at_inverse(evaluator), &field.inv(&at_inverse(derivative))?);
        Some(field.neg(&field.mul(&self.twist(power), &ratio)))
    }

    /// X^(1 − first).
    fn twist(&self, power: usize) -> A::Value {
        self.field.mul(&self.locations[power], &self.field.pow(&self.inverses[power], &self.first.into()))
    }

    /// Each power that is wrong or erased, with what was added there. There are no more erasures than roots.
    fn faults(&self, coefficients: &[A::Value], erased: &[usize]) -> Option<Vec<(usize, Element)>> {
        let polynomials = self.polynomials();
        let syndromes = self.syndromes(coefficients);
        let erasure_locator = self.erasure_locator(erased);
        // Γ cancels the erasures from all but the first few terms.
        let cleared = self.times_syndromes(&erasure_locator, &syndromes).split_off(erased.len());
        let errors = polynomials.berlekamp_massey(&cleared, |_| {});
        if 2 * errors.length > cleared.len() {
            return None;
        }
        let locator = polynomials.mul(&errors.connection, &erasure_locator);
        let values = self.values(locator.coefficients(), &self.inverses);
        let powers: Vec<_> = (0..values.len()).filter(|&power| self.field.is_zero(&values[power])).collect();
        // With a root for each unit of length, the faults give exactly these syndromes, and so a codeword is left.
        if powers.len() != errors.length + erased.len() {
            return None;
        }
        let evaluator = polynomials.with(self.times_syndromes(&locator, &syndromes));
        let derivative = self.derivative(&locator);
        let fault =
            |power| Some((power, Element(self.field.encode(&self.fault(power, &evaluator, &derivative)?))));
        powers.into_iter().map(fault).collect()
    }
}

impl PolynomialCode {
    /// `None` if the code has no run of roots to decode by.
    pub fn mend(&self, received: &[Option<Element>]) -> Option<Result<Vec<Element>>> {
        self.roots.as_ref().map(|roots| self.mend_by(roots, received))
    }

    fn mend_by(&self, roots: &Roots, received: &[Option<Element>]) -> Result<Vec<Element>> {
        let erased: Vec<_> =
            erasures(received).into_iter().map(|i| self.layout.power(i, self.length)).collect();
        let too_damaged = || too_damaged(roots.run, erased.len());
        if erased.len() > roots.run {
            return Err(too_damaged());
        }
        let mut coefficients = self.layout.turned(filled(received));
        let faults = with_symbols!(&roots.symbols, |a| {
            Decoder::new(a, roots, roots.run, self.length).faults(&a.decode_all(&coefficients), &erased)
        });
        for (power, fault) in faults.ok_or_else(too_damaged)? {
            // A BCH word has no fault outside GF(p).
            let fault = self.field.element(fault.0).map_err(|_| too_damaged())?;
            coefficients[power] = self.field.sub(&coefficients[power], &fault);
        }
        Ok(self.layout.turned(coefficients))
    }
}

/// Why a word with this many erasures cannot be mended with this many roots.
fn too_damaged(roots: usize, erasures: usize) -> Error {
    let errors = counted(roots.saturating_sub(erasures) / 2, "error");
    let erased = counted(erasures, "erasure");
    ErrorKind::Undecodable.because(match erasures {
        0 => say!("The word is undecodable: it has more than the {errors} that this code can mend.", errors),
        _ if erasures > roots => {
            say!("The word is undecodable: it has {erased}, and this code can fill {roots}.", erased, roots)
        }
        _ => say!(
            "The word is undecodable: beside {erased} this code can mend {errors}, and it has more.",
            erased,
            errors
        ),
    })
}

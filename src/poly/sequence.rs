//! The shortest shift register that gives a sequence, and when its output repeats.

use num_bigint::BigUint;

use super::{PolynomialRing, Recurrence};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, with_arithmetic};
use crate::markup::{Formula, formula};
use crate::{limits, progress};

/// A rule sₙ + c₁·sₙ₋₁ + … + c_L·sₙ₋L = 0, which is what a shift register of L cells follows.
///
/// ```
/// let field = galois_lab::Field::new("2")?;
/// let bits = ["1", "0", "0", "1", "1", "0", "1", "0"].map(|bit| field.evaluate(bit).unwrap());
/// let rule = galois_lab::PolynomialRing::over(&field).shortest_recurrence(&bits)?;
/// assert_eq!(rule.characteristic_polynomial().to_string(), "x^4 + x + 1");
/// assert_eq!(rule.connection_polynomial().to_string(), "x^4 + x^3 + 1");
/// assert_eq!(rule.period()?, "15");
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LinearRecurrence {
    pub(crate) ring: PolynomialRing,
    pub(crate) rule: Recurrence,
}

impl PolynomialRing {
    /// The shortest rule that gives these terms. No other of its length does, if there are at least 2L terms.
    pub fn shortest_recurrence(&self, terms: &[Element]) -> Result<LinearRecurrence> {
        self.check_terms(terms)?;
        let rule = with_arithmetic!(self.field.for_long_loops(), |field| {
            let decoded = field.decode_all(terms);
            let mut done = 0;
            let Recurrence { connection, length } = Polynomials(field).berlekamp_massey(&decoded, |_| {
                done += 1;
                progress::report("Finding the recurrence", done, Some(terms.len()));
            });
            Recurrence { connection: connection.map(|c| Element(field.encode(c))), length }
        });
        Ok(LinearRecurrence { ring: self.clone(), rule })
    }

    pub(crate) fn check_terms(&self, terms: &[Element]) -> Result<()> {
        if terms.is_empty() {
            fail!(Empty, "The sequence is empty. Give its terms, such as 1 0 0 1 1 0 1 0.");
        }
        if terms.len() > limits::TERMS {
            fail!(
                Limit,
                "A sequence can have at most {most} terms, not {count}.",
                most = limits::TERMS,
                count = terms.len()
            );
        }
        self.check_elements(terms)
    }
}

impl LinearRecurrence {
    /// L, which is also called the linear complexity of the sequence.
    pub fn length(&self) -> usize {
        self.rule.length
    }

    /// 1 + c₁x + … + c_L·x^L.
    pub fn connection_polynomial(&self) -> &Polynomial {
        &self.rule.connection
    }

    /// x^L + c₁x^(L−1) + … + c_L: the same coefficients in reverse.
    pub fn characteristic_polynomial(&self) -> Polynomial {
        self.reversed(self.length())
    }

    /// How many terms come before the part that repeats.
    pub fn preperiod(&self) -> usize {
        self.length() - self.rule.connection.degree().unwrap_or(0)
    }

    /// The length of the part that repeats when the rule goes on for ever, in decimal.
    /// It fails where that needs factors that are not found.
    pub fn period(&self) -> Result<String> {
        Ok(self.repeat_length()?.to_string())
    }

    pub(crate) fn repeat_length(&self) -> Result<BigUint> {
        match self.length() - self.preperiod() {
            0 => Ok(BigUint::ONE),
            degree => self.ring.period_of(&self.reversed(degree)),
        }
    }

    /// −c₁, …, −c_L: what each of the last L terms is multiplied by for the next, the newest first.
    pub(crate) fn taps(&self) -> Vec<Element> {
        (1..=self.length()).map(|i| self.ring.field.neg(&self.rule.connection.coefficient(i))).collect()
    }

    /// Such as sₙ = sₙ₋₃ + 2·sₙ₋₄. `write` writes a tap.
    pub(crate) fn formula(&self, write: impl Fn(&Element) -> Formula) -> Formula {
        let term = |(back, tap): (usize, Element)| {
            let earlier = formula!("s_(n - {back})", back);
            if tap == Element::ONE { earlier } else { Formula::product([write(&tap), earlier]) }
        };
        formula!(
            "s_n = {sum}",
            sum = Formula::sum((1..).zip(self.taps()).filter(|(_, tap)| !tap.is_zero()).map(term))
        )
    }

    fn reversed(&self, degree: usize) -> Polynomial {
        self.ring
            .polynomials()
            .with((0..=degree).rev().map(|i| self.rule.connection.coefficient(i)).collect())
    }
}

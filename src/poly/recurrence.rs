//! The shortest linear recurrence of a sequence, by Berlekamp and Massey's algorithm.
//!
//! It keeps a recurrence that gives every term so far. When that gets a term wrong, it subtracts a shifted multiple
//! of an earlier recurrence, which went wrong in the same way, so that the two faults cancel.

use crate::field::{Arithmetic, Element, Polynomial, Polynomials};

/// sₙ + c₁·sₙ₋₁ + … + c_L·sₙ₋L = 0, for every n from L on.
#[derive(Clone, Debug, PartialEq)]
pub struct Recurrence<V = Element> {
    /// 1 + c₁x + … + c_L·x^L. Its degree is below the length if c_L is 0.
    pub connection: Polynomial<V>,
    pub length: usize,
}

/// The work on one term.
#[derive(Clone, Debug)]
pub struct RecurrenceRound<V = Element> {
    /// The term, less what the recurrence so far predicts.
    pub discrepancy: V,
    /// The last recurrence that was shorter than the one so far, and the discrepancy that ended it.
    pub spare: Polynomial<V>,
    pub spare_discrepancy: V,
    /// How many terms ago that was. The correction is (discrepancy/spare_discrepancy)·x^shift·spare.
    pub shift: usize,
    /// What gives every term up to this one.
    pub after: Recurrence<V>,
}

impl<A: Arithmetic> Polynomials<'_, A> {
    /// `seen` hears of each term's round, in order.
    pub fn berlekamp_massey(
        &self,
        terms: &[A::Value],
        mut seen: impl FnMut(&RecurrenceRound<A::Value>),
    ) -> Recurrence<A::Value> {
        let field = self.0;
        let mut round = RecurrenceRound {
            discrepancy: field.zero(),
            spare: self.one(),
            spare_discrepancy: field.one(),
            shift: 1,
            after: Recurrence { connection: self.one(), length: 0 },
        };
        for n in 0..terms.len() {
            let before = round.after.clone();
            round.discrepancy =
                field.dot(before.connection.coefficients().iter().zip(terms[..=n].iter().rev()));
            if !field.is_zero(&round.discrepancy) {
                let inverse = field.inv(&round.spare_discrepancy).expect("it was not zero");
                let mut correction = vec![field.zero(); round.shift];
                let factor = field.mul(&round.discrepancy, &inverse);
                correction.extend(round.spare.coefficients().iter().map(|c| field.mul(c, &factor)));
                round.after.connection = self.sub(&before.connection, &self.with(correction));
                round.after.length = before.length.max(n + 1 - before.length);
            }
            seen(&round);
            if round.after.length > before.length {
                round.spare = before.connection;
                round.spare_discrepancy = round.discrepancy.clone();
                round.shift = 0;
            }
            round.shift += 1;
        }
        round.after
    }
}

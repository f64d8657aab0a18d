//! An element's order, from the factors of q − 1.
//!
//! The order divides n = q − 1. For each prime r of n, n becomes n/r for as long as a^(n/r) is 1.

mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use super::{Subject, require_field};
use crate::error::{Result, fail};
use crate::field::factoring::Factors;
use crate::field::{Arithmetic, Element, Field};
use crate::progress;

struct Trimming {
    field: Field,
    a: Element,
    /// Of q − 1.
    factors: Factors,
    attempts: Vec<Attempt>,
    order: BigUint,
    steps: Vec<TrimmingStep>,
}

/// Whether n can lose one prime.
struct Attempt {
    prime: BigUint,
    n: BigUint,
    /// a^(n/prime).
    power: Element,
}

#[derive(Clone, Copy)]
enum TrimmingStep {
    Start,
    /// The attempt with this index.
    Try(usize),
    Result,
}

impl Trimming {
    fn new(Subject { ring, a }: &Subject) -> Result<Self> {
        let field = require_field(ring)?;
        if a.is_zero() {
            fail!(InvalidArgument, "Zero has no order: none of its powers is 1.");
        }
        let factors = field.order().needed_group_factors("The order of an element")?.clone();
        let mut n = field.size() - 1u8;
        let mut attempts = Vec::new();
        for (done, (prime, &times)) in factors.iter().enumerate() {
            progress::report("Trying each prime", done, Some(factors.len()));
            for _ in 0..times {
                let attempt =
                    Attempt { prime: prime.clone(), n: n.clone(), power: field.pow(a, &(&n / prime)) };
                let succeeds = attempt.succeeds();
                attempts.push(attempt);
                if !succeeds {
                    break;
                }
                n /= prime;
            }
        }
        let mut steps = vec![TrimmingStep::Start];
        steps.extend((0..attempts.len()).map(TrimmingStep::Try));
        steps.push(TrimmingStep::Result);
        Ok(Self { field, a: a.clone(), factors, attempts, order: n, steps })
    }
}

impl Attempt {
    fn exponent(&self) -> BigUint {
        &self.n / &self.prime
    }

    fn succeeds(&self) -> bool {
        self.power == Element::ONE
    }
}

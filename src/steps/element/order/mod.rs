//! An element's order, from the factors of q − 1.
//!
//! The order divides n = q − 1. For each prime r of n, n becomes n/r for as long as a^(n/r) is 1.

mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use super::{Subject, require_field};
use crate::error::{Result, fail};
use crate::field::factoring::{Factors, Trial, try_primes};
use crate::field::{Arithmetic, Element, Field};

struct Trimming {
    field: Field,
    a: Element,
    /// Of q − 1.
    factors: Factors,
    trials: Vec<Trial<Element>>,
    order: BigUint,
    steps: Vec<TrimmingStep>,
}

#[derive(Clone, Copy)]
enum TrimmingStep {
    Start,
    /// The trial with this index.
    Try(usize),
    Result,
}

impl Trimming {
    fn new(Subject { ring, a }: &Subject) -> Result<Self> {
        let field = require_field(ring)?;
        if a.is_zero() {
            fail!(InvalidArgument, "Zero has no order: none of its powers is 1.");
        }
        let factors =
            field.order().needed_group_factors("The order of an element is not determined.")?.clone();
        let (order, trials) = try_primes(&factors, |k| field.pow(a, k), |power| *power == Element::ONE);
        let mut steps = vec![TrimmingStep::Start];
        steps.extend((0..trials.len()).map(TrimmingStep::Try));
        steps.push(TrimmingStep::Result);
        Ok(Self { field, a: a.clone(), factors, trials, order, steps })
    }
}

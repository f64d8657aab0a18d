//! The order of a matrix: start from a power that is I, and divide its exponent by each prime while that stays so.

mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use super::characteristic::check_spectral;
use super::power::{Raising, ladder};
use crate::error::Result;
use crate::field::factoring::{Factors, value_of};
use crate::matrix::Matrix;
use crate::progress;

struct MatrixOrder {
    matrix: Matrix,
    /// Of the first exponent.
    factors: Factors,
    steps: Vec<OrderStep>,
}

struct OrderStep {
    /// The power that it shows.
    power: Raising,
    kind: OrderStepKind,
}

enum OrderStepKind {
    Start,
    /// The exponent has been divided by this prime, the one with this number.
    Trial {
        prime: BigUint,
        number: usize,
        is_identity: bool,
    },
    Result,
}

impl MatrixOrder {
    fn new(matrix: &Matrix) -> Result<Self> {
        check_spectral(matrix, "an order")?;
        let factors = matrix.order_multiple()?;
        let identity = Matrix::identity(matrix.ring(), matrix.rows())?;
        let raise =
            |exponent: &BigUint| ladder(matrix, exponent).map(|mut rungs| rungs.remove(rungs.len() - 1));
        let mut least = raise(&value_of(&factors))?;
        let mut steps = vec![OrderStep { power: least.clone(), kind: OrderStepKind::Start }];
        for (number, (prime, &times)) in factors.iter().enumerate() {
            progress::report("Trying the primes", number, Some(factors.len()));
            for _ in 0..times {
                let power = raise(&(&least.exponent / prime))?;
                let is_identity = power.value == identity;
                steps.push(OrderStep {
                    power: power.clone(),
                    kind: OrderStepKind::Trial { prime: prime.clone(), number, is_identity },
                });
                if !is_identity {
                    break;
                }
                least = power;
            }
        }
        steps.push(OrderStep { power: least, kind: OrderStepKind::Result });
        Ok(Self { matrix: matrix.clone(), factors, steps })
    }
}

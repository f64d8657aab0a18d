//! The order of a matrix: start from a power that is I, and divide its exponent by each prime while that stays so.

mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use super::characteristic::check_spectral;
use super::power::{Raising, ladder};
use crate::error::Result;
use crate::field::factoring::{Factors, Trial, try_primes, value_of};
use crate::matrix::Matrix;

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
        check_spectral(matrix, "Only a square matrix has an order.")?;
        let factors = matrix.order_multiple()?;
        let identity = Matrix::identity(matrix.ring(), matrix.rows())?;
        let raise =
            |exponent: &BigUint| ladder(matrix, exponent).map(|mut rungs| rungs.remove(rungs.len() - 1));
        let mut least = raise(&value_of(&factors))?;
        let mut steps = vec![OrderStep { power: least.clone(), kind: OrderStepKind::Start }];
        let is_identity = |power: &Result<Raising>| power.as_ref().is_ok_and(|power| power.value == identity);
        for Trial { prime, power, is_one, .. } in try_primes(&factors, raise, is_identity).1 {
            let power = power?;
            if is_one {
                least = power.clone();
            }
            let number = factors.range(..&prime).count();
            steps
                .push(OrderStep { power, kind: OrderStepKind::Trial { prime, number, is_identity: is_one } });
        }
        steps.push(OrderStep { power: least, kind: OrderStepKind::Result });
        Ok(Self { matrix: matrix.clone(), factors, steps })
    }
}

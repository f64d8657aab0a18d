//! A power of a matrix by square-and-multiply, from the exponent's top bit down.

mod narration;

pub use narration::{METHOD, rung_panel};
use num_bigint::{BigInt, BigUint, Sign};

use super::{Raised, check_stepped};
use crate::error::{Result, fail};
use crate::matrix::Matrix;

/// An exponent with more bits gets no steps.
const STEPPED_BITS: u64 = 256;

/// A power, and how it came from the one before.
#[derive(Clone)]
pub struct Raising {
    pub exponent: BigUint,
    pub value: Matrix,
    /// Two powers whose product it is, each with its exponent. M⁰ and M¹ have none.
    factors: Option<[(BigUint, Matrix); 2]>,
}

/// Every power on the way to this one.
pub fn ladder(base: &Matrix, exponent: &BigUint) -> Result<Vec<Raising>> {
    let Some(top) = exponent.bits().checked_sub(1) else {
        let value = Matrix::identity(base.ring(), base.rows())?;
        return Ok(vec![Raising { exponent: BigUint::ZERO, value, factors: None }]);
    };
    let mut rungs = vec![Raising { exponent: BigUint::ONE, value: base.clone(), factors: None }];
    for bit in (0..top).rev() {
        let last = &rungs[rungs.len() - 1];
        rungs.push(last.times(last)?);
        if exponent.bit(bit) {
            rungs.push(rungs[rungs.len() - 1].times(&rungs[0])?);
        }
    }
    Ok(rungs)
}

impl Raising {
    fn times(&self, other: &Self) -> Result<Self> {
        Ok(Self {
            exponent: &self.exponent + &other.exponent,
            value: self.value.mul(&other.value)?,
            factors: Some([self, other].map(|rung| (rung.exponent.clone(), rung.value.clone()))),
        })
    }
}

struct MatrixPower {
    exponent: BigInt,
    /// Of M, or of M⁻¹ for a negative exponent.
    rungs: Vec<Raising>,
    steps: Vec<PowerStep>,
}

#[derive(Clone, Copy)]
enum PowerStep {
    Start,
    Rung(usize),
    Result,
}

impl MatrixPower {
    fn new(Raised { matrix, exponent }: &Raised) -> Result<Self> {
        matrix.side("Only a square matrix has powers.")?;
        check_stepped(matrix)?;
        if exponent.bits() > STEPPED_BITS {
            fail!(
                Limit,
                "Steps are shown for an exponent of up to {most} bits, and this one has {bits}.",
                most = STEPPED_BITS,
                bits = exponent.bits()
            );
        }
        let base = if exponent.sign() == Sign::Minus { matrix.inverse()? } else { matrix.clone() };
        let rungs = ladder(&base, exponent.magnitude())?;
        let mut steps = vec![PowerStep::Start];
        steps.extend((1..rungs.len()).map(PowerStep::Rung));
        steps.push(PowerStep::Result);
        Ok(Self { exponent: exponent.clone(), rungs, steps })
    }
}

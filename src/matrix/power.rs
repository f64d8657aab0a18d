//! Powers of a matrix, by square-and-multiply.

use num_bigint::{BigInt, BigUint, Sign};

use super::Matrix;
use crate::error::Result;
use crate::progress;

impl Matrix {
    pub(crate) fn signed_power(&self, exponent: &BigInt) -> Result<Self> {
        self.side("Only a square matrix has powers.")?;
        match exponent.sign() {
            Sign::Minus => self.inverse()?.pow(exponent.magnitude()),
            _ => self.pow(exponent.magnitude()),
        }
    }

    /// Of a square matrix.
    pub(crate) fn pow(&self, exponent: &BigUint) -> Result<Self> {
        let Some(top) = exponent.bits().checked_sub(1) else {
            return Self::identity(&self.ring, self.rows());
        };
        let mut power = self.working_copy()?;
        for bit in (0..top).rev() {
            progress::report("Squaring and multiplying", (top - bit) as usize, Some(top as usize));
            power = power.mul(&power)?;
            if exponent.bit(bit) {
                power = power.mul(self)?;
            }
        }
        Ok(power)
    }
}

//! Freivalds' check of a product: n² operations for each random vector, where the full product takes n³.

use super::Matrix;
use crate::error::Result;
use crate::field::Arithmetic;
use crate::random::Random;

impl Matrix {
    /// Two matrices that differ agree on all the [`Self::probes`] with a probability of at most 2 to minus this.
    pub(crate) const CERTAINTY: usize = 64;

    /// Random columns for this matrix to multiply. Each misses a difference at most once in q over GF(q),
    /// and once in 2 over any other ring.
    pub(crate) fn probes(&self, random: &mut Random) -> Result<Self> {
        let bits = self.ring().as_field().map_or(1, |field| field.size().bits() as usize - 1);
        Self::random(self.ring(), self.columns(), Self::CERTAINTY.div_ceil(bits), random)
    }

    /// The product of the factors and then this matrix. It starts from the right, so a narrow matrix keeps it cheap.
    pub(crate) fn after(&self, factors: &[&Self]) -> Result<Self> {
        factors.iter().rev().try_fold(self.clone(), |product, factor| factor.mul(&product))
    }
}

//! Deciding irreducibility as on paper: divide by each monic irreducible polynomial of up to half the degree.

mod narration;

pub use narration::METHOD;

use super::Tested;
use super::remainders::Division;
use crate::error::{Result, fail};
use crate::poly::{PolynomialRing, Sieve};

pub(super) struct TrialDivision {
    ring: PolynomialRing,
    half: usize,
    /// They end at the first that leaves no remainder.
    pub divisions: Vec<Division>,
    /// The place of each division.
    steps: Vec<usize>,
}

impl TrialDivision {
    pub fn new(Tested { ring, f }: &Tested) -> Result<Self> {
        let half = f.degree().unwrap_or(0) / 2;
        if ring.q().pow(half as u32) > Sieve::LARGEST.into() {
            fail!(
                Limit,
                "There are more than {most} monic polynomials of degree {half} over {field}: too many to divide by. Choose the test by gcds.",
                most = Sieve::LARGEST,
                half,
                field = ring.field.full_name()
            );
        }
        let divisors = (1..=half).map(|degree| ring.sieve(degree)).collect::<Result<Vec<_>>>()?;
        let mut divisions: Vec<Division> = Vec::new();
        for divisor in divisors.into_iter().flatten() {
            divisions.push(Division::new(ring, f.clone(), divisor));
            if divisions.last().is_some_and(Division::is_exact) {
                break;
            }
        }
        Ok(Self { ring: ring.clone(), half, steps: (0..divisions.len()).collect(), divisions })
    }
}

//! The minimal polynomial: start from the characteristic one, and lower each factor's power while M still gives 0.

mod narration;

pub use narration::METHOD;

use super::characteristic::check_spectral;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::matrix::Matrix;
use crate::poly::factor;

type Factored = Vec<(Polynomial, usize)>;

struct Minimal {
    ring: Ring,
    characteristic: Polynomial,
    factors: Factored,
    /// M⁰, M¹, … Mⁿ.
    powers: Vec<Matrix>,
    steps: Vec<MinimalStep>,
}

enum MinimalStep {
    Factor,
    /// These powers, of which one has just been lowered, and their product's value at M.
    Trial {
        factors: Factored,
        lowered: usize,
        value: Vec<Vec<Element>>,
    },
    Result(Factored),
}

impl Minimal {
    fn new(matrix: &Matrix) -> Result<Self> {
        check_spectral(matrix, "Only a square matrix has a minimal polynomial.")?;
        matrix.ring().require_field("Only a matrix over a field has a minimal polynomial.")?;
        let characteristic = matrix.characteristic_polynomial()?;
        let factors = factor(matrix.ring(), &characteristic);
        let mut powers = vec![Matrix::identity(matrix.ring(), matrix.rows())?];
        for k in 0..matrix.rows() {
            powers.push(powers[k].mul(matrix)?);
        }
        let mut least = factors.clone();
        let mut minimal = Self {
            ring: matrix.ring().clone(),
            characteristic,
            factors,
            powers,
            steps: vec![MinimalStep::Factor],
        };
        for lowered in 0..least.len() {
            while least[lowered].1 > 1 {
                let mut factors = least.clone();
                factors[lowered].1 -= 1;
                let value = minimal.evaluate(&minimal.product(&factors));
                let vanishes = is_zero(&value);
                minimal.steps.push(MinimalStep::Trial { factors: factors.clone(), lowered, value });
                if !vanishes {
                    break;
                }
                least = factors;
            }
        }
        minimal.steps.push(MinimalStep::Result(least));
        Ok(minimal)
    }

    fn product(&self, factors: &Factored) -> Polynomial {
        let polynomials = Polynomials(&self.ring);
        let each = factors.iter().flat_map(|(g, power)| std::iter::repeat_n(g, *power));
        each.fold(polynomials.one(), |product, g| polynomials.mul(&product, g))
    }

    /// f(M).
    fn evaluate(&self, f: &Polynomial) -> Vec<Vec<Element>> {
        let n = self.powers[0].rows();
        let entry = |i, j| {
            let of_powers: Vec<_> = self.powers.iter().map(|power| power.get(i, j)).collect();
            self.ring.dot(f.coefficients().iter().zip(&of_powers))
        };
        (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect()
    }
}

fn is_zero(rows: &[Vec<Element>]) -> bool {
    rows.iter().flatten().all(Element::is_zero)
}

//! Euclid's algorithm for the greatest common divisor of two polynomials, and its Bézout coefficients.
//!
//! While B is not constant: R = A mod B, A ← B, B ← R. The last of these that is not 0, made monic, is the gcd.
//! Each is s·a + t·b, and its s and t follow from the two before as it does itself.

mod bezout;
mod narration;

pub use narration::METHOD;

use super::remainders::Remainders;
use super::{Pair, STEPPED_DEGREE, check_stepped};
use crate::error::Result;
use crate::field::Polynomial;
use crate::poly::PolynomialRing;

pub(super) struct Gcd {
    ring: PolynomialRing,
    pub remainders: Remainders,
    /// The s and t with gcd = s·a + t·b.
    pub coefficients: [Polynomial; 2],
    steps: Vec<GcdStep>,
}

#[derive(Clone, Copy)]
pub(super) enum GcdStep {
    Start,
    Divide(usize),
    MoveAlong(usize),
    Found,
    /// Writes the remainders up to this place as s·a + t·b.
    Combine(usize),
    Result,
}

impl Gcd {
    pub fn new(Pair { ring, a, b }: &Pair) -> Result<Self> {
        check_stepped(a, STEPPED_DEGREE)?;
        check_stepped(b, STEPPED_DEGREE)?;
        let remainders = Remainders::new(ring, a, b);
        let [s, t, _] = &remainders.table.triples[remainders.last];
        let coefficients = match remainders.scale() {
            Some(leading) => {
                let inverse = ring.field.inverse(leading)?;
                [s, t].map(|f| ring.polynomials().scale(f, &inverse))
            }
            None => [s.clone(), t.clone()],
        };
        let mut steps = vec![GcdStep::Start];
        steps.extend(
            (0..remainders.divisions()).flat_map(|index| [GcdStep::Divide(index), GcdStep::MoveAlong(index)]),
        );
        steps.push(GcdStep::Found);
        steps.extend((1..=remainders.last.max(1)).map(GcdStep::Combine));
        steps.push(GcdStep::Result);
        Ok(Self { ring: ring.clone(), remainders, coefficients, steps })
    }
}

//! Builds the generator of a BCH or Reed–Solomon code from its roots, one factor at a time.
//!
//! For a Reed–Solomon code a root's factor is linear. For a BCH code it is the root's minimal polynomial, which has
//! its conjugates for roots too, and is taken only once.

mod narration;

pub use narration::METHOD;

use super::stepped_polynomial;
use crate::code::LinearCode;
use crate::code::cyclotomic::coset;
use crate::code::polynomial::PolynomialCode;
use crate::code::roots::{Family, Roots, multiply_out};
use crate::error::Result;
use crate::field::{Arithmetic, Polynomial, Polynomials, Ring};

struct Building {
    code: PolynomialCode,
    roots: Roots,
    rounds: Vec<RootRound>,
    steps: Vec<BuildingStep>,
}

struct RootRound {
    /// Of β, for this root and then its conjugates.
    exponents: Vec<usize>,
    factor: Polynomial,
    /// The earlier round that has the same factor.
    repeats: Option<usize>,
    /// The product so far, before and after this factor.
    before: Polynomial,
    after: Polynomial,
}

#[derive(Clone, Copy)]
enum BuildingStep {
    Start,
    Factor(usize),
    Multiply(usize),
    Result,
}

impl Building {
    fn new(code: &LinearCode) -> Result<Self> {
        let code = stepped_polynomial(code)?.clone();
        let roots = code.needed_roots()?.clone();
        let field: &Ring = &roots.field;
        let polynomials = Polynomials(field);
        let mut rounds: Vec<RootRound> = Vec::new();
        let mut steps = vec![BuildingStep::Start];
        for i in 0..roots.count {
            let exponents = match roots.family {
                Family::Bch => coset(roots.first + i, field.characteristic(), code.length),
                Family::ReedSolomon => vec![roots.first + i],
            };
            let conjugates: Vec<_> = exponents.iter().map(|&j| field.pow(&roots.beta, &j.into())).collect();
            let factor = polynomials.with(multiply_out(field, &conjugates).into_iter().rev().collect());
            let repeats = rounds.iter().position(|earlier| earlier.factor == factor);
            let before = rounds.last().map_or(polynomials.one(), |last| last.after.clone());
            let after = if repeats.is_some() { before.clone() } else { polynomials.mul(&before, &factor) };
            steps.push(BuildingStep::Factor(i));
            steps.extend(repeats.is_none().then_some(BuildingStep::Multiply(i)));
            rounds.push(RootRound { exponents, factor, repeats, before, after });
        }
        steps.push(BuildingStep::Result);
        Ok(Self { code, roots, rounds, steps })
    }

    fn product(&self) -> Polynomial {
        self.rounds
            .last()
            .map_or_else(|| Polynomials::<Ring>(&self.roots.field).one(), |last| last.after.clone())
    }
}

//! Decodes a BCH or Reed–Solomon word: the syndromes, the locator, its roots, Forney's values, and the mended word.
//!
//! [`Decoder`] does each stage. The locator is found by Peterson's equations or by Berlekamp–Massey, and the steps
//! of either stand between those that come before and after it.

mod narration;
mod rows;
mod sentences;
mod tables;

pub use narration::{BERLEKAMP_MASSEY, PETERSON};

use super::{Receiving, stepped_polynomial};
use crate::code::algebraic::Decoder;
use crate::code::polynomial::PolynomialCode;
use crate::code::roots::Roots;
use crate::code::words::{erasures, filled, weight};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::matrix::Matrix;
use crate::poly::Recurrence;

#[derive(Clone, Copy, PartialEq)]
enum Locating {
    Peterson,
    BerlekampMassey,
}

/// Positions here are powers, and a word has its constant term first. What a failure cuts off stays empty.
struct Mending {
    code: PolynomialCode,
    roots: Roots,
    received: Vec<Option<Element>>,
    erased: Vec<usize>,
    syndromes: Vec<Element>,
    erasure_locator: Polynomial,
    /// The syndromes with the erasures cancelled. Without erasures they are the syndromes.
    cleared: Vec<Element>,
    /// Peterson's matrices, from the largest down to the first that has an inverse, each with its determinant.
    tried: Vec<(Matrix, Element)>,
    /// Λ, and the number of errors that it stands for.
    errors: Recurrence,
    /// Ψ = Λ·Γ, Ω and Ψ′.
    locator: Polynomial,
    evaluator: Polynomial,
    derivative: Polynomial,
    /// Λ at 1/X, for each power.
    searched: Vec<Element>,
    /// The powers that are wrong or erased, from the left, with what was added there.
    faults: Vec<(usize, Element)>,
    /// The mended word, or why there is none.
    outcome: Result<Vec<Element>, Failure>,
    steps: Vec<MendStep>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Failure {
    TooManyErasures,
    LocatorTooLong,
    TooFewRoots(usize),
    OutsideField,
    NotACodeword,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum MendStep {
    Start,
    Syndromes,
    Erasures,
    Clear,
    Try(usize),
    /// The steps of the method that finds Λ come just before this.
    Locator,
    Search,
    Evaluator,
    Forney,
    Result,
}

impl Mending {
    fn new(Receiving { code, word }: &Receiving, locating: Locating) -> Result<Self> {
        code.check_received(word)?;
        let code = stepped_polynomial(code)?.clone();
        let roots = code.needed_roots()?.clone();
        let received = code.layout.turned(word.clone());
        let one = Polynomials::<Ring>(&roots.field).one();
        let mut mending = Self {
            erased: erasures(&received),
            outcome: Ok(filled(&received)),
            syndromes: Vec::new(),
            erasure_locator: one.clone(),
            cleared: Vec::new(),
            tried: Vec::new(),
            errors: Recurrence { connection: one, length: 0 },
            locator: Polynomial::default(),
            evaluator: Polynomial::default(),
            derivative: Polynomial::default(),
            searched: Vec::new(),
            faults: Vec::new(),
            steps: vec![MendStep::Start],
            code,
            roots,
            received,
        };
        let field = Ring::clone(&mending.roots.field);
        let decoder = Decoder::new(&field, &mending.roots, mending.roots.run, mending.code.length);
        if mending.erased.len() > mending.roots.run {
            mending.outcome = Err(Failure::TooManyErasures);
        } else if mending.roots.run > 0 && mending.find_syndromes(&decoder) {
            mending.errors = match locating {
                Locating::Peterson => mending.peterson()?,
                Locating::BerlekampMassey => Polynomials(&field).berlekamp_massey(&mending.cleared, |_| {}),
            };
            mending.outcome = mending.correct(&decoder);
        }
        mending.steps.push(MendStep::Result);
        Ok(mending)
    }

    fn field(&self) -> &Ring {
        &self.roots.field
    }

    /// Says whether there is anything to mend.
    fn find_syndromes(&mut self, decoder: &Decoder<Ring>) -> bool {
        self.syndromes = decoder.syndromes(&filled(&self.received));
        self.erasure_locator = decoder.erasure_locator(&self.erased);
        self.cleared =
            decoder.times_syndromes(&self.erasure_locator, &self.syndromes).split_off(self.erased.len());
        self.steps.push(MendStep::Syndromes);
        self.steps.extend((!self.erased.is_empty()).then_some(MendStep::Erasures));
        self.steps.extend((!self.erased.is_empty() && !self.cleared.is_empty()).then_some(MendStep::Clear));
        weight(&self.syndromes) > 0 || !self.erased.is_empty()
    }

    /// With ν errors, T_(ν+i) + Λ₁·T_(ν+i−1) + … + Λ_ν·T_i = 0. The matrix of those equations is singular for any
    /// larger ν, so the first that is not tells how many there are.
    fn peterson(&mut self) -> Result<Recurrence> {
        let field = self.field().clone();
        for size in (1..=self.cleared.len() / 2).rev() {
            let matrix = Matrix::from_fn(&field, size, size, |i, j| self.cleared[size - 1 + i - j].clone())?;
            let determinant = matrix.determinant()?;
            self.steps.push(MendStep::Try(self.tried.len()));
            self.tried.push((matrix.clone(), determinant.clone()));
            if !determinant.is_zero() {
                let unknowns = matrix.solve(&self.right_side(size)?)?.particular.to_rows().concat();
                let connection = Polynomials(&field).with([vec![Element::ONE], unknowns].concat());
                return Ok(Recurrence { connection, length: size });
            }
        }
        Ok(self.errors.clone())
    }

    fn right_side(&self, size: usize) -> Result<Matrix> {
        Matrix::from_fn(self.field(), size, 1, |i, _| self.field().neg(&self.cleared[size + i]))
    }

    fn correct(&mut self, decoder: &Decoder<Ring>) -> Result<Vec<Element>, Failure> {
        let field = self.field().clone();
        let polynomials = Polynomials(&field);
        self.steps.push(MendStep::Locator);
        if 2 * self.errors.length > self.cleared.len() {
            return Err(Failure::LocatorTooLong);
        }
        self.searched = decoder.values(self.errors.connection.coefficients(), &decoder.inverses);
        self.steps.extend((self.errors.length > 0).then_some(MendStep::Search));
        let from_the_left = self.code.layout.turned((0..self.code.length).collect());
        let is_faulty = |&power: &usize| self.searched[power].is_zero() || self.received[power].is_none();
        let powers: Vec<_> = from_the_left.into_iter().filter(is_faulty).collect();
        if powers.len() != self.errors.length + self.erased.len() {
            return Err(Failure::TooFewRoots(powers.len() - self.erased.len()));
        }
        if powers.is_empty() {
            return Err(Failure::NotACodeword);
        }
        self.locator = polynomials.mul(&self.errors.connection, &self.erasure_locator);
        self.evaluator = polynomials.with(decoder.times_syndromes(&self.locator, &self.syndromes));
        self.derivative = decoder.derivative(&self.locator);
        let fault = |power| {
            (power, decoder.fault(power, &self.evaluator, &self.derivative).expect("the roots differ"))
        };
        self.faults = powers.into_iter().map(fault).collect();
        self.steps.extend([MendStep::Evaluator, MendStep::Forney]);
        let mut word = filled(&self.received);
        self.faults.iter().for_each(|(power, fault)| word[*power] = field.sub(&word[*power], fault));
        match weight(&decoder.syndromes(&word)) {
            _ if word.iter().any(|symbol| symbol.0 >= self.code.field.size()) => Err(Failure::OutsideField),
            0 => Ok(word),
            _ => Err(Failure::NotACodeword),
        }
    }

    /// X for a power, or 1/X.
    fn location(&self, power: usize) -> Element {
        self.field().pow(&self.roots.beta, &power.into())
    }

    fn inverse_location(&self, power: usize) -> Element {
        self.field().inv(&self.location(power)).expect("β is not zero")
    }

    fn fault_at(&self, power: usize) -> Element {
        self.faults.iter().find(|(at, _)| *at == power).map_or(Element::ZERO, |(_, fault)| fault.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::LinearCode;
    use crate::code::tests::{codes_with_roots, damaged};
    use crate::random::Random;

    #[test]
    fn the_two_ways_to_the_locator_agree_with_each_other_and_with_the_fast_path() {
        let mut random = Random::new(5);
        for polynomial in codes_with_roots() {
            let run = polynomial.needed_roots().unwrap().run;
            let code = LinearCode::of_polynomial(polynomial.clone());
            let sent = code.encode(&vec![Element::ONE; code.dimension()]).unwrap();
            for (errors, erasures) in
                (0..=run).flat_map(|errors| (0..=run + 1 - errors).map(move |erasures| (errors, erasures)))
            {
                let word = damaged(code.field(), &sent, errors, erasures, &mut random);
                let fast = polynomial.mend(&word).unwrap().ok().map(|word| polynomial.layout.turned(word));
                let receiving = Receiving { code: code.clone(), word };
                let [first, second] = [Locating::Peterson, Locating::BerlekampMassey]
                    .map(|way| Mending::new(&receiving, way).unwrap());
                if 2 * errors + erasures <= run {
                    assert_eq!((&first.errors, first.errors.length), (&second.errors, errors));
                }
                assert_eq!((&first.outcome.ok(), &second.outcome.ok()), (&fast, &fast));
            }
        }
    }
}

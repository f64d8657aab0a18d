//! Square roots (A. Tonelli, 1891, and D. Shanks, 1973).
//!
//! Write q − 1 = 2ˢ·u with u odd. Then r = a^((u+1)/2) has r² = a·e, where the error e = aᵘ has a power of 2 for its
//! order. Each round multiplies r by a b, and e by b², which lowers that order, until e is 1. For p = 2 the root is
//! just a^(q/2).

mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use super::{Subject, require_field};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Field};
use crate::progress;

/// The most twos in q − 1 for which steps are shown. There can be a round for each, and each squares as often.
const MOST_TWOS: u64 = 256;

struct Extraction {
    field: Field,
    a: Element,
    /// The s and u of q − 1 = 2ˢ·u.
    twos: u64,
    odd: BigUint,
    findings: Vec<(Finding, Element)>,
    /// In code order.
    roots: Vec<Element>,
    steps: Vec<ExtractionStep>,
}

/// What a value is, with what it was made from.
enum Finding {
    /// a^(q/2), where p is 2.
    HalfPower,
    /// a^((q−1)/2), which is 1 just if a is a square.
    Criterion,
    FirstRoot,
    FirstError,
    NonSquare,
    /// The non-square to the power u. Its order is 2ˢ.
    Tuner {
        non_square: Element,
    },
    /// The round's b, for an error that this many squarings take to 1.
    Correction {
        round: usize,
        tuner: Element,
        error: Element,
        squarings: u64,
    },
    Root {
        round: usize,
        before: Element,
        correction: Element,
    },
    Error {
        round: usize,
        before: Element,
        correction: Element,
    },
}

#[derive(Clone, Copy)]
enum ExtractionStep {
    Start,
    /// The finding with this index.
    Find(usize),
    Result,
}

impl Extraction {
    fn new(Subject { ring, a }: &Subject) -> Result<Self> {
        let field = require_field(ring)?;
        let all = field.size() - 1u8;
        let twos = all.trailing_zeros().unwrap_or(0);
        if twos > MOST_TWOS {
            fail!(
                Limit,
                "These steps are shown where 2 divides q − 1 at most {most} times.",
                most = MOST_TWOS
            );
        }
        let steps = vec![ExtractionStep::Start];
        let mut extraction = Self {
            field,
            a: a.clone(),
            twos,
            odd: all >> twos,
            findings: Vec::new(),
            roots: Vec::new(),
            steps,
        };
        extraction.roots = extraction.extract();
        extraction.roots.sort_unstable();
        extraction.steps.extend((0..extraction.findings.len()).map(ExtractionStep::Find));
        extraction.steps.push(ExtractionStep::Result);
        Ok(extraction)
    }

    fn extract(&mut self) -> Vec<Element> {
        let field = self.field.clone();
        let a = self.a.clone();
        // This is q/2 for p = 2, and otherwise (q − 1)/2.
        let half = field.size() >> 1;
        if a.is_zero() {
            return vec![a];
        }
        if field.is_binary() {
            return vec![self.record(Finding::HalfPower, field.pow(&a, &half))];
        }
        if self.record(Finding::Criterion, field.pow(&a, &half)) != Element::ONE {
            return Vec::new();
        }
        let mut root = self.record(Finding::FirstRoot, field.pow(&a, &self.first_exponent()));
        let error = self.record(Finding::FirstError, field.pow(&a, &self.odd));
        if error != Element::ONE {
            let found = field.trial_generators().find(|c| field.pow(c, &half) != Element::ONE);
            let non_square =
                self.record(Finding::NonSquare, found.expect("half the elements are not squares"));
            let tuner = field.pow(&non_square, &self.odd);
            self.record(Finding::Tuner { non_square }, tuner.clone());
            root = self.correct(root, error, &tuner);
        }
        vec![field.neg(&root), root]
    }

    fn correct(&mut self, mut root: Element, mut error: Element, tuner: &Element) -> Element {
        let field = self.field.clone();
        let mut round = 0;
        while let squarings @ 1.. = squares_before_one(&field, &error).len() as u64 {
            round += 1;
            progress::report(
                "Correcting the root",
                (self.twos - squarings) as usize,
                Some(self.twos as usize),
            );
            let b = field.pow(tuner, &self.correction_exponent(squarings));
            self.record(
                Finding::Correction { round, tuner: tuner.clone(), error: error.clone(), squarings },
                b.clone(),
            );
            let next_root = field.mul(&root, &b);
            let next_error = field.mul(&error, &field.mul(&b, &b));
            root = self.record(Finding::Root { round, before: root, correction: b.clone() }, next_root);
            error = self.record(Finding::Error { round, before: error, correction: b }, next_error);
        }
        root
    }

    fn record(&mut self, finding: Finding, value: Element) -> Element {
        self.findings.push((finding, value.clone()));
        value
    }

    fn first_exponent(&self) -> BigUint {
        (&self.odd + 1u8) >> 1
    }

    /// The power of the tuner whose square has the same order as the error.
    fn correction_exponent(&self, squarings: u64) -> BigUint {
        BigUint::ONE << (self.twos - squarings - 1)
    }
}

/// e, e², e⁴, … for an e whose order is a power of 2.
fn squares_before_one(field: &Field, e: &Element) -> Vec<Element> {
    std::iter::successors(Some(e.clone()), |e| Some(field.mul(e, e)))
        .take_while(|e| *e != Element::ONE)
        .collect()
}

//! One file for each topic: its question, key, marking, hints and worked solution.

mod adjugate;
mod decrypt;
pub(super) mod eigenvalues;
pub(super) mod euclid;
mod invert;
mod irreducible;
pub(super) mod minimal;
mod multiply;
pub(super) mod order;
pub(super) mod parity_check;
pub(super) mod syndrome;
mod system;

use serde::Serialize;

use super::Exercise;
use super::exercise::Given;
use super::marking::{Answer, Marking};
use super::question::{Key, Question};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Formula, Markup};
use crate::steps::{Line, Style, Trace};

/// Three hints, each of which gives more away.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Hints {
    pub method: Markup,
    pub start: Markup,
    pub worked: Vec<Line>,
}

/// The exercise's ring is the style's.
trait Topic {
    fn question(&self, style: &Style) -> Result<Question>;
    fn key(&self, style: &Style) -> Result<Key>;
    /// Text that cannot be read is an error.
    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking>;
    /// `answer` is as far as the student has got.
    fn hints(&self, answer: &Answer, style: &Style) -> Result<Hints>;
    fn solution(&self, ring: &Ring) -> Result<Trace>;
}

impl Exercise {
    fn topic(&self) -> Box<dyn Topic + '_> {
        match &self.given {
            Given::Multiply(a, b) => Box::new(multiply::Multiply { a, b }),
            Given::Invert(a) => Box::new(invert::Invert { a }),
            Given::Euclid(a) => Box::new(euclid::FillTable { a }),
            Given::Irreducible(f) => Box::new(irreducible::Decide { f }),
            Given::Matrix(a) => Box::new(system::Reduce { a, b: None }),
            Given::Solve(a, b) => Box::new(system::Reduce { a, b: Some(b) }),
            Given::Decode(secret) => Box::new(secret.clone()),
            Given::Adjugate(matrix) => Box::new(adjugate::ByAdjugate { matrix }),
            Given::Eigenvalues(matrix) => Box::new(eigenvalues::FindEigenvalues { matrix }),
            Given::Order(a) => Box::new(order::FindOrder { a }),
            Given::Minimal(a) => Box::new(minimal::FindMinimal { a }),
            Given::ParityCheck(generator) => Box::new(parity_check::FindChecks { generator }),
            Given::Syndrome(damaged) => Box::new(damaged.clone()),
        }
    }

    pub fn question(&self, style: &Style) -> Result<Question> {
        self.topic().question(style)
    }

    pub fn key(&self, style: &Style) -> Result<Key> {
        self.topic().key(style)
    }

    /// `typed` has the shape that the question gives.
    pub fn mark(&self, typed: &[Vec<String>], style: &Style) -> Result<Marking> {
        self.topic().mark(&Answer::new(typed, style), style)
    }

    pub fn hints(&self, typed: &[Vec<String>], style: &Style) -> Result<Hints> {
        self.topic().hints(&Answer::new(typed, style), style)
    }

    pub fn solution(&self) -> Result<Trace> {
        self.topic().solution(&self.ring)
    }
}

/// In code order.
fn elements_of(ring: &Ring) -> impl Iterator<Item = Element> {
    let size = ring.size();
    (0usize..).map(|code| Element(code.into())).take_while(move |a| a.0 < size)
}

/// Short equations, a few to a line.
fn in_lines(equations: Vec<Formula>) -> Vec<Line> {
    equations.chunks(3).map(|some| Line::bare(Formula::List(some.into()))).collect()
}

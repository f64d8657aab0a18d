//! The determinant by cofactors: each entry of one row or column, times its minor and its sign.

mod narration;

pub use narration::{LEGEND, METHOD, terms};

use super::minors::{Along, Square};
use crate::error::{Result, fail};

/// What is expanded, and why.
#[derive(Clone, Copy, PartialEq)]
pub enum ExpansionOf {
    Determinant,
    /// det(λI − M), as the answer.
    Characteristic,
    /// The same, for a method that goes on from it.
    TowardsRoots,
}

pub struct Expansion {
    square: Square,
    along: Along,
    subject: ExpansionOf,
    steps: Vec<ExpansionStep>,
}

#[derive(Clone, Copy)]
pub enum ExpansionStep {
    Start,
    /// That of the k-th entry.
    Term(usize),
    Sum,
}

impl Expansion {
    /// Unless it is chosen, it goes along the row or column with the most zeros.
    pub fn new(square: Square, along: Option<Along>, subject: ExpansionOf) -> Result<Self> {
        let n = square.side();
        let along = along.unwrap_or_else(|| square.easiest());
        if let Along::Row(index) | Along::Column(index) = along
            && index >= n
        {
            fail!(
                InvalidArgument,
                "A {n} × {n} matrix has no row or column {column}.",
                n,
                column = index + 1
            );
        }
        let mut steps = vec![ExpansionStep::Start];
        steps.extend((0..n).map(ExpansionStep::Term));
        steps.push(ExpansionStep::Sum);
        Ok(Self { square, along, subject, steps })
    }
}

//! Finds the key as on paper: the known blocks become a system P·X = C, and row reduction solves it.

mod narration;

pub use narration::METHOD;

use super::{HillCipher, KnownText};
use crate::error::Result;
use crate::field::Element;
use crate::limits;
use crate::matrix::{Matrix, Side};
use crate::steps::Narration;
use crate::steps::matrix::rows::{RowPhase, RowStep};
use crate::steps::matrix::solve::Solving;
use crate::steps::matrix::{Equations, Letters};

struct Recovery {
    known: KnownText,
    /// How many of the first blocks are reduced: the fewest that fix the key, if any do.
    blocks: usize,
    is_fixed: bool,
    /// Of the first n blocks of plaintext, if there are so many.
    determinant: Option<Element>,
    reduction: Solving,
    ciphers: Result<Vec<HillCipher>>,
    steps: Vec<RecoveryStep>,
}

enum RecoveryStep {
    Start,
    Numbers,
    ChooseBlocks,
    Reduce(RowStep),
    Result,
}

impl Recovery {
    fn new(known: &KnownText) -> Result<Self> {
        let n = known.n;
        let most = known.equations.len().min(limits::STEPPED_SIDE);
        let enough = (n..=most).find(|&blocks| known.is_fixed_by(blocks));
        let blocks = enough.unwrap_or(most);
        let part = |rows, first: usize| {
            Matrix::from_fn(known.alphabet.ring(), rows, n, |i, j| known.equations[i][first + j].clone())
        };
        let determinant = (blocks >= n).then(|| part(n, 0)?.determinant()).transpose()?;
        let letters = Some(Letters { matrix: 'P', unknown: 'X', right: 'C' });
        let equations = Equations { letters, ..Equations::of(&part(blocks, 0)?, &part(blocks, n)?) };
        let reduction = Solving::new(&equations, Side::Right)?;

        let mut steps = vec![RecoveryStep::Start, RecoveryStep::Numbers, RecoveryStep::ChooseBlocks];
        // The reduction's own last step would read off X, and not the key.
        let reducing = reduction.steps().iter().filter(|step| step.phase != RowPhase::Result);
        steps.extend(reducing.cloned().map(RecoveryStep::Reduce));
        steps.push(RecoveryStep::Result);
        Ok(Self {
            known: known.clone(),
            blocks,
            is_fixed: enough.is_some(),
            determinant,
            reduction,
            ciphers: known.ciphers(),
            steps,
        })
    }
}

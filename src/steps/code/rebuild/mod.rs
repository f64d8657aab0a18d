//! Stores a message, loses some rows, and gets it back by inverting the rows of the matrix that survive.
//! Any method can do the inverting, and its steps stand in the middle of these.

mod narration;
mod panels;

use std::rc::Rc;

pub use narration::METHOD;

use crate::code::storage::Storage;
use crate::error::Result;
use crate::matrix::Matrix;
use crate::steps::Method;
use crate::steps::matrix::{Inverse, Inversion, check_stepped};

pub struct Loss {
    pub storage: Storage,
    pub lost: Vec<usize>,
    pub inverting: Method<Inversion, Inverse>,
}

struct Rebuilding {
    storage: Storage,
    lost: Vec<usize>,
    /// The surviving rows that are independent.
    usable: Vec<usize>,
    /// If there are k of those.
    rebuilt: Option<Rebuilt>,
}

struct Rebuilt {
    /// The usable rows of the encoder, and of what was stored.
    matrix: Matrix,
    survivors: Matrix,
    inverse: Matrix,
    data: Matrix,
}

/// The steps on one side of the inversion.
struct AroundInversion {
    rebuilding: Rc<Rebuilding>,
    steps: Vec<RebuildStep>,
}

#[derive(Clone, Copy, PartialEq)]
enum RebuildStep {
    Cut,
    Store,
    Lose,
    Keep,
    Multiply,
    Result,
}

impl Rebuilding {
    fn new(Loss { storage, lost, inverting }: &Loss) -> Result<Self> {
        check_stepped(&storage.encoder)?;
        check_stepped(&storage.stored)?;
        let usable = storage.usable(lost)?;
        let mut rebuilt = None;
        if usable.len() == storage.encoder.columns() {
            let matrix = storage.encoder.with_rows(&usable)?;
            let survivors = storage.stored.with_rows(&usable)?;
            let inverse = inverting.answer(&Inversion::of(&matrix))?()?;
            rebuilt = Some(Rebuilt { data: inverse.mul(&survivors)?, matrix, survivors, inverse });
        }
        Ok(Self { storage: storage.clone(), lost: lost.clone(), usable, rebuilt })
    }
}

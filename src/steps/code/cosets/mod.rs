//! Factors xⁿ − 1 by cyclotomic cosets. [`Cyclotomy`] does the work, and keeps what each coset gave.

mod narration;

pub use narration::METHOD;

use crate::code::cyclotomic::Cyclotomy;
use crate::error::Result;
use crate::field::Ring;

pub struct CodeLength {
    pub ring: Ring,
    pub length: usize,
}

struct CosetFactoring {
    cyclotomy: Cyclotomy,
    steps: Vec<CosetStep>,
}

#[derive(Clone, Copy)]
enum CosetStep {
    Start,
    Gather(usize),
    Multiply(usize),
    Result,
}

impl CosetFactoring {
    fn new(CodeLength { ring, length }: &CodeLength) -> Result<Self> {
        ring.require_field("Factoring by cosets needs a field.")?;
        let cyclotomy = Cyclotomy::new(&ring.as_field().expect("it is a field"), *length)?;
        let rounds = (0..cyclotomy.cosets.len()).flat_map(|i| [CosetStep::Gather(i), CosetStep::Multiply(i)]);
        let steps = [CosetStep::Start].into_iter().chain(rounds).chain([CosetStep::Result]).collect();
        Ok(Self { cyclotomy, steps })
    }
}

//! Encodes a message as m·G: it adds up the rows of G, each times its symbol of the message.

mod narration;

pub use narration::METHOD;

use super::Sending;
use crate::code::words::check_message;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::steps::matrix::check_stepped;

struct Combination {
    ring: Ring,
    generator: Vec<Vec<Element>>,
    message: Vec<Element>,
    /// The sum before each row, and after the last.
    sums: Vec<Vec<Element>>,
    steps: Vec<CombinationStep>,
}

#[derive(Clone, Copy)]
enum CombinationStep {
    Start,
    Add(usize),
    Result,
}

impl Combination {
    fn new(Sending { code, message }: &Sending) -> Result<Self> {
        check_message(message.len(), code.dimension())?;
        check_stepped(code.generator()?)?;
        let ring = Ring::clone(code.field());
        let generator = code.generator()?.to_rows();
        let mut sums = vec![vec![Element::ZERO; code.length()]];
        let mut steps = vec![CombinationStep::Start];
        for (i, (row, symbol)) in generator.iter().zip(message).enumerate() {
            let mut sum = sums[i].clone();
            ring.subtract_multiple(&mut sum, &ring.neg(symbol), row);
            sums.push(sum);
            steps.extend((!symbol.is_zero()).then_some(CombinationStep::Add(i)));
        }
        steps.push(CombinationStep::Result);
        Ok(Self { ring, generator, message: message.clone(), sums, steps })
    }
}

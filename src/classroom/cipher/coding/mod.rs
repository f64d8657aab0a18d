//! Encrypting or decrypting a message: from text to numbers, blocks, products and text again.

mod explain;
mod narration;

use std::ops::Range;

pub use narration::{DECRYPT, ENCRYPT};

use super::hill::Coding;
use super::{HillCipher, Padding, TextKind};
use crate::error::{Result, fail};

const MOST_SYMBOLS: usize = 4096;
/// While a block is multiplied, about this many symbols around it stay in view.
const IN_VIEW: usize = 12;

pub struct CodingInput {
    pub cipher: HillCipher,
    /// The characters that the alphabet lacks are left out.
    pub text: String,
    pub padding: Padding,
}

impl CodingInput {
    pub fn code(&self, from: TextKind) -> Result<Coding> {
        self.cipher.code(self.cipher.alphabet.read(&self.text, from)?, from, self.padding)
    }
}

struct CodingSteps {
    coding: Coding,
    /// The length of a block.
    n: usize,
    steps: Vec<CodingStep>,
}

#[derive(Clone, Copy, PartialEq)]
enum CodingStep {
    Start,
    Numbers,
    Blocks,
    InverseKey,
    Product { block: usize },
    Result,
}

impl CodingSteps {
    fn new(input: &CodingInput, from: TextKind) -> Result<Self> {
        let coding = input.code(from)?;
        let length = coding.message.numbers.len();
        if length == 0 {
            fail!(Empty, "The message has no symbol of the alphabet yet.");
        }
        if length > MOST_SYMBOLS {
            fail!(
                Limit,
                "Steps are shown for at most {most} symbols, not {length}.",
                most = MOST_SYMBOLS,
                length
            );
        }
        let n = input.cipher.key().rows();
        let mut steps = vec![CodingStep::Start, CodingStep::Numbers, CodingStep::Blocks];
        if from == TextKind::Ciphertext {
            steps.push(CodingStep::InverseKey);
        }
        steps.extend((0..coding.input.len() / n).map(|block| CodingStep::Product { block }));
        steps.push(CodingStep::Result);
        Ok(Self { coding, n, steps })
    }

    /// The places of a block's numbers in the message.
    fn block(&self, block: usize) -> Range<usize> {
        block * self.n..(block + 1) * self.n
    }
}

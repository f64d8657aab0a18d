//! Decodes by the syndrome H·rᵀ. It depends on the error alone, so the lightest word with that syndrome, the leader
//! of its coset, is the likeliest error. Subtracting it gives the nearest codeword.

mod narration;
mod panels;

pub use narration::METHOD;

use super::Receiving;
use crate::code::leaders::{Leader, numbered_word};
use crate::code::words::{difference, erasures, filled};
use crate::error::{ErrorKind, Result};
use crate::field::{Element, Ring};
use crate::steps::matrix::check_stepped;

/// A longer table of leaders is shown only around the row that is looked up.
const WHOLE_TABLE: usize = 16;
const ROWS_AROUND: usize = 7;

struct Lookup {
    ring: Ring,
    checks: Vec<Vec<Element>>,
    received: Vec<Option<Element>>,
    /// With 0 for each erasure.
    word: Vec<Element>,
    syndrome: Vec<Element>,
    /// Empty where there is no table, or where erasures make it of no use.
    leaders: Vec<Leader>,
    cosets: usize,
    /// The first few of the lightest errors. There are none if the erasures alone leave a choice.
    errors: Vec<Vec<Element>>,
    /// How many are that light, and their weight outside the erasures.
    count: usize,
    weight: usize,
    /// The codeword and its message, unless there is a tie.
    decoded: Option<[Vec<Element>; 2]>,
    steps: Vec<LookupStep>,
}

#[derive(Clone, Copy, PartialEq)]
enum LookupStep {
    Start,
    Syndrome,
    Leader,
    Result,
}

impl Lookup {
    fn new(Receiving { code, word: received }: &Receiving) -> Result<Self> {
        code.check_received(received)?;
        let checks = code.needed_parity_check()?;
        check_stepped(checks)?;
        let ring = Ring::clone(code.field());
        let word = filled(received);
        let syndrome = code.syndrome(&word)?;
        let (codewords, count, weight) = match code.nearest(received, code.length()) {
            Ok(nearest) => (nearest.codewords, nearest.count, nearest.distance),
            Err(error) if error.kind() == ErrorKind::Undecodable => (Vec::new(), 0, 0),
            Err(error) => return Err(error),
        };
        let cosets = code.listed_cosets().filter(|_| erasures(received).is_empty()).unwrap_or(0);
        let own = (0..cosets)
            .position(|number| numbered_word(&ring, number, syndrome.len()) == syndrome)
            .unwrap_or(0);
        let shown = if cosets <= WHOLE_TABLE { cosets } else { ROWS_AROUND };
        let first = own.saturating_sub(shown / 2).min(cosets - shown);
        let mut steps = vec![LookupStep::Start, LookupStep::Syndrome, LookupStep::Leader, LookupStep::Result];
        steps.retain(|&step| step != LookupStep::Leader || count > 0);
        Ok(Self {
            checks: checks.to_rows(),
            received: received.clone(),
            leaders: (first..first + shown).map(|number| code.leader(number)).collect::<Result<_>>()?,
            cosets,
            errors: codewords.iter().map(|codeword| difference(&ring, &word, codeword)).collect(),
            count,
            weight,
            decoded: match &codewords[..] {
                [codeword] => Some([codeword.clone(), code.message_of(codeword)?]),
                _ => None,
            },
            ring,
            word,
            syndrome,
            steps,
        })
    }
}

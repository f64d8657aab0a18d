//! The table of coset leaders, and the standard array.

use num_traits::ToPrimitive;

use super::LinearCode;
use super::layout::Layout;
use super::words::difference;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Polynomial, Ring};
use crate::limits;
use crate::matrix::Matrix;

/// The lightest of the words that have one syndrome.
pub struct Leader {
    pub syndrome: Vec<Element>,
    pub word: Vec<Element>,
    pub weight: usize,
    /// How many words are that light. More than 1 is a tie.
    pub count: usize,
}

/// The word of this length whose symbols are the digits of `number` in base q, the highest first.
pub fn numbered_word(ring: &Ring, number: usize, length: usize) -> Vec<Element> {
    Layout::default().word(&Polynomial::from_code(&number.into(), &ring.size()), length)
}

/// q to this power, if it is at most `most`.
fn words_up_to(ring: &Ring, length: usize, most: usize) -> Option<usize> {
    ring.size().to_usize()?.checked_pow(length as u32).filter(|&count| count <= most)
}

impl LinearCode {
    /// H, for work that has no meaning without one.
    pub(crate) fn needed_parity_check(&self) -> Result<&Matrix> {
        let Some(checks) = self.parity_check()? else {
            fail!(InvalidArgument, "Here k = n, so every word is a codeword, and no error can be seen.");
        };
        Ok(checks)
    }

    /// The number of syndromes, if they are few enough for a table.
    pub(crate) fn listed_cosets(&self) -> Option<usize> {
        words_up_to(self.field(), self.redundancy(), limits::LISTED_WORDS)
    }

    /// Of the syndrome with this number.
    pub(crate) fn leader(&self, number: usize) -> Result<Leader> {
        let checks = self.needed_parity_check()?;
        let syndrome = numbered_word(checks.ring(), number, checks.rows());
        let solution = checks.solve(&Matrix::of_word(checks.ring(), &syndrome)?.transpose()?)?;
        let member = solution.particular.transpose()?.to_rows().remove(0);
        let nearest = self.nearest(&member.iter().cloned().map(Some).collect::<Vec<_>>(), self.length())?;
        let word = difference(self.field(), &member, &nearest.codewords[0]);
        Ok(Leader { syndrome, word, weight: nearest.distance, count: nearest.count })
    }

    pub(crate) fn has_standard_array(&self) -> bool {
        self.redundancy() > 0 && words_up_to(self.field(), self.length(), limits::LISTED_WORDS).is_some()
    }

    /// Every word once: each row is a leader plus the codewords, and the lighter leaders come first.
    pub(crate) fn standard_array(&self) -> Result<Vec<(Leader, Vec<Vec<Element>>)>> {
        let field = self.field();
        let Some(cosets) = self.listed_cosets().filter(|_| self.has_standard_array()) else {
            fail!(
                Limit,
                "The standard array is shown for at most {most} words.",
                most = limits::LISTED_WORDS
            );
        };
        let messages =
            words_up_to(field, self.dimension(), usize::MAX).expect("they are fewer than the words");
        let codewords =
            (0..messages).map(|number| self.encode(&numbered_word(field, number, self.dimension())));
        let codewords = codewords.collect::<Result<Vec<_>>>()?;
        let mut leaders = (0..cosets).map(|number| self.leader(number)).collect::<Result<Vec<_>>>()?;
        leaders.sort_unstable_by_key(|leader| {
            (leader.weight, leader.word.iter().rev().cloned().collect::<Vec<_>>())
        });
        let row = |leader: Leader| {
            let sum = |codeword: &Vec<Element>| {
                codeword.iter().zip(&leader.word).map(|(c, e)| field.add(c, e)).collect()
            };
            let words = codewords.iter().map(sum).collect();
            (leader, words)
        };
        Ok(leaders.into_iter().map(row).collect())
    }
}

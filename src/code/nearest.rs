//! Decodes any linear code, by finding the codewords that are nearest to a word.
//!
//! It tries sets of 0, 1, 2, … positions for errors that give the word's syndrome. Once the sets outnumber the
//! codewords, it walks through those instead.

use num_traits::ToPrimitive;

use super::LinearCode;
use super::columns::{Columns, choices};
use super::walk::{Walk, cost_of_word};
use super::words::{difference, erasures, filled};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element};
use crate::limits;
use crate::markup::{Verbatim, counted, group_digits};
use crate::matrix::{Matrix, Meter};

/// Of codewords that tie, this many are kept.
const KEPT: usize = 4;

pub struct Nearest {
    /// In how many of the symbols that are not erased each differs from the word.
    pub distance: usize,
    pub count: usize,
    /// The first few.
    pub codewords: Vec<Vec<Element>>,
}

impl Nearest {
    pub fn only(mut self) -> Result<Vec<Element>> {
        if self.count > 1 {
            fail!(
                Undecodable,
                "The word is undecodable: {count} codewords tie for nearest, each {distance} away.",
                count = Verbatim(group_digits(self.count)),
                distance = counted(self.distance, "symbol")
            );
        }
        Ok(self.codewords.remove(0))
    }
}

impl LinearCode {
    /// It gives up once it knows that they are more than `radius` away.
    pub(crate) fn nearest(&self, received: &[Option<Element>], radius: usize) -> Result<Nearest> {
        let word = filled(received);
        let erased = erasures(received);
        let checks = self.parity_check()?;
        if !erased.is_empty() && checks.map_or(Ok(0), |h| h.with_columns(&erased)?.rank())? < erased.len() {
            fail!(
                Undecodable,
                "The word is undecodable: some codewords differ only in the erased positions, so nothing tells them apart."
            );
        }
        let Some(checks) = checks else {
            return Ok(Nearest { distance: 0, count: 1, codewords: vec![word] });
        };
        let syndrome = self.syndrome(&word)?;
        let columns = Columns::of(checks, &self.0.symbols)?;
        let walk_cost = self.walk_cost();
        for distance in 0..=radius {
            let cost =
                choices(self.length() - erased.len(), distance).saturating_mul(self.redundancy() as u64);
            if walk_cost <= limits::CODE_WALK && walk_cost < cost.saturating_mul(self.0.symbols.slowness()) {
                return self.nearest_of_all(received);
            }
            if cost > limits::CODE_SEARCH {
                fail!(
                    Limit,
                    "No codeword is within {radius} of this word, and there are too many ways to place {distance} errors to try them all.",
                    radius = counted(distance - 1, "symbol"),
                    distance
                );
            }
            let mut count = 0;
            let mut sets = Vec::new();
            columns.spanning(&syndrome, &erased, distance, &mut |set| {
                count += 1;
                sets.extend((count <= KEPT).then(|| [set, &erased].concat()));
            });
            if count > 0 {
                let codewords = sets.iter().map(|set| mended_at(checks, &word, &syndrome, set));
                return Ok(Nearest { distance, count, codewords: codewords.collect::<Result<_>>()? });
            }
        }
        fail!(
            Undecodable,
            "The word is undecodable: no codeword is within {radius} of it.",
            radius = counted(radius, "symbol")
        )
    }

    fn walk_cost(&self) -> u64 {
        let words = self.field().size().to_u64().and_then(|q| q.checked_pow(self.dimension() as u32));
        words.map_or(u64::MAX, |words| words.saturating_mul(cost_of_word(self.field(), self.length())))
    }

    fn nearest_of_all(&self, received: &[Option<Element>]) -> Result<Nearest> {
        let field = self.field();
        let generator = self.generator()?;
        let known: Vec<_> = (0..received.len()).filter(|&i| received[i].is_some()).collect();
        let start: Vec<_> = received.iter().flatten().map(|symbol| field.neg(symbol)).collect();
        let walk = Walk { ring: field, start: &start, rows: &generator.with_columns(&known)?.to_rows() };
        let words = self.walk_cost() / cost_of_word(field, self.length());
        let mut distance = usize::MAX;
        let mut count = 0usize;
        let mut steps = Vec::new();
        walk.run(&mut Meter::start("Looking for the nearest codeword", words), |step, weight| {
            if weight < distance {
                (distance, count) = (weight, 0);
                steps.clear();
            }
            if weight == distance {
                count = count.saturating_add(1);
                steps.extend((count <= KEPT).then_some(step));
            }
        });
        let codewords = steps.iter().map(|&step| generator.combine_rows(&walk.factors(step)));
        Ok(Nearest { distance, count, codewords: codewords.collect::<Result<_>>()? })
    }

    /// A BCH code can be better than its roots promise, as the Golay code is. Where its true distance is quick to
    /// find, this mends what that allows.
    pub(super) fn past_designed_distance(&self, received: &[Option<Element>]) -> Option<Vec<Element>> {
        let distance = self.quick_distance().filter(|&distance| distance > self.designed_distance())?;
        let radius = (distance - 1).checked_sub(erasures(received).len())? / 2;
        self.nearest(received, radius).ok().filter(|nearest| nearest.distance <= radius)?.only().ok()
    }
}

/// The codeword that differs from `word` only at these positions.
fn mended_at(
    checks: &Matrix,
    word: &[Element],
    syndrome: &[Element],
    positions: &[usize],
) -> Result<Vec<Element>> {
    let ring = checks.ring();
    let mut error = vec![Element::ZERO; word.len()];
    if !positions.is_empty() {
        let solution =
            checks.with_columns(positions)?.solve(&Matrix::of_word(ring, syndrome)?.transpose()?)?;
        positions
            .iter()
            .enumerate()
            .for_each(|(i, &position)| error[position] = solution.particular.get(i, 0));
    }
    Ok(difference(ring, word, &error))
}

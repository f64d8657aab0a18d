//! The minimum distance d, a word that has it, and what follows from it.
//!
//! d is the least weight of a codeword other than zero. It is also the fewest columns of H that are dependent.
//! A light word bounds it from above, and then whichever is less work settles it.

use num_bigint::BigUint;

use super::LinearCode;
use super::columns::{Columns, binomials, choices};
use super::words::weight;
use crate::error::Result;
use crate::field::{Arithmetic, Element};
use crate::markup::{Markup, say};
use crate::matrix::Meter;
use crate::random::Random;
use crate::{limits, progress};

/// Work that is done without a second thought, in the units of the limits.
const QUICK: u64 = 1 << 22;

pub(super) struct Bounds {
    pub lower: usize,
    pub upper: usize,
}

impl Bounds {
    pub fn sentence(&self) -> Markup {
        let Self { lower, upper } = *self;
        match lower == upper {
            true => say!("The minimum distance is {lower}.", lower),
            false => say!("The minimum distance is at least {lower} and at most {upper}.", lower, upper),
        }
    }
}

impl LinearCode {
    /// d, the fewest symbols in which two codewords differ. Past the limits on counting and searching, the error gives
    /// the bounds that are known.
    pub fn minimum_distance(&self) -> Result<usize> {
        self.0.distance.get_or_init(|| self.find_distance()).clone()
    }

    /// A codeword of weight d.
    pub fn lightest_word(&self) -> Result<Vec<Element>> {
        let distance = self.minimum_distance()?;
        if let Some(code) = self.polynomial().filter(|code| weight(code.generator.coefficients()) == distance)
        {
            return Ok(code.layout.word(&code.generator, self.length()));
        }
        let mut random = Random::new(0);
        let mut tried = 0;
        loop {
            let word = self.light_word(&mut random)?;
            if weight(&word) == distance {
                return Ok(word);
            }
            tried += 1;
            progress::report("Looking for a word of least weight", tried, None);
        }
    }

    /// Whether d = n − k + 1, the most that it can be.
    pub fn is_mds(&self) -> Result<bool> {
        let most = self.redundancy() + 1;
        Ok(self.bounds()?.upper == most && self.minimum_distance()? == most)
    }

    /// Whether every word is within (d − 1)/2 symbols of a codeword.
    pub fn is_perfect(&self) -> Result<bool> {
        let syndromes = self.field().size().pow(self.redundancy() as u32);
        match self.ball_sizes().enumerate().find(|(_, size)| *size >= syndromes) {
            Some((radius, size)) if size == syndromes => Ok(self.minimum_distance()? > 2 * radius),
            _ => Ok(false),
        }
    }

    /// How many words are within 0, 1, 2, … symbols of a given one.
    pub(crate) fn ball_sizes(&self) -> impl Iterator<Item = BigUint> {
        let units = self.field().size() - 1u8;
        binomials(self.length()).zip(0..).scan(BigUint::ZERO, move |size, (supports, radius)| {
            *size += supports * units.pow(radius);
            Some(size.clone())
        })
    }

    /// What the roots promise: one more than the length of their run.
    pub(super) fn designed_distance(&self) -> usize {
        self.polynomial().and_then(|code| code.roots.as_ref()).map_or(0, |roots| roots.run) + 1
    }

    pub(super) fn quick_distance(&self) -> Option<usize> {
        (self.counting_cost() <= 4 * QUICK).then(|| self.minimum_distance().ok())?
    }

    fn find_distance(&self) -> Result<usize> {
        let counting = if matches!(self.0.weights.get(), Some(Ok(_))) { 0 } else { self.counting_cost() };
        let bounds = self.bounds()?;
        let searching =
            (bounds.lower..bounds.upper).fold(0, |sum, size| self.search_cost(size).saturating_add(sum));
        let can_count = counting <= limits::CODE_WALK;
        let is_less_work = searching.saturating_mul(self.0.symbols.slowness()) <= counting;
        if searching <= limits::CODE_SEARCH && (is_less_work || !can_count) {
            return self.least_dependent(bounds.lower..bounds.upper).map(|size| size.unwrap_or(bounds.upper));
        }
        if !can_count {
            return Err(self.too_many_words(bounds));
        }
        let weights = self.weights()?;
        Ok((1..weights.len())
            .find(|&w| weights[w] != BigUint::ZERO)
            .expect("there is a word other than zero"))
    }

    /// What is known at once.
    pub(super) fn bounds(&self) -> Result<Bounds> {
        let lower = self.designed_distance();
        let mut upper =
            self.generator_polynomial().map_or(self.redundancy() + 1, |g| weight(g.coefficients()));
        let budget = QUICK / self.0.symbols.slowness();
        let entries = self.length() * self.dimension().min(self.redundancy());
        let mut random = Random::new(0);
        for _ in 0..(budget as usize / 4 / entries.max(1)).min(32) {
            if upper > lower {
                upper = upper.min(weight(&self.light_word(&mut random)?));
            }
        }
        let end = (lower..upper).find(|&size| self.search_cost(size) > budget).unwrap_or(upper);
        Ok(match self.least_dependent(lower..end)? {
            Some(size) => Bounds { lower: size, upper: size },
            None => Bounds { lower: end, upper },
        })
    }

    /// Of trying every set of so many columns.
    fn search_cost(&self, size: usize) -> u64 {
        choices(self.length(), size).saturating_mul(self.redundancy() as u64)
    }

    /// The first of these sizes that a dependent set of columns has. No smaller set is dependent.
    fn least_dependent(&self, mut sizes: std::ops::Range<usize>) -> Result<Option<usize>> {
        if sizes.is_empty() {
            return Ok(None);
        }
        let checks = self.parity_check()?.expect("with no checks, both bounds are 1");
        let columns = Columns::of(checks, &self.0.symbols)?;
        let sets = sizes.clone().map(|size| choices(self.length(), size)).sum();
        let mut meter = Meter::start("Looking for dependent columns", sets);
        Ok(sizes.find(|&size| columns.has_dependent(size, &mut meter)))
    }

    /// The lightest row of G, once it is reduced with its columns in a random order. Every word of least weight has
    /// such an order, so trying many finds one. The same rows can be read off H, if that is smaller.
    fn light_word(&self, random: &mut Random) -> Result<Vec<Element>> {
        let mut order: Vec<_> = (0..self.length()).collect();
        (1..order.len()).for_each(|i| order.swap(i, random.below(i as u64 + 1) as usize));
        let shuffled = match self.parity_check()? {
            Some(checks) if self.is_counted_by_dual() => {
                let reduced = checks.with_columns(&order)?.homogeneous()?;
                let entries = |&column: &usize| reduced.values(column).filter(|(_, a)| !a.is_zero()).count();
                reduced.vector(reduced.free().min_by_key(entries).expect("k is not 0"))
            }
            _ => {
                let rows = self.generator()?.with_columns(&order)?.rref()?.to_rows();
                rows.into_iter().min_by_key(|row| weight(row)).expect("k is not 0")
            }
        };
        let mut word = vec![Element::ZERO; order.len()];
        order.into_iter().zip(shuffled).for_each(|(position, symbol)| word[position] = symbol);
        Ok(word)
    }
}

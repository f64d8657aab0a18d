//! The one elimination: Gauss–Jordan, in place, recursive on the columns.
//!
//! Eliminating a set of columns multiplies the matrix on the left by some T, which differs from the identity
//! only in one column for each pivot. A pivot's own column would become a unit vector, so it stores that
//! column of T instead. Carrying the elimination over to any other columns is then one matrix product,
//! and when every column has a pivot, the matrix has turned into its inverse after n³ multiplications.

use std::ops::Range;

use super::kernel::{self, Kernel, Tiling};
use super::meter::Meter;
use super::packed::Packed;
use super::panel::{Pivots, find_pivots};
use super::tiled::{Left, add_product, pieces};
use crate::field::{Arithmetic, Element, Ring};

/// How much of the result is wanted. Each costs more than the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// Only the [`Outcome`].
    Pivots,
    /// Also the reduced row echelon form, in the columns that have no pivot.
    Echelon,
    /// Also T, in the columns that have one.
    Transform,
}

pub struct Outcome {
    /// Row k has its pivot in the k-th of these columns.
    pub pivots: Vec<usize>,
    /// The rows that changed places, in order. T is for the matrix with these swaps made.
    pub swaps: Vec<(usize, usize)>,
    /// The product of the pivots, negated once for each swap.
    pub pivot_product: Element,
}

/// A sample takes this many more rows than it has columns. Over GF(2), one in 2^9 is still short of pivots.
const SPARE_ROWS: usize = 8;
/// The most panels in a sample.
const SAMPLE_PANELS: usize = 8;

pub fn eliminate(ring: &Ring, matrix: &mut Packed, goal: Extent) -> Outcome {
    let kernel = kernel::choose_for(ring, matrix.rows().max(matrix.columns()));
    let total =
        matrix.rows() as u64 * work(matrix.columns(), kernel.tiling().panel, goal == Extent::Transform);
    Elimination::run(ring, &*kernel, matrix, goal, Meter::start("Eliminating", total))
}

struct Elimination<'a> {
    ring: &'a Ring,
    kernel: &'a dyn Kernel,
    tiling: Tiling,
    matrix: &'a mut Packed,
    goal: Extent,
    meter: Meter,
    outcome: Outcome,
}

impl Elimination<'_> {
    fn run(ring: &Ring, kernel: &dyn Kernel, matrix: &mut Packed, goal: Extent, meter: Meter) -> Outcome {
        let outcome = Outcome { pivots: Vec::new(), swaps: Vec::new(), pivot_product: Element::ONE };
        let mut elimination =
            Elimination { ring, kernel, tiling: kernel.tiling(), matrix, goal, meter, outcome };
        elimination.block(0..elimination.matrix.columns(), goal == Extent::Transform);
        elimination.outcome
    }

    /// Eliminates within these columns. They end up holding their T only if `keep` is set.
    fn block(&mut self, columns: Range<usize>, keep: bool) {
        let panel = self.tiling.panel;
        let end = self.meter.done() + self.matrix.rows() as u64 * work(columns.len(), panel, keep);
        if columns.len() <= panel {
            self.apply(&columns, find_pivots(self.ring, self.matrix, self.rank(), &columns));
        } else if let Some(pivots) = self.sample(&columns) {
            self.apply(&columns, pivots);
        } else if self.rank() < self.matrix.rows() {
            let middle = columns.start + left_half(columns.len(), panel);
            let (left, right) = (columns.start..middle, middle..columns.end);
            self.block(left.clone(), true);
            self.carry_over(&left, &right);
            self.block(right.clone(), keep);
            if keep {
                self.carry_over(&right, &left);
            }
        }
        self.meter.reach(end);
    }

    /// Tries to find a pivot for each of these columns in the next few rows, as a dense matrix allows.
    /// That spares a tall matrix the narrowest products, which are the least efficient.
    fn sample(&self, columns: &Range<usize>) -> Option<Pivots> {
        let (Tiling { panel, depth, columns: breadth, .. }, n) = (self.tiling, columns.len());
        let rows = self.rank()..self.matrix.rows().min(self.rank() + n + SPARE_ROWS);
        let (height, widest) = (rows.len(), depth.min(breadth).min(SAMPLE_PANELS * panel));
        if n > widest || height < n || self.live_rows().len() < 3 * height {
            return None;
        }
        let mut sample = self.matrix.tile(rows, columns.clone());
        let outcome =
            Elimination::run(self.ring, self.kernel, &mut sample, Extent::Transform, Meter::silent());
        (outcome.pivots.len() == n).then(|| {
            // The pivot rows hold their own inverse now, and the other rows are multiplied by minus that.
            let (reduced, mut transform) =
                (sample.tile(0..n, 0..n), Packed::blank_tile(sample.width(), n, n));
            let minus_one = Packed::diagonal_tile(sample.width(), n, &self.ring.neg(&Element::ONE).0);
            self.kernel.multiply_add(&mut transform, &minus_one.block(0..n, 0..n), &reduced);
            Pivots { outcome, reduced, transform: Some(transform) }
        })
    }

    /// Eliminates with the pivots that were found for these columns.
    fn apply(&mut self, columns: &Range<usize>, Pivots { outcome: found, reduced, transform }: Pivots) {
        if found.pivots.is_empty() {
            return;
        }
        let (first, outcome) = (self.rank(), &mut self.outcome);
        outcome.pivots.extend(found.pivots.iter().map(|j| columns.start + j));
        outcome.pivot_product = self.ring.mul(&outcome.pivot_product, &found.pivot_product);
        for (upper, lower) in found.swaps {
            self.matrix.swap_rows(first + upper, first + lower);
            outcome.swaps.push((first + upper, first + lower));
        }

        if let Some(transform) = transform {
            for rows in pieces(self.live_rows(), self.tiling.rows) {
                let before = self.matrix.block(rows.clone(), columns.clone());
                let mut after = Packed::blank_tile(transform.width(), rows.len(), columns.len());
                self.kernel.multiply_add(&mut after, &before, &transform);
                self.matrix.paste(rows.start, columns.start, &after);
            }
        }
        self.matrix.paste(first, columns.start, &reduced);
    }

    /// Multiplies the columns `others` by the T that the columns `done`, the latest to be eliminated, hold.
    fn carry_over(&mut self, done: &Range<usize>, others: &Range<usize>) {
        let (tiling, rows) = (self.tiling, self.live_rows());
        let first = self.outcome.pivots.partition_point(|&column| column < done.start);
        let pivots = &self.outcome.pivots[first..];
        let Some(last) = pivots.last() else { return };
        let depth = (last + 1 - done.start).next_multiple_of(tiling.panel).min(done.len());
        for columns in pieces(others.clone(), tiling.columns) {
            // A column without a pivot holds no part of T, so it meets a row of zeros.
            let mut pivot_rows = Packed::zeros(self.matrix.width(), depth, columns.len());
            for (row, column) in (first..).zip(pivots) {
                self.matrix.exchange(row, &columns, &mut pivot_rows, column - done.start);
            }
            let (place, factors) = ((rows.clone(), columns.start), (Left::Within(done.start), &pivot_rows));
            add_product(self.kernel, self.matrix, place, factors, &mut |work| self.meter.advance(work));
        }
    }

    fn rank(&self) -> usize {
        self.outcome.pivots.len()
    }

    /// The rows that still matter. Those with a pivot play no part in finding the next.
    fn live_rows(&self) -> Range<usize> {
        (if self.goal == Extent::Pivots { self.rank() } else { 0 })..self.matrix.rows()
    }
}

/// Halves are made of whole panels, and so start on a word.
fn left_half(columns: usize, panel: usize) -> usize {
    columns.div_ceil(2 * panel) * panel
}

/// The most multiplications that a block of columns takes, for each row.
fn work(columns: usize, panel: usize, keep: bool) -> u64 {
    if keep || columns <= panel {
        return (columns * columns) as u64;
    }
    let left = left_half(columns, panel);
    (left * columns) as u64 + work(columns - left, panel, false)
}

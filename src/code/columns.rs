//! Finds the small sets of columns that span a given vector. The work does not depend on the size of the field.
//!
//! Choosing a column eliminates it from the later ones and from the target, so a set costs little more than its last
//! column does.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::symbols::{Symbols, with_symbols};
use crate::error::Result;
use crate::field::{Arithmetic, Element};
use crate::matrix::{Matrix, Meter};

/// The ways to choose `size` of `n`, or the largest word if there are more.
pub fn choices(n: usize, size: usize) -> u64 {
    binomials(n).nth(size).map_or(0, |count| count.to_u64().unwrap_or(u64::MAX))
}

/// C(n, 0), C(n, 1), …, C(n, n).
pub fn binomials(n: usize) -> impl Iterator<Item = BigUint> {
    (0..=n).scan(BigUint::ONE, move |next, i| {
        let following = &*next * (n - i) / (i + 1);
        Some(std::mem::replace(next, following))
    })
}

/// The columns of a parity-check matrix.
pub struct Columns<'a> {
    symbols: &'a Symbols,
    columns: Vec<Vec<Element>>,
}

impl<'a> Columns<'a> {
    pub fn of(matrix: &Matrix, symbols: &'a Symbols) -> Result<Self> {
        Ok(Self { symbols, columns: matrix.transpose()?.to_rows() })
    }

    /// Gives `found` each set of `size` columns that spans `target` together with the `free` ones, which are
    /// independent. No smaller set may span it.
    pub fn spanning(&self, target: &[Element], free: &[usize], size: usize, found: &mut dyn FnMut(&[usize])) {
        let others: Vec<_> = (0..self.columns.len()).filter(|j| !free.contains(j)).collect();
        let vectors = free.iter().chain(&others).flat_map(|&j| &self.columns[j]).chain(target);
        let entries: Vec<_> = vectors.cloned().collect();
        let mut meter = Meter::start("Looking for the nearest codeword", choices(others.len(), size));
        let found = &mut |set: &[usize]| found(&set.iter().map(|&j| others[j]).collect::<Vec<_>>());
        with_symbols!(self.symbols, |field| {
            let mut search =
                ColumnSearch { field, height: target.len(), chosen: Vec::new(), meter: &mut meter, found };
            let eliminate = |entries: Vec<_>, _| search.eliminated(&entries).expect("they are independent");
            let entries = free.iter().fold(field.decode_all(&entries), eliminate);
            search.extend(&entries, 0, size);
        })
    }

    /// Whether some `size` of the columns are dependent, given that no fewer are.
    pub fn has_dependent(&self, size: usize, meter: &mut Meter) -> bool {
        let height = self.columns[0].len();
        with_symbols!(self.symbols, |field| {
            let entries = field.decode_all(&self.columns.concat());
            // The last column of the set is the target.
            (size..=self.columns.len()).any(|end| {
                let mut any = false;
                let mut search =
                    ColumnSearch { field, height, chosen: Vec::new(), meter, found: &mut |_| any = true };
                search.extend(&entries[..end * height], 0, size - 1);
                any
            })
        })
    }
}

/// `entries` are always some columns, one after another, and then the target.
struct ColumnSearch<'a, A> {
    field: &'a A,
    height: usize,
    chosen: Vec<usize>,
    meter: &'a mut Meter,
    found: &'a mut dyn FnMut(&[usize]),
}

impl<A: Arithmetic> ColumnSearch<'_, A> {
    /// Chooses `left` more from the columns, of which the first has the number `first`.
    fn extend(&mut self, entries: &[A::Value], first: usize, left: usize) {
        let count = entries.len() / self.height - 1;
        let target = &entries[count * self.height..];
        if left == 0 {
            if target.iter().all(|a| self.field.is_zero(a)) {
                (self.found)(&self.chosen);
            }
            return;
        }
        for j in 0..(count + 1).saturating_sub(left) {
            let rest = &entries[j * self.height..];
            self.chosen.push(first + j);
            if left == 1 {
                if self.is_multiple(target, &rest[..self.height]) {
                    (self.found)(&self.chosen);
                }
            } else if let Some(rest) = self.eliminated(rest) {
                self.extend(&rest, first + j + 1, left - 1);
            }
            self.chosen.pop();
        }
        if left == 1 {
            self.meter.advance(count as u64);
        }
    }

    /// The later vectors, less the multiple of the first that clears its pivot's row. `None` if the first is zero.
    fn eliminated(&self, entries: &[A::Value]) -> Option<Vec<A::Value>> {
        let (column, later) = entries.split_at(self.height);
        let (row, inverse) = column.iter().enumerate().find_map(|(i, a)| Some((i, self.field.inv(a)?)))?;
        let mut later = later.to_vec();
        for vector in later.chunks_mut(self.height) {
            let factor = self.field.mul(&vector[row], &inverse);
            self.field.subtract_multiple(&mut vector[row..], &factor, &column[row..]);
        }
        Some(later)
    }

    fn is_multiple(&self, target: &[A::Value], column: &[A::Value]) -> bool {
        let field = self.field;
        let Some(row) = column.iter().position(|a| !field.is_zero(a)) else { return false };
        target.iter().zip(column).all(|(t, c)| field.mul(t, &column[row]) == field.mul(c, &target[row]))
    }
}

//! Finds the pivots of a panel: a few columns, narrow enough to eliminate entry by entry.
//!
//! Rows are tried from the top only until every column has its pivot, so a dense panel of w columns costs
//! about w³ operations here, however tall it is. Its other rows are left to one product.

use std::ops::Range;

use super::blocked::Outcome;
use super::packed::Packed;
use crate::field::{Arithmetic, Element, Ring, with_arithmetic};

/// What eliminating a panel does to it.
pub struct Pivots {
    /// With rows counted from the first that had no pivot, and columns from the panel's first.
    pub outcome: Outcome,
    /// What the rows with the new pivots become.
    pub reduced: Packed,
    /// Any other row becomes its product with this square tile. `None` if there is no other row.
    pub transform: Option<Packed>,
}

/// Looks for pivots in these columns, from row `first` down.
pub fn find_pivots(ring: &Ring, matrix: &Packed, first: usize, columns: &Range<usize>) -> Pivots {
    if matrix.width() == 1 {
        search(&Bits, ring, matrix, first, columns)
    } else {
        with_arithmetic!(ring.for_long_loops(), |field| search(&Values(field), ring, matrix, first, columns))
    }
}

fn search<R: Rows>(form: &R, ring: &Ring, matrix: &Packed, first: usize, panel: &Range<usize>) -> Pivots {
    let (width, span) = (panel.len(), matrix.span(panel));
    let (mut swaps, mut pivot_product) = (Vec::new(), Element::ONE);
    let mut free: Vec<usize> = (0..width).collect();
    // Each pivot's column and row. The column is reused for the factors of the row that brought the pivot.
    let mut basis: Vec<(usize, R::Row)> = Vec::new();
    // The same as they were when they were found, to take each new row through the steps so far.
    let mut steps = Vec::new();

    for i in (first..matrix.rows()).filter(|&i| matrix.row(i)[span.clone()].iter().any(|&word| word != 0)) {
        let mut row = form.read(matrix, i, panel);
        steps.iter().for_each(|(column, pivot_row)| form.eliminate(&mut row, *column, pivot_row));
        let found =
            free.iter().enumerate().find_map(|(k, &column)| Some((k, form.normalize(&mut row, column)?)));
        let Some((k, pivot)) = found else { continue };
        let column = free.remove(k);
        basis.iter_mut().for_each(|(_, other)| form.eliminate(other, column, &row));
        steps.push((column, row.clone()));
        pivot_product = ring.mul(&pivot_product, &pivot);
        if i - first != basis.len() {
            swaps.push((basis.len(), i - first));
            pivot_product = ring.neg(&pivot_product);
        }
        basis.push((column, row));
        if free.is_empty() {
            break;
        }
    }

    // Sort the pivots by column. The factors stay in the order of the rows, so they change columns.
    for k in 0..basis.len() {
        let least = (k..basis.len()).min_by_key(|&l| basis[l].0).unwrap_or(k);
        if least != k {
            let columns = (basis[k].0, basis[least].0);
            basis.swap(k, least);
            basis.iter_mut().for_each(|(_, row)| form.swap(row, columns));
            pivot_product = ring.neg(&pivot_product);
        }
    }

    let mut reduced = Packed::zeros(matrix.width(), basis.len(), width);
    basis.iter().enumerate().for_each(|(k, (_, pivot_row))| form.write(&mut reduced, k, pivot_row));
    let transform = (basis.len() < matrix.rows()).then(|| {
        let mut transform = Packed::diagonal_tile(matrix.width(), width, &Element::ONE.0);
        for (column, pivot_row) in &basis {
            let mut unit = form.read(&transform, *column, &(0..width));
            form.eliminate(&mut unit, *column, pivot_row);
            form.write(&mut transform, *column, &unit);
        }
        transform
    });
    let pivots = basis.iter().map(|(column, _)| *column).collect();
    Pivots { outcome: Outcome { pivots, swaps, pivot_product }, reduced, transform }
}

/// The row operations of Gauss–Jordan elimination in place, on one form of a panel's rows.
trait Rows {
    type Row: Clone;

    fn read(&self, matrix: &Packed, row: usize, columns: &Range<usize>) -> Self::Row;
    fn write(&self, matrix: &mut Packed, row: usize, entries: &Self::Row);
    /// Takes a pivot out, leaves 1 in its place and divides the row by it. `None` if it has no inverse.
    fn normalize(&self, row: &mut Self::Row, column: usize) -> Option<Element>;
    /// Takes a factor out, leaves 0 in its place and subtracts that multiple of the pivot row.
    fn eliminate(&self, row: &mut Self::Row, column: usize, pivot_row: &Self::Row);
    fn swap(&self, row: &mut Self::Row, columns: (usize, usize));
}

/// Over GF(2), a row of a panel is one word.
struct Bits;

impl Rows for Bits {
    type Row = u64;

    fn read(&self, matrix: &Packed, row: usize, columns: &Range<usize>) -> u64 {
        matrix.row(row)[columns.start / 64]
    }

    fn write(&self, matrix: &mut Packed, row: usize, entries: &u64) {
        matrix.row_mut(row)[0] = *entries;
    }

    fn normalize(&self, row: &mut u64, column: usize) -> Option<Element> {
        (*row >> column & 1 == 1).then_some(Element::ONE)
    }

    fn eliminate(&self, row: &mut u64, column: usize, pivot_row: &u64) {
        *row ^= (*row >> column & 1).wrapping_neg() & (pivot_row ^ 1 << column);
    }

    fn swap(&self, row: &mut u64, (a, b): (usize, usize)) {
        let differ = (*row >> a ^ *row >> b) & 1;
        *row ^= differ << a | differ << b;
    }
}

/// Over any other field, it is a list of values in the field's own representation.
struct Values<'a, A>(&'a A);

impl<A: Arithmetic> Rows for Values<'_, A> {
    type Row = Vec<A::Value>;

    fn read(&self, matrix: &Packed, row: usize, columns: &Range<usize>) -> Self::Row {
        columns.clone().map(|j| self.0.decode(&matrix.get(row, j))).collect()
    }

    fn write(&self, matrix: &mut Packed, row: usize, entries: &Self::Row) {
        entries.iter().enumerate().for_each(|(j, entry)| matrix.set(row, j, &self.0.encode(entry)));
    }

    fn normalize(&self, row: &mut Self::Row, column: usize) -> Option<Element> {
        let inverse =
            Some(&row[column]).filter(|pivot| !self.0.is_zero(pivot)).and_then(|pivot| self.0.inv(pivot))?;
        let pivot = std::mem::replace(&mut row[column], self.0.one());
        row.iter_mut().for_each(|entry| *entry = self.0.mul(entry, &inverse));
        Some(Element(self.0.encode(&pivot)))
    }

    fn eliminate(&self, row: &mut Self::Row, column: usize, pivot_row: &Self::Row) {
        let factor = std::mem::replace(&mut row[column], self.0.zero());
        self.0.subtract_multiple(row, &factor, pivot_row);
    }

    fn swap(&self, row: &mut Self::Row, (a, b): (usize, usize)) {
        row.swap(a, b);
    }
}

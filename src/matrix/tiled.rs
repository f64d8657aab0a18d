//! A product of any size, cut into the tiles that a kernel takes.

use std::ops::Range;

use super::kernel::{Kernel, Tiling};
use super::packed::Packed;

/// Where the left factor of a product lies.
#[derive(Clone, Copy)]
pub enum Left<'a> {
    /// A matrix with the same rows as the target.
    Apart(&'a Packed),
    /// The target itself, from this column on, clear of the columns that are written.
    Within(usize),
}

/// Adds left·right to these rows of `target`, from `column` on. `done` hears each tile's multiplications.
pub fn add_product(
    kernel: &dyn Kernel,
    target: &mut Packed,
    (rows, column): (Range<usize>, usize),
    (left, right): (Left, &Packed),
    done: &mut dyn FnMut(u64),
) {
    let Tiling { rows: height, depth, columns: breadth, .. } = kernel.tiling();
    for columns in pieces(0..right.columns(), breadth) {
        for rows in pieces(rows.clone(), height) {
            let mut sum = target.tile(rows.clone(), column + columns.start..column + columns.end);
            for inner in pieces(0..right.rows(), depth) {
                let factors = match left {
                    Left::Apart(left) => left.block(rows.clone(), inner.clone()),
                    Left::Within(first) => target.block(rows.clone(), first + inner.start..first + inner.end),
                };
                kernel.multiply_add(&mut sum, &factors, &right.tile(inner.clone(), columns.clone()));
                done(rows.len() as u64 * inner.len() as u64 * columns.len() as u64);
            }
            target.paste(rows.start, column + columns.start, &sum);
        }
    }
}

/// The range in pieces of this length. The last may be shorter.
pub fn pieces(range: Range<usize>, length: usize) -> impl Iterator<Item = Range<usize>> {
    range.clone().step_by(length).map(move |start| start..range.end.min(start + length))
}

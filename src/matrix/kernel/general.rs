//! Products over any ring, in its own arithmetic, which may put off reducing until the end of a sum.
//!
//! Overflow: none, as values grow as they need.

use super::{Kernel, Tiling};
use crate::field::{Arithmetic, Ring, with_arithmetic};
use crate::matrix::block::Block;
use crate::matrix::packed::Packed;

pub struct General(pub Ring);

impl Kernel for General {
    fn tiling(&self) -> Tiling {
        let panel = (64 / Packed::width_below(&self.0.size())).max(4);
        Tiling { panel, rows: 32, depth: 64, columns: 64 }
    }

    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed) {
        with_arithmetic!(self.0.for_long_loops(), |ring| multiply_add(ring, sum, &left.tile(), right));
    }
}

fn multiply_add<A: Arithmetic>(ring: &A, sum: &mut Packed, left: &Packed, right: &Packed) {
    let decode = |tile: &Packed| -> Vec<_> {
        let entry = |k| ring.decode(&tile.get(k / tile.columns(), k % tile.columns()));
        (0..tile.rows() * tile.columns()).map(entry).collect()
    };
    let (rows, columns) = (decode(left), decode(&right.transposed()));
    for (i, row) in rows.chunks(left.columns()).enumerate() {
        for (j, column) in columns.chunks(right.rows()).enumerate() {
            let product = ring.inner_product(row, column);
            sum.set(i, j, &ring.encode(&ring.add(&ring.decode(&sum.get(i, j)), &product)));
        }
    }
}

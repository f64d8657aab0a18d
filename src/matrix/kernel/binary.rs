//! Products over GF(2^t), by the method of the Four Russians.
//!
//! Bit i of a left entry stands for x^i, so a row of the product is the XOR of those rows x^i·b of the right
//! factor whose bits are set. A table holds every XOR of the rows for a window of bits, and one look-up adds
//! them. Packed rows are added as they are, so one loop serves every degree and modulus.
//!
//! Overflow: none, as XOR has no carries and each x^i·b is reduced as it is made.

use super::{Kernel, Tiling};
use crate::field::{Arithmetic, Ring};
use crate::matrix::block::Block;
use crate::matrix::packed::Packed;
use crate::vector::*;

/// Words across a tile of the right factor: eight vectors of sums stay in registers.
const BREADTH: usize = 16;
/// From this many rows on, tables for 8 bits pay for themselves. Making an entry costs about two look-ups.
const MANY_ROWS: usize = 450;
/// Bytes in a cache line. A table entry that starts on one is read from fewer of them.
const LINE: usize = 64;

pub struct BinaryKernel {
    degree: usize,
    width: usize,
    /// The code of x^t.
    rule: Vec<u64>,
    /// The lowest bit of each entry in a word.
    lowest_bits: u64,
}

impl Kernel for BinaryKernel {
    fn tiling(&self) -> Tiling {
        let entries = |words: usize| (64 * words / self.width).max(1);
        Tiling { panel: entries(1), rows: 2048, depth: entries(8), columns: entries(BREADTH) }
    }

    fn multiply_add(&self, sum: &mut Packed, left: &Block, right: &Packed) {
        let (left, vectors) = (left.tile(), right.row_words() / 2);
        let Loops { window, extend, look_up } = Loops::choose(left.rows(), vectors);
        let size = 1 << window;
        let mut buffer = vec![splat(0); 64 / window * size * vectors + LINE / 16];
        let start = buffer.as_ptr().addr().wrapping_neg() % LINE / 16;
        let (tables, mut multiple) = (&mut buffer[start..], vec![0; right.row_words()]);

        // Each word of the left factor's rows has its own tables.
        let (mut entry, mut power) = (0, 0);
        for word in left.span(&(0..left.columns())) {
            let (mut table, mut known, mut used) = (0, 1, 0);
            for _bit in 0..64 {
                if entry < right.rows() && power < self.degree {
                    match power {
                        0 => multiple.copy_from_slice(right.row(entry)),
                        _ => self.times_x(&mut multiple),
                    }
                    used = table + size * vectors;
                    extend(&mut tables[table..used], known, multiple.as_chunks().0);
                }
                (entry, power) = if power + 1 < self.width { (entry, power + 1) } else { (entry + 1, 0) };
                (table, known) =
                    if 2 * known < size { (table, 2 * known) } else { (table + size * vectors, 1) };
            }
            look_up(
                sum.words_mut().as_chunks_mut().0,
                &left.words()[word..],
                left.row_words(),
                &tables[..used],
            );
        }
    }
}

impl BinaryKernel {
    pub fn new(ring: &Ring) -> Self {
        let (degree, width) = (ring.degree(), Packed::width_below(&ring.size()));
        let mut rule = Packed::zeros(width, 1, 1);
        if let Some(field) = ring.as_field() {
            rule.set(0, 0, &field.rule().code(ring.characteristic()));
        }
        let lowest_bits = u64::MAX / (u64::MAX >> 64usize.saturating_sub(width));
        Self { degree, width, rule: rule.words().to_vec(), lowest_bits }
    }

    /// Multiplies every entry of a row by x.
    fn times_x(&self, row: &mut [u64]) {
        let (top, rule) = ((self.degree - 1) % 64, &self.rule[..]);
        if let [rule] = rule {
            for word in row {
                let carries = *word >> top & self.lowest_bits;
                *word = (*word ^ carries << top) << 1 ^ (carries * rule);
            }
            return;
        }
        let mut rest = row;
        while let Some((entry, others)) = rest.split_at_mut_checked(rule.len()) {
            rest = others;
            let last = entry.len() - 1;
            let (overflow, mut carry) = (entry[last] >> top, 0);
            entry[last] ^= overflow << top;
            for i in 0..rule.len() {
                (entry[i], carry) =
                    ((entry[i] << 1 | carry) ^ (rule[i] & overflow.wrapping_neg()), entry[i] >> 63);
            }
        }
    }
}

/// The two inner loops, for one window and one length of row.
struct Loops {
    /// Bits for each look-up.
    window: usize,
    extend: fn(&mut [Vector], usize, &[Words]),
    look_up: LookUp,
}

type LookUp = fn(&mut [Words], &[u64], usize, &[Vector]);

impl Loops {
    fn choose(rows: usize, vectors: usize) -> Self {
        unroll!(N in [1, 2, 3, 4, 5, 6, 7, 8] => if vectors == N {
            let (window, look_up): (_, LookUp) =
                if rows < MANY_ROWS { (4, look_up::<N, 4>) } else { (8, look_up::<N, 8>) };
            return Self { window, extend: extend::<N>, look_up };
        });
        unreachable!("a tile is at most eight vectors wide")
    }
}

/// Repeats a statement for each of the `N` vectors of a row.
macro_rules! across {
    ($index:ident => $body:expr) => {
        unroll!($index in [0, 1, 2, 3, 4, 5, 6, 7] => if $index < N { $body })
    };
}

/// Doubles a table of `known` entries: the new ones are the old ones plus `row`.
fn extend<const N: usize>(table: &mut [Vector], known: usize, row: &[Words]) {
    let table = table.as_chunks_mut::<N>().0;
    let mut terms = [splat(0); N];
    across!(I => terms[I] = load(&row[I]));
    for k in 0..known {
        across!(I => table[known + k][I] = xor(table[k][I], terms[I]));
    }
}

/// Adds one entry of each table to each row. Row i takes its windows from `bits[i·stride]`.
fn look_up<const N: usize, const WINDOW: usize>(
    sums: &mut [Words],
    bits: &[u64],
    stride: usize,
    tables: &[Vector],
) {
    let (sums, tables, size) = (sums.as_chunks_mut::<N>().0, tables.as_chunks::<N>().0, 1 << WINDOW);
    let mut sum = [splat(0); N];
    for i in 0..sums.len() {
        let (mut bits, mut table) = (bits[i * stride], 0);
        across!(I => sum[I] = load(&sums[i][I]));
        while let Some(entry) = tables.get(table | bits as usize & (size - 1)) {
            across!(I => sum[I] = xor(sum[I], entry[I]));
            (bits, table) = (bits >> WINDOW, table + size);
        }
        across!(I => store(&mut sums[i][I], sum[I]));
    }
}

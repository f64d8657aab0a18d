//! Products modulo any number, prime or not, against big integers.

use galois_lab::{IntegersMod, Matrix};
use num_bigint::BigUint;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::samples::table;

/// Multiplies a matrix whose rows each repeat one of `left` by one whose columns each repeat one of `right`.
fn check_long_sums(m: &BigUint, left: &[BigUint], depth: usize, right: &[BigUint]) {
    let ring = IntegersMod::new(&m.to_string()).unwrap();
    let element = |n: &BigUint| ring.evaluate(&(n % m).to_string()).unwrap();
    let rows: Vec<_> = left.iter().map(|a| vec![element(a); depth]).collect();
    let columns = vec![right.iter().map(element).collect(); depth];
    let product = Matrix::from_rows(&ring, &rows).unwrap().mul(&Matrix::from_rows(&ring, &columns).unwrap());
    let expected = table(left.len(), right.len(), |i, j| element(&(&left[i] * &right[j] * depth)));
    assert!(product.unwrap().to_rows() == expected, "modulo {m}");
}

/// A modulus at a power of two changes the number of words, and its largest entry has every bit set.
#[test]
fn the_largest_entries_around_each_word() {
    for bits in [2, 3, 8, 16, 26, 32, 33, 63, 64, 96, 128, 160, 384, 1024, 2048] {
        let power = BigUint::ONE << bits;
        for m in [&power - 1u8, &power + 1u8, power].iter().filter(|m| **m <= BigUint::ONE << 2048) {
            let entries = [m - 1u8, m - 2u8, m / 2u8, m / 3u8, BigUint::ONE, BigUint::ZERO];
            check_long_sums(m, &entries, 521, &entries);
        }
    }
}

/// The kernel works modulo primes from 5693 down, and scales the right factor's residues. Whatever the scale,
/// one of 5693 entries in a row has the largest residue.
#[test]
fn the_largest_residues_of_either_sign() {
    let right: Vec<_> = (0..5693u32).map(BigUint::from).collect();
    check_long_sums(&(BigUint::ONE << 40), &[2846u32.into(), 2847u32.into()], 256, &right);
}

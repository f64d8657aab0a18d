//! Polynomials over GF(2) as slices of words: one bit for each coefficient, lowest first.
//!
//! The loops are over indices, because a build for size would not inline an iterator's.

/// One more than the degree, and 0 for zero.
pub fn length(a: &[u64]) -> usize {
    length_within(a, 64 * a.len())
}

/// The same, where it is known to be at most `most`.
#[inline(always)]
pub fn length_within(a: &[u64], most: usize) -> usize {
    let mut used = most.div_ceil(64);
    while used > 0 && a[used - 1] == 0 {
        used -= 1;
    }
    if used == 0 { 0 } else { 64 * used - a[used - 1].leading_zeros() as usize }
}

/// target ← target + source·x^shift, as far as the target has room.
pub fn add_shifted(target: &mut [u64], source: &[u64], shift: usize) {
    let (start, bits) = (shift / 64, shift % 64);
    let (mut k, mut carry) = (0, 0);
    while k < source.len() && start + k < target.len() {
        target[start + k] ^= source[k] << bits | carry;
        carry = source[k] >> 1 >> (63 - bits);
        k += 1;
    }
    if start + k < target.len() {
        target[start + k] ^= carry;
    }
}

/// Euclid's algorithm, one leading term at a time.
pub fn gcd(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (mut rest, mut divisor) = (a.to_vec(), b.to_vec());
    let mut rest_length = length(&rest);
    while let divisor_length @ 1.. = length(&divisor) {
        divisor.truncate(divisor_length.div_ceil(64));
        while rest_length >= divisor_length {
            add_shifted(&mut rest, &divisor, rest_length - divisor_length);
            rest_length = length_within(&rest, rest_length);
        }
        (rest, divisor, rest_length) = (divisor, rest, divisor_length);
    }
    rest
}

//! Polynomials over GF(2) as slices of words: one bit for each coefficient, lowest first.
//!
//! The loops are over indices, because a build for size would not inline an iterator's.

/// Products take this many bits of one factor at a time.
const WINDOW: usize = 4;
const WINDOWS: usize = 64 / WINDOW;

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

/// Removes the terms from x^power up, and returns them divided by x^power.
pub fn split_off(a: &mut [u64], power: usize) -> Vec<u64> {
    let (start, bits) = (power / 64, power % 64);
    let mut high = vec![0; length(a).saturating_sub(power).div_ceil(64)];
    let words = high.as_mut_slice();
    for k in 0..words.len() {
        let above = if start + k + 1 < a.len() { a[start + k + 1] << 1 << (63 - bits) } else { 0 };
        words[k] = a[start + k] >> bits | above;
    }
    a[start] &= (1 << bits) - 1;
    a[start + 1..].fill(0);
    high
}

/// Adds up products of numbers of one length, into zeros of twice that length.
///
/// This is the comb method: the same window of every word of every b goes to one sum, which is shifted only at the end.
pub fn sum_products(sum: &mut [u64], pairs: &mut dyn Iterator<Item = (&[u64], &[u64])>) {
    let (words, stride) = (sum.len() / 2, sum.len() / 2 + 1);
    let mut room = vec![0; (stride << WINDOW) + WINDOWS * sum.len()];
    let (table, windows) = room.split_at_mut(stride << WINDOW);
    for (a, b) in pairs {
        tabulate(a, table);
        for j in 0..words {
            let mut rest = b[j];
            let mut at = j;
            while rest != 0 {
                let entry = rest as usize % (1 << WINDOW) * stride;
                for i in 0..stride {
                    windows[at + i] ^= table[entry + i];
                }
                rest >>= WINDOW;
                at += 2 * words;
            }
        }
    }
    for window in 0..WINDOWS {
        add_shifted(sum, &windows[2 * words * window..][..2 * words], WINDOW * window);
    }
}

/// The product of `a` with each polynomial that fits a window, in one word more than `a` has.
fn tabulate(a: &[u64], table: &mut [u64]) {
    let stride = a.len() + 1;
    for i in 0..a.len() {
        table[stride + i] = a[i];
    }
    for k in 1..1 << (WINDOW - 1) {
        let mut carry = 0;
        for i in 0..stride {
            let half = table[k * stride + i];
            table[2 * k * stride + i] = half << 1 | carry;
            table[(2 * k + 1) * stride + i] = (half << 1 | carry) ^ table[stride + i];
            carry = half >> 63;
        }
    }
}

/// Over GF(2), a(x)² = a(x²).
pub fn square(a: &[u64]) -> Vec<u64> {
    let mut square = vec![0; 2 * a.len()];
    let words = square.as_mut_slice();
    for k in 0..words.len() {
        let mut word = a[k / 2] >> (k % 2 * 32) & 0xffff_ffff;
        word = (word | word << 16) & 0x0000_ffff_0000_ffff;
        word = (word | word << 8) & 0x00ff_00ff_00ff_00ff;
        word = (word | word << 4) & 0x0f0f_0f0f_0f0f_0f0f;
        word = (word | word << 2) & 0x3333_3333_3333_3333;
        words[k] = (word | word << 1) & 0x5555_5555_5555_5555;
    }
    square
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

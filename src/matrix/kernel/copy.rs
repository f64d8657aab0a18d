//! Moves tiles in and out of a matrix. Their rows are short, and a call to `memcpy` costs more than one does.

use crate::vector::Vector;

/// Rows of more words than this go through `memcpy`.
const SHORT: usize = 32;

/// Copies the first words of some rows. Each side is given with the distance from one of its rows to the next.
#[expect(unsafe_code, reason = "checking bounds for every word doubles the time of the copy")]
pub fn copy_rows(
    (target, step): (&mut [u64], usize),
    (source, stride): (&[u64], usize),
    rows: usize,
    words: usize,
) {
    let fits = |length: usize, distance: usize| {
        words <= length
            && rows.saturating_sub(1).checked_mul(distance).is_some_and(|last| last <= length - words)
    };
    assert!(fits(target.len(), step) && fits(source.len(), stride));
    for i in 0..rows {
        // SAFETY: by the assertion, `words` words from the start of each row lie within its slice, and only
        // those are touched. The slices cannot overlap, as one is borrowed mutably.
        unsafe {
            let (to, from) = (target.as_mut_ptr().add(i * step), source.as_ptr().add(i * stride));
            if words > SHORT {
                to.copy_from_nonoverlapping(from, words);
                continue;
            }
            let mut left = words;
            while left >= 2 {
                left -= 2;
                to.add(left)
                    .cast::<Vector>()
                    .write_unaligned(from.add(left).cast::<Vector>().read_unaligned());
            }
            if left == 1 {
                *to = *from;
            }
        }
    }
}

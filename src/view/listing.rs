//! What the lists of moduli, polynomials and elements share: their paging, and their markup.

use std::time::Duration;

use num_bigint::BigUint;

use super::Instant;
use crate::markup::{Argument, Formula, Markup, Piece, formula, group_digits, say};

const EXACT_DIGITS: usize = 20;
/// A page ends early after this long.
const PAGE_TIME: Duration = Duration::from_millis(300);

/// A row for each of the first items, and whether more may follow.
pub fn page<T, R>(items: impl Iterator<Item = T>, most: usize, row: impl Fn(T) -> R) -> (Vec<R>, bool) {
    let (start, mut rows) = (Instant::now(), Vec::new());
    for item in items {
        if rows.len() == most {
            return (rows, true);
        }
        rows.push(row(item));
        if start.elapsed() > PAGE_TIME {
            return (rows, true);
        }
    }
    (rows, false)
}

/// A count, which is exact while it can be read at a glance.
pub struct Amount<'a>(pub &'a BigUint);

impl Amount<'_> {
    pub fn is_rounded(&self) -> bool {
        self.0.to_string().len() > EXACT_DIGITS
    }

    pub fn markup(&self) -> Markup {
        say!("{count}", count = self)
    }
}

impl Argument for Amount<'_> {
    fn in_math(&self) -> Formula {
        let digits = self.0.to_string();
        if !self.is_rounded() {
            return Formula::number(digits);
        }
        let leading = Formula::number(format!("{}.{}", &digits[..1], &digits[1..3]));
        formula!("≈ {leading} × 10^{exponent}", leading, exponent = digits.len() - 1)
    }

    fn in_prose(&self) -> Piece {
        if self.is_rounded() { Piece::Math(self.in_math()) } else { Piece::Prose(group_digits(self.0)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_count_is_rounded_only_past_twenty_digits() {
        let written = |exponent| Amount(&(BigUint::ONE << exponent)).markup().to_string();
        assert_eq!(written(64u8), "18,446,744,073,709,551,616");
        assert_eq!(written(100), "≈ 1.26 × 10^30");
    }

    #[test]
    fn a_page_says_whether_more_follow() {
        assert_eq!(page(1..=3, 2, |n| n), (vec![1, 2], true));
        assert_eq!(page(1..=2, 2, |n| n), (vec![1, 2], false));
    }
}

//! The whole numbers that files keep as floats. One that is written in decimal is read exactly, with no rounding.

use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::import::scan::is_digit;

/// What a float such as `-1.50e2` stands for.
#[derive(Debug, PartialEq)]
pub enum Decimal {
    /// One past the range of `i64` is given as the end of that range.
    Whole(i64),
    Fraction,
}

impl Decimal {
    pub fn read(word: &str) -> Option<Self> {
        let (mantissa, exponent) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
        let unsigned = mantissa.strip_prefix(['+', '-']).unwrap_or(mantissa);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let digits = [whole, fraction].concat();
        let exponent: i32 = exponent.parse().ok()?;
        if digits.is_empty() || !digits.chars().all(is_digit) {
            return None;
        }
        let significant = digits.trim_end_matches('0');
        if significant.is_empty() {
            return Some(Self::Whole(0));
        }
        let zeros = i64::from(exponent) + whole.len() as i64 - significant.len() as i64;
        let Ok(zeros) = u32::try_from(zeros) else { return Some(Self::Fraction) };
        let size = significant.parse().unwrap_or(i64::MAX).saturating_mul(10i64.saturating_pow(zeros));
        Some(Self::Whole(if mantissa.starts_with('-') { -size } else { size }))
    }
}

/// The whole number in a float that has so many bits of precision.
pub fn whole_number(value: f64, bits: u32) -> Result<i64> {
    if value.fract() != 0.0 {
        fail!(Syntax, "{value} is not a whole number.", value = excerpt(value.to_string()));
    }
    kept_exactly(value as i64, bits, &value)
}

/// Refuses a number that a float with so many bits of precision may have rounded.
pub fn kept_exactly(whole: i64, bits: u32, written: &dyn std::fmt::Display) -> Result<i64> {
    if whole.unsigned_abs() >= 1 << bits {
        fail!(
            Syntax,
            "{written} is too large for a floating-point number to keep its last digits. Save the entries as integers.",
            written = excerpt(written.to_string())
        );
    }
    Ok(whole)
}

#[cfg(test)]
mod tests {
    use super::Decimal::{self, Fraction, Whole};

    #[test]
    fn a_decimal_is_the_float_that_rust_reads() {
        let mantissas =
            ["0", "-0.0", "7", "+7.", "-12.5", ".25", "001200", "1.2000", "-", ".", "1.2.3", "--1", "x"];
        for mantissa in mantissas {
            for exponent in ["", "e0", "E1", "e+02", "e-2", "e-3", "e12", "e", "e1.5"] {
                let word = format!("{mantissa}{exponent}");
                let exact = |value: f64| if value.fract() == 0.0 { Whole(value as i64) } else { Fraction };
                assert_eq!(Decimal::read(&word), word.parse().ok().map(exact), "{word}");
            }
        }
    }

    #[test]
    fn nothing_is_rounded_to_a_whole_number() {
        assert_eq!(Decimal::read("1.00000000000000000001"), Some(Fraction));
        assert_eq!(Decimal::read("1e-400"), Some(Fraction));
        assert_eq!(Decimal::read("-1e400"), Some(Whole(-i64::MAX)));
    }
}

//! A polynomial that a program printed on several lines.

use std::borrow::Cow;

use crate::error::{Result, fail};
use crate::limits;
use crate::text::expression::token::RAISED_DIGITS;

/// Joins the lines that GAP broke, and brings down the exponents that SymPy and Mathematica print on a line above.
pub fn on_one_line(text: &str) -> Result<Cow<'_, str>> {
    if !text.trim().contains('\n') || text.len() > limits::EXPRESSION {
        return Ok(text.into());
    }
    let joined = text.replace("\\\r\n", "").replace("\\\n", "");
    let lines: Vec<_> = joined.lines().filter(|line| !line.trim().is_empty()).collect();
    let is_exponents = |line: &str| line.bytes().all(|c| c.is_ascii_digit() || c == b' ');
    // A number that ends a broken sum is a term.
    let is_term = |index: usize| index > 0 && lines[index - 1].trim_end().ends_with(['+', '-', '*']);
    let raised =
        (0..lines.len()).any(|index| lines.len() > 1 && is_exponents(lines[index]) && !is_term(index));
    let line = match lines[..] {
        _ if !raised => Some(lines.join("\n")),
        [above, below] if is_exponents(above) => with_exponents(above, below),
        _ => None,
    };
    match line {
        Some(line) => Ok(line.into()),
        None => fail!(
            Ambiguous,
            "A line of numbers may hold exponents, but they do not line up. Write the polynomial on one line, with ^."
        ),
    }
}

/// Each digit must stand over a space, just after a name, a bracket or another digit of its exponent.
pub fn with_exponents(above: &str, below: &str) -> Option<String> {
    let mut line: Vec<char> = below.chars().collect();
    line.resize(line.len().max(above.len()), ' ');
    for (column, digit) in above.bytes().enumerate().filter(|(_, c)| c.is_ascii_digit()) {
        let base = line[column.checked_sub(1)?];
        if line[column] != ' ' || !(base.is_alphabetic() || base == ')' || RAISED_DIGITS.contains(&base)) {
            return None;
        }
        line[column] = RAISED_DIGITS[usize::from(digit - b'0')];
    }
    Some(line.into_iter().collect())
}

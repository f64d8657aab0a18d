//! Whole numbers as programs and spreadsheets print them, and the damage that they do to some.

use std::borrow::Cow;

use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::import::scan::{is_digit, is_number, leading, listed, starts};

/// A float keeps every whole number of this many digits, and a spreadsheet keeps no more.
const EXACT_DIGITS: usize = 15;

/// What wrote the cells, as far as their separator shows.
#[derive(Clone, Copy, PartialEq)]
pub enum Producer {
    /// Tabs or semicolons, from a spreadsheet in any country.
    Sheet,
    Csv,
    Program,
}

/// The digits of a cell that is one number, written in a way that an expression does not allow.
pub fn plain(cell: &str, origin: Producer) -> Result<Option<Cow<'_, str>>> {
    // GAP prints zero as a dot.
    if listed(cell, "false") || cell == "." && origin == Producer::Program {
        return Ok(Some("0".into()));
    }
    if listed(cell, "true") {
        return Ok(Some("1".into()));
    }
    // Julia's fraction.
    if let Some((numerator, denominator)) =
        cell.split_once("//").filter(|(_, denominator)| is_number(denominator))
    {
        return Ok(Some(format!("{numerator}/{denominator}").into()));
    }
    let shown = || excerpt(cell);
    let is_date = |mark| cell.split(mark).map(|part: &str| is_number(part) as u8).eq([1; 3]);
    if origin != Producer::Program && (is_date('/') || is_date('-') || is_date('.')) {
        fail!(
            Ambiguous,
            "{shown} looks like a date, which a spreadsheet may have made of a fraction. Type the entry again.",
            shown = shown()
        );
    }
    if origin != Producer::Program && starts(cell, "(") && is_number(cell[1..].trim_end_matches(')')) {
        fail!(
            Ambiguous,
            "In a spreadsheet, {shown} may be a negative number. Write it with a minus sign or without brackets.",
            shown = shown()
        );
    }
    let (sign, unsigned) = leading(cell, |c| c == '-' || c == '+');
    let (whole, rest) = leading(unsigned, is_digit);
    if !whole.is_empty() && rest.strip_prefix(" -").is_some_and(is_number) {
        fail!(
            Ambiguous,
            "{shown} may be one entry or two. Put a separator before the minus, or a space after it.",
            shown = shown()
        );
    }
    let has_point = starts(rest, ".,");
    let (fraction, scale) = if has_point { leading(&rest[1..], is_digit) } else { ("", rest) };
    // With neither a point nor a sign, 1e0 may be hex.
    let has_sign = starts(rest, "eE") && starts(&rest[1..], "+") && rest.len() > 3;
    if whole.is_empty() || !(has_point || has_sign) {
        return Ok(None);
    }
    let grouped = fraction.len() == 3 && whole.len() <= 3 && whole != "0" && !starts(scale, "eE");
    if grouped && (starts(rest, ",") || origin == Producer::Sheet) {
        fail!(
            Ambiguous,
            "{shown} may have a thousands separator or a decimal point. Write its digits alone.",
            shown = shown()
        );
    }
    let exponent = match scale.get(1..).map(str::parse::<i16>) {
        None => 0,
        Some(Ok(exponent)) if starts(scale, "eE") => exponent,
        _ => return Ok(None),
    };
    let Ok(moved) = usize::try_from(exponent) else {
        fail!(Syntax, "{shown} is not a whole number.", shown = shown())
    };
    if moved > fraction.len() || whole.len() + moved > EXACT_DIGITS {
        fail!(
            Syntax,
            "{shown} was rounded, so its last digits are lost. Have the program or spreadsheet write every digit.",
            shown = shown()
        );
    }
    if fraction[moved..].bytes().any(|digit| digit != b'0') {
        fail!(Syntax, "{shown} is not a whole number.", shown = shown());
    }
    Ok(Some(format!("{sign}{whole}{}", &fraction[..moved]).into()))
}

/// Whether a row is digits and separators alone, with no number long enough to have been rounded.
pub fn has_only_short_numbers(row: &str) -> bool {
    let mut digits = 0;
    for &c in row.as_bytes() {
        match c {
            b'0'..=b'9' if digits < EXACT_DIGITS => digits += 1,
            b' ' | b',' | b';' | b'\t' => digits = 0,
            _ => return false,
        }
    }
    true
}

/// Watches for long numbers whose digits past the fifteenth a spreadsheet has made zero.
#[derive(Default)]
pub struct Rounding {
    /// The place of the first such number.
    pub first: Option<(usize, usize)>,
    /// How many zeros there are in all. Chance explains a few.
    pub zeros: usize,
    /// Some long number has all its digits, so no spreadsheet held them.
    pub ruled_out: bool,
}

impl Rounding {
    pub fn add(&mut self, cell: &str, row: usize, column: usize) {
        let digits = cell.strip_prefix('-').unwrap_or(cell);
        if digits.len() > EXACT_DIGITS && is_number(digits) {
            let kept = digits.trim_end_matches('0').len();
            self.ruled_out |= kept > EXACT_DIGITS;
            // A round number such as 10^18 was typed so.
            if kept > EXACT_DIGITS - 4 {
                self.first.get_or_insert((row, column));
                self.zeros += digits.len() - EXACT_DIGITS;
            }
        }
    }
}

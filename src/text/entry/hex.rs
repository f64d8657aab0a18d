//! Decides whether digits without `0x` are hexadecimal. The decision holds for a whole matrix.

use crate::error::{ErrorKind, Result};
use crate::markup::{excerpt, say};
use crate::text::expression::{Expression, Grammar};

/// What the entries of a matrix over a binary field say about their own reading.
#[derive(Default)]
pub struct HexEvidence {
    /// Some word, like `0e` or `ff`, can be nothing else.
    certain: bool,
    /// The letter of words like `a`, `1a` and `a1`, which may be the variable.
    letter: Option<u8>,
    /// That letter stands alone somewhere, as a variable would.
    lone_letter: bool,
    /// Some word may be hex, or the variable with a coefficient or an exponent.
    doubtful: bool,
    /// Some whole entry is like `a2`: hex, unless it is a power beside a lone `a`, as Macaulay2 prints them.
    letter_first: bool,
    /// Some number has a leading zero, as in a hex dump.
    padded: bool,
    /// Some entry has a byte in braces.
    pub bytes: bool,
}

impl HexEvidence {
    pub fn add(&mut self, entry: &str, grammar: Grammar) {
        if is_hex_digits(entry) {
            return self.add_word(entry, true);
        }
        if !may_hold_hex(entry) {
            // `a + 1` has nothing to add but its lone letter.
            self.lone_letter |= entry.starts_with(|c: char| c.is_ascii_hexdigit() && c.is_ascii_alphabetic());
            return;
        }
        let Ok((expression, marks)) = grammar.with_bare_hex().parse(entry) else { return };
        self.bytes |= marks.byte;
        if !expression.has_name() && !may_be_date_or_float(entry) {
            expression.for_each_leaf(&mut |leaf, _| {
                if let Expression::Number(word) = leaf {
                    self.add_word(word, expression.is_leaf());
                }
            });
        }
    }

    /// A word that is a `whole` entry says more than one in a formula, where `a + b` is two names.
    fn add_word(&mut self, word: &str, whole: bool) {
        if is_binary_code(word) {
            return;
        }
        let padded = word.len() > 1 && word.starts_with('0');
        self.padded |= padded;
        let is_decimal = |digits: &[u8]| digits.iter().all(u8::is_ascii_digit);
        let from_letter = word.trim_start_matches(|c: char| c.is_ascii_digit()).as_bytes();
        let has_coefficient = from_letter.len() < word.len();
        match from_letter {
            [] => {}
            _ if padded => self.certain = true,
            [letter] if !has_coefficient => {
                self.lone_letter = true;
                if whole {
                    self.add_letter(*letter);
                }
            }
            // 1e5 may be a rounded number.
            [b'e' | b'E', power @ ..] if has_coefficient && !power.is_empty() && is_decimal(power) => {}
            [letter, power @ ..] if power.is_empty() || (!has_coefficient && is_decimal(power)) => {
                self.add_letter(*letter);
                self.doubtful = true;
                self.letter_first |= whole && !has_coefficient;
                // No program prints the exponent 0 or 1.
                self.certain |= whole && matches!(power, [b'0', ..] | [b'1']);
            }
            _ => self.certain = true,
        }
    }

    fn add_letter(&mut self, letter: u8) {
        let letter = letter.to_ascii_lowercase();
        self.certain |= *self.letter.get_or_insert(letter) != letter;
    }

    pub fn is_hex(&self) -> bool {
        self.certain || (self.doubtful && self.padded) || (self.letter_first && !self.lone_letter)
    }
}

pub fn is_hex_digits(word: &str) -> bool {
    word.bytes().all(|c| c.is_ascii_hexdigit())
}

/// Whether a word is like `af`, `a3` or `1b`: hex digits, more than one, and not all decimal.
pub fn is_hex_word(word: &str) -> bool {
    word.len() > 1 && is_hex_digits(word) && word.contains(|c: char| c.is_ascii_alphabetic())
}

/// A quick test that spares most entries a second parsing: for a byte, a font, or a word like `af`.
fn may_hold_hex(entry: &str) -> bool {
    let is_code = entry.strip_prefix("0x").is_some_and(is_hex_digits);
    let bytes = entry.as_bytes();
    let hints = |pair: &[u8]| match *pair {
        [before, b'{'] => before != b'^' && before != b'_',
        [a, b] => a.is_ascii_hexdigit() && b.is_ascii_hexdigit() && a.max(b) > b'9',
        _ => false,
    };
    !is_code && (entry.starts_with('{') || bytes.windows(2).any(hints))
}

/// `2-Dec` and `1e+05` are sums in hex only by accident.
fn may_be_date_or_float(entry: &str) -> bool {
    let is_scale = |part: &[u8]| matches!(part, [b'1'..=b'9', b'e' | b'E', b'+', b'0'..=b'9']);
    entry.contains('-') && !entry.contains("^-") && !entry.contains("^{-")
        || entry.as_bytes().windows(4).any(is_scale)
}

/// The digits of an entry such as `57h`, as assemblers write hex.
pub fn before_hex_suffix(entry: &str) -> Option<&str> {
    entry
        .strip_suffix(['h', 'H'])
        .filter(|digits| digits.starts_with(|c: char| c.is_ascii_digit()) && is_hex_digits(digits))
}

/// Whether an entry is like `0b101`.
pub fn is_binary_code(entry: &str) -> bool {
    matches!(entry.as_bytes(), [b'0', b'b' | b'B', bits @ ..] if is_bits(bits))
}

pub fn is_bits(digits: &[u8]) -> bool {
    !digits.is_empty() && digits.iter().all(|bit| b"01".contains(bit))
}

/// Refuses a number of GF(2^t), such as `0011`, whose leading zero shows it to be bits and not decimal.
pub fn refuse_bits(digits: &str, t: usize) -> Result<()> {
    let padded = digits.len() > 2 && digits.starts_with('0') && is_bits(digits.as_bytes());
    if padded && digits.trim_start_matches('0').len() > 1 && (t == 1 || t == digits.len()) {
        let shown = excerpt(digits);
        let way_out = match t {
            1 => say!("Put a space between all the digits of a row, or none."),
            _ => say!("Write 0b{shown}.", shown),
        };
        let doubt = say!("{shown} may be bits or a decimal number.", shown);
        return Err(ErrorKind::Ambiguous.because(doubt.then(way_out)));
    }
    Ok(())
}

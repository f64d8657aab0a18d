//! Decides whether digits without `0x` are hexadecimal. The decision holds for a whole matrix.

use crate::error::{Result, excerpt, fail};

/// What the entries of a matrix over a binary field say about their own reading.
#[derive(Default)]
pub struct HexEvidence {
    /// Some entry, like `0e` or `ff`, can be nothing else.
    certain: bool,
    /// The letter of entries like `a` and `1a`, which may be the variable.
    letter: Option<char>,
    /// Some entry is like `1a`: hex, or a coefficient and the variable.
    doubtful: bool,
    /// Some number has a leading zero, as in a hex dump.
    padded: bool,
}

impl HexEvidence {
    pub fn add(&mut self, entry: &str) {
        if !entry.bytes().all(|c| c.is_ascii_hexdigit()) || is_binary_code(entry) {
            return;
        }
        let padded = entry.len() > 1 && entry.starts_with('0');
        self.padded |= padded;
        let after_digits = entry.trim_start_matches(|c: char| c.is_ascii_digit()).as_bytes();
        match after_digits {
            [] => {}
            _ if padded => self.certain = true,
            [letter] => {
                let letter = char::from(letter.to_ascii_lowercase());
                self.certain |= *self.letter.get_or_insert(letter) != letter;
                self.doubtful |= entry.len() > 1;
            }
            // 1e5 may be a rounded number.
            [b'e' | b'E', power @ ..]
                if after_digits.len() < entry.len() && power.iter().all(u8::is_ascii_digit) => {}
            _ => self.certain = true,
        }
    }

    pub fn is_hex(&self) -> bool {
        self.certain || (self.doubtful && self.padded)
    }
}

/// Whether every word of an entry is hex digits, so that it names no variable.
pub fn is_all_hex(entry: &str) -> bool {
    entry.split(|c: char| !c.is_alphabetic() && !c.is_ascii_digit()).all(|word| {
        let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
        digits.bytes().all(|c| c.is_ascii_hexdigit())
    })
}

/// Refuses an entry of a binary field, such as `1b` or `57h`, that is as likely hex as a multiple of the variable.
pub fn refuse_doubtful(entry: &str) -> Result<()> {
    if let Some(digits) = entry.strip_suffix(|c| "abcdefhABCDEFH".contains(c))
        && !digits.is_empty()
        && digits.bytes().all(|c| c.is_ascii_digit())
    {
        let (shown, letter) = (excerpt(entry), &entry[digits.len()..]);
        let hex = shown.trim_end_matches(['h', 'H']);
        fail!(Ambiguous, "{shown} may be hex or a multiple of {letter}. Write 0x{hex}, or choose hex input.");
    }
    Ok(())
}

/// Whether an entry is like `0b101`.
pub fn is_binary_code(entry: &str) -> bool {
    matches!(entry.as_bytes(), [b'0', b'b' | b'B', bits @ ..] if !bits.is_empty() && bits.iter().all(|bit| b"01".contains(bit)))
}

/// Refuses an entry of GF(2^t), such as `0011`, whose leading zero shows it to be bits and not a decimal number.
pub fn refuse_bits(entry: &str, t: usize) -> Result<()> {
    let bits = entry.len() > 2 && entry.starts_with('0') && entry.bytes().all(|c| b"01".contains(&c));
    if bits && entry.trim_start_matches('0').len() > 1 && (t == 1 || t == entry.len()) {
        let shown = excerpt(entry);
        let way_out = if t == 1 {
            "Put a space between all the digits of a row, or none".into()
        } else {
            format!("Write 0b{shown}")
        };
        fail!(Ambiguous, "{shown} may be bits or a decimal number. {way_out}.");
    }
    Ok(())
}

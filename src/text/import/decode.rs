//! Turns a file's bytes into text.

use std::borrow::Cow;

use crate::error::{Result, fail};
use crate::limits;

/// Windows-1252 differs from Unicode in the bytes 0x80 to 0x9f alone.
const WINDOWS_1252: &str = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
/// Large files are nearly all ASCII, which is copied so many characters at a time.
const BLOCK: usize = 4096;

/// The text, and the name of its encoding unless that is UTF-8.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>)> {
    limits::check_text(bytes.len())?;
    let (text, encoding) = match bytes {
        [0xd0, 0xcf, 0x11, 0xe0, ..] => fail!(
            Syntax,
            "This is an older Office file, or one with a password. Save it as .xlsx or CSV, or paste its cells here."
        ),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => (utf16(bytes, false)?.into(), Some("UTF-16")),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => (utf16(bytes, true)?.into(), Some("UTF-16")),
        _ => match str::from_utf8(bytes) {
            Ok(text) => (Cow::Borrowed(text), None),
            Err(_) => (windows_1252(bytes).into(), Some("Windows-1252")),
        },
    };
    if text.starts_with("%PDF") || text.starts_with("{\\rtf") || text.bytes().take(4096).any(|c| c < 7) {
        fail!(
            Syntax,
            "This is not a plain text file. Open it in its own program, and paste the matrix here."
        );
    }
    Ok((text, encoding))
}

fn utf16(bytes: &[u8], big_endian: bool) -> Result<String> {
    let (pairs, []) = bytes.as_chunks() else {
        fail!(Syntax, "The file is not text, or is UTF-16 that was cut off. Save it again as text.");
    };
    let (mut text, mut rest) = (String::with_capacity(pairs.len() + BLOCK), pairs);
    let mut ascii = [0; BLOCK];
    while !rest.is_empty() {
        let mut length = rest.len().min(BLOCK);
        let all_bits = narrow(&rest[..length], big_endian, &mut ascii);
        let unit =
            |pair: &[u8; 2]| if big_endian { u16::from_be_bytes(*pair) } else { u16::from_le_bytes(*pair) };
        if all_bits < 0x80 {
            text += str::from_utf8(&ascii[..length]).unwrap_or_default();
        } else {
            // A surrogate pair stays in one block.
            length += usize::from(length < rest.len() && unit(&rest[length - 1]) >> 10 == 0xd800 >> 10);
            let characters = char::decode_utf16(rest[..length].iter().map(unit));
            text.extend(characters.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
        }
        rest = &rest[length..];
    }
    Ok(text)
}

/// Copies the low byte of each unit, and gives every bit that is set in any unit.
#[inline(never)]
fn narrow(pairs: &[[u8; 2]], big_endian: bool, low_bytes: &mut [u8; BLOCK]) -> u16 {
    let (mut all_bits, turn) = (0, if big_endian { 8 } else { 0 });
    for i in 0..pairs.len().min(BLOCK) {
        let unit = u16::from_le_bytes(pairs[i]).rotate_left(turn);
        (all_bits, low_bytes[i]) = (all_bits | unit, unit as u8);
    }
    all_bits
}

fn windows_1252(bytes: &[u8]) -> String {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let special = |byte: u8| WINDOWS_1252.chars().nth(byte.checked_sub(0x80)?.into());
    // With room for a few letters that take more than a byte.
    let mut text = String::with_capacity(bytes.len() + BLOCK);
    for block in bytes.chunks(BLOCK) {
        match str::from_utf8(block) {
            Ok(ascii) if ascii.is_ascii() => text += ascii,
            _ => text.extend(block.iter().map(|&byte| special(byte).unwrap_or(byte.into()))),
        }
    }
    text
}

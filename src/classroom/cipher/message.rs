//! Text to numbers, and back.

use serde::Deserialize;

use super::Alphabet;
use super::alphabet::name;
use crate::error::{Result, fail};
use crate::markup::{Verbatim, excerpt};

const MOST_BYTES: usize = 1 << 20;
/// Different characters that a report names.
const MOST_NAMED: usize = 8;

/// Which side of the cipher a text is on. Only bytes are written differently on the two.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum TextKind {
    Plaintext,
    Ciphertext,
}

/// A text as it was read.
#[derive(Clone, Debug, Default)]
pub struct Message {
    pub numbers: Vec<usize>,
    /// The characters outside the alphabet, each with its place, counted from 1.
    left_out: Vec<(usize, char)>,
}

impl Message {
    /// Refuses a message that lost characters.
    pub fn whole(self) -> Result<Self> {
        if let Some((place, _)) = self.left_out.first() {
            let names = Verbatim(self.names());
            fail!(
                OutOfRange,
                "The alphabet lacks {names}, first met as character {place} of the message.",
                names,
                place
            );
        }
        Ok(self)
    }

    /// In plain text, what was left out, if anything was.
    pub fn report(&self) -> Option<String> {
        let names = self.names();
        match self.left_out.len() {
            0 => None,
            1 => Some(format!("1 character is left out, as the alphabet lacks {names}.")),
            count => Some(format!("{count} characters are left out, as the alphabet lacks {names}.")),
        }
    }

    fn names(&self) -> String {
        let mut distinct = Vec::new();
        for &(_, character) in &self.left_out {
            if distinct.len() <= MOST_NAMED && !distinct.contains(&character) {
                distinct.push(character);
            }
        }
        let mut names: Vec<_> = distinct.into_iter().map(name).collect();
        if let Some(extra) = names.get_mut(MOST_NAMED) {
            *extra = "others".into();
        }
        let last = names.pop().unwrap_or_default();
        if names.is_empty() { last } else { format!("{} and {last}", names.join(", ")) }
    }
}

impl Alphabet {
    pub(crate) fn read(&self, text: &str, kind: TextKind) -> Result<Message> {
        // Hex takes three characters for a byte, and any padded message must read back.
        let most = if kind == TextKind::Plaintext { MOST_BYTES } else { 5 * MOST_BYTES };
        if text.len() > most {
            fail!(
                Limit,
                "This message can have at most {most} MiB, and it has {count} bytes.",
                most = most >> 20,
                count = text.len()
            );
        }
        let mut message = Message::default();
        match (self.is_bytes(), kind) {
            (true, TextKind::Plaintext) => message.numbers.extend(text.bytes().map(usize::from)),
            (true, TextKind::Ciphertext) => message.numbers = read_hex(text)?,
            (false, _) => {
                for (place, character) in (1..).zip(text.chars()) {
                    match self.number(character) {
                        Some(number) => message.numbers.push(number),
                        None => message.left_out.push((place, character)),
                    }
                }
            }
        }
        Ok(message)
    }

    pub(super) fn write(&self, numbers: &[usize], kind: TextKind) -> Result<String> {
        if !self.is_bytes() {
            return Ok(numbers.iter().filter_map(|&number| self.symbol(number)).collect());
        }
        if kind == TextKind::Ciphertext {
            return Ok(numbers.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" "));
        }
        String::from_utf8(numbers.iter().map(|&byte| byte as u8).collect()).or_else(|error| {
            let place = error.utf8_error().valid_up_to() + 1;
            fail!(
                Syntax,
                "The decrypted bytes are not UTF-8 text from byte {place} on. Check the key and the vectors.",
                place
            )
        })
    }
}

fn read_hex(text: &str) -> Result<Vec<usize>> {
    let mut bytes = Vec::new();
    for word in text.split(|c: char| c.is_whitespace() || c == ',' || c == ':') {
        let digits = word.strip_prefix("0x").filter(|rest| !rest.is_empty()).unwrap_or(word);
        match digits.chars().map(|digit| digit.to_digit(16)).collect::<Option<Vec<_>>>() {
            Some(digits) if digits.len() % 2 == 0 => {
                bytes.extend(digits.chunks(2).map(|pair| (16 * pair[0] + pair[1]) as usize));
            }
            _ => fail!(
                Syntax,
                "Encrypted bytes are pairs of hex digits, such as 4f a0, and “{word}” at byte {byte} is not.",
                word = excerpt(word),
                byte = bytes.len() + 1
            ),
        }
    }
    Ok(bytes)
}

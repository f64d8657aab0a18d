//! Tables with two plausible readings: blocks parted by a blank line, and strings of digits.

use num_traits::ToPrimitive;

use super::{COMMA, Separator, TextTable, unquoted};
use crate::error::{ErrorKind, Result};
use crate::field::Ring;
use crate::markup::{excerpt, say};
use crate::text::choice::{Choices, Doubt};
use crate::text::import::scan::{has_blank_line, is_number, offset};

/// More blocks than this are taken for a way of spacing the rows.
const MOST_BLOCKS: usize = 6;
/// Codes over larger alphabets are not written as strings of digits.
const LARGEST_BASE: u8 = 7;

impl<'a> TextTable<'a> {
    /// Blocks that a blank line parts are one matrix, unless the user picks one of them.
    pub fn choose_block(&mut self, choices: &mut Choices) {
        let start = |row: &str| offset(self.text, row);
        let is_parted = |&i: &usize| {
            has_blank_line(&self.text[start(self.rows[i - 1]) + self.rows[i - 1].len()..start(self.rows[i])])
        };
        let mut bounds = vec![0];
        bounds.extend((1..self.rows.len()).filter(is_parted));
        bounds.push(self.rows.len());
        let blocks = bounds.len() - 1;
        // A blank line after every row is only wide spacing.
        if !(2..=MOST_BLOCKS).contains(&blocks) || blocks == self.rows.len() {
            return;
        }
        let readings = (0..=blocks).map(|block| match block {
            0 => say!("All the rows"),
            _ => say!("Block {block} alone", block),
        });
        if let block @ 1.. = choices.offer(Doubt::Blocks, readings) {
            self.rows = self.rows[bounds[block - 1]..bounds[block]].to_vec();
        }
    }

    /// Decides whether `1021` is one entry or four, and says whether the rows are now cut into digits.
    pub fn choose_digits(&mut self, ring: &Ring, choices: &mut Choices) -> Result<bool> {
        let base = ring.characteristic().to_u8().filter(|&p| p <= LARGEST_BASE && ring.degree() == 1);
        let Some(strings) = base.and_then(|base| DigitStrings::of(self, base)) else { return Ok(false) };
        let words = self.listed_words();
        let [digits, numbers] = [say!("Each digit is an entry"), say!("Each string is one number")];
        let as_digits = if strings.padded && (strings.whole_rows || words.is_some()) && strings.within_base {
            true
        } else if strings.padded && (strings.within_base || strings.whole_rows) {
            let Some(reading) = choices.ask(Doubt::Digits, [digits, numbers]) else {
                return Err(strings.refusal());
            };
            self.is_padded = reading == 1;
            reading == 0
        } else if !strings.within_base {
            false
        } else if strings.whole_rows && base == Some(2) {
            !strings.even || choices.offer(Doubt::Digits, [digits, numbers]) == 0
        } else {
            strings.even && choices.offer(Doubt::Digits, [numbers, digits]) == 1
        };
        if as_digits {
            let from_first_cell =
                |row: &&'a str| self.cells(row).next().map_or(*row, |first| &row[offset(row, first)..]);
            self.rows = words.unwrap_or_else(|| self.rows.iter().map(from_first_cell).collect());
            self.separator = Separator::Nothing;
            self.margin = 0;
        }
        Ok(as_digits)
    }

    /// The words of a list such as `{1021, 0112}`, each of which would be a row.
    fn listed_words(&self) -> Option<Vec<&'a str>> {
        let [row] = self.rows[..] else { return None };
        let words: Vec<_> = self.cells(row).map(unquoted).collect();
        let are_alike = words.iter().all(|word| word.len() == words[0].len() && word.len() > 2);
        (self.separator == COMMA && are_alike).then_some(words)
    }
}

/// A table whose cells are all strings of digits, some of them longer than one.
struct DigitStrings<'a> {
    /// Each row is one string, or strings that only bars divide.
    whole_rows: bool,
    /// Every row has as many digits, and its strings are as long as those above them.
    even: bool,
    within_base: bool,
    /// Some string has a leading zero, and is not just a padded digit among others, as in `01 02`.
    padded: bool,
    /// The first string with a leading zero, and its place.
    example: Option<(&'a str, usize, usize)>,
}

impl<'a> DigitStrings<'a> {
    fn of(table: &TextTable<'a>, base: u8) -> Option<Self> {
        let mut strings =
            Self { whole_rows: true, even: true, within_base: true, padded: false, example: None };
        let mut lengths = Vec::new();
        let mut has_long = false;
        for (i, row) in table.rows.iter().enumerate() {
            let bars = row.bytes().filter(|&c| c == b'|').count();
            for (j, cell) in table.cells(row).map(unquoted).filter(|cell| !cell.is_empty()).enumerate() {
                let cell = cell.strip_prefix('(').and_then(|word| word.strip_suffix(')')).unwrap_or(cell);
                if !is_number(cell) {
                    return None;
                }
                strings.whole_rows &= j <= bars.min(1);
                strings.within_base &= cell.bytes().all(|digit| digit - b'0' < base);
                has_long |= cell.trim_start_matches('0').len() > 1;
                if cell.len() > 1 && cell.starts_with('0') {
                    strings.example.get_or_insert((cell, i, j));
                }
                if i == 0 {
                    lengths.push(cell.len());
                }
                strings.even &= lengths.get(j) == Some(&cell.len());
            }
            // Most tables show at once that they hold single digits, which spares a pass over a large one.
            if lengths.len() > 1 && lengths.iter().all(|&length| length == 1) {
                return None;
            }
        }
        strings.padded = strings.example.is_some() && (has_long || strings.whole_rows);
        // Numbers of two digits side by side are too common to ask about.
        strings.even &=
            lengths.iter().any(|&length| length > 2 || length > 1 && (strings.whole_rows || base == 2));
        (has_long || strings.padded).then_some(strings)
    }

    fn refusal(&self) -> crate::Error {
        let (string, i, j) = self.example.unwrap_or_default();
        let cause = say!(
            "{string} may be a row of digits or bits, or one decimal number. Put a space between all the entries.",
            string = excerpt(string)
        );
        ErrorKind::Ambiguous.because(cause).at(i, j)
    }
}

//! Reads what the student typed. Whatever notation the question is in, an answer may be in it too.

use num_bigint::BigInt;

use crate::error::{Result, fail};
use crate::field::{Element, Ring};
use crate::markup::{excerpt, say};
use crate::steps::Style;
use crate::text::{EntryReader, Notation};

pub struct Answer<'a> {
    cells: &'a [Vec<String>],
    ring: &'a Ring,
    notation: Notation,
}

impl<'a> Answer<'a> {
    pub fn new(cells: &'a [Vec<String>], style: &'a Style) -> Self {
        Self { cells, ring: style.ring(), notation: style.notation() }
    }

    /// Empty where nothing is typed.
    pub fn text(&self, row: usize, column: usize) -> &'a str {
        self.cells.get(row).and_then(|row| row.get(column)).map_or("", |text| text.trim())
    }

    /// The one entry of an answer, in a spelling that needs no notation to be read.
    pub fn only_entry(&self) -> Result<String> {
        self.check_begun()?;
        self.respell(self.text(0, 0))
    }

    pub fn element(&self, row: usize, column: usize) -> Result<Element> {
        // The entries share the name of the variable and the choice of hex.
        let entries = self.cells.iter().flatten().filter_map(|text| self.respell(text.trim()).ok());
        let mut reader = EntryReader::new(self.ring, entries, false).without_hex_choice();
        self.respell(self.text(row, column))
            .and_then(|text| reader.read(&text))
            .map_err(|error| error.at(row, column))
    }

    /// An answer that must fill this many rows and columns.
    pub fn elements(&self, rows: usize, columns: usize) -> Result<Vec<Vec<Element>>> {
        self.check_begun()?;
        (0..rows).map(|i| (0..columns).map(|j| self.element(i, j)).collect()).collect()
    }

    /// Some of its rows, as an answer of their own.
    pub fn part(&self, first: usize, rows: usize) -> Self {
        let rest = self.cells.get(first..).unwrap_or_default();
        Self { cells: &rest[..rows.min(rest.len())], ..*self }
    }

    /// The elements in its one entry. They have commas between them, and may stand in braces.
    pub fn list(&self) -> Result<Vec<Element>> {
        self.check_begun()?;
        let text = self.text(0, 0);
        let inside = text
            .strip_prefix('{')
            .and_then(|rest| rest.strip_suffix('}'))
            .filter(|inside| !inside.contains('{'));
        let mut depth = 0;
        // The commas inside a vector are its own.
        let separates = |c: char| {
            depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
            depth == 0 && ",;".contains(c)
        };
        let items: Vec<_> = inside
            .unwrap_or(text)
            .split(separates)
            .map(|item| self.respell(item.trim()))
            .collect::<Result<_>>()?;
        let mut reader = EntryReader::new(self.ring, &items, false);
        let read = |(item, place): (&String, usize)| {
            reader.read(item).map_err(|error| error.about(say!("Item {place} of the list", place)))
        };
        items.iter().zip(1..).map(read).collect()
    }

    pub fn check_begun(&self) -> Result<()> {
        if self.cells.iter().flatten().all(|text| text.trim().is_empty()) {
            fail!(Empty, "Type your answer first.");
        }
        Ok(())
    }

    /// The reader of entries knows neither of these notations, as elsewhere their text would be ambiguous.
    fn respell(&self, text: &str) -> Result<String> {
        let width = self.ring.code_bits().div_ceil(4);
        let is_hex = (1..=width).contains(&text.len()) && text.bytes().all(|c| c.is_ascii_hexdigit());
        match (self.notation, coefficients(text)) {
            (Notation::HexLowFirst, _) if is_hex => {
                Ok(format!("0x{}", text.chars().rev().collect::<String>()))
            }
            (Notation::Vector, Some(coefficients)) => {
                let t = self.ring.degree();
                if coefficients.len() < t {
                    fail!(
                        Syntax,
                        "{text} is too short: give all {t} coefficients, constant term first.",
                        text = excerpt(text),
                        t
                    );
                }
                // They are not reduced, so that a product which is left unfinished can be told.
                let term =
                    |(power, c)| if power == 0 { format!("({c})") } else { format!("({c})*x^{power}") };
                Ok(coefficients.iter().enumerate().map(term).collect::<Vec<_>>().join(" + "))
            }
            _ => Ok(text.into()),
        }
    }
}

/// The numbers of a list such as `[1, 2]`, `(1, 2)` or `1 2`. One number is a list only in square brackets.
fn coefficients(text: &str) -> Option<Vec<BigInt>> {
    let between = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    let inside = between('[', ']').or(between('(', ')')).unwrap_or(text).replace('−', "-");
    let words: Vec<_> = match inside.contains(',') {
        true => inside.split(',').map(str::trim).collect(),
        false => inside.split_whitespace().collect(),
    };
    let number = |word: &&str| word.parse().ok().filter(|_| !word.contains(['_', '+']));
    words.iter().map(number).collect::<Option<_>>().filter(|_| words.len() > 1 || text.starts_with('['))
}

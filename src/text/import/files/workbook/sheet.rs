//! The filled cells of one sheet, and their text as a spreadsheet would copy it.

use super::formats::Format;
use super::xml::{Tag, Xml};
use super::{Shared, Strings, damaged};
use crate::error::{Result, fail};
use crate::limits;
use crate::markup::{Verbatim, excerpt, say};
use crate::progress;
use crate::text::import::files::float::Decimal;
use crate::text::import::table::{MOST_PIECES, too_large};

/// A spreadsheet keeps 15 digits of a number.
const LEAST_ROUNDED: i64 = 10i64.pow(15);
/// Rows and columns of a sheet.
const MOST: (usize, usize) = (1 << 20, 1 << 14);

#[derive(Default)]
pub struct Sheet {
    /// Row by row, counted from 1.
    places: Vec<(u32, u32)>,
    cells: Strings,
    pub has_hidden_cells: bool,
}

impl Sheet {
    pub fn is_filled(part: &str) -> Result<bool> {
        let mut xml = Xml::new(part);
        xml.find("sheetData")?;
        while let Some(tag) = xml.next_in("sheetData")? {
            if matches!(tag.name(), "v" | "f" | "t") {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn read(part: &str, shared: &Shared) -> Result<Self> {
        let mut sheet = Self::default();
        let mut xml = Xml::new(part);
        // A row or a cell that does not say where it is follows the last.
        let (mut row, mut column) = (0, 0);
        while let Some(tag) = xml.next_in("sheetData")? {
            match tag.name() {
                "col" => sheet.has_hidden_cells |= tag.is_set("hidden"),
                "row" => {
                    sheet.has_hidden_cells |= tag.is_set("hidden");
                    (row, column) = (tag.number("r")?.unwrap_or(row + 1), 0);
                    progress::report("Reading the sheet", row, None);
                }
                "c" => {
                    (row, column) = match tag.attribute("r") {
                        Some(name) => place_of(&name).ok_or_else(damaged)?,
                        None => (row, column + 1),
                    };
                    let text = cell(&tag, &mut xml, shared).map_err(|error| {
                        error.about(say!("Cell {column}{row}", column = Verbatim(column_name(column)), row))
                    })?;
                    sheet.add(row, column, text.trim())?;
                }
                _ => {}
            }
            if row > MOST.0 || column > MOST.1 {
                return Err(damaged());
            }
        }
        Ok(sheet)
    }

    fn add(&mut self, row: usize, column: usize, text: &str) -> Result<()> {
        let place = (row as u32, column as u32);
        if text.is_empty() {
            return Ok(());
        }
        if self.places.last().is_some_and(|last| *last >= place) {
            return Err(damaged());
        }
        limits::check_text(self.cells.text.len() + text.len())?;
        self.places.push(place);
        self.cells.push(text);
        Ok(())
    }

    /// The smallest block that holds every filled cell, with tabs between its columns.
    pub fn text(&self) -> Result<String> {
        let (Some(&(top, _)), Some(&(bottom, _))) = (self.places.first(), self.places.last()) else {
            fail!(Empty, "The sheet is empty.");
        };
        let columns = || self.places.iter().map(|&(_, column)| column);
        let (left, right) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
        let (height, width) = ((bottom - top) as usize + 1, (right - left) as usize + 1);
        if height.max(width) > MOST_PIECES {
            return Err(too_large());
        }
        let length = height * width + self.cells.text.len();
        limits::check_text(length)?;
        let mut text = String::with_capacity(length);
        let mut filled = self.places.iter().enumerate().peekable();
        for row in top..=bottom {
            for column in left..=right {
                let cell = filled.next_if(|(_, place)| **place == (row, column));
                let cell = cell.and_then(|(index, _)| self.cells.get(index)).unwrap_or("");
                text.extend(cell.chars().map(|c| if c.is_ascii_whitespace() { ' ' } else { c }));
                text.push(if column == right { '\n' } else { '\t' });
            }
        }
        Ok(text)
    }
}

/// The text of the cell that has just opened.
fn cell(tag: &Tag, xml: &mut Xml, shared: &Shared) -> Result<String> {
    let mut value = String::new();
    let mut is_formula = false;
    while let Some(inner) = xml.next_in("c")? {
        match inner.name() {
            "v" => value = xml.text(&inner)?,
            "is" => value = xml.rich_text("is")?,
            "f" => is_formula = true,
            _ => {}
        }
    }
    let kind = tag.attribute("t").unwrap_or("n".into());
    if is_formula && (shared.is_stale || (value.is_empty() && kind != "str")) {
        fail!(
            Empty,
            "Its formula has not been worked out. Recalculate the workbook in a spreadsheet, and save it."
        );
    }
    let format = shared.formats.get(tag.number("s")?.unwrap_or(0)).copied().unwrap_or_default();
    match &*kind {
        _ if value.is_empty() => Ok(value),
        "s" => value.parse().ok().and_then(|i| shared.strings.get(i)).map(String::from).ok_or_else(damaged),
        "str" | "inlineStr" | "b" => Ok(value),
        "e" => fail!(Syntax, "It holds the error {value}.", value = excerpt(value)),
        "n" if format != Format::Date => number(&value, format),
        "n" | "d" => {
            fail!(
                Ambiguous,
                "It holds a date, which a spreadsheet may have made of a fraction. Type it again, as text."
            )
        }
        _ => Err(damaged()),
    }
}

fn number(stored: &str, format: Format) -> Result<String> {
    let Decimal::Whole(value) = Decimal::read(stored.trim()).ok_or_else(damaged)? else {
        fail!(Syntax, "{stored} is not a whole number. Type a fraction as text.", stored = excerpt(stored));
    };
    if value.abs() >= LEAST_ROUNDED {
        fail!(
            Syntax,
            "A spreadsheet keeps 15 digits, so {stored} may be rounded. Type it again, as text.",
            stored = excerpt(stored)
        );
    }
    let digits = if let Format::Padded(digits) = format { digits.into() } else { 0 };
    Ok(format!("{value:0digits$}"))
}

/// The row and column of a name such as `AB12`.
fn place_of(name: &str) -> Option<(usize, usize)> {
    let digits = name.trim_start_matches(|c: char| c.is_ascii_uppercase());
    let letters = name.strip_suffix(digits).filter(|letters| (1..=3).contains(&letters.len()))?;
    Some((digits.parse().ok()?, letters.bytes().fold(0, |n, letter| 26 * n + usize::from(letter - b'A') + 1)))
}

fn column_name(column: usize) -> String {
    column
        .checked_sub(1)
        .map_or_else(String::new, |n| format!("{}{}", column_name(n / 26), char::from(b'A' + (n % 26) as u8)))
}

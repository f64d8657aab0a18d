//! Formats that state their own structure, so that nothing about them is guessed.
//!
//! `market`, `sms` and `alist` are texts that list entries, and share a `listing`. `npy` is NumPy's array.
//! A `workbook` gives the text of one sheet, which is then read as its pasted cells would be.

mod alist;
mod float;
mod listing;
mod market;
mod npy;
mod sms;
mod workbook;

use self::listing::Lines;
use super::{Report, Setting};
use crate::error::Result;
use crate::limits;
use crate::matrix::Matrix;

/// Lines of titles and comments that may stand above a listing.
const MOST_TITLES: usize = 64;
/// No title, and no line that gives a size, has more bytes than this.
const LONGEST_TITLE: usize = 1 << 12;

pub enum Opened {
    Matrix(Matrix),
    /// With tabs between its cells.
    Sheet(String),
}

/// Opens a binary file. `None` leaves the bytes to be read as text.
pub fn open(bytes: &[u8], setting: Setting, report: &mut Report) -> Result<Option<Opened>> {
    limits::check_text(bytes.len())?;
    Ok(if let Some(array) = bytes.strip_prefix(npy::MAGIC) {
        Some(Opened::Matrix(npy::read(array, setting.ring, report)?))
    } else if bytes.starts_with(workbook::MAGIC) {
        Some(Opened::Sheet(workbook::read(bytes, report)?))
    } else {
        None
    })
}

/// Reads a text that lists entries. Its first lines tell whether it is one.
pub fn read_listed(text: &str, setting: Setting, report: &mut Report) -> Result<Option<Matrix>> {
    let mut lines = Lines::new(text.trim_start_matches('\u{feff}'));
    let mut titles = String::new();
    for _ in 0..MOST_TITLES {
        let from_here = lines.clone();
        let Some(line) = lines.next() else { break };
        if market::is_banner(line) {
            return market::read(from_here, titles, setting, report).map(Some);
        }
        if line.len() > LONGEST_TITLE {
            break;
        }
        if line.starts_with(|c: char| c.is_ascii_digit()) {
            return match sms::is_at(from_here.clone()) {
                true => sms::read(from_here, &titles, setting, report).map(Some),
                false => alist::read(from_here, &titles, setting, report),
            };
        }
        titles.extend([line, "\n"]);
    }
    Ok(None)
}

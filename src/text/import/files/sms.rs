//! The SMS format of LinBox and SpaSM: `rows columns M`, a line `row column entry` for each entry, and `0 0 0`.

use super::listing::{Lines, Listing, count, words};
use crate::error::{ErrorKind, Result, fail};
use crate::markup::say;
use crate::matrix::Matrix;
use crate::text::import::{Report, Setting, ring_around};

const END: [&str; 3] = ["0"; 3];

/// A letter other than M needs the last line to tell it from a variable.
pub fn is_at(mut lines: Lines) -> bool {
    let Some([rows, columns, letter]) = lines.next().and_then(words) else { return false };
    let opens_with_place =
        |line: &str| line.split_ascii_whitespace().take(2).all(|word| count(word).is_some());
    count(rows).and(count(columns)).is_some()
        && ["M", "m", "I", "R", "P", "Z"].contains(&letter)
        && lines.next().is_some_and(opens_with_place)
        && (letter == "M" || lines.last_line().is_none_or(|line| words(line) == Some(END)))
}

pub fn read(mut lines: Lines, titles: &str, setting: Setting, report: &mut Report) -> Result<Matrix> {
    let ring = ring_around(titles, setting, report)?;
    let size = lines.next().unwrap_or_default();
    let [rows, columns, _] = lines.words(size, "It should be the numbers of rows and columns, and M.")?;
    let (rows, columns) = (lines.read_count(rows)?, lines.read_count(columns)?);
    let mut listing = Listing::new(&ring, rows, columns)?;
    loop {
        let Some(line) = lines.next() else {
            fail!(SizeMismatch, "An SMS file ends with “0 0 0”, so this one is cut off. Copy all of it.");
        };
        let [row, column, word] = lines.words(line, "It should be a row, a column and an entry.")?;
        if [row, column, word] == END {
            break;
        }
        let (i, j) = listing.place(&lines, row, column)?;
        let value = listing.value(word).map_err(|error| error.at(i, j))?;
        listing.put((i, j), &value)?;
    }
    if lines.next().is_some() {
        return Err(lines.fault(ErrorKind::Syntax, say!("This follows the “0 0 0” that ends an SMS file.")));
    }
    report.notes.push(say!("Read as {rows} × {columns} in the SMS format.", rows, columns));
    Ok(listing.finish(report))
}

//! Matrix Market: a banner, comments, the size, and then entries with their places or column by column.

use super::float::{Decimal, kept_exactly};
use super::listing::{Lines, Listing, words};
use crate::error::ErrorKind::{SizeMismatch, Syntax};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Ring};
use crate::markup::{excerpt, say};
use crate::matrix::Matrix;
use crate::text::import::scan::listed;
use crate::text::import::{Report, Setting, ring_around};

struct Banner {
    /// Each entry has its row and its column before it.
    has_places: bool,
    values: EntryType,
    symmetry: Symmetry,
}

#[derive(Clone, Copy, PartialEq)]
enum EntryType {
    Integers,
    Floats,
    /// Each listed entry is 1.
    Pattern,
}

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
}

pub fn is_banner(line: &str) -> bool {
    let name = line.trim_start_matches(['%', ' ']).get(..12);
    line.starts_with('%') && name.is_some_and(|name| name.eq_ignore_ascii_case("MatrixMarket"))
}

pub fn read(mut lines: Lines, mut titles: String, setting: Setting, report: &mut Report) -> Result<Matrix> {
    let banner = lines.next().unwrap_or_default();
    let Some(banner) = Banner::of(banner) else {
        let cause = say!(
            "A Matrix Market file must hold a matrix of integer, real or pattern entries. Its first line is \
            like “%%MatrixMarket matrix coordinate integer general”."
        );
        return Err(lines.fault(Syntax, cause));
    };
    let size = loop {
        match lines.next() {
            Some(comment) if comment.starts_with('%') => match comment.trim_matches(['%', ' ']) {
                comment if names_field(comment) => titles.extend(["# ", comment, "\n"]),
                comment => report.leave_out(comment),
            },
            Some(size) => break size,
            None => fail!(Syntax, "The Matrix Market file ends before its size. Copy all of it."),
        }
    };
    let ring = ring_around(&titles, setting, report)?;
    // The GAP package QDistRnd names a field so, and then lists exponents.
    if ring.degree() > 1 && ["Field:", "PowerInt"].iter().any(|mark| titles.contains(mark)) {
        fail!(
            Ambiguous,
            "With this comment on its field, the entries may be exponents. If they are codes, delete the comment."
        );
    }
    let listing = banner.entries(size, lines, &ring)?;
    let (rows, columns) = (listing.matrix.rows(), listing.matrix.columns());
    report.notes.push(match banner.symmetry {
        Symmetry::General => say!("Read as {rows} × {columns} in Matrix Market's format.", rows, columns),
        Symmetry::Symmetric => say!("Read as {rows} × {rows} in Matrix Market's format, symmetric.", rows),
        Symmetry::Skew => say!("Read as {rows} × {rows} in Matrix Market's format, skew-symmetric.", rows),
    });
    Ok(listing.finish(report))
}

/// Comments are free prose, in which `the rank mod 2` says nothing about the entries.
fn names_field(comment: &str) -> bool {
    let first = comment.split([' ', ':', '=']).next().unwrap_or("");
    listed(first, "field over mod modulo modulus prime p q")
        || ["GF(", "F_", "Z/", "Z_", "PowerInt"].iter().any(|mark| comment.contains(mark))
}

impl Banner {
    fn of(line: &str) -> Option<Self> {
        let line = line.trim_start_matches(['%', ' ']).to_ascii_lowercase();
        let [_, "matrix", layout, values, symmetry] = words(&line)? else { return None };
        let has_places = match layout {
            "coordinate" => true,
            "array" => false,
            _ => return None,
        };
        let values = match values {
            "integer" | "unsigned-integer" => EntryType::Integers,
            "real" | "double" => EntryType::Floats,
            "pattern" if has_places => EntryType::Pattern,
            _ => return None,
        };
        let symmetry = match symmetry {
            "general" => Symmetry::General,
            "symmetric" => Symmetry::Symmetric,
            "skew-symmetric" => Symmetry::Skew,
            _ => return None,
        };
        Some(Self { has_places, values, symmetry })
    }

    fn entries<'a, 't>(&self, size: &'t str, mut lines: Lines<'t>, ring: &'a Ring) -> Result<Listing<'a>> {
        let [rows, columns, stated] = match self.has_places {
            true => lines.words(size, "It should be the numbers of rows, columns and entries.")?,
            false => lines
                .words(size, "It should be the numbers of rows and columns.")
                .map(|[m, n]| [m, n, "0"])?,
        };
        let (rows, columns) = (lines.read_count(rows)?, lines.read_count(columns)?);
        if self.symmetry != Symmetry::General && rows != columns {
            return Err(
                lines.fault(SizeMismatch, say!("A symmetric or skew-symmetric matrix must be square."))
            );
        }
        let mut listing = Listing::new(ring, rows, columns)?;
        let stated = match self.has_places {
            true => lines.read_count(stated)?,
            false => (0..columns).map(|column| rows - self.first_row(column)).sum(),
        };
        let mut in_order = (0..columns).flat_map(|j| (self.first_row(j)..rows).map(move |i| (i, j)));
        let mut found = 0;
        while let Some(line) = lines.find(|line| !line.starts_with('%')) {
            if found == stated {
                return Err(
                    lines.fault(SizeMismatch, say!("The file has more entries than its {stated}.", stated))
                );
            }
            found += 1;
            let (place, word) = if !self.has_places {
                (in_order.next().unwrap_or_default(), lines.words::<1>(line, "It should be one entry.")?[0])
            } else if self.values == EntryType::Pattern {
                let [row, column] = lines.words(line, "It should be a row and a column.")?;
                (listing.place(&lines, row, column)?, "1")
            } else {
                let [row, column, word] = lines.words(line, "It should be a row, a column and an entry.")?;
                (listing.place(&lines, row, column)?, word)
            };
            self.put(&mut listing, place, word).map_err(|error| error.at(place.0, place.1))?;
        }
        if found < stated {
            fail!(
                SizeMismatch,
                "The file ends after {found} of its {stated} entries. Copy all of it.",
                found,
                stated
            );
        }
        Ok(listing)
    }

    /// Of a column in an array, which leaves out what symmetry gives.
    fn first_row(&self, column: usize) -> usize {
        match self.symmetry {
            Symmetry::General => 0,
            Symmetry::Symmetric => column,
            Symmetry::Skew => column + 1,
        }
    }

    fn put(&self, listing: &mut Listing, (row, column): (usize, usize), word: &str) -> Result<()> {
        let value = match self.values {
            EntryType::Floats => listing.value(&whole_float(word)?.to_string())?,
            _ => listing.value(word)?,
        };
        listing.put((row, column), &value)?;
        match self.symmetry {
            Symmetry::Skew if row == column && !value.is_zero() => {
                fail!(Syntax, "A skew-symmetric matrix has zeros on its diagonal.")
            }
            _ if row == column => Ok(()),
            Symmetry::General => Ok(()),
            Symmetry::Symmetric => listing.put((column, row), &value),
            Symmetry::Skew => listing.put((column, row), &listing.matrix.ring().neg(&value)),
        }
    }
}

fn whole_float(word: &str) -> Result<i64> {
    let Some(value) = Decimal::read(word) else {
        fail!(Syntax, "“{word}” is not a number.", word = excerpt(word))
    };
    // C rounds to a fixed number of digits, and writes e+06. The programs that write E6 drop only zeros.
    if let Some((digits, exponent)) = word.split_once(['e', 'E'])
        && let Some(Ok(exponent)) = exponent.strip_prefix('+').map(str::parse::<usize>)
        && exponent > digits.split_once('.').map_or(0, |(_, fraction)| fraction.len())
    {
        fail!(
            Syntax,
            "{word} may have lost its last digits. Save the entries as integers.",
            word = excerpt(word)
        );
    }
    let Decimal::Whole(whole) = value else {
        fail!(Syntax, "{word} is not a whole number.", word = excerpt(word))
    };
    kept_exactly(whole, f64::MANTISSA_DIGITS, &word)
}

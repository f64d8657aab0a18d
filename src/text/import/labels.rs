//! Drops a header row, a column of row labels and empty columns at the left, where they can be nothing else.

use super::cells::{Separator, unquoted};
use super::lines::{has_word, is_empty_row};
use super::scan::{is_digit, lines, listed, starts, trailing};
use super::table::{MOST_PIECES, Table};
use crate::error::{ErrorKind, Result, fail};

/// What a run of cells is.
#[derive(Clone, Copy, PartialEq)]
enum Labels {
    /// Words, or a series such as V1, V2.
    Sure,
    /// A series such as x, y, z, which may also be entries.
    Letters,
    /// A series such as A, B or c1, c2, where entries may be hex.
    Hex,
    /// 0, 1, 2 or 1, 2, 3.
    Counting,
    Entries,
}

/// Gives the header row, if it drops one. `hex` is `None` where entries cannot be bare hex, and otherwise
/// says whether the user chose that they are.
pub fn drop_labels<'a>(table: &mut Table<'a>, hex: Option<bool>) -> Result<Option<&'a str>> {
    let separator = table.separator;
    table.margin = table.rows.iter().map(|row| leading_blanks(separator, row)).min().unwrap_or(0);
    let &[top, .., bottom] = &table.rows[..] else { return Ok(None) };
    let width = separator.extent(bottom, MOST_PIECES).1.saturating_sub(table.margin);
    let cells = |row: &'a str| -> Vec<&str> {
        let length = separator.extent(row, MOST_PIECES).1.saturating_sub(table.margin);
        // pandas leaves the corner out, and indents the header.
        let corner =
            (separator == Separator::Spaces && starts(row, " ") && length + 1 == width).then_some("");
        corner.into_iter().chain(table.cells(row).take(length).map(unquoted)).collect()
    };
    let column = |rows: &[&'a str]| {
        kind(&rows.iter().filter_map(|row| table.cells(row).next().map(unquoted)).collect::<Vec<_>>(), hex)
    };
    let has_index = |header: &[&str], rows: &[&'a str]| match header {
        [corner, labels @ ..] if header.len() == width => {
            let (across, down) = (kind(labels, hex), column(rows));
            let labelled = across != Labels::Entries && down != Labels::Entries;
            labelled && listed(corner, " id index row #")
                || is_label(corner) && [across, down] == [Labels::Sure; 2]
        }
        _ => false,
    };
    let (first, body) = (cells(top), &table.rows[1..]);
    let (across, square) = (kind(&first, hex), first.len() == width && body.len() == width);
    if across == Labels::Hex && square && hex == Some(false) {
        fail!(
            Ambiguous,
            "The first row may be a header or hex entries. Delete it if it is a header, or choose hex input."
        );
    }
    let mut indexed = has_index(&first, body);
    // The matrix's name. O, I and X are too like entries, and a chosen hex digit is one.
    let is_name = hex != Some(true)
        && matches!(first[..], [name] if name.len() == 1 && starts(name, "ABCDEFGHKLMNPQRSTUVW"));
    let headed = is_name && width > 1 && body.len() == width
        || indexed
        || across == Labels::Sure && first.len() == width
        || across == Labels::Letters && square;
    let rows = &table.rows[usize::from(headed)..];
    if !headed && let Some(above) = lines(table.head).filter(|line| !is_empty_row(line)).last() {
        let header = cells(above);
        if header.len() > width && table.cells(top).nth(width).is_some() {
            return Err(ErrorKind::Empty.because("This column has a heading, but is empty.").at(0, width));
        }
        indexed = has_index(&header, rows);
    }
    if width > 1 && (indexed || column(rows) == Labels::Sure) {
        table.margin += 1;
        table.notes.push("The first column labels the rows, and is left out.".into());
    } else if across == Labels::Counting && square {
        table.notes.push(
            "The first row counts the columns, but is read as entries. Delete it if it is a header.".into(),
        );
    }
    Ok(headed.then(|| table.rows.remove(0)))
}

fn leading_blanks(separator: Separator, row: &str) -> usize {
    separator.cells(row).take_while(|cell| unquoted(cell).is_empty()).count()
}

fn kind(cells: &[&str], hex: Option<bool>) -> Labels {
    let all = |test: &dyn Fn(&str, &str) -> bool| {
        cells.len() > 1 && cells.windows(2).all(|pair| test(pair[0], pair[1]))
    };
    let numbered = all(&|a, b| {
        let ((name, m), (same, n)) = (trailing(a, is_digit), trailing(b, is_digit));
        let is_name = name.chars().all(|c| c.is_alphabetic() || "_ ".contains(c));
        is_name && name == same && m.parse::<u16>().is_ok_and(|m| n.parse() == Ok(u32::from(m) + 1))
    });
    let lettered = all(
        &|a, b| matches!((a.as_bytes(), b.as_bytes()), ([a], [b]) if a.is_ascii_alphabetic() && a + 1 == *b),
    );
    // x2, x3 is more likely two powers that lost their signs.
    let numbered = numbered && listed(trailing(cells[0], is_digit).1.trim_start_matches('0'), " 1");
    match cells.first() {
        Some(&("0" | "1")) if numbered => Labels::Counting,
        Some(first) if first.starts_with(is_digit) => Labels::Entries,
        _ if (numbered || lettered)
            && hex.is_some()
            && cells.concat().bytes().all(|c| c.is_ascii_hexdigit()) =>
        {
            Labels::Hex
        }
        Some(&("x0" | "x1")) if numbered => Labels::Letters,
        _ if lettered => Labels::Letters,
        _ if numbered || all(&|a, b| a != b && is_label(a) && is_label(b)) => Labels::Sure,
        _ => Labels::Entries,
    }
}

fn is_label(cell: &str) -> bool {
    has_word(cell) && !starts(cell, "#") && !cell.contains(['+', '(', '[', '^'])
}

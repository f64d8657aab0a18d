//! Finds a matrix that is written a row to a line, among titles and notes.

use super::cells::{AMPERSAND, SEMICOLON, Separator, is_blank, unquoted};
use super::scan::{
    ends, in_name, is_digit, is_number, leading, lines, listed, offset, starts, trailing, words,
};
use super::statement;
use super::table::{MOST_PIECES, Table, push, refuse_too_wide};
use crate::error::{Result, excerpt, fail};
use crate::text::expression::variable::CUSTOMARY;

/// Words that stand in cells, if only to say that the value is missing. A row of them is no header.
const VALUES: &str = "true false nan inf none null na nil ref div num err";
/// Words that make a line a title, even if it also holds numbers.
const TITLES: &str = "matrix key table example exercise problem question week figure array over mod \
    modulo rows decimal etc";
/// Words that show the numbers after them to be about the matrix, as in `size: 2 2`.
const PROPERTIES: &str = "size shape dim dims dimension dimensions modulus poly polynomial";

/// `numeric` says that the text has no letters.
pub fn find(text: &str, latex: bool, numeric: bool) -> Result<Table<'_>> {
    let mut all = Vec::new();
    for line in lines(text).filter(|line| !is_empty_row(line)) {
        // The passes below would be slow over a single huge row.
        if all.len() < 4 && line.len() >= MOST_PIECES {
            refuse_too_wide(line, Separator::of(&[line], false))?;
        }
        push(&mut all, line)?;
    }
    let Some(end) = all.len().checked_sub(1) else {
        fail!(Empty, "There is no matrix in the text. Give its rows, such as 1 2; 3 4.");
    };
    if !numeric {
        all[end] = before_modulus(all[end]);
    }
    // The lines that are surely rows settle the separator and the width, by which the others are judged.
    let sure = all.iter().position(|line| is_data(line)).zip(all.iter().rposition(|line| is_data(line)));
    let (mut first, mut last) = sure.unwrap_or((end, end));
    // On one line, or only at the ends of lines, a semicolon ends a row. Otherwise it is a spreadsheet's comma.
    let divided = all[first..=last].iter().any(|line| line.trim_ascii().trim_end_matches(';').contains(';'));
    let ends_rows = !divided || first == last && all.iter().filter(|line| line.contains(';')).count() == 1;
    let seeds = rows_in(&all[first..=last], ends_rows)?;
    let separator = if latex { AMPERSAND } else { Separator::of(&seeds, false) };
    let (margin, width) = separator.extent(seeds.last().unwrap_or(&""), MOST_PIECES);
    let is_row = |i: usize| {
        let gap =
            all.get(i + 1).map_or("", |next| &text[offset(text, all[i]) + all[i].len()..offset(text, next)]);
        let apart = gap.matches('\n').count() > 1 && seeds.len() + 1 != width - margin;
        may_be_row(all[i], separator, width - margin, apart)
    };
    if sure.is_none() && !may_be_row(all[end], Separator::of(&all[end..], false), 0, false) {
        fail!(
            Syntax,
            "“{}” is not a row of a matrix. If a program printed only a summary, have it print the entries.",
            excerpt(all[end].trim_ascii())
        );
    }
    first = (0..first).find(|&i| is_row(i)).unwrap_or(first);
    last = (last + 1..=end).rfind(|&i| is_row(i)).unwrap_or(last);
    if let Some(i) = (first + 1..last).find(|&i| !numeric && !is_data(all[i]) && !is_row(i)) {
        fail!(
            Ambiguous,
            "“{}” stands between the rows. Paste one matrix alone.",
            excerpt(all[i].trim_ascii())
        );
    }
    refuse_odd_label(&all[first..=last])?;
    refuse_list(&all[first..=last])?;
    let rows = rows_in(&all[first..=last], ends_rows)?;
    let (head, tail) =
        (&text[..offset(text, unlabelled(all[first]))], &text[offset(text, all[last]) + all[last].len()..]);
    statement::check_line_above(head)?;
    Ok(Table { rows, separator, margin: 0, bracketed: false, head, tail, notes: Vec::new() })
}

/// The last row without a modulus that is written beside it, as in `3 4 (mod 7)`.
fn before_modulus(line: &str) -> &str {
    let (row, modulus) = line.rsplit_once("mod ").unwrap_or_default();
    let (row, is_last) = (row.trim_end_matches('('), leading(modulus, |c| !"\t,;|".contains(c)).1.is_empty());
    if is_last && ends(row, " \t") && is_data(row) && row.trim_ascii().contains(' ') { row } else { line }
}

/// Every row has a label, or none but the first has a name such as `A =`. Any other belongs to something else.
fn refuse_odd_label(rows: &[&str]) -> Result<()> {
    let mut labels = rows.iter().map(|row| &row[..row.len() - unlabelled(row).len()]).enumerate();
    if labels.clone().any(|(_, label)| label.is_empty())
        && let Some((i, _)) =
            labels.find(|&(i, label)| !label.is_empty() && (i > 0 || label.len() > 3 && ends(label, ":")))
    {
        fail!(
            Ambiguous,
            "“{}” has a label and other rows have none, so it may be no row. Delete the line or its label.",
            excerpt(rows[i].trim_ascii())
        );
    }
    Ok(())
}

/// In a bulleted or numbered list, each mark would pass for a minus sign or an entry.
fn refuse_list(rows: &[&str]) -> Result<()> {
    let is_item = |(i, row): (usize, &&str)| match row.trim_ascii().split_once([' ', '\t']) {
        Some((mark, rest)) => mark == "-" || mark == format!("{}.", i + 1) && !rest.contains('.'),
        None => false,
    };
    if rows.len() > 1 && rows.iter().enumerate().all(is_item) {
        fail!(
            Ambiguous,
            "The rows look like a list. Delete its marks, or put each minus sign next to its number."
        );
    }
    Ok(())
}

fn rows_in<'a>(lines: &[&'a str], ends_rows: bool) -> Result<Vec<&'a str>> {
    let mut rows = Vec::new();
    for line in lines.iter().map(|line| unlabelled(line)) {
        if ends_rows && line.contains(';') {
            SEMICOLON.cells(line).filter(|row| !row.is_empty()).try_for_each(|row| push(&mut rows, row))?;
        } else {
            push(&mut rows, line)?;
        }
    }
    Ok(rows)
}

/// A line with only separators in it, or one of dashes under a title.
pub fn is_empty_row(line: &str) -> bool {
    line.bytes().all(|c| b" \t,;|&\"".contains(&c)) || line.len() > 2 && line.bytes().all(|c| c == b'-')
}

/// A line without a name such as `A =` or `Row 1:` before it. LibreOffice's `Err:502` is a cell, and no name.
fn unlabelled(line: &str) -> &str {
    if line.starts_with("Err:")
        || !line.trim_ascii_start().starts_with(|c: char| c.is_alphabetic() || c == '%' || c == '\\')
    {
        return line;
    }
    let (label, value) = trailing(line, |c| c != '=' && c != ':');
    if words(label).any(|(_, word, _)| listed(word, PROPERTIES)) { line } else { value }
}

/// Whether a line can be nothing but a row.
pub fn is_data(line: &str) -> bool {
    let value = unlabelled(line);
    let several = || Separator::of(&[value], false).extent(value, 3).1 > 1;
    value.contains(|c: char| c.is_alphanumeric() || ".…⋮".contains(c))
        && !has_word(value)
        && (value.len() == line.len() || several())
}

/// Whether a text has a word in it that no entry would have.
pub fn has_word(text: &str) -> bool {
    words(text).any(|(before, word, after)| {
        let digits = match word.as_bytes() {
            [b'x' | b'X', ..] if ends(before, "0") => &word[1..],
            [b'o' | b'O', b'x', ..] => &word[2..],
            _ => word,
        };
        let in_entry = word.chars().nth(1).is_none()
            || digits.bytes().all(|c| c.is_ascii_hexdigit())
            || word.bytes().all(|c| b"oOlI".contains(&c))
            || ends(before, "\\")
            || starts(after, "^")
            // A product or a power, and not Markdown's emphasis.
            || starts(after, "*") && after.trim_start_matches('*').starts_with(|c| in_name(c) || c == '(')
            || listed(word, "mod mat") && starts(after, "([")
            || listed(word, VALUES)
            || listed(word, CUSTOMARY);
        !in_entry
    })
}

/// Whether a line with words in it may be a row with a slip. To drop such a row would be a silent misread.
pub fn may_be_row(line: &str, separator: Separator, width: usize, apart: bool) -> bool {
    let value = unlabelled(line);
    let cells: Vec<_> = separator.cells(value).filter(|cell| !is_blank(cell)).take(MOST_PIECES).collect();
    let entries = cells.iter().filter(|cell| !has_word(cell)).count();
    let opens_as_row = cells.first().is_some_and(|cell| !has_word(cell));
    let has_any = |list| words(value).any(|(_, word, _)| listed(word, list));
    let named = value.len() < line.len();
    if width > 1 && cells.len() >= width && !named && stated_size(line).is_none() {
        let missing = |cells: &[&str]| cells.iter().filter(|cell| !is_value(cell)).count();
        // A whole row has a remark after it or before it, or a word has taken the place of one entry in three.
        let allowed = usize::from(cells.len() == width && width > 2);
        if missing(&cells[..width]) == 0
            || missing(&cells[cells.len() - width..]) <= allowed && !apart && !has_any(PROPERTIES)
        {
            return true;
        }
    }
    let is_title = has_any(TITLES) || has_any(PROPERTIES);
    match cells.len() {
        count if is_title => count == width && is_number(cells[0]),
        count if width == 0 => 2 * entries >= count.max(1),
        0 | 1 => width == 1 && !named && starts(line.trim_ascii(), "0123456789#?"),
        count if count == width && entries == 0 => {
            cells.windows(2).any(|pair| pair[0] == pair[1])
                || cells
                    .iter()
                    .any(|cell| starts(cell, "0123456789#") && !is_caption(cell) || cell.contains(['+', '^']))
        }
        count if count == width => opens_as_row || !apart,
        count => opens_as_row && 2 * entries >= count && !named,
    }
}

/// Whether a cell is a number or a polynomial, and not a letter or a mark that a title could have.
fn is_value(cell: &str) -> bool {
    let cell = unquoted(cell).trim_start_matches('-');
    !has_word(cell) && !is_caption(cell) && (starts(cell, "0123456789x") || cell.contains(['+', '^']))
}

/// Whether a cell is an ordinal or a size, such as `2nd` or `3x3`, which only starts as a number does.
fn is_caption(cell: &str) -> bool {
    let (digits, rest) = leading(unquoted(cell), is_digit);
    !digits.is_empty() && (listed(rest, "st nd rd th") || rest.strip_prefix('x').is_some_and(is_number))
}

/// The size that a line opens with: `3 x 3 dense matrix`, `3×3 uint8 matrix` or `[3 rows x 3 columns]`.
pub fn stated_size(line: &str) -> Option<(usize, usize)> {
    let (rows, rest) = leading(line.trim_ascii_start().trim_start_matches('['), is_digit);
    let (times, rest) = leading(rest, |c| !is_digit(c));
    let (columns, rest) = leading(rest, is_digit);
    let is_size =
        listed(times.strip_prefix(" rows").unwrap_or(times).trim_ascii(), "x × by") && has_word(rest);
    rows.parse().ok().zip(columns.parse().ok()).filter(|_| is_size)
}

/// The nearest lines above and below a matrix that are not blank. Those that it shares do not count.
pub fn neighbours<'a>(head: &'a str, tail: &'a str) -> [&'a str; 2] {
    let (above, below) = (trailing(head, in_line).0.trim_ascii(), leading(tail, in_line).1.trim_ascii());
    [trailing(above, in_line).1.trim_ascii(), leading(below, in_line).0.trim_ascii()]
}

fn in_line(c: char) -> bool {
    c != '\n' && c != '\r'
}

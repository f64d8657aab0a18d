//! Delimited lines: a row to a line, among titles and notes.
//!
//! ```text
//! text = title* (label? row)+ modulus? title*
//! ```

use super::titles::{LinePlace, SureRows, unlabelled};
use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::import::around::Around;
use crate::text::import::scan::{
    ends, has_blank_line, is_digit, leading, lines, near, offset, spanning, starts, trailing,
};
use crate::text::import::table::{
    Arrangement, MOST_PIECES, SEMICOLON, Separator, TextTable, push, refuse_too_wide,
};
use crate::text::import::tidy::Tidied;
use crate::text::import::words::has_word;

pub fn find<'a>(tidied: &'a Tidied) -> Result<(TextTable<'a>, Around<'a>)> {
    let text = &*tidied.text;
    let all = filled_lines(text)?;
    // The lines that are surely rows settle the separator and the width, by which the others are judged.
    let end = all.len() - 1;
    let sure = all.iter().position(|line| is_data(line)).zip(all.iter().rposition(|line| is_data(line)));
    let (first, last) = sure.unwrap_or((end, end));
    // On one line, or only at the ends of lines, a semicolon ends a row. Otherwise it is a spreadsheet's comma.
    let divided = all[first..=last].iter().any(|line| line.trim_ascii().trim_end_matches(';').contains(';'));
    let ends_rows = !divided || first == last && all.iter().filter(|line| line.contains(';')).count() == 1;
    let seeds = rows_in(&all[first..=last], ends_rows)?;
    let separator = Separator::of(&seeds, false);
    let (margin, length) = separator.extent(seeds.last().unwrap_or(&""), MOST_PIECES);
    let model = SureRows { separator, width: length - margin, one_short: seeds.len() + 1 == length - margin };
    if sure.is_none() && !(SureRows { width: 0, ..model }).may_include(all[end], LinePlace::Elsewhere) {
        fail!(
            Syntax,
            "“{line}” is not a row of a matrix. If a program printed only a summary, have it print the entries.",
            line = excerpt(all[end].trim_ascii())
        );
    }
    let place = |i: usize| {
        let gap = &text[offset(text, all[i]) + all[i].len()..offset(text, all[i + 1])];
        if has_blank_line(gap) { LinePlace::Apart } else { LinePlace::Above }
    };
    let first = (0..first).find(|&i| model.may_include(all[i], place(i))).unwrap_or(first);
    let last = (last + 1..=end).rfind(|&i| model.may_include(all[i], LinePlace::Elsewhere)).unwrap_or(last);
    let first =
        (0..first).rev().take_while(|&i| are_numbered_alike(all[i], all[first])).last().unwrap_or(first);
    let body = &all[first..=last];
    if sure.is_none() && body.len() == 1 {
        refuse_right_side(&all)?;
    }
    refuse_title_among(body, model)?;
    refuse_odd_label(body)?;
    refuse_list(body)?;
    let around = Around::new(tidied, spanning(text, unlabelled(all[first]), all[last]))?;
    around.check()?;
    Ok((TextTable::new(text, rows_in(body, ends_rows)?, separator, Arrangement::Lines), around))
}

/// There is at least one.
fn filled_lines(text: &str) -> Result<Vec<&str>> {
    let mut all = Vec::new();
    for line in lines(text).filter(|line| !is_empty_row(line)) {
        // The later passes would be slow over a single huge row.
        if all.len() < 4 && line.len() >= MOST_PIECES {
            refuse_too_wide(line, Separator::of(&[line], false))?;
        }
        push(&mut all, line)?;
    }
    let Some(last) = all.last_mut() else {
        fail!(Empty, "There is no matrix in the text. Give its rows, such as 1 2; 3 4.");
    };
    *last = before_modulus(last);
    Ok(all)
}

/// A line with only separators in it.
pub fn is_empty_row(line: &str) -> bool {
    line.bytes().all(|c| c.is_ascii_whitespace() || b",;|&\"".contains(&c))
}

/// Whether a line can be nothing but a row.
pub fn is_data(line: &str) -> bool {
    let value = unlabelled(line);
    let several = || Separator::of(&[value], false).extent(value, 3).1 > 1;
    value.contains(|c: char| c.is_alphanumeric() || ".…⋮".contains(c))
        && !has_word(value)
        && (value.len() == line.len() || starts(value.trim_ascii(), "|") || several())
}

/// The last row without a modulus that is written beside it, as in `3 4 (mod 7)`.
fn before_modulus(line: &str) -> &str {
    let (row, modulus) = line.rsplit_once("mod ").unwrap_or_default();
    let row = row.trim_end_matches('(');
    let is_last = leading(modulus, |c| !"\t,;|".contains(c)).1.is_empty();
    if is_last && ends(row, " \t") && is_data(row) && row.trim_ascii().contains(' ') { row } else { line }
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

/// Whether two lines have labels such as `g1 =` and `g2 =`.
fn are_numbered_alike(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|line| trailing(label(line).trim_matches([' ', '=', ':']), is_digit));
    !a.1.is_empty() && !b.1.is_empty() && a.0 == b.0
}

fn label(line: &str) -> &str {
    &line[..line.len() - unlabelled(line).len()]
}

fn refuse_title_among(body: &[&str], model: SureRows) -> Result<()> {
    let is_title =
        |line: &&&str| !is_data(near(line)) && !is_data(line) && !model.may_include(line, LinePlace::Above);
    if let Some(title) = body.get(1..body.len() - 1).unwrap_or_default().iter().find(is_title) {
        fail!(
            Ambiguous,
            "“{title}” stands between the rows. Paste one matrix alone.",
            title = excerpt(title.trim_ascii())
        );
    }
    Ok(())
}

/// Every row has a label, or none but the first has a name such as `A =`. Any other belongs to something else.
fn refuse_odd_label(rows: &[&str]) -> Result<()> {
    let mut labels = rows.iter().map(|row| label(row)).enumerate();
    if labels.clone().any(|(_, label)| label.is_empty())
        && let Some((i, _)) =
            labels.find(|&(i, label)| !label.is_empty() && (i > 0 || label.len() > 3 && ends(label, ":")))
    {
        fail!(
            Ambiguous,
            "“{line}” has a label and other rows have none, so it may be no row. Delete the line or its label.",
            line = excerpt(rows[i].trim_ascii())
        );
    }
    Ok(())
}

/// A lone value after `=` is a 1 × 1 matrix only under a plain name, with no such line before it.
/// Otherwise it is the right side of an equation that could not be read, or the last of a list of values.
fn refuse_right_side(lines: &[&str]) -> Result<()> {
    let [earlier @ .., last] = lines else { return Ok(()) };
    let label = &last[..last.len() - unlabelled(last).len()];
    let follows_another = earlier.iter().any(|line| line.contains('='));
    if label.contains('=') && (follows_another || label.contains(['+', '-', '*', '/', '^'])) {
        fail!(
            Ambiguous,
            "“{last}” is neither a row of a matrix nor a linear equation that can be read. Give rows such as 1 2; 3 4, or equations such as 2x + y = 1.",
            last = excerpt(last.trim_ascii())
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

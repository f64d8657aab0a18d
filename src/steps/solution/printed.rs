//! Cuts a frame's table into pieces that each fit on one sheet, at a size that can be read.

use std::ops::Range;

use serde::Serialize;

use crate::markup::{Formula, Markup, say};
use crate::steps::{Cell, Column, Group, Role, Row, Table};

/// The width of a line of print, in ems.
const LINE: f32 = 48.0;
/// A piece may be this wide, since it can shrink to two thirds.
const WIDEST: f32 = 72.0;
/// A longer entry or note runs on to more lines.
pub const WRAP: f32 = 28.0;
const PADDING: f32 = 1.2;
/// The lines of a table that fit on a sheet under a heading.
const TALLEST: f32 = 36.0;
/// The same when it is shrunk.
const TALLEST_SHRUNK: f32 = 64.0;
/// A table of more rows than this repeats only those that a step is about.
const ROWS_REPEATED: usize = 6;

/// A table that is printed whole.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Printed {
    pub table: Table,
    /// The line, in ems, that gives it room. On a shorter one its type must shrink in proportion.
    pub room: f32,
    /// Whether it is a bare matrix, to be drawn in brackets.
    pub bracketed: bool,
}

impl Printed {
    pub fn pieces(table: Table) -> Vec<Self> {
        if table.picture.is_some() {
            return vec![Self { table, room: LINE / 2.0, bracketed: false }];
        }
        let heights: Vec<_> = table.rows.iter().map(|row| height(row) as f32).collect();
        let tallest = if heights.iter().sum::<f32>() <= TALLEST_SHRUNK { TALLEST_SHRUNK } else { TALLEST };
        let bands = runs(&heights, tallest);
        let strips = runs(&column_widths(&table), WIDEST - margins(&table));
        let bare = table.groups.is_empty() && !has_headings(&table) && table.rows.iter().all(is_bare);

        let mut pieces = Vec::new();
        for rows in &bands {
            for columns in &strips {
                let mut piece = part(&table, rows.clone(), columns.clone());
                if let Some(extent) =
                    extent((bands.len() > 1).then_some(rows), (strips.len() > 1).then_some(columns))
                {
                    piece.caption = Some(piece.caption.unwrap_or_default().with_subtitle(extent));
                }
                let wide = column_widths(&piece).iter().sum::<f32>() + margins(&piece);
                let tall = heights[rows.clone()].iter().sum::<f32>() / TALLEST;
                let room = if tall > 1.0 { wide.max(tall * LINE) } else { wide };
                pieces.push(Self { table: piece, room, bracketed: bare && bands.len() * strips.len() == 1 });
            }
        }
        pieces
    }

    /// About how many lines of a sheet it takes.
    pub(super) fn lines(&self) -> usize {
        let rows = self.table.rows.iter().map(height).sum::<usize>() + 2;
        // A narrow table shares its lines with its neighbours, and a wide one shrinks.
        (rows as f32 * (self.room / LINE).clamp(0.5, 1.0)).ceil() as usize
    }
}

/// Which of a table's rows and columns a piece has, where it does not have them all.
fn extent(rows: Option<&Range<usize>>, columns: Option<&Range<usize>>) -> Option<Markup> {
    let ends = |range: &Range<usize>| (range.start + 1, range.end);
    Some(match (rows.map(ends), columns.map(ends)) {
        (None, None) => return None,
        (Some((top, bottom)), None) => say!("rows {top} to {bottom}", top, bottom),
        (None, Some((left, right))) => say!("columns {left} to {right}", left, right),
        (Some((top, bottom)), Some((left, right))) => {
            say!("rows {top} to {bottom}, columns {left} to {right}", top, bottom, left, right)
        }
    })
}

/// How many lines a formula takes as a paragraph.
pub fn lines_of(formula: &Formula) -> usize {
    1 + (formula.width() / LINE) as usize
}

/// Whether the step computed this entry.
pub fn is_new(cell: &Cell) -> bool {
    cell.before.is_some() || cell.role == Some(Role::Changed)
}

pub fn has_headings(table: &Table) -> bool {
    table.columns.iter().any(|column| column.label.is_some())
}

/// What is worth printing of a table, after the tables of the step before. The last step is printed whole.
pub fn news(table: &Table, before: &[Table], is_last: bool) -> Option<Table> {
    let mut copy = table.clone();
    copy.rows.retain(is_filled);
    let same_columns = |old: &Table| old.columns.iter().map(|c| c.id).eq(table.columns.iter().map(|c| c.id));
    let earlier = before.iter().find(|old| old.caption == table.caption && same_columns(old));
    let Some(earlier) = earlier.filter(|_| !is_last) else { return Some(copy) };
    if let Some(picture) = &table.picture {
        return earlier.picture.as_ref().is_none_or(|old| old.shades != picture.shades).then_some(copy);
    }
    let old_rows: Vec<_> = earlier.rows.iter().filter(|row| is_filled(row)).collect();
    let matters = |(index, row): (usize, &Row)| {
        let repeats = old_rows.get(index).is_some_and(|old| {
            old.cells.iter().map(|cell| &cell.text).eq(row.cells.iter().map(|cell| &cell.text))
                && (row.note.is_none() || old.note == row.note)
        });
        !repeats || row.cells.iter().any(|cell| cell.role.is_some_and(|role| role != Role::Spent))
    };
    let kept: Vec<_> = copy.rows.iter().enumerate().map(matters).collect();
    // A matrix stays whole. Only a list, which has headings and grows, is thinned.
    if has_headings(table) && kept.len() > old_rows.len().max(ROWS_REPEATED) {
        let rows = std::mem::take(&mut copy.rows).into_iter().enumerate();
        let gap = |i: usize| (i == 0 || kept[i - 1]).then(|| Row { label: say!("⋮"), ..Row::default() });
        copy.rows = rows.filter_map(|(i, row)| if kept[i] { Some(row) } else { gap(i) }).collect();
    }
    kept.contains(&true).then_some(copy)
}

/// The stepper keeps room for rows to come. Paper need not.
fn is_filled(row: &Row) -> bool {
    row.note.is_some() || row.cells.iter().any(|cell| !cell.text.is_empty())
}

fn is_bare(row: &Row) -> bool {
    row.label.is_empty() && row.note.is_none()
}

fn height(row: &Row) -> usize {
    let texts = row.cells.iter().map(|cell| &cell.text).chain(&row.note);
    1 + texts.map(|text| (text.width() / WRAP) as usize).max().unwrap_or(0)
}

fn widest<'a>(texts: impl Iterator<Item = &'a Markup>) -> f32 {
    texts.map(|text| text.width().min(WRAP) + PADDING).fold(0.0, f32::max)
}

/// The width of the labels and the notes.
fn margins(table: &Table) -> f32 {
    widest(table.rows.iter().map(|row| &row.label)) + widest(table.rows.iter().flat_map(|row| &row.note))
}

fn column_widths(table: &Table) -> Vec<f32> {
    let mut headings = table.groups.iter().flat_map(|group| {
        std::iter::repeat_n((0.8 * group.label.width() + PADDING) / group.span as f32, group.span)
    });
    let column_width = |(j, column): (usize, &Column)| {
        let cells = table.rows.iter().filter_map(|row| Some(&row.cells.get(j)?.text));
        widest(cells.chain(&column.label)).max(headings.next().unwrap_or(0.0)).max(2.0)
    };
    table.columns.iter().enumerate().map(column_width).collect()
}

/// Splits the indices into the fewest runs of about equal size whose sizes stay within the limit.
fn runs(sizes: &[f32], limit: f32) -> Vec<Range<usize>> {
    let total = sizes.iter().sum::<f32>();
    let count = (total / limit).ceil();
    let mut runs = Vec::new();
    let mut start = 0;
    let mut filled = 0.0;
    for (index, size) in sizes.iter().enumerate() {
        let has_its_share = filled + size / 2.0 > total / count && runs.len() + 1 < count as usize;
        if index > start && (filled + size > limit || has_its_share) {
            runs.push(start..index);
            (start, filled) = (index, 0.0);
        }
        filled += size;
    }
    runs.push(start..sizes.len());
    runs
}

/// A copy of some rows and columns. The notes go with the last column.
fn part(table: &Table, rows: Range<usize>, columns: Range<usize>) -> Table {
    let mut end = 0;
    let groups = table.groups.iter().filter_map(|group| {
        let start = end;
        end += group.span;
        let span = end.min(columns.end).saturating_sub(start.max(columns.start));
        (span > 0).then(|| Group { label: group.label.clone(), span })
    });
    let row = |row: &Row| Row {
        label: row.label.clone(),
        note: row.note.clone().filter(|_| columns.end == table.columns.len()),
        cells: row.cells.iter().take(columns.end).skip(columns.start).cloned().collect(),
        ..*row
    };
    Table {
        caption: table.caption.clone(),
        groups: groups.collect(),
        columns: table.columns[columns.clone()].to_vec(),
        rows: table.rows[rows].iter().map(row).collect(),
        ..Table::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbered(rows: usize, columns: usize) -> Table {
        let cell = |i: usize, j: usize| Cell { text: say!("${i}, {j}$", i, j), ..Cell::default() };
        let row = |i| Row::unlabelled((0..columns).map(|j| cell(i, j)).collect());
        Table::new(columns, (0..rows).map(row).collect())
    }

    fn texts(table: &Table) -> impl Iterator<Item = String> {
        table.rows.iter().flat_map(|row| &row.cells).map(|cell| cell.text.to_string())
    }

    #[test]
    fn a_matrix_stays_whole_while_it_can_shrink_to_fit() {
        let pieces = Printed::pieces(numbered(64, 12));
        assert!(pieces.len() == 1 && pieces[0].bracketed && pieces[0].room > LINE);
    }

    #[test]
    fn the_pieces_of_a_larger_table_hold_each_entry_once() {
        let pieces = Printed::pieces(numbered(100, 50));
        assert!(
            pieces.iter().all(|piece| piece.room <= WIDEST && piece.table.rows.len() <= TALLEST as usize)
        );
        assert!(
            pieces[0].table.caption.as_ref().unwrap().to_string().starts_with("rows 1 to 33, columns 1 to")
        );
        let mut found: Vec<_> = pieces.iter().flat_map(|piece| texts(&piece.table)).collect();
        let mut expected: Vec<_> = texts(&numbered(100, 50)).collect();
        found.sort();
        expected.sort();
        assert_eq!(found, expected);
    }

    #[test]
    fn only_what_is_new_is_printed_again() {
        assert!(news(&numbered(3, 3), &[numbered(3, 3)], false).is_none());
        assert!(news(&numbered(3, 3), &[numbered(3, 3)], true).is_some());
        let mut list = numbered(9, 1);
        list.columns[0].label = Some(say!("$Q$"));
        let thinned = news(&list, &[numbered(8, 1)], false).unwrap();
        assert_eq!(thinned.rows[0].label.to_string(), "⋮");
        assert_eq!(texts(&thinned).collect::<Vec<_>>(), ["8, 0"]);
    }
}

//! Cuts a literal into its rows.

use super::literal::{BETWEEN_BRACKETS, BracketRun, first_line, holds_rows, is_object};
use crate::error::{Error, ErrorKind, Result, fail};
use crate::markup::{excerpt, say};
use crate::text::import::around::{Shape, StatedSide};
use crate::text::import::scan::{ends, lines, offset, spanning, starts};
use crate::text::import::table::{
    Arrangement, COMMA, MOST_PIECES, SEMICOLON, Separator, TextTable, is_series, push, refuse_abbreviated,
    unquoted,
};

impl<'a> BracketRun<'a> {
    pub fn table(self, text: &'a str, shape: Shape) -> Result<TextTable<'a>> {
        let content = self.contents[0].trim_ascii();
        let is_nested = self.contents.len() == 1 && holds_rows(self.whole, content);
        let first_row = if is_nested { content } else { self.whole };
        let is_list =
            !is_nested && self.contents.len() == 1 && shape.sides.iter().any(|side| side.count().is_some());
        let rows = if is_nested {
            nested_rows(content)?
        } else if self.contents.len() > 1 {
            self.printed_rows()?
        } else if is_list {
            cut(content, shape)?
        } else {
            divided_rows(content)?
        };
        if rows.len() == 1 && !is_nested && !is_list && shape.sides != [StatedSide::Unstated; 2] {
            fail!(Ambiguous, "The text gives the size of its list by a name. Write the size as numbers.");
        }
        let mut table = if starts(first_row, "{") && is_object(first_row) {
            check_keys(&rows)?;
            TextTable::new(text, rows, COMMA, Arrangement::Records)
        } else {
            let separator = match Separator::of(&rows, true) {
                // In Mathematica's braces a space is a product.
                Separator::Spaces if is_nested && starts(content, "{") => COMMA,
                separator => separator,
            };
            TextTable::new(text, rows, separator, Arrangement::Brackets)
        };
        table.by_columns = shape.by_columns;
        let width = table.rows.first().map_or(0, |row| table.separator.extent(row, usize::MAX).1);
        let found = if shape.by_columns { [width, table.rows.len()] } else { [table.rows.len(), width] };
        if shape.sides.iter().zip(found).any(|(side, found)| side.count().is_some_and(|side| side != found)) {
            fail!(
                SizeMismatch,
                "The entries make {rows} × {columns}, which is not the size that the text states.",
                rows = found[0],
                columns = found[1]
            );
        }
        Ok(table)
    }

    /// Whether each bracket after the first is parted from the one before by a line end, a comma or a semicolon.
    fn breaks(&self) -> impl Iterator<Item = bool> {
        self.contents.windows(2).map(|pair| {
            let gap = offset(self.whole, pair[0]) + pair[0].len()..offset(self.whole, pair[1]);
            self.whole[gap].contains(['\n', '\r', ',', ';'])
        })
    }

    /// Whether only some of the brackets are parted, as when two matrices are printed side by side.
    fn is_side_by_side(&self) -> bool {
        self.breaks().any(|parted| parted) && !self.breaks().all(|parted| parted)
    }

    /// Rows as Sage, Magma, PARI and SymPy print them, each in its own brackets.
    fn printed_rows(self) -> Result<Vec<&'a str>> {
        let rows: Vec<_> = self.contents.iter().copied().filter(|row| !row.trim_ascii().is_empty()).collect();
        // SymPy leaves a blank between rows, so that any further line is part of a stacked entry.
        let is_stacked = rows.len() < self.contents.len() && 2 * rows.len() != self.contents.len() + 1;
        if is_stacked || self.is_side_by_side() { Err(not_one_to_a_row()) } else { Ok(rows) }
    }
}

fn nested_rows(content: &str) -> Result<Vec<&str>> {
    let run = BracketRun::at(content)?;
    let rest = content[run.whole.len()..].trim_matches(BETWEEN_BRACKETS);
    if !rest.is_empty() {
        refuse_abbreviated(first_line(rest))?;
        let (row, rest) = (run.contents.len(), excerpt(first_line(rest)));
        fail!(Syntax, "After row {row}, “{rest}” is not a row of numbers in brackets.", row, rest);
    }
    if run.contents[0].contains(',') && run.breaks().any(|parted| !parted) {
        fail!(
            Ambiguous,
            "With no comma between them, Julia reads the inner brackets as columns. For rows, put commas between them."
        );
    }
    if run.is_side_by_side() { Err(not_one_to_a_row()) } else { Ok(run.contents) }
}

fn not_one_to_a_row() -> Error {
    ErrorKind::Ambiguous
        .because(say!("The brackets are not one to a row. Paste one matrix, with each row on one line."))
}

/// Rows that end at a semicolon or at the end of a line.
fn divided_rows(content: &str) -> Result<Vec<&str>> {
    if content.trim_end_matches(';').contains(";;") {
        fail!(Ambiguous, "In Julia “;;” starts a new column. Write the matrix row by row, as in [1 2; 3 4].");
    }
    let mut rows = Vec::new();
    for part in SEMICOLON.cells(content) {
        // Where semicolons end the rows, a line that ends in a comma goes on.
        let wrapped = part.len() < content.len() && part.contains(",\n");
        for row in lines(part).filter(|row| !row.trim_ascii().is_empty()) {
            match rows.last_mut().filter(|last: &&mut &str| wrapped && ends(last.trim_ascii(), ",")) {
                Some(last) => *last = spanning(content, last, row),
                None => push(&mut rows, row)?,
            }
        }
    }
    Ok(rows)
}

/// Cuts a flat list to the size that the text states.
fn cut(list: &str, shape: Shape) -> Result<Vec<&str>> {
    let separator = Separator::of(&[list], true);
    let count = separator.extent(list, usize::MAX).1;
    let [rows, columns] = shape.sides.map(StatedSide::count);
    let columns = columns.unwrap_or(count / rows.unwrap_or(1).max(1));
    let rows = rows.unwrap_or(count / columns.max(1));
    if rows * columns != count || count == 0 {
        fail!(
            SizeMismatch,
            "The list has {count} entries, which do not fill the size that the text states.",
            count
        );
    }
    if shape.either_side && rows != columns {
        fail!(
            Ambiguous,
            "Sage reads this list as {rows} rows, and Magma as {rows} columns. Give both sizes.",
            rows
        );
    }
    let length = if shape.by_columns { rows } else { columns };
    let mut cut = Vec::new();
    let mut cells = separator.cells(list).take(count);
    while let Some(first) = cells.next() {
        let last = cells.by_ref().take(length - 1).last().unwrap_or(first);
        push(&mut cut, spanning(list, first, last))?;
    }
    Ok(cut)
}

/// Records are rows only if they all have the same keys, which count off the columns.
fn check_keys(records: &[&str]) -> Result<()> {
    let keys = |record| -> Vec<String> {
        let key = |cell: &str| unquoted(cell.split(':').next().unwrap_or("").trim_ascii()).into();
        COMMA.cells(record).take(MOST_PIECES).map(key).collect()
    };
    let first = keys(records[0]);
    if !is_series(&first) {
        fail!(
            Ambiguous,
            "The keys “{keys}” may not be columns of a matrix. Save it as a list of rows, such as [[1, 2], [3, 4]].",
            keys = excerpt(first.join(", "))
        );
    }
    if let Some(odd) = records.iter().position(|record| keys(record) != first) {
        fail!(Ragged, "Row {row} does not have the keys of row 1, in their order.", row = odd + 1);
    }
    Ok(())
}

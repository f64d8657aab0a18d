//! A matrix whose shape and ring are settled, and the reading of its entries.

use super::cell::{Dialect, Producer, Rounding, has_only_short_numbers};
use super::report::Report;
use super::scan::{is_number, starts};
use super::table::{Arrangement, Separator, TextTable};
use super::tidy::Tidied;
use super::{Setting, family};
use crate::error::{Error, ErrorKind, Result};
use crate::field::Ring;
use crate::markup::{Markup, Verbatim, say};
use crate::matrix::Matrix;
use crate::progress;
use crate::text::EntryReader;

pub struct Source<'a> {
    table: TextTable<'a>,
    width: usize,
    dialect: Dialect,
    /// Whether every cell is digits alone.
    bare: bool,
    /// The ring that the text names, or else the chosen one.
    ring: Ring,
    hex: bool,
}

impl<'a> Source<'a> {
    pub fn find(tidied: &'a Tidied, setting: Setting, report: &mut Report) -> Result<Self> {
        let Setting { ring: chosen, hex, .. } = setting;
        let (table, around) = family::find(tidied, setting, report)?;
        let width = table.width();
        if let Err(error) = &width
            && error.kind() == ErrorKind::Limit
        {
            return Err(error.clone());
        }
        let dialect = Dialect::new(&table, &around, setting)?;
        let mut source = Self { table, width: 0, dialect, bare: true, ring: chosen.clone(), hex };
        // Dots that stand for missing entries say more than the ragged rows that they cause.
        source.survey(report)?;
        source.width = width?;
        source.table.check_empty_column(source.width, report)?;

        source.ring = source.dialect.mentions.ring(setting, report)?;
        source.hex &= source.ring.is_binary() || source.ring == *chosen;
        source.dialect.settle(&source.ring)?;

        if !source.dialect.is_c && source.table.choose_digits(&source.ring, &mut report.choices)? {
            source.width = source.table.width()?;
        }
        let (rows, columns) = source.shape();
        around.check_size(rows, columns)?;
        report.notes.insert(0, source.summary());
        Ok(source)
    }

    /// Looks over every cell for damage, and for the fields that it names.
    fn survey(&mut self, report: &mut Report) -> Result<()> {
        let mut rounding = Rounding::default();
        for (i, row) in self.table.rows.iter().enumerate().filter(|(_, row)| !has_only_short_numbers(row)) {
            for (j, cell) in self.table.cells(row).enumerate() {
                rounding.add(cell, i, j);
                if !is_number(cell) && !cell.is_empty() {
                    self.bare = false;
                    self.dialect.plain(cell).map_err(|error| self.table.blame(error, i, j))?;
                }
            }
        }
        if let Some((i, j)) =
            rounding.first.filter(|_| !rounding.ruled_out && self.dialect.origin != Producer::Program)
        {
            if rounding.zeros > 2 {
                let cause = say!(
                    "Every long number ends in zeros after 15 digits, as when a spreadsheet has rounded it. \
                    Format the cells as text and enter them again, or if they are exact, put spaces between them."
                );
                return Err(ErrorKind::Ambiguous.because(cause).at(i, j));
            }
            report.notes.push(say!(
                "Every long number ends in zeros after 15 digits, as when a spreadsheet has rounded it."
            ));
        }
        Ok(())
    }

    fn summary(&self) -> Markup {
        let (rows, columns) = self.shape();
        let between = Verbatim(self.table.separator.name());
        match self.table.layout {
            _ if self.table.by_columns => {
                say!("Read as {rows} × {columns}, column by column, as R does.", rows, columns)
            }
            Arrangement::Latex | Arrangement::Tabular => {
                say!("Read as {rows} × {columns} in LaTeX.", rows, columns)
            }
            Arrangement::Records => {
                say!("Read as {rows} × {columns}, with a record to a row.", rows, columns)
            }
            _ if columns == 1 => say!("Read as {rows} × 1.", rows),
            _ if self.table.separator == Separator::Nothing => {
                say!("Read as {rows} × {columns}, with each digit an entry.", rows, columns)
            }
            Arrangement::Brackets => say!(
                "Read as {rows} × {columns} in brackets, with {between} between the entries.",
                rows,
                columns,
                between
            ),
            Arrangement::Lines => say!(
                "Read as {rows} × {columns} in plain rows, with {between} between the entries.",
                rows,
                columns,
                between
            ),
        }
    }

    pub fn shape(&self) -> (usize, usize) {
        let (rows, width) = (self.table.rows.len(), self.width);
        if self.table.by_columns { (width, rows) } else { (rows, width) }
    }

    /// Each entry as a plain expression, for a grid to hold.
    pub fn cells(&mut self) -> Result<Vec<Vec<String>>> {
        let (rows, columns) = self.shape();
        let mut cells = vec![vec![String::new(); columns]; rows];
        for (i, row) in self.table.rows.iter().enumerate() {
            for (j, cell) in self.table.cells(row).take(self.width).enumerate() {
                let (row, column) = if self.table.by_columns { (j, i) } else { (i, j) };
                cells[row][column] = self.dialect.plain(cell)?.into();
            }
        }
        Ok(cells)
    }

    pub fn matrix(&mut self, report: &mut Report) -> Result<Matrix> {
        let Self { table, width, dialect, ring, .. } = self;
        let mut matrix = Matrix::zeros(ring, table.rows.len(), *width)?;
        let to_survey = table.rows.iter().filter(|_| !self.bare).flat_map(|row| table.cells(row));
        let entries = to_survey
            .filter(|cell| !is_number(cell) || starts(cell, "0"))
            .filter_map(|cell| dialect.plain(cell).ok());
        let mut reader = EntryReader::new(ring, entries, self.hex);
        let mut codes = Vec::new();
        // The entries of the row in hand that took the slow way.
        let mut others = Vec::new();
        for (i, row) in table.rows.iter().enumerate() {
            progress::report("Reading the matrix", i, Some(table.rows.len()));
            let keep = |digits: &[u8]| reader.read_small(digits).map(|code| codes.push(code)).is_some();
            if table.margin > 0 || table.separator.each_number(row, *width, keep).is_none() {
                codes.clear();
                for (j, cell) in table.cells(row).take(*width).enumerate() {
                    if let Some(code) = reader.read_small(cell.as_bytes()) {
                        codes.push(code);
                        continue;
                    }
                    let blame = |error: Error| table.blame(error, i, j);
                    let entry = dialect.plain(cell).map_err(blame)?;
                    let code = reader.read_small(entry.as_bytes());
                    if code.is_none() {
                        others.push((j, reader.read(&entry).map_err(blame)?));
                    }
                    codes.push(code.unwrap_or(0));
                }
            }
            matrix.set_row_codes(i, codes.drain(..));
            others.drain(..).for_each(|(j, entry)| matrix.set(i, j, &entry));
        }
        if let (Some(letter), Some(field)) = (reader.letter(), ring.as_field()) {
            dialect.mentions.check_letter(&letter, &field)?;
        }
        report.notes.extend(reader.remarks());
        report.notation = reader.notation();
        report.letter = reader.letter();
        if table.by_columns { matrix.transpose() } else { Ok(matrix) }
    }
}

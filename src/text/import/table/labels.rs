//! Drops a header row, a column of row labels and empty columns at the left.

use super::names::{Entries, Labels, is_word, kind};
use super::{MOST_PIECES, Separator, TextTable, unquoted};
use crate::error::{Error, ErrorKind, Result};
use crate::markup::say;
use crate::text::choice::Doubt;
use crate::text::import::Setting;
use crate::text::import::cell::without_dress;
use crate::text::import::report::Report;
use crate::text::import::scan::{is_number, listed, starts};

impl<'a> TextTable<'a> {
    /// `above` is the line above the rows, which may be their header.
    pub fn drop_labels(&mut self, above: &'a str, setting: Setting, report: &mut Report) -> Result<()> {
        let Setting { ring, hex, .. } = setting;
        let hex_bits = if hex || ring.is_binary() && ring.degree() > 1 { ring.code_bits() } else { 0 };
        let entries = Entries { hex_bits, has_variable: ring.degree() > 1 };
        let blanks =
            |row: &&str| self.separator.cells(row).take_while(|cell| unquoted(cell).is_empty()).count();
        self.margin = self.rows.iter().map(blanks).min().unwrap_or(0);
        let (Some(&top), Some(&bottom)) = (self.rows.first(), self.rows.last()) else { return Ok(()) };
        let width = self.length(bottom);
        let mut indexed = self.has_index(top, &self.rows[1..], width, entries);
        if indexed || self.rows.len() > 1 && self.has_header(width, entries, hex, report)? {
            report.leave_out(self.rows.remove(0));
        } else if self.length(above) > width && self.cells(top).nth(width).is_some() && self.rows.len() > 1 {
            return Err(empty_column(width));
        } else {
            indexed = self.has_index(above, &self.rows, width, entries);
        }
        if width > 1 && (indexed || self.first_column(&self.rows, entries) == Labels::Sure) {
            self.margin += 1;
            report.notes.push(say!("The first column labels the rows, and is left out."));
        }
        Ok(())
    }

    fn has_header(&self, width: usize, entries: Entries, hex: bool, report: &mut Report) -> Result<bool> {
        let first = self.texts(self.rows[0]);
        let body = &self.rows[1..];
        let square = body.len() == width;
        if first.len() > width && kind(&first, entries) == Labels::Sure {
            return Err(empty_column(width));
        }
        if first.len() != width {
            // The matrix's name. O, I and X are too like entries, and a chosen hex digit is one.
            let is_name =
                matches!(&first[..], [name] if name.len() == 1 && starts(name, "ABCDEFGHKLMNPQRSTUVW"));
            return Ok(is_name && (square || !entries.has_variable && width > 1) && !hex);
        }
        let is_body_decimal = || body.iter().all(|row| self.cells(row).all(is_decimal));
        let readings = [say!("Entries"), say!("A header, to be left out")];
        Ok(match kind(&first, entries) {
            Labels::Sure => true,
            Labels::Letters if width > 2 || self.rows.len() != width => true,
            Labels::Letters => report.choices.offer(Doubt::Header, readings) == 1,
            Labels::Hex if !hex && is_body_decimal() => report.choices.offer(Doubt::Header, readings) == 1,
            Labels::HexSeries if !hex && (square || is_body_decimal()) => {
                match report.choices.ask(Doubt::Header, readings) {
                    Some(reading) => reading == 1,
                    None => {
                        let cause = say!(
                            "The first row may be a header or hex entries. Delete it if it is a header, or choose hex input."
                        );
                        return Err(ErrorKind::Ambiguous.because(cause).at(0, 0));
                    }
                }
            }
            Labels::Counting if square || width > 2 && body.len() > 1 && first[0] == "0" => {
                let is_header = report.choices.offer(Doubt::Header, readings) == 1;
                if !is_header {
                    report
                        .notes
                        .push(say!("The first row could number the columns, but is read as entries."));
                }
                is_header
            }
            _ => false,
        })
    }

    /// Whether `header` labels the columns of these rows, and their first column labels the rows.
    fn has_index(&self, header: &'a str, rows: &[&'a str], width: usize, entries: Entries) -> bool {
        let mut header_cells = self.texts(header);
        // pandas and R leave the corner out. They indent the header, or quote it.
        if header_cells.len() + 1 == width && self.separator == Separator::Spaces && starts(header, " \"") {
            header_cells.insert(0, String::new());
        }
        let [corner, labels @ ..] = &header_cells[..] else { return false };
        if header_cells.len() != width || rows.is_empty() {
            return false;
        }
        let across = kind(labels, entries);
        let down = || self.first_column(rows, entries);
        if listed(corner, " id index row #") {
            across != Labels::Entries && down() != Labels::Entries
                || across == Labels::Sure
                    && matches!(rows, [row] if self.cells(row).next().map(unquoted) == Some("1"))
        } else {
            is_word(corner) && across == Labels::Sure && down() == Labels::Sure
        }
    }

    fn first_column(&self, rows: &[&'a str], entries: Entries) -> Labels {
        let first_cells: Vec<_> = rows.iter().filter_map(|row| self.cells(row).next().map(bare)).collect();
        match kind(&first_cells, entries) {
            Labels::Sure if rows.len() == 1 => Labels::Letters,
            Labels::Hex => Labels::Entries,
            kind => kind,
        }
    }

    fn length(&self, row: &str) -> usize {
        self.separator.extent(row, MOST_PIECES).1.saturating_sub(self.margin)
    }

    fn texts(&self, row: &'a str) -> Vec<String> {
        self.cells(row).take(self.length(row)).map(bare).collect()
    }
}

fn empty_column(column: usize) -> Error {
    ErrorKind::Empty.because(say!("This column has a heading, but is empty.")).at(0, column)
}

fn bare(cell: &str) -> String {
    without_dress(cell).into()
}

fn is_decimal(cell: &str) -> bool {
    is_number(cell) && (cell.len() == 1 || !starts(cell, "0"))
}

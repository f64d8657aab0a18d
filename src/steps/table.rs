//! Builds the tables of a frame.

use super::Style;
use super::frame::{Cell, CellRef, Column, Frame, Role, Row, Table};
use crate::field::Element;

impl Frame {
    /// `focus` is a row and a column of the table.
    pub fn of_table(sentence: String, table: Table, focus: Option<(usize, usize)>) -> Self {
        let focus = focus.map(|(row, column)| CellRef { table: 0, row, column });
        Self { sentence, tables: vec![table], focus }
    }
}

impl Row {
    pub fn new(label: &str, cells: Vec<Cell>) -> Self {
        Self { label: label.into(), cells, ..Self::default() }
    }

    pub fn noted(self, note: Option<String>) -> Self {
        Self { note, ..self }
    }
}

impl Table {
    /// Each row and column has its place for an id.
    pub fn new(width: usize, rows: Vec<Row>) -> Self {
        let columns = (0..width).map(|id| Column { id, label: None }).collect();
        Self { columns, rows, ..Self::default() }.numbered_from(0)
    }

    /// As [`Self::new`], with a heading over each column.
    pub fn headed(headings: &[impl AsRef<str>], rows: Vec<Row>) -> Self {
        let mut table = Self::new(headings.len(), rows);
        for (column, heading) in table.columns.iter_mut().zip(headings) {
            column.label = Some(heading.as_ref().into());
        }
        table
    }

    /// A matrix of elements, as wide as its first row.
    pub fn of_rows(rows: &[Vec<Element>], label: impl Fn(usize) -> String, style: &Style) -> Self {
        let cells = |entries: &[Element]| entries.iter().map(|entry| style.cell(entry)).collect();
        let labelled = rows.iter().enumerate().map(|(i, entries)| Row::new(&label(i), cells(entries)));
        Self::new(rows[0].len(), labelled.collect())
    }

    pub fn captioned(self, caption: &str) -> Self {
        Self { caption: Some(caption.into()), ..self }
    }

    /// For rows that are part of a longer list, and keep their ids as it scrolls.
    pub fn numbered_from(mut self, first: usize) -> Self {
        self.rows.iter_mut().zip(first..).for_each(|(row, id)| row.id = id);
        self
    }

    /// Gives a role to the cells whose row and column are `chosen`.
    pub fn mark(&mut self, role: Role, chosen: impl Fn(usize, usize) -> bool) {
        for (i, row) in self.rows.iter_mut().enumerate() {
            let cells = row.cells.iter_mut().enumerate().filter(|(j, _)| chosen(i, *j));
            cells.for_each(|(_, cell)| cell.role = Some(role));
        }
    }

    /// The row and column of the first cell with this role.
    pub fn first(&self, role: Role) -> Option<(usize, usize)> {
        let column = |row: &Row| row.cells.iter().position(|cell| cell.role == Some(role));
        self.rows.iter().enumerate().find_map(|(i, row)| Some((i, column(row)?)))
    }
}

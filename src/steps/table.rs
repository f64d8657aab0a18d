//! Builds the tables of a frame.

use super::{Cell, Column, Group, Role, Row, Style, Table};
use crate::field::Element;
use crate::markup::{Argument, Markup};
use crate::matrix::Matrix;

impl Cell {
    /// For anything but an element, which [`Style::cell`] writes in the user's notation.
    pub fn of(value: impl Argument, role: Option<Role>) -> Self {
        Self { text: value.in_math().into(), role, ..Self::default() }
    }

    pub fn marked(self, role: Option<Role>) -> Self {
        Self { role, ..self }
    }
}

impl Row {
    pub fn new(label: Markup, cells: Vec<Cell>) -> Self {
        Self { label, cells, ..Self::default() }
    }

    pub fn unlabelled(cells: Vec<Cell>) -> Self {
        Self { cells, ..Self::default() }
    }

    pub fn noted(self, note: Option<Markup>) -> Self {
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
    pub fn headed(headings: impl IntoIterator<Item = Markup>, rows: Vec<Row>) -> Self {
        let columns = headings.into_iter().enumerate().map(|(id, label)| Column { id, label: Some(label) });
        Self { columns: columns.collect(), rows, ..Self::default() }.numbered_from(0)
    }

    pub fn single(heading: Markup, value: Cell) -> Self {
        Self::headed([heading], vec![Row::unlabelled(vec![value])])
    }

    /// A matrix of elements, as wide as its first row.
    pub fn of_rows(rows: &[Vec<Element>], style: &Style) -> Self {
        let row =
            |entries: &Vec<Element>| Row::unlabelled(entries.iter().map(|entry| style.cell(entry)).collect());
        Self::new(rows[0].len(), rows.iter().map(row).collect())
    }

    pub fn of_matrix(matrix: &Matrix, caption: Markup, style: &Style) -> Self {
        Self::of_rows(&matrix.to_rows(), style).captioned(caption)
    }

    /// Gives each row the label for its place.
    pub fn labelled(mut self, label: impl Fn(usize) -> Markup) -> Self {
        self.rows.iter_mut().enumerate().for_each(|(i, row)| row.label = label(i));
        self
    }

    pub fn captioned(self, caption: Markup) -> Self {
        Self { caption: Some(caption), ..self }
    }

    /// For rows that are part of a longer list, and keep their ids as it scrolls.
    pub fn numbered_from(mut self, first: usize) -> Self {
        self.rows.iter_mut().zip(first..).for_each(|(row, id)| row.id = id);
        Self { rows_above: first, ..self }
    }

    /// Sets headings over runs of columns, each with its span. One that spans no column is left out.
    pub fn group(&mut self, parts: impl IntoIterator<Item = (Markup, usize)>) {
        let groups = parts.into_iter().map(|(label, span)| Group { label, span });
        self.groups = groups.filter(|group| group.span > 0).collect();
    }

    /// Empties the cells after this one, in reading order.
    pub fn fill_up_to(&mut self, row: usize, column: usize) {
        self.rows[row].cells.truncate(column + 1);
        self.rows[row + 1..].iter_mut().for_each(|later| later.cells.clear());
    }

    /// Gives a role to the cells whose row and column are `chosen`.
    pub fn mark(&mut self, role: Role, chosen: impl Fn(usize, usize) -> bool) {
        self.mark_where(role, &chosen);
    }

    /// Not generic, since nearly every narration calls it with closures of its own.
    fn mark_where(&mut self, role: Role, chosen: &dyn Fn(usize, usize) -> bool) {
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

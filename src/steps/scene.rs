//! One step as it is told: the frame to draw, and the working behind each of its cells.
//!
//! A table, or a row, gets its working where it is made. That is a closure, so it runs only if a cell is asked about.

use super::{Cell, CellRef, Explanation, Frame, Role, Row, Style, Table};
use crate::markup::Markup;

/// Takes a cell's row and column.
type Explainer<'a> = Box<dyn Fn(usize, usize, &Style) -> Explanation + 'a>;

pub struct Scene<'a> {
    pub frame: Frame,
    /// One for each table.
    explainers: Vec<Explainer<'a>>,
}

/// A table that can explain its cells.
pub struct Panel<'a> {
    pub table: Table,
    explainer: Explainer<'a>,
    focus: Option<(usize, usize)>,
}

/// A row that can explain its cells, for a table whose rows are of different kinds.
pub struct ExplainedRow<'a> {
    pub row: Row,
    explainer: Explainer<'a>,
}

impl<'a> Scene<'a> {
    pub fn new(sentence: Markup, panels: Vec<Panel<'a>>) -> Self {
        let mut scene = Self { frame: Frame { sentence, ..Frame::default() }, explainers: Vec::new() };
        panels.into_iter().for_each(|panel| scene.push(panel));
        scene
    }

    pub fn of(sentence: Markup, panel: Panel<'a>) -> Self {
        Self::new(sentence, vec![panel])
    }

    /// A panel that has a focus takes it from those before.
    pub fn push(&mut self, Panel { table, explainer, focus }: Panel<'a>) {
        let focus = focus.map(|(row, column)| CellRef { table: self.frame.tables.len(), row, column });
        self.frame.focus = focus.or(self.frame.focus);
        self.frame.tables.push(table);
        self.explainers.push(explainer);
    }

    /// Moves the focus to the first cell that has the first of these roles to occur.
    pub fn focus_on(&mut self, roles: &[Role]) {
        let first = |&role| self.frame.cells().find(|(_, cell)| cell.role == Some(role)).map(|(at, _)| at);
        self.frame.focus = roles.iter().find_map(first).or(self.frame.focus);
    }

    pub fn focused_on(mut self, roles: &[Role]) -> Self {
        self.focus_on(roles);
        self
    }

    /// Lets a method that tells another's step explain some cells of the first table itself.
    pub fn explain_instead(&mut self, own: impl Fn(usize, usize, &Style) -> Option<Explanation> + 'a) {
        let usual = self.explainers.remove(0);
        let either = move |i, j, style: &Style| own(i, j, style).unwrap_or_else(|| usual(i, j, style));
        self.explainers.insert(0, Box::new(either));
    }

    /// How a cell got its value. `at` is one of the frame's cells.
    pub fn explain(&self, at: CellRef, style: &Style) -> Explanation {
        self.explainers[at.table](at.row, at.column, style)
    }
}

impl Table {
    /// `working` takes a cell's row and column. Rows that have scrolled out of view count too.
    pub fn explained<'a, Lines: Into<Explanation>>(
        self,
        working: impl Fn(usize, usize, &Style) -> Lines + 'a,
    ) -> Panel<'a> {
        let above = self.rows_above;
        Panel::new(self, Box::new(move |i, j, style| working(above + i, j, style).into()))
    }
}

impl Row {
    /// `working` takes a cell's column.
    pub fn explained<'a, Lines: Into<Explanation>>(
        self,
        working: impl Fn(usize, &Style) -> Lines + 'a,
    ) -> ExplainedRow<'a> {
        ExplainedRow { row: self, explainer: Box::new(move |_, j, style| working(j, style).into()) }
    }
}

impl<'a> Panel<'a> {
    fn new(table: Table, explainer: Explainer<'a>) -> Self {
        Self { table, explainer, focus: None }
    }

    /// One value under its heading, with the focus.
    pub fn single<Lines: Into<Explanation>>(
        heading: Markup,
        value: Cell,
        working: impl Fn(&Style) -> Lines + 'a,
    ) -> Self {
        Table::single(heading, value).explained(move |_, _, style| working(style)).focused((0, 0))
    }

    /// `layout` makes the table of these rows.
    pub fn stacked(rows: Vec<ExplainedRow<'a>>, layout: &dyn Fn(Vec<Row>) -> Table) -> Self {
        let (rows, explainers): (_, Vec<_>) = rows.into_iter().map(|one| (one.row, one.explainer)).unzip();
        Self::new(layout(rows), Box::new(move |i, j, style| explainers[i](i, j, style)))
    }

    /// The row, counted as for its working, and the column of the cell to explain first. A picture has no cells.
    pub fn focused(self, cell: impl Into<Option<(usize, usize)>>) -> Self {
        let cell = cell.into().filter(|_| self.table.picture.is_none());
        Self { focus: cell.map(|(row, column)| (row - self.table.rows_above, column)), ..self }
    }

    pub fn marked(mut self, role: Role, chosen: impl Fn(usize, usize) -> bool) -> Self {
        self.table.mark(role, chosen);
        self
    }

    pub fn marked_whole(self, role: Role) -> Self {
        self.marked(role, |_, _| true)
    }
}

impl ExplainedRow<'_> {
    /// A blank cell gets no role.
    pub fn marked(mut self, role: Role, chosen: &dyn Fn(usize) -> bool) -> Self {
        let cells =
            self.row.cells.iter_mut().enumerate().filter(|(j, cell)| chosen(*j) && !cell.text.is_empty());
        cells.for_each(|(_, cell)| cell.role = Some(role));
        self
    }

    pub fn marked_whole(self, role: Role) -> Self {
        self.marked(role, &|_| true)
    }
}

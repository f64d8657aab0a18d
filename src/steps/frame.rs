//! What the stepper draws.

use serde::{Deserialize, Serialize};

use crate::markup::{Formula, Markup};

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Frame {
    /// What happens in this step.
    pub sentence: Markup,
    pub tables: Vec<Table>,
    /// The cell that is explained until the user selects one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub focus: Option<CellRef>,
}

impl Frame {
    pub fn cell(&self, at: CellRef) -> Option<&Cell> {
        self.tables.get(at.table)?.rows.get(at.row)?.cells.get(at.column)
    }

    /// Every cell, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = (CellRef, &Cell)> {
        self.tables.iter().enumerate().flat_map(|(table, Table { rows, .. })| {
            rows.iter().enumerate().flat_map(move |(row, Row { cells, .. })| {
                cells.iter().enumerate().map(move |(column, cell)| (CellRef { table, row, column }, cell))
            })
        })
    }
}

#[derive(Clone, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Table {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caption: Option<Markup>,
    /// Headings over runs of columns, with a rule between them.
    pub groups: Vec<Group>,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Drawn in place of rows, for a matrix too large for cells.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub picture: Option<Picture>,
    /// Of a longer list, the rows that have scrolled out of view.
    #[serde(skip)]
    pub rows_above: usize,
}

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Group {
    pub label: Markup,
    pub span: usize,
}

/// A row or column keeps its `id` from step to step, so that the page can slide it to its new place.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Column {
    pub id: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<Markup>,
}

#[derive(Clone, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Row {
    pub id: usize,
    pub label: Markup,
    /// Stands beside the row: usually the operation on it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<Markup>,
    /// The id of the row that this step copied it from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub copy_of: Option<usize>,
    /// Empty for a row that is not filled yet.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Cell {
    pub text: Markup,
    /// What it held before this step changed it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub before: Option<Markup>,
    /// What this step would make it, though the method does not write that down.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unwritten: Option<Markup>,
    /// In the storage view, its t coefficients, constant term first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub locations: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role: Option<Role>,
}

/// Each role has one colour, whatever the method.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Pivot,
    PivotRow,
    Multiplier,
    Changed,
    Result,
    /// The reason that the method stops.
    Blocked,
    /// No longer needed.
    Spent,
}

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Picture {
    pub width: usize,
    pub height: usize,
    /// Row by row: 0 for zero, and 1 to 255 for the other values.
    #[cfg_attr(feature = "wasm", serde(with = "serde_bytes"), tsify(type = "Uint8Array"))]
    pub shades: Vec<u8>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CellRef {
    pub table: usize,
    pub row: usize,
    pub column: usize,
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Explanation {
    pub lines: Vec<Line>,
    /// The element whose inverse the lines find, as text that reads back.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inverts: Option<String>,
}

/// One line of working, and the reason for it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Line {
    #[cfg_attr(feature = "wasm", tsify(type = "Markup"))]
    pub math: Formula,
    pub note: Markup,
    /// Whether it goes on from the line before, as `= 5` does.
    pub continues: bool,
}

impl Line {
    pub fn new(math: Formula, note: Markup) -> Self {
        Self { continues: math.continues(), math, note }
    }

    pub fn bare(math: Formula) -> Self {
        Self::new(math, Markup::default())
    }
}

impl From<Vec<Line>> for Explanation {
    fn from(lines: Vec<Line>) -> Self {
        Self { lines, inverts: None }
    }
}

impl From<Line> for Explanation {
    fn from(line: Line) -> Self {
        vec![line].into()
    }
}

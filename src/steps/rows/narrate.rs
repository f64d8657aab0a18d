//! Draws a step of row operations: the marked store, each operation beside its row, and one sentence.

use super::store::{Operation, Store};
use super::tape::{Phase, RowSteps, Step};
use crate::field::{Arithmetic, Element};
use crate::steps::Style;
use crate::steps::frame::{Cell, CellRef, Column, Frame, Group, Outline, Role, Row, Table};
use crate::steps::linear::{groups, row_label};

impl Phase {
    pub fn name(self) -> &'static str {
        match self {
            Self::Start => "Start",
            Self::Euclid => "Euclid",
            Self::Pivot | Self::NoPivot | Self::Skip => "Find pivot",
            Self::Scale => "Scale",
            Self::Eliminate | Self::ClearBelow => "Eliminate",
            Self::Relocate => "Relocate",
            Self::Shift => "Shift",
            Self::Result => "Result",
        }
    }

    fn subtracts(self) -> bool {
        matches!(self, Self::Euclid | Self::Eliminate | Self::ClearBelow)
    }

    fn shows_pivot(self) -> bool {
        self.subtracts() || matches!(self, Self::Pivot | Self::Scale)
    }

    fn lacks_pivot(self) -> bool {
        matches!(self, Self::NoPivot | Self::Skip)
    }
}

impl RowSteps {
    /// `round` is the method's word for the steps of one pivot.
    pub(crate) fn outline(&self, round: &str) -> Outline {
        let mut outline = Outline::default();
        for step in &self.steps {
            let title = match step.phase {
                Phase::Start | Phase::Result => step.phase.name().into(),
                _ => format!("{round} {} of {}", step.round.index + 1, self.matrix.columns()),
            };
            outline.push(title, step.phase.name());
        }
        outline
    }

    /// The frame, and the store that it shows.
    pub(crate) fn frame(&self, index: usize, style: &Style) -> (Frame, Store) {
        let step = &self.steps[index];
        let before = self.replay(index.saturating_sub(1));
        let mut store = before.clone();
        step.operations.iter().for_each(|operation| store.apply(self.ring(), operation));

        let mut table = Table::default();
        table.columns.extend((0..store.rows[0].len()).map(|j| Column { id: j + store.shifts, label: None }));
        for (i, entries) in store.rows.iter().enumerate() {
            let operation = step.operations.iter().find(|operation| operation.computes(i, entries.len() - 1));
            let cell = |(j, entry): (usize, &Element)| {
                let old = operation.map(|_| &before.rows[i][j]).filter(|&old| old != entry);
                let role = role(step, (i, j), operation.is_some(), old.is_some());
                match style.window {
                    Some(window) if !window.contains(i, j) => Cell { role, ..Cell::default() },
                    _ => Cell { role, before: old.map(|old| style.math(old)), ..style.cell(entry) },
                }
            };
            let (cells, note) =
                (entries.iter().enumerate().map(cell).collect(), note(step, i, operation, style));
            table.rows.push(Row { id: store.ids[i], label: row_label(i), note, copy_of: None, cells });
        }

        let focus = focus(step, &table).map(|(row, column)| CellRef { table: 0, row, column });
        (Frame { sentence: sentence(step, &before, style), tables: vec![table], focus }, store)
    }
}

/// The headings over the two halves of an inversion's store.
pub fn inversion_groups(phase: Phase, left: usize, right: usize) -> Vec<Group> {
    let labels = match phase {
        Phase::Start => ["$M$", "$I$"],
        Phase::Result => ["$I$", "$M^{-1}$"],
        _ => ["still to reduce", "becomes the inverse"],
    };
    groups([(labels[0].into(), left), (labels[1].into(), right)])
}

fn role(step: &Step, (i, j): (usize, usize), row_changes: bool, changed: bool) -> Option<Role> {
    let (phase, (row, column)) = (step.phase, step.round.pivot);
    match () {
        _ if phase.lacks_pivot() => {
            (j == column && step.round.candidates.contains(&i)).then_some(Role::Blocked)
        }
        _ if !phase.shows_pivot() => None,
        _ if (i, j) == (row, column) => Some(Role::Pivot),
        _ if phase == Phase::Eliminate && row_changes && j == column => Some(Role::Multiplier),
        _ if changed => Some(Role::Changed),
        _ => (i == row).then_some(Role::PivotRow),
    }
}

fn note(step: &Step, i: usize, operation: Option<&Operation>, style: &Style) -> Option<String> {
    let swap =
        step.operations.first().filter(|swap| matches!(swap, Operation::Swap(a, b) if [a, b].contains(&&i)));
    if let Some(formula) = operation.or(swap).and_then(|operation| operation.formula(style)) {
        return Some(format!("${formula}$"));
    }
    let (is_pivot_row, is_candidate) = (i == step.round.pivot.0, step.round.candidates.contains(&i));
    let words = match step.phase {
        Phase::Euclid if is_pivot_row => "has the smallest entry",
        Phase::Pivot | Phase::Eliminate | Phase::ClearBelow if is_pivot_row => "pivot row",
        Phase::Eliminate => "its multiplier is 0",
        Phase::ClearBelow if is_candidate => "its multiplier is 0",
        Phase::NoPivot | Phase::Skip if !is_candidate => "has been a pivot row",
        _ => return None,
    };
    Some(words.into())
}

impl Operation {
    /// Such as `R_2 ← R_2 - 3·R_1`.
    pub(crate) fn formula(&self, style: &Style) -> Option<String> {
        let name = |row: &usize| format!("R_{}", row + 1);
        let multiple = |factor, row| style.multiple(factor, &name(row));
        match self {
            Self::Swap(a, b) => Some(format!("{} ↔ {}", name(a), name(b))),
            Self::Scale { row, factor } => Some(format!("{} ← {}", name(row), multiple(factor, row))),
            Self::Subtract { row, factor, source, .. } => {
                Some(format!("{0} ← {0} - {1}", name(row), multiple(factor, source)))
            }
            Self::Relocate | Self::Shift => None,
        }
    }
}

fn focus(step: &Step, table: &Table) -> Option<(usize, usize)> {
    match step.phase {
        phase if phase.subtracts() => table.first(Role::Changed).or(table.first(Role::Multiplier)),
        phase if phase.lacks_pivot() => table.first(Role::Blocked),
        _ => table.first(Role::Pivot),
    }
}

/// Why a step finds no pivot, without its full stop.
pub fn lack_of_pivot(step: &Step, store: &Store, style: &Style) -> String {
    let (column, rows) = (step.round.pivot.1, &store.rows[step.round.candidates.clone()]);
    match rows.iter().map(|row| &row[column]).find(|entry| !entry.is_zero()) {
        _ if rows.is_empty() => format!("No row is left to give column {} a pivot", column + 1),
        None => format!("Every row that could give a pivot has 0 in column {}", column + 1),
        Some(left) => format!(
            "All that column {} has left for a pivot is {}, which {}",
            column + 1,
            style.math(left),
            style.ring().why_no_inverse(left)
        ),
    }
}

fn sentence(step: &Step, before: &Store, style: &Style) -> String {
    let (row, column) = step.round.pivot;
    let entry = |i: usize| style.math(&before.rows[i][column]);
    match (step.phase, step.operations.first()) {
        (Phase::Start | Phase::Result, _) => String::new(),
        (Phase::Euclid, _) => format!(
            "No candidate is a unit. As in Euclid's algorithm, subtract multiples of row {} to leave remainders by {}.",
            row + 1,
            entry(row)
        ),
        (Phase::Pivot, _) => pivot_sentence(step, before, style),
        (Phase::NoPivot, _) => format!("{}, so $M$ is singular.", lack_of_pivot(step, before, style)),
        (Phase::Skip, _) => format!("{}, so pass over it.", lack_of_pivot(step, before, style)),
        (Phase::Scale, Some(Operation::Scale { factor, .. })) if *factor != Element::ONE => {
            format!(
                "Multiply row {} by {}, the inverse of the pivot {}.",
                row + 1,
                style.math(factor),
                entry(row)
            )
        }
        (Phase::Scale, _) => format!("The pivot is 1 already, so row {} stays as it is.", row + 1),
        (Phase::ClearBelow, None) => "Every entry below the pivot is 0 already, so nothing changes.".into(),
        (Phase::ClearBelow, _) => {
            "From each row below, subtract the multiple of the pivot row that leaves 0 under the pivot."
                .into()
        }
        (Phase::Eliminate, None) => {
            "No other row has anything in the pivot's column, so nothing changes.".into()
        }
        (Phase::Eliminate, _) if column == 0 => {
            "From each other row, subtract the pivot row times that row's first entry.".into()
        }
        (Phase::Eliminate, _) => {
            format!(
                "From each other row, subtract the pivot row times that row's entry in column {}.",
                column + 1
            )
        }
        (Phase::Relocate, _) => "Copy the finished pivot row into the spare row.".into(),
        (Phase::Shift, _) => {
            "Drop the first row and the first column: every entry moves up and to the left.".into()
        }
    }
}

fn pivot_sentence(step: &Step, before: &Store, style: &Style) -> String {
    let (ring, (row, column)) = (style.ring(), step.round.pivot);
    let (entry, shown) = (&before.rows[row][column], style.math(&before.rows[row][column]));
    let place = match step.round.pivot {
        (0, 0) => "The top-left entry".into(),
        _ => format!("Entry ({}, {})", row + 1, column + 1),
    };
    let Some(&Operation::Swap(_, found)) = step.operations.first() else {
        let merit = match ring.inv(entry) {
            None => "is no unit, but has only 0 below it",
            Some(_) if ring.has_zero_divisors() => "is a unit",
            Some(_) => "is not zero",
        };
        return format!("{place}, {shown}, {merit}, so it is the pivot.");
    };
    let fault =
        if entry.is_zero() { " is 0".into() } else { format!(", {shown}, {}", ring.why_no_inverse(entry)) };
    let pivot = style.math(&before.rows[found][column]);
    format!("{place}{fault}, so swap rows {} and {} to make {pivot} the pivot.", row + 1, found + 1)
}

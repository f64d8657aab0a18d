//! Draws a step of row operations: the marked store, with each operation beside its row.

use super::sentences::sentence;
use super::{Operation, RowPhase, RowStep, RowSteps, Store};
use crate::field::{Element, Ring};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::matrix::row_label;
use crate::steps::{Cell, Column, Heading, Legend, Narration, Role, Row, Scene, Style, Table};

pub const LEGEND: Legend = &[
    (Role::Pivot, "pivot"),
    (Role::PivotRow, "pivot row"),
    (Role::Multiplier, "multiplier"),
    (Role::Changed, "changed"),
    (Role::Spent, "about to go"),
    (Role::Blocked, "no pivot"),
    (Role::Result, "answer"),
];

/// What a method adds to the narration that they all share.
pub trait RowMethod: 'static {
    fn tape(&self) -> &RowSteps;

    /// The names of the two matrices that start side by side.
    fn names(&self) -> [Formula; 2] {
        [formula!("M"), formula!("I")]
    }

    /// Over the steps of one pivot.
    fn title(number: usize, total: usize) -> Markup {
        say!("Column {number} of {total}", number, total)
    }

    /// Finishes a scene whose only table so far is `store`. The first and last steps still lack their sentence.
    fn annotate<'a>(&'a self, scene: &mut Scene<'a>, step: &'a RowStep, store: &Store, style: &Style);
}

impl<M: RowMethod> Narration for M {
    type Step = RowStep;

    fn ring(&self) -> &Ring {
        self.tape().ring()
    }

    fn steps(&self) -> &[RowStep] {
        &self.tape().steps
    }

    fn heading(&self, step: &RowStep) -> Heading {
        match step.phase {
            RowPhase::Start => return Heading::start(),
            RowPhase::Result => return Heading::result(),
            _ => {}
        }
        Heading::round(
            step.round.index,
            M::title(step.round.index + 1, self.tape().matrix.columns()),
            step.phase.name(),
        )
    }

    fn scene<'a>(&'a self, step: &'a RowStep, style: &Style) -> Scene<'a> {
        let before = self.tape().replay(step.index.saturating_sub(1));
        let mut store = before.clone();
        step.operations.iter().for_each(|operation| store.apply(self.ring(), operation));
        let panel = table(step, &before, &store, style)
            .explained(|i, j, style| self.tape().explain(step, (i, j), self.names(), style));
        let mut scene = Scene::of(sentence(step, &before, style), panel).focused_on(focus(step.phase));
        self.annotate(&mut scene, step, &store, style);
        scene
    }
}

impl RowPhase {
    pub fn name(self) -> Markup {
        match self {
            Self::Start => say!("Start"),
            Self::Euclid => say!("Euclid"),
            Self::Pivot | Self::NoPivot | Self::Skip => say!("Find pivot"),
            Self::Scale | Self::ScaleToDivisor => say!("Scale"),
            Self::Eliminate | Self::ClearBelow => say!("Eliminate"),
            Self::ReduceAbove => say!("Reduce above"),
            Self::Append => say!("Add a row"),
            Self::Relocate => say!("Relocate"),
            Self::Shift => say!("Shift"),
            Self::Result => say!("Read off"),
        }
    }

    fn subtracts(self) -> bool {
        matches!(self, Self::Euclid | Self::Eliminate | Self::ClearBelow | Self::ReduceAbove)
    }

    fn shows_pivot(self) -> bool {
        self.subtracts() || matches!(self, Self::Pivot | Self::Scale | Self::ScaleToDivisor | Self::Append)
    }

    fn lacks_pivot(self) -> bool {
        matches!(self, Self::NoPivot | Self::Skip)
    }
}

impl Operation {
    /// Such as `R_2 ← R_2 - 3·R_1`. `number` gives the number that a row goes by, counted from 0.
    pub(crate) fn formula(&self, number: impl Fn(usize) -> usize, style: &Style) -> Option<Formula> {
        let name = |row: usize| formula!("R_{number}", number = number(row) + 1);
        match *self {
            Self::Swap(a, b) => Some(formula!("{a} ↔ {b}", a = name(a), b = name(b))),
            Self::Scale { row, ref factor } => Some(formula!(
                "{row} ← {multiple}",
                row = name(row),
                multiple = style.multiple(factor, name(row))
            )),
            Self::Subtract { row, ref factor, source, .. } => {
                let multiple = style.multiple(factor, name(source));
                Some(formula!("{row} ← {row} - {multiple}", row = name(row), multiple))
            }
            Self::Append { row, ref factor, source } => Some(formula!(
                "{row} ← {multiple}",
                row = name(row),
                multiple = style.multiple(factor, name(source))
            )),
            Self::Relocate | Self::Shift => None,
        }
    }
}

/// Sets the headings over the two halves of an inversion's store, whose right half has `n` columns.
pub fn group_inversion(table: &mut Table, phase: RowPhase, n: usize) {
    let [left, right] = match phase {
        RowPhase::Start => [say!("$M$"), say!("$I$")],
        RowPhase::Result => [say!("$I$"), say!("$M^-1$")],
        _ => [say!("still to reduce"), say!("becomes the inverse")],
    };
    table.group([(left, table.columns.len() - n), (right, n)]);
}

pub fn mark_pivots(table: &mut Table, pivots: &[usize]) {
    table.mark(Role::Pivot, |i, j| pivots.get(i) == Some(&j));
}

fn table(step: &RowStep, before: &Store, store: &Store, style: &Style) -> Table {
    let width = store.rows[0].len();
    let row = |(i, entries): (usize, &Vec<Element>)| {
        let operation = step.operations.iter().find(|operation| operation.computes(i, width - 1));
        let cell = |(j, entry): (usize, &Element)| {
            let old = operation.and(before.rows.get(i)).map(|old| &old[j]).filter(|&old| old != entry);
            let role = role(
                step,
                (i, j),
                operation.is_some(),
                old.is_some() || i >= before.rows.len() && operation.is_some(),
            );
            match style.window {
                Some(window) if !window.contains(i, j) => Cell { role, ..Cell::default() },
                _ => Cell { role, before: old.map(|old| style.markup(old)), ..style.cell(entry) },
            }
        };
        Row {
            id: store.ids[i],
            label: row_label(store.row_number(i)),
            note: note(step, i, operation, store, style),
            copy_of: None,
            cells: entries.iter().enumerate().map(cell).collect(),
        }
    };
    Table {
        columns: (0..width).map(|j| Column { id: store.column_number(j), label: None }).collect(),
        rows: store.rows.iter().enumerate().map(row).collect(),
        ..Table::default()
    }
}

fn role(step: &RowStep, (i, j): (usize, usize), row_changes: bool, changed: bool) -> Option<Role> {
    let (row, column) = step.round.pivot;
    if step.phase.lacks_pivot() {
        (j == column && step.round.candidates.contains(&i)).then_some(Role::Blocked)
    } else if !step.phase.shows_pivot() {
        None
    } else if (i, j) == (row, column) {
        Some(Role::Pivot)
    } else if step.phase == RowPhase::Eliminate && row_changes && j == column {
        Some(Role::Multiplier)
    } else if changed {
        Some(Role::Changed)
    } else {
        (i == row).then_some(Role::PivotRow)
    }
}

fn note(
    step: &RowStep,
    i: usize,
    operation: Option<&Operation>,
    store: &Store,
    style: &Style,
) -> Option<Markup> {
    let swap =
        step.operations.first().filter(|first| matches!(first, Operation::Swap(a, b) if i == *a || i == *b));
    if let Some(operation) = operation.or(swap) {
        return operation.formula(|row| store.row_number(row), style).map(Markup::from);
    }
    let is_pivot_row = i == step.round.pivot.0;
    let is_candidate = step.round.candidates.contains(&i);
    match step.phase {
        RowPhase::Euclid if is_pivot_row => Some(say!("has the smallest entry")),
        RowPhase::Pivot | RowPhase::Eliminate | RowPhase::ClearBelow if is_pivot_row => {
            Some(say!("pivot row"))
        }
        RowPhase::Eliminate => Some(say!("its multiplier is 0")),
        RowPhase::ClearBelow if is_candidate => Some(say!("its multiplier is 0")),
        RowPhase::NoPivot | RowPhase::Skip if !is_candidate => Some(say!("has been a pivot row")),
        _ => None,
    }
}

fn focus(phase: RowPhase) -> &'static [Role] {
    match phase.subtracts() || phase == RowPhase::Append {
        true => &[Role::Changed, Role::Multiplier],
        false => &[Role::Blocked, Role::Pivot],
    }
}

//! What each kind of row step says. Rows and columns go by their numbers, which no shift changes.

use super::{Operation, RowPhase, RowStep, Store};
use crate::field::{Arithmetic, Element};
use crate::markup::{Markup, say};
use crate::steps::Style;

/// For a method's About.
pub fn pivot_term() -> (Markup, Markup) {
    let meaning = say!(
        "The entry that is used to clear the rest of its column. It needs an inverse: in a field it is not 0, and modulo $m$ it is a unit, which shares no factor with $m$."
    );
    (say!("Pivot"), meaning)
}

pub fn entry_term() -> (Markup, Markup) {
    (say!("$m_23$, $R_2$"), say!("The entry in row 2 and column 3, and the whole of row 2."))
}

pub fn howell_term() -> (Markup, Markup) {
    let meaning = say!(
        "What the rows become modulo $m$, where a pivot may have no inverse. Such a pivot is made a divisor of $m$, and the multiple of its row that makes it 0 is added as a new row. Then working from the last row up never meets a dead end."
    );
    (say!("Howell form"), meaning)
}

pub fn free_term() -> (Markup, Markup) {
    (
        say!("Free unknown"),
        say!("One whose column has no pivot. It may take any value, and the others follow from it."),
    )
}

/// The first and last steps are the method's own to tell.
pub fn sentence(step: &RowStep, before: &Store, style: &Style) -> Markup {
    let (i, j) = step.round.pivot;
    let row = before.row_number(i) + 1;
    let column = before.column_number(j) + 1;
    let pivot = || style.write(&before.rows[i][j]);
    match (step.phase, step.operations.first()) {
        (RowPhase::Start | RowPhase::Result, _) => Markup::default(),
        (RowPhase::Euclid, _) => say!(
            "No entry that could be the pivot has an inverse. As in Euclid's algorithm, subtract multiples of row {row} to leave remainders below {pivot}.",
            row,
            pivot = pivot()
        ),
        (RowPhase::Pivot, Some(&Operation::Swap(_, found))) => swap(step, found, before, style),
        (RowPhase::Pivot, _) => pivot_in_place(step, before, style),
        (RowPhase::NoPivot, _) => lack_of_pivot(step, before, style).then(say!("So $M$ is singular.")),
        (RowPhase::Skip, _) => lack_of_pivot(step, before, style).then(say!("So pass over that column.")),
        (RowPhase::Scale, Some(Operation::Scale { factor, .. })) if *factor != Element::ONE => say!(
            "Multiply row {row} by {inverse}, the inverse of the pivot {pivot}.",
            row,
            inverse = style.write(factor),
            pivot = pivot()
        ),
        (RowPhase::Scale, _) => say!("The pivot is 1 already, so row {row} stays as it is.", row),
        (RowPhase::ClearBelow, None) => say!("Every entry below the pivot is 0 already, so nothing changes."),
        (RowPhase::ClearBelow, _) => {
            say!("From each row below, subtract the multiple of the pivot row that leaves 0 under the pivot.")
        }
        (RowPhase::Eliminate, None) => {
            say!("Every other row has 0 in the pivot's column, so nothing changes.")
        }
        (RowPhase::Eliminate, _) => {
            say!(
                "From each other row, subtract the pivot row times that row's entry in column {column}.",
                column
            )
        }
        (RowPhase::ScaleToDivisor, Some(Operation::Scale { factor, .. })) => say!(
            "The pivot {pivot} cannot be made 1. Multiply row {row} by the unit $c = {c}$, to make it {divisor}, which divides {m}.",
            pivot = pivot(),
            row,
            c = style.write(factor),
            divisor = style.ring().shared_factor(&before.rows[i][j]),
            m = style.ring().characteristic()
        ),
        (RowPhase::ReduceAbove, _) => {
            say!(
                "Subtract multiples of row {row} from the rows above, to leave remainders below {pivot} over the pivot.",
                row,
                pivot = pivot()
            )
        }
        (RowPhase::Append, Some(Operation::Append { factor, .. })) => say!(
            "Multiplying by $c = {c}$ turns the pivot {pivot} into 0. So $c$ times row {row} is an equation without this unknown: add it as a new row.",
            c = style.write(factor),
            pivot = pivot(),
            row
        ),
        (RowPhase::ScaleToDivisor | RowPhase::Append, _) => {
            unreachable!("each of these has its one operation")
        }
        (RowPhase::Relocate, _) => say!("Copy the finished pivot row into the spare row."),
        (RowPhase::Shift, _) => say!(
            "Drop the top row and column {column}. Every entry moves up and to the left, and keeps its row and column number.",
            column
        ),
    }
}

/// Why a step finds no pivot.
pub fn lack_of_pivot(step: &RowStep, store: &Store, style: &Style) -> Markup {
    let j = step.round.pivot.1;
    let column = store.column_number(j) + 1;
    let rows = &store.rows[step.round.candidates.clone()];
    match rows.iter().map(|row| &row[j]).find(|entry| !entry.is_zero()) {
        _ if rows.is_empty() => say!("No row is left to give column {column} a pivot.", column),
        None => say!("Every row that could give a pivot has 0 in column {column}.", column),
        Some(left) => say!(
            "All that column {column} has left for a pivot is {left}, which shares the factor {factor} with {m}.",
            column,
            left = style.write(left),
            factor = style.ring().shared_factor(left),
            m = style.ring().characteristic()
        ),
    }
}

fn pivot_in_place(step: &RowStep, store: &Store, style: &Style) -> Markup {
    let (i, j) = step.round.pivot;
    let entry = store.name(i, j);
    let value = style.write(&store.rows[i][j]);
    match style.ring().inv(&store.rows[i][j]) {
        None => say!(
            "The entry ${entry} = {value}$ has no inverse, but has only 0 below it, so it is the pivot.",
            entry,
            value
        ),
        Some(_) if style.ring().is_field() => {
            say!("The entry ${entry} = {value}$ is not zero, so it is the pivot.", entry, value)
        }
        Some(_) => say!("The entry ${entry} = {value}$ has an inverse, so it is the pivot.", entry, value),
    }
}

fn swap(step: &RowStep, found: usize, before: &Store, style: &Style) -> Markup {
    let (i, j) = step.round.pivot;
    let entry = before.name(i, j);
    let value = &before.rows[i][j];
    let row = before.row_number(i) + 1;
    let other = before.row_number(found) + 1;
    let pivot = style.write(&before.rows[found][j]);
    if value.is_zero() {
        return say!(
            "The entry {entry} is 0, so swap rows {row} and {other} to make {pivot} the pivot.",
            entry,
            row,
            other,
            pivot
        );
    }
    say!(
        "The entry ${entry} = {value}$ shares the factor {factor} with {m}, so swap rows {row} and {other} to make {pivot} the pivot.",
        entry,
        value = style.write(value),
        factor = style.ring().shared_factor(value),
        m = style.ring().characteristic(),
        row,
        other,
        pivot
    )
}

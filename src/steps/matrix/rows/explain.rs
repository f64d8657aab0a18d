//! Follows an entry back to the operation that gave it its value.

use super::{Operation, RowPhase, RowStep, RowSteps, Store};
use crate::field::Element;
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::element::explain_inverse;
use crate::steps::working::{Term, work_out};
use crate::steps::{Explanation, Line, Style};

impl Store {
    /// Of the entry at this place, such as `m_23`.
    pub fn name(&self, i: usize, j: usize) -> Formula {
        Formula::entry('m', self.row_number(i), self.column_number(j))
    }
}

impl RowSteps {
    /// `names` are those of the two matrices that start side by side.
    pub(crate) fn explain(
        &self,
        step: &RowStep,
        (row, column): (usize, usize),
        names: [Formula; 2],
        style: &Style,
    ) -> Explanation {
        let store = self.replay(step.index);
        let name = store.name(row, column);
        let value = style.in_full(&store.rows[row][column]);
        let mut place = (row, column);
        if let [Operation::Scale { factor, .. }] = &step.operations[..]
            && step.phase == RowPhase::Scale
            && place == step.round.pivot
        {
            let pivot = &self.replay(step.index - 1).rows[row][column];
            let mut explanation = explain_inverse(pivot, style);
            let product = Formula::product([style.write(factor), style.write(pivot)]);
            explanation.lines.push(Line::bare(formula!(
                "{name} ← {product} = {value}",
                name,
                product,
                value
            )));
            return explanation;
        }
        for earlier in self.steps[..=step.index].iter().rev() {
            for operation in earlier.operations.iter().rev() {
                if operation.computes(place.0, place.1) {
                    let before = self.replay(earlier.index - 1);
                    let mut lines = derive(earlier, operation, &before, place, style);
                    if earlier.index < step.index {
                        lines[0].note = when_computed(earlier);
                    }
                    if self.replay(earlier.index).row_number(place.0) != store.row_number(row) {
                        let note = say!("a swap of rows then moved it here");
                        lines.push(Line::new(formula!("{name} = {value}", name, value), note));
                    }
                    return lines.into();
                }
                place = operation.origin(place, self.matrix.rows());
            }
        }
        let (i, j) = place;
        let width = self.matrix.columns();
        let (matrix, j) = if j < width { (&names[0], j) } else { (&names[1], j - width) };
        let note =
            say!("as given in row {row}, column {column} of {matrix}", row = i + 1, column = j + 1, matrix);
        vec![Line::new(formula!("{name} = {value}", name, value), note)].into()
    }
}

fn when_computed(step: &RowStep) -> Markup {
    let column = step.round.index + 1;
    match step.phase {
        RowPhase::Scale => say!("when the pivot of column {column} was made 1", column),
        RowPhase::Euclid => say!("when column {column} was searched for a pivot", column),
        RowPhase::ScaleToDivisor | RowPhase::Append => say!("when column {column} got its pivot", column),
        _ => say!("when column {column} was cleared", column),
    }
}

fn derive(
    step: &RowStep,
    operation: &Operation,
    before: &Store,
    (i, j): (usize, usize),
    style: &Style,
) -> Vec<Line> {
    let (source, column) = step.round.pivot;
    let rows = &before.rows;
    let entry = before.name(i, j);
    match operation {
        Operation::Subtract { factor, .. } => {
            let (multiplier, its_line) = multiplier(step, factor, before, i, style);
            let above = before.name(source, j);
            let name = formula!("{entry} ← {entry} - {multiplier}·{above}", entry, multiplier, above);
            let terms = [Term::of(&rows[i][j]), Term::product(factor, &rows[source][j]).subtracted()];
            its_line.into_iter().chain(work_out(name, &terms, style)).collect()
        }
        Operation::Append { factor, .. } => {
            let name = formula!(
                "{new} ← c·{above}",
                new = Formula::entry('m', i, j),
                above = before.name(source, j)
            );
            work_out(name, &[Term::product(factor, &rows[source][j])], style)
        }
        Operation::Scale { factor, .. } if step.phase == RowPhase::ScaleToDivisor => {
            work_out(formula!("{entry} ← c·{entry}", entry), &[Term::product(factor, &rows[i][j])], style)
        }
        Operation::Scale { factor, .. } => {
            let name = formula!("{entry} ← ({pivot})^-1·{entry}", entry, pivot = before.name(source, column));
            work_out(name, &[Term::product(factor, &rows[i][j])], style)
        }
        Operation::Swap(..) | Operation::Relocate | Operation::Shift => {
            unreachable!("these only move entries")
        }
    }
}

/// The name of the multiple of the pivot row that is taken from row `i`, and the line that finds it, if one must.
fn multiplier(
    step: &RowStep,
    factor: &Element,
    before: &Store,
    i: usize,
    style: &Style,
) -> (Formula, Option<Line>) {
    let (source, column) = step.round.pivot;
    let name = before.name(i, column);
    let entry = style.write(&before.rows[i][column]);
    let pivot = style.write(&before.rows[source][column]);
    let value = style.write(factor);
    let line = match step.phase {
        RowPhase::Euclid | RowPhase::ReduceAbove => Line::new(
            formula!("c = {value}", value),
            say!("the whole number of times that {pivot} goes into {entry}", pivot, entry),
        ),
        RowPhase::ClearBelow => {
            let above = before.name(source, column);
            let quotient =
                formula!("c = {name}/{above} = {entry}/{pivot} = {value}", name, above, entry, pivot, value);
            Line::new(quotient, say!("the multiplier"))
        }
        _ => return (name, None),
    };
    (formula!("c"), Some(line))
}

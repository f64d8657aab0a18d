//! Shows the solutions being read off a reduced system. With no right-hand side, they are the null space.

use std::mem::take;

use num_bigint::BigUint;

use super::count_solutions;
use super::{RowPhase, RowStep, mark_pivots};
use crate::field::Element;
use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::{Howell, Reduced};
use crate::steps::working::{Term, work_out};
use crate::steps::{Line, Role, Scene, Style, Table};

/// A row with more terms than this is not written out as an equation.
const TERMS_SHOWN: usize = 3;

pub struct ReadOff {
    reduced: Reduced,
    /// The letter of the unknowns.
    unknown: Formula,
    /// Their own names, or none.
    names: Vec<Formula>,
    /// For each right-hand side that has one, a solution. Then the null vectors.
    vectors: Vec<Vector>,
    /// How many combinations the null vectors have.
    count: BigUint,
}

struct Vector {
    /// Of its right-hand side, or else of the last unknown that it does not set to 0.
    column: usize,
    values: Vec<Element>,
}

impl ReadOff {
    pub fn new(reduced: Reduced, unknown: char) -> Self {
        let form = Howell::of(reduced.matrix.ring(), reduced.unknowns, &reduced.matrix.to_rows());
        let solution = |column| Vector { column, values: form.solution(column - reduced.unknowns) };
        let null_vector = |column| Vector { column, values: form.null_vector(column) };
        let vectors = reduced.solvable().map(solution).chain(form.free_columns().map(null_vector)).collect();
        let count = form.free_columns().map(|column| form.choices(column)).product();
        Self { reduced, unknown: Formula::Letter(unknown), names: Vec::new(), vectors, count }
    }

    pub fn with_names(self, names: &[Formula]) -> Self {
        Self { names: names.into(), ..self }
    }

    pub fn annotate<'a>(&'a self, scene: &mut Scene<'a>, step: &RowStep, style: &Style) {
        let frame = &mut scene.frame;
        self.label_unknowns(&mut frame.tables[0]);
        match step.phase {
            RowPhase::Skip => {
                let is_free = say!("{unknown} is free.", unknown = self.name(step.round.index));
                frame.sentence = take(&mut frame.sentence).then(is_free);
            }
            RowPhase::Result => self.conclude(scene, style),
            _ => {}
        }
    }

    fn conclude<'a>(&'a self, scene: &mut Scene<'a>, style: &Style) {
        let frame = &mut scene.frame;
        let reduced = &self.reduced;
        let rank = reduced.pivots.len();
        let table = &mut frame.tables[0];
        mark_pivots(table, &reduced.pivots);
        table.mark(Role::Blocked, |i, j| i >= rank && !reduced.matrix.get(i, j).is_zero());
        table.rows.iter_mut().enumerate().for_each(|(i, row)| row.note = self.equation(i, style));

        frame.sentence = self.contradiction(style).unwrap_or_else(|| self.solutions(style));

        let any_solution = reduced.sides().is_empty() || reduced.solvable().next().is_some();
        if any_solution && !self.vectors.is_empty() {
            let vectors: Vec<_> = self.vectors.iter().map(|vector| vector.values.clone()).collect();
            let mut result = Table::of_rows(&vectors, style).labelled(|k| self.label(k));
            self.label_unknowns(&mut result);
            let result = result.explained(|k, unknown, style| self.find(unknown, &self.vectors[k], style));
            scene.push(
                result.marked_whole(Role::Result).focused((0, reduced.pivots.first().copied().unwrap_or(0))),
            );
        }
        scene.focus_on(&[Role::Blocked]);
    }

    fn contradiction(&self, style: &Style) -> Option<Markup> {
        let (row, column) = self.reduced.contradiction()?;
        let value = style.write(&self.reduced.matrix.get(row, column));
        let sides = self.reduced.sides();
        let side = column - sides.start + 1;
        let row = row + 1;
        Some(match sides.len() - self.reduced.solvable().count() - 1 {
            _ if sides.len() == 1 => {
                say!("Row {row} now says that $0 = {value}$, so there is no solution.", row, value)
            }
            0 => say!(
                "Row {row} now says that $0 = {value}$, so there is no solution for right-hand side {side}.",
                row,
                value,
                side
            ),
            others => say!(
                "Row {row} now says that $0 = {value}$, so there is no solution for right-hand side {side}, nor for {others} more.",
                row,
                value,
                side,
                others
            ),
        })
    }

    fn solutions(&self, style: &Style) -> Markup {
        let sides = self.reduced.sides().len();
        let free = self.vectors.len() - sides;
        let finding = match self.reduced.free().next() {
            // Modulo m, an unknown with a pivot may still have several values.
            _ if !style.ring().is_field() => say!("Find the unknowns from the last row up."),
            None => say!("No unknown is free."),
            Some(column) if free == 1 => say!("{unknown} is free.", unknown = self.name(column)),
            Some(_) => say!("{free} unknowns are free.", free),
        };
        finding.then(count_solutions(style.ring(), sides, free, &|| self.count.clone(), &self.unknown))
    }

    /// The value of one unknown in a vector.
    fn find(&self, unknown: usize, vector: &Vector, style: &Style) -> Vec<Line> {
        let name = self.name(unknown);
        let stated = formula!("{name} = {value}", name, value = style.in_full(&vector.values[unknown]));
        let is_null = vector.column < self.reduced.unknowns;
        let Some(row) = self.reduced.pivots.iter().position(|&pivot| pivot == unknown) else {
            let note = match is_null {
                true if unknown == vector.column => say!("free: this vector sets it to 1"),
                true => say!("free: this vector sets it to 0"),
                false => say!("free, so any value will do: take 0"),
            };
            return vec![Line::new(stated, note)];
        };
        let entry = |column| self.reduced.matrix.get(row, column);
        let pivot = style.write(&entry(unknown));
        if unknown == vector.column {
            return vec![Line::new(
                stated,
                say!("the least number but 0 that the pivot {pivot} multiplies to 0", pivot),
            )];
        }
        let mut terms = vec![Term::of(&if is_null { Element::ZERO } else { entry(vector.column) })];
        let later = (unknown + 1..self.reduced.unknowns)
            .filter(|&j| !entry(j).is_zero() && !vector.values[j].is_zero());
        terms.extend(later.map(|j| Term::product(&entry(j), &vector.values[j]).subtracted()));
        let mut lines = work_out(style.multiple(&entry(unknown), name), &terms, style);
        lines[0].note = match terms.len() {
            1 => say!("from row {row}", row = row + 1),
            _ => say!("from row {row}, with this vector's later unknowns put in", row = row + 1),
        };
        if entry(unknown) != Element::ONE {
            lines.push(Line::new(stated, say!("divide by {pivot}, as whole numbers", pivot)));
        }
        lines
    }

    fn name(&self, column: usize) -> Formula {
        self.names
            .get(column)
            .cloned()
            .unwrap_or_else(|| self.unknown.clone().subscript(Formula::number(column + 1)))
    }

    /// The name of the vector with this index.
    fn label(&self, index: usize) -> Markup {
        let sides = self.reduced.sides();
        match index.checked_sub(self.reduced.solvable().count()) {
            Some(k) => say!("$N_{k}$", k = k + 1),
            None if sides.len() == 1 => self.unknown.clone().into(),
            None => say!("side {side}", side = self.vectors[index].column - sides.start + 1),
        }
    }

    fn label_unknowns(&self, table: &mut Table) {
        for (j, column) in table.columns.iter_mut().enumerate().take(self.reduced.unknowns) {
            column.label = Some(self.name(j).into());
        }
    }

    /// A row as an equation, where that is short.
    fn equation(&self, row: usize, style: &Style) -> Option<Markup> {
        let reduced = &self.reduced;
        let sides = reduced.sides();
        let entries = (0..reduced.unknowns).map(|j| (j, reduced.matrix.get(row, j)));
        let terms: Vec<_> = entries.filter(|(_, a)| !a.is_zero()).collect();
        if sides.len() > 1 || terms.len() > TERMS_SHOWN {
            return None;
        }
        let left = Formula::sum(terms.iter().map(|(j, a)| style.multiple(a, self.name(*j))));
        let right = if sides.is_empty() { Element::ZERO } else { reduced.matrix.get(row, sides.start) };
        Some(say!("${left} = {right}$", left, right = style.write(&right)))
    }
}

use std::mem::take;

use super::Triangulation;
use crate::field::Element;
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::matrix::Determinant;
use crate::steps::matrix::rows::{self, RowMethod, RowPhase, RowStep, RowSteps, Store};
use crate::steps::{About, Line, Method, Needs, Role, Run, Scene, Style, Table};

pub const METHOD: Method<Determinant> = Method {
    label: "Elimination",
    needs: Needs::Ring,
    legend: rows::LEGEND,
    about,
    run: |input| Ok(Run::of(Triangulation::new(&input.matrix)?)),
};

/// A longer product is not multiplied out factor by factor.
const FACTORS_SHOWN: usize = 6;

fn about() -> About {
    About {
        summary: say!("Make $M$ triangular, and multiply its diagonal"),
        what: say!(
            "It clears each column below the diagonal, and then multiplies the entries of the diagonal."
        ),
        why: say!(
            "Subtracting a multiple of one row from another keeps the determinant, and swapping two rows changes its sign. The determinant of a triangular matrix is the product of its diagonal."
        ),
        terms: vec![
            rows::pivot_term(),
            (say!("Triangular"), say!("Every entry below the diagonal is 0.")),
            rows::entry_term(),
        ],
        source: say!("Any textbook of linear algebra."),
    }
}

impl Triangulation {
    fn conclusion(&self) -> Markup {
        match self.swaps() {
            0 => say!("The determinant is the product of the diagonal."),
            1 => say!("The determinant is the product of the diagonal, negated because of the one swap."),
            swaps if swaps.is_multiple_of(2) => {
                say!(
                    "The determinant is the product of the diagonal, as the signs of the {swaps} swaps cancel.",
                    swaps
                )
            }
            swaps => say!(
                "The determinant is the product of the diagonal, negated because of the {swaps} swaps.",
                swaps
            ),
        }
    }

    fn multiply_diagonal(&self, style: &Style) -> Vec<Line> {
        let is_negated = !self.swaps().is_multiple_of(2);
        let write = |factors: &[Element]| {
            let product = Formula::product(factors.iter().map(|a| style.write(a)));
            if is_negated { product.negated() } else { product }
        };
        let mut factors = self.diagonal();
        let note = match self.swaps() {
            0 => say!("the diagonal"),
            swaps => say!("the diagonal, after {swaps}", swaps = counted(swaps, "swap")),
        };
        let mut lines = vec![Line::new(formula!("det M = {product}", product = write(&factors)), note)];
        // The last product is the value itself, unless the sign is still to come.
        let fewest = if is_negated { 2 } else { 3 };
        while (fewest..=FACTORS_SHOWN).contains(&factors.len()) {
            let first = factors.remove(0);
            factors[0] = style.ring().mul(&first, &factors[0]);
            lines.push(Line::new(
                formula!("= {product}", product = write(&factors)),
                say!("multiply the first two"),
            ));
        }
        lines.push(Line::bare(formula!("= {value}", value = style.in_full(&self.determinant()))));
        lines
    }
}

impl RowMethod for Triangulation {
    fn tape(&self) -> &RowSteps {
        &self.0
    }

    fn annotate<'a>(&'a self, scene: &mut Scene<'a>, step: &RowStep, store: &Store, style: &Style) {
        let frame = &mut scene.frame;
        match step.phase {
            RowPhase::Start => {
                frame.sentence = say!(
                    "Make $M$ triangular. Subtracting a multiple of a row keeps the determinant, and a swap changes its sign."
                )
            }
            RowPhase::Pivot if !step.operations.is_empty() => {
                frame.sentence = take(&mut frame.sentence).then(say!("The sign changes."))
            }
            RowPhase::Skip => {
                frame.sentence = rows::lack_of_pivot(step, store, style)
                    .then(say!("That leaves 0 on the diagonal, so the determinant will be 0."))
            }
            RowPhase::Result => {
                let result = Table::of_rows(&[vec![self.determinant()]], style)
                    .labelled(|_| say!("$det M$"))
                    .explained(|_, _, style| self.multiply_diagonal(style));
                frame.sentence = self.conclusion();
                frame.tables[0].mark(Role::Pivot, |i, j| i == j);
                scene.push(result.marked_whole(Role::Result).focused((0, 0)));
            }
            _ => {}
        }
    }
}

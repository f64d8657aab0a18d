use super::{Product, ProductStep};
use crate::field::Ring;
use crate::markup::{Formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::{Factors, as_given};
use crate::steps::working::Term;
use crate::steps::{About, Heading, Method, Narration, Needs, Role, Run, Scene, Style, Table};

pub const METHOD: Method<Factors> = Method {
    label: "Row by column",
    needs: Needs::Ring,
    legend: &[
        (Role::PivotRow, "row"),
        (Role::Multiplier, "column"),
        (Role::Changed, "new entry"),
        (Role::Result, "answer"),
    ],
    about,
    run: |factors| Ok(Run::of(Product::new(factors)?)),
};

fn about() -> About {
    About {
        summary: say!("One entry at a time"),
        what: say!(
            "It finds each entry of $C = M·B$ from a row of $M$ and a column of $B$: multiply them entry by entry, and add."
        ),
        why: say!(
            "That is how the product is defined. It makes multiplying by $M·B$ the same as multiplying by $B$ and then by $M$."
        ),
        terms: vec![(say!("$c_23$"), say!("The entry of $C$ in row 2 and column 3."))],
        source: say!("Any textbook of linear algebra."),
    }
}

impl Narration for Product {
    type Step = ProductStep;

    fn ring(&self) -> &Ring {
        self.product.ring()
    }

    fn steps(&self) -> &[ProductStep] {
        &self.steps
    }

    fn heading(&self, step: &ProductStep) -> Heading {
        match *step {
            ProductStep::Start => Heading::start(),
            ProductStep::Entry { row, column } => Heading::round(
                row,
                say!("Row {row} of {rows}", row = row + 1, rows = self.product.rows()),
                say!("Entry {entry}", entry = Formula::entry('c', row, column)),
            ),
            ProductStep::Result => Heading::result(),
        }
    }

    fn scene(&self, step: &ProductStep, style: &Style) -> Scene<'_> {
        let mut left = Table::of_matrix(&self.left, say!("$M$"), style);
        let mut right = Table::of_matrix(&self.right, say!("$B$"), style);
        let mut product = Table::of_matrix(&self.product, say!("$C = M·B$"), style);

        let sentence = match *step {
            ProductStep::Start => {
                product.rows.iter_mut().for_each(|row| row.cells.clear());
                say!(
                    "Each entry of the {rows} × {columns} product is a row of $M$ times a column of $B$.",
                    rows = product.rows.len(),
                    columns = product.columns.len()
                )
            }
            ProductStep::Entry { row, column } => {
                product.fill_up_to(row, column);
                left.mark(Role::PivotRow, |i, _| i == row);
                right.mark(Role::Multiplier, |_, j| j == column);
                product.mark(Role::Changed, |i, j| (i, j) == (row, column));

                say!(
                    "Multiply row {i} of $M$ by column {j} of $B$, entry by entry, and add.",
                    i = row + 1,
                    j = column + 1
                )
            }
            ProductStep::Result => {
                product.mark(Role::Result, |_, _| true);
                say!("Every row of $M$ has met every column of $B$, so this is $M·B$.")
            }
        };
        let panels = vec![
            left.explained(|i, j, style| as_given('m', (i, j), &self.left.get(i, j), style)),
            right.explained(|i, j, style| as_given('b', (i, j), &self.right.get(i, j), style)),
            product.explained(|i, j, style| {
                let note = say!("row {i} times column {j}", i = i + 1, j = j + 1);
                style.worked(
                    Formula::entry('c', i, j),
                    &row_times_column(&self.left, &self.right, (i, j)),
                    note,
                )
            }),
        ];
        Scene::new(sentence, panels).focused_on(&[Role::Changed])
    }
}

/// The terms of one entry of a product.
pub fn row_times_column(left: &Matrix, right: &Matrix, (i, j): (usize, usize)) -> Vec<Term> {
    (0..left.columns()).map(|k| Term::product(&left.get(i, k), &right.get(k, j))).collect()
}

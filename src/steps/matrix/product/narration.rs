use super::{Product, ProductStep};
use crate::field::Ring;
use crate::markup::{Formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::{Factors, as_given};
use crate::steps::working::{Term, work_out};
use crate::steps::{
    About, CellRef, Explanation, Frame, Heading, Line, Method, Narration, Needs, Role, Run, Style, Table,
};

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

/// The places of the three tables.
const LEFT: usize = 0;
const RIGHT: usize = 1;
const PRODUCT: usize = 2;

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

    fn frame(&self, step: &ProductStep, style: &Style) -> Frame {
        let mut left = Table::of_rows(&self.left.to_rows(), style).captioned(say!("$M$"));
        let mut right = Table::of_rows(&self.right.to_rows(), style).captioned(say!("$B$"));
        let mut product = Table::of_rows(&self.product.to_rows(), style).captioned(say!("$C = M·B$"));
        let mut focus = None;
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
                focus = Some(CellRef::new(PRODUCT, row, column));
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
        Frame { sentence, tables: vec![left, right, product], focus }
    }

    fn explain(
        &self,
        _: &ProductStep,
        CellRef { table, row, column }: CellRef,
        style: &Style,
    ) -> Explanation {
        let lines = match table {
            LEFT => as_given('m', (row, column), &self.left.get(row, column), style),
            RIGHT => as_given('b', (row, column), &self.right.get(row, column), style),
            _ => row_times_column(
                Formula::entry('c', row, column),
                &self.left,
                &self.right,
                (row, column),
                style,
            ),
        };
        lines.into()
    }
}

/// Works out one entry of a product.
pub fn row_times_column(
    name: Formula,
    left: &Matrix,
    right: &Matrix,
    (i, j): (usize, usize),
    style: &Style,
) -> Vec<Line> {
    let terms: Vec<_> =
        (0..left.columns()).map(|k| Term::product(&left.get(i, k), &right.get(k, j))).collect();
    let mut lines = work_out(name, &terms, style);
    lines[0].note = say!("row {i} times column {j}", i = i + 1, j = j + 1);
    lines
}

//! The product M·B, entry by entry: a row of M times a column of B.

use crate::error::Result;
use crate::field::{Element, Ring};
use crate::matrix::Matrix;
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Role, Table};
use crate::steps::style::subscripted;
use crate::steps::working::{Term, work_out};
use crate::steps::{Style, Trace};

const CAPTIONS: [&str; 3] = ["$M$", "$B$", "$C = M·B$"];

impl Matrix {
    pub(crate) fn product_trace(&self, other: &Self) -> Result<Box<dyn Trace>> {
        self.check_stepped()?;
        other.check_stepped()?;
        let matrices = [self.to_rows(), other.to_rows(), self.mul(other)?.to_rows()];
        Ok(Box::new(Product { ring: self.ring().clone(), matrices }))
    }
}

struct Product {
    ring: Ring,
    /// The two factors, and their product.
    matrices: [Vec<Vec<Element>>; 3],
}

impl Product {
    fn size(&self) -> (usize, usize) {
        (self.matrices[2].len(), self.matrices[2][0].len())
    }
}

impl Trace for Product {
    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn outline(&self) -> Outline {
        let (mut outline, (rows, columns)) = (Outline::default(), self.size());
        outline.push("Start", "Start");
        for i in 1..=rows {
            (1..=columns).for_each(|j| {
                outline
                    .push(format!("Row {i} of {rows}"), format!("Entry ${}$", subscripted("c", i - 1, j - 1)))
            });
        }
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        let table = |(rows, caption): (&Vec<_>, &str)| {
            Table::of_rows(rows, |_| String::new(), style).captioned(caption)
        };
        let mut tables: Vec<_> = self.matrices.iter().zip(CAPTIONS).map(table).collect();
        let (rows, columns) = self.size();
        // Each step fills in one entry.
        for (i, row) in tables[2].rows.iter_mut().enumerate() {
            row.cells.truncate(step.saturating_sub(i * columns));
        }
        let (sentence, focus) = match step.checked_sub(1).map(|entry| (entry / columns, entry % columns)) {
            None => (
                format!(
                    "Each entry of the {rows} × {columns} product is a row of $M$ times a column of $B$."
                ),
                None,
            ),
            Some((row, column)) if row < rows => {
                tables[0].mark(Role::PivotRow, |i, _| i == row);
                tables[1].mark(Role::Multiplier, |_, j| j == column);
                tables[2].mark(Role::Changed, |i, j| (i, j) == (row, column));
                let (i, j) = (row + 1, column + 1);
                let sentence =
                    format!("Multiply row {i} of $M$ by column {j} of $B$, entry by entry, and add.");
                (sentence, Some(CellRef { table: 2, row, column }))
            }
            Some(_) => {
                tables[2].mark(Role::Result, |_, _| true);
                ("Every row of $M$ has met every column of $B$, so this is $M·B$.".into(), None)
            }
        };
        Frame { sentence, tables, focus }
    }

    fn explain(&self, _: usize, CellRef { table, row, column }: CellRef, style: &Style) -> Explanation {
        let name = subscripted(["m", "b", "c"][table], row, column);
        if table < 2 {
            let value = style.in_full(&self.matrices[table][row][column]);
            return vec![Line::new(format!("{name} = {value}"), format!("as given in {}", CAPTIONS[table]))]
                .into();
        }
        let pairs = self.matrices[0][row].iter().zip(&self.matrices[1]);
        let terms: Vec<_> = pairs.map(|(a, others)| Term::product(a, &others[column])).collect();
        let mut lines = work_out(&name, &terms, style);
        lines[0].note = format!("row {} times column {}", row + 1, column + 1);
        lines.into()
    }
}

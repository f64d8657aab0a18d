//! The tables of each step.

use super::{Cramer, Minors, MinorsStep, Sought};
use crate::field::Element;
use crate::markup::{Formula, formula, say};
use crate::steps::element::coefficients::Rows;
use crate::steps::element::coefficients::drawing::{Application, grid};
use crate::steps::element::tables::answer;
use crate::steps::{Cell, ExplainedRow, Panel, Role, Row, Style, Table};

impl Minors {
    /// The last is the one that the step is about.
    pub(super) fn panels(&self, step: MinorsStep, style: &Style) -> Vec<Panel<'_>> {
        let band = |band| self.band_panel(band);
        let matrix = || found(self.matrix_panel(&|_, _| None));
        let result = || {
            Panel::single(self.result_name().into(), answer(&self.result, style), |style| {
                self.explain_result(style)
            })
        };
        match step {
            MinorsStep::Start => vec![self.coefficient_panel(style).focused((0, 0))],
            MinorsStep::FieldBands => self.modulus_bands().map(band).map(found).into(),
            MinorsStep::Invert => {
                let [_, p2] = self.modulus_bands();
                vec![band(p2), found(self.p2_inverse_panel())]
            }
            MinorsStep::Operational => {
                let [p1, _] = self.modulus_bands();
                vec![band(p1), self.p2_inverse_panel(), found(self.operational_panel())]
            }
            MinorsStep::ElementBands => self.element_bands().map(band).map(found).into(),
            MinorsStep::Combine if self.field.degree() == 1 => vec![matrix()],
            MinorsStep::Combine => {
                let [a1, a2] = self.element_bands();
                vec![band(a1), self.operational_panel(), band(a2), matrix()]
            }
            MinorsStep::Minor(j) => {
                vec![self.struck_panel(j), self.by_columns(vec![self.minors_up_to(j)]).focused((0, j))]
            }
            MinorsStep::Determinant => {
                let Cramer { determinant, .. } = &self.cramer;
                let working = |_: &Style| self.expand(formula!("det A"), &self.matrix, determinant);
                vec![
                    self.matrix_panel(&|i, _| (i == 0).then_some(Role::PivotRow)),
                    self.by_columns(vec![self.minors()]),
                    Panel::single(say!("$det A$"), Cell::of(&determinant.0, Some(Role::Changed)), working),
                ]
            }
            MinorsStep::Result if self.is_product() => vec![self.product_panel(style), result()],
            MinorsStep::Result => {
                let solution = row(formula!("b_j"), &self.cramer.solution, Some(Role::Result))
                    .explained(|j, _| self.explain_coefficient(j));
                vec![self.by_columns(vec![self.minors(), solution]), result()]
            }
        }
    }

    /// The polynomials that the work starts from, with their coefficients: a, then b or c, then the modulus.
    pub(super) fn givens(&self) -> Vec<(Formula, Vec<Element>)> {
        let (letter, second) = match &self.sought {
            Sought::Inverse => (formula!("c"), &Element::ONE),
            Sought::Product(b) => (formula!("b"), b),
            Sought::Quotient(c) => (formula!("c"), c),
        };
        let mut givens = vec![
            (formula!("a"), self.field.coefficients(&self.a)),
            (letter, self.field.coefficients(second)),
        ];
        if self.field.degree() > 1 {
            givens.push((formula!("f"), self.field.modulus().coefficients().to_vec()));
        }
        givens
    }

    /// A, or for a quotient, A with c in column j.
    pub(super) fn with_column(&self, j: usize) -> Rows {
        let mut matrix = self.matrix.clone();
        if let Sought::Quotient(c) = &self.sought {
            matrix.iter_mut().zip(self.field.coefficients(c)).for_each(|(row, c)| row[j] = c);
        }
        matrix
    }

    /// M for a minor, and D for one of Cramer's determinants.
    pub(super) fn letter(&self) -> Formula {
        if self.is_quotient() { formula!("D") } else { formula!("M") }
    }

    pub(super) fn result_name(&self) -> Formula {
        match self.sought {
            Sought::Inverse => formula!("a^-1"),
            Sought::Product(_) => formula!("a·b"),
            Sought::Quotient(_) => formula!("c/a"),
        }
    }

    fn coefficient_panel(&self, style: &Style) -> Panel<'_> {
        let rows: Vec<_> = self.givens().into_iter().map(|(name, values)| row(name, &values, None)).collect();
        let width = rows[rows.len() - 1].cells.len();
        Table::headed((0..width).map(|j| say!("${x}^{j}$", x = style.root(), j)), rows)
            .explained(|index, power, style| self.explain_given(index, power, style))
    }

    /// A with a column struck out, or replaced by c.
    fn struck_panel(&self, column: usize) -> Panel<'_> {
        if !self.is_quotient() {
            return self.matrix_panel(&|i, j| {
                Some(if i == 0 || j == column { Role::Spent } else { Role::PivotRow })
            });
        }
        let mark = |_, j| (j == column).then_some(Role::Multiplier);
        grid(&self.field, &formula!("A"), &self.with_column(column), &mark).explained(move |i, j, style| {
            match j == column {
                true => self.explain_given(1, i, style),
                false => self.explain_entry(i, j),
            }
        })
    }

    fn product_panel(&self, style: &Style) -> Panel<'_> {
        let application = Application {
            field: &self.field,
            names: [formula!("A"), formula!("b"), formula!("c")],
            matrix: &self.matrix,
            vector: self.givens().swap_remove(1).1,
            product: self.field.coefficients(&self.result),
        };
        application.panel(
            Role::Result,
            style,
            |j, style| self.explain_given(1, j, style),
            |i, j, _| self.explain_entry(i, j),
        )
    }

    fn minors(&self) -> ExplainedRow<'_> {
        row(formula!("{letter}_j", letter = self.letter()), &self.cramer.minors, None)
            .explained(|j, _| self.explain_minor(j))
    }

    fn minors_up_to(&self, newest: usize) -> ExplainedRow<'_> {
        let mut minors = self.minors();
        minors.row.cells.truncate(newest + 1);
        minors.row.cells[newest].role = Some(Role::Changed);
        minors
    }

    fn by_columns<'a>(&self, rows: Vec<ExplainedRow<'a>>) -> Panel<'a> {
        Panel::stacked(rows, &|rows| {
            Table::headed((0..self.field.degree()).map(|j| say!("{j}", j)), rows)
                .captioned(say!("For each column $j$"))
        })
    }
}

fn row(name: Formula, values: &[Element], role: Option<Role>) -> Row {
    Row::new(name.into(), values.iter().map(|value| Cell::of(&value.0, role)).collect())
}

/// A matrix that its step works out.
fn found(panel: Panel) -> Panel {
    let last = panel.table.columns.len().saturating_sub(1);
    panel.marked_whole(Role::Changed).focused((0, last))
}

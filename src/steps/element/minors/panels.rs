//! Kubitsky's matrices, a few to a step. Their rows and columns count from 0, as the powers of x do.

use super::algebra::bands;
use super::{Minors, MinorsStep, Sought};
use crate::field::Element;
use crate::markup::{Formula, formula, say};
use crate::steps::element::coefficients::Rows;
use crate::steps::element::coefficients::drawing::{Application, Mark, grid};
use crate::steps::element::tables::{answer, single};
use crate::steps::{Cell, Role, Row, Style, Table};

#[derive(Clone, Copy, PartialEq)]
pub enum MinorName {
    P1,
    P2,
    P2Inverse,
    P,
    A1,
    A2,
    A,
}

/// One table of a frame.
#[derive(Clone, Copy, PartialEq)]
pub enum Panel {
    Coefficients,
    Given(MinorName),
    Found(MinorName),
    /// A with this column struck out, or replaced by c.
    Struck(usize),
    /// The minors that are known so far, and at the end b's coefficients.
    Minors,
    Determinant,
    Product,
    Answer,
}

impl MinorName {
    pub fn symbol(self) -> Formula {
        match self {
            Self::P1 => formula!("P_1"),
            Self::P2 => formula!("P_2"),
            Self::P2Inverse => formula!("P_2^-1"),
            Self::P => formula!("P"),
            Self::A1 => formula!("A_1"),
            Self::A2 => formula!("A_2^*"),
            Self::A => formula!("A"),
        }
    }
}

impl Minors {
    /// The last is the one that the step is about.
    pub(super) fn panels(&self, step: MinorsStep) -> Vec<Panel> {
        use MinorName::*;
        use Panel::{Found, Given};
        match step {
            MinorsStep::Start => vec![Panel::Coefficients],
            MinorsStep::FieldBands => vec![Found(P1), Found(P2)],
            MinorsStep::Invert => vec![Given(P2), Found(P2Inverse)],
            MinorsStep::Operational => vec![Given(P1), Given(P2Inverse), Found(P)],
            MinorsStep::ElementBands => vec![Found(A1), Found(A2)],
            MinorsStep::Combine if self.field.degree() == 1 => vec![Found(A)],
            MinorsStep::Combine => vec![Given(A1), Given(P), Given(A2), Found(A)],
            MinorsStep::Minor(j) => vec![Panel::Struck(j), Panel::Minors],
            MinorsStep::Determinant => vec![Given(A), Panel::Minors, Panel::Determinant],
            MinorsStep::Result if self.is_product() => vec![Panel::Product, Panel::Answer],
            MinorsStep::Result => vec![Panel::Minors, Panel::Answer],
        }
    }

    pub(super) fn named(&self, name: MinorName) -> Rows {
        let m = self.field.degree();
        let [low, high] = match name {
            MinorName::P1 | MinorName::P2 => bands(self.field.modulus().coefficients(), m, m - 1),
            MinorName::A1 | MinorName::A2 => bands(&self.field.coefficients(&self.a), m, m),
            MinorName::P2Inverse => return self.p2_inverse.clone(),
            MinorName::P => return self.operational.clone(),
            MinorName::A => return self.matrix.clone(),
        };
        if matches!(name, MinorName::P1 | MinorName::A1) { low } else { high }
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

    pub(super) fn application(&self) -> Application<'_> {
        Application {
            field: &self.field,
            names: [formula!("A"), formula!("b"), formula!("c")],
            matrix: &self.matrix,
            vector: self.givens().swap_remove(1).1,
            product: self.field.coefficients(&self.result),
        }
    }

    pub(super) fn draw(&self, panel: Panel, step: MinorsStep, style: &Style) -> Table {
        let matrix = |name: MinorName, mark: Mark| grid(&self.field, &name.symbol(), &self.named(name), mark);
        match panel {
            Panel::Coefficients => {
                let rows: Vec<_> =
                    self.givens().into_iter().map(|(name, values)| row(name, &values, None)).collect();
                let width = rows[rows.len() - 1].cells.len();
                Table::headed((0..width).map(|j| say!("${x}^{j}$", x = style.root(), j)), rows)
            }
            Panel::Given(name) => {
                matrix(name, &|i, _| (step == MinorsStep::Determinant && i == 0).then_some(Role::PivotRow))
            }
            Panel::Found(name) => matrix(name, &|_, _| Some(Role::Changed)),
            Panel::Struck(j) if self.is_quotient() => {
                let mark = |_, column| (column == j).then_some(Role::Multiplier);
                grid(&self.field, &formula!("A"), &self.with_column(j), &mark)
            }
            Panel::Struck(j) => matrix(MinorName::A, &|i, column| {
                Some(if i == 0 || column == j { Role::Spent } else { Role::PivotRow })
            }),
            Panel::Minors => self.minors_so_far(step),
            Panel::Determinant => {
                single(formula!("det A"), Cell::of(&self.cramer.determinant.0, Some(Role::Changed)))
            }
            Panel::Product => self.application().table(Role::Result, style),
            Panel::Answer => answer(self.result_name(), &self.result, style),
        }
    }

    fn minors_so_far(&self, step: MinorsStep) -> Table {
        let mut rows = vec![row(formula!("{letter}_j", letter = self.letter()), &self.cramer.minors, None)];
        match step {
            MinorsStep::Minor(j) => {
                rows[0].cells[j].role = Some(Role::Changed);
                rows[0].cells[j + 1..].fill(Cell::default());
            }
            MinorsStep::Result => rows.push(row(formula!("b_j"), &self.cramer.solution, Some(Role::Result))),
            _ => {}
        }
        Table::headed((0..self.field.degree()).map(|j| say!("{j}", j)), rows)
            .captioned(say!("For each column $j$"))
    }
}

fn row(name: Formula, values: &[Element], role: Option<Role>) -> Row {
    Row::new(name.into(), values.iter().map(|value| Cell::of(&value.0, role)).collect())
}

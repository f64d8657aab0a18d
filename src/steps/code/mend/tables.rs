//! Which rows each step shows, and what they hold.

use super::{MendStep, Mending};
use crate::code::layout::{Layout, PowerOrder};
use crate::field::{Element, Polynomial, Polynomials};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::code::writing::indexed;
use crate::steps::{Role, Row, Style, Table};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum MendRow {
    // These have an entry for each position.
    Received,
    Inverses,
    Searched,
    Error,
    Mended,
    // These have one for each syndrome.
    Roots,
    Syndromes,
    Cleared,
    // These are polynomials.
    ErasureLocator,
    ErrorLocator,
    Locator,
    Derivative,
    Evaluator,
    /// One of Peterson's matrices, and a row of it.
    Equation(usize, usize),
    Fault(usize),
    Message,
}

impl Mending {
    pub(super) fn cleared_letter(&self) -> char {
        if self.erased.is_empty() { 'S' } else { 'T' }
    }

    /// Without erasures, Ψ is just Λ.
    pub(super) fn locator_name(&self) -> Formula {
        if self.erased.is_empty() { formula!("Λ") } else { formula!("Ψ") }
    }

    /// The rows of each table.
    pub(super) fn layout(&self, step: MendStep) -> Vec<Vec<MendRow>> {
        use MendRow::*;
        let has_erasures = !self.erased.is_empty();
        let terms = if self.cleared.is_empty() || !has_erasures { Syndromes } else { Cleared };
        let locators =
            if has_erasures { vec![ErrorLocator, ErasureLocator, Locator] } else { vec![ErrorLocator] };
        match step {
            MendStep::Start => vec![vec![Received]],
            MendStep::Syndromes => vec![vec![Received], vec![Roots, Syndromes]],
            MendStep::Erasures => vec![vec![Received], vec![ErasureLocator]],
            MendStep::Clear => vec![vec![Syndromes], vec![ErasureLocator], vec![Cleared]],
            MendStep::Try(i) => {
                vec![vec![terms], (0..self.tried[i].0.rows()).map(|row| Equation(i, row)).collect()]
            }
            MendStep::Locator => vec![vec![terms], vec![ErrorLocator]],
            MendStep::Search => vec![vec![ErrorLocator], vec![Received, Inverses, Searched]],
            MendStep::Evaluator => vec![vec![Syndromes], [locators, vec![Derivative, Evaluator]].concat()],
            MendStep::Forney => {
                vec![vec![Derivative, Evaluator], (0..self.faults.len()).map(Fault).collect()]
            }
            MendStep::Result if self.outcome.is_err() => vec![vec![Received]],
            MendStep::Result => vec![vec![Received, Error, Mended], vec![Message]],
        }
    }

    pub(super) fn polynomial(&self, held: MendRow) -> &Polynomial {
        match held {
            MendRow::ErasureLocator => &self.erasure_locator,
            MendRow::ErrorLocator => &self.errors.connection,
            MendRow::Derivative => &self.derivative,
            MendRow::Evaluator => &self.evaluator,
            _ => &self.locator,
        }
    }

    /// In the order of its columns.
    pub(super) fn entries(&self, held: MendRow) -> Vec<Element> {
        let positions = |entry: &dyn Fn(usize) -> Element| {
            self.code.layout.turned((0..self.code.length).map(entry).collect())
        };
        let mended = || self.code.layout.turned(self.outcome.clone().unwrap_or_default());
        match held {
            MendRow::Received => positions(&|power| self.received[power].clone().unwrap_or_default()),
            MendRow::Inverses => positions(&|power| self.inverse_location(power)),
            MendRow::Searched => positions(&|power| self.searched[power].clone()),
            MendRow::Error => positions(&|power| self.fault_at(power)),
            MendRow::Mended => mended(),
            MendRow::Message => self.code.message_of(&mended()),
            MendRow::Roots => (0..self.syndromes.len()).map(|i| self.roots.nth(i)).collect(),
            MendRow::Syndromes => self.syndromes.clone(),
            MendRow::Cleared => self.cleared.clone(),
            MendRow::Equation(i, row) => self.tried[i].0.to_rows().remove(row),
            MendRow::Fault(i) => {
                let (power, fault) = &self.faults[i];
                let value = |f| Polynomials(self.field()).evaluate(f, &self.inverse_location(*power));
                vec![self.location(*power), value(&self.evaluator), value(&self.derivative), fault.clone()]
            }
            _ => {
                let f = self.polynomial(held);
                (0..=f.degree().unwrap_or(0)).map(|power| f.coefficient(power)).collect()
            }
        }
    }

    fn label(&self, held: MendRow, style: &Style) -> Markup {
        match held {
            MendRow::Received | MendRow::Equation(..) => Markup::default(),
            MendRow::Inverses => say!("$1/X$"),
            MendRow::Searched => say!("$Λ(1/X)$"),
            MendRow::Error => say!("error $e$"),
            MendRow::Mended => say!("$c = r - e$"),
            MendRow::Message => say!("message"),
            MendRow::Roots => say!("root"),
            MendRow::Syndromes => say!("syndrome"),
            MendRow::Cleared => say!("cancelled"),
            MendRow::ErasureLocator => say!("$Γ$"),
            MendRow::ErrorLocator => say!("$Λ$"),
            MendRow::Locator => say!("$Ψ$"),
            MendRow::Derivative => say!("${locator}′$", locator = self.locator_name()),
            MendRow::Evaluator => say!("$Ω$"),
            MendRow::Fault(i) => say!("at {power}", power = style.monomial(self.faults[i].0)),
        }
    }

    fn role(&self, held: MendRow, step: MendStep, column: usize, entry: &Element) -> Option<Role> {
        match (held, step) {
            (MendRow::Syndromes, MendStep::Syndromes)
            | (MendRow::ErasureLocator, MendStep::Erasures)
            | (MendRow::Cleared, MendStep::Clear)
            | (MendRow::ErrorLocator, MendStep::Locator)
            | (MendRow::Locator | MendRow::Derivative | MendRow::Evaluator, MendStep::Evaluator) => {
                Some(Role::Changed)
            }
            (MendRow::Fault(_), _) if column == 3 => Some(Role::Changed),
            (MendRow::Equation(i, _), _) if self.tried[i].1.is_zero() => Some(Role::Blocked),
            (MendRow::Searched, _) if entry.is_zero() => Some(Role::Pivot),
            (MendRow::Error, _) if !entry.is_zero() => Some(Role::Multiplier),
            (MendRow::Mended | MendRow::Message, _) => Some(Role::Result),
            _ => None,
        }
    }

    pub(super) fn table(&self, held: &[MendRow], step: MendStep, style: &Style) -> Table {
        let row = |&held: &MendRow| {
            if held == MendRow::Received {
                return style.received_row(&self.code.layout.turned(self.received.clone()));
            }
            let cell =
                |(j, entry): (usize, &Element)| style.cell(entry).marked(self.role(held, step, j, entry));
            Row::new(self.label(held, style), self.entries(held).iter().enumerate().map(cell).collect())
        };
        let rows: Vec<_> = held.iter().map(row).collect();
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let numbered = |letter| (1..=width).map(move |i| Markup::from(indexed(letter, i)));
        match held[0] {
            MendRow::Received => style.by_powers(self.code.layout, width, rows),
            MendRow::Roots | MendRow::Syndromes => Table::headed(numbered('S'), rows),
            MendRow::Cleared => Table::headed(numbered('T'), rows),
            MendRow::Message => Table::new(width, rows),
            MendRow::Equation(..) => Table::new(width, rows).captioned(say!("$M$")),
            MendRow::Fault(_) => {
                let slope = say!("${locator}′(1/X)$", locator = self.locator_name());
                Table::headed([say!("$X$"), say!("$Ω(1/X)$"), slope, say!("$Y$")], rows)
            }
            _ => style.by_powers(Layout { order: PowerOrder::LowestFirst, ..Layout::default() }, width, rows),
        }
    }
}

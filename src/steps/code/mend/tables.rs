//! Which rows each step shows, and what they hold.

use super::{MendStep, Mending};
use crate::code::layout::{Layout, PowerOrder};
use crate::field::{Element, Polynomial, Polynomials};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::code::writing::indexed;
use crate::steps::{Role, Row, Style, Table};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Held {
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
    pub(super) fn layout(&self, step: MendStep) -> Vec<Vec<Held>> {
        use Held::*;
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

    pub(super) fn polynomial(&self, held: Held) -> &Polynomial {
        match held {
            Held::ErasureLocator => &self.erasure_locator,
            Held::ErrorLocator => &self.errors.connection,
            Held::Derivative => &self.derivative,
            Held::Evaluator => &self.evaluator,
            _ => &self.locator,
        }
    }

    /// In the order of its columns.
    pub(super) fn entries(&self, held: Held) -> Vec<Element> {
        let positions = |entry: &dyn Fn(usize) -> Element| {
            self.code.layout.turned((0..self.code.length).map(entry).collect())
        };
        let mended = || self.code.layout.turned(self.outcome.clone().unwrap_or_default());
        match held {
            Held::Received => positions(&|power| self.received[power].clone().unwrap_or_default()),
            Held::Inverses => positions(&|power| self.inverse_location(power)),
            Held::Searched => positions(&|power| self.searched[power].clone()),
            Held::Error => positions(&|power| self.fault_at(power)),
            Held::Mended => mended(),
            Held::Message => self.code.message_of(&mended()),
            Held::Roots => (0..self.syndromes.len()).map(|i| self.roots.nth(i)).collect(),
            Held::Syndromes => self.syndromes.clone(),
            Held::Cleared => self.cleared.clone(),
            Held::Equation(i, row) => self.tried[i].0.to_rows().remove(row),
            Held::Fault(i) => {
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

    fn label(&self, held: Held, style: &Style) -> Markup {
        match held {
            Held::Received | Held::Equation(..) => Markup::default(),
            Held::Inverses => say!("$1/X$"),
            Held::Searched => say!("$Λ(1/X)$"),
            Held::Error => say!("error $e$"),
            Held::Mended => say!("$c = r - e$"),
            Held::Message => say!("message"),
            Held::Roots => say!("root"),
            Held::Syndromes => say!("syndrome"),
            Held::Cleared => say!("cancelled"),
            Held::ErasureLocator => say!("$Γ$"),
            Held::ErrorLocator => say!("$Λ$"),
            Held::Locator => say!("$Ψ$"),
            Held::Derivative => say!("${locator}′$", locator = self.locator_name()),
            Held::Evaluator => say!("$Ω$"),
            Held::Fault(i) => say!("at {power}", power = style.monomial(self.faults[i].0)),
        }
    }

    fn role(&self, held: Held, step: MendStep, column: usize, entry: &Element) -> Option<Role> {
        match (held, step) {
            (Held::Syndromes, MendStep::Syndromes)
            | (Held::ErasureLocator, MendStep::Erasures)
            | (Held::Cleared, MendStep::Clear)
            | (Held::ErrorLocator, MendStep::Locator)
            | (Held::Locator | Held::Derivative | Held::Evaluator, MendStep::Evaluator) => {
                Some(Role::Changed)
            }
            (Held::Fault(_), _) if column == 3 => Some(Role::Changed),
            (Held::Equation(i, _), _) if self.tried[i].1.is_zero() => Some(Role::Blocked),
            (Held::Searched, _) if entry.is_zero() => Some(Role::Pivot),
            (Held::Error, _) if !entry.is_zero() => Some(Role::Multiplier),
            (Held::Mended | Held::Message, _) => Some(Role::Result),
            _ => None,
        }
    }

    pub(super) fn table(&self, held: &[Held], step: MendStep, style: &Style) -> Table {
        let row = |&held: &Held| {
            if held == Held::Received {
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
            Held::Received => style.by_powers(self.code.layout, width, rows),
            Held::Roots | Held::Syndromes => Table::headed(numbered('S'), rows),
            Held::Cleared => Table::headed(numbered('T'), rows),
            Held::Message => Table::new(width, rows),
            Held::Equation(..) => Table::new(width, rows).captioned(say!("$M$")),
            Held::Fault(_) => {
                let slope = say!("${locator}′(1/X)$", locator = self.locator_name());
                Table::headed([say!("$X$"), say!("$Ω(1/X)$"), slope, say!("$Y$")], rows)
            }
            _ => style.by_powers(Layout { order: PowerOrder::LowestFirst, ..Layout::default() }, width, rows),
        }
    }
}

//! Which rows each step shows, and in which tables.

use super::{MendStep, Mending};
use crate::code::layout::{Layout, PowerOrder};
use crate::field::Element;
use crate::markup::{Formula, formula, say};
use crate::steps::code::writing::indexed;
use crate::steps::{ExplainedRow, Panel, Role, Row, Style, Table};

impl Mending {
    pub(super) fn cleared_letter(&self) -> char {
        if self.erased.is_empty() { 'S' } else { 'T' }
    }

    /// Without erasures, Ψ is just Λ.
    pub(super) fn locator_name(&self) -> Formula {
        if self.erased.is_empty() { formula!("Λ") } else { formula!("Ψ") }
    }

    pub(super) fn panels(&self, step: MendStep, style: &Style) -> Vec<Panel<'_>> {
        let by_position =
            |rows| Panel::stacked(rows, &|rows| style.by_powers(self.code.layout, self.code.length, rows));
        let lowest_first = Layout { order: PowerOrder::LowestFirst, ..Layout::default() };
        let polynomials =
            |rows| Panel::stacked(rows, &|rows| style.by_powers(lowest_first, width(&rows), rows));
        let received = || by_position(vec![self.received_row(style)]);
        let syndromes = || numbered('S', vec![self.syndrome_row(style)]);
        let cleared = || numbered('T', vec![self.cleared_row(style)]);
        let terms =
            || if self.cleared.is_empty() || self.erased.is_empty() { syndromes() } else { cleared() };
        let erasure_locator = || polynomials(vec![self.erasure_locator_row(style)]);
        let error_locator = || polynomials(vec![self.error_locator_row(style)]);
        match step {
            MendStep::Start => vec![received()],
            MendStep::Syndromes => vec![
                received(),
                numbered(
                    'S',
                    vec![self.root_row(style), self.syndrome_row(style).marked_whole(Role::Changed)],
                ),
            ],
            MendStep::Erasures => vec![received(), erasure_locator().marked_whole(Role::Changed)],
            MendStep::Clear => vec![syndromes(), erasure_locator(), cleared().marked_whole(Role::Changed)],
            MendStep::Try(i) => vec![terms(), self.equation_panel(i, style)],
            MendStep::Locator => vec![terms(), error_locator().marked_whole(Role::Changed)],
            MendStep::Search => vec![
                error_locator(),
                by_position(vec![
                    self.received_row(style),
                    self.inverse_row(style),
                    self.searched_row(style),
                ]),
            ],
            MendStep::Evaluator => vec![syndromes(), polynomials(self.towards_values(style))],
            MendStep::Forney => vec![
                polynomials(vec![self.derivative_row(style), self.evaluator_row(style)]),
                self.fault_panel(style),
            ],
            MendStep::Result => match &self.outcome {
                Err(_) => vec![received()],
                Ok(word) => vec![
                    by_position(vec![
                        self.received_row(style),
                        self.error_row(style),
                        self.mended_row(word, style),
                    ]),
                    self.message_panel(word, style),
                ],
            },
        }
    }

    fn towards_values(&self, style: &Style) -> Vec<ExplainedRow<'_>> {
        let mut rows = vec![self.error_locator_row(style)];
        if !self.erased.is_empty() {
            rows.extend([
                self.erasure_locator_row(style),
                self.locator_row(style).marked_whole(Role::Changed),
            ]);
        }
        rows.extend(
            [self.derivative_row(style), self.evaluator_row(style)]
                .map(|row| row.marked_whole(Role::Changed)),
        );
        rows
    }

    /// The matrix of Peterson's attempt with this index.
    fn equation_panel(&self, attempt: usize, style: &Style) -> Panel<'_> {
        let (matrix, determinant) = &self.tried[attempt];
        let working = |i: usize, j: usize, style: &Style| {
            let term = indexed(self.cleared_letter(), matrix.rows() + i - j);
            style.stated(
                term,
                &matrix.get(i, j),
                say!("what multiplies $Λ_{j}$ in equation {row}", j = j + 1, row = i + 1),
            )
        };
        Table::of_matrix(matrix, say!("$M$"), style)
            .explained(working)
            .marked(Role::Blocked, |_, _| determinant.is_zero())
    }

    fn fault_panel(&self, style: &Style) -> Panel<'_> {
        let rows = self.faults.iter().map(|(power, fault)| self.fault_row(*power, fault, style)).collect();
        let slope = || say!("${locator}′(1/X)$", locator = self.locator_name());
        Panel::stacked(rows, &|rows| {
            Table::headed([say!("$X$"), say!("$Ω(1/X)$"), slope(), say!("$Y$")], rows)
        })
    }

    fn message_panel(&self, word: &[Element], style: &Style) -> Panel<'_> {
        let message = self.code.message_of(&self.code.layout.turned(word.to_vec()));
        let note = match self.code.offsets() {
            None => say!("a coefficient of $c/g$"),
            Some(_) => say!("as it stands in the codeword"),
        };
        Table::new(message.len(), vec![style.word_row(say!("message"), &message, Some(Role::Result))])
            .explained(move |_, j, style| style.stated(formula!("m"), &message[j], note.clone()))
    }
}

fn width(rows: &[Row]) -> usize {
    rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
}

/// Under headings such as S₁, S₂, ….
fn numbered(letter: char, rows: Vec<ExplainedRow<'_>>) -> Panel<'_> {
    Panel::stacked(rows, &|rows| Table::headed((1..=width(&rows)).map(|i| indexed(letter, i).into()), rows))
}

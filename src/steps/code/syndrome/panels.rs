//! The tables of each step, and where their entries come from.

use super::{Lookup, LookupStep};
use crate::code::leaders::Leader;
use crate::field::Element;
use crate::markup::{Formula, Markup, counted, say};
use crate::steps::code::writing::{by_positions, indexed};
use crate::steps::working::Term;
use crate::steps::{ExplainedRow, Line, Panel, Role, Style, Table};

impl Lookup {
    pub(super) fn panels(&self, step: LookupStep, style: &Style) -> Vec<Panel<'_>> {
        let words = |rows| Panel::stacked(rows, &|rows| by_positions(self.word.len(), rows));
        let checked = || {
            (0..self.checks.len())
                .map(|i| self.check_row(i, style))
                .chain([self.received_row(style)])
                .collect()
        };
        let mut errors = vec![self.received_row(style)];
        errors.extend((0..self.errors.len()).map(|i| self.error_row(i, style)));
        match (step, &self.decoded) {
            (LookupStep::Start, _) => vec![words(checked())],
            (LookupStep::Syndrome, _) => {
                vec![words(checked()), self.syndrome_panel(style).marked_whole(Role::Changed).focused((0, 0))]
            }
            (LookupStep::Leader, _) if self.leaders.is_empty() => {
                vec![words(errors), self.syndrome_panel(style)]
            }
            (LookupStep::Leader, _) => vec![self.leader_panel(style)],
            (LookupStep::Result, None) => vec![words(errors)],
            (LookupStep::Result, Some([codeword, message])) => {
                let mended = self.errors[0].iter().position(|a| !a.is_zero()).map(|j| (errors.len(), j));
                errors.push(self.codeword_row(codeword, style));
                vec![words(errors).focused(mended), message_panel(message, style)]
            }
        }
    }

    fn check_row(&self, i: usize, style: &Style) -> ExplainedRow<'_> {
        style.word_row(say!("$H$, row {row}", row = i + 1), &self.checks[i], None).explained(
            move |j, style| {
                style.stated(Formula::entry('h', i, j), &self.checks[i][j], say!("an entry of $H$"))
            },
        )
    }

    fn received_row(&self, style: &Style) -> ExplainedRow<'_> {
        style
            .received_row(&self.received)
            .explained(|j, style| style.explain_received(indexed('r', j + 1), &self.received[j]))
    }

    fn error_row(&self, i: usize, style: &Style) -> ExplainedRow<'_> {
        let error = &self.errors[i];
        let (label, role) = match self.count {
            1 => (say!("error $e$"), Role::Multiplier),
            _ => (say!("error {i}", i = i + 1), Role::Blocked),
        };
        let working = |j: usize, style: &Style| {
            style.stated(
                indexed('e', j + 1),
                &error[j],
                say!("from a lightest word that has the syndrome of $r$"),
            )
        };
        style.word_row(label, error, None).explained(working).marked(role, &|j| !error[j].is_zero())
    }

    fn codeword_row(&self, codeword: &[Element], style: &Style) -> ExplainedRow<'_> {
        style.word_row(say!("$c = r - e$"), codeword, Some(Role::Result)).explained(|j, style| {
            let terms = [Term::of(&self.word[j]), Term::of(&self.errors[0][j]).subtracted()];
            style.worked(indexed('c', j + 1), &terms, say!("what was received, less the error"))
        })
    }

    fn syndrome_panel(&self, style: &Style) -> Panel<'_> {
        numbered('s', say!("syndrome"), &self.syndrome, style).explained(|_, j, style| {
            let note = say!("row {row} of $H$ times $r$", row = j + 1);
            style.worked_dot(indexed('s', j + 1), self.checks[j].iter().zip(&self.word), note)
        })
    }

    fn leader_panel(&self, style: &Style) -> Panel<'_> {
        let row = |Leader { syndrome, word, count, .. }: &Leader| {
            let role = (*syndrome == self.syndrome).then_some(Role::PivotRow);
            let tie = (*count > 1).then(|| say!("a tie of {count}", count));
            style.word_row(Markup::default(), &[&syndrome[..], word].concat(), role).noted(tie)
        };
        let mut table =
            Table::new(self.syndrome.len() + self.word.len(), self.leaders.iter().map(row).collect());
        table.group([(say!("syndrome"), self.syndrome.len()), (say!("coset leader"), self.word.len())]);
        let shown = self.leaders.len();
        table.caption = (shown < self.cosets)
            .then(|| say!("{shown} of the {rows}", shown, rows = counted(self.cosets, "row")));
        let focus = table.first(Role::PivotRow);
        table.explained(|i, j, style| self.explain_leader(&self.leaders[i], j, style)).focused(focus)
    }

    fn explain_leader(&self, leader: &Leader, j: usize, style: &Style) -> Vec<Line> {
        let Some(position) = j.checked_sub(self.checks.len()) else {
            let note = say!("row {row} of $H$ times this leader", row = j + 1);
            return style.worked_dot(indexed('s', j + 1), self.checks[j].iter().zip(&leader.word), note);
        };
        let note = say!(
            "this leader has weight {weight}, and no word with its syndrome has less",
            weight = leader.weight
        );
        style.stated(indexed('e', position + 1), &leader.word[position], note)
    }
}

fn message_panel<'a>(message: &'a [Element], style: &Style) -> Panel<'a> {
    let working = |_, j: usize, style: &Style| {
        style.stated(
            indexed('m', j + 1),
            &message[j],
            say!("how much of row {row} of $G$ is in $c$", row = j + 1),
        )
    };
    numbered('m', say!("message"), message, style).explained(working).marked_whole(Role::Result)
}

/// One word, under headings such as s₁, s₂, ….
fn numbered(letter: char, label: Markup, word: &[Element], style: &Style) -> Table {
    Table::headed(
        (1..=word.len()).map(|j| indexed(letter, j).into()),
        vec![style.word_row(label, word, None)],
    )
}

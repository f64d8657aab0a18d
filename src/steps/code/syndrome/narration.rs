use super::{Lookup, LookupStep};
use crate::code::leaders::Leader;
use crate::code::words::{erasures, weight};
use crate::field::Ring;
use crate::markup::{Markup, Verbatim, counted, group_digits, say};
use crate::steps::code::Receiving;
use crate::steps::code::writing::{by_positions, checks_term, indexed, textbook};
use crate::steps::{
    About, CellRef, Explanation, Frame, Heading, Method, Narration, Needs, Role, Row, Run, Style, Table,
};

pub const METHOD: Method<Receiving> = Method {
    label: "By the syndrome",
    needs: Needs::Field,
    legend: &[
        (Role::PivotRow, "this syndrome"),
        (Role::Multiplier, "error"),
        (Role::Changed, "new"),
        (Role::Spent, "erased"),
        (Role::Blocked, "tie"),
        (Role::Result, "answer"),
    ],
    about,
    run: |receiving| Ok(Run::of(Lookup::new(receiving)?)),
};

fn about() -> About {
    About {
        summary: say!("Look up the likeliest error"),
        what: say!(
            "It finds the syndrome of the received word $r$, looks up the lightest error $e$ with that syndrome, and takes the codeword $c = r - e$."
        ),
        why: say!(
            "Every codeword has the syndrome 0, so $r = c + e$ has the same syndrome as $e$. Few errors are likelier than many, so the lightest $e$ is the best guess."
        ),
        terms: vec![
            checks_term(),
            (say!("Syndrome $s$"), say!("$H·r^T$: the result of each check on the word.")),
            (say!("Weight"), say!("The number of symbols in a word that are not 0.")),
            (say!("Coset"), say!("All the words that have one syndrome.")),
            (
                say!("Coset leader"),
                say!("A word of least weight in its coset. If several tie, no codeword is the nearest."),
            ),
            (say!("Erasure"), say!("A symbol that is known to be missing, shown as ?.")),
        ],
        source: textbook(),
    }
}

/// What a row of a table holds.
#[derive(Clone, Copy)]
pub(super) enum SyndromeRow {
    Check(usize),
    Received,
    Syndrome,
    Leader(usize),
    Error(usize),
    Codeword,
    Message,
}

impl Lookup {
    /// The rows of each table.
    pub(super) fn layout(&self, step: LookupStep) -> Vec<Vec<SyndromeRow>> {
        let checked = (0..self.checks.len()).map(SyndromeRow::Check).chain([SyndromeRow::Received]).collect();
        let mut errors: Vec<_> = [SyndromeRow::Received]
            .into_iter()
            .chain((0..self.errors.len()).map(SyndromeRow::Error))
            .collect();
        match step {
            LookupStep::Start => vec![checked],
            LookupStep::Syndrome => vec![checked, vec![SyndromeRow::Syndrome]],
            LookupStep::Leader if self.leaders.is_empty() => vec![errors, vec![SyndromeRow::Syndrome]],
            LookupStep::Leader => vec![(0..self.leaders.len()).map(SyndromeRow::Leader).collect()],
            LookupStep::Result if self.decoded.is_none() => vec![errors],
            LookupStep::Result => {
                errors.push(SyndromeRow::Codeword);
                vec![errors, vec![SyndromeRow::Message]]
            }
        }
    }

    fn row(&self, held: SyndromeRow, step: LookupStep, style: &Style) -> Row {
        let answer = |label, part: usize| {
            style.word_row(
                label,
                self.decoded.as_ref().map_or(&[], |decoded| &decoded[part]),
                Some(Role::Result),
            )
        };
        match held {
            SyndromeRow::Check(i) => {
                style.word_row(say!("$H$, row {row}", row = i + 1), &self.checks[i], None)
            }
            SyndromeRow::Received => style.received_row(&self.received),
            SyndromeRow::Syndrome => style.word_row(
                say!("syndrome"),
                &self.syndrome,
                (step == LookupStep::Syndrome).then_some(Role::Changed),
            ),
            SyndromeRow::Leader(i) => {
                let Leader { syndrome, word, count, .. } = &self.leaders[i];
                let role = (*syndrome == self.syndrome).then_some(Role::PivotRow);
                let tie = (*count > 1).then(|| say!("a tie of {count}", count));
                style.word_row(Markup::default(), &[&syndrome[..], word].concat(), role).noted(tie)
            }
            SyndromeRow::Error(i) => {
                let label = if self.count == 1 { say!("error $e$") } else { say!("error {i}", i = i + 1) };
                let mut row = style.word_row(label, &self.errors[i], None);
                let role = if self.count == 1 { Role::Multiplier } else { Role::Blocked };
                row.cells
                    .iter_mut()
                    .zip(&self.errors[i])
                    .for_each(|(cell, a)| cell.role = (!a.is_zero()).then_some(role));
                row
            }
            SyndromeRow::Codeword => answer(say!("$c = r - e$"), 0),
            SyndromeRow::Message => answer(say!("message"), 1),
        }
    }

    fn table(&self, held: &[SyndromeRow], step: LookupStep, style: &Style) -> Table {
        let rows: Vec<_> = held.iter().map(|&held| self.row(held, step, style)).collect();
        let headings = |letter, count| (1..=count).map(move |i| Markup::from(indexed(letter, i)));
        let (r, n) = (self.syndrome.len(), self.word.len());
        match held[0] {
            SyndromeRow::Syndrome => Table::headed(headings('s', r), rows),
            SyndromeRow::Message => Table::headed(headings('m', n - r), rows),
            SyndromeRow::Leader(_) => {
                let mut table = Table::new(r + n, rows);
                table.group([(say!("syndrome"), r), (say!("coset leader"), n)]);
                match held.len() < self.cosets {
                    true => table.captioned(say!(
                        "{shown} of the {rows}",
                        shown = held.len(),
                        rows = counted(self.cosets, "row")
                    )),
                    false => table,
                }
            }
            _ => by_positions(n, rows),
        }
    }

    fn sentence(&self, step: LookupStep, style: &Style) -> Markup {
        let has_erasures = !erasures(&self.received).is_empty();
        let syndrome = style.word(&self.syndrome);
        let least = self.weight;
        match step {
            LookupStep::Start if has_erasures => {
                say!("Write the received word $r$ under $H$, and take each erased symbol to be 0 for now.")
            }
            LookupStep::Start => say!(
                "Write the received word $r$ under $H$. Each row of $H$ is a check that every codeword passes."
            ),
            LookupStep::Syndrome => say!("Multiply each row of $H$ by $r$, entry by entry, and add.").then(
                match weight(&self.syndrome) {
                    0 => say!("The syndrome is 0, so every check is passed."),
                    _ => say!("The syndrome is not 0, so this is no codeword."),
                },
            ),
            LookupStep::Leader if has_erasures => say!(
                "Search for an error with the syndrome {syndrome}. It may be anything at the erasures, and elsewhere its least weight is {least}.",
                syndrome,
                least
            ),
            LookupStep::Leader if self.leaders.is_empty() => say!(
                "A table would be too long, so try errors of weight 0, 1, 2, … in turn. The first with the syndrome {syndrome} has weight {least}.",
                syndrome,
                least
            ),
            LookupStep::Leader => {
                say!(
                    "Look up {syndrome} in the table. The lightest word with that syndrome has weight {least}.",
                    syndrome,
                    least
                )
            }
            LookupStep::Result => match self.count {
                0 => say!(
                    "Some codewords differ only in the erased positions. Nothing tells them apart, so the word is undecodable."
                ),
                1 => say!(
                    "Subtract the error, to get the nearest codeword $c$. The message is the $m$ with $m·G = c$."
                ),
                count => say!(
                    "It is a tie: {count} errors of weight {least} have this syndrome. To pick one would be a guess, so the word is undecodable.",
                    count = Verbatim(group_digits(count)),
                    least
                ),
            },
        }
    }
}

impl Narration for Lookup {
    type Step = LookupStep;

    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn steps(&self) -> &[LookupStep] {
        &self.steps
    }

    fn heading(&self, step: &LookupStep) -> Heading {
        match step {
            LookupStep::Start => Heading::start(),
            LookupStep::Syndrome => Heading::stage(0, say!("Find the error"), say!("Syndrome")),
            LookupStep::Leader => Heading::stage(0, say!("Find the error"), say!("Leader")),
            LookupStep::Result => Heading::result(),
        }
    }

    fn frame(&self, &step: &LookupStep, style: &Style) -> Frame {
        let tables: Vec<_> = self.layout(step).iter().map(|held| self.table(held, step, style)).collect();
        let first = |role| tables[0].first(role);
        let focus = match step {
            LookupStep::Syndrome => Some(CellRef::new(1, 0, 0)),
            LookupStep::Leader => first(Role::PivotRow).map(|(row, column)| CellRef::new(0, row, column)),
            _ => first(Role::Multiplier).map(|(row, column)| CellRef::new(0, row + 1, column)),
        };
        Frame { sentence: self.sentence(step, style), tables, focus }
    }

    fn explain(&self, &step: &LookupStep, cell: CellRef, style: &Style) -> Explanation {
        self.explain_held(self.layout(step)[cell.table][cell.row], cell.column, style).into()
    }
}

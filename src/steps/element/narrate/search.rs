//! The search, one candidate to a step, with the last few in view.

use super::{answer, check, window};
use crate::field::{Element, Ring};
use crate::steps::brief::short;
use crate::steps::element::search::{Search, candidate};
use crate::steps::element::{Counts, Inversion};
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{cell, counted};
use crate::steps::working::{Term, work_out};
use crate::steps::{Style, Trace};

const ROWS_SHOWN: usize = 5;

/// A trial's index counts from 0.
#[derive(Clone, Copy)]
enum Phase {
    Start,
    Candidate(usize),
    Integer(usize),
    Result,
}

impl Search {
    fn phase(&self, step: usize) -> Phase {
        let (candidates, integers) = (self.products.len(), self.multiples.len());
        match step.checked_sub(1) {
            None => Phase::Start,
            Some(index) if index < candidates => Phase::Candidate(index),
            Some(index) if index < candidates + integers => Phase::Integer(index - candidates),
            Some(_) => Phase::Result,
        }
    }

    /// The k that leaves I·m − k·p between 0 and p, which is the only one that can make it 1.
    fn k(&self, i: usize) -> String {
        short(&self.constant().0 * i / self.field.characteristic())
    }

    /// The trials up to the one with this index. With none, the table is still empty.
    fn trials(&self, of_integers: bool, current: Option<usize>, style: &Style) -> Table {
        let total = if of_integers { self.multiples.len() } else { self.products.len() };
        let trial = |index: usize| {
            if Some(index) > current {
                return Row::default();
            }
            let (succeeds, is_current, i) = (index + 1 == total, Some(index) == current, index + 1);
            let texts = if of_integers {
                vec![i.to_string(), short(&self.constant().0 * i), self.k(i), short(&self.multiples[index])]
            } else {
                vec![style.write(&candidate(&self.field, index)), style.write(&self.products[index])]
            };
            let role = |column: usize| match column {
                0 => is_current.then_some(Role::Multiplier),
                _ if succeeds && column + 1 == texts.len() => Some(Role::Pivot),
                _ => is_current.then_some(Role::Changed),
            };
            let cells = texts.iter().enumerate().map(|(column, text)| cell(text, role(column))).collect();
            let verdict = [["not a constant", "a constant"], ["not 1", "found"]];
            Row::new("", cells).noted(Some(verdict[usize::from(of_integers)][usize::from(succeeds)].into()))
        };
        let shown = window(current.unwrap_or(0), usize::MAX, ROWS_SHOWN);
        let rows = shown.clone().map(trial).collect();
        let (m, p) = (short(self.constant()), short(self.field.characteristic()));
        let table = if of_integers {
            let headings = ["$I$".into(), format!("$I·{m}$"), "$k$".into(), format!("$I·{m} - k·{p}$")];
            Table::headed(&headings, rows).captioned(&format!("The inverse of {m} mod {p}"))
        } else {
            Table::headed(&["candidate $c$", "$a·c$"], rows)
        };
        table.numbered_from(shown.start)
    }

    /// The candidate that succeeded, and the integer that scales it.
    fn found(&self) -> Option<(Element, Element)> {
        Some((
            candidate(&self.field, self.products.len().checked_sub(1)?),
            Element(self.multiples.len().into()),
        ))
    }

    fn sentence(&self, phase: Phase, style: &Style) -> String {
        let (a, inverse) = (style.write(&self.a), style.write(&self.inverse));
        let (m, p) = (short(self.constant()), short(self.field.characteristic()));
        match (phase, self.found()) {
            (Phase::Start, None) => format!("Try $I = 1, 2, 3, …$ until $I·{m} - k·{p} = 1$ for some $k$."),
            (Phase::Start, _) => {
                format!("Multiply $a = {a}$ by each candidate in turn, until the product is a constant.")
            }
            (Phase::Candidate(index), _) => {
                let c = style.write(&candidate(&self.field, index));
                if index + 1 < self.products.len() {
                    format!("Try ${c}$. Its product with $a$ still has $x$ in it, so go on.")
                } else {
                    format!(
                        "Try ${c}$. Its product with $a$ is the constant {m}, whose inverse is sought next."
                    )
                }
            }
            (Phase::Integer(index), _) => {
                let (i, rest) = (index + 1, short(&self.multiples[index]));
                let verdict =
                    if i < self.multiples.len() { "so go on".into() } else { format!("so {i} inverts {m}") };
                format!("Try $I = {i}$. The product ${i}·{m}$ leaves {rest} mod {p}, {verdict}.")
            }
            (Phase::Result, None) => format!("The inverse of ${a}$ is ${inverse}$."),
            (Phase::Result, Some((c, i))) => {
                format!(
                    "Multiply the candidate ${}$ by {i}, the inverse of {m}: $a^{{-1}} = {inverse}$.",
                    style.write(&c)
                )
            }
        }
    }
}

impl Trace for Search {
    fn ring(&self) -> &Ring {
        &self.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("Start", "Start");
        (1..=self.products.len()).for_each(|n| outline.push(format!("Candidate {n}"), "Try"));
        (1..=self.multiples.len()).for_each(|i| outline.push(format!("Integer {i}"), "Try"));
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        let phase = self.phase(step);
        let last = |index: usize, column| Some((index.min(ROWS_SHOWN - 1), column));
        let (table, focus) = match phase {
            Phase::Start => (self.trials(self.products.is_empty(), None, style), None),
            Phase::Candidate(index) => (self.trials(false, Some(index), style), last(index, 1)),
            Phase::Integer(index) => (self.trials(true, Some(index), style), last(index, 3)),
            Phase::Result => (answer("a^{-1}", &self.inverse, style), Some((0, 0))),
        };
        Frame::of_table(self.sentence(phase, style), table, focus)
    }

    fn explain(&self, step: usize, cell: CellRef, style: &Style) -> Explanation {
        let index = |current: usize| window(current, usize::MAX, ROWS_SHOWN).start + cell.row;
        let lines = match (self.phase(step), self.found()) {
            (Phase::Candidate(current), _) => {
                work_out("a·c", &[Term::product(&self.a, &candidate(&self.field, index(current)))], style)
            }
            (Phase::Integer(current), _) => {
                let (i, m, p) = (index(current) + 1, self.constant(), self.field.characteristic());
                let (product, k) = (&m.0 * i, self.k(i));
                vec![
                    Line::new(format!("I·{m} = {i}·{m} = {product}"), ""),
                    Line::new(format!("k = {k}"), format!("how often {p} goes into {product}")),
                    Line::new(
                        format!("{product} - {k}·{p} = {}", self.multiples[i - 1]),
                        "no other $k$ could leave 1",
                    ),
                ]
            }
            (_, Some((c, i))) if i != Element::ONE => {
                work_out("a^{-1} = I·c", &[Term::product(&i, &c)], style)
            }
            _ => check("a·a^{-1}", &self.a, &self.inverse, style),
        };
        lines.into()
    }
}

impl Inversion for Search {
    fn inverse(&self) -> &Element {
        &self.inverse
    }

    fn counts(&self) -> Counts {
        self.counts
    }

    fn effort(&self) -> String {
        counted(self.products.len() + self.multiples.len(), "trial")
    }
}

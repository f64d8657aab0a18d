//! Euclid's table, filled in row by row. A row shows A and B as its round leaves them.

use super::{answer, at, check, raised};
use crate::field::{Element, Ring};
use crate::steps::brief::{elided, mod_p, short};
use crate::steps::element::euclid::{Euclid, Finish};
use crate::steps::element::{Counts, Inversion};
use crate::steps::frame::{Cell, CellRef, Explanation, Frame, Group, Line, Outline, Role, Row, Table};
use crate::steps::style::{bracket, cell, counted, times};
use crate::steps::{Style, Trace};

const HEADINGS: [&str; 10] = ["Q", "A_1", "A_2", "A_3", "B_1", "B_2", "B_3", "T_1", "T_2", "T_3"];
/// The first column of each group.
const Q: usize = 0;
const A: usize = 1;
const B: usize = 4;
const T: usize = 7;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Start,
    Divide,
    Subtract,
    Move,
    Result,
}

impl Euclid {
    fn rounds(&self) -> usize {
        self.table.quotients.len()
    }

    /// The row that a step works on, and what it does there.
    fn place(&self, step: usize) -> (usize, Phase) {
        match step {
            0 => (0, Phase::Start),
            _ if step > 3 * self.rounds() => (self.rounds(), Phase::Result),
            _ => (step.div_ceil(3), [Phase::Move, Phase::Divide, Phase::Subtract][step % 3]),
        }
    }

    /// An entry, if it has been written by this step.
    fn entry(&self, (current, phase): (usize, Phase), i: usize, column: usize) -> Option<&String> {
        let is_written = match (phase, column) {
            (_, Q | T..) if i == 0 => false,
            _ if i < current => true,
            (Phase::Divide, A..) | (Phase::Subtract, A..T) => false,
            _ => true,
        };
        is_written.then(|| match column {
            Q => &self.table.quotients[i - 1],
            A..B => &self.table.triples[i][column - A],
            _ => &self.table.triples[i + 1][(column - B) % 3],
        })
    }

    fn row(&self, place @ (current, phase): (usize, Phase), i: usize) -> Row {
        let role = |column: usize| match (phase, current - i, column) {
            (Phase::Divide, 0, Q) | (Phase::Subtract, 0, T..) | (Phase::Move, 0, A..T) => Some(Role::Changed),
            (Phase::Subtract, 0, Q) => Some(Role::Multiplier),
            (Phase::Divide, 1, _) if column == A + 2 || column == B + 2 => Some(Role::PivotRow),
            (Phase::Subtract, 1, A..T) | (Phase::Move, 1, B..T) | (Phase::Move, 0, T..) => {
                Some(Role::PivotRow)
            }
            (Phase::Result, 0, _) if column == B + 1 => {
                Some(if self.finish == Finish::Nothing { Role::Result } else { Role::PivotRow })
            }
            (Phase::Result, 0, _) if column == B + 2 => Some(Role::Pivot),
            _ => None,
        };
        let shown =
            |column| self.entry(place, i, column).map_or_else(Cell::default, |text| cell(text, role(column)));
        Row::new("", if i > current { Vec::new() } else { (0..HEADINGS.len()).map(shown).collect() })
    }

    fn sentence(&self, (i, phase): (usize, Phase), style: &Style) -> String {
        let triples = &self.table.triples;
        let ([.., m], [.., b], [_, b2, b3]) = (&triples[0], &triples[1], &triples[i + 1]);
        let found = || format!("${}$", self.conclusion(style));
        match phase {
            Phase::Start => {
                format!("Start with $A = (1, 0, {m})$ and $B = (0, 1, {b})$: the modulus, and the element.")
            }
            Phase::Divide => {
                format!(
                    "Divide $A_3 = {}$ by $B_3 = {}$, and keep the quotient $Q$.",
                    triples[i - 1][2],
                    triples[i][2]
                )
            }
            Phase::Subtract => {
                "Form $T = A - Q·B$, entry by entry. $T_3$ is the remainder of the division.".into()
            }
            Phase::Move if i < self.rounds() => {
                format!("$B$ becomes $A$, and $T$ becomes $B$. $B_3$ is ${b3}$, so go on.")
            }
            Phase::Move => {
                format!("$B$ becomes $A$, and $T$ becomes $B$. $B_3$ has come down to ${b3}$, so stop.")
            }
            Phase::Result => match &self.finish {
                Finish::Nothing => format!("$B_3$ is 1, so $B_2$ is the inverse: {}.", found()),
                Finish::AddModulus => {
                    format!("$B_3$ is 1, so the inverse is $B_2 = {b2}$. Add ${m}$: {}.", found())
                }
                Finish::Scale(scale) => format!(
                    "$B_3$ is ${b3}$, not 1, so multiply $B_2$ by ${} = {}$: {}.",
                    raised(b3, -1),
                    short(scale),
                    found()
                ),
            },
        }
    }

    /// Such as `3^{-1} = 5`.
    fn conclusion(&self, style: &Style) -> String {
        format!("{} = {}", raised(&style.write(&self.a), -1), style.write(&self.inverse))
    }

    /// The last line of a working, with what turned B2 into the inverse.
    fn last_line(&self, style: &Style) -> Line {
        let ([_, b2, b3], p) = (self.table.last(), short(self.ring.characteristic()));
        let note = match self.finish {
            Finish::Nothing => String::new(),
            Finish::AddModulus => format!("${b2}$ mod {p}"),
            Finish::Scale(_) => format!("divide ${b2}$ by the remainder {b3}, mod {p}"),
        };
        Line::new(self.conclusion(style), note)
    }

    /// A3 = Q·B3 + T3, in the round with this index.
    fn division(&self, round: usize) -> String {
        let [dividend, divisor, rest] = [0, 1, 2].map(|k| self.table.triples[round + k][2].clone());
        format!("{dividend} = {} + {}", times(self.table.quotients[round].clone(), divisor), bracket(rest))
    }

    /// Entry k of T, in the round with this index.
    fn subtraction(&self, round: usize, k: usize) -> Vec<Line> {
        let [a, b, t] = [0, 1, 2].map(|offset| self.table.triples[round + offset][k].clone());
        let (q, multiple) = (self.table.quotients[round].clone(), self.table.multiples[round][k].clone());
        let is_polynomial = self.a.0 >= *self.ring.characteristic();
        let mod_p = if is_polynomial { format!(", {}", mod_p(&self.ring)) } else { String::new() };
        vec![
            Line::new(format!("T_{0} = A_{0} - Q·B_{0}", k + 1), "with $A$ and $B$ from the row above"),
            Line::new(format!("= {} - {}", bracket(a.clone()), times(q, b)), ""),
            Line::new(format!("= {} - {}", bracket(a), bracket(multiple)), format!("multiply{mod_p}")),
            Line::new(format!("= {t}"), format!("subtract{mod_p}")),
        ]
    }
}

impl Trace for Euclid {
    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("Start", "Start");
        for i in 1..=self.rounds() {
            for phase in ["Divide", "Subtract", "Move up"] {
                outline.push(format!("Row {i} of {}", self.rounds()), phase);
            }
        }
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        let place @ (i, phase) = self.place(step);
        let rows = (0..=self.rounds()).map(|k| self.row(place, k)).collect();
        let mut table = Table::headed(&HEADINGS.map(|heading| format!("${heading}$")), rows);
        let group = |(label, span): (&str, usize)| Group { label: label.into(), span };
        table.groups = [("", 1), ("$A$", 3), ("$B$", 3), ("$T$", 3)].map(group).into();
        let column = match phase {
            Phase::Divide => Q,
            Phase::Subtract => T + 1,
            Phase::Start | Phase::Move => B + 2,
            Phase::Result => B + 1,
        };
        let (mut tables, mut focus) = (vec![table], at(0, i, column));
        if phase == Phase::Result && self.finish != Finish::Nothing {
            tables.push(answer("a^{-1}", &self.inverse, style));
            focus = at(1, 0, 0);
        }
        Frame { sentence: self.sentence(place, style), tables, focus }
    }

    fn explain(&self, step: usize, cell: CellRef, style: &Style) -> Explanation {
        let (i, column) = (cell.row, cell.column);
        let (place, name) = (self.place(step), HEADINGS[column]);
        if place.1 == Phase::Result && self.frame(step, style).focus == Some(cell) {
            let mut lines = vec![self.last_line(style)];
            lines.extend(check("a·a^{-1}", &self.a, &self.inverse, style));
            return lines.into();
        }
        let Some(value) = self.entry(place, i, column) else { return Explanation::default() };
        let stated = |note: &str| Line::new(format!("{name} = {value}"), note);
        let lines = match column {
            Q => vec![
                Line::new(self.division(i - 1), "divide $A_3$ by $B_3$, from the row above"),
                stated("the quotient"),
            ],
            T.. => self.subtraction(i - 1, column - T),
            _ => {
                let ([.., m], [.., b]) = (&self.table.triples[0], &self.table.triples[1]);
                let [first, second, third] = self.table.triples[i + usize::from(column >= B)].clone();
                let combination =
                    format!("{third} = {} + {}", times(first, m.clone()), times(second, b.clone()));
                let origin = match column {
                    _ if i == 0 => "as the algorithm starts",
                    A..B => "copied from $B$ in the row above",
                    _ => "copied from $T$",
                };
                vec![
                    stated(origin),
                    Line::new(combination, "each triple combines the modulus and the element"),
                ]
            }
        };
        lines.into()
    }
}

impl Inversion for Euclid {
    fn inverse(&self) -> &Element {
        &self.inverse
    }

    fn counts(&self) -> Counts {
        self.counts
    }

    fn effort(&self) -> String {
        counted(self.rounds(), "row")
    }
}

/// Euclid's algorithm in brief: each division, and beside it the remainder as a multiple of the element.
pub fn explain_inverse(a: &Element, style: &Style) -> Explanation {
    let euclid = match Euclid::new(style.ring(), a) {
        Ok(euclid) => euclid,
        Err(error) => return vec![Line::new(style.write(a), error.to_string())].into(),
    };
    let line = |round: usize| {
        let ([.., b], [_, factor, rest]) = (&euclid.table.triples[1], &euclid.table.triples[round + 2]);
        let method = if round == 0 { "Euclid: divide, " } else { "" };
        Line::new(
            euclid.division(round),
            format!("{method}so ${rest} ≡ {}$", times(factor.clone(), b.clone())),
        )
    };
    let mut lines = elided(euclid.rounds(), "division", &line);
    lines.push(euclid.last_line(style));
    Explanation { lines, inverts: Some(style.ring().polynomial(a).to_string()) }
}

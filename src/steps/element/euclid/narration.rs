//! Euclid's table, filled in row by row. A row shows A and B as its round leaves them.

use super::{Euclid, EuclidStep, Finish, StepKind, TableEntry};
use crate::error::Result;
use crate::field::Ring;
use crate::markup::{Argument, Formula, Markup, counted, formula, say};
use crate::steps::element::tables::answer;
use crate::steps::element::{Inverted, Operand};
use crate::steps::{
    About, Cell, Heading, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Operand, Inverted> = Method {
    label: "Euclid",
    needs: Needs::Ring,
    legend: &[
        (Role::PivotRow, "used"),
        (Role::Multiplier, "quotient"),
        (Role::Changed, "new"),
        (Role::Pivot, "last remainder"),
        (Role::Result, "answer"),
    ],
    about,
    run,
};

/// The first column of each group.
pub(super) const Q: usize = 0;
pub(super) const A: usize = 1;
pub(super) const B: usize = 4;
pub(super) const T: usize = 7;
const WIDTH: usize = 10;

/// B₂ and B₃.
pub(super) const INVERSE: usize = B + 1;
pub(super) const REMAINDER: usize = B + 2;

fn about() -> About {
    About {
        summary: say!("The extended algorithm, as a table"),
        what: say!(
            "It divides the modulus by the element $a$, then $a$ by the remainder, and so on until the remainder is a constant. Along the way it writes each remainder as a multiple of the modulus plus a multiple of $a$."
        ),
        why: say!(
            "Every triple $B$ satisfies $B_3 = B_1·m + B_2·a$, where $m$ is the modulus. Multiples of $m$ count as 0, so $B_3 ≡ B_2·a$. Once $B_3$ is 1, $B_2$ is the inverse. Carrying $B_1$ and $B_2$ along does the work of back-substitution as it goes."
        ),
        terms: vec![
            (say!("Modulus, $m$"), say!("The number, or the polynomial, whose multiples count as 0.")),
            (
                say!("$A$ and $B$"),
                say!("The last two triples. Their third entries are the last two remainders."),
            ),
            (say!("$Q$"), say!("The quotient of $A_3$ by $B_3$, without its remainder.")),
            (say!("$T$"), say!("The next triple, $A - Q·B$.")),
            (say!("$≡$"), say!("Equal, apart from a multiple of the modulus.")),
            (
                say!("Back-substitution"),
                say!(
                    "Going through the divisions from the last to the first, to write the last remainder in terms of $m$ and $a$."
                ),
            ),
        ],
        source: say!(
            "Euclid's algorithm, extended. The table is laid out as in lecture notes on finite fields, which stop only at 0 or 1: for polynomials, any constant will do."
        ),
    }
}

fn run(Operand { ring, a }: &Operand) -> Result<Run<Inverted>> {
    let euclid = Euclid::new(ring, a)?;
    let effort = say!("{rows}", rows = counted(euclid.rounds(), "row"));
    let inverted = Inverted { inverse: euclid.inverse.clone(), counts: euclid.counts, effort };
    Ok(Run::of(euclid).answering(inverted))
}

pub(super) fn column_name(column: usize) -> Formula {
    match column {
        Q => formula!("Q"),
        A..B => formula!("A_{k}", k = column - A + 1),
        B..T => formula!("B_{k}", k = column - B + 1),
        _ => formula!("T_{k}", k = column - T + 1),
    }
}

impl TableEntry {
    pub fn write(&self, style: &Style) -> Formula {
        match self {
            Self::Integer(n) => n.in_math(),
            Self::Polynomial(f) => style.in_root(f),
        }
    }
}

impl Euclid {
    /// An entry, if it has been written by this step.
    pub(super) fn entry(&self, step: EuclidStep, row: usize, column: usize) -> Option<&TableEntry> {
        let is_written = match (step.kind, column) {
            (_, Q | T..) if row == 0 => false,
            _ if row < step.row => true,
            (StepKind::Divide, A..) | (StepKind::Subtract, A..T) => false,
            _ => true,
        };
        is_written.then(|| match column {
            Q => &self.table.quotients[row - 1],
            A..B => &self.table.triples[row][column - A],
            _ => &self.table.triples[row + 1][(column - B) % 3],
        })
    }

    fn role(&self, step: EuclidStep, row: usize, column: usize) -> Option<Role> {
        use StepKind::*;
        let rows_above = step.row - row;
        Some(match (step.kind, rows_above, column) {
            (Divide, 0, Q) | (Subtract, 0, T..) | (Move, 0, A..T) => Role::Changed,
            (Subtract, 0, Q) => Role::Multiplier,
            (Divide, 1, _) if column == A + 2 || column == REMAINDER => Role::PivotRow,
            (Subtract, 1, A..T) | (Move, 1, B..T) | (Move, 0, T..) => Role::PivotRow,
            (Result, 0, INVERSE) if self.finish == Finish::Nothing => Role::Result,
            (Result, 0, INVERSE) => Role::PivotRow,
            (Result, 0, REMAINDER) => Role::Pivot,
            _ => return None,
        })
    }

    fn row(&self, step: EuclidStep, row: usize, style: &Style) -> Row {
        let cell = |column| match self.entry(step, row, column) {
            Some(entry) if style.window.is_none_or(|window| window.contains(row, column)) => {
                Cell::of(entry.write(style), self.role(step, row, column))
            }
            _ => Cell::default(),
        };
        Row::unlabelled(if row > step.row { Vec::new() } else { (0..WIDTH).map(cell).collect() })
    }

    fn sentence(&self, EuclidStep { row, kind }: EuclidStep, style: &Style) -> Markup {
        let remainder = |index: usize| self.table.remainder(index).write(style);
        let b3 = remainder(row + 1);
        match kind {
            StepKind::Start => say!(
                "Start with $A = (1, 0, {m})$ and $B = (0, 1, {b3})$. Their third entries are the modulus and the element.",
                m = remainder(0),
                b3
            ),
            StepKind::Divide => say!(
                "Divide $A_3 = {a3}$ by $B_3 = {b3}$, and keep the quotient $Q$.",
                a3 = remainder(row - 1),
                b3 = remainder(row)
            ),
            StepKind::Subtract => {
                say!("Form $T = A - Q·B$, entry by entry. $T_3$ is the remainder of the division.")
            }
            StepKind::Move if row < self.rounds() => {
                say!("$B$ becomes $A$, and $T$ becomes $B$. $B_3$ is {b3}, so go on.", b3)
            }
            StepKind::Move => {
                say!("$B$ becomes $A$, and $T$ becomes $B$. $B_3$ has come down to {b3}, so stop.", b3)
            }
            StepKind::Result => {
                let found = self.conclusion(style);
                match &self.finish {
                    Finish::Nothing => say!("$B_3$ is 1, so $B_2$ is the inverse: {found}.", found),
                    Finish::AddModulus => say!(
                        "$B_3$ is 1, so the inverse is $B_2 = {b2}$. Add {m} to make it positive: {found}.",
                        b2 = self.table.last()[1].write(style),
                        m = remainder(0),
                        found
                    ),
                    Finish::Scale(scale) => {
                        say!(
                            "$B_3$ is {b3}, not 1, so multiply $B_2$ by ${b3}^-1 = {scale}$: {found}.",
                            b3,
                            scale = &scale.0,
                            found
                        )
                    }
                }
            }
        }
    }
}

impl Narration for Euclid {
    type Step = EuclidStep;

    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn steps(&self) -> &[EuclidStep] {
        &self.steps
    }

    fn heading(&self, &EuclidStep { row, kind }: &EuclidStep) -> Heading {
        let name = match kind {
            StepKind::Start => return Heading::start(),
            StepKind::Divide => say!("Divide"),
            StepKind::Subtract => say!("Subtract"),
            StepKind::Move => say!("Move up"),
            StepKind::Result => return Heading::result(),
        };
        Heading::round(row, say!("Row {row} of {rows}", row, rows = self.rounds()), name)
    }

    fn scene(&self, &step: &EuclidStep, style: &Style) -> Scene<'_> {
        let rows = (0..=self.rounds()).map(|row| self.row(step, row, style)).collect();
        let mut table = Table::headed((0..WIDTH).map(|column| column_name(column).into()), rows);
        table.group([(Markup::default(), 1), (say!("$A$"), 3), (say!("$B$"), 3), (say!("$T$"), 3)]);
        let focus = match step.kind {
            StepKind::Divide => Q,
            StepKind::Subtract => T + 1,
            StepKind::Start | StepKind::Move => REMAINDER,
            StepKind::Result => INVERSE,
        };
        let panel = table.explained(move |row, column, style| self.explain_cell(step, row, column, style));
        let mut scene = Scene::of(self.sentence(step, style), panel.focused((step.row, focus)));
        if step.kind == StepKind::Result && self.finish != Finish::Nothing {
            scene.push(Panel::single(say!("$a^-1$"), answer(&self.inverse, style), |style| {
                self.explain_answer(style)
            }));
        }
        scene
    }
}

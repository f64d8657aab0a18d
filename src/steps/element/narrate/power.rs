//! Square-and-multiply, with the matrix that does each step beside the powers so far.

use std::ops::Range;

use super::matrices::{Application, Part, coefficient, grid, is_pictured};
use super::{answer, at, check, window};
use crate::field::{Element, Polynomials, Ring};
use crate::steps::brief::short;
use crate::steps::element::matrices::{Rows, element_of};
use crate::steps::element::power::{Power, exponent, unreduced};
use crate::steps::element::{Counted, Counts, Inversion};
use crate::steps::frame::{Cell, CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{cell, counted, times};
use crate::steps::{Style, Trace};

const MM: &str = "\\text{MM}";
const SM: &str = "\\text{SM}";

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Start,
    Matrix(Which),
    /// An operation in the round with this index.
    Work(usize, Operation),
    Result,
}

#[derive(Clone, Copy, PartialEq)]
enum Which {
    Products,
    Powers,
}

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    /// s ← the p-th power of the last digit's first s, by SM.
    Raise,
    /// s ← s·s, by MM.
    Square,
    /// r ← r·s, by MM.
    Multiply,
}

impl Power {
    fn phases(&self) -> Vec<Phase> {
        let mut phases = vec![Phase::Start];
        // In a prime field both matrices are just (1).
        if self.field.degree() > 1 {
            phases.extend([Which::Products, Which::Powers].map(Phase::Matrix));
        }
        for (i, round) in self.rounds.iter().enumerate() {
            phases.extend(self.advance(i).map(|operation| Phase::Work(i, operation)));
            phases.extend(round.is_set.then_some(Phase::Work(i, Operation::Multiply)));
        }
        phases.push(Phase::Result);
        phases
    }

    /// What gives a round its s. The first has a itself.
    fn advance(&self, i: usize) -> Option<Operation> {
        (i > 0).then(|| if self.rounds[i].bit == 0 { Operation::Raise } else { Operation::Square })
    }

    /// A round's s as a power of a, such as `a^{8}`.
    fn name(&self, i: usize) -> String {
        let (round, p) = (&self.rounds[i], self.field.characteristic());
        let weight = p.pow(round.digit as u32) << round.bit;
        if weight.bits() <= 20 {
            return format!("a^{{{weight}}}");
        }
        let base = if p.bits() <= 20 { p.to_string() } else { "p".into() };
        let factors =
            [("2".into(), round.bit), (base, round.digit)].into_iter().filter(|(_, power)| *power > 0);
        format!(
            "a^{{{}}}",
            factors.map(|(base, power)| format!("{base}^{{{power}}}")).collect::<Vec<_>>().join("·")
        )
    }

    /// The factors of an operation, and its value. Raising has only the first factor.
    fn operands(&self, i: usize, operation: Operation) -> (&Element, &Element, &Element) {
        let (round, before) = (&self.rounds[i], i.checked_sub(1).map(|k| &self.rounds[k]));
        let earlier_s = |back: usize| &self.rounds[i - 1 - back].s;
        match operation {
            Operation::Raise => (earlier_s(before.map_or(0, |round| round.bit)), &Element::ONE, &round.s),
            Operation::Square => (earlier_s(0), earlier_s(0), &round.s),
            Operation::Multiply => (before.map_or(&Element::ONE, |round| &round.r), &round.s, &round.r),
        }
    }

    fn matrix(&self, which: Which) -> (&'static str, &Rows) {
        if which == Which::Products { (MM, &self.mm) } else { (SM, &self.sm) }
    }

    fn application(&self, i: usize, operation: Operation) -> Application<'_> {
        let (field, (a, b, value)) = (&self.field, self.operands(i, operation));
        let (name, matrix) = self.matrix(operation.matrix());
        let vector = match operation {
            Operation::Raise => field.coefficients(a),
            _ => unreduced(&Counted::under(field), field, a, b),
        };
        let product = if operation == Operation::Multiply { "r" } else { "s" };
        Application { field, names: [name, "v", product], matrix, vector, product: field.coefficients(value) }
    }

    /// The round that a phase has reached.
    fn reached(&self, phase: Phase) -> usize {
        match phase {
            Phase::Work(i, _) => i,
            Phase::Result => self.rounds.len().saturating_sub(1),
            _ => 0,
        }
    }

    /// The rounds in view. Long elements push the matrix below them, and must leave it room.
    fn rungs(&self, phase: Phase) -> Range<usize> {
        window(self.reached(phase), self.rounds.len(), if self.field.degree() > 8 { 3 } else { 8 })
    }

    /// For each bit of the exponent: the bit, s and r.
    fn ladder(&self, phase: Phase, style: &Style) -> Table {
        let reached = self.reached(phase);
        let rung = |i: usize| {
            let round = &self.rounds[i];
            let now = match phase {
                Phase::Work(current, operation) if current == i => Some(operation),
                _ => None,
            };
            let is_done = i < reached || phase == Phase::Result || (i == 0 && !round.is_set);
            let shown = |value, role| cell(style.write(value), role);
            let s = match now {
                Some(Operation::Multiply) => shown(&round.s, Some(Role::Multiplier)),
                Some(_) => shown(&round.s, Some(Role::Changed)),
                None if i <= reached => shown(&round.s, None),
                None => Cell::default(),
            };
            let r = match now {
                Some(Operation::Multiply) => shown(&round.r, Some(Role::Changed)),
                _ if phase == Phase::Result && i == reached => shown(&round.r, Some(Role::Result)),
                _ if is_done => shown(&round.r, None),
                _ => Cell::default(),
            };
            Row::new(&format!("${}$", self.name(i)), vec![cell(u8::from(round.is_set), None), s, r])
        };
        let rungs = self.rungs(phase);
        Table::headed(&["bit", "power $s$", "product $r$"], rungs.clone().map(rung).collect())
            .numbered_from(rungs.start)
    }

    fn sentence(&self, phase: Phase, style: &Style) -> String {
        let (p, e) = (short(self.field.characteristic()), short(exponent(&self.field)));
        let (is_binary, is_prime) = (self.field.is_binary(), self.field.degree() == 1);
        let by_mm =
            if is_prime { String::new() } else { format!(": multiply out to $v$, and let ${MM}$ reduce it") };
        match phase {
            Phase::Start => {
                let parts = if is_binary || is_prime {
                    "its bits".into()
                } else {
                    format!("the bits of its base-{p} digits")
                };
                format!(
                    "$a^{{q-1}} = 1$, so $a^{{-1}} = a^{{q-2}}$. Here $q - 2 = {e}$: take {parts}, from the lowest."
                )
            }
            Phase::Matrix(Which::Products) => {
                format!(
                    "Column $i$ of ${MM}$ is $x^i$ reduced by the modulus, so ${MM}$ reduces any product."
                )
            }
            Phase::Matrix(Which::Powers) => {
                let does = if is_binary {
                    "squares any element".into()
                } else {
                    format!("raises any element to the power {p}")
                };
                format!("Column $i$ of ${SM}$ is $x^{{{p}i}}$ reduced by the modulus, so ${SM}$ {does}.")
            }
            Phase::Work(i, Operation::Raise) => {
                let (from, to) = (self.name(i - 1 - self.rounds[i - 1].bit), self.name(i));
                format!("${SM}$ times the coefficients $v$ of ${from}$ gives those of ${to}$.")
            }
            Phase::Work(i, Operation::Square) => {
                format!("Square ${}$ to get ${}${by_mm}.", self.name(i - 1), self.name(i))
            }
            Phase::Work(i, Operation::Multiply) => {
                format!("This bit is 1, so multiply $r$ by ${}${by_mm}.", self.name(i))
            }
            Phase::Result => {
                format!("Every bit is used, so $r = a^{{q-2}}$: $a^{{-1}} = {}$.", style.write(&self.inverse))
            }
        }
    }

    /// An entry of MM or SM, from the power of x that its column holds.
    fn explain_entry(&self, which: Which, i: usize, j: usize) -> Vec<Line> {
        let (name, matrix) = self.matrix(which);
        let power = if which == Which::Products { j.into() } else { self.field.characteristic() * j };
        let column: Vec<_> = matrix.iter().map(|row| row[j].clone()).collect();
        let reduced = short(self.field.polynomial(&element_of(&self.field, &column)));
        vec![
            Line::new(
                format!("x^{{{}}} = {reduced}", short(power)),
                format!("column {j}, reduced by the modulus"),
            ),
            coefficient(&format!("{name}_{{{i},{j}}}"), &matrix[i][j], i, &reduced),
        ]
    }

    fn explain_operation(&self, i: usize, operation: Operation, style: &Style) -> Vec<Line> {
        let (Application { names: [matrix, _, name], vector, .. }, (a, b, value)) =
            (self.application(i, operation), self.operands(i, operation));
        let v = short(Polynomials(self.field.order().prime_field()).with(vector));
        let product = match operation {
            _ if !is_pictured(&self.field) => times(style.write(a), style.write(b)),
            Operation::Multiply => "r·s".into(),
            _ => "s·s".into(),
        };
        let p = short(self.field.characteristic());
        if self.field.degree() == 1 {
            let reduced = Line::new(format!("= {}", style.write(value)), format!("reduce mod {p}"));
            return vec![
                Line::new(format!("{name} = {product}"), ""),
                Line::new(format!("= {}", short(&a.0 * &b.0)), ""),
                reduced,
            ];
        }
        let mut lines = match operation {
            Operation::Raise => vec![Line::new(format!("v = {v}"), format!("to be raised to the power {p}"))],
            _ => vec![
                Line::new(format!("v = {product}"), ""),
                Line::new(format!("= {v}"), format!("multiply out, mod {p}")),
            ],
        };
        let note = "the columns, weighted by $v$";
        lines.push(Line::new(format!("{name} = {matrix}·v = {}", style.write(value)), note));
        lines
    }

    fn explain_ladder(&self, phase: Phase, cell: CellRef, style: &Style) -> Vec<Line> {
        if self.ladder(phase, style).rows[cell.row].cells[cell.column].text.is_empty() {
            return Vec::new();
        }
        let i = self.rungs(phase).start + cell.row;
        let round = &self.rounds[i];
        match (cell.column, self.advance(i)) {
            (0, _) => {
                let verdict = if round.is_set { "is" } else { "is not" };
                let note = format!("so ${}$ {verdict} one of the factors of $a^{{q-2}}$", self.name(i));
                vec![Line::new(format!("\\text{{bit}} = {}", u8::from(round.is_set)), note)]
            }
            (1, Some(operation)) => self.explain_operation(i, operation, style),
            (1, None) => vec![Line::new(format!("s = a = {}", style.write(&self.a)), "the element itself")],
            _ if phase == Phase::Result && i == self.reached(phase) => {
                check("a·a^{-1}", &self.a, &round.r, style)
            }
            _ if round.is_set => self.explain_operation(i, Operation::Multiply, style),
            _ => vec![Line::new(
                format!("r = {}", style.write(&round.r)),
                "the bit is 0, so $r$ stays; it starts as 1",
            )],
        }
    }
}

impl Operation {
    fn matrix(self) -> Which {
        if self == Self::Raise { Which::Powers } else { Which::Products }
    }
}

impl Trace for Power {
    fn ring(&self) -> &Ring {
        &self.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        for phase in self.phases() {
            match phase {
                Phase::Start => outline.push("Start", "Start"),
                Phase::Matrix(Which::Products) => outline.push("The field's matrices", "MM"),
                Phase::Matrix(Which::Powers) => outline.push("The field's matrices", "SM"),
                Phase::Work(i, operation) => outline.push(
                    format!("Bit {} of {}", i + 1, self.rounds.len()),
                    match operation {
                        Operation::Multiply => "Multiply",
                        Operation::Raise if !self.field.is_binary() => "Raise to $p$",
                        _ => "Square",
                    },
                ),
                Phase::Result => outline.push("Result", "Result"),
            }
        }
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        let phase = self.phases()[step];
        let rung = self.reached(phase) - self.rungs(phase).start;
        let (tables, focus) = match phase {
            // In GF(2) the exponent is 0, which has no bits.
            Phase::Start if self.rounds.is_empty() => (Vec::new(), None),
            Phase::Result if self.rounds.is_empty() => (vec![answer("a^{-1}", &self.inverse, style)], None),
            Phase::Start => (vec![self.ladder(phase, style)], at(0, 0, 1)),
            Phase::Result => (vec![self.ladder(phase, style)], at(0, rung, 2)),
            Phase::Matrix(which) => {
                let (name, matrix) = self.matrix(which);
                let focus = at(0, 0, matrix[0].len() - 1).filter(|_| !is_pictured(&self.field));
                (vec![grid(&self.field, &format!("${name}$"), matrix, &|_, _| None)], focus)
            }
            Phase::Work(i, operation) => {
                let mut tables = vec![self.ladder(phase, style)];
                tables.extend(
                    (self.field.degree() > 1).then(|| self.application(i, operation).table(Role::Changed)),
                );
                (tables, at(0, rung, if operation == Operation::Multiply { 2 } else { 1 }))
            }
        };
        Frame { sentence: self.sentence(phase, style), tables, focus }
    }

    fn explain(&self, step: usize, cell: CellRef, style: &Style) -> Explanation {
        let lines = match self.phases()[step] {
            _ if self.rounds.is_empty() => check("a·a^{-1}", &self.a, &self.inverse, style),
            Phase::Matrix(which) => self.explain_entry(which, cell.row, cell.column),
            Phase::Work(i, operation) if cell.table == 1 => {
                let application = self.application(i, operation);
                match application.part(cell) {
                    Part::Vector(j) => {
                        let mut lines = self.explain_operation(i, operation, style);
                        lines.pop();
                        lines.push(coefficient(&format!("v_{j}"), &application.vector[j], j, "v"));
                        lines
                    }
                    Part::Matrix(i, j) => self.explain_entry(operation.matrix(), i, j),
                    Part::Product(i) => application.explain_product(i),
                }
            }
            phase => self.explain_ladder(phase, cell, style),
        };
        lines.into()
    }
}

impl Inversion for Power {
    fn inverse(&self) -> &Element {
        &self.inverse
    }

    fn counts(&self) -> Counts {
        self.counts
    }

    fn effort(&self) -> String {
        let products = self.rounds.iter().filter(|round| round.is_set).count();
        let power = if self.field.is_binary() || self.field.degree() == 1 { "square" } else { "power" };
        format!("{}, {}", counted(self.rounds.len().saturating_sub(1), power), counted(products, "product"))
    }
}

//! An expression's operations as a list, whose values are filled in one to a step.

use std::ops::Range;

use num_bigint::BigUint;

use super::{explain_inverse, raised, window};
use crate::field::{Arithmetic, Element, Ring};
use crate::steps::brief::{elided, short};
use crate::steps::element::calculation::{Calculation, Operand, Operation, Origin};
use crate::steps::frame::{Cell, CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{bracket, cell, counted, times};
use crate::steps::working::{Term, work_out};
use crate::steps::{Style, Trace};

const ROWS_SHOWN: usize = 32;

fn name(index: usize) -> String {
    format!("r_{}", index + 1)
}

impl Operation {
    fn verb(&self) -> &'static str {
        match self {
            Self::Given => "Read",
            Self::Negate(_) => "Negate",
            Self::Invert(_) => "Invert",
            Self::Raise(..) => "Raise",
            Self::Combine(_, '+', _) => "Add",
            Self::Combine(_, '-', _) => "Subtract",
            Self::Combine(..) => "Multiply",
        }
    }

    /// With the results of earlier steps under their names.
    fn formula(&self, value: &Element, style: &Style) -> String {
        let write = |a: &Operand| match a.origin {
            Origin::Step(index) => name(index),
            _ => style.write(&a.value),
        };
        match self {
            Self::Given => style.write(value),
            Self::Negate(a) => format!("-{}", bracket(write(a))),
            Self::Invert(a) => raised(&write(a), -1),
            Self::Raise(a, exponent) => raised(&write(a), short(exponent)),
            Self::Combine(a, '*', b) => times(write(a), write(b)),
            Self::Combine(a, sign, b) => format!("{} {sign} {}", bracket(write(a)), bracket(write(b))),
        }
    }

    fn sentence(&self, style: &Style) -> String {
        let math = |a: &Operand| style.math(&a.value);
        match self {
            Self::Given => "This is an element as it stands, so there is nothing to work out.".into(),
            Self::Negate(a) => format!("Negate {}.", math(a)),
            Self::Invert(a) => {
                format!("A quotient or a negative power needs an inverse: find that of {}.", math(a))
            }
            Self::Raise(a, exponent) => format!("Raise {} to the power {}.", math(a), short(exponent)),
            Self::Combine(a, '+', b) => format!("Add {} and {}.", math(a), math(b)),
            Self::Combine(a, '-', b) => format!("Subtract {} from {}.", math(b), math(a)),
            Self::Combine(a, _, b) => format!("Multiply {} by {}.", math(a), math(b)),
        }
    }

    fn uses(&self, index: usize) -> bool {
        let is_it = |a: &Operand| a.origin == Origin::Step(index);
        match self {
            Self::Given => false,
            Self::Negate(a) | Self::Invert(a) | Self::Raise(a, _) => is_it(a),
            Self::Combine(a, _, b) => is_it(a) || is_it(b),
        }
    }
}

impl Calculation {
    /// Step k does the operation with index k − 1.
    fn rows_at(&self, step: usize) -> Range<usize> {
        window(step.clamp(1, self.steps.len()) - 1, self.steps.len(), ROWS_SHOWN)
    }
}

impl Trace for Calculation {
    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("Start", "Start");
        self.steps.iter().for_each(|(operation, _)| outline.push("Working", operation.verb()));
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        let (count, shown) = (self.steps.len(), self.rows_at(step));
        let current = step.checked_sub(1).and_then(|index| self.steps.get(index));
        let line = |index: usize| {
            let (operation, value) = &self.steps[index];
            let role = match current {
                Some(_) if index + 1 == step => Some(Role::Changed),
                Some((operation, _)) => operation.uses(index).then_some(Role::PivotRow),
                None => (index + 1 == count).then_some(Role::Result),
            };
            let found = if index < step { cell(style.write(value), role) } else { Cell::default() };
            Row::new(&format!("${}$", name(index)), vec![cell(operation.formula(value, style), None), found])
        };
        let sentence = match current {
            Some((operation, _)) => operation.sentence(style),
            None if step > 0 => format!("The value is {}.", style.math(self.value())),
            None => format!(
                "Take brackets first, then powers, products and sums. That makes {}.",
                counted(count, "step")
            ),
        };
        let focus = step.min(count).checked_sub(1).map(|index| (index - shown.start, 1));
        let table = Table::headed(&["operation", "value"], shown.clone().map(line).collect());
        Frame::of_table(sentence, table.numbered_from(shown.start), focus)
    }

    fn explain(&self, step: usize, cell: CellRef, style: &Style) -> Explanation {
        let index = self.rows_at(step).start + cell.row;
        let ((operation, value), name) = (&self.steps[index], name(index));
        let work = |terms: &[Term]| work_out(&name, terms, style);
        let lines = match operation {
            _ if index >= step => {
                vec![Line::new(format!("{name} = {}", operation.formula(value, style)), "still to do")]
            }
            Operation::Given => work(&[Term::of(value)]),
            Operation::Negate(a) => work(&[Term::of(&a.value).subtracted()]),
            Operation::Invert(a) => return explain_inverse(&a.value, style),
            Operation::Raise(a, exponent) => explain_power(&a.value, exponent, style),
            Operation::Combine(a, '+', b) => work(&[Term::of(&a.value), Term::of(&b.value)]),
            Operation::Combine(a, '-', b) => work(&[Term::of(&a.value), Term::of(&b.value).subtracted()]),
            Operation::Combine(a, _, b) => work(&[Term::product(&a.value, &b.value)]),
        };
        lines.into()
    }
}

/// Cuts the exponent down by q − 1, and then squares and multiplies from its top bit.
fn explain_power(a: &Element, exponent: &BigUint, style: &Style) -> Vec<Line> {
    let (ring, base) = (style.ring(), style.write(a));
    let power = |exponent: &BigUint| raised(&base, short(exponent));
    let (mut lines, mut exponent, period) = (Vec::new(), exponent.clone(), ring.size() - 1u8);
    if exponent >= period && !a.is_zero() && ring.as_field().is_some() {
        let note = format!("take the exponent mod {}, since $a^{{q-1}} = 1$", short(&period));
        lines.push(Line::new(format!("{} = {}", power(&exponent), power(&(&exponent % &period))), note));
        exponent %= period;
    }
    if exponent == BigUint::from(2u8) {
        lines.extend(work_out(&power(&exponent), &[Term::product(a, a)], style));
        return lines;
    }
    let line = |exponent: BigUint, note: &str| {
        Line::new(format!("{} = {}", power(&exponent), style.write(&ring.pow(a, &exponent))), note)
    };
    match (exponent.bits() as usize).saturating_sub(1) {
        0 => lines.push(line(exponent, "")),
        squares => lines.extend(elided(squares, "square", &|k| {
            let reached = &exponent >> (squares - 1 - k);
            let note =
                if reached.bit(0) { format!("square, and multiply by ${base}$") } else { "square".into() };
            line(reached, &note)
        })),
    }
    lines
}

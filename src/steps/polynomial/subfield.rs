//! Finds a subfield's generator, and lists its powers (C. Kościelny, 1997).

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::field::{Arithmetic, Element, Ring, Subfield};
use crate::steps::brief::short;
use crate::steps::frame::{Cell, CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::cell;
use crate::steps::working::{Term, work_out};
use crate::steps::{Style, Trace};

/// The steps go through at most this many powers.
const POWERS_STEPPED: usize = 64;
/// Up to this degree, a product is explained term by term.
const WORKED_DEGREE: usize = 8;
/// The rows of e and α. The powers of β follow them.
const HEAD_ROWS: usize = 2;

pub struct SubfieldSteps {
    subfield: Subfield,
    /// Each k with β^k, from 1 to the group's size. A long list loses all but its start and its end.
    powers: Vec<(BigUint, Element)>,
}

impl SubfieldSteps {
    pub fn new(subfield: Subfield) -> Self {
        let mut powers: Vec<_> = subfield.powers_from(BigUint::ONE).take(POWERS_STEPPED - 1).collect();
        powers.push((subfield.group_size.clone(), subfield.field.pow(&subfield.beta, &subfield.group_size)));
        Self { subfield, powers }
    }

    /// p^degree, as a formula.
    fn size(&self, degree: usize) -> String {
        self.subfield.field.order().with_degree(degree).formula()
    }

    fn power_name(&self, index: usize) -> String {
        match self.powers[index].0.to_u32() {
            Some(1) => "β".into(),
            Some(k) => format!("β^{k}"),
            None => format!("β^{{{} - 1}}", self.size(self.subfield.degree)),
        }
    }

    fn exponent_formula(&self) -> String {
        format!("({} - 1)/({} - 1)", self.size(self.subfield.field.degree()), self.size(self.subfield.degree))
    }

    fn why_alpha(&self) -> &'static str {
        if self.subfield.has_primitive_alpha() {
            "the first primitive element"
        } else {
            "the first element whose $e$-th power generates the subfield"
        }
    }

    fn sentence(&self, step: usize, style: &Style) -> String {
        let (s, t, size) =
            (self.subfield.degree, self.subfield.field.degree(), self.size(self.subfield.degree));
        match step {
            0 => format!(
                "{s} divides {t}, so this field has just one subfield with ${size}$ elements. Find a generator $β$."
            ),
            1 => format!(
                "The subfield holds one in every $e = {}$ of the elements other than 0.",
                self.exponent_formula()
            ),
            2 => format!("Take $α = {}$, {}.", style.write(&self.subfield.alpha), self.why_alpha()),
            3 => format!(
                "Raise $α$ to the power $e$. Then $β^{{{size} - 1}} = 1$, so $β$ lies in the subfield."
            ),
            _ if step < HEAD_ROWS + self.powers.len() => "Multiply by $β$ for the next element.".into(),
            _ => format!(
                "${} = 1$, and no lower power is. With 0, the powers of $β$ are the ${size}$ elements of the subfield.",
                self.power_name(self.powers.len() - 1)
            ),
        }
    }
}

impl Trace for SubfieldSteps {
    fn ring(&self) -> &Ring {
        &self.subfield.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("Start", "Start");
        ["Exponent", "Choose $α$", "Find $β$"].into_iter().for_each(|phase| outline.push("Generator", phase));
        (1..self.powers.len() - 1)
            .for_each(|index| outline.push("Powers", format!("Find ${}$", self.power_name(index))));
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        // Each step after the start fills one row.
        let is_result = step + 1 == self.outline().steps();
        let mut entries = vec![
            ("e".to_string(), cell(short(&self.subfield.exponent), None)),
            ("α".into(), style.cell(&self.subfield.alpha)),
        ];
        let powers = self.powers.iter().enumerate().take(step.saturating_sub(HEAD_ROWS).max(1));
        entries.extend(powers.map(|(index, (_, power))| (self.power_name(index), style.cell(power))));
        let rows = entries.into_iter().enumerate().map(|(i, (name, cell))| {
            let role = if is_result {
                (i >= HEAD_ROWS).then_some(Role::Result)
            } else {
                (i + 1 == step).then_some(Role::Changed)
            };
            let after_gap =
                i + 1 == HEAD_ROWS + POWERS_STEPPED && self.subfield.group_size > POWERS_STEPPED.into();
            let cells = if i < step { vec![Cell { role, ..cell }] } else { Vec::new() };
            Row::new(&format!("${name}$"), cells)
                .noted(after_gap.then(|| "the powers between are left out".into()))
        });
        let caption = format!("The subfield $\\text{{GF}}({})$", self.size(self.subfield.degree));
        let focus = step.checked_sub(1).filter(|_| !is_result).map(|row| (row, 0));
        Frame::of_table(self.sentence(step, style), Table::new(1, rows.collect()).captioned(&caption), focus)
    }

    fn explain(&self, _: usize, at: CellRef, style: &Style) -> Explanation {
        let Subfield { field, exponent, alpha, beta, .. } = &self.subfield;
        let stated = |formula: String, note: &str, value: String| {
            vec![Line::new(formula, note), Line::new(format!("= {value}"), "")]
        };
        match at.row {
            0 => stated(format!("e = {}", self.exponent_formula()), "", exponent.to_string()),
            1 => vec![Line::new(format!("α = {}", style.in_full(alpha)), self.why_alpha())],
            2 => stated("β = α^e".into(), "by square-and-multiply", style.in_full(beta)),
            row => {
                let index = row - HEAD_ROWS;
                let ((k, power), (j, previous)) = (&self.powers[index], &self.powers[index - 1]);
                let product = format!("{} = {}·β", self.power_name(index), self.power_name(index - 1));
                if *k != j + 1u8 {
                    stated(self.power_name(index), "by square-and-multiply", style.in_full(power))
                } else if field.degree() <= WORKED_DEGREE {
                    work_out(&product, &[Term::product(previous, beta)], style)
                } else {
                    stated(product, "multiply, and reduce by the modulus", style.in_full(power))
                }
            }
        }
        .into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::play;
    use super::*;
    use crate::Field;

    #[test]
    fn alpha_is_primitive_where_x_is_not() {
        // The AES tables take 3 for their base, and give 3^17 = 0xe1.
        let subfield = Field::with_modulus("2^8", "0x11b").unwrap().subfield(4).unwrap();
        assert_eq!([subfield.alpha, subfield.beta], [3u8, 0xe1].map(|code| Element(code.into())));
    }

    #[test]
    fn the_steps_of_every_subfield_play_and_come_back_to_one() {
        for (order, s) in
            [("2", 1), ("2^4", 1), ("2^4", 2), ("3^2", 1), ("3^6", 6), ("2^100", 4), ("(2^61-1)^2", 1)]
        {
            let steps = SubfieldSteps::new(Field::new(order).unwrap().subfield(s).unwrap());
            let ones: Vec<_> = steps.powers.iter().filter(|(_, power)| *power == Element::ONE).collect();
            assert_eq!(ones, [steps.powers.last().unwrap()], "{order}");
            assert!(play(&steps).last().unwrap().contains("no lower power"));
        }
    }
}

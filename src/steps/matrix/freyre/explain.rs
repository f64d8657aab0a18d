//! Follows an entry of Freyre's method back to the move that gave it its value.

use super::polynomials::{power_of_z, write};
use super::steps::{Freyre, RowOrigin, Shown};
use super::{FreyreLevel, tail};
use crate::field::{Element, Polynomial, Polynomials};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::working::Term;
use crate::steps::{Line, Style};

impl Freyre {
    pub fn derive(&self, shown: Shown, j: usize, style: &Style) -> Vec<Line> {
        let levels = &self.decomposition.levels;
        let (origin, moves) = match shown {
            Shown::Inverse(level) => return derive_inverse(&levels[level], j, style),
            Shown::Vector(origin, moves) => (origin, moves),
        };
        let name = formula!("v_{j}", j = j + 1);
        // An even move computes its level's tail, and an odd one its head.
        let last = (0..moves).rfind(|index| index.is_multiple_of(2) == (j >= index / 2));
        let before = self.entries(Shown::Vector(origin, last.unwrap_or(0)));
        let Some(level) = last.map(|index| &levels[index / 2]) else {
            let value = style.in_full(&before[j]);
            return vec![Line::new(formula!("{name} = {value}", name, value), self.as_given(origin))];
        };
        let i = level.index + 1;
        if j < level.index {
            let update = formula!("{name} ← {name} - c·{b}", name, b = Formula::entry('b', level.index, j));
            let terms =
                [Term::of(&before[j]), Term::product(&before[level.index], &level.vector[j]).subtracted()];
            return style.worked(update, &terms, say!("level {i}, where $c$ is the tail's constant term", i));
        }
        let (mut lines, product) = multiply(&before, level, style);
        lines[0].note = say!("before level {i}", i);
        lines.push(coefficient(name, &product, j - level.index, style));
        lines
    }

    fn as_given(&self, origin: RowOrigin) -> Markup {
        match origin {
            RowOrigin::Matrix(row) => say!("as given in row {row} of $M$", row = row + 1),
            RowOrigin::Right(row) if self.inverts => {
                say!("as given in the unit vector $e_{row}$", row = row + 1)
            }
            RowOrigin::Right(row) => say!("as given in row {row} of $Y$", row = row + 1),
        }
    }
}

/// Shows that it is the inverse, by multiplying.
fn derive_inverse(level: &FreyreLevel, j: usize, style: &Style) -> Vec<Line> {
    let i = level.index + 1;
    let Some(power) = j.checked_sub(level.index) else {
        let inverse = formula!("u_{i} = {u}", i, u = write(&level.inverse, style));
        return vec![Line::new(inverse, say!("a tail alone, with no head"))];
    };
    let (mut lines, _) = multiply(&level.vector, level, style);
    lines[0].note = say!("the tail of $b_{i}$", i);
    lines[1].note = say!("found by Euclid's algorithm, and checked below");
    lines.push(coefficient(Formula::entry('u', level.index, j), &level.inverse, power, style));
    lines
}

/// A vector's tail times the level's inverse, and the lines that reduce it.
fn multiply(vector: &[Element], level: &FreyreLevel, style: &Style) -> (Vec<Line>, Polynomial) {
    let polynomials = Polynomials(style.ring());
    let i = level.index + 1;
    let tail = tail(style.ring(), vector, level.index);
    let product = polynomials.mul(&tail, &level.inverse);
    let (_, remainder) = polynomials.div_rem(&product, &level.modulus);
    let mut lines = vec![
        Line::bare(formula!("tail = {tail}", tail = write(&tail, style))),
        Line::bare(formula!("u_{i} = {u}", i, u = write(&level.inverse, style))),
        Line::new(
            formula!("tail·u_{i} = {product}", i, product = write(&product, style)),
            say!("multiply out"),
        ),
    ];
    if remainder != product {
        let note = say!("the remainder by $g_{i} = {g}$", i, g = write(&level.modulus, style));
        lines.push(Line::new(formula!("≡ {remainder}", remainder = write(&remainder, style)), note));
    }
    (lines, remainder)
}

fn coefficient(name: Formula, f: &Polynomial, power: usize, style: &Style) -> Line {
    let value = style.in_full(f.coefficients().get(power).unwrap_or(&Element::ZERO));
    let note = match power {
        0 => say!("the constant term"),
        _ => say!("the coefficient of {z}", z = power_of_z(power)),
    };
    Line::new(formula!("{name} = {value}", name, value), note)
}

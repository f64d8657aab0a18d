//! An inverse as the power a^(q−2), by matrices (C. Kościelny, 1997).
//!
//! Column i of MM is xⁱ reduced by the modulus, so a product is MM times the unreduced product's
//! coefficients. Column i of SM is x^(p·i) reduced, so SM times an element is its p-th power: for p = 2, its
//! square. The exponent is read from its lowest digit up.
//!
//! For odd p the digits are in base p. SM carries a^(p^i) to the next digit, and within a digit the squares
//! are products by MM. For p = 2 each digit is one bit, and this is the paper's loop.

mod explain;
mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use super::coefficients::{Rows, apply, element_of, tabulate};
use super::{Counted, Counts};
use crate::field::integers::digits;
use crate::field::{Arithmetic, Element, Field, Polynomials};
use crate::progress;

struct Ladder {
    field: Field,
    a: Element,
    mm: Rows,
    sm: Rows,
    rungs: Vec<Rung>,
    inverse: Element,
    counts: Counts,
    steps: Vec<LadderStep>,
}

/// The work on one bit of one base-p digit of the exponent.
struct Rung {
    digit: usize,
    bit: usize,
    is_set: bool,
    /// a to the power p^digit·2^bit.
    s: Element,
    /// The product so far of every s whose bit is set.
    r: Element,
}

#[derive(Clone, Copy, PartialEq)]
enum LadderStep {
    Start,
    Build(FieldMatrix),
    /// A move on the rung with this index.
    Climb(usize, PowerMove),
    Result,
}

#[derive(Clone, Copy, PartialEq)]
enum FieldMatrix {
    Mm,
    Sm,
}

#[derive(Clone, Copy, PartialEq)]
enum PowerMove {
    /// s ← the p-th power of the last digit's first s, by SM.
    Raise,
    /// s ← s·s, by MM.
    Square,
    /// r ← r·s, by MM.
    Multiply,
}

impl Ladder {
    fn new(field: &Field, a: &Element) -> Self {
        let m = field.degree();
        let p = field.characteristic();
        let counted = Counted::under(field);
        let mm = powers_as_columns(field, &field.root(), 2 * m - 1);
        let sm = powers_as_columns(field, &field.pow(&field.root(), p), m);
        let multiply = |a: &Element, b: &Element| {
            element_of(field, &apply(&counted, &mm, &unreduced(&counted, field, a, b)))
        };
        let to_the_p = |a: &Element| element_of(field, &apply(&counted, &sm, &field.coefficients(a)));

        let mut rungs = Vec::new();
        let mut conjugate = a.clone();
        let mut r = Element::ONE;
        for (digit, value) in digits(&exponent(field), p).iter().enumerate() {
            progress::report("Squaring and multiplying", digit, Some(m));
            if digit > 0 {
                conjugate = to_the_p(&conjugate);
            }
            let mut s = conjugate.clone();
            for bit in 0..value.bits().max(1) {
                if bit > 0 {
                    s = multiply(&s, &s);
                }
                let is_set = value.bit(bit);
                if is_set {
                    r = multiply(&r, &s);
                }
                rungs.push(Rung { digit, bit: bit as usize, is_set, s: s.clone(), r: r.clone() });
            }
        }
        let steps = steps(field, &rungs);
        Self { field: field.clone(), a: a.clone(), mm, sm, rungs, inverse: r, counts: counted.take(), steps }
    }

    fn matrix(&self, which: FieldMatrix) -> &Rows {
        match which {
            FieldMatrix::Mm => &self.mm,
            FieldMatrix::Sm => &self.sm,
        }
    }

    /// The rung whose s is raised or squared to give this one's.
    fn source(&self, rung: usize) -> usize {
        let before = rung - 1;
        if self.rungs[rung].bit == 0 { before - self.rungs[before].bit } else { before }
    }

    /// The two factors of a move. Raising uses only the first.
    fn factors(&self, rung: usize, action: PowerMove) -> [&Element; 2] {
        match (action, rung) {
            (PowerMove::Raise | PowerMove::Square, _) => [&self.rungs[self.source(rung)].s; 2],
            (PowerMove::Multiply, 0) => [&Element::ONE, &self.rungs[0].s],
            (PowerMove::Multiply, _) => [&self.rungs[rung - 1].r, &self.rungs[rung].s],
        }
    }
}

impl Rung {
    /// What gives it its s. The first has a itself.
    fn arrival(&self) -> Option<PowerMove> {
        match (self.digit, self.bit) {
            (0, 0) => None,
            (_, 0) => Some(PowerMove::Raise),
            _ => Some(PowerMove::Square),
        }
    }

    fn result(&self, action: PowerMove) -> &Element {
        if action == PowerMove::Multiply { &self.r } else { &self.s }
    }
}

impl PowerMove {
    fn matrix(self) -> FieldMatrix {
        if self == Self::Raise { FieldMatrix::Sm } else { FieldMatrix::Mm }
    }
}

fn steps(field: &Field, rungs: &[Rung]) -> Vec<LadderStep> {
    let mut steps = vec![LadderStep::Start];
    // In a prime field both matrices are just (1).
    if field.degree() > 1 {
        steps.extend([FieldMatrix::Mm, FieldMatrix::Sm].map(LadderStep::Build));
    }
    for (index, rung) in rungs.iter().enumerate() {
        let moves = rung.arrival().into_iter().chain(rung.is_set.then_some(PowerMove::Multiply));
        steps.extend(moves.map(|action| LadderStep::Climb(index, action)));
    }
    steps.push(LadderStep::Result);
    steps
}

/// q − 2, since a^(q−1) = 1.
fn exponent(field: &Field) -> BigUint {
    field.size() - 2u8
}

/// The 2m − 1 coefficients of a·b before the modulus is used.
fn unreduced(counted: &Counted, field: &Field, a: &Element, b: &Element) -> Vec<Element> {
    let product = Polynomials(counted).mul(&field.polynomial(a), &field.polynomial(b));
    let mut coefficients = product.coefficients().to_vec();
    coefficients.resize(2 * field.degree() - 1, Element::ZERO);
    coefficients
}

/// Column i holds the coefficients of baseⁱ.
fn powers_as_columns(field: &Field, base: &Element, count: usize) -> Rows {
    let powers = std::iter::successors(Some(Element::ONE), |power| Some(field.mul(power, base)));
    let columns: Rows = powers.take(count).map(|power| field.coefficients(&power)).collect();
    tabulate(field.degree(), count, |i, j| columns[j][i].clone())
}

//! An inverse, a product or a quotient from the matrix that multiplies by a (V. I. Kubitsky, 2010).
//!
//! Write a·b = f·q + c, with f the modulus of degree m, and compare coefficients. The high ones say
//! A₂*·b = P₂·q, and the low ones A₁·b = P₁·q + c. So with P = P₁·P₂⁻¹ and A = A₁ − P·A₂*, A·b = c, and
//! Cramer's rule gives b. The paper has p = 2, where the signs vanish and det A is 1.

mod algebra;
mod explain;
mod matrices;
mod narration;
mod panels;

use algebra::{bands, invert_triangular, maximal_minors, product, signed};
pub use narration::{INVERSE, PRODUCT, QUOTIENT};

use super::coefficients::{Rows, apply, element_of, tabulate};
use super::{Counted, Counts};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Field};

/// What A·b = c is used for.
enum Sought {
    /// b, where c is 1.
    Inverse,
    /// c, for this b.
    Product(Element),
    /// b, for this c.
    Quotient(Element),
}

struct Minors {
    field: Field,
    a: Element,
    sought: Sought,
    p2_inverse: Rows,
    /// P, the field's operational matrix.
    operational: Rows,
    /// A.
    matrix: Rows,
    /// A product needs none.
    cramer: Cramer,
    /// The inverse, the product or the quotient.
    result: Element,
    counts: Counts,
    steps: Vec<MinorsStep>,
}

#[derive(Default)]
struct Cramer {
    /// For each column j: its minor at row 0, or for a quotient, det A with c in place of column j.
    minors: Vec<Element>,
    determinant: Element,
    /// The coefficients of b.
    solution: Vec<Element>,
}

#[derive(Clone, Copy, PartialEq)]
enum MinorsStep {
    Start,
    FieldBands,
    Invert,
    Operational,
    ElementBands,
    Combine,
    /// That of this column.
    Minor(usize),
    Determinant,
    Result,
}

impl Minors {
    fn new(field: &Field, a: &Element, sought: Sought) -> Result<Self> {
        let m = field.degree();
        let counted = Counted::under(field);
        let [p1, p2] = bands(field.modulus().coefficients(), m, m - 1);
        // The modulus is monic, which puts the ones on the diagonal of P₂.
        let p2_inverse = invert_triangular(&counted, &p2);
        let operational = product(&counted, &p1, &p2_inverse, m - 1);
        // P depends on f alone, so it is no part of an element's cost.
        counted.take();

        let [a1, a2] = bands(&field.coefficients(a), m, m);
        let folded = product(&counted, &operational, &a2, m);
        let matrix = tabulate(m, m, |i, j| counted.sub(&a1[i][j], &folded[i][j]));
        let cramer = match &sought {
            Sought::Inverse => Cramer::for_one(&counted, &matrix)?,
            Sought::Product(_) => Cramer::default(),
            Sought::Quotient(c) => Cramer::for_any(&counted, &matrix, field.coefficients(c))?,
        };
        let result = match &sought {
            Sought::Product(b) => element_of(field, &apply(&counted, &matrix, &field.coefficients(b))),
            _ => element_of(field, &cramer.solution),
        };
        Ok(Self {
            field: field.clone(),
            a: a.clone(),
            steps: steps(m, &sought),
            sought,
            p2_inverse,
            operational,
            matrix,
            cramer,
            result,
            counts: counted.take(),
        })
    }

    fn is_quotient(&self) -> bool {
        matches!(self.sought, Sought::Quotient(_))
    }

    fn is_product(&self) -> bool {
        matches!(self.sought, Sought::Product(_))
    }
}

impl Cramer {
    /// Where c is 1, each numerator is a minor of row 0, with its sign.
    fn for_one(counted: &Counted, matrix: &Rows) -> Result<Self> {
        let minors = maximal_minors(counted, matrix[1..].to_vec());
        let cofactors: Vec<_> =
            minors.iter().enumerate().map(|(j, minor)| signed(counted, j, minor)).collect();
        let determinant = counted.dot(matrix[0].iter().zip(&cofactors));
        Ok(Self { solution: divide(counted, &cofactors, &determinant)?, minors, determinant })
    }

    fn for_any(counted: &Counted, matrix: &Rows, c: Vec<Element>) -> Result<Self> {
        let m = matrix.len();
        let augmented = matrix.iter().zip(c).map(|(row, c)| [&row[..], &[c]].concat());
        let struck = maximal_minors(counted, augmented.collect());
        // Striking a column from [A | c] leaves c last, m − 1 − j swaps away from column j.
        let minors: Vec<_> = (0..m).map(|j| signed(counted, m - 1 - j, &struck[j])).collect();
        let determinant = struck[m].clone();
        Ok(Self { solution: divide(counted, &minors, &determinant)?, minors, determinant })
    }
}

fn divide(counted: &Counted, numerators: &[Element], determinant: &Element) -> Result<Vec<Element>> {
    let Some(inverse) = counted.inv(determinant) else {
        fail!(DivisionByZero, "Nothing can be divided by 0: its matrix A has determinant 0. Change a.");
    };
    Ok(numerators.iter().map(|numerator| counted.mul(numerator, &inverse)).collect())
}

fn steps(m: usize, sought: &Sought) -> Vec<MinorsStep> {
    use MinorsStep::*;
    let mut steps = vec![Start];
    // In a prime field nothing is reduced, and these matrices are empty.
    if m > 1 {
        steps.extend([FieldBands, Invert, Operational, ElementBands]);
    }
    steps.push(Combine);
    if !matches!(sought, Sought::Product(_)) {
        steps.extend((0..m).map(Minor).chain([Determinant]));
    }
    steps.push(Result);
    steps
}

//! An element carried to a field with another modulus, by a change of basis.
//!
//! The old root goes to a root r of the old modulus in the new field, so its powers go to those of r. Their
//! coefficients are the columns of the matrix T, and T times an element's coefficients gives those of its image.

mod narration;

pub use narration::METHOD;

use super::Counted;
use super::check_stepped_degree;
use super::coefficients::{Rows, apply, element_of, tabulate};
use crate::error::Result;
use crate::field::{Element, Field};
use crate::poly::Isomorphism;

/// An element of an isomorphism's first field. The two fields have different letters.
pub struct Carried {
    pub isomorphism: Isomorphism,
    pub a: Element,
}

struct ChangeOfBasis {
    from: Field,
    to: Field,
    a: Element,
    /// The root r.
    root: Element,
    /// r⁰ up to rᵗ.
    powers: Vec<Element>,
    matrix: Rows,
    image: Element,
    steps: Vec<BasisStep>,
}

#[derive(Clone, Copy, PartialEq)]
enum BasisStep {
    Start,
    Power(usize),
    Verify,
    Matrix,
    Apply,
    Result,
}

impl ChangeOfBasis {
    fn new(Carried { isomorphism, a }: &Carried) -> Result<Self> {
        let Isomorphism { from, to, image: root } = isomorphism.clone();
        check_stepped_degree(&to)?;
        let t = to.degree();
        let mut powers = isomorphism.images_of_powers();
        powers.push(to.mul(&powers[t - 1], &root));
        let columns: Rows = powers.iter().map(|power| to.coefficients(power)).collect();
        let matrix = tabulate(t, t, |i, j| columns[j][i].clone());
        let image = element_of(&to, &apply(&Counted::under(&to), &matrix, &from.coefficients(a)));

        let mut steps = vec![BasisStep::Start];
        steps.extend((2..=t).map(BasisStep::Power));
        steps.extend([BasisStep::Verify, BasisStep::Matrix, BasisStep::Apply, BasisStep::Result]);
        Ok(Self { from, to, a: a.clone(), root, powers, matrix, image, steps })
    }
}

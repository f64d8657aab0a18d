//! An element's conjugates, and from them its minimal polynomial, trace and norm.
//!
//! The conjugates are a, a^p, a^(p²), … until a returns. The minimal polynomial is the product of z − c over them.

mod explain;
mod narration;

pub use narration::METHOD;

use super::{Subject, check_stepped_degree, require_field};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Field, Polynomial, Polynomials};

struct Conjugation {
    field: Field,
    /// Each once, starting with the element.
    conjugates: Vec<Element>,
    /// Entry i has the factors of conjugates 0 to i. The last is the minimal polynomial.
    products: Vec<Polynomial>,
    trace: Element,
    norm: Element,
    steps: Vec<ConjugationStep>,
}

#[derive(Clone, Copy, PartialEq)]
enum ConjugationStep {
    Start,
    /// Finds the conjugate with this index. The last finds the element again.
    Raise(usize),
    /// Takes in the factor of the conjugate with this index.
    Multiply(usize),
    Trace,
    Norm,
    Result,
}

impl Conjugation {
    fn new(Subject { ring, a }: &Subject) -> Result<Self> {
        let field = require_field(ring)?;
        check_stepped_degree(&field)?;
        let next = |c: &Element| Some(field.pow(c, field.characteristic())).filter(|next| next != a);
        let conjugates: Vec<_> = std::iter::successors(Some(a.clone()), next).collect();

        let polynomials = Polynomials(ring);
        let multiply = |product: &mut Polynomial, c: &Element| {
            *product = polynomials.mul(product, &polynomials.with(vec![field.neg(c), Element::ONE]));
            Some(product.clone())
        };
        let products = conjugates.iter().scan(polynomials.one(), multiply).collect();

        let all = || conjugates.iter().cycle().take(field.degree());
        let trace = all().fold(Element::ZERO, |sum, c| field.add(&sum, c));
        let norm = all().fold(Element::ONE, |product, c| field.mul(&product, c));

        let mut steps = vec![ConjugationStep::Start];
        steps.extend((1..=conjugates.len()).map(ConjugationStep::Raise));
        steps.extend((0..conjugates.len()).map(ConjugationStep::Multiply));
        steps.extend([ConjugationStep::Trace, ConjugationStep::Norm, ConjugationStep::Result]);
        Ok(Self { field, conjugates, products, trace, norm, steps })
    }

    fn count(&self) -> usize {
        self.conjugates.len()
    }

    /// They go round again past the last.
    fn conjugate(&self, index: usize) -> &Element {
        &self.conjugates[index % self.count()]
    }

    fn minimal_polynomial(&self) -> &Polynomial {
        &self.products[self.count() - 1]
    }
}

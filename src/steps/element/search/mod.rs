//! An inverse by search (E. P. Fabricius, 1963).
//!
//! In GF(p), try I = 1, 2, … until I·m − k·p = 1 for some k. In GF(p^t), try candidates until the product
//! with the element is a constant m, find that constant's inverse I as in GF(p), and scale the candidate by I.

mod narration;

pub use narration::METHOD;

use super::coefficients::element_of;
use super::{Counted, Counts};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Field, Polynomial, Polynomials};
use crate::markup::{Verbatim, group_digits};
use crate::progress;

const MOST_CANDIDATES: usize = 1 << 16;

struct Search {
    field: Field,
    a: Element,
    /// The product of `a` with each [`candidate`] that was tried. A constant needs none.
    products: Vec<Element>,
    /// I·m mod p for I = 1, 2, …, of which only the last is 1.
    multiples: Vec<Element>,
    inverse: Element,
    counts: Counts,
    steps: Vec<SearchStep>,
}

/// A trial's index counts from 0.
#[derive(Clone, Copy)]
enum SearchStep {
    Start,
    Candidate(usize),
    Integer(usize),
    Result,
}

/// The candidates are the polynomials from x on, in code order: a constant would never give a constant.
fn candidate(field: &Field, index: usize) -> Element {
    Element(field.characteristic() + index)
}

impl Search {
    /// `a` is not zero.
    fn new(field: &Field, a: &Element) -> Result<Self> {
        check_size(field)?;
        let p = field.characteristic();
        let counted = Counted::under(field);
        let polynomials = Polynomials(&counted);
        let given = field.polynomial(a);

        let mut products = Vec::new();
        let mut factor = polynomials.one();
        let mut m = a.clone();
        while m.0 >= *p {
            progress::report("Searching", products.len(), None);
            factor = field.polynomial(&candidate(field, products.len()));
            m = reduce(&counted, field, &polynomials.mul(&given, &factor));
            products.push(m.clone());
        }

        let mut multiples = Vec::new();
        let mut i = Element::ZERO;
        while multiples.last() != Some(&Element::ONE) {
            i.0 += 1u8;
            multiples.push(counted.mul(&i, &m));
        }
        let inverse = if products.is_empty() { i } else { Element(polynomials.scale(&factor, &i).code(p)) };

        let mut steps = vec![SearchStep::Start];
        steps.extend((0..products.len()).map(SearchStep::Candidate));
        steps.extend((0..multiples.len()).map(SearchStep::Integer));
        steps.push(SearchStep::Result);
        Ok(Self {
            field: field.clone(),
            a: a.clone(),
            products,
            multiples,
            inverse,
            counts: counted.take(),
            steps,
        })
    }

    /// The constant whose inverse the integers are searched for.
    fn constant(&self) -> &Element {
        self.products.last().unwrap_or(&self.a)
    }

    /// The candidate that succeeded, and the integer that scales it.
    fn found(&self) -> Option<(Element, Element)> {
        let last = self.products.len().checked_sub(1)?;
        Some((candidate(&self.field, last), Element(self.multiples.len().into())))
    }
}

/// Uses the modulus as a rule for x^t, on the highest term each time, until the degree is below t.
fn reduce(counted: &Counted, field: &Field, product: &Polynomial) -> Element {
    let t = field.degree();
    let mut terms = product.coefficients().to_vec();
    for top in (t..terms.len()).rev() {
        let coefficient = terms.remove(top);
        counted.subtract_multiple(&mut terms[top - t..], &coefficient, field.modulus().coefficients());
    }
    element_of(field, &terms)
}

fn check_size(field: &Field) -> Result<()> {
    let p = field.characteristic();
    // Some monic candidate succeeds, and those have codes below 2q/p. Then come up to p − 1 integers.
    let most = if field.degree() == 1 { p - 1u8 } else { field.size() / p * 2u8 - 1u8 };
    if most > MOST_CANDIDATES.into() {
        fail!(
            Limit,
            "{field} is too large to search: the limit is {most} candidates. Use Euclid's algorithm (“euclid”), which works in every field.",
            field = field.full_name(),
            most = Verbatim(group_digits(MOST_CANDIDATES))
        );
    }
    Ok(())
}

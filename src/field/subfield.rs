//! The subfields of a field.
//!
//! GF(p^t) has one subfield GF(p^s) for each s that divides t. With α primitive and
//! e = (p^t − 1)/(p^s − 1), the powers of β = α^e are all its elements but zero.
//!
//! To know that α is primitive takes the factors of p^t − 1, which may be out of reach. So in a large field α
//! is the first element, from x on, whose β proves to have order p^s − 1. In an extension, a primitive x is that one.

use num_bigint::BigUint;

use super::integers::counting;
use super::{Arithmetic, Element, Field, Order};
use crate::error::{Result, fail};

/// Up to this many bits, q − 1 is factored at once, and α is the field's own primitive element.
const FACTORED_BITS: u64 = 64;

/// The subfield GF(p^s) of a [`Field`]. Its elements are elements of that field.
///
/// ```
/// let aes = galois_lab::Field::with_modulus("2^8", "0x11b")?;
/// let subfield = aes.subfield(2)?;
/// assert_eq!(subfield.exponent(), "85");
/// assert_eq!(subfield.powers().map(|a| a.to_string()).collect::<Vec<_>>(), ["1", "189", "188"]);
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Subfield {
    pub(crate) field: Field,
    pub(crate) degree: usize,
    /// p^s − 1.
    pub(crate) group_size: BigUint,
    pub(crate) exponent: BigUint,
    pub(crate) alpha: Element,
    pub(crate) beta: Element,
}

impl Field {
    /// The subfield GF(p^`degree`), for a degree that divides t. It fails where the factors of
    /// p^`degree` − 1 are not found, since no generator can then be verified.
    pub fn subfield(&self, degree: usize) -> Result<Subfield> {
        if !self.degree().is_multiple_of(degree) {
            fail!(
                WrongDegree,
                "{ring} has no subfield of degree {degree}, which does not divide {t}.",
                ring = self.full_name(),
                degree,
                t = self.degree()
            );
        }
        let order = self.order().with_degree(degree);
        order.needed_group_factors("A generator is not determined.")?;
        let exponent = subfield_exponent(self.order(), &order);
        let primitive = if starts_from_primitive(self) { self.generator().cloned() } else { None };
        let candidates = primitive.into_iter().chain(self.trial_generators());
        let (beta, alpha) = candidates
            .map(|alpha| (self.pow(&alpha, &exponent), alpha))
            .find(|(beta, _)| self.generates(beta, &order) == Some(true))
            .expect("a primitive element will do");
        Ok(Subfield { field: self.clone(), degree, group_size: order.q() - 1u8, exponent, alpha, beta })
    }
}

fn starts_from_primitive(field: &Field) -> bool {
    field.order().q().bits() <= FACTORED_BITS
}

pub fn subfield_exponent(field: &Order, subfield: &Order) -> BigUint {
    (field.q() - 1u8) / (subfield.q() - 1u8)
}

impl Subfield {
    /// e = (p^t − 1)/(p^s − 1), in decimal.
    pub fn exponent(&self) -> String {
        self.exponent.to_string()
    }

    /// β = α^e, whose powers are the subfield's elements other than zero.
    ///
    /// Below order 2^64, α is the field's primitive element with the least code. From there on it is the first
    /// element whose e-th power generates the subfield, counting from x, or from 1 in a prime field. That α
    /// need not be primitive, and may differ from one subfield to the next.
    pub fn generator(&self) -> &Element {
        &self.beta
    }

    /// 1, β, β², …, lazily: every element but zero, once.
    pub fn powers(&self) -> impl Iterator<Item = Element> + use<> {
        self.powers_from(BigUint::ZERO).map(|(_, power)| power)
    }

    /// Each k from `first` on, with β^k.
    pub(crate) fn powers_from(&self, first: BigUint) -> impl Iterator<Item = (BigUint, Element)> + use<> {
        let field = self.field.clone();
        let beta = self.beta.clone();
        let powers =
            std::iter::successors(Some(field.pow(&beta, &first)), move |a| Some(field.mul(a, &beta)));
        counting(first, self.group_size.clone()).zip(powers)
    }

    /// Whether α is the field's least primitive element, and not just one that serves this subfield.
    pub(crate) fn has_primitive_alpha(&self) -> bool {
        starts_from_primitive(&self.field)
    }
}

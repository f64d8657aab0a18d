//! An element's conjugates a, a^p, a^(p²), …, and their sum and product.

use super::{Arithmetic, Element, Field};
use crate::error::Result;

impl Field {
    /// The sum of a, a^p, …, a^(p^(t−1)), which lies in GF(p).
    ///
    /// ```
    /// let field = galois_lab::Field::with_modulus("3^2", "x^2 + 1")?;
    /// assert_eq!(field.trace(&field.evaluate("2x + 1")?)?.to_string(), "2");
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn trace(&self, a: &Element) -> Result<Element> {
        let a = self.element(a.0.clone())?;
        Ok(self.conjugates(&a).fold(Element::ZERO, |sum, conjugate| self.add(&sum, &conjugate)))
    }

    /// The product of a, a^p, …, a^(p^(t−1)), which lies in GF(p).
    pub fn norm(&self, a: &Element) -> Result<Element> {
        let a = self.element(a.0.clone())?;
        Ok(self.conjugates(&a).fold(Element::ONE, |product, conjugate| self.mul(&product, &conjugate)))
    }

    /// All t of them. They repeat if `a` lies in a subfield.
    pub(crate) fn conjugates(&self, a: &Element) -> impl Iterator<Item = Element> {
        std::iter::successors(Some(a.clone()), |a| Some(self.pow(a, self.characteristic())))
            .take(self.degree())
    }
}

//! The square roots of an element, which are the roots of z² − a.

use super::PolynomialRing;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Field, Polynomials};

impl Field {
    /// In code order: none, one or two. There is one just where a is 0 or p is 2.
    ///
    /// ```
    /// let field = galois_lab::Field::new("7")?;
    /// assert_eq!(field.square_roots(&field.evaluate("2")?)?, [field.evaluate("3")?, field.evaluate("4")?]);
    /// assert!(field.square_roots(&field.evaluate("3")?)?.is_empty());
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn square_roots(&self, a: &Element) -> Result<Vec<Element>> {
        let a = self.element(a.0.clone())?;
        if self.is_binary() {
            return Ok(vec![self.pow(&a, &(self.size() >> 1))]);
        }
        PolynomialRing::over(self).roots(&Polynomials(&**self).with(vec![
            self.neg(&a),
            Element::ZERO,
            Element::ONE,
        ]))
    }
}

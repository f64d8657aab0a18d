//! The polynomial through given points.

use std::collections::HashMap;

use super::PolynomialRing;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, with_arithmetic};
use crate::{limits, progress};

impl PolynomialRing {
    /// The one polynomial of degree below the number of points that has the value b at a, for each point (a, b).
    ///
    /// ```
    /// let field = galois_lab::Field::new("17")?;
    /// let point = |(a, b)| Ok((field.evaluate(a)?, field.evaluate(b)?));
    /// let points: galois_lab::Result<Vec<_>> = [("1", "8"), ("3", "10"), ("5", "11")].map(point).into_iter().collect();
    /// let f = galois_lab::PolynomialRing::over(&field).interpolate(&points?)?;
    /// assert_eq!(f.to_string(), "2x^2 + 10x + 13");
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn interpolate(&self, points: &[(Element, Element)]) -> Result<Polynomial> {
        self.check_points(points)?;
        Ok(with_arithmetic!(self.field.for_long_loops(), |field| {
            let decoded: Vec<_> =
                points.iter().map(|(a, b)| (field.decode(&a.0), field.decode(&b.0))).collect();
            newton(field, &decoded).map(|c| Element(field.encode(c)))
        }))
    }

    pub(crate) fn check_points(&self, points: &[(Element, Element)]) -> Result<()> {
        if points.is_empty() {
            fail!(Empty, "There are no points. Give at least one, such as (0, 1).");
        }
        if points.len() > limits::POINTS {
            fail!(
                Limit,
                "Interpolation takes at most {most} points, not {count}.",
                most = limits::POINTS,
                count = points.len()
            );
        }
        let mut places = HashMap::new();
        for (place, (a, b)) in (1usize..).zip(points) {
            self.check_elements([a, b])?;
            if let Some(earlier) = places.insert(a, place) {
                fail!(
                    InvalidArgument,
                    "Points {earlier} and {place} are both at {a} in {field}, where a polynomial has just one value. Move or remove one of them.",
                    earlier,
                    place,
                    a = self.formula(&Polynomial::constant(a.clone())).abridged(),
                    field = self.field.full_name()
                );
            }
        }
        Ok(())
    }
}

/// Newton's way: correct f at each new point by a multiple of the polynomial that is 0 at all the earlier ones.
fn newton<A: Arithmetic>(field: &A, points: &[(A::Value, A::Value)]) -> Polynomial<A::Value> {
    let polynomials = Polynomials(field);
    let mut f = polynomials.zero();
    let mut vanishing = polynomials.one();
    for (done, (a, b)) in points.iter().enumerate() {
        progress::report("Interpolating", done, Some(points.len()));
        let miss = field.sub(b, &polynomials.evaluate(&f, a));
        let scale = field.inv(&polynomials.evaluate(&vanishing, a)).expect("the points differ");
        f = polynomials.add(&f, &polynomials.scale(&vanishing, &field.mul(&miss, &scale)));
        vanishing = polynomials.mul(&vanishing, &polynomials.vanishing_at(a));
    }
    f
}

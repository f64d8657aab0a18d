//! Lagrange's interpolation: for each point, a polynomial that is 1 there and 0 at the others. Their sum, each
//! times the value at its point, passes through all the points.

mod narration;

pub use narration::METHOD;

use super::Points;
use crate::error::{Result, fail};
use crate::field::{Element, Polynomial};
use crate::poly::PolynomialRing;

const STEPPED_POINTS: usize = 32;

pub(super) struct Lagrange {
    ring: PolynomialRing,
    parts: Vec<PointPart>,
    pub sum: Polynomial,
    steps: Vec<LagrangeStep>,
}

/// What one point (a, b) adds to the sum.
struct PointPart {
    a: Element,
    b: Element,
    /// The product of x − a over the other points.
    numerator: Polynomial,
    /// Its value at this point.
    denominator: Element,
    basis: Polynomial,
    weighted: Polynomial,
}

/// They are ordered as they happen.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum LagrangeStep {
    Start,
    Point(usize, PointWork),
    Result,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum PointWork {
    Vanish,
    Scale,
    Weigh,
}

impl Lagrange {
    pub fn new(Points { ring, points }: &Points) -> Result<Self> {
        ring.check_points(points)?;
        if points.len() > STEPPED_POINTS {
            fail!(
                Limit,
                "These steps are shown for up to {most} points. Here there are {count}.",
                most = STEPPED_POINTS,
                count = points.len()
            );
        }
        let polynomials = ring.polynomials();
        let mut parts = Vec::new();
        let mut sum = polynomials.zero();
        let mut steps = vec![LagrangeStep::Start];
        for (index, (a, b)) in points.iter().enumerate() {
            let others = points.iter().filter(|(other, _)| other != a);
            let numerator = others.fold(polynomials.one(), |product, (other, _)| {
                polynomials.mul(&product, &polynomials.vanishing_at(other))
            });
            let denominator = polynomials.evaluate(&numerator, a);
            let basis = polynomials.scale(&numerator, &ring.field.inverse(&denominator)?);
            let weighted = polynomials.scale(&basis, b);
            sum = polynomials.add(&sum, &weighted);
            parts.push(PointPart { a: a.clone(), b: b.clone(), numerator, denominator, basis, weighted });
            steps.extend(
                [PointWork::Vanish, PointWork::Scale, PointWork::Weigh]
                    .map(|work| LagrangeStep::Point(index, work)),
            );
        }
        steps.push(LagrangeStep::Result);
        Ok(Self { ring: ring.clone(), parts, sum, steps })
    }
}

//! The root test (E. P. Fabricius, 1963): try every point of GF(p).
//!
//! A root a gives the factor x − a. The report takes a polynomial with no root to be irreducible. That holds
//! only in degrees 2 and 3, where any factorisation has a factor of degree 1.

use num_traits::ToPrimitive;

use super::math;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Polynomial, Ring};
use crate::poly::PolynomialRing;
use crate::steps::brief::mod_p;
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Role, Row, Table};
use crate::steps::style::{cell, counted};
use crate::steps::{Style, Trace};
use crate::text::abbreviate;

/// The most points that are tried.
const POINTS: usize = 1024;
/// With more points than this, one step tries them all.
const POINTS_ONE_BY_ONE: usize = 13;

pub struct RootTest {
    ring: PolynomialRing,
    f: Polynomial,
    /// f(0), f(1), …, f(p − 1).
    values: Vec<Element>,
}

impl RootTest {
    pub fn new(ring: &PolynomialRing, f: &Polynomial) -> Result<Self> {
        let Some(p @ ..=POINTS) = ring.p().to_usize() else {
            fail!(Limit, "The root test tries every point, so p can be at most {POINTS}. Factor instead.");
        };
        let values = (0..p).map(|point| ring.polynomials().evaluate(f, &Element(point.into()))).collect();
        Ok(Self { ring: ring.clone(), f: f.clone(), values })
    }

    fn roots(&self) -> impl Iterator<Item = usize> {
        (0..self.values.len()).filter(|&point| self.values[point].is_zero())
    }

    /// How many steps try one point each. The verdict follows them.
    fn single_steps(&self) -> usize {
        if self.values.len() <= POINTS_ONE_BY_ONE { self.values.len() } else { 0 }
    }

    /// x − root.
    fn factor(&self, root: usize) -> String {
        math(&self.ring.polynomials().with(vec![self.ring().neg(&Element(root.into())), Element::ONE]))
    }

    fn verdict(&self) -> String {
        match (self.roots().count(), self.f.degree().unwrap_or(0)) {
            (_, 1) => "$f$ has a root, but its only factor is itself: degree 1 is always irreducible.".into(),
            (0, 2 | 3) => "No value is 0, so no factor has degree 1. Below degree 4, that proves $f$ irreducible.".into(),
            (0, _) => "No value is 0, so no factor has degree 1. The 1963 test stops here, but $f$ may have larger factors.".into(),
            (roots, _) => format!("$f$ has {}, so it has a factor of degree 1 and is reducible.", counted(roots, "root")),
        }
    }
}

impl Trace for RootTest {
    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        (0..self.single_steps()).for_each(|point| outline.push("Root test", format!("Try {point}")));
        outline.push("Root test", "Any root?");
        outline
    }

    fn frame(&self, step: usize, _: &Style) -> Frame {
        let tried = (step < self.single_steps()).then_some(step);
        let rows = self.values.iter().enumerate().map(|(point, value)| {
            let is_known = tried.is_none_or(|tried| point <= tried);
            let is_root = is_known && value.is_zero();
            let role =
                if tried == Some(point) { Some(Role::Changed) } else { is_root.then_some(Role::Blocked) };
            let cells = is_known.then(|| cell(value, role)).into_iter().collect();
            Row::new(&format!("$f({point})$"), cells)
                .noted(is_root.then(|| format!("{} divides $f$", self.factor(point))))
        });
        let sentence = match tried {
            None => self.verdict(),
            Some(point) if self.values[point].is_zero() => {
                format!(
                    "Put {point} for $x$. The value is 0, so {point} is a root, and {} divides $f$.",
                    self.factor(point)
                )
            }
            Some(point) => format!("Put {point} for $x$. The value is not 0, so {point} is not a root."),
        };
        let focus = tried.or_else(|| self.roots().next()).map(|point| (point, 0));
        Frame::of_table(sentence, Table::new(1, rows.collect()).captioned("The values of $f$"), focus)
    }

    fn explain(&self, _: usize, at: CellRef, _: &Style) -> Explanation {
        let (ring, point) = (self.ring(), Element(at.row.into()));
        let substituted = self.f.terms().map(|(power, c)| {
            let coefficient = if *c == Element::ONE { String::new() } else { format!("{c}·") };
            match power {
                0 => c.to_string(),
                1 => format!("{coefficient}{point}"),
                _ => format!("{coefficient}{point}^{power}"),
            }
        });
        let terms =
            self.f.terms().map(|(power, c)| ring.mul(c, &ring.pow(&point, &power.into())).to_string());
        let [substituted, terms] =
            [substituted.collect::<Vec<_>>(), terms.collect()].map(|terms| abbreviate(terms.join(" + ")));
        let mut lines = vec![
            Line::new(format!("f({point}) = {substituted}"), format!("put {point} for $x$")),
            Line::new(format!("= {terms}"), format!("each term {}", mod_p(ring))),
            Line::new(format!("= {}", self.values[at.row]), format!("add, {}", mod_p(ring))),
        ];
        lines.dedup_by(|line, before| line.math == before.math);
        lines.into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::read;
    use super::*;

    #[test]
    fn tries_every_point() {
        let (ring, [f]) = read("5", ["x^3 + 2x + 2"]);
        let test = RootTest::new(&ring, &f).unwrap();
        // As integers the values are 2, 5, 14, 35 and 74.
        assert_eq!(test.values, [2u8, 0, 4, 0, 4].map(|value| Element(value.into())));
        assert_eq!(test.roots().map(|root| test.factor(root)).collect::<Vec<_>>(), ["$x + 4$", "$x + 2$"]);
    }
}

//! The working of one operation.

use super::ExpressionAction;
use crate::field::Element;
use crate::markup::Formula;
use crate::steps::element::explain_inverse;
use crate::steps::element::powers::explain_power;
use crate::steps::working::{Term, work_out};
use crate::steps::{Explanation, Style};

impl ExpressionAction {
    pub(super) fn explain(&self, name: Formula, result: &Element, style: &Style) -> Explanation {
        let terms = match self {
            Self::Invert(a) => return explain_inverse(&a.element, style),
            Self::Raise(a, exponent) => return explain_power(&a.element, exponent, style).into(),
            Self::Read => vec![Term::of(result)],
            Self::Negate(a) => vec![Term::of(&a.element).subtracted()],
            Self::Add(a, b) => vec![Term::of(&a.element), Term::of(&b.element)],
            Self::Subtract(a, b) => vec![Term::of(&a.element), Term::of(&b.element).subtracted()],
            Self::Multiply(a, b) => vec![Term::product(&a.element, &b.element)],
        };
        work_out(name, &terms, style).into()
    }
}

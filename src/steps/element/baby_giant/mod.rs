//! A logarithm by baby steps and giant steps (D. Shanks, 1971).
//!
//! With n the order of the base g and m = ⌈√n⌉, the logarithm is i·m + j for some i and j below m. So list the
//! gʲ, and multiply a by g⁻ᵐ until it is in the list.

mod narration;

use std::collections::HashMap;

pub use narration::METHOD;
use num_traits::ToPrimitive;

use super::Logarithm;
use crate::error::{Result, fail};
use crate::field::factoring::value_of;
use crate::field::{Arithmetic, Element, Field};
use crate::markup::{Verbatim, group_digits};

const MOST_BABY_STEPS: usize = 1 << 10;

struct Strides {
    field: Field,
    base: Element,
    /// The base's.
    order: usize,
    /// gʲ for each j below m.
    babies: Vec<Element>,
    /// g⁻ᵐ.
    stride: Element,
    /// a·g^(−i·m), up to the first that is a baby step.
    giants: Vec<Element>,
    /// The j of that baby step.
    met: usize,
    steps: Vec<StridesStep>,
}

#[derive(Clone, Copy, PartialEq)]
enum StridesStep {
    Start,
    Baby(usize),
    Stride,
    Giant(usize),
    Result,
}

impl Strides {
    fn new(logarithm: &Logarithm) -> Result<Self> {
        let (field, base, factors) = logarithm.checked()?;
        let most = MOST_BABY_STEPS.pow(2);
        let Some(order) = value_of(&factors).to_usize().filter(|&order| order <= most) else {
            fail!(
                Limit,
                "These steps are shown for a base of order up to {most}. Choose Pohlig–Hellman.",
                most = Verbatim(group_digits(most))
            );
        };
        let m = (order - 1).isqrt() + 1;
        let next = |power: &Element| Some(field.mul(power, &base));
        let babies: Vec<_> = std::iter::successors(Some(Element::ONE), next).take(m).collect();
        let places: HashMap<_, _> = babies.iter().zip(0..).collect();
        let stride = field.inverse(&field.pow(&base, &m.into()))?;

        let mut giants = vec![logarithm.a.clone()];
        let met = loop {
            let last = &giants[giants.len() - 1];
            match places.get(last) {
                Some(&j) => break j,
                None => giants.push(field.mul(last, &stride)),
            }
        };

        let mut steps = vec![StridesStep::Start];
        steps.extend((1..m).map(StridesStep::Baby));
        steps.push(StridesStep::Stride);
        steps.extend((0..giants.len()).map(StridesStep::Giant));
        steps.push(StridesStep::Result);
        Ok(Self { field, base, order, babies, stride, giants, met, steps })
    }

    fn m(&self) -> usize {
        self.babies.len()
    }

    fn last_giant(&self) -> usize {
        self.giants.len() - 1
    }

    fn logarithm(&self) -> usize {
        self.last_giant() * self.m() + self.met
    }
}

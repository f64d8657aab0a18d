//! The inverse of an element, by any method.

use super::euclid::{EuclidRow, euclid_rows};
use super::{Hints, Topic};
use crate::classroom::practice::marking::spelling::{Spelling, hex_advice};
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::{Faulty, Slip};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::say;
use crate::steps::element::{Operand, euclid, explain_inverse};
use crate::steps::{Style, Trace};

pub struct Invert<'a> {
    pub a: &'a Element,
}

impl Topic for Invert<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        Question::new(
            say!("Find the inverse of {a}.", a = style.write(self.a)),
            AnswerShape::ONE_ENTRY,
            style,
        )
    }

    fn key(&self, style: &Style) -> Result<Key> {
        Ok(Key::single(style.in_full(&style.ring().inverse(self.a)?)))
    }

    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let ring = style.ring();
        let text = answer.only_entry()?;
        if Spelling::of(ring, &text) == Spelling::Calculation {
            return Ok(Marking::not_worked_out());
        }
        let value = ring.evaluate(&text)?;
        let right = ring.inverse(self.a)?;
        if value == right {
            return Ok(Marking::accepting(answer.text(0, 0), style.write(&right)));
        }
        let inverts = |&slip: &Slip| Faulty(ring, slip).mul(self.a, &value) == Element::ONE;
        let added = (inverse_by_adding(ring, self.a) == value).then_some(Slip::AddedForSubtracted);
        let slips = Slip::of_arithmetic(ring).iter().copied().filter(inverts).chain(added);
        let [a, b, product, one] =
            [self.a, &value, &ring.mul(self.a, &value), &Element::ONE].map(|a| style.write(a));
        let message = say!("${a}·{b} = {product}$, not {one}.", a, b, product, one);
        Ok(Marking::wrong(message).adding(hex_advice(ring, &text, &right)).because(slips, style))
    }

    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let rows = euclid_rows(style.ring(), self.a);
        let [m, a, q, r] =
            [&rows[0][3], &rows[1][3], &rows[2][0], &rows[2][3]].map(|entry| entry.write(style));
        Ok(Hints {
            method: say!(
                "You want the element that gives 1 when multiplied by {a}. Euclid's algorithm finds it: start by dividing the modulus, {m}, by {a}.",
                a,
                m
            ),
            start: say!(
                "${m} = {q}·{a} + {r}$, and the modulus counts as 0. So {r} is a multiple of {a}: which?",
                m,
                q,
                a,
                r
            ),
            worked: explain_inverse(self.a, style).lines,
        })
    }

    fn solution(&self, ring: &Ring) -> Result<Trace> {
        euclid::METHOD.trace(&Operand::new(ring, self.a)?)
    }
}

/// Where Euclid's table ends if its second column is worked as T = A + Q·B.
fn inverse_by_adding(ring: &Ring, a: &Element) -> Element {
    let rows = euclid_rows(ring, a);
    let next = |(a, b): (Element, Element), row: &EuclidRow| {
        (b.clone(), ring.add(&a, &ring.mul(&row[0].element(ring), &b)))
    };
    let (_, cofactor) = rows[2..].iter().fold((Element::ZERO, Element::ONE), next);
    ring.mul(&cofactor, &ring.inv(&rows[rows.len() - 1][3].element(ring)).unwrap_or_default())
}

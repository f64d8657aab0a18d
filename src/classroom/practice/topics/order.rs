//! The order of an element: its least power that is 1.

use num_bigint::BigUint;

use super::{Hints, Topic};
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::{Faulty, Slip};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Formula, excerpt, formula, say};
use crate::steps::element::{Subject, order};
use crate::steps::{Line, Style, Trace};

pub struct FindOrder<'a> {
    pub a: &'a Element,
}

/// The divisors of q − 1, from 1 up.
pub fn possible_orders(ring: &Ring) -> Vec<usize> {
    let units = usize::try_from(ring.size()).expect("exercises are set in small rings") - 1;
    (1..=units).filter(|&k| units.is_multiple_of(k)).collect()
}

impl FindOrder<'_> {
    /// As someone finds it who multiplies in this way. With a slip, 1 may never come.
    fn order_by(&self, ring: &Ring, mul: impl Fn(&Element, &Element) -> Element) -> Option<usize> {
        let powers = std::iter::successors(Some(self.a.clone()), |power| Some(mul(power, self.a)));
        let most = possible_orders(ring).pop()?;
        powers.zip(1..=most).find_map(|(power, k)| (power == Element::ONE).then_some(k))
    }

    fn order(&self, ring: &Ring) -> usize {
        self.order_by(ring, |a, b| ring.mul(a, b)).expect("it is not zero, and lies in a field")
    }
}

impl Topic for FindOrder<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let prompt = say!("Find the multiplicative order of {a}.", a = style.write(self.a));
        Question::new(prompt, AnswerShape::ONE_ENTRY, style)
    }

    fn key(&self, style: &Style) -> Result<Key> {
        Ok(Key::single(Formula::number(self.order(style.ring()))))
    }

    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let ring = style.ring();
        answer.check_begun()?;
        let text = answer.text(0, 0);
        let Some(k) = text.parse::<usize>().ok().filter(|&k| k > 0) else {
            fail!(
                Syntax,
                "An order is a whole number from 1 to {most}, and “{text}” is not.",
                most = ring.size() - 1u8,
                text = excerpt(text)
            );
        };
        if k == self.order(ring) {
            return Ok(Marking::correct());
        }
        let power = ring.pow(self.a, &k.into());
        let mut slips = Vec::new();
        slips.extend((power == Element::ONE).then_some(Slip::PowerNotLeast));
        slips.extend((BigUint::from(k) == *ring.characteristic()).then_some(Slip::AdditiveOrder));
        let gives = |&slip: &Slip| self.order_by(ring, |a, b| Faulty(ring, slip).mul(a, b)) == Some(k);
        slips.extend(Slip::of_arithmetic(ring).iter().copied().filter(gives));
        let [a, value, one] = [self.a, &power, &Element::ONE].map(|a| style.write(a));
        let message = match power == Element::ONE {
            true => say!("${a}^{k} = {one}$, but so is a lower power.", a, k, one),
            false => say!("${a}^{k} = {value}$, not {one}.", a, k, value, one),
        };
        Ok(Marking::wrong(message).because(slips, style))
    }

    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let ring = style.ring();
        let order = self.order(ring);
        let candidates = possible_orders(ring);
        let a = style.write(self.a);
        let line = |&k: &usize| {
            let equation =
                formula!("{a}^{k} = {value}", a, k, value = style.write(&ring.pow(self.a, &k.into())));
            if k == order { Line::new(equation, say!("the first that is 1")) } else { Line::bare(equation) }
        };
        Ok(Hints {
            method: say!(
                "The order is the least $k > 0$ with ${a}^k = 1$. It divides {units}, the number of elements other than 0.",
                a,
                units = ring.size() - 1u8
            ),
            start: say!(
                "So only these exponents need trying, from the least up: {exponents}.",
                exponents = Formula::List(candidates[1..].iter().map(Formula::number).collect())
            ),
            worked: candidates[1..].iter().take_while(|&&k| k <= order).map(line).collect(),
        })
    }

    fn solution(&self, ring: &Ring) -> Result<Trace> {
        order::METHOD.trace(&Subject { ring: ring.clone(), a: self.a.clone() })
    }
}

//! The minimal polynomial of an element of GF(p^t), over GF(p).

use super::{Hints, Topic};
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::Slip;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Field, Polynomial, Polynomials, Ring};
use crate::markup::{Formula, formula, say};
use crate::steps::element::{Subject, conjugates};
use crate::steps::{Line, Style, Trace};
use crate::text::read_polynomial;

pub struct FindMinimal<'a> {
    pub a: &'a Element,
}

/// Each once.
pub fn conjugates_of(ring: &Ring, a: &Element) -> Vec<Element> {
    let field = field_of(ring);
    let others = field.conjugates(a).skip(1).take_while(|conjugate| conjugate != a);
    std::iter::once(a.clone()).chain(others).collect()
}

fn field_of(ring: &Ring) -> Field {
    ring.as_field().expect("this topic is set in a field")
}

/// Its coefficients are plain numbers, whatever the notation.
fn written(f: &Polynomial, style: &Style) -> Formula {
    f.formula_in(&style.ring().indeterminate(), |c| Formula::number(c)).abridged()
}

impl Topic for FindMinimal<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let ring = style.ring();
        let prompt = say!(
            "Find the minimal polynomial of {a} over {base}, as a polynomial in {z}.",
            a = style.write(self.a),
            base = ring.coefficient_ring(),
            z = ring.indeterminate()
        );
        Question::new(prompt, AnswerShape::ONE_ENTRY, style)
    }

    fn key(&self, style: &Style) -> Result<Key> {
        Ok(Key::single(written(&field_of(style.ring()).minimal_polynomial(self.a)?, style)))
    }

    /// Any one letter will do.
    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        answer.check_begun()?;
        let field = field_of(style.ring());
        let polynomials = Polynomials(field.coefficient_ring());
        let given = read_polynomial(field.coefficient_ring(), answer.text(0, 0))?;
        let right = field.minimal_polynomial(self.a)?;
        if given == right {
            return Ok(Marking::accepting(answer.text(0, 0), written(&right, style)));
        }
        if given.degree() <= Some(0) {
            return Ok(Marking::wrong(say!(
                "That is a constant, and a minimal polynomial has degree at least 1."
            )));
        }
        if polynomials.monic(&given) == right {
            return Ok(Marking::unfinished(say!(
                "Right so far. Now divide by the leading coefficient, to make that 1."
            )));
        }
        let value = Polynomials(style.ring()).evaluate(&given, self.a);
        let a = style.write(self.a);
        let message = match value.is_zero() {
            true => say!("It has the root {a}, but so has a polynomial of lower degree.", a),
            false => say!("At {a} it has the value {value}, not 0.", a, value = style.write(&value)),
        };
        let repeats = field.degree() / conjugates_of(&field, self.a).len();
        let outcomes = [
            (Slip::SignsOfRoots, field.minimal_polynomial(&field.neg(self.a))?),
            (Slip::ModulusGiven, field.modulus().clone()),
            (
                Slip::ConjugatesRepeated,
                (0..repeats).fold(polynomials.one(), |power, _| polynomials.mul(&power, &right)),
            ),
        ];
        let slips = outcomes.into_iter().filter(|(_, outcome)| *outcome == given).map(|(slip, _)| slip);
        Ok(Marking::wrong(message).because(slips, style))
    }

    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let ring = style.ring();
        let p = ring.characteristic();
        let z = ring.indeterminate();
        let polynomials = Polynomials(ring);
        let conjugates = conjugates_of(ring, self.a);
        let linear = |c: &Element| polynomials.with(vec![ring.neg(c), Element::ONE]);
        let factor = |c: &Element| formula!("{z} - {c}", z, c = style.write(c));

        let factors = Formula::product(conjugates.iter().map(factor));
        let mut worked = vec![Line::new(factors, say!("one factor for each conjugate"))];
        let mut product = linear(self.a);
        for (done, conjugate) in conjugates.iter().enumerate().skip(1) {
            product = polynomials.mul(&product, &linear(conjugate));
            let is_last = done + 1 == conjugates.len();
            let first = if is_last { written(&product, style) } else { style.polynomial(&product) };
            let rest = Formula::product([first].into_iter().chain(conjugates[done + 1..].iter().map(factor)));
            worked.push(Line::new(formula!("= {rest}", rest), say!("multiply out the first two factors")));
        }
        Ok(Hints {
            method: say!(
                "Raise the element to the power {p}, again and again, until it comes back. These are its conjugates. Multiply out the product of ${z} - c$ over each conjugate $c$.",
                p,
                z
            ),
            start: say!(
                "The conjugates are {all}.",
                all = Formula::List(conjugates.iter().map(|c| style.write(c)).collect())
            ),
            worked,
        })
    }

    fn solution(&self, ring: &Ring) -> Result<Trace> {
        conjugates::METHOD.trace(&Subject { ring: ring.clone(), a: self.a.clone() })
    }
}

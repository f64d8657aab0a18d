//! The product of two elements. The question has the answer's value, so the spelling matters too.

use super::{Hints, Topic};
use crate::classroom::practice::marking::spelling::{Spelling, hex_advice, integers};
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::{Faulty, Slip};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::markup::{formula, say};
use crate::steps::element::{Typed, expression};
use crate::steps::working::{Term, work_out};
use crate::steps::{Style, Trace};
use crate::text::read_polynomial;

pub struct Multiply<'a> {
    pub a: &'a Element,
    pub b: &'a Element,
}

impl Topic for Multiply<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let prompt = say!("Find the product ${a}·{b}$.", a = style.write(self.a), b = style.write(self.b));
        Question::new(prompt, AnswerShape::ONE_ENTRY, style)
    }

    fn key(&self, style: &Style) -> Result<Key> {
        Ok(Key::single(style.in_full(&style.ring().mul(self.a, self.b))))
    }

    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let Self { a, b } = self;
        let ring = style.ring();
        let text = answer.only_entry()?;
        let spelling = Spelling::of(ring, &text);
        if spelling == Spelling::Calculation {
            return Ok(Marking::not_worked_out());
        }
        let value = ring.evaluate(&text);
        let right = ring.mul(a, b);
        let overflows = spelling == Spelling::Overflowing && value.as_ref() == Ok(&right);
        if let Some(slip) = unreduced(ring, a, b, &text).or(overflows.then_some(Slip::NotReduced)) {
            return Ok(Marking::unfinished(say!("Right so far, but not finished.")).because([slip], style));
        }
        let value = value?;
        if value == right {
            return Ok(Marking::accepting(answer.text(0, 0), style.write(&right)));
        }
        let slips =
            Slip::of_arithmetic(ring).iter().copied().filter(|&slip| Faulty(ring, slip).mul(a, b) == value);
        let message = say!("{value} is not the product.", value = style.write(&value));
        Ok(Marking::wrong(message).adding(hex_advice(ring, &text, &right)).because(slips, style))
    }

    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let Self { a, b } = self;
        let ring = style.ring();
        let p = ring.characteristic();
        let worked = work_out(formula!("a·b"), &[Term::product(a, b)], style);
        let Some(field) = ring.as_field().filter(|field| field.degree() > 1) else {
            return Ok(Hints {
                method: say!("Multiply as integers, and take the remainder on division by {p}.", p),
                start: say!(
                    "${a}·{b} = {product}$. Take away the largest multiple of {p} that fits.",
                    a = a.0,
                    b = b.0,
                    product = &a.0 * &b.0,
                    p
                ),
                worked,
            });
        };
        let t = field.degree();
        let product = Polynomials(field.order().prime_field()).mul(&ring.polynomial(a), &ring.polynomial(b));
        Ok(Hints {
            method: say!(
                "Multiply out as polynomials, with coefficients mod {p}. Then use the modulus until the degree is below {t}.",
                p,
                t
            ),
            start: say!(
                "Multiplied out, it is {product}. Setting the modulus equal to 0 gives the rule ${x}^{t} = {rule}$.",
                product = style.in_root(&product),
                x = style.root(),
                t,
                rule = style.in_root(&field.rule())
            ),
            worked,
        })
    }

    fn solution(&self, ring: &Ring) -> Result<Trace> {
        let text = format!("({})*({})", ring.polynomial(self.a), ring.polynomial(self.b));
        expression::METHOD.trace(&Typed { ring: ring.clone(), text, hex: false })
    }
}

/// The slip, if the text is a·b as it stands on paper at some point before the end.
fn unreduced(ring: &Ring, a: &Element, b: &Element, text: &str) -> Option<Slip> {
    let integers = integers();
    let written = read_polynomial(&integers, text).ok();
    let Some(field) = ring.as_field().filter(|field| field.degree() > 1) else {
        return (written?.coefficients() == [Element(&a.0 * &b.0)]).then_some(Slip::CoefficientsNotReduced);
    };
    let prime_field = field.order().prime_field();
    let over_integers = Polynomials(&integers);
    let [f, g] = [a, b].map(|factor| ring.polynomial(factor));
    let products = [over_integers.mul(&f, &g), Polynomials(prime_field).mul(&f, &g)];
    // A code is read in base p, so this also finds the product written as too large a code.
    if read_polynomial(prime_field, text).is_ok_and(|written| written == products[1]) {
        return Some(Slip::NotReduced);
    }
    let written = written.filter(|written| {
        written.degree() > Some(0)
            || written.coefficients().len() == 1 && ring.mul(a, b).0 < *ring.characteristic()
    })?;
    let too_large = |c: &Element| c.0.clone().min(integers.neg(c).0) >= *ring.characteristic();
    // The student may have divided by the modulus, or substituted the rule.
    let by_rule = over_integers.sub(&over_integers.monomial(Element::ONE, ring.degree()), &field.rule());
    let leaves = |modulus: &Polynomial| {
        products.iter().any(|product| over_integers.div_rem(product, modulus).1 == written)
    };
    (written.coefficients().iter().any(too_large) && (leaves(field.modulus()) || leaves(&by_rule)))
        .then_some(Slip::CoefficientsNotReduced)
}

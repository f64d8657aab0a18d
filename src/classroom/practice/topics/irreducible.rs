//! Whether a polynomial is irreducible. "Reducible" needs a factor, so that a guess is not enough.

use super::{Hints, Topic, elements_of, in_lines};
use crate::classroom::practice::marking::spelling::degree;
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, IRREDUCIBLE, Key, Question, REDUCIBLE};
use crate::error::{Result, fail};
use crate::field::{Element, Order, Polynomial, Polynomials, Ring};
use crate::markup::{Argument, Formula, formula, say};
use crate::poly::{PolynomialRing, factor, irreducible_after};
use crate::steps::polynomial::{Tested, trial_division};
use crate::steps::{Line, Style, Trace};
use crate::text::expression::{Expression, Grammar};
use crate::text::read_polynomial;

pub struct Decide<'a> {
    pub f: &'a Polynomial,
}

impl Decide<'_> {
    /// The first of least degree. An irreducible polynomial has none.
    fn factor(&self, ring: &Ring) -> Option<Polynomial> {
        Some(factor(ring, self.f).swap_remove(0).0).filter(|least| least != self.f)
    }
}

impl Topic for Decide<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let prompt = say!("Is {f} irreducible? If it is not, give a factor.", f = self.f);
        Question::new(prompt, AnswerShape::Decision, style)
    }

    fn key(&self, style: &Style) -> Result<Key> {
        let (entries, stated) = match self.factor(style.ring()) {
            None => (vec![Formula::name(IRREDUCIBLE)], say!("irreducible")),
            Some(g) => {
                (vec![Formula::name(REDUCIBLE), g.in_math()], say!("reducible, with the factor {g}", g))
            }
        };
        Ok(Key { entries: vec![entries], stated: Some(stated) })
    }

    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let text = answer.text(0, 1);
        Ok(match (answer.text(0, 0), self.factor(style.ring())) {
            (IRREDUCIBLE, None) => Marking::right(say!(
                "Correct: it has no factor of lower degree over {field}.",
                field = style.ring()
            )),
            (IRREDUCIBLE, Some(g)) if g.degree() == Some(1) => {
                Marking::wrong(say!("It has a root. Try each value of $x$ again."))
            }
            (IRREDUCIBLE, Some(_)) => Marking::wrong(say!(
                "It has no root, but from degree 4 up that is not enough: a factor need not be linear."
            )),
            (REDUCIBLE, _) if text.is_empty() => {
                Marking::unfinished(say!("Give a factor, to show that it is reducible."))
            }
            (REDUCIBLE, _) => mark_factor(style.ring(), self.f, text)?,
            _ => fail!(Empty, "Choose irreducible or reducible first."),
        })
    }

    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let ring = style.ring();
        let polynomials = Polynomials(ring);
        let half = self.f.degree().unwrap_or(0) / 2;
        let mut divisors = Vec::new();
        for degree in 2..=half {
            divisors.extend(irreducible_after(&Order::new(ring.characteristic(), degree)?, None));
        }
        let value =
            |a: Element| formula!("f({a}) = {value}", a = a.0, value = polynomials.evaluate(self.f, &a).0);
        let mut worked = in_lines(elements_of(ring).map(value).collect());
        let division = |g: &Polynomial| match polynomials.div_rem(self.f, g) {
            (q, r) if r.is_zero() => Line::new(formula!("f = ({g})({q})", g, q), say!("a factor")),
            (q, r) => Line::new(formula!("f = ({g})({q}) + {r}", g, q, r), say!("not a factor")),
        };
        let factor = self.factor(ring);
        if factor.as_ref().is_none_or(|g| g.degree() > Some(1)) {
            worked.extend(divisors.iter().take_while(|&g| Some(g) != factor.as_ref()).map(division));
        }
        worked.extend(factor.iter().map(division));
        Ok(Hints {
            method: say!(
                "If it has a factor, it has one of degree at most {half}. A root $a$ gives the factor $x - a$, so try each value first.",
                half
            ),
            start: match half {
                1 => say!("Any factorisation of it would have a factor of degree 1, so the roots settle it."),
                _ => say!(
                    "Having no root is not enough. Then try dividing by {divisors}.",
                    divisors = Formula::List(divisors.iter().map(Argument::in_math).collect())
                ),
            },
            worked,
        })
    }

    fn solution(&self, ring: &Ring) -> Result<Trace> {
        let ring = PolynomialRing::of(&Order::new(ring.characteristic(), 1)?);
        trial_division::METHOD.trace(&Tested { ring, f: self.f.clone() })
    }
}

fn mark_factor(ring: &Ring, f: &Polynomial, text: &str) -> Result<Marking> {
    let g = read_polynomial(ring, text)?;
    let is_proper = |g: &Polynomial| g.degree() > Some(0) && g.degree() < f.degree();
    if is_proper(&g) {
        let (quotient, remainder) = Polynomials(ring).div_rem(f, &g);
        return Ok(if remainder.is_zero() {
            Marking::right(say!("Correct: ${f} = ({g})({quotient})$.", f, g, quotient))
        } else {
            Marking::wrong(say!("Dividing by {g} leaves the remainder {remainder}.", g, remainder))
        });
    }
    // A factor that only looks as if it has a degree, such as x - x + 1, makes no factorisation.
    let is_factored = |product: Expression| factors(&product) > 1 && Some(degree(&product)) == g.degree();
    Ok(match Grammar::default().parse(text).is_ok_and(|(product, _)| is_factored(product)) {
        true if g == *f => Marking::right(say!("Correct: that multiplies out to it.")),
        true => Marking::wrong(say!("That multiplies out to {g}.", g)),
        false => Marking::unfinished(say!("Give a factor of lower degree that is not a constant.")),
    })
}

/// How many factors with the variable it is written as. A power counts as two at most.
fn factors(expression: &Expression) -> usize {
    match expression {
        Expression::Chain(first, rest) if rest.iter().all(|(sign, _)| *sign == '*') => {
            rest.iter().fold(factors(first), |count, (_, next)| count + factors(next))
        }
        Expression::Power(base, exponent) => (factors(base) * exponent.bits() as usize).min(2),
        _ => usize::from(degree(expression) > 0),
    }
}

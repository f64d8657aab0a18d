//! Marks a decision on irreducibility. "Reducible" needs a factor, so that a guess is not enough.

use super::Marking;
use super::spelling::degree;
use crate::classroom::practice::solution::{IRREDUCIBLE, REDUCIBLE};
use crate::error::{Result, fail};
use crate::field::{Polynomial, Polynomials, Ring};
use crate::poly::factor;
use crate::text::expression::{Expression, Grammar};
use crate::text::{abbreviate, read_polynomial};

pub fn mark(ring: &Ring, f: &Polynomial, decision: &str, text: &str) -> Result<Marking> {
    let least = factor(ring, f).swap_remove(0).0;
    Ok(match (decision, least == *f) {
        (IRREDUCIBLE, true) => Marking::right("Correct: nothing of lower degree divides it."),
        (IRREDUCIBLE, false) if least.degree() == Some(1) => {
            Marking::wrong("It has a root. Try each value of $x$ again.")
        }
        (IRREDUCIBLE, false) => Marking::wrong(
            "It has no root, but from degree 4 up that is not enough: a factor need not be linear.",
        ),
        (REDUCIBLE, _) if text.is_empty() => {
            Marking::unfinished("Give a factor, to show that it is reducible.")
        }
        (REDUCIBLE, _) => mark_factor(ring, f, text)?,
        _ => fail!(Empty, "Choose irreducible or reducible first."),
    })
}

fn mark_factor(ring: &Ring, f: &Polynomial, text: &str) -> Result<Marking> {
    let g = read_polynomial(ring, text)?;
    let is_proper = |g: &Polynomial| g.degree() > Some(0) && g.degree() < f.degree();
    if is_proper(&g) {
        let (quotient, remainder) = Polynomials(ring).div_rem(f, &g);
        return Ok(if remainder.is_zero() {
            Marking::right(format!("Correct: ${f} = ({g})({quotient})$."))
        } else {
            Marking::wrong(format!("Dividing by ${g}$ leaves the remainder ${remainder}$."))
        });
    }
    // A factor that only looks as if it has a degree, such as x - x + 1, makes no factorisation.
    let is_factored = |product: Expression| factors(&product) > 1 && Some(degree(&product)) == g.degree();
    Ok(match Grammar::default().parse(text).is_ok_and(|(product, _)| is_factored(product)) {
        true if g == *f => Marking::right("Correct: that multiplies out to it."),
        true => Marking::wrong(format!("That multiplies out to ${}$.", abbreviate(g.to_string()))),
        false => Marking::unfinished("Give a factor of lower degree that is not a constant."),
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

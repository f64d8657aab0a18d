//! Looks at how an element was written, which its value does not show.

use num_bigint::BigUint;
use num_traits::{Signed, ToPrimitive};

use super::Marking;
use crate::field::{Element, Ring};
use crate::markup::{Formula, Markup, say};
use crate::text::EntryReader;
use crate::text::expression::Expression;

/// Stands in for the integers: no coefficient of a pencil-and-paper product comes near its size.
pub fn integers() -> Ring {
    Ring::residues(&BigUint::from((1u64 << 61) - 1))
}

/// Whether this is a power of the variable or of the field's generator, as the power notation writes one.
fn is_power(ring: &Ring, expression: &Expression) -> bool {
    let Expression::Power(base, exponent) = expression else { return false };
    let generator = || ring.as_field()?.power_base().map(Element::to_string);
    !exponent.is_negative()
        && match **base {
            Expression::Name(_) => true,
            Expression::Number(digits) => ring.degree() == 1 && generator().as_deref() == Some(digits),
            _ => false,
        }
}

/// Whether it leaves a product or quotient for the reader to work out. `x(x + 1)` does not if its
/// degree is below t, since then it needs no modulus.
fn hides_work(ring: &Ring, expression: &Expression) -> bool {
    let hides = |inner: &Expression| hides_work(ring, inner);
    let overflows = || degree(expression) >= ring.degree() && !is_term(expression);
    match expression {
        Expression::Number(_) | Expression::Code(..) | Expression::Name(_) => false,
        Expression::Negative(inner) => hides(inner),
        Expression::Power(base, exponent) => {
            exponent.is_negative() || degree(base) == 0 || hides(base) || overflows()
        }
        Expression::Chain(first, rest) => {
            let operands = || std::iter::once(&**first).chain(rest.iter().map(|(_, operand)| operand));
            let has = |wanted: char| rest.iter().any(|(sign, _)| *sign == wanted);
            let numbers = operands().filter(|operand| degree(operand) == 0).count();
            let code = operands().any(|operand| matches!(operand, Expression::Code(..)));
            has('/') || operands().any(hides) || has('*') && (numbers > 1 || code || overflows())
        }
    }
}

/// Such as `2x^3`.
fn is_term(expression: &Expression) -> bool {
    match expression {
        Expression::Name(_) => true,
        Expression::Power(base, _) => matches!(**base, Expression::Name(_)),
        Expression::Chain(first, rest) => {
            degree(first) == 0 && matches!(&rest[..], [('*', power)] if is_term(power))
        }
        _ => false,
    }
}

/// The degree that it would have, multiplied out, if nothing cancelled.
pub fn degree(expression: &Expression) -> usize {
    match expression {
        Expression::Number(_) | Expression::Code(..) => 0,
        Expression::Name(_) => 1,
        Expression::Negative(inner) => degree(inner),
        Expression::Power(base, exponent) => {
            degree(base).saturating_mul(exponent.to_usize().unwrap_or(usize::MAX))
        }
        Expression::Chain(first, rest) => {
            rest.iter().fold(degree(first), |so_far, (sign, next)| match sign {
                '*' => so_far.saturating_add(degree(next)),
                _ => so_far.max(degree(next)),
            })
        }
    }
}

#[derive(PartialEq)]
pub enum Spelling {
    Plain,
    /// A sum of terms, some of degree t or more.
    Overflowing,
    /// A calculation, and not its result.
    Calculation,
}

impl Spelling {
    /// What is no expression is left to the reader.
    pub fn of(ring: &Ring, text: &str) -> Self {
        match EntryReader::new(ring, [text], false).parse(text) {
            Ok(expression) if is_power(ring, &expression) => Self::Plain,
            Ok(expression) if hides_work(ring, &expression) && ring.evaluate(text).is_ok() => {
                Self::Calculation
            }
            Ok(expression) if degree(&expression) >= ring.degree() => Self::Overflowing,
            _ => Self::Plain,
        }
    }
}

impl Marking {
    pub(in crate::classroom::practice) fn not_worked_out() -> Self {
        Self::unfinished(say!("That still has the arithmetic in it. Work it out, and give one element."))
    }

    /// For a right answer, which is repeated unless it was typed in the usual way.
    pub(in crate::classroom::practice) fn accepting(typed: &str, usual: Formula) -> Self {
        match usual.to_string().replace(' ', "") == typed.replace(' ', "") {
            true => Self::correct(),
            false => Self::right(say!("Correct: that is {usual}.", usual)),
        }
    }
}

/// Empty unless the text would be right if it were read as hex.
pub fn hex_advice(ring: &Ring, text: &str, right: &Element) -> Markup {
    match ring.is_binary() && EntryReader::new(ring, [text], true).read(text).as_ref() == Ok(right) {
        true => say!("Digits alone are read as decimal: for hex, put 0x before them."),
        false => Markup::default(),
    }
}

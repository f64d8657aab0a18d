//! The working of a power, for the methods that need one along the way.

use num_bigint::BigUint;

use crate::field::factoring::{Factors, value_of};
use crate::field::{Arithmetic, Element};
use crate::markup::{Argument, Formula, counted, formula, say};
use crate::steps::working::{Term, elided, work_out};
use crate::steps::{Line, Style};

/// An exponent with its factors, such as 24 = 2³·3, unless it is its only factor.
pub fn factored(factors: &Factors) -> Formula {
    let value = value_of(factors).in_math();
    if value == factors.in_math() { value } else { formula!("{value} = {factors}", value, factors) }
}

/// By its exponent in the power notation. Otherwise it cuts the exponent down by q − 1, and squares and multiplies.
pub fn explain_power(a: &Element, exponent: &BigUint, style: &Style) -> Vec<Line> {
    if let Some(lines) = by_exponent(a, exponent, style) {
        return lines;
    }
    let ring = style.ring();
    let period = ring.size() - 1u8;
    if *exponent < period || a.is_zero() || !ring.is_field() {
        return square_and_multiply(a, exponent, style);
    }
    let rest = exponent % &period;
    let mut lines = vec![Line::new(
        formula!("{a}^{exponent} = {a}^{rest}", a = style.write(a), exponent, rest),
        say!("take the exponent mod {period}: every element but 0 gives 1 when raised to {period}", period),
    )];
    lines.extend(square_and_multiply(a, &rest, style));
    lines
}

pub fn line_then_power(first: Line, a: &Element, exponent: &BigUint, style: &Style) -> Vec<Line> {
    [first].into_iter().chain(explain_power(a, exponent, style)).collect()
}

fn by_exponent(a: &Element, exponent: &BigUint, style: &Style) -> Option<Vec<Line>> {
    let powers = style.powers().filter(|_| *a != Element::ONE)?;
    let base = &powers.base;
    let own = powers.exponent(a)?;
    let product = &own * exponent;
    let mut lines = vec![if own == BigUint::ONE {
        Line::new(
            formula!("{base}^{exponent}", base, exponent),
            say!("this is a power of {base} already", base),
        )
    } else {
        Line::new(
            formula!(
                "{a}^{exponent} = {base}^({own}·{exponent}) = {base}^{product}",
                a = style.write(a),
                exponent,
                base,
                own,
                product
            ),
            say!("to raise a power, multiply the exponents"),
        )
    }];
    let period = powers.period();
    let value = formula!("= {value}", value = style.write(&style.ring().pow(a, exponent)));
    if product >= period {
        lines.push(Line::new(
            value,
            say!("take the exponent mod {period}, since ${base}^{period} = 1$", base, period),
        ));
    } else if product <= BigUint::ONE {
        lines.push(Line::bare(value));
    }
    Some(lines)
}

/// From the exponent's top bit down.
fn square_and_multiply(a: &Element, exponent: &BigUint, style: &Style) -> Vec<Line> {
    let base = style.write(a);
    if *exponent == BigUint::from(2u8) {
        return work_out(formula!("{base}^2", base), &[Term::product(a, a)], style);
    }
    let value = |exponent: &BigUint| style.write(&style.ring().pow(a, exponent));
    let squares = (exponent.bits() as usize).saturating_sub(1);
    if squares == 0 {
        let line = formula!("{base}^{exponent} = {value}", base, exponent, value = value(exponent));
        return vec![Line::bare(line)];
    }
    let line = |done: usize| {
        let reached = exponent >> (squares - 1 - done);
        let square = formula!("{half}^2", half = value(&(&reached >> 1)));
        let (product, note) = match reached.bit(0) {
            true => (formula!("{square}·{base}", square, base), say!("square, and multiply by {base}", base)),
            false => (square, say!("square")),
        };
        let power = formula!("{base}^{reached}", base, reached);
        let power = if power == product { power } else { formula!("{power} = {product}", power, product) };
        Line::new(formula!("{power} = {value}", power, value = value(&reached)), note)
    };
    elided(squares, line, |left_out| say!("{squares}", squares = counted(left_out, "more square")))
}

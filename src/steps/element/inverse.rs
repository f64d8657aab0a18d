//! An inverse in a few lines, for the methods that need one along the way.

use super::euclid::Euclid;
use crate::field::{Arithmetic, Element};
use crate::markup::{formula, say};
use crate::steps::{Explanation, Line, Style};

/// By its exponent in the power notation, and otherwise by Euclid's algorithm. The last line states the inverse.
pub fn explain_inverse(a: &Element, style: &Style) -> Explanation {
    let lines = match by_exponent(a, style) {
        Some(line) => vec![line],
        None => match Euclid::new(style.ring(), a) {
            Ok(euclid) => euclid.in_brief(style),
            Err(error) => return vec![Line::new(style.write(a), error.message())].into(),
        },
    };
    Explanation { lines, inverts: Some(style.ring().polynomial(a).to_string()) }
}

fn by_exponent(a: &Element, style: &Style) -> Option<Line> {
    let powers = style.powers().filter(|_| *a != Element::ONE)?;
    let exponent = powers.exponent(a)?;
    let inverse = style.write(&style.ring().inv(a)?);
    let base = &powers.base;
    let period = powers.period();
    Some(Line::new(
        formula!(
            "{a}^-1 = {base}^({period} - {exponent}) = {inverse}",
            a = style.write(a),
            base,
            period,
            exponent,
            inverse
        ),
        say!("since ${base}^{period} = 1$, the two exponents must add up to {period}", base, period),
    ))
}

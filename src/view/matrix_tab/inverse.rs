//! The inverse or why there is none, and the determinant.

use super::answer::MatrixAnswer;
use crate::error::Result;
use crate::field::{Arithmetic, Element};
use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::Matrix;
use crate::steps::Style;

pub fn invert(answer: &mut MatrixAnswer, matrix: &Matrix, style: &Style) -> Result<()> {
    let ring = matrix.ring();
    let n = matrix.side("an inverse")?;
    let determinant = matrix.determinant()?;
    let value = style.write(&determinant);
    answer.none = ring.inv(&determinant).is_none();
    match (ring.is_field(), answer.none) {
        (true, _) => answer.facts = say!("Determinant {value}, rank {rank}", value, rank = matrix.rank()?),
        (false, false) => answer.facts = say!("Determinant {value}, a unit", value),
        (false, true) => answer.verdict = consequence(&determinant, style),
    }
    if !answer.none {
        let inverse = matrix.inverse()?;
        let identity = Matrix::identity(ring, n)?;
        answer.show("inverse", Markup::default(), &inverse, style);
        answer.check((formula!("M·M^-1"), &matrix.mul(&inverse)?), (formula!("I"), &identity), style);
    } else if ring.is_field() {
        answer.verdict = say!("$M$ is singular: this combination of its rows is zero.");
        answer.formula = combination(&matrix.row_dependency()?.unwrap_or_default(), style);
    }
    Ok(())
}

pub fn determinant(answer: &mut MatrixAnswer, matrix: &Matrix, style: &Style) -> Result<()> {
    let determinant = matrix.determinant()?;
    answer.formula = say!("$det M = {value}$", value = style.in_full(&determinant));
    answer.facts = consequence(&determinant, style);
    Ok(())
}

/// What a determinant says about the inverse.
fn consequence(determinant: &Element, style: &Style) -> Markup {
    let ring = style.ring();
    match ring.inv(determinant) {
        Some(_) if ring.is_field() => say!("The determinant is not zero, so $M$ has an inverse."),
        Some(_) => say!("The determinant is a unit, so $M$ has an inverse."),
        None if determinant.is_zero() => say!("The determinant is 0, so $M$ has no inverse."),
        None => say!(
            "The determinant, {value}, shares the factor {factor} with {m}, so $M$ has no inverse.",
            value = style.write(determinant),
            factor = ring.shared_factor(determinant),
            m = ring.characteristic()
        ),
    }
}

fn combination(factors: &[Element], style: &Style) -> Markup {
    let used = factors.iter().enumerate().filter(|(_, factor)| !factor.is_zero());
    let terms = used.map(|(i, factor)| style.multiple(factor, formula!("R_{row}", row = i + 1)));
    say!("${sum} = 0$", sum = Formula::sum(terms))
}

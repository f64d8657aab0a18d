//! The inverse or why there is none, and the determinant.

use super::answer::{MatrixAnswer, is_small};
use crate::error::{ErrorKind, Result};
use crate::field::{Arithmetic, Element};
use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::view::matrix::MatrixData;

pub fn invert(answer: &mut MatrixAnswer, matrix: &Matrix, style: &Style) -> Result<()> {
    let (inverse, determinant) = match matrix.inverse_and_determinant() {
        Err(error) if error.kind() == ErrorKind::Singular => return why_none(answer, matrix, style),
        found => found?,
    };
    answer.check((formula!("M·M^-1"), &[matrix, &inverse]), (formula!("I"), &[]))?;
    answer.show("inverse", Markup::default(), &inverse);
    let (value, rank) = (style.write(&determinant), matrix.rows());
    answer.facts = match (is_small(matrix), matrix.ring().is_field()) {
        (_, false) => say!("Determinant {value}, a unit", value),
        (true, true) => say!("Determinant {value}, rank {rank}", value, rank),
        (false, true) => {
            answer.determinant =
                Some(MatrixData::of(&Matrix::from_rows(matrix.ring(), &[vec![determinant]])?));
            say!("Rank {rank}", rank)
        }
    };
    Ok(())
}

fn why_none(answer: &mut MatrixAnswer, matrix: &Matrix, style: &Style) -> Result<()> {
    answer.none = true;
    if !matrix.ring().is_field() {
        answer.verdict = consequence(&matrix.determinant()?, style);
        return Ok(());
    }
    answer.facts = say!("Determinant $0$, rank {rank}", rank = matrix.rank()?);
    let factors = matrix.row_dependency()?.unwrap_or_default();
    if is_small(matrix) {
        answer.verdict = say!("$M$ is singular: this combination of its rows is zero.");
        answer.formula = combination(&factors, style);
    } else {
        answer.verdict = say!("$M$ is singular: a combination of its rows is zero.");
        let caption = say!("The multiple of each row in that combination");
        answer.show("combination", caption, &Matrix::from_rows(matrix.ring(), &[factors])?);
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

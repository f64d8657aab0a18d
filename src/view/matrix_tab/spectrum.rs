//! A matrix's polynomials, its eigenvalues and its order.

use super::answer::MatrixAnswer;
use crate::error::Result;
use crate::field::Polynomial;
use crate::limits::STEPPED_SIDE;
use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::{Diagonal, Matrix};
use crate::poly::factor;
use crate::steps::Style;
use crate::steps::matrix::characteristic::factored;
use crate::steps::matrix::eigen::verdict;
use crate::steps::matrix::minors::in_lambda;

pub fn characteristic(answer: &mut MatrixAnswer, matrix: &Matrix, style: &Style) -> Result<()> {
    state(answer, &matrix.characteristic_polynomial()?, style);
    Ok(())
}

pub fn minimal(answer: &mut MatrixAnswer, matrix: &Matrix, style: &Style) -> Result<()> {
    state(answer, &matrix.minimal_polynomial()?, style);
    Ok(())
}

/// With its factors, while finding them costs little.
fn state(answer: &mut MatrixAnswer, f: &Polynomial, style: &Style) {
    answer.formula = in_lambda(f, style).into();
    if f.degree() <= Some(STEPPED_SIDE) {
        answer.facts = match &factor(style.ring(), f)[..] {
            [(_, 1)] => say!("It is irreducible over {ring}.", ring = style.ring()),
            factors => say!("In factors, it is {product}.", product = factored(factors, style)),
        };
    }
}

pub fn eigen(answer: &mut MatrixAnswer, matrix: &Matrix, style: &Style) -> Result<()> {
    let spectrum = matrix.spectrum()?;
    answer.verdict = verdict(&spectrum, style);
    if !spectrum.spaces.is_empty() {
        let values =
            spectrum.spaces.iter().flat_map(|space| vec![style.in_full(&space.value); space.multiplicity]);
        answer.formula = say!("$λ = {values}$", values = Formula::List(values.collect()));
    }
    if let Diagonal::Found = spectrum.diagonal() {
        let [p, d] = spectrum.p_and_d()?;
        answer.show("eigenvectors", say!("$P$, with an eigenvector in each column"), &p);
        answer.show("eigenvalues", say!("$D$, with their eigenvalues"), &d);
        answer.check((formula!("M·P"), &[matrix, &p]), (formula!("P·D"), &[&p, &d]))?;
        return Ok(());
    }
    for space in &spectrum.spaces {
        let caption = say!("Eigenvectors for $λ = {value}$, one to a row", value = style.write(&space.value));
        answer.show("eigenvectors", caption, &space.basis);
    }
    Ok(())
}

pub fn order(answer: &mut MatrixAnswer, matrix: &Matrix) -> Result<()> {
    answer.formula = Markup::from(Formula::number(matrix.multiplicative_order()?));
    answer.facts = say!("That power of $M$ is the identity, and no lower one is.");
    Ok(())
}

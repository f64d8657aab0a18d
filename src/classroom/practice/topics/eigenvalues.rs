//! The eigenvalues of a matrix that lie in its own field.

use std::collections::BTreeSet;

use super::{Hints, Topic, elements_of, in_lines};
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::{Faulty, Slip};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Polynomials, Ring};
use crate::markup::{Formula, formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::eigen;
use crate::steps::matrix::minors::in_lambda;
use crate::steps::{Line, Style, Trace};

pub struct FindEigenvalues<'a> {
    pub matrix: &'a Matrix,
}

/// Each once. The ring of an exercise is small enough to try every element.
pub fn eigenvalues(matrix: &Matrix) -> Result<BTreeSet<Element>> {
    let f = matrix.characteristic_polynomial()?;
    Ok(elements_of(matrix.ring()).filter(|a| Polynomials(matrix.ring()).evaluate(&f, a).is_zero()).collect())
}

impl Topic for FindEigenvalues<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let prompt =
            say!("List the eigenvalues of $M$ in {field}, with commas between them.", field = style.ring());
        Ok(Question::new(prompt, AnswerShape::ONE_ENTRY, style)?.with_matrix(say!("$M$"), self.matrix, style))
    }

    fn key(&self, style: &Style) -> Result<Key> {
        Ok(Key::single(Formula::List(eigenvalues(self.matrix)?.iter().map(|a| style.in_full(a)).collect())))
    }

    /// Their order does not matter, and one may be repeated.
    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let given: BTreeSet<_> = answer.list()?.into_iter().collect();
        let right = eigenvalues(self.matrix)?;
        if given == right {
            return Ok(Marking::correct());
        }
        let Some(stray) = given.difference(&right).next() else {
            return Ok(Marking::unfinished(say!("Right so far, but the list is not complete.")));
        };
        let value = Polynomials(style.ring()).evaluate(&self.matrix.characteristic_polynomial()?, stray);
        let message = say!(
            "{stray} is not an eigenvalue: with $λ = {stray}$, the determinant of $λ I - M$ is {value}, not 0.",
            stray = style.write(stray),
            value = style.write(&value)
        );
        Ok(Marking::wrong(message).because(self.diagnose(&given, &right), style))
    }

    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let f = self.matrix.characteristic_polynomial()?;
        let written = in_lambda(&f, style);
        let value = |a: Element| {
            formula!(
                "f({a}) = {value}",
                value = style.write(&Polynomials(style.ring()).evaluate(&f, &a)),
                a = style.write(&a)
            )
        };
        let mut worked = vec![Line::bare(formula!("f(λ) = det(λ I - M) = {written}", written))];
        worked.extend(in_lines(elements_of(style.ring()).map(value).collect()));
        Ok(Hints {
            method: say!(
                "The eigenvalues are the roots of the characteristic polynomial, $det(λ I - M)$. Find it, and try each element for $λ$."
            ),
            start: say!("The characteristic polynomial is {written}.", written),
            worked,
        })
    }

    fn solution(&self, _: &Ring) -> Result<Trace> {
        eigen::METHOD.trace(self.matrix)
    }
}

impl FindEigenvalues<'_> {
    fn diagnose(&self, given: &BTreeSet<Element>, right: &BTreeSet<Element>) -> Vec<Slip> {
        let ring = self.matrix.ring();
        let is_root_by_adding = |a: &Element| {
            let shifted = self.matrix.minus_scalar(a);
            shifted.is_ok_and(|shifted| {
                Faulty(ring, Slip::AddedForSubtracted).determinant(&shifted.to_rows()).is_zero()
            })
        };
        let outcomes: [(_, BTreeSet<_>); 3] = [
            (Slip::SignsOfRoots, right.iter().map(|a| ring.neg(a)).collect()),
            (Slip::DiagonalTaken, (0..self.matrix.rows()).map(|i| self.matrix.get(i, i)).collect()),
            (Slip::AddedForSubtracted, elements_of(ring).filter(is_root_by_adding).collect()),
        ];
        outcomes.into_iter().filter(|(_, outcome)| outcome == given).map(|(slip, _)| slip).collect()
    }
}

//! An inverse by the adjugate. The determinant, the adjugate and the inverse are each marked.

use super::{Hints, Topic};
use crate::classroom::practice::marking::{Answer, Grade, Marking};
use crate::classroom::practice::question::{AnswerPart, AnswerShape, Key, Question};
use crate::classroom::practice::slip::{Faulty, Slip, struck_out};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::minors::Square;
use crate::steps::matrix::{Inversion, adjugate};
use crate::steps::{Line, Style, Trace};

type Rows = Vec<Vec<Element>>;

pub struct ByAdjugate<'a> {
    pub matrix: &'a Matrix,
}

/// The parts of the answer, from the top.
#[derive(Clone, Copy)]
enum AdjugatePart {
    Determinant,
    Adjugate,
    Inverse,
}

const FINDINGS: [AdjugatePart; 3] =
    [AdjugatePart::Determinant, AdjugatePart::Adjugate, AdjugatePart::Inverse];

impl Topic for ByAdjugate<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let n = self.matrix.rows();
        let part = |name, side| AnswerPart { name, rows: side, columns: side };
        let parts = vec![part(say!("$det M$"), 1), part(say!("$adj M$"), n), part(say!("$M^-1$"), n)];
        let prompt = say!("Find the determinant of $M$, its adjugate, and from those its inverse.");
        Ok(Question::new(prompt, AnswerShape::Parts { parts }, style)?.with_matrix(
            say!("$M$"),
            self.matrix,
            style,
        ))
    }

    fn key(&self, style: &Style) -> Result<Key> {
        let mut entries: Vec<Vec<_>> = Vec::new();
        for finding in FINDINGS {
            entries.extend(
                self.right(finding)?.iter().map(|row| row.iter().map(|a| style.in_full(a)).collect()),
            );
        }
        Ok(Key { stated: Some(say!("$det M = {value}$", value = entries[0][0])), entries })
    }

    /// A part that is left empty is not a mistake.
    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        answer.check_begun()?;
        let mut entries = Vec::new();
        let mut first_wrong = None;
        for finding in FINDINGS {
            let right = self.right(finding)?;
            let n = right.len();
            let part = answer.part(entries.len(), n);
            if part.check_begun().is_err() {
                entries.extend(vec![vec![Grade::Unfinished; n]; n]);
                continue;
            }
            let given = part.elements(n, n).map_err(|error| {
                error.kind().because(Markup::verbatim(finding.label()).with_stop().then(error.message()))
            })?;
            entries.extend(Marking::correct().comparing(&given, &right).entries);
            if given != right && first_wrong.is_none() {
                first_wrong =
                    Some(Marking::wrong(finding.complaint()).because(self.diagnose(finding, &given)?, style));
            }
        }
        let marking = first_wrong.unwrap_or_else(|| {
            match entries.iter().flatten().all(|grade| *grade == Grade::Right) {
                true => Marking::correct(),
                false => Marking::unfinished(say!("Right so far. Fill in the rest.")),
            }
        });
        Ok(Marking { entries, ..marking })
    }

    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let method = match self.matrix.rows() {
            2 => say!("For the adjugate, swap the two entries on the diagonal, and negate the other two."),
            _ => say!(
                "For each entry, strike out its row and column, and take the determinant of the rest. Give these minors the signs of a chessboard, with + in the corner, and transpose: that is the adjugate."
            ),
        };
        let determinant = self.matrix.determinant()?;
        let factor = style.write(&style.ring().inverse(&determinant)?);
        let mut worked = Square::of(self.matrix, "Only a square matrix has an inverse.")?
            .explain_determinant(formula!("det M"), style);
        for (finding, name) in [
            (AdjugatePart::Adjugate, say!("row 1 of the adjugate")),
            (AdjugatePart::Inverse, say!("that times {factor}: row 1 of the inverse", factor)),
        ] {
            let entries = self.right(finding)?[0].iter().map(|a| style.write(a)).collect();
            worked.push(Line::new(formula!("({entries})", entries = Formula::List(entries)), name));
        }
        Ok(Hints {
            method: method.then(say!("The inverse is the adjugate times the inverse of the determinant.")),
            start: say!(
                "The determinant is {determinant}, whose inverse is {factor}.",
                determinant = style.write(&determinant),
                factor
            ),
            worked,
        })
    }

    fn solution(&self, _: &Ring) -> Result<Trace> {
        adjugate::METHOD.trace(&Inversion::of(self.matrix))
    }
}

impl AdjugatePart {
    fn label(self) -> &'static str {
        match self {
            Self::Determinant => "The determinant",
            Self::Adjugate => "The adjugate",
            Self::Inverse => "The inverse",
        }
    }

    fn complaint(self) -> Markup {
        match self {
            Self::Determinant => say!("The determinant is not right."),
            Self::Adjugate => say!("The adjugate is not right."),
            Self::Inverse => say!("The inverse is not right."),
        }
    }
}

impl ByAdjugate<'_> {
    fn right(&self, finding: AdjugatePart) -> Result<Rows> {
        Ok(match finding {
            AdjugatePart::Determinant => vec![vec![self.matrix.determinant()?]],
            AdjugatePart::Adjugate => self.matrix.adjugate()?.to_rows(),
            AdjugatePart::Inverse => self.matrix.inverse()?.to_rows(),
        })
    }

    /// Every slip that gives this wrong part of the answer.
    fn diagnose(&self, finding: AdjugatePart, given: &Rows) -> Result<Vec<Slip>> {
        let ring = self.matrix.ring();
        let rows = self.matrix.to_rows();
        let n = rows.len();
        let tabulate = |entry: &dyn Fn(usize, usize) -> Element| -> Rows {
            (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect()
        };
        let signed =
            |i: usize, j: usize, a: &Element| if (i + j).is_multiple_of(2) { a.clone() } else { ring.neg(a) };
        let adjugate = self.right(AdjugatePart::Adjugate)?;
        let determinant = self.matrix.determinant()?;
        let factor = ring.inverse(&determinant)?;
        let in_arithmetic = Slip::of_arithmetic(ring)
            .iter()
            .chain(&[Slip::AddedForSubtracted])
            .map(|&slip| (slip, Faulty(ring, slip)));

        let mut outcomes = Vec::new();
        match finding {
            AdjugatePart::Determinant => outcomes
                .extend(in_arithmetic.map(|(slip, faulty)| (slip, vec![vec![faulty.determinant(&rows)]]))),
            AdjugatePart::Adjugate => {
                outcomes.push((Slip::CofactorsNotTransposed, tabulate(&|i, j| adjugate[j][i].clone())));
                outcomes
                    .push((Slip::CofactorSignsForgotten, tabulate(&|i, j| signed(i, j, &adjugate[i][j]))));
                outcomes.push((Slip::MinorsAlone, tabulate(&|i, j| signed(i, j, &adjugate[j][i]))));
                outcomes.extend(in_arithmetic.map(|(slip, faulty)| {
                    (slip, tabulate(&|i, j| signed(i, j, &faulty.determinant(&struck_out(&rows, j, i)))))
                }));
            }
            AdjugatePart::Inverse => {
                outcomes.push((
                    Slip::MultipliedByDeterminant,
                    tabulate(&|i, j| ring.mul(&determinant, &adjugate[i][j])),
                ));
                outcomes.push((Slip::Transposed, tabulate(&|i, j| ring.mul(&factor, &adjugate[j][i]))));
                outcomes
                    .extend(in_arithmetic.map(|(slip, faulty)| {
                        (slip, tabulate(&|i, j| faulty.mul(&factor, &adjugate[i][j])))
                    }));
                outcomes.push((Slip::NotDividedByDeterminant, adjugate));
            }
        }
        Ok(outcomes.into_iter().filter(|(_, outcome)| outcome == given).map(|(slip, _)| slip).collect())
    }
}

//! An inverse or a solution, by row reduction: the X with A·X = B.

use super::{Hints, Topic};
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::rows::{Action, Move, Outlook, Tableau};
use crate::classroom::practice::slip::{Faulty, Slip};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Formula, Markup, say};
use crate::matrix::Matrix;
use crate::steps::matrix::{Equations, Inversion, Letters, gauss_jordan, solve};
use crate::steps::{Line, Style, Trace};

/// No reduction of an exercise takes this many moves.
const LONGEST_ROUTE: usize = 200;

/// Without `b`, the answer is the inverse of `a`.
pub struct Reduce<'a> {
    pub a: &'a Matrix,
    pub b: Option<&'a Matrix>,
}

impl Topic for Reduce<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let rows = self.a.rows();
        let Some(b) = self.b else {
            let shape = AnswerShape::Matrix { name: say!("$M^-1$"), rows, columns: rows };
            return Ok(Question::new(say!("Find the inverse of $M$."), shape, style)?.with_matrix(
                say!("$M$"),
                self.a,
                style,
            ));
        };
        let shape = AnswerShape::Matrix { name: say!("$u$"), rows, columns: 1 };
        let question = Question::new(say!("Solve $A·u = b$ for the column $u$."), shape, style)?;
        Ok(question.with_matrix(say!("$A$"), self.a, style).with_matrix(say!("$b$"), b, style))
    }

    fn key(&self, style: &Style) -> Result<Key> {
        Ok(Key { entries: self.unknown()?.map(|a| style.in_full(&a)), stated: None })
    }

    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let start = Tableau::beside(self.a, self.b)?;
        let target = start.right_half();
        let right = self.unknown()?.to_rows();
        let given = answer.elements(right.len(), right[0].len())?;
        let product = self.a.mul(&Matrix::from_rows(style.ring(), &given)?)?.to_rows();
        let mut places = (0..right.len()).flat_map(|i| (0..right[0].len()).map(move |j| (i, j)));
        let Some((i, j)) = places.find(|&(i, j)| product[i][j] != target[i][j]) else {
            return Ok(Marking::correct().comparing(&given, &right));
        };
        let [found, wanted] = [&product, &target].map(|rows| style.write(&rows[i][j]));
        let row = i + 1;
        let message = match self.b {
            Some(_) => {
                say!("With these values, equation {row} gives {found}, not {wanted}.", row, found, wanted)
            }
            None if given == self.a.to_rows() => say!("That is $M$ itself."),
            None => say!(
                "Row {row} of $M$ times your column {column} gives {found}, not {wanted}.",
                row,
                column = j + 1,
                found,
                wanted
            ),
        };
        Ok(Marking::wrong(message).because(self.diagnose(&start, &given)?, style).comparing(&given, &right))
    }

    /// The worked step is the first column.
    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let opening = if self.b.is_some() {
            say!("Write $A$ beside $b$.")
        } else {
            say!("Write $M$ beside the identity.")
        };
        let method = opening.then(say!("Turn the left part into the identity, one column at a time. Do each row operation to the whole row."));
        let mut hints = Hints { method, start: Markup::default(), worked: Vec::new() };
        let mut now = Tableau::beside(self.a, self.b)?;
        while let Outlook::Next(step, 0) = now.outlook() {
            if hints.worked.is_empty() {
                hints.start = say!("Start with {operation}.", operation = step.formula(style))
                    .then(now.purpose(&step, 0, style));
            }
            now = now.after(&step);
            let half = |entries: &[Element]| Formula::List(entries.iter().map(|a| style.write(a)).collect());
            let (left, right) = now.rows[step.row].split_at(now.split);
            let note = say!(
                "row {row} is now $({left} | {right})$",
                row = step.row + 1,
                left = half(left),
                right = half(right)
            );
            hints.worked.push(Line::new(step.formula(style), note));
        }
        Ok(hints)
    }

    fn solution(&self, _: &Ring) -> Result<Trace> {
        let letters = Some(Letters { matrix: 'A', unknown: 'u', right: 'b' });
        match self.b {
            Some(b) => solve::ON_THE_RIGHT.trace(&Equations { letters, ..Equations::of(self.a, b) }),
            None => gauss_jordan::METHOD.trace(&Inversion::of(self.a)),
        }
    }
}

impl Reduce<'_> {
    fn unknown(&self) -> Result<Matrix> {
        let inverse = self.a.inverse()?;
        self.b.map_or(Ok(inverse.clone()), |b| inverse.mul(b))
    }

    /// Every slip that gives this wrong answer.
    fn diagnose(&self, start: &Tableau, given: &[Vec<Element>]) -> Result<Vec<Slip>> {
        let ring = self.a.ring();
        let target = start.right_half();
        let mut slips = Vec::new();
        let determinant = self.a.determinant()?;
        if self.unknown()?.map(|a| ring.mul(&determinant, &a)) == given {
            slips.push(Slip::NotDividedByDeterminant);
        }
        if self.a.transpose()?.mul(&Matrix::from_rows(ring, given)?)?.to_rows() == target {
            slips.push(Slip::Transposed);
        }
        // An arithmetic that is wrong throughout gives the same answer by any route.
        let solves = |&slip: &Slip| Faulty(ring, slip).product(&self.a.to_rows(), given) == target;
        slips.extend(Slip::of_arithmetic(ring).iter().copied().filter(solves));
        if comes_of(Slip::RightHalfForgotten, start, given) {
            slips.push(Slip::RightHalfForgotten);
        }
        let by_formula = target[0].len() == 2 && by_formula_with_sum(self.a).as_deref() == Some(given);
        if by_formula || comes_of(Slip::AddedForSubtracted, start, given) {
            slips.push(Slip::AddedForSubtracted);
        }
        Ok(slips)
    }
}

/// Whether the reduction ends in `given` if the slip is made in every move, in each of one sort, or in just one.
fn comes_of(slip: Slip, start: &Tableau, given: &[Vec<Element>]) -> bool {
    let gives = |slips: &dyn Fn(usize, &Move) -> bool| reduce(start, slip, slips).0.as_deref() == Some(given);
    let moves = reduce(start, slip, &|_, _| false).1;
    gives(&|_, _| true)
        || [Action::Swap, Action::Scale, Action::Subtract]
            .iter()
            .any(|&action| gives(&|_, step| step.action == action))
        || (0..moves).any(|once| gives(&|count, _| count == once))
}

/// The right half after a reduction with this slip in the chosen moves, if it ends, and the number of moves.
fn reduce(
    start: &Tableau,
    slip: Slip,
    slips: &dyn Fn(usize, &Move) -> bool,
) -> (Option<Vec<Vec<Element>>>, usize) {
    let mut now = start.clone();
    for count in 0..LONGEST_ROUTE {
        now = match now.outlook() {
            Outlook::Next(step, _) if slips(count, &step) => now.after_slip(&step, slip),
            Outlook::Next(step, _) => now.after(&step),
            Outlook::Reduced { rank } if rank == now.split => return (Some(now.right_half()), count),
            _ => break,
        };
    }
    (None, 0)
}

/// The formula for a 2 × 2 inverse, with ad + bc for the determinant.
fn by_formula_with_sum(m: &Matrix) -> Option<Vec<Vec<Element>>> {
    let ring = m.ring();
    let [a, b, c, d] = [0, 1, 2, 3].map(|k| m.get(k / 2, k % 2));
    let factor = ring.inv(&ring.add(&ring.mul(&a, &d), &ring.mul(&b, &c)))?;
    let adjugate = [[d, ring.neg(&b)], [ring.neg(&c), a]];
    Some(adjugate.iter().map(|row| row.iter().map(|entry| ring.mul(&factor, entry)).collect()).collect())
}

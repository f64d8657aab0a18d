//! A parity-check matrix, from a generator matrix. Any H that checks just the codewords is right.

use super::{Hints, Topic};
use crate::classroom::practice::Level;
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::Slip;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{formula, say};
use crate::matrix::Matrix;
use crate::random::Random;
use crate::steps::code::places;
use crate::steps::code::standard_form::{self, CodeMatrix, GivenMatrix};
use crate::steps::{Line, Style, Trace};

pub struct FindChecks<'a> {
    /// Its rows are independent, and fewer than its columns.
    pub generator: &'a Matrix,
}

/// At the first level G is in standard form. The second takes row operations, and the third a swap of columns too.
pub fn draw_generator(ring: &Ring, level: Level, random: &mut Random) -> Option<Matrix> {
    let (k, n) =
        level.of(if ring.size() == 2u8.into() { [(3, 5), (3, 6), (4, 7)] } else { [(2, 4), (2, 5), (3, 5)] });
    let entry = |i, j| match level {
        Level::First if j < k => Element(u8::from(i == j).into()),
        _ => Element(random.below_big(&ring.size())),
    };
    let generator = Matrix::from_fn(ring, k, n, entry).ok()?;
    let (reduced, pivots) = generator.echelon().ok()?;
    let has_zero_column = (0..n).any(|j| (0..k).all(|i| generator.get(i, j).is_zero()));
    let needs_swap = pivots.last() != Some(&(k - 1));
    let suits = needs_swap == (level == Level::Third) && (reduced == generator) == (level == Level::First);
    (pivots.len() == k && suits && !has_zero_column).then_some(generator)
}

impl FindChecks<'_> {
    fn checks(&self) -> Result<Matrix> {
        Ok(self.generator.null_space()?.expect("it has more columns than rows"))
    }

    /// Every slip that gives this wrong answer.
    fn diagnose(&self, given: &[Vec<Element>]) -> Result<Vec<Slip>> {
        let ring = self.generator.ring();
        let (reduced, pivots) = self.generator.echelon()?;
        let (k, n) = (reduced.rows(), reduced.columns());
        let order: Vec<_> = pivots.iter().copied().chain((0..n).filter(|j| !pivots.contains(j))).collect();
        let right = self.checks()?;
        let unsigned = |i, j| if pivots.contains(&j) { ring.neg(&right.get(i, j)) } else { right.get(i, j) };
        let unreduced = |i, j| {
            if j < k { ring.neg(&self.generator.get(j, k + i)) } else { Element(u8::from(j == k + i).into()) }
        };
        let made = [
            (Slip::MinusSignDropped, Matrix::from_fn(ring, n - k, n, unsigned)?),
            (Slip::ColumnsNotSwappedBack, right.with_columns(&order)?),
            (Slip::NotInStandardForm, Matrix::from_fn(ring, n - k, n, unreduced)?),
        ];
        Ok(made.into_iter().filter(|(_, matrix)| matrix.to_rows() == given).map(|(slip, _)| slip).collect())
    }
}

impl Topic for FindChecks<'_> {
    fn question(&self, style: &Style) -> Result<Question> {
        let columns = self.generator.columns();
        let shape = AnswerShape::Matrix { name: say!("$H$"), rows: columns - self.generator.rows(), columns };
        let prompt = say!("Find a parity-check matrix $H$ for the code that $G$ generates.");
        Ok(Question::new(prompt, shape, style)?.with_matrix(say!("$G$"), self.generator, style))
    }

    fn key(&self, style: &Style) -> Result<Key> {
        Ok(Key { entries: self.checks()?.map(|a| style.in_full(&a)), stated: None })
    }

    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let right = self.checks()?;
        let given = answer.elements(right.rows(), right.columns())?;
        let matrix = Matrix::from_rows(style.ring(), &given)?;
        let product = self.generator.mul(&matrix.transpose()?)?;
        let mut entries = (0..product.rows()).flat_map(|i| (0..product.columns()).map(move |j| (i, j)));
        if let Some((i, j)) = entries.find(|&(i, j)| !product.get(i, j).is_zero()) {
            let found = style.write(&product.get(i, j));
            let message =
                say!("Row {i} of $G$ times your row {j} gives {found}, not 0.", i = i + 1, j = j + 1, found);
            return Ok(Marking::wrong(message).because(self.diagnose(&given)?, style));
        }
        Ok(match matrix.rank()? {
            rank if rank == right.rows() => Marking::correct(),
            rank => Marking::wrong(say!(
                "Every codeword passes these checks, but so do other words: your rows have rank {rank}, not {needed}.",
                rank,
                needed = right.rows()
            )),
        })
    }

    /// The worked step is the standard form.
    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let (reduced, pivots) = self.generator.echelon()?;
        let start = match pivots.last() == Some(&(pivots.len() - 1)) {
            _ if reduced == *self.generator => {
                say!("$G$ is in standard form already: $A$ is what follows column {k}.", k = pivots.len())
            }
            true => say!(
                "Row operations make the first {k} columns the identity. No swap of columns is needed.",
                k = pivots.len()
            ),
            false => say!(
                "After row operations, the pivots are in columns {columns}. Swap those to the front.",
                columns = places(&pivots)
            ),
        };
        let line = |(i, row): (usize, &Vec<Element>)| {
            Line::new(
                formula!("R_{i} = {row}", i = i + 1, row = style.word(row)),
                say!("once $G$ is reduced"),
            )
        };
        Ok(Hints {
            method: say!(
                "Bring $G$ to the form $[I | A]$. Then $H = [-A^T | I]$. If you swapped columns, swap them back in $H$."
            ),
            start,
            worked: reduced.to_rows().iter().enumerate().map(line).collect(),
        })
    }

    fn solution(&self, _: &Ring) -> Result<Trace> {
        standard_form::METHOD
            .trace(&GivenMatrix { matrix: self.generator.clone(), kind: CodeMatrix::Generator })
    }
}

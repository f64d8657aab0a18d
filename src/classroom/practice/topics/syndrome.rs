//! A word with one error, to be decoded by its syndrome.

use super::{Hints, Topic};
use crate::classroom::practice::Level;
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::Slip;
use crate::code::LinearCode;
use crate::code::leaders::numbered_word;
use crate::code::words::{difference, weight};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{counted, formula, say};
use crate::matrix::Matrix;
use crate::random::Random;
use crate::steps::code::{Receiving, syndrome};
use crate::steps::{Line, Style, Trace};

#[derive(Clone, Debug, PartialEq)]
pub struct DamagedWord {
    /// No column is a multiple of another, so one error can be mended.
    pub checks: Matrix,
    pub received: Vec<Element>,
    /// Where the error is, and what was added there.
    position: usize,
    error: Element,
}

impl DamagedWord {
    /// H is [A | I], but at the third level its columns are in any order.
    pub fn draw(ring: &Ring, level: Level, random: &mut Random) -> Option<Self> {
        let q = ring.size();
        let (r, n) =
            level.of(if q == 2u8.into() { [(3, 5), (3, 6), (3, 7)] } else { [(2, 4), (3, 5), (3, 6)] });
        let unit = |i| (0..r).map(|j| Element(u8::from(i == j).into())).collect::<Vec<_>>();
        let mut columns: Vec<_> = (0..r).map(unit).collect();
        let mut message = Vec::new();
        while columns.len() < n {
            let column: Vec<_> = (0..r).map(|_| Element(random.below_big(&q))).collect();
            let is_apart = |other: &Vec<_>| {
                Matrix::from_rows(ring, &[column.clone(), other.clone()]).and_then(|pair| pair.rank())
                    == Ok(2)
            };
            if columns.iter().all(is_apart) {
                columns.insert(message.len(), column);
                message.push(Element(random.below_big(&q)));
            }
        }
        let check =
            |i: usize| ring.neg(&ring.dot(message.iter().zip(columns.iter().map(|column| &column[i]))));
        let mut word = [message.clone(), (0..r).map(check).collect()].concat();
        for i in (1..n).filter(|_| level == Level::Third) {
            let other = random.below(i as u64 + 1) as usize;
            columns.swap(i, other);
            word.swap(i, other);
        }
        let position = random.below(n as u64) as usize;
        let error = Element(random.below_big(&(q - 1u8)) + 1u8);
        word[position] = ring.add(&word[position], &error);
        let checks = Matrix::from_rows(ring, &columns).and_then(|columns| columns.transpose()).ok()?;
        (weight(&message) > 0).then_some(Self { checks, received: word, position, error })
    }

    fn ring(&self) -> &Ring {
        self.checks.ring()
    }

    /// The received word, less `error` at this position.
    fn less(&self, error: &Element, position: usize) -> Vec<Element> {
        let mut word = self.received.clone();
        word[position] = self.ring().sub(&word[position], error);
        word
    }

    fn codeword(&self) -> Vec<Element> {
        self.less(&self.error, self.position)
    }

    fn syndrome(&self, word: &[Element]) -> Result<Vec<Element>> {
        self.checks.transpose()?.combine_rows(word)
    }

    /// Every slip that gives this wrong answer.
    fn diagnose(&self, given: &[Element]) -> Result<Vec<Slip>> {
        let ring = self.ring();
        let syndrome = self.syndrome(&self.received)?;
        let spells = |&position: &usize| {
            ring.size() == 2u8.into() && numbered_word(ring, position + 1, syndrome.len()) == syndrome
        };
        let spelled = (0..given.len()).find(spells).map(|position| self.less(&Element::ONE, position));
        let made = [
            (Slip::ErrorAdded, Some(self.less(&ring.neg(&self.error), self.position))),
            (Slip::ErrorForCodeword, Some(difference(ring, &self.received, &self.codeword()))),
            (Slip::SyndromeReadAsPosition, spelled),
        ];
        Ok(made
            .into_iter()
            .filter(|(_, word)| word.as_deref() == Some(given))
            .map(|(slip, _)| slip)
            .collect())
    }
}

impl Topic for DamagedWord {
    fn question(&self, style: &Style) -> Result<Question> {
        let shape = AnswerShape::Matrix { name: say!("$c$"), rows: 1, columns: self.received.len() };
        let prompt = say!(
            "A code has the parity-check matrix $H$, and the word $r$ arrives. Use its syndrome to find the nearest codeword $c$."
        );
        let question = Question::new(prompt, shape, style)?.with_matrix(say!("$H$"), &self.checks, style);
        Ok(question.with_matrix(say!("$r$"), &Matrix::of_word(self.ring(), &self.received)?, style))
    }

    fn key(&self, style: &Style) -> Result<Key> {
        Ok(Key { entries: vec![self.codeword().iter().map(|a| style.in_full(a)).collect()], stated: None })
    }

    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let given = answer.elements(1, self.received.len())?.remove(0);
        let syndrome = self.syndrome(&given)?;
        let message = match weight(&syndrome) {
            _ if given == self.codeword() => return Ok(Marking::correct()),
            _ if given == self.received => say!("That is $r$ itself, which is no codeword."),
            0 => say!(
                "That is a codeword, but it differs from $r$ in {places}, and another is nearer.",
                places = counted(weight(&difference(self.ring(), &given, &self.received)), "place")
            ),
            _ => say!(
                "That is no codeword: its syndrome is {syndrome}, not 0.",
                syndrome = style.word(&syndrome)
            ),
        };
        Ok(Marking::wrong(message).because(self.diagnose(&given)?, style))
    }

    /// The worked step is to find the error.
    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let syndrome = style.word(&self.syndrome(&self.received)?);
        let column = style.word(&self.checks.transpose()?.to_rows()[self.position]);
        let found = formula!("s = {error}·{column}", error = style.write(&self.error), column);
        Ok(Hints {
            method: say!(
                "Work out the syndrome $s = H·r^T$. If one symbol is wrong, $s$ is the error times that column of $H$. Subtract the error from $r$."
            ),
            start: say!(
                "The syndrome is $s = {syndrome}$. Look for a column of $H$ that it is a multiple of.",
                syndrome
            ),
            worked: vec![Line::new(
                found,
                say!(
                    "a multiple of column {column}, so that is where the error is",
                    column = self.position + 1
                ),
            )],
        })
    }

    fn solution(&self, _: &Ring) -> Result<Trace> {
        let word = self.received.iter().cloned().map(Some).collect();
        syndrome::METHOD.trace(&Receiving { code: LinearCode::from_parity_check(&self.checks)?, word })
    }
}

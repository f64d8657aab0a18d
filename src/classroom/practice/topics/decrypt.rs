//! A word under the Hill cipher.

use super::{Hints, Topic};
use crate::classroom::cipher::coding::DECRYPT;
use crate::classroom::cipher::{Alphabet, CodingInput, HillCipher, Padding, Vectors};
use crate::classroom::practice::exercise::SecretWord;
use crate::classroom::practice::marking::{Answer, Marking};
use crate::classroom::practice::question::{AnswerShape, Key, Question};
use crate::classroom::practice::slip::Slip;
use crate::error::{Result, fail};
use crate::field::{Element, Ring};
use crate::markup::{Bracket, Formula, Markup, Verbatim, formula, say};
use crate::matrix::Matrix;
use crate::steps::working::{Term, work_out};
use crate::steps::{Line, Style, Trace};

impl Topic for SecretWord {
    fn question(&self, style: &Style) -> Result<Question> {
        let letters: Vec<_> =
            ('A'..='Z').zip(0..).map(|(letter, number)| format!("{letter}={number}")).collect();
        let question = Question {
            prompt: say!("Decrypt the word {word}.", word = Verbatim(encrypt(&self.key, self.word)?)),
            setting: say!(
                "Modulo 26, each block of {n} letters was written as a column and multiplied by $K$. The letters are {letters}.",
                n = self.key.rows(),
                letters = Verbatim(letters.join(", "))
            ),
            matrices: Vec::new(),
            shape: AnswerShape::Entry { label: "The word" },
        };
        let question = question.with_matrix(say!("$K$"), &self.key, style);
        Ok(if self.gives_inverse {
            question.with_matrix(say!("$K^-1$"), &self.key.inverse()?, style)
        } else {
            question
        })
    }

    fn key(&self, _: &Style) -> Result<Key> {
        Ok(Key { entries: vec![vec![Formula::name(self.word)]], stated: Some(Markup::verbatim(self.word)) })
    }

    /// Case, spaces and punctuation do not matter.
    fn mark(&self, answer: &Answer, style: &Style) -> Result<Marking> {
        let Self { key, word, .. } = self;
        let given: String =
            answer.text(0, 0).chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_uppercase).collect();
        if given.is_empty() {
            fail!(Empty, "Type the word first.");
        }
        if !given.bytes().all(|c| c.is_ascii_uppercase()) {
            return Ok(Marking::unfinished(say!(
                "Give the word in the letters A to Z: 0 is A, 1 is B, and so on."
            )));
        }
        let ciphertext = encrypt(key, word)?;
        if given == *word {
            return Ok(Marking::correct());
        }
        if given == ciphertext {
            return Ok(Marking::wrong(say!("That is the encrypted word itself.")));
        }
        if given.len() != word.len() {
            return Ok(Marking::wrong(say!(
                "The word has {count} letters, as the encrypted one has.",
                count = word.len()
            )));
        }
        let inverse = key.inverse()?;
        let determinant = key.determinant()?;
        let ring = key.ring();
        let adjugate =
            Matrix::from_fn(ring, key.rows(), key.rows(), |i, j| ring.mul(&determinant, &inverse.get(i, j)))?;
        let mut used = vec![(Slip::KeyNotInverted, key.clone()), (Slip::Transposed, inverse.transpose()?)];
        used.extend((!self.gives_inverse).then_some((Slip::NotDividedByDeterminant, adjugate)));
        let gives = |matrix: &Matrix| encrypt(matrix, &ciphertext).is_ok_and(|outcome| outcome == given);
        let slips = used.iter().filter(|(_, matrix)| gives(matrix)).map(|(slip, _)| *slip);
        let place = given.bytes().zip(word.bytes()).take_while(|(a, b)| a == b).count() + 1;
        Ok(Marking::wrong(say!("Letter {place} is the first that is not right.", place))
            .because(slips, style))
    }

    fn hints(&self, _: &Answer, style: &Style) -> Result<Hints> {
        let inverse = self.key.inverse()?.to_rows();
        let ciphertext = encrypt(&self.key, self.word)?;
        let block = &ciphertext[..self.key.rows()];
        let numbers: Vec<_> = block.bytes().map(|letter| Element((letter - b'A').into())).collect();
        let list =
            |entries: &Vec<Element>| Formula::list(Bracket::Round, entries.iter().map(|a| style.write(a)));
        let terms: Vec<_> = inverse[0].iter().zip(&numbers).map(|(a, b)| Term::product(a, b)).collect();
        let mut worked = work_out(formula!("p_1"), &terms, style);
        worked.push(Line::new(
            formula!("↔ {letter}", letter = Verbatim(&self.word[..1])),
            say!("the first letter"),
        ));
        let determinant = self.key.determinant()?;
        Ok(Hints {
            method: say!(
                "Turn the letters into numbers, multiply each block by $K^-1$ modulo 26, and turn the numbers back. The determinant of $K$ is {determinant}, whose inverse is {inverse}.",
                determinant = style.write(&determinant),
                inverse = style.write(&style.ring().inverse(&determinant)?)
            ),
            start: say!(
                "The rows of $K^-1$ are {rows}. The first block, {block}, is {numbers}.",
                rows = Formula::List(inverse.iter().map(list).collect()),
                block = Verbatim(block),
                numbers = list(&numbers)
            ),
            worked,
        })
    }

    fn solution(&self, _: &Ring) -> Result<Trace> {
        DECRYPT.trace(&CodingInput {
            cipher: cipher(&self.key)?,
            text: encrypt(&self.key, self.word)?,
            padding: Padding::None,
        })
    }
}

fn cipher(key: &Matrix) -> Result<HillCipher> {
    HillCipher::new(&Alphabet::letters(), key, Vectors::Column)
}

fn encrypt(key: &Matrix, word: &str) -> Result<String> {
    cipher(key)?.encode(word, Padding::None)
}

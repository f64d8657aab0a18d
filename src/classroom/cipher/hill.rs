//! Encrypting and decrypting.

use serde::Deserialize;

use super::alphabet::{element, number};
use super::message::Message;
use super::{Alphabet, Padding, TextKind};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element};
use crate::markup::Formula;
use crate::matrix::Matrix;

/// Which way a block stands when it meets the key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Vectors {
    /// c = K·p.
    Column,
    /// c = p·K.
    Row,
}

impl Vectors {
    /// The part of a matrix that a block meets to give entry `i` of the product.
    pub(super) fn factors(self, matrix: &Matrix, i: usize) -> Vec<Element> {
        let entry = |j| if self == Self::Column { matrix.get(i, j) } else { matrix.get(j, i) };
        (0..matrix.rows()).map(entry).collect()
    }

    pub(super) fn product(self, matrix: Formula, block: Formula) -> Formula {
        Formula::product(if self == Self::Column { [matrix, block] } else { [block, matrix] })
    }
}

/// The Hill cipher with one key. It is for teaching only: a few known blocks give the key away.
///
/// ```
/// use galois_lab::{Alphabet, HillCipher, Padding, Vectors};
///
/// let letters = Alphabet::letters();
/// let cipher = HillCipher::new(&letters, &letters.ring().matrix("3 3; 2 5")?, Vectors::Column)?;
/// assert_eq!(cipher.encode("HELP", Padding::Symbol('X'))?, "HIAT");
/// assert_eq!(cipher.decode("HIAT", Padding::Symbol('X'))?, "HELP");
/// assert_eq!(HillCipher::recover(&letters, 2, Vectors::Column, "HELP", "HIAT")?, [cipher]);
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HillCipher {
    pub(super) alphabet: Alphabet,
    key: Matrix,
    inverse: Matrix,
    pub(super) vectors: Vectors,
}

impl HillCipher {
    /// The key must be over the alphabet's ring, and have an inverse.
    pub fn new(alphabet: &Alphabet, key: &Matrix, vectors: Vectors) -> Result<Self> {
        if key.ring() != alphabet.ring() {
            fail!(
                FieldMismatch,
                "The key must be over {ring}, with the alphabet's modulus.",
                ring = alphabet.ring().full_name()
            );
        }
        Ok(Self { alphabet: alphabet.clone(), key: key.clone(), inverse: key.inverse()?, vectors })
    }

    /// The matrix that encrypts.
    pub fn key(&self) -> &Matrix {
        &self.key
    }

    /// The matrix that decrypts.
    pub fn inverse_key(&self) -> &Matrix {
        &self.inverse
    }

    /// The ciphertext. Characters outside the alphabet are refused, and named.
    pub fn encode(&self, text: &str, padding: Padding) -> Result<String> {
        self.code(self.alphabet.read(text, TextKind::Plaintext)?.whole()?, TextKind::Plaintext, padding)?
            .text()
    }

    /// The plaintext.
    pub fn decode(&self, text: &str, padding: Padding) -> Result<String> {
        self.code(self.alphabet.read(text, TextKind::Ciphertext)?.whole()?, TextKind::Ciphertext, padding)?
            .text()
    }

    /// Takes a message from this kind of text to the other.
    pub(crate) fn code(&self, message: Message, from: TextKind, padding: Padding) -> Result<Coding> {
        let n = self.key.rows();
        let mut input = message.numbers.clone();
        if from == TextKind::Plaintext {
            input.extend(padding.filling(&input, n, &self.alphabet)?);
        } else if !input.len().is_multiple_of(n) {
            fail!(
                SizeMismatch,
                "Ciphertext is whole blocks of {n}, but this has length {count}. Is part of it missing?",
                n,
                count = input.len()
            );
        }
        Ok(Coding {
            cipher: self.clone(),
            from,
            padding,
            message,
            output: self.multiply(&input, from),
            input,
        })
    }

    /// The matrix that this kind of text is multiplied by.
    pub(super) fn matrix(&self, from: TextKind) -> &Matrix {
        if from == TextKind::Plaintext { &self.key } else { &self.inverse }
    }

    /// The products of the whole blocks.
    pub(super) fn multiply(&self, numbers: &[usize], from: TextKind) -> Vec<usize> {
        let ring = self.alphabet.ring();
        let n = self.key.rows();
        let lines: Vec<_> = (0..n).map(|i| self.vectors.factors(self.matrix(from), i)).collect();
        let mut products = Vec::new();
        for block in numbers.chunks_exact(n) {
            let block: Vec<_> = block.iter().copied().map(element).collect();
            products.extend(lines.iter().map(|line| number(&ring.dot(line.iter().zip(&block)))));
        }
        products
    }
}

/// One message, encrypted or decrypted.
pub struct Coding {
    pub(super) cipher: HillCipher,
    pub(super) from: TextKind,
    pub(super) padding: Padding,
    pub(super) message: Message,
    /// The message's numbers and then its padding.
    pub(super) input: Vec<usize>,
    pub(super) output: Vec<usize>,
}

impl Coding {
    pub fn text(&self) -> Result<String> {
        self.cipher.alphabet.write(&self.output[..self.output.len() - self.padding_found()?], self.to())
    }

    /// In plain text, what became of the padding.
    pub fn padding_report(&self) -> Option<String> {
        let show =
            |numbers: &[usize]| numbers.iter().map(|&n| self.cipher.alphabet.shown(n)).collect::<Vec<_>>();
        let added = &self.input[self.message.numbers.len()..];
        match self.padding_found().ok()? {
            0 if added.is_empty() => None,
            0 => Some(format!("The last block is padded with {}.", show(added).join(" "))),
            count => Some(format!("The last number, {count}, counts the padding, which is removed.")),
        }
    }

    pub(super) fn to(&self) -> TextKind {
        if self.from == TextKind::Plaintext { TextKind::Ciphertext } else { TextKind::Plaintext }
    }

    pub(super) fn padding_found(&self) -> Result<usize> {
        match self.from {
            TextKind::Plaintext => Ok(0),
            TextKind::Ciphertext => self.padding.found(&self.output, self.cipher.key.rows()),
        }
    }
}

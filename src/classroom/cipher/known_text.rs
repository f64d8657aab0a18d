//! Finds the key from some plaintext and its ciphertext.
//!
//! Each known block is a row of the system P·X = C, where X is the key, or its transpose for column vectors.
//! Modulo 26 the rows can fix X even if no n of them are invertible, so the whole system is solved at once.

use super::alphabet::element;
use super::message::Message;
use super::{Alphabet, HillCipher, TextKind, Vectors};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::limits;
use crate::matrix::{Howell, Matrix};

/// With more solutions than this, none is listed.
const MOST_CANDIDATES: usize = 4096;

impl HillCipher {
    /// Every cipher with a `size` × `size` key that takes `plain` to the start of `coded`: one, given enough text.
    ///
    /// It fails if there is none, or if the text leaves more than 4096 matrices to try.
    pub fn recover(
        alphabet: &Alphabet,
        size: usize,
        vectors: Vectors,
        plain: &str,
        coded: &str,
    ) -> Result<Vec<Self>> {
        let plain = alphabet.read(plain, TextKind::Plaintext)?;
        let coded = alphabet.read(coded, TextKind::Ciphertext)?;
        KnownText::new(alphabet, size, vectors, plain.whole()?, coded.whole()?)?.ciphers()
    }
}

/// What is known about a key.
#[derive(Clone)]
pub struct KnownText {
    pub(super) alphabet: Alphabet,
    pub(super) n: usize,
    pub(super) vectors: Vectors,
    pub(super) plain: Message,
    pub(super) coded: Message,
    /// The rows of [P | C].
    pub(super) equations: Vec<Vec<Element>>,
}

impl KnownText {
    /// The characters that the alphabet lacks are left out.
    pub fn read(alphabet: &Alphabet, n: usize, vectors: Vectors, plain: &str, coded: &str) -> Result<Self> {
        let plain = alphabet.read(plain, TextKind::Plaintext)?;
        Self::new(alphabet, n, vectors, plain, alphabet.read(coded, TextKind::Ciphertext)?)
    }

    fn new(alphabet: &Alphabet, n: usize, vectors: Vectors, plain: Message, coded: Message) -> Result<Self> {
        if !(1..=limits::STEPPED_SIDE).contains(&n) {
            fail!(
                Limit,
                "A key can be recovered for sizes 1 to {most}, not {n}.",
                most = limits::STEPPED_SIDE,
                n
            );
        }
        let known = plain.numbers.len();
        let length = coded.numbers.len();
        if known > length {
            fail!(
                SizeMismatch,
                "The plaintext has length {known}, but the ciphertext only {length}. The plaintext must be what the message starts with.",
                known,
                length
            );
        }
        if known < n {
            fail!(
                NotDetermined,
                "A {n} × {n} key needs about {needed} known symbols, not {known}.",
                n,
                needed = n * n,
                known
            );
        }
        let pairs = plain.numbers.chunks_exact(n).zip(coded.numbers.chunks_exact(n));
        let equations = pairs.map(|(p, c)| p.iter().chain(c).copied().map(element).collect()).collect();
        Ok(Self { alphabet: alphabet.clone(), n, vectors, plain, coded, equations })
    }

    /// Every cipher that fits, which is at least one.
    pub fn ciphers(&self) -> Result<Vec<HillCipher>> {
        let n = self.n;
        let known = &self.plain.numbers;
        // The whole blocks are in the equations. What is known of one more block can still rule a key out.
        let whole = known.len() - known.len() % n;
        let next_block = self.coded.numbers.get(whole..whole + n);
        let mut ciphers = Vec::new();
        for lines in self.solutions()? {
            let entry = |i: usize, j: usize| match self.vectors {
                Vectors::Column => lines[i * n + j].clone(),
                Vectors::Row => lines[j * n + i].clone(),
            };
            let key = Matrix::from_fn(self.alphabet.ring(), n, n, entry)?;
            ciphers.extend(HillCipher::new(&self.alphabet, &key, self.vectors).ok().filter(|cipher| {
                next_block.is_none_or(|block| {
                    cipher.multiply(block, TextKind::Ciphertext).starts_with(&known[whole..])
                })
            }));
        }
        if ciphers.is_empty() {
            fail!(
                NoSolution,
                "No invertible {n} × {n} key takes this plaintext to this ciphertext. Check the texts, the size and the alphabet.",
                n
            );
        }
        Ok(ciphers)
    }

    /// The whole blocks of the ciphertext, decrypted. Any padding stays.
    pub fn read_with(&self, cipher: &HillCipher) -> Result<String> {
        self.alphabet.write(&cipher.multiply(&self.coded.numbers, TextKind::Ciphertext), TextKind::Plaintext)
    }

    /// Whether the first blocks leave at most one key.
    pub(super) fn is_fixed_by(&self, blocks: usize) -> bool {
        Howell::of(self.alphabet.ring(), self.n, &self.equations[..blocks]).has_unit_pivots()
    }

    /// Every X, as its columns one after another.
    fn solutions(&self) -> Result<Vec<Vec<Element>>> {
        let mut form = Howell::new(self.alphabet.ring(), self.n);
        for equation in &self.equations {
            if !form.insert(equation.clone()).iter().all(Element::is_zero) {
                return Ok(Vec::new());
            }
        }
        let mut solutions = vec![Vec::new()];
        for side in 0..self.n {
            let columns = self.columns_of(&form, side)?;
            self.check_count(solutions.len() * columns.len())?;
            let extend = |start: &Vec<Element>| {
                columns.iter().map(|column| [&start[..], column].concat()).collect::<Vec<_>>()
            };
            solutions = solutions.iter().flat_map(extend).collect();
        }
        Ok(solutions)
    }

    /// Every solution for one right-hand side, ordered by the last unknown first.
    fn columns_of(&self, form: &Howell<Ring>, side: usize) -> Result<Vec<Vec<Element>>> {
        let ring = self.alphabet.ring();
        let mut columns = vec![form.solution(side)];
        for free in form.free_columns() {
            let null_vector = form.null_vector(free);
            let choices = usize::try_from(form.choices(free)).expect("an alphabet is small");
            self.check_count(columns.len() * choices)?;
            let shift = |column: &Vec<Element>, times: usize| {
                let mut shifted = column.clone();
                ring.subtract_multiple(&mut shifted, &ring.neg(&element(times)), &null_vector);
                shifted
            };
            columns =
                columns.iter().flat_map(|column| (0..choices).map(|times| shift(column, times))).collect();
        }
        columns.sort_unstable_by(|a, b| a.iter().rev().cmp(b.iter().rev()));
        Ok(columns)
    }

    fn check_count(&self, candidates: usize) -> Result<()> {
        if candidates > MOST_CANDIDATES {
            fail!(NotDetermined, "The known blocks leave too many keys to try. Give more of the plaintext.");
        }
        Ok(())
    }
}

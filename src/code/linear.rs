//! A linear code, however it was given.

use std::fmt;
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::Decoded;
use super::polynomial::PolynomialCode;
use super::symbols::Symbols;
use super::words::{check_message, check_symbols, check_word, errors};
use crate::error::{Result, fail};
use crate::field::{Element, Field, Polynomial};
use crate::matrix::Matrix;

/// A linear code of length n and dimension k over a field. Cloning is cheap.
///
/// ```
/// use galois_lab::{Field, LinearCode};
///
/// let field = Field::new("2^3")?;
/// let code = LinearCode::reed_solomon(&field, 7, 3, 1)?;
/// let message = field.matrix("2 7 1")?.to_rows().remove(0);
/// let mut word: Vec<_> = code.encode(&message)?.into_iter().map(Some).collect();
/// word[1] = None;
/// word[5] = Some(field.evaluate("7")?);
/// let decoded = code.decode(&word)?;
/// assert_eq!((decoded.message, decoded.errors), (message, vec![5]));
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone)]
pub struct LinearCode(pub(super) Arc<CodeDefinition>);

pub(super) struct CodeDefinition {
    field: Field,
    pub symbols: Symbols,
    length: usize,
    dimension: usize,
    source: GivenBy,
    /// What follows from the source, once it is asked for.
    generator: OnceLock<Result<Matrix>>,
    parity_check: OnceLock<Result<Option<Matrix>>>,
    pub weights: OnceLock<Result<Vec<BigUint>>>,
    pub distance: OnceLock<Result<usize>>,
}

/// The rows of a matrix here are independent.
enum GivenBy {
    Generator(Matrix),
    ParityCheck(Matrix),
    Polynomial(Box<PolynomialCode>),
}

impl LinearCode {
    /// The combinations of the rows of `generator`. A row that depends on those above it is left out.
    pub fn from_generator(generator: &Matrix) -> Result<Self> {
        let field = field_of(generator)?;
        let Some(generator) = without_dependent_rows(generator)? else {
            fail!(
                InvalidArgument,
                "Every row of G is zero, so the code can carry no message. Change an entry."
            );
        };
        Ok(Self::new(field, generator.columns(), generator.rows(), GivenBy::Generator(generator)))
    }

    /// The words c with `parity_check`·cᵀ = 0. A row that depends on those above it is left out.
    pub fn from_parity_check(parity_check: &Matrix) -> Result<Self> {
        let field = field_of(parity_check)?;
        let n = parity_check.columns();
        match without_dependent_rows(parity_check)? {
            None => Self::from_generator(&Matrix::identity(parity_check.ring(), n)?),
            Some(checks) if checks.rows() == n => fail!(
                InvalidArgument,
                "H has rank {n}, which is its number of columns, so only the zero word passes its checks. Remove a row, or add a column.",
                n
            ),
            Some(checks) => Ok(Self::new(field, n, n - checks.rows(), GivenBy::ParityCheck(checks))),
        }
    }

    pub(crate) fn of_polynomial(code: PolynomialCode) -> Self {
        Self::new(code.field.clone(), code.length, code.dimension(), GivenBy::Polynomial(Box::new(code)))
    }

    fn new(field: Field, length: usize, dimension: usize, source: GivenBy) -> Self {
        Self(Arc::new(CodeDefinition {
            symbols: Symbols::of(&field),
            field,
            length,
            dimension,
            source,
            generator: OnceLock::new(),
            parity_check: OnceLock::new(),
            weights: OnceLock::new(),
            distance: OnceLock::new(),
        }))
    }

    /// What the symbols live in.
    pub fn field(&self) -> &Field {
        &self.0.field
    }

    /// n, the number of symbols in a codeword.
    pub fn length(&self) -> usize {
        self.0.length
    }

    /// k, the number of symbols in a message.
    pub fn dimension(&self) -> usize {
        self.0.dimension
    }

    /// Roughly the memory that it may come to hold.
    pub(crate) fn bytes(&self) -> usize {
        let roots = self.polynomial().and_then(|code| code.roots.as_ref());
        let tables = self.field().bytes() + roots.map_or(0, |roots| roots.field.bytes());
        let matrices = (self.length().pow(2) / 8).saturating_mul(self.field().code_bits());
        // One code that outweighs any budget should not overflow a sum of them.
        (16 << 10) + tables + matrices.min(1 << 30)
    }

    /// n − k.
    pub(crate) fn redundancy(&self) -> usize {
        self.length() - self.dimension()
    }

    /// The k × n matrix G that encodes a message m as m·G. Unless it was given, it is in reduced row echelon form.
    pub fn generator(&self) -> Result<&Matrix> {
        let find = || match &self.0.source {
            GivenBy::Generator(generator) => Ok(generator.clone()),
            GivenBy::ParityCheck(checks) => reduced_null_space(checks),
            GivenBy::Polynomial(code) => code.generator_matrix(),
        };
        self.0.generator.get_or_init(find).as_ref().map_err(Clone::clone)
    }

    /// An (n − k) × n matrix H with G·Hᵀ = 0, or `None` if k = n. For G = [I | A] it is [−Aᵀ | I], unless it was given.
    pub fn parity_check(&self) -> Result<Option<&Matrix>> {
        let find = || match &self.0.source {
            _ if self.redundancy() == 0 => Ok(None),
            GivenBy::Generator(generator) => generator.null_space(),
            GivenBy::ParityCheck(checks) => Ok(Some(checks.clone())),
            GivenBy::Polynomial(code) => code.parity_check_matrix().map(Some),
        };
        self.0.parity_check.get_or_init(find).as_ref().map(Option::as_ref).map_err(Clone::clone)
    }

    /// The monic g of a cyclic, BCH or Reed–Solomon code.
    pub fn generator_polynomial(&self) -> Option<&Polynomial> {
        self.polynomial().map(|code| &code.generator)
    }

    pub(crate) fn polynomial(&self) -> Option<&PolynomialCode> {
        match &self.0.source {
            GivenBy::Polynomial(code) => Some(code),
            _ => None,
        }
    }

    /// The words that are orthogonal to every codeword. It fails if k = n, when only the zero word is.
    pub fn dual(&self) -> Result<Self> {
        match self.parity_check()? {
            Some(checks) => Self::from_generator(checks),
            None => {
                fail!(InvalidArgument, "Every word is in this code, so its dual holds only the zero word.")
            }
        }
    }

    /// The codeword for a message of k symbols.
    pub fn encode(&self, message: &[Element]) -> Result<Vec<Element>> {
        check_message(message.len(), self.dimension())?;
        check_symbols(self.field(), message)?;
        match self.polynomial() {
            Some(code) => Ok(code.encode(&self.0.symbols, message)),
            None => self.generator()?.combine_rows(message),
        }
    }

    /// H·`word`ᵀ, which is zero just for the codewords.
    pub fn syndrome(&self, word: &[Element]) -> Result<Vec<Element>> {
        check_word(word.len(), self.length())?;
        check_symbols(self.field(), word)?;
        self.parity_check()?.map_or(Ok(Vec::new()), |checks| checks.transpose()?.combine_rows(word))
    }

    /// Mends a word of n symbols, in which `None` is an erasure.
    ///
    /// A BCH or Reed–Solomon code mends e errors and s erasures while 2e + s is below its distance. Any other code
    /// gives the nearest codeword. The error is [`Undecodable`](crate::ErrorKind::Undecodable) if there is no such
    /// codeword, or if several are equally near.
    pub fn decode(&self, received: &[Option<Element>]) -> Result<Decoded> {
        self.check_received(received)?;
        let codeword = match self.polynomial().and_then(|code| code.mend(received)) {
            Some(mended) => mended.or_else(|error| self.past_designed_distance(received).ok_or(error))?,
            None => self.nearest(received, self.length())?.only()?,
        };
        Ok(Decoded { message: self.message_of(&codeword)?, errors: errors(received, &codeword), codeword })
    }

    pub(crate) fn check_received(&self, received: &[Option<Element>]) -> Result<()> {
        check_word(received.len(), self.length())?;
        check_symbols(self.field(), received.iter().flatten())
    }

    pub(crate) fn message_of(&self, codeword: &[Element]) -> Result<Vec<Element>> {
        if let Some(code) = self.polynomial() {
            return Ok(code.message_of(codeword));
        }
        let generator = self.generator()?;
        let solution = generator.solve_left(&Matrix::of_word(generator.ring(), codeword)?)?;
        Ok(solution.particular.to_rows().remove(0))
    }
}

/// Such as `[7, 4] code over GF(2)`.
impl fmt::Debug for LinearCode {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "[{}, {}] code over {}", self.length(), self.dimension(), **self.field())
    }
}

fn field_of(matrix: &Matrix) -> Result<Field> {
    matrix.ring().require_field("A linear code needs a field.")?;
    Ok(matrix.ring().as_field().expect("it is a field"))
}

/// `None` if every row is zero.
fn without_dependent_rows(matrix: &Matrix) -> Result<Option<Matrix>> {
    match matrix.independent_rows()? {
        rows if rows.is_empty() => Ok(None),
        rows if rows.len() == matrix.rows() => Ok(Some(matrix.clone())),
        rows => matrix.with_rows(&rows).map(Some),
    }
}

/// Pivots taken from the right of H leave the identity on the left of G, with no second elimination.
fn reduced_null_space(checks: &Matrix) -> Result<Matrix> {
    let n = checks.columns();
    let reduced = checks.with_columns(&(0..n).rev().collect::<Vec<_>>())?.homogeneous()?;
    let free: Vec<_> = reduced.free().collect();
    let mut generator = Matrix::zeros(checks.ring(), free.len(), n)?;
    for (i, &column) in free.iter().rev().enumerate() {
        reduced.values(column).for_each(|(j, value)| generator.set(i, n - 1 - j, &value));
    }
    Ok(generator)
}

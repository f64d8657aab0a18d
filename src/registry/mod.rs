//! Every method that shows its work, under its task. The first of a task is its default.
//!
//! The page's menus and guards, the TypeScript types, the snapshots and the conformance test follow from this list.

mod task;

pub use task::Task;
use task::tasks;

use crate::classroom::cipher::{self, CodingInput, KnownText};
use crate::code::LinearCode;
use crate::error::Result;
use crate::field::{Element, Ring};
use crate::matrix::Matrix;
use crate::steps::element::{self, Inverted};
use crate::steps::{code, matrix, polynomial};

tasks! {
    /// A published way to invert a matrix.
    inverse: InversionMethod(matrix::Inversion) -> matrix::Inverse {
        /// Fabricius's five-step cycle.
        Cycle = matrix::cycle::METHOD,
        /// Gauss–Jordan elimination on [M | I].
        GaussJordan = matrix::gauss_jordan::METHOD,
        /// Freyre's decomposition into polynomials. To choose them, see [`Matrix::decompose`].
        Freyre = matrix::freyre::INVERSE,
        /// The adjugate over the determinant. Past 6 × 6 it takes [`Matrix::adjugate`] in place of the minors.
        Adjugate = matrix::adjugate::METHOD,
    }
    solve: SolveMethod(matrix::Equations) -> () {
        GaussJordan = matrix::solve::ON_THE_RIGHT,
    }
    solve_left: SolveLeftMethod(matrix::Equations) -> () {
        GaussJordan = matrix::solve::ON_THE_LEFT,
        Freyre = matrix::freyre::SOLVE,
    }
    rref: EchelonMethod(Matrix) -> () {
        GaussJordan = matrix::echelon::METHOD,
    }
    determinant: DeterminantMethod(matrix::Determinant) -> () {
        Elimination = matrix::determinant::METHOD,
        Cofactors = matrix::cofactors::METHOD,
    }
    null_space: NullSpaceMethod(Matrix) -> () {
        GaussJordan = matrix::null_space::METHOD,
    }
    product: ProductMethod(matrix::Factors) -> () {
        RowByColumn = matrix::product::METHOD,
    }
    characteristic: CharacteristicMethod(Matrix) -> () {
        Cofactors = matrix::characteristic::METHOD,
    }
    minimal: MinimalMethod(Matrix) -> () {
        LowerPowers = matrix::minimal::METHOD,
    }
    eigen: EigenMethod(Matrix) -> () {
        Roots = matrix::eigen::METHOD,
    }
    matrix_power: MatrixPowerMethod(matrix::Raised) -> () {
        SquareAndMultiply = matrix::power::METHOD,
    }
    matrix_order: MatrixOrderMethod(Matrix) -> () {
        DivideOut = matrix::order::METHOD,
    }

    expression: ExpressionMethod(element::Typed) -> () {
        InOrder = element::expression::METHOD,
    }
    /// A published way to invert an element.
    element_inverse: ElementMethod(element::Operand) -> Inverted {
        /// The extended Euclidean algorithm. It alone also works modulo a composite m.
        Euclid = element::euclid::METHOD,
        /// Fabricius's search, in a field where it needs at most 65,536 candidates.
        Search = element::search::METHOD,
        /// a^(q−2), by Kościelny's matrices for products and squares.
        Power = element::power::METHOD,
        /// Kubitsky's minors of the matrix that multiplies by a.
        Minors = element::minors::INVERSE,
    }
    element_product: ElementProductMethod(element::Operands) -> () {
        Minors = element::minors::PRODUCT,
    }
    element_quotient: ElementQuotientMethod(element::Operands) -> () {
        Minors = element::minors::QUOTIENT,
    }
    element_order: ElementOrderMethod(element::Subject) -> () {
        ByFactors = element::order::METHOD,
    }
    conjugates: ConjugatesMethod(element::Subject) -> () {
        Frobenius = element::conjugates::METHOD,
    }
    logarithm: LogarithmMethod(element::Logarithm) -> () {
        BabyGiant = element::baby_giant::METHOD,
        PohligHellman = element::pohlig_hellman::METHOD,
    }
    square_roots: SquareRootsMethod(element::Subject) -> () {
        TonelliShanks = element::square_roots::METHOD,
    }
    isomorphism: IsomorphismMethod(element::isomorphism::Carried) -> () {
        ChangeOfBasis = element::isomorphism::METHOD,
    }

    irreducibility: IrreducibilityMethod(polynomial::Tested) -> () {
        BenOr = polynomial::ben_or::METHOD,
        TrialDivision = polynomial::trial_division::METHOD,
    }
    division: DivisionMethod(polynomial::Pair) -> () {
        LongDivision = polynomial::division::METHOD,
    }
    gcd: GcdMethod(polynomial::Pair) -> () {
        Euclid = polynomial::gcd::METHOD,
    }
    sieve: SieveMethod(crate::poly::Monics) -> () {
        StrikeOut = polynomial::sieve::METHOD,
    }
    primitivity: PrimitivityMethod(polynomial::Tested) -> () {
        ByOrder = polynomial::primitivity::METHOD,
    }
    interpolation: InterpolationMethod(polynomial::Points) -> () {
        Lagrange = polynomial::lagrange::METHOD,
    }
    recurrence: RecurrenceMethod(polynomial::Sequence) -> () {
        BerlekampMassey = polynomial::berlekamp_massey::METHOD,
    }
    subfield: SubfieldMethod(crate::field::Subfield) -> () {
        ByPowers = element::subfield::METHOD,
    }

    rebuild: RebuildMethod(code::rebuild::Loss) -> () {
        ByInverting = code::rebuild::METHOD,
    }
    standard_form: StandardFormMethod(code::standard_form::GivenMatrix) -> () {
        RowOperations = code::standard_form::METHOD,
    }
    matrix_encoding: MatrixEncodingMethod(code::Sending) -> () {
        AddRows = code::encode::METHOD,
    }
    syndrome_decoding: SyndromeMethod(code::Receiving) -> () {
        CosetLeader = code::syndrome::METHOD,
    }
    cyclic_factors: CosetMethod(code::cosets::CodeLength) -> () {
        Cosets = code::cosets::METHOD,
    }
    polynomial_encoding: PolynomialEncodingMethod(code::Sending) -> () {
        Division = code::division::METHOD,
    }
    code_generator: GeneratorMethod(LinearCode) -> () {
        FromRoots = code::generator::METHOD,
    }
    mending: MendingMethod(code::Receiving) -> () {
        Peterson = code::mend::PETERSON,
        BerlekampMassey = code::mend::BERLEKAMP_MASSEY,
    }

    encrypt: EncryptionMethod(CodingInput) -> () {
        Hill = cipher::coding::ENCRYPT,
    }
    decrypt: DecryptionMethod(CodingInput) -> () {
        Hill = cipher::coding::DECRYPT,
    }
    recover_key: RecoveryMethod(KnownText) -> () {
        KnownText = cipher::recovery::METHOD,
    }
}

impl Matrix {
    /// The inverse, found by this method. The methods are written to be followed, and take n up to 64.
    pub fn inverse_by(&self, method: InversionMethod) -> Result<Self> {
        method.method().answer(&matrix::Inversion::of(self))?()
    }
}

impl Ring {
    /// a⁻¹, found by this method. The methods are written to be followed: [`Self::inverse`] is faster.
    ///
    /// ```
    /// use galois_lab::{ElementMethod, Field};
    ///
    /// let aes = Field::with_modulus("2^8", "0x11b")?;
    /// assert_eq!(aes.inverse_by(&aes.evaluate("0x53")?, ElementMethod::Minors)?, aes.evaluate("0xca")?);
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn inverse_by(&self, a: &Element, method: ElementMethod) -> Result<Element> {
        Ok(method.method().answer(&element::Operand::new(self, a)?)?.inverse)
    }
}

#[cfg(test)]
mod conformance;
#[cfg(test)]
pub mod samples;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod transcript;

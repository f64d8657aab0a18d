//! The calls behind the npm package.

use super::boundary::bind;
use super::bulk::JsCodes;
use crate::code::{Submatrix, polynomial};
use crate::limits;
use crate::registry::{ElementMethod, InversionMethod};
use crate::text::Notation;
use crate::view::code::CodeSpec;
use crate::view::field::FieldSpec;
use crate::view::library::code::{DecodedData, ResolvedCode};
use crate::view::library::field::{ResolvedField, SubfieldData};
use crate::view::library::matrix::{Eigenspaces, SolutionData};
use crate::view::library::polynomials::{GivenPolynomial, ListPlace, PolynomialFactors, RecurrenceData};
use crate::view::matrix::MatrixData;
use crate::view::{TextRows, library};
use tsify::Ts;

bind! {
    elementOrder = library::field::element_order(spec: Ts<FieldSpec>, element: &str) -> String;
    minimalPolynomial = library::field::minimal_polynomial(spec: Ts<FieldSpec>, element: &str) -> String;
    elementLog = library::field::log(spec: Ts<FieldSpec>, element: &str, base: Option<String>) -> String;
    elementTrace = library::field::trace(spec: Ts<FieldSpec>, element: &str, notation: Ts<Notation>) -> String;
    elementNorm = library::field::norm(spec: Ts<FieldSpec>, element: &str, notation: Ts<Notation>) -> String;
    squareRoots = library::field::square_roots(
        spec: Ts<FieldSpec>, element: &str, notation: Ts<Notation>
    ) -> Vec<String>;
    isomorphismImages = library::field::isomorphism_images(
        from: Ts<FieldSpec>, to: Ts<FieldSpec>, notation: Ts<Notation>
    ) -> Vec<String>;
    mapElement = library::field::map_element(
        from: Ts<FieldSpec>, to: Ts<FieldSpec>, index: usize, element: &str, notation: Ts<Notation>
    ) -> String;
    isomorphismMatrix = library::field::isomorphism_matrix(
        from: Ts<FieldSpec>, to: Ts<FieldSpec>, index: usize
    ) -> Ts<MatrixData>;
    findSubfield = library::field::find_subfield(
        spec: Ts<FieldSpec>, degree: usize, notation: Ts<Notation>
    ) -> Ts<SubfieldData>;
    subfieldPowers = library::field::subfield_powers(
        spec: Ts<FieldSpec>, degree: usize, first: usize, count: usize, notation: Ts<Notation>
    ) -> Vec<String>;
    resolveField = library::field::resolve_field(spec: Ts<FieldSpec>) -> Ts<ResolvedField>;
    resolveIntegers = library::field::resolve_integers(m: &str) -> Ts<ResolvedField>;
    evaluate = library::field::evaluate(spec: Ts<FieldSpec>, text: &str, notation: Ts<Notation>) -> String;
    invertElement = library::field::invert_element(
        spec: Ts<FieldSpec>, text: &str, method: Option<Ts<ElementMethod>>, notation: Ts<Notation>
    ) -> String;
}

bind! {
    solve = library::matrix::solve(
        matrix: Ts<MatrixData>, right: Ts<MatrixData>, left: bool
    ) -> Ts<SolutionData>;
    nullSpace = library::matrix::null_space(matrix: Ts<MatrixData>) -> Option<Ts<MatrixData>>;
    rref = library::matrix::rref(matrix: Ts<MatrixData>) -> Ts<MatrixData>;
    transpose = library::matrix::transpose(matrix: Ts<MatrixData>) -> Ts<MatrixData>;
    multiply = library::matrix::multiply(left: Ts<MatrixData>, right: Ts<MatrixData>) -> Ts<MatrixData>;
    freyreLevels = library::matrix::freyre_levels(
        matrix: Ts<MatrixData>, polynomials: Vec<String>
    ) -> Ts<MatrixData>;
    freyreSolve = library::matrix::freyre_solve(
        matrix: Ts<MatrixData>, polynomials: Vec<String>, y: Option<Ts<MatrixData>>
    ) -> Ts<MatrixData>;
    writeMatrix = library::matrix::write_matrix(
        matrix: Ts<MatrixData>, notation: Ts<Notation>
    ) -> Ts<TextRows>;
    fromCodes = library::flat::from_codes(
        spec: Ts<FieldSpec>, rows: usize, columns: usize, codes: JsCodes
    ) -> Ts<MatrixData>;
    toCodes = library::flat::to_codes(matrix: Ts<MatrixData>) -> JsCodes;
    rank = library::matrix::rank(matrix: Ts<MatrixData>) -> usize;
    determinant = library::matrix::determinant(matrix: Ts<MatrixData>, notation: Ts<Notation>) -> String;
    inverse = library::matrix::inverse(
        matrix: Ts<MatrixData>, method: Option<Ts<InversionMethod>>
    ) -> Ts<MatrixData>;
    adjugate = library::matrix::adjugate(matrix: Ts<MatrixData>) -> Ts<MatrixData>;
    matrixPower = library::matrix::power(matrix: Ts<MatrixData>, exponent: &str) -> Ts<MatrixData>;
    matrixOrder = library::matrix::order(matrix: Ts<MatrixData>) -> String;
    matrixPolynomial = library::matrix::polynomial(
        matrix: Ts<MatrixData>, minimal: bool, notation: Ts<Notation>
    ) -> String;
    eigenspaces = library::matrix::eigenspaces(
        matrix: Ts<MatrixData>, notation: Ts<Notation>
    ) -> Ts<Eigenspaces>;
    randomInvertible = library::matrix::random_invertible(
        spec: Ts<FieldSpec>, size: usize, seed: &str
    ) -> Ts<MatrixData>;
}

bind! {
    readPolynomial = library::polynomials::read_polynomial(
        over: Ts<FieldSpec>, f: Ts<GivenPolynomial>, notation: Ts<Notation>
    ) -> String;
    polynomialCoefficients = library::polynomials::polynomial_coefficients(
        over: Ts<FieldSpec>, f: Ts<GivenPolynomial>, notation: Ts<Notation>
    ) -> Vec<String>;
    polynomialRoots = library::polynomials::polynomial_roots(
        over: Ts<FieldSpec>, f: Ts<GivenPolynomial>, notation: Ts<Notation>
    ) -> Vec<String>;
    isIrreducible = library::polynomials::is_irreducible(over: Ts<FieldSpec>, f: Ts<GivenPolynomial>) -> bool;
    isPrimitive = library::polynomials::is_primitive(over: Ts<FieldSpec>, f: Ts<GivenPolynomial>) -> bool;
    polynomialOrder = library::polynomials::polynomial_order(
        over: Ts<FieldSpec>, f: Ts<GivenPolynomial>
    ) -> String;
    factorPolynomial = library::polynomials::factor_polynomial(
        over: Ts<FieldSpec>, f: Ts<GivenPolynomial>, notation: Ts<Notation>
    ) -> Ts<PolynomialFactors>;
    dividePolynomials = library::polynomials::divide_polynomials(
        over: Ts<FieldSpec>, a: Ts<GivenPolynomial>, b: Ts<GivenPolynomial>, notation: Ts<Notation>
    ) -> Vec<String>;
    polynomialGcd = library::polynomials::polynomial_gcd(
        over: Ts<FieldSpec>, a: Ts<GivenPolynomial>, b: Ts<GivenPolynomial>, notation: Ts<Notation>
    ) -> String;
    bezoutCoefficients = library::polynomials::bezout_coefficients(
        over: Ts<FieldSpec>, a: Ts<GivenPolynomial>, b: Ts<GivenPolynomial>, notation: Ts<Notation>
    ) -> Vec<String>;
    interpolate = library::polynomials::interpolate(
        over: Ts<FieldSpec>, values: Vec<String>, notation: Ts<Notation>
    ) -> String;
    shortestRecurrence = library::polynomials::shortest_recurrence(
        over: Ts<FieldSpec>, terms: Vec<String>, notation: Ts<Notation>
    ) -> Ts<RecurrenceData>;
    sequencePeriod = library::polynomials::sequence_period(over: Ts<FieldSpec>, terms: Vec<String>) -> String;
    sievePolynomials = library::polynomials::sieve_polynomials(
        over: Ts<FieldSpec>, degree: usize, notation: Ts<Notation>
    ) -> Vec<String>;
    countIrreducible = library::polynomials::count_irreducible(over: Ts<FieldSpec>, degree: usize) -> String;
    nextPolynomials = library::polynomials::next_polynomials(place: Ts<ListPlace>) -> Vec<String>;
    primeField = library::polynomials::prime_field(p: &str) -> Ts<FieldSpec>;
}

bind! {
    readSymbols = library::code::read_symbols(spec: Ts<FieldSpec>, texts: Vec<String>) -> Vec<u8>;
    writeSymbols = library::code::write_symbols(
        spec: Ts<FieldSpec>, word: &[u8], notation: Ts<Notation>
    ) -> Vec<String>;
    resolveCode = library::code::resolve_code(spec: Ts<CodeSpec>) -> Ts<ResolvedCode>;
    codeGenerator = library::code::generator(spec: Ts<CodeSpec>) -> Ts<MatrixData>;
    codeParityCheck = library::code::parity_check(spec: Ts<CodeSpec>) -> Option<Ts<MatrixData>>;
    dualGenerator = library::code::dual_generator(spec: Ts<CodeSpec>) -> Ts<MatrixData>;
    generatorPolynomial = library::code::generator_polynomial(
        spec: Ts<CodeSpec>, notation: Ts<Notation>
    ) -> Option<String>;
    minimumDistance = library::code::minimum_distance(spec: Ts<CodeSpec>) -> usize;
    lightestWord = library::code::lightest_word(spec: Ts<CodeSpec>) -> Vec<u8>;
    weightDistribution = library::code::weight_distribution(spec: Ts<CodeSpec>) -> Vec<String>;
    isPerfectCode = library::code::is_perfect(spec: Ts<CodeSpec>) -> bool;
    isMdsCode = library::code::is_mds(spec: Ts<CodeSpec>) -> bool;
    singularSubmatrix = library::code::singular_submatrix(matrix: Ts<MatrixData>) -> Option<Ts<Submatrix>>;
    encodeMessage = library::code::encode(spec: Ts<CodeSpec>, message: &[u8]) -> Vec<u8>;
    syndrome = library::code::syndrome(spec: Ts<CodeSpec>, word: &[u8]) -> Vec<u8>;
    decodeWord = library::code::decode(spec: Ts<CodeSpec>, word: &[u8], erased: &[u8]) -> Ts<DecodedData>;
}

// These let the library refuse an argument before it is copied across.
bind! {
    checkLength = limits::check_text(length: usize) -> ();
    checkCodeLength = polynomial::check_length(length: usize) -> ();
    checkCodes = library::flat::check_codes(spec: Ts<FieldSpec>, rows: usize, columns: usize, count: usize) -> ();
    checkSide = limits::check_side(side: usize) -> ();
}

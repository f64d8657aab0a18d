//! The library's calls on codes.
//!
//! A word crosses as bytes: the code of each symbol in turn, lowest byte first, in as many as the largest takes.
//! Reading and writing its text are calls of their own, as they can take longer than decoding it does.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::Serialize;

use crate::code::Submatrix;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::text::{Notation, Writer};
use crate::view::code::CodeSpec;
use crate::view::field::FieldSpec;

fn width(ring: &Ring) -> usize {
    ring.code_bits().div_ceil(8)
}

fn unpack(ring: &Ring, bytes: &[u8]) -> Vec<Element> {
    match width(ring) {
        1 => bytes.iter().map(|&code| Element(code.into())).collect(),
        width => bytes.chunks(width).map(|code| Element(BigUint::from_bytes_le(code))).collect(),
    }
}

fn pack(ring: &Ring, word: &[Element]) -> Vec<u8> {
    let width = width(ring);
    let mut bytes = vec![0; width * word.len()];
    for (room, symbol) in bytes.chunks_mut(width).zip(word) {
        match symbol.0.to_u8() {
            Some(code) => room[0] = code,
            None => room.iter_mut().zip(symbol.0.to_bytes_le()).for_each(|(place, byte)| *place = byte),
        }
    }
    bytes
}

pub fn read_symbols(spec: FieldSpec, texts: Vec<String>) -> Result<Vec<u8>> {
    let ring = spec.ring()?;
    let read = |(i, text): (usize, &String)| ring.evaluate(text).map_err(|error| error.in_symbol(i));
    Ok(pack(&ring, &texts.iter().enumerate().map(read).collect::<Result<Vec<_>>>()?))
}

pub fn write_symbols(spec: FieldSpec, word: &[u8], notation: Notation) -> Result<Vec<String>> {
    let ring = spec.ring()?;
    let writer = Writer::new(&ring, notation)?;
    unpack(&ring, word).into_iter().map(|symbol| Ok(writer.write(&ring.element(symbol.0)?))).collect()
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ResolvedCode {
    length: usize,
    dimension: usize,
    /// That of the symbols.
    field: FieldSpec,
    /// Its number of elements, if each takes one byte.
    #[serde(skip_serializing_if = "Option::is_none")]
    size: Option<u16>,
}

pub fn resolve_code(spec: CodeSpec) -> Result<ResolvedCode> {
    let code = spec.code()?;
    let size = code.field().size().to_u16().filter(|&size| size <= 256);
    Ok(ResolvedCode {
        length: code.length(),
        dimension: code.dimension(),
        field: FieldSpec::of(code.field()),
        size,
    })
}

pub fn generator(spec: CodeSpec) -> Result<Matrix> {
    spec.code()?.generator().cloned()
}

pub fn parity_check(spec: CodeSpec) -> Result<Option<Matrix>> {
    Ok(spec.code()?.parity_check()?.cloned())
}

pub fn dual_generator(spec: CodeSpec) -> Result<Matrix> {
    spec.code()?.dual()?.generator().cloned()
}

pub fn generator_polynomial(spec: CodeSpec, notation: Notation) -> Result<Option<String>> {
    let code = spec.code()?;
    let style = Style::new(code.field(), notation)?;
    Ok(code.generator_polynomial().map(|g| style.polynomial_in_full(g).to_string()))
}

pub fn minimum_distance(spec: CodeSpec) -> Result<usize> {
    spec.code()?.minimum_distance()
}

pub fn lightest_word(spec: CodeSpec) -> Result<Vec<u8>> {
    let code = spec.code()?;
    Ok(pack(code.field(), &code.lightest_word()?))
}

pub fn weight_distribution(spec: CodeSpec) -> Result<Vec<String>> {
    spec.code()?.weight_distribution()
}

pub fn is_perfect(spec: CodeSpec) -> Result<bool> {
    spec.code()?.is_perfect()
}

pub fn is_mds(spec: CodeSpec) -> Result<bool> {
    spec.code()?.is_mds()
}

pub fn singular_submatrix(matrix: Matrix) -> Result<Option<Submatrix>> {
    matrix.singular_submatrix()
}

pub fn encode(spec: CodeSpec, message: &[u8]) -> Result<Vec<u8>> {
    let code = spec.code()?;
    Ok(pack(code.field(), &code.encode(&unpack(code.field(), message))?))
}

pub fn syndrome(spec: CodeSpec, word: &[u8]) -> Result<Vec<u8>> {
    let code = spec.code()?;
    Ok(pack(code.field(), &code.syndrome(&unpack(code.field(), word))?))
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct DecodedData {
    #[serde(with = "serde_bytes")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint8Array"))]
    codeword: Vec<u8>,
    #[serde(with = "serde_bytes")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint8Array"))]
    message: Vec<u8>,
    errors: Vec<usize>,
}

/// `erased` has a byte for each symbol, which is not 0 for an erasure.
pub fn decode(spec: CodeSpec, word: &[u8], erased: &[u8]) -> Result<DecodedData> {
    let code = spec.code()?;
    let field = code.field();
    let word = unpack(field, word);
    if word.len() != erased.len() {
        fail!(InvalidArgument, "The erasures are not those of this word.");
    }
    let received: Vec<_> =
        word.into_iter().zip(erased).map(|(symbol, &flag)| (flag == 0).then_some(symbol)).collect();
    let decoded = code.decode(&received)?;
    Ok(DecodedData {
        codeword: pack(field, &decoded.codeword),
        message: pack(field, &decoded.message),
        errors: decoded.errors,
    })
}

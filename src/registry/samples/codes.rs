use super::{Sampled, ring};
use crate::code::LinearCode;
use crate::code::polynomial::PolynomialCode;
use crate::code::storage::Storage;
use crate::code::tests::{damaged, draw, layouts};
use crate::field::{Arithmetic, Element};
use crate::random::Random;
use crate::registry::{
    CosetMethod, GeneratorMethod, InversionMethod, MatrixEncodingMethod, MendingMethod,
    PolynomialEncodingMethod, RebuildMethod, StandardFormMethod, SyndromeMethod, Task,
};
use crate::steps::code::cosets::CodeLength;
use crate::steps::code::rebuild::Loss;
use crate::steps::code::standard_form::{CodeMatrix, GivenMatrix};
use crate::steps::code::{Receiving, Sending};
use crate::text::read_word;
use crate::{Field, Matrix, Ring};

fn word(code: &LinearCode, text: &str) -> Vec<Option<Element>> {
    read_word(code.field(), text).unwrap()
}

fn sending(code: LinearCode, message: &str) -> Sending {
    Sending { message: word(&code, message).into_iter().flatten().collect(), code }
}

fn receiving(code: LinearCode, text: &str) -> Receiving {
    Receiving { word: word(&code, text), code }
}

fn generated(order: &str, rows: &str) -> LinearCode {
    LinearCode::from_generator(&ring(order).matrix(rows).unwrap()).unwrap()
}

fn linear_codes(ring: &Ring) -> Vec<LinearCode> {
    let generators = ["1 0 1 1 0; 0 1 0 1 1", "1 1 0 1; 0 0 1 -1"];
    generators
        .iter()
        .filter_map(|rows| LinearCode::from_generator(&ring.matrix(rows).unwrap()).ok())
        .collect()
}

/// A shortened Reed–Solomon code, a BCH code, and one with no roots at all, as far as the field has them.
fn codes_with_roots(ring: &Ring) -> Vec<PolynomialCode> {
    let Some(field) = ring.as_field() else { return Vec::new() };
    let bch = |length| PolynomialCode::bch(&field, length, 5, 1).ok();
    let reed_solomon = |n, k, first| PolynomialCode::reed_solomon(&field, n, k, first).ok();
    [reed_solomon(6, 2, 0), reed_solomon(5, 2, 3), bch(8).or(bch(15)), reed_solomon(1, 1, 1)]
        .into_iter()
        .flatten()
        .collect()
}

fn sendings(codes: impl IntoIterator<Item = LinearCode>, random: &mut Random) -> Vec<Sending> {
    codes
        .into_iter()
        .map(|code| Sending { message: draw(code.field(), code.dimension(), random), code })
        .collect()
}

/// With each number of errors and erasures.
fn receivings(codes: Vec<LinearCode>, damage: &[(usize, usize)], random: &mut Random) -> Vec<Receiving> {
    let mut receivings = Vec::new();
    for Sending { code, message } in sendings(codes, random) {
        for &(errors, erasures) in damage {
            let word = damaged(code.field(), &code.encode(&message).unwrap(), errors, erasures, random);
            receivings.push(Receiving { code: code.clone(), word });
        }
    }
    receivings
}

impl Sampled for StandardFormMethod {
    fn examples() -> Vec<(&'static str, GivenMatrix)> {
        let given = |order, rows, kind| GivenMatrix { matrix: ring(order).matrix(rows).unwrap(), kind };
        vec![
            (
                "With a dependent row and a swap of columns",
                given("3", "1 2 0 1; 2 1 1 0; 0 0 1 1", CodeMatrix::Generator),
            ),
            ("From a parity-check matrix", given("2", "1 1 1 0; 0 1 1 1", CodeMatrix::ParityCheck)),
        ]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<GivenMatrix> {
        let matrices = ["0 0 1 1; 1 1 -1 0; 1 1 0 1", "1 0 1; 0 1 -1", "0 0", "0 1; -1 1"]
            .map(|rows| ring.matrix(rows).unwrap());
        let both = |matrix: Matrix| {
            [CodeMatrix::Generator, CodeMatrix::ParityCheck]
                .map(|kind| GivenMatrix { matrix: matrix.clone(), kind })
        };
        matrices.into_iter().flat_map(both).collect()
    }
}

impl Sampled for MatrixEncodingMethod {
    fn examples() -> Vec<(&'static str, Sending)> {
        vec![("The ternary Hamming code", sending(generated("3", "1 0 1 1; 0 1 1 2"), "21"))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Sending> {
        sendings(linear_codes(ring), random)
    }
}

impl Sampled for SyndromeMethod {
    fn examples() -> Vec<(&'static str, Receiving)> {
        let code = || generated("2", "1 0 1 1; 0 1 0 1");
        vec![("One error", receiving(code(), "0011")), ("A tie", receiving(code(), "1111"))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Receiving> {
        receivings(linear_codes(ring), &[(1, 0), (2, 0), (0, 1), (0, 4)], random)
    }
}

impl Sampled for CosetMethod {
    fn examples() -> Vec<(&'static str, CodeLength)> {
        vec![
            ("Length 7", CodeLength { ring: ring("2"), length: 7 }),
            ("With repeated factors", CodeLength { ring: ring("3"), length: 6 }),
        ]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<CodeLength> {
        [1, 5, 14].map(|length| CodeLength { ring: ring.clone(), length }).into()
    }
}

impl Sampled for PolynomialEncodingMethod {
    fn examples() -> Vec<(&'static str, Sending)> {
        let field = Field::new("2").unwrap();
        let code = LinearCode::cyclic(&field, 7, &field.read_polynomial("x^3 + x + 1").unwrap()).unwrap();
        vec![("The cyclic Hamming code", sending(code, "1001"))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Sending> {
        let codes = codes_with_roots(ring).into_iter().cycle().zip(layouts());
        sendings(
            codes.map(|(code, layout)| LinearCode::of_polynomial(PolynomialCode { layout, ..code })),
            random,
        )
    }
}

impl Sampled for GeneratorMethod {
    fn examples() -> Vec<(&'static str, LinearCode)> {
        vec![
            ("A BCH code", LinearCode::bch(&Field::new("8").unwrap(), 7, 3, 1).unwrap()),
            ("A Reed–Solomon code", LinearCode::reed_solomon(&Field::new("7").unwrap(), 6, 4, 1).unwrap()),
        ]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<LinearCode> {
        codes_with_roots(ring).into_iter().map(LinearCode::of_polynomial).collect()
    }
}

impl Sampled for MendingMethod {
    fn examples() -> Vec<(&'static str, Receiving)> {
        let code = || LinearCode::reed_solomon(&Field::new("7").unwrap(), 6, 2, 1).unwrap();
        vec![
            ("An error and an erasure", receiving(code(), "1?1411")),
            ("Too many errors", receiving(code(), "120300")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Receiving> {
        let codes = codes_with_roots(ring).into_iter().zip(layouts().step_by(2).cycle());
        let codes = codes.map(|(code, layout)| LinearCode::of_polynomial(PolynomialCode { layout, ..code }));
        receivings(codes.collect(), &[(0, 0), (2, 0), (1, 1), (3, 0), (0, 4)], random)
    }
}

impl Sampled for RebuildMethod {
    fn examples() -> Vec<(&'static str, Loss)> {
        let storage = Storage::new(&Matrix::cauchy_encoder(&ring("257"), 3, 2).unwrap(), "Hi!").unwrap();
        let loss = |lost: &[usize]| Loss {
            storage: storage.clone(),
            lost: lost.into(),
            inverting: InversionMethod::GaussJordan.method(),
        };
        vec![("One row is lost", loss(&[0])), ("Too many are", loss(&[0, 2]))]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<Loss> {
        let message = if ring.size() > 255u8.into() { "né " } else { "\u{1}\0\u{1}" };
        let Ok(storage) = Storage::new(&ring.matrix("1 0; 0 1; 1 1; 1 1").unwrap(), message) else {
            return Vec::new();
        };
        let losses = [vec![0], vec![], vec![0, 1], vec![0, 1, 2, 3]]
            .into_iter()
            .zip(InversionMethod::METHODS.iter().cycle());
        losses
            .map(|(lost, method)| Loss { storage: storage.clone(), lost, inverting: method.method() })
            .collect()
    }
}

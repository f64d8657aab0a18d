//! Laws, and agreement with trying everything, on seeded random codes.

use num_bigint::BigUint;

use super::cyclotomic::Cyclotomy;
use super::layout::{Layout, MessagePlace, PowerOrder};
use super::polynomial::{PolynomialCode, unity};
use super::words::{errors, weight};
use super::*;
use crate::field::{Arithmetic, Element, Polynomial, Polynomials};
use crate::random::Random;
use crate::{ErrorKind, Field, Matrix, Ring, poly};

pub fn draw(ring: &Ring, count: usize, random: &mut Random) -> Vec<Element> {
    (0..count).map(|_| Element(random.below_big(&ring.size()))).collect()
}

fn random_matrix(ring: &Ring, rows: usize, columns: usize, random: &mut Random) -> Matrix {
    Matrix::from_fn(ring, rows, columns, |_, _| Element(random.below_big(&ring.size()))).unwrap()
}

pub fn damaged(
    ring: &Ring,
    word: &[Element],
    errors: usize,
    erasures: usize,
    random: &mut Random,
) -> Vec<Option<Element>> {
    let mut received: Vec<_> = word.iter().cloned().map(Some).collect();
    let mut whole: Vec<_> = (0..word.len()).collect();
    for fault in 0..(errors + erasures).min(word.len()) {
        let i = whole.swap_remove(random.below(whole.len() as u64) as usize);
        let error = Element(random.below_big(&(ring.size() - 1u8)) + 1u8);
        received[i] = (fault < errors).then(|| ring.add(&word[i], &error));
    }
    received
}

fn every_codeword(code: &LinearCode) -> Vec<Vec<Element>> {
    let q = code.field().size();
    let messages = crate::field::integers::counting(BigUint::ZERO, q.pow(code.dimension() as u32));
    let message = |number| Layout::default().word(&Polynomial::from_code(&number, &q), code.dimension());
    messages.map(|number| code.encode(&message(number)).unwrap()).collect()
}

fn assert_orthogonal(code: &LinearCode) {
    let generator = code.generator().unwrap();
    assert_eq!(generator.rank(), Ok(code.dimension()));
    let checks = code.parity_check().unwrap();
    assert_eq!(checks.map_or(0, |checks| checks.rank().unwrap()), code.redundancy());
    if let Some(checks) = checks {
        assert_eq!(generator.mul(&checks.transpose().unwrap()).unwrap().rank(), Ok(0), "{code:?}");
    }
}

#[test]
fn small_codes_agree_with_trying_every_codeword() {
    let mut random = Random::new(1);
    for (order, most) in [("2", 8), ("3", 5), ("4", 4), ("5", 3), ("8", 3), ("9", 3)] {
        let field = Field::new(order).unwrap();
        for round in 0..40 {
            let k = 1 + random.below(most) as usize;
            let n = k + random.below(if round % 8 == 0 { 70 } else { 8 }) as usize;
            let code = match round % 2 {
                1 if n > k => LinearCode::from_parity_check(&random_matrix(&field, n - k, n, &mut random)),
                _ => LinearCode::from_generator(&random_matrix(&field, k, n, &mut random)),
            };
            // A matrix of zeros gives no code.
            let Ok(code) = code else { continue };
            assert_orthogonal(&code);
            let codewords = every_codeword(&code);
            let with_weight = |w| codewords.iter().filter(|word| weight(word) == w).count().to_string();
            assert_eq!(code.weight_distribution().unwrap(), (0..=n).map(with_weight).collect::<Vec<_>>());
            let distance = codewords[1..].iter().map(|word| weight(word)).min().unwrap();
            assert_eq!(code.minimum_distance(), Ok(distance));
            assert_eq!(code.is_mds(), Ok(distance == code.redundancy() + 1));
            let lightest = code.lightest_word().unwrap();
            assert!(weight(&lightest) == distance && codewords.contains(&lightest));
            for erasures in [0, 0, 1, 2] {
                let received = damaged(&field, &draw(&field, n, &mut random), 0, erasures, &mut random);
                let least = codewords.iter().map(|word| errors(&received, word).len()).min().unwrap();
                let nearest: Vec<_> =
                    codewords.iter().filter(|word| errors(&received, word).len() == least).collect();
                match (code.decode(&received), &nearest[..]) {
                    (Ok(decoded), &[only]) => {
                        assert_eq!((&decoded.codeword, &code.encode(&decoded.message).unwrap()), (only, only))
                    }
                    (Err(error), [_, _, ..]) => assert_eq!(error.kind(), ErrorKind::Undecodable),
                    (decoded, _) => panic!("{code:?} gives {decoded:?}, and {} are nearest", nearest.len()),
                }
            }
        }
    }
}

pub fn layouts() -> impl Iterator<Item = Layout> + Clone {
    let places = [MessagePlace::First, MessagePlace::Last, MessagePlace::Multiplied];
    let orders = [PowerOrder::HighestFirst, PowerOrder::LowestFirst];
    orders.into_iter().flat_map(move |order| places.map(|message| Layout { order, message }))
}

pub fn codes_with_roots() -> Vec<PolynomialCode> {
    let field = |order| Field::new(order).unwrap();
    let aes = Field::with_modulus("2^8", "0x11b").unwrap();
    let codes = [
        PolynomialCode::reed_solomon(&field("8"), 7, 3, 1),
        PolynomialCode::reed_solomon(&field("8"), 7, 7, 1),
        PolynomialCode::reed_solomon(&field("16"), 12, 5, 0),
        PolynomialCode::reed_solomon(&field("11"), 10, 4, 3),
        PolynomialCode::reed_solomon(&field("25"), 20, 11, 30),
        PolynomialCode::reed_solomon(&aes, 20, 12, 112),
        PolynomialCode::bch(&field("16"), 15, 7, 1),
        PolynomialCode::bch(&field("16"), 15, 4, 0),
        PolynomialCode::bch(&field("64"), 21, 5, 1),
        PolynomialCode::bch(&field("27"), 26, 6, 1),
        PolynomialCode::bch(&field("25"), 12, 4, 11),
    ];
    codes.map(Result::unwrap).into()
}

#[test]
fn damage_below_the_distance_is_mended_and_more_never_gives_a_word_outside_the_code() {
    let mut random = Random::new(2);
    for (code, layout) in
        codes_with_roots().iter().flat_map(|code| layouts().map(move |layout| (code, layout)))
    {
        let code = LinearCode::of_polynomial(PolynomialCode { layout, ..code.clone() });
        assert_orthogonal(&code);
        let distance = code.minimum_distance().unwrap();
        for erasures in 0..=distance {
            for errors in 0..=distance {
                let message = draw(code.field(), code.dimension(), &mut random);
                let sent = code.encode(&message).unwrap();
                assert_eq!(code.generator().unwrap().combine_rows(&message).unwrap(), sent);
                let decoded = code.decode(&damaged(code.field(), &sent, errors, erasures, &mut random));
                if 2 * errors + erasures < distance {
                    let decoded = decoded.unwrap();
                    assert_eq!(
                        (decoded.codeword, decoded.message, decoded.errors.len()),
                        (sent, message, errors)
                    );
                } else {
                    match decoded {
                        Ok(decoded) => assert_eq!(weight(&code.syndrome(&decoded.codeword).unwrap()), 0),
                        Err(error) => assert_eq!(error.kind(), ErrorKind::Undecodable),
                    }
                }
            }
        }
    }
}

#[test]
fn the_formula_for_an_mds_code_agrees_with_counting() {
    for (order, n, k) in [("8", 7, 3), ("8", 7, 6), ("9", 6, 4), ("7", 6, 1)] {
        let code = LinearCode::reed_solomon(&Field::new(order).unwrap(), n, k, 1).unwrap();
        let counted = LinearCode::from_generator(code.generator().unwrap()).unwrap();
        assert_eq!(code.weight_distribution(), counted.weight_distribution());
    }
}

#[test]
fn the_cosets_give_the_factors_that_factoring_does() {
    for order in ["2", "3", "4", "5", "9"] {
        let field = Field::new(order).unwrap();
        for n in 1..=24 {
            let cyclotomy = Cyclotomy::new(&field, n).unwrap();
            let mut product = Polynomials::<Ring>(&field).one();
            for coset in &cyclotomy.cosets {
                assert_eq!(poly::factor(&field, &coset.factor).len(), 1);
                for _ in 0..cyclotomy.multiplicity() {
                    product = Polynomials::<Ring>(&field).mul(&product, &coset.factor);
                }
            }
            assert_eq!(product, unity(&field, n), "n = {n} over GF({order})");
        }
    }
}

#[test]
fn the_submatrix_that_is_found_is_singular_and_none_is_smaller() {
    let mut random = Random::new(4);
    for order in ["7", "16", "25", "64"] {
        let field = Field::new(order).unwrap();
        for _ in 0..30 {
            let matrix = random_matrix(&field, 3, 4, &mut random);
            let is_singular = |rows: &[usize], columns: &[usize]| {
                matrix.with_rows(rows).unwrap().with_columns(columns).unwrap().determinant()
                    == Ok(Element::ZERO)
            };
            let subsets = |n: usize| {
                (1..1 << n).map(move |bits| (0..n).filter(|i| bits >> i & 1 == 1).collect::<Vec<_>>())
            };
            let has_singular = |rows: &Vec<usize>| subsets(4).any(|columns| is_singular(rows, &columns));
            let found = matrix.singular_submatrix().unwrap();
            assert_eq!(
                found.as_ref().map(|found| found.rows.len()),
                subsets(3).filter(has_singular).map(|rows| rows.len()).min()
            );
            assert!(found.is_none_or(|found| is_singular(&found.rows, &found.columns)));
        }
    }
}

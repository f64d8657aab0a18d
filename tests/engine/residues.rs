//! The integers modulo m: a field where m is prime, and clear refusals where it is not.

use galois_lab::{ElementMethod, ErrorKind, Field, Form, IntegersMod, InversionMethod, Notation};

use crate::support::*;

const NEED_A_FIELD: [ElementMethod; 3] = [ElementMethod::Power, ElementMethod::Search, ElementMethod::Minors];

#[test]
fn modulo_a_prime_whatever_needs_a_field_works() {
    let ring = IntegersMod::new("7").unwrap();
    let three = ring.evaluate("3").unwrap();
    for method in NEED_A_FIELD {
        assert_eq!(ring.inverse_by(&three, method).unwrap().to_string(), "5");
    }
    let matrix = ring.matrix("1 2; 3 4").unwrap();
    assert_eq!(matrix.rank(), Ok(2));
    assert_eq!(matrix.inverse_by(InversionMethod::Freyre), ring.matrix("5 1; 5 3"));
    // 3 is the least primitive root, and 3² = 2.
    assert_eq!(ring.write(&ring.evaluate("2").unwrap(), Notation::Power).unwrap(), "3^2");
}

#[test]
fn modulo_a_prime_the_ring_keeps_its_own_name() {
    let ring = IntegersMod::new("7").unwrap();
    assert_eq!(ring.to_string(), "the integers modulo 7");
    assert_ne!(*ring, *Field::new("7").unwrap());
    assert!(ring.matrix("1").unwrap().export(Form::Json, Notation::Integer).unwrap().contains("Z/7"));
}

#[test]
fn modulo_a_composite_number_it_is_refused() {
    let ring = IntegersMod::new("9").unwrap();
    let two = ring.evaluate("2").unwrap();
    for method in NEED_A_FIELD {
        assert_refused(ring.inverse_by(&two, method), ErrorKind::NotAField, "needs a field");
    }
    assert_refused(ring.write(&two, Notation::Power), ErrorKind::NotDetermined, "elements of a field");
}

#[test]
fn a_determinant_of_zero_is_called_zero() {
    let matrix = IntegersMod::new("26").unwrap().matrix("2 4; 1 2").unwrap();
    let by_steps =
        [InversionMethod::Cycle, InversionMethod::GaussJordan].map(|method| matrix.inverse_by(method));
    for inverse in by_steps.into_iter().chain([matrix.inverse()]) {
        assert_refused(inverse, ErrorKind::Singular, "its determinant is 0.");
    }
}

#[test]
fn a_number_past_the_limit_is_called_by_its_own_name() {
    for size in ["2^2048 + 1", "2^3000", "2^99999"] {
        assert_refused(IntegersMod::new(size), ErrorKind::Limit, "m can be at most 2^2048.");
        assert_refused(Field::new(size), ErrorKind::Limit, "The order can be at most 2^2048.");
    }
    assert!(IntegersMod::new("2^2048").is_ok());
}

#[test]
fn a_determinant_modulo_m_is_that_of_leibnizs_formula() {
    const PERMUTATIONS: [([usize; 3], i64); 6] =
        [([0, 1, 2], 1), ([1, 2, 0], 1), ([2, 0, 1], 1), ([0, 2, 1], -1), ([2, 1, 0], -1), ([1, 0, 2], -1)];
    for m in [4, 12, 26, 30] {
        let ring = IntegersMod::new(&m.to_string()).unwrap();
        for code in (0..3000i64).map(|k| k * 7_368_787 + k * k) {
            let entry = |i: usize, j: usize| {
                [0, 0, 1, 2, 3, 6, 13][(code / 7i64.pow((3 * i + j) as u32) % 7) as usize]
            };
            let term = |(columns, sign): ([usize; 3], i64)| {
                sign * (0..3).map(|i| entry(i, columns[i])).product::<i64>()
            };
            let expected = PERMUTATIONS.map(term).iter().sum::<i64>().rem_euclid(m);
            let rows = [0, 1, 2].map(|i| [0, 1, 2].map(|j| entry(i, j)));
            let matrix = ring.matrix(&format!("{rows:?}")).unwrap();
            assert_eq!(
                matrix.determinant().unwrap().to_string(),
                expected.to_string(),
                "{rows:?} modulo {m}"
            );
        }
    }
}

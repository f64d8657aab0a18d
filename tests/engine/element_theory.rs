//! Logarithms, traces, norms, square roots and isomorphisms.

use galois_lab::{Element, ErrorKind, Field, Matrix};
use serde_json::Value;

use crate::support::assert_refused;

fn elements(field: &Field, size: usize) -> Vec<Element> {
    (0..size).map(|code| field.evaluate(&code.to_string()).unwrap()).collect()
}

fn codes(elements: &[Element]) -> Vec<String> {
    elements.iter().map(Element::to_string).collect()
}

/// Entries of a seeded matrix.
fn drawn(field: &Field) -> Vec<Element> {
    field.random_invertible(2, 5).unwrap().to_rows().concat()
}

#[test]
fn every_vector_is_met() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../vectors/elements.json")).unwrap();
    assert_eq!(cases.len(), 12);
    for case in cases {
        let text = |key: &str| case[key].as_str().unwrap();
        let field = match case["modulus"].as_str() {
            Some(modulus) => Field::with_modulus(text("order"), modulus).unwrap(),
            None => Field::new(text("order")).unwrap(),
        };
        let [a, base] = ["element", "base"].map(|key| field.evaluate(text(key)).unwrap());
        assert_eq!(field.log(&a, Some(&base)).unwrap(), text("log"));
        assert_eq!(field.element_order(&a).unwrap(), text("elementOrder"));
        assert_eq!(field.trace(&a).unwrap().to_string(), text("trace"));
        assert_eq!(field.norm(&a).unwrap().to_string(), text("norm"));
        assert_eq!(Value::from(codes(&field.square_roots(&a).unwrap())), case["squareRoots"]);
    }
}

#[test]
fn logarithms_and_square_roots_are_those_found_by_trying_everything() {
    for size in [2, 3, 16, 17, 25, 27] {
        let field = Field::new(&size.to_string()).unwrap();
        let all = elements(&field, size);
        for a in &all {
            let roots: Vec<_> = all.iter().filter(|r| field.mul(r, r) == *a).cloned().collect();
            assert_eq!(field.square_roots(a).unwrap(), roots, "{a} in {size}");
            for base in &all[1..] {
                let powers = std::iter::successors(Some(Element::ONE), |power| Some(field.mul(power, base)));
                let expected = powers.take(size).position(|power| power == *a).map(|k| k.to_string());
                let found = field.log(a, Some(base)).map_err(|error| error.kind());
                assert_eq!(found, expected.ok_or(ErrorKind::NoSolution), "{a} to the base {base} in {size}");
            }
        }
    }
}

#[test]
fn large_fields_have_square_roots_and_logarithms() {
    for order in ["2^255 - 19", "2^224 - 2^96 + 1", "3^40", "65537^2", "2^163"] {
        let field = Field::new(order).unwrap();
        for r in drawn(&field) {
            assert!(field.square_roots(&field.mul(&r, &r)).unwrap().contains(&r), "{r} in {order}");
        }
    }
    // 2^37 − 1 = 223 × 616318177.
    let field = Field::new("2^37").unwrap();
    assert_eq!(field.log(&field.evaluate("γ^98765432101").unwrap(), None).unwrap(), "98765432101");
}

#[test]
fn a_logarithm_that_is_not_there_or_out_of_reach_says_why() {
    let log = |order: &str, a: &str, base: &str| {
        let field = Field::new(order).unwrap();
        field.log(&field.evaluate(a).unwrap(), Some(&field.evaluate(base).unwrap()))
    };
    assert_refused(log("7", "3", "2"), ErrorKind::NoSolution, "the base has order 3");
    assert_refused(log("7", "0", "3"), ErrorKind::NoSolution, "0 has no logarithm");
    assert_refused(log("7", "1", "0"), ErrorKind::InvalidArgument, "0 cannot be the base");
    assert_refused(log("2^61", "x + 1", "x"), ErrorKind::Limit, "61 bits, and the limit is 40");
}

#[test]
fn x_goes_from_the_aes_modulus_to_each_of_its_roots() {
    let [aes, other] = ["0x11b", "0x11d"].map(|modulus| Field::with_modulus("2^8", modulus).unwrap());
    let images: Vec<_> = aes.isomorphisms(&other).unwrap().iter().map(|each| each.image().clone()).collect();
    assert_eq!(codes(&images), ["3", "5", "17", "28", "77", "94", "132", "156"]);
    assert_refused(aes.isomorphisms(&Field::new("2^4").unwrap()), ErrorKind::FieldMismatch, "differ in size");
    let large = Field::with_modulus("2^409", "x^409 + x^87 + 1").unwrap();
    assert_refused(large.isomorphisms(&large), ErrorKind::Limit, "up to 256");
}

#[test]
fn each_isomorphism_keeps_sums_and_products_and_is_its_matrix() {
    for (order, p) in [
        ("7", "7"),
        ("2^2", "2"),
        ("3^2", "3"),
        ("2^6", "2"),
        ("5^3", "5"),
        ("2^17", "2"),
        ("3^7", "3"),
        ("65537^3", "65537"),
    ] {
        let from = Field::new(order).unwrap();
        let prime = Field::new(p).unwrap();
        // Nearly any element's minimal polynomial is another modulus.
        let minimal = drawn(&from).into_iter().map(|a| from.minimal_polynomial(&a).unwrap());
        let modulus =
            minimal.chain([from.modulus().clone()]).find(|f| f.degree() == Some(from.degree())).unwrap();
        let to = Field::with_modulus(order, &modulus.to_string()).unwrap();
        let column = |field: &Field, a: &Element| -> Matrix {
            let vector = field.write(a, galois_lab::Notation::Vector).unwrap();
            prime.matrix(&vector.replace(['[', ']'], "").replace(',', ";")).unwrap()
        };

        let isomorphisms = from.isomorphisms(&to).unwrap();
        assert_eq!(isomorphisms.len(), from.degree());
        assert!(isomorphisms.is_sorted_by(|a, b| a.image() < b.image()));
        for isomorphism in isomorphisms {
            let map = |a: &Element| isomorphism.map(a).unwrap();
            assert_eq!(map(&Element::ONE), Element::ONE);
            for pair in drawn(&from).windows(2) {
                let [a, b] = [&pair[0], &pair[1]];
                assert_eq!(map(&from.add(a, b)), to.add(&map(a), &map(b)));
                assert_eq!(map(&from.mul(a, b)), to.mul(&map(a), &map(b)));
                let matrix = Matrix::from_rows(&prime, &isomorphism.matrix().unwrap().to_rows()).unwrap();
                assert_eq!(matrix.mul(&column(&from, a)).unwrap(), column(&to, &map(a)));
            }
        }
    }
}

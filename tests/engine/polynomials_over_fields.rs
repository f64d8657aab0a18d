//! Polynomials over any field: factors, roots, interpolation, orders and recurrences.

use galois_lab::{Element, ErrorKind, Field, Notation, Polynomial, PolynomialRing};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::support::*;

fn over(order: &str) -> (Field, PolynomialRing) {
    let field = Field::new(order).unwrap();
    let ring = PolynomialRing::over(&field);
    (field, ring)
}

fn elements(field: &Field, texts: impl IntoIterator<Item = impl ToString>) -> Vec<Element> {
    texts.into_iter().map(|text| field.evaluate(&text.to_string()).unwrap()).collect()
}

fn written(ring: &PolynomialRing, f: &Polynomial) -> String {
    ring.write(f, Notation::Polynomial).unwrap()
}

fn factored(ring: &PolynomialRing, f: &Polynomial) -> String {
    let factors = ring.factor(f).unwrap();
    factors.iter().map(|(factor, times)| format!("({})^{times}", written(ring, factor))).collect()
}

/// Seeded elements from all over the field.
fn drawn(field: &Field, count: usize, seed: u64) -> Vec<Element> {
    field.random_invertible(count.isqrt() + 1, seed).unwrap().to_rows().concat()[..count].to_vec()
}

fn monic(field: &Field, ring: &PolynomialRing, degree: usize, seed: u64) -> Polynomial {
    ring.with_coefficients(&[drawn(field, degree, seed), vec![Element::ONE]].concat()).unwrap()
}

fn value_at(field: &Field, f: &Polynomial, a: &Element) -> Element {
    f.coefficients().iter().rfold(Element::ZERO, |value, c| field.add(&field.mul(&value, a), c))
}

#[test]
fn factors_match_the_vectors() {
    for case in cases(include_str!("../vectors/factorings.json")) {
        let field = field_of(&case);
        let ring = PolynomialRing::over(&field);
        let read = |list| ring.with_coefficients(&elements(&field, texts(list))).unwrap();
        let listed = case["factors"].as_array().unwrap().iter();
        let expected: Vec<_> = listed
            .map(|entry| (read(&entry["factor"]), entry["multiplicity"].as_u64().unwrap() as usize))
            .collect();
        assert_eq!(ring.factor(&read(&case["polynomial"])).unwrap(), expected, "{}", case["order"]);
    }
}

#[test]
fn what_is_irreducible_over_two_elements_factors_over_four() {
    let (_, ring) = over("4");
    assert_eq!(factored(&ring, &ring.read("z^4 + z + 1").unwrap()), "(z^2 + z + x)^1(z^2 + z + x + 1)^1");
}

#[test]
fn the_factors_are_irreducible_and_multiply_back() {
    let sizes = [("2", 300), ("3", 90), ("251", 70), ("65521", 60), ("2^61 - 1", 12), ("2^127 - 1", 6)];
    for (order, degree) in
        sizes.into_iter().chain([("4", 40), ("9", 24), ("2^8", 24), ("2^100", 5), ("(2^89 - 1)^2", 3)])
    {
        let (field, ring) = over(order);
        for seed in 0..4 {
            let [long, short] =
                [degree, degree / 3].map(|degree| written(&ring, &monic(&field, &ring, degree, seed)));
            let f = ring.read(&format!("({long})({short})^2")).unwrap();
            let factors = ring.factor(&f).unwrap();
            assert!(factors.iter().all(|(factor, _)| ring.is_irreducible(factor).unwrap()), "{order}");
            assert!(
                factors
                    .windows(2)
                    .all(|pair| pair[0].0 != pair[1].0 && pair[0].0.degree() <= pair[1].0.degree())
            );
            assert_eq!(ring.read(&factored(&ring, &f)).unwrap(), f, "{order}");
        }
    }
}

#[test]
fn every_irreducible_of_a_degree_is_a_factor_of_one_binomial() {
    for (order, binomial, degree) in
        [("2", "x^1024 - x", 10), ("3", "x^243 - x", 5), ("4", "z^256 - z", 4), ("9", "z^81 - z", 2)]
    {
        let (_, ring) = over(order);
        let factors =
            ring.factor(&ring.read(binomial).unwrap()).unwrap().into_iter().map(|(factor, _)| factor);
        let highest: Vec<_> = factors.filter(|factor| factor.degree() == Some(degree)).collect();
        assert_eq!(highest, ring.sieve(degree).unwrap(), "{order}");
        assert_eq!(highest, ring.irreducible_polynomials(degree).unwrap().collect::<Vec<_>>(), "{order}");
        assert_eq!(highest.len().to_string(), ring.irreducible_count(degree).unwrap(), "{order}");
    }
}

#[test]
fn roots_in_an_extension_are_the_elements_where_the_value_is_zero() {
    for (order, q) in [("4", 4), ("9", 9), ("2^5", 32), ("5^3", 125)] {
        let (field, ring) = over(order);
        for seed in 0..12 {
            let f = monic(&field, &ring, 1 + seed as usize, seed);
            let mut expected = elements(&field, 0..q);
            expected.retain(|a| value_at(&field, &f, a).is_zero());
            assert_eq!(ring.roots(&f).unwrap(), expected, "{order}");
        }
    }
}

#[test]
fn a_polynomial_is_read_in_the_letters_of_any_book() {
    let (_, ring) = over("4");
    let texts = [
        "z^2 + x*z + x + 1",
        "z² + xz + x²",
        "z^2 + 2z + 3",
        "x^2 + αx + α^2",
        "X^2 + aX + a + 1",
        "y^2 + ω y + ω^2",
        "g(t) = t^2 + w*t + w^2",
    ];
    for text in texts {
        assert_eq!(written(&ring, &ring.read(text).unwrap()), "z^2 + x·z + x + 1", "{text}");
    }
    assert_eq!(written(&ring, &ring.read("x^2").unwrap()), "x + 1");
    assert_refused(ring.read("z^2 + a*z + x"), ErrorKind::Syntax, "cannot both be");
    assert_refused(ring.read("z^2 + 4"), ErrorKind::OutOfRange, "4 is not an element");
}

#[test]
fn what_is_written_reads_back() {
    let aes = Field::with_modulus("2^8", "0x11b").unwrap();
    for field in [aes, over("3^3").0, over("7").0] {
        let ring = PolynomialRing::over(&field);
        for degree in 0..6 {
            let f = ring.with_coefficients(&drawn(&field, degree + 1, 5)).unwrap();
            for notation in [Notation::Polynomial, Notation::Integer, Notation::Hex, Notation::Power] {
                let text = ring.write(&f, notation).unwrap();
                assert_eq!(ring.read(&text).unwrap(), f, "{text}");
            }
        }
    }
}

#[test]
fn an_interpolated_polynomial_passes_through_its_points() {
    let (field, ring) = over("17");
    let points =
        |a: &[u8], b: &[u8]| elements(&field, a).into_iter().zip(elements(&field, b)).collect::<Vec<_>>();
    assert_eq!(
        written(&ring, &ring.interpolate(&points(&[1, 3, 5], &[8, 10, 11])).unwrap()),
        "2x^2 + 10x + 13"
    );
    assert_refused(
        ring.interpolate(&points(&[1, 3, 18], &[8, 10, 8])),
        ErrorKind::InvalidArgument,
        "Points 1 and 3",
    );
    assert_refused(ring.interpolate(&[]), ErrorKind::Empty, "no points");
    assert_refused(ring.interpolate(&points(&[1; 1025], &[1; 1025])), ErrorKind::Limit, "1024");

    for (order, count) in [("2", 2), ("9", 9), ("2^8", 40), ("2^255 - 19", 12)] {
        let (field, ring) = over(order);
        let f = monic(&field, &ring, count - 1, 1);
        let points: Vec<_> =
            elements(&field, 0..count).into_iter().map(|a| (a.clone(), value_at(&field, &f, &a))).collect();
        assert_eq!(ring.interpolate(&points).unwrap(), f, "{order}");
    }
}

#[test]
fn the_order_is_the_first_binomial_that_a_polynomial_divides() {
    for (order, q, degree) in [("2", 2usize, 6), ("3", 3, 3), ("4", 4, 3), ("5", 5, 1)] {
        let (field, ring) = over(order);
        let largest = q.pow(degree) - 1;
        let binomial = |k| ring.read(&format!("z^{k} - 1")).unwrap();
        for code in 0..=largest {
            let digits = (0..=degree).map(|power| (code + largest + 1) / q.pow(power) % q);
            let f = ring.with_coefficients(&elements(&field, digits)).unwrap();
            let expected =
                (1..=largest).find(|&k| ring.divide(&binomial(k), &f).unwrap().1.degree().is_none());
            assert_eq!(ring.order(&f).ok(), expected.map(|k| k.to_string()), "{f} over GF({q})");
            assert_eq!(ring.is_primitive(&f).unwrap(), expected == Some(largest), "{f} over GF({q})");
        }
    }
}

#[test]
fn large_binary_polynomials_are_known_to_be_primitive() {
    let (_, ring) = over("2");
    // The taps for 256 and 512 bits in Ward and Molteni's table of maximal shift registers.
    for f in ["x^256 + x^254 + x^251 + x^246 + 1", "x^512 + x^510 + x^507 + x^504 + 1"] {
        assert!(ring.is_primitive(&ring.read(f).unwrap()).unwrap(), "{f}");
    }
    let hard = Field::new("2^727").unwrap();
    assert_refused(ring.is_primitive(hard.modulus()), ErrorKind::NotDetermined, "not determined");
    assert_refused(ring.order(&ring.read("x^2 + x").unwrap()), ErrorKind::InvalidArgument, "no order");
}

#[test]
fn the_shortest_recurrence_is_the_one_that_made_the_sequence() {
    let (field, ring) = over("2");
    let rule = ring.shortest_recurrence(&elements(&field, [1, 0, 0, 1, 1, 0, 1, 0])).unwrap();
    assert_eq!(written(&ring, &rule.characteristic_polynomial()), "x^4 + x + 1");
    assert_eq!((rule.length(), rule.preperiod(), rule.period().unwrap().as_str()), (4, 0, "15"));
    assert_refused(ring.shortest_recurrence(&[]), ErrorKind::Empty, "empty");
    assert_refused(ring.shortest_recurrence(&vec![Element::ONE; 4097]), ErrorKind::Limit, "4096");

    for order in ["2", "7", "9", "2^8", "2^61 - 1"] {
        let (field, ring) = over(order);
        // From the start 0, …, 0, 1, no shorter rule gives the same terms.
        let f = monic(&field, &ring, 7, 2);
        let mut terms = elements(&field, [0, 0, 0, 0, 0, 0, 1]);
        for first in 0..7 {
            let products = f.coefficients().iter().zip(&terms[first..]).map(|(c, term)| field.mul(c, term));
            terms.push(products.fold(Element::ZERO, |next, product| field.sub(&next, &product)));
        }
        assert_eq!(ring.shortest_recurrence(&terms).unwrap().characteristic_polynomial(), f, "{order}");
    }
}

#[test]
fn lists_over_an_extension_state_their_limits() {
    assert_refused(over("2^9").1.irreducible_polynomials(2).map(drop), ErrorKind::Limit, "256 elements");
    assert_refused(over("4").1.irreducible_count(513), ErrorKind::Limit, "degree 512");
    assert_eq!(over("2^9").1.irreducible_count(2).unwrap(), (512 * 511 / 2).to_string());
    assert_eq!(over("4").1.primitive_polynomials(2).unwrap().count(), 4);
}

#[test]
fn a_polynomial_over_the_prime_field_splits_as_one_that_is_not() {
    for order in ["4", "2^6", "3^4", "5^2", "2^20", "257^2"] {
        let (field, ring) = over(order);
        // Its multiple by x has the same monic factors, and coefficients outside GF(p).
        for text in ["z^12 - 1", "z^6 + z + 1", "z^15 - 1", "(z^2 + 1)^2 (z^3 + z + 1)", "z^4 + z + 1"] {
            let (f, scaled) = (ring.read(text).unwrap(), ring.read(&format!("x({text})")).unwrap());
            assert_eq!(ring.factor(&f), ring.factor(&scaled), "{text} over {order}");
            assert_eq!(ring.is_irreducible(&f), ring.is_irreducible(&scaled), "{text} over {order}");
            let roots = ring.roots(&f).unwrap();
            assert_eq!(roots, ring.roots(&scaled).unwrap(), "{text} over {order}");
            assert!(roots.iter().all(|root| value_at(&field, &f, root).is_zero()));
        }
    }
}

#[test]
fn like_terms_are_added_wherever_they_stand() {
    let (_, ring) = over("7");
    let read = |text: &str| ring.read(text).unwrap().to_string();
    assert_eq!(read("x^3 + 2x + 6x^3 - (x - 1)(x^3 - x^3 + 2)"), "2");
    assert_eq!(read("(x^4096 - x^4096 + x) x^2 + 0 * x^4096 * x^4096"), "x^3");
    assert_eq!(read(&["x^2 + x"; 30_000].join(" + ")), "5x^2 + 5x");
}

//! Polynomials over GF(p), and the structure of a field: orders, minimal polynomials and subfields.

use galois_lab::{Element, ErrorKind, Field, Notation, Polynomial, PolynomialRing};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::support::*;

fn ring(p: &str) -> PolynomialRing {
    PolynomialRing::new(p).unwrap()
}

fn written(items: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

/// The factors as an expression that reads back.
fn product(factors: &[(Polynomial, usize)]) -> String {
    factors.iter().map(|(factor, multiplicity)| format!("({factor})^{multiplicity}")).collect()
}

fn factored(p: &str, f: &str) -> String {
    product(&ring(p).factor(&ring(p).read(f).unwrap()).unwrap())
}

#[test]
fn the_lecture_notes_polynomials_factor_as_stated() {
    assert_eq!(factored("2", "x^4 + 1"), "(x + 1)^4");
    assert_eq!(factored("2", "x^3 + 1"), "(x + 1)^1(x^2 + x + 1)^1");
    assert_eq!(factored("2", "x^4 + x^2 + 1"), "(x^2 + x + 1)^2");
    for (p, f) in [("2", "x^3 + x + 1"), ("3", "2x^2 + 2")] {
        assert!(ring(p).is_irreducible(&ring(p).read(f).unwrap()).unwrap(), "{f}");
    }
}

#[test]
fn the_root_test_the_true_test_and_the_sieve_match_the_vectors() {
    for case in cases(include_str!("../vectors/polynomials.json")) {
        let (p, t) = (case["p"].as_u64().unwrap(), case["t"].as_u64().unwrap() as u32);
        let (ring, q) = (ring(&p.to_string()), p.pow(t));
        let monic = (q..2 * q).map(|code| ring.read(&code.to_string()).unwrap());
        let rootless: Vec<_> = monic.filter(|f| ring.roots(f).unwrap().is_empty()).collect();
        assert_eq!(rootless.len(), case["rootless"]);
        let irreducible = rootless.iter().filter(|f| ring.is_irreducible(f).unwrap());
        assert_eq!(written(irreducible), texts(&case["irreducible"]));
        assert_eq!(written(ring.sieve(t as usize).unwrap()), texts(&case["irreducible"]));
        let field = Field::new(&q.to_string()).unwrap();
        assert_eq!(written(field.primitive_polynomials().unwrap()), texts(&case["primitive"]));
    }
}

#[test]
fn x_to_the_q_minus_x_is_every_irreducible_whose_degree_divides_t() {
    for (p, q, degrees) in [("2", 256, &[1, 2, 4, 8][..]), ("3", 81, &[1, 2, 4]), ("5", 125, &[1, 3])] {
        let expected = degrees.iter().flat_map(|&d| ring(p).sieve(d).unwrap()).map(|f| (f, 1));
        assert_eq!(factored(p, &format!("x^{q} - x")), product(&expected.collect::<Vec<_>>()));
    }
}

#[test]
fn polynomials_factor_over_a_huge_prime() {
    assert_eq!(factored("2^255 - 19", "(x + 2)(x + 3)^2(x^2 + 2)"), "(x + 2)^1(x + 3)^2(x^2 + 2)^1");
}

#[test]
fn subfields_match_the_vectors() {
    for case in cases(include_str!("../vectors/subfields.json")) {
        let field = field_of(&case);
        let subfield = field.subfield(case["subfield degree"].as_u64().unwrap() as usize).unwrap();
        assert_eq!(subfield.exponent(), text(&case["exponent"]));
        assert_eq!(*subfield.generator(), field.evaluate(&format!("x^{}", subfield.exponent())).unwrap());
        let powers = subfield.powers().map(|a| field.write(&a, Notation::HexLowFirst).unwrap());
        assert_eq!(written(powers), texts(&case["powers, low digit first"]));
    }
}

#[test]
fn a_subfield_is_closed_under_addition_even_where_q_minus_1_does_not_factor() {
    for (order, degree, size) in [("3^6", 2, 9), ("5^4", 2, 25), ("7^3", 1, 7), ("2^1024", 4, 16)] {
        let field = Field::new(order).unwrap();
        let mut elements: Vec<_> = field.subfield(degree).unwrap().powers().chain([Element::ZERO]).collect();
        elements.sort();
        elements.dedup();
        assert_eq!(elements.len(), size);
        assert!(elements.iter().all(|a| elements.iter().all(|b| elements.contains(&field.add(a, b)))));
    }
}

#[test]
fn orders_and_minimal_polynomials_match_their_definitions() {
    for (p, t) in [(2usize, 6), (3, 4), (5, 2), (7, 1)] {
        let (field, ring) = (Field::new(&format!("{p}^{t}")).unwrap(), ring(&p.to_string()));
        for a in (0..p.pow(t)).map(|code| field.evaluate(&code.to_string()).unwrap()) {
            let minimal = field.minimal_polynomial(&a).unwrap();
            let horner = |value, c| field.add(&field.mul(&value, &a), c);
            assert!(minimal.coefficients().iter().rfold(Element::ZERO, horner).is_zero(), "{a}");
            assert_eq!(ring.factor(&minimal).unwrap(), [(minimal, 1)]);
            let powers = std::iter::successors(Some(a.clone()), |power| Some(field.mul(power, &a)));
            let order = powers.take(p.pow(t)).position(|power| power == Element::ONE);
            assert_eq!(field.element_order(&a).ok(), order.map(|k| (k + 1).to_string()));
        }
    }
}

#[test]
fn the_conjugates_of_x_have_the_modulus_for_their_minimal_polynomial() {
    for (order, conjugate) in [("2^250", "x^(2^77)"), ("3^100", "x^(3^40)"), ("(2^61-1)^3", "x^(2^61-1)")] {
        let field = Field::new(order).unwrap();
        assert_eq!(field.minimal_polynomial(&field.evaluate(conjugate).unwrap()).unwrap(), *field.modulus());
    }
}

#[test]
fn roots_are_the_points_where_the_value_is_zero() {
    for p in [2u64, 3, 5, 1031] {
        let ring = ring(&p.to_string());
        for code in (0..130u64).chain((0..40).map(|k| 987_654_321_987 * k + 5)) {
            let f = ring.read(&code.to_string()).unwrap();
            let coefficients = f.coefficients().iter().map(|c| c.to_string().parse::<u64>().unwrap());
            let value = |point: u64| coefficients.clone().rev().fold(0, |value, c| (value * point + c) % p);
            let expected = written((0..p).filter(|&point| value(point) == 0));
            assert_eq!(written(ring.roots(&f).unwrap()), expected, "{f} modulo {p}");
        }
    }
}

#[test]
fn roots_are_found_for_any_p() {
    // Each p is 3 modulo 4, so x² + 1 has no root.
    for p in ["1031", "2^31 - 1", "2^61 - 1", "2^127 - 1", "2^521 - 1"] {
        let ring = ring(p);
        let roots = |text| written(ring.roots(&ring.read(text).unwrap()).unwrap());
        assert_eq!(roots("5x(x - 1000)(x - 7)^3(x^2 + 1)(x - 12)"), ["0", "7", "12", "1000"]);
        assert_eq!(roots("3x - 6"), ["2"]);
        assert!(roots("x^2 + 1").is_empty() && roots("3").is_empty());
    }
    let ring = ring("65537");
    assert_eq!(ring.roots(&ring.read("x^256 - 1").unwrap()).unwrap().len(), 256);
}

#[test]
fn what_cannot_be_answered_names_its_cause() {
    let (binary, large) = (ring("2"), ring("2^61 - 1"));
    let read = |text| binary.read(text).unwrap();
    assert_refused(PolynomialRing::new("4"), ErrorKind::NotPrime, "2 × 2");
    assert_refused(binary.is_irreducible(&read("2x + 1")), ErrorKind::WrongDegree, "the constant 1");
    assert_refused(binary.factor(&read("0")), ErrorKind::WrongDegree, "the constant 0");
    assert_refused(binary.divide(&read("x"), &read("2x")), ErrorKind::DivisionByZero, "divisor is 0");
    assert_refused(binary.factor(&large.read("x + 5").unwrap()), ErrorKind::FieldMismatch, "GF(2)");
    assert_refused(binary.sieve(11), ErrorKind::Limit, "1024");
    assert_refused(binary.sieve(0), ErrorKind::WrongDegree, "1 or more");
    assert_refused(large.roots(&read("0")), ErrorKind::Limit, "Every element");
    assert_refused(ring("2^127 - 1").roots(&read("x^517")), ErrorKind::Limit, "degree 516");
    assert_refused(PolynomialRing::new("2^3000"), ErrorKind::Limit, "p can be at most 2^2048.");
    assert_refused(large.factor(&read("x^1075 + 1")), ErrorKind::Limit, "degree 1074");

    let field = Field::new("2^8").unwrap();
    assert_refused(field.element_order(&Element::ZERO), ErrorKind::InvalidArgument, "Zero");
    for degree in [0, 3, 16] {
        assert_refused(field.subfield(degree), ErrorKind::WrongDegree, "does not divide 8");
    }
    // The least prime factor of 2^727 − 1 has 98 digits.
    let hard = Field::new("2^727").unwrap();
    assert_refused(hard.element_order(&Element::ONE), ErrorKind::NotDetermined, "q − 1");
    assert_refused(hard.subfield(727), ErrorKind::NotDetermined, "q − 1");
    assert_refused(hard.primitive_polynomials().map(|_| ()), ErrorKind::NotDetermined, "q − 1");
}

#[cfg(not(target_arch = "wasm32"))]
mod laws {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn prime() -> impl Strategy<Value = &'static str> {
        prop::sample::select(&["2", "3", "5", "251", "65537", "2^61 - 1", "2^89 - 1"][..])
    }

    fn monic() -> impl Strategy<Value = String> {
        let term = |(power, c): (usize, &u32)| format!(" + {c}x^{power}");
        let write = move |lower: Vec<u32>| {
            format!("(x^{}{})", lower.len(), lower.iter().enumerate().map(term).collect::<String>())
        };
        prop::collection::vec(any::<u32>(), 1..7).prop_map(write)
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 96, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn factors_multiply_back_and_are_irreducible(p in prime(), a in monic(), b in monic(), power in 1..4) {
            let ring = ring(p);
            let f = ring.read(&format!("{a}^{power}{b}")).unwrap();
            let factors = ring.factor(&f).unwrap();
            prop_assert_eq!(ring.read(&product(&factors)).unwrap(), f);
            for (i, (factor, _)) in factors.iter().enumerate() {
                prop_assert!(ring.is_irreducible(factor).unwrap());
                prop_assert!(factors[..i].iter().all(|(other, _)| other != factor));
            }
        }

        #[test]
        fn division_multiplies_back_and_the_gcd_keeps_a_common_factor(p in prime(), a in monic(), b in monic(), c in monic()) {
            let ring = ring(p);
            let read = |text: &str| ring.read(text).unwrap();
            let (quotient, remainder) = ring.divide(&read(&a), &read(&b)).unwrap();
            prop_assert!(remainder.degree() < read(&b).degree());
            prop_assert_eq!(read(&format!("({quotient}){b} + {remainder}")), read(&a));
            let gcd = ring.gcd(&read(&a), &read(&b)).unwrap();
            let scaled = ring.gcd(&read(&format!("{a}{c}")), &read(&format!("{b}{c}"))).unwrap();
            prop_assert_eq!(scaled, read(&format!("({gcd}){c}")));
        }
    }
}

#[test]
fn past_64_bits_a_subfield_has_a_generator_though_alpha_may_not_be_primitive() {
    let field = Field::new("2^84").unwrap();
    let x = field.evaluate("x").unwrap();
    assert_ne!(field.element_order(&x).unwrap(), ((1u128 << 84) - 1).to_string());
    for degree in [1, 2, 3, 4, 6, 7, 12, 14, 21, 28, 42, 84] {
        let subfield = field.subfield(degree).unwrap();
        let size = ((1u128 << degree) - 1).to_string();
        // The codes of an extension of GF(2) count on from x at 2.
        let mut powers =
            (2u32..).map(|code| field.evaluate(&format!("{code:#x}^{}", subfield.exponent())).unwrap());
        let first = powers.find(|beta| field.element_order(beta).unwrap() == size);
        assert_eq!(first.as_ref(), Some(subfield.generator()), "degree {degree}");
    }
}

#[test]
fn each_degree_is_taken_up_to_its_limit() {
    let binary = PolynomialRing::new("2").unwrap();
    // PARI/GP finds it irreducible.
    let trinomial = binary.read("x^4423 + x^271 + 1").unwrap();
    assert!(binary.is_irreducible(&trinomial).unwrap());
    assert_refused(binary.factor(&trinomial), ErrorKind::Limit, "4096");
    assert_refused(binary.order(&trinomial), ErrorKind::Limit, "4096");
    assert!(!binary.is_irreducible(&binary.read("x^20000 + x^10000 + 1").unwrap()).unwrap());
    assert_refused(binary.read("x^20001"), ErrorKind::Limit, "20000");

    let ring = PolynomialRing::new("65521").unwrap();
    assert!(!ring.is_irreducible(&ring.read("x^4096 - 1").unwrap()).unwrap());
    assert_refused(ring.read("x^4097"), ErrorKind::Limit, "4096");
    // 17 is a primitive root, so y^n − 17 is irreducible if 4 and each prime factor of n divide 65520.
    assert!(ring.is_irreducible(&ring.read("(x + 1)^128 - 17").unwrap()).unwrap());
    assert!(!ring.is_irreducible(&ring.read("(x + 1)^128 - 17^2").unwrap()).unwrap());
}

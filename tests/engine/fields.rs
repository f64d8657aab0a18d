//! Fields, their moduli and their lists of irreducible polynomials.

use galois_lab::{ErrorKind, Field, Notation};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::support::*;

fn value(field: &Field, expression: &str, notation: Notation) -> String {
    field.write(&field.evaluate(expression).unwrap(), notation).unwrap()
}

#[test]
fn default_moduli_are_the_conway_polynomials() {
    for case in cases(include_str!("../vectors/conway.json")) {
        let field = Field::new(&text(&case["order"])).unwrap();
        assert_eq!(field.modulus().to_string(), text(&case["modulus"]));
    }
}

#[test]
fn conway_is_a_modulus_wherever_it_is_known() {
    let tables = [include_str!("../vectors/conway.json"), include_str!("../vectors/conway-large.json")];
    for case in cases(tables[0]).iter().step_by(20).chain(&cases(tables[1])) {
        let field = Field::with_modulus(&text(&case["order"]), "conway").unwrap();
        assert_eq!(field.modulus().to_string(), text(&case["modulus"]));
    }
    // The least primitive root of 2^31 - 1 is 7.
    assert_eq!(Field::with_modulus("2^31 - 1", " Conway").unwrap().modulus().to_string(), "x + 2147483640");
    for order in ["2^1000", "127^5"] {
        assert_refused(
            Field::with_modulus(order, "conway"),
            ErrorKind::NotDetermined,
            "No Conway polynomial",
        );
    }
}

#[test]
fn bits_and_bare_hex_are_taken_where_nothing_else_has_degree_t() {
    let modulus = |order, text| Field::with_modulus(order, text).map(|field| field.modulus().to_string());
    for aes in ["283", "11b", "11B", "11Bh", "{11B}", "{01}{1b}", "{283}", "100011011", "1 0001 1011"] {
        assert_eq!(modulus("2^8", aes).unwrap(), "x^8 + x^4 + x^3 + x + 1", "{aes}");
    }
    assert_eq!(modulus("2^8", "187").unwrap(), "x^8 + x^7 + x^2 + x + 1");
    assert_eq!(modulus("2^3", "B").unwrap(), "x^3 + x + 1");
    assert_eq!(modulus("2^16", "1100B").unwrap(), "x^16 + x^12 + x^3 + x + 1");
    // 0x19 has degree 4 too.
    assert_eq!(modulus("2^4", "19").unwrap(), "x^4 + x + 1");
    assert_eq!(modulus("2^4", "{19}").unwrap(), "x^4 + x^3 + 1");
    for named in ["m(x) = 11001", "p = 0x19", "f := x^4 + x^3 + 1 (mod 2)", "Poly(x^4 + x^3 + 1, GF(2))"] {
        assert_eq!(modulus("2^4", named).unwrap(), "x^4 + x^3 + 1", "{named}");
    }
    assert_refused(modulus("2^4", "10101"), ErrorKind::Reducible, "x^4 + x^2 + 1");
    assert_refused(modulus("2^8", "11001"), ErrorKind::WrongDegree, "degree 8");
    assert_refused(modulus("3^2", "122"), ErrorKind::WrongDegree, "degree 2");
}

#[test]
fn larger_fields_default_to_the_lowest_weight() {
    // From Seroussi's table of low-weight binary irreducible polynomials.
    for (order, modulus) in
        [("2^32", "x^32 + x^7 + x^3 + x^2 + 1"), ("2^63", "x^63 + x + 1"), ("2^250", "x^250 + x^103 + 1")]
    {
        assert_eq!(Field::new(order).unwrap().modulus().to_string(), modulus);
    }
}

#[test]
fn irreducible_polynomials_match_the_vectors() {
    for case in cases(include_str!("../vectors/polynomials.json")) {
        let order = format!("{}^{}", case["p"], case["t"]);
        let field = Field::new(&order).unwrap();
        let listed: Vec<_> = field.irreducible_polynomials().map(|f| f.to_string()).collect();
        assert_eq!(listed, texts(&case["irreducible"]));
        assert_eq!(field.irreducible_count(), listed.len().to_string());
        // The power notation keeps the name x exactly when x is primitive.
        let is_primitive =
            |f: &&String| value(&Field::with_modulus(&order, f).unwrap(), "x", Notation::Power) == "x";
        assert_eq!(
            listed.iter().filter(is_primitive).cloned().collect::<Vec<_>>(),
            texts(&case["primitive"])
        );
    }
}

#[test]
fn a_huge_list_is_lazy_and_exactly_counted() {
    let field = Field::new("2^32").unwrap();
    assert_eq!(field.irreducible_count(), "134215680");
    assert_eq!(field.irreducible_polynomials().next().unwrap().to_string(), "x^32 + x^7 + x^3 + x^2 + 1");
}

#[test]
fn the_modulus_decides_the_answer() {
    let (aes, default) = (Field::with_modulus("2^8", "0x11b").unwrap(), Field::new("256").unwrap());
    assert_eq!(value(&aes, "0x53^-1", Notation::Hex), "0xca");
    assert_eq!(value(&aes, "0x57 * 0x83", Notation::Hex), "0xc1");
    assert_eq!(value(&default, "0x53^-1", Notation::Hex), "0x8c");
    assert_eq!(value(&default, "0x57 * 0x83", Notation::Hex), "0x31");
}

#[test]
fn orders_and_moduli_have_several_spellings() {
    let expected = Field::with_modulus("3^2", "x^2 + 2x + 2").unwrap();
    for (order, modulus) in
        [("9", "17"), ("GF(3^2)", "2x^2 + x + 1"), ("GF(9)", "L^2 = L + 1"), (" 3² ", "a² − a − 1")]
    {
        assert_eq!(Field::with_modulus(order, modulus).unwrap(), expected, "{order} {modulus}");
    }
    assert_eq!(value(&Field::new("GF(2^255 - 19)").unwrap(), "2^255", Notation::Integer), "19");
    assert_eq!(value(&Field::new("2^61-1").unwrap(), "2^61", Notation::Integer), "1");
}

#[test]
fn every_notation_writes_the_same_element() {
    let field = Field::new("3^2").unwrap();
    let notations =
        [Notation::Polynomial, Notation::Integer, Notation::Hex, Notation::Power, Notation::Vector];
    assert_eq!(
        notations.map(|notation| value(&field, "7", notation)),
        ["2x + 1", "7", "0x7", "x^3", "[1, 2]"]
    );
    // Under the AES modulus x has order 51, and the usual tables take x + 1 as their base.
    let aes = Field::with_modulus("2^8", "0x11b").unwrap();
    assert_eq!(value(&aes, "x", Notation::Power), "γ^25");
    assert_eq!(value(&aes, "γ^25", Notation::Polynomial), "x");
}

#[test]
fn bad_orders_name_their_fault() {
    assert_refused(Field::new("6"), ErrorKind::NotPrime, "2 × 3");
    assert_refused(Field::new("3215031751"), ErrorKind::NotPrime, "151");
    assert_refused(Field::new(""), ErrorKind::Empty, "empty");
    for order in ["0", "1", "-7", "2^0"] {
        assert_refused(Field::new(order), ErrorKind::InvalidArgument, "prime power");
    }
    for order in ["2.5", "2^-1", "7/2"] {
        assert_refused(Field::new(order), ErrorKind::Syntax, "not a whole number");
    }
    assert_refused(Field::new("2^1025"), ErrorKind::Limit, "1024");
    assert_refused(Field::new("7^1000"), ErrorKind::Limit, "2^2048");
    assert_refused(Field::new("2^99999999999"), ErrorKind::Limit, "2^2048");
}

#[test]
fn bad_moduli_name_their_fault() {
    assert_refused(Field::with_modulus("2^4", "x^4 + x^2 + 1"), ErrorKind::Reducible, "(x^2 + x + 1)^2");
    assert_refused(Field::with_modulus("2^4", "x^3 + x + 1"), ErrorKind::WrongDegree, "degree 4");
    assert_refused(Field::with_modulus("2^4", " "), ErrorKind::Empty, "modulus");
    assert_refused(Field::with_modulus("2^4", "x^99999999999"), ErrorKind::Limit, "20000");
}

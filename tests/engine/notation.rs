//! The expressions, polynomials and moduli of `notation.json`, which a model wrote as textbooks and students do.

use galois_lab::{ErrorKind, Field, IntegersMod, PolynomialRing, Result};
use serde_json::Value;

use crate::support::*;

/// `None` for a matrix, which the tests of formats read.
fn read(case: &Value) -> Option<Result<String>> {
    let (order, typed) = (text(&case["order"]), text(&case["text"]));
    Some(match &*text(&case["kind"]) {
        "expression" if case["m"].is_null() => field_of(case).evaluate(&typed).map(|a| a.to_string()),
        "expression" => IntegersMod::new(&text(&case["m"])).unwrap().evaluate(&typed).map(|a| a.to_string()),
        "polynomial" => PolynomialRing::new(&order).unwrap().read(&typed).map(|f| f.to_string()),
        "modulus" => Field::with_modulus(&order, &typed).map(|field| field.modulus().to_string()),
        "matrix" => return None,
        kind => panic!("a case of the unknown kind {kind}"),
    })
}

#[test]
fn the_samples_read_as_stated() {
    let mut count = 0;
    for case in cases(include_str!("../vectors/notation.json")) {
        let Some(read) = read(&case) else { continue };
        count += 1;
        match (&*text(&case["must"]), read) {
            ("read" | "read or refuse", Ok(value)) => assert_eq!(value, text(&case["value"]), "{case}"),
            ("read or refuse", Err(error)) => assert_eq!(error.kind(), ErrorKind::Syntax, "{case}"),
            ("refuse", Err(error)) => assert_eq!(error.kind(), ErrorKind::FieldMismatch, "{case}"),
            (_, read) => panic!("{case} gave {read:?}"),
        }
    }
    assert_eq!(count, 22);
}

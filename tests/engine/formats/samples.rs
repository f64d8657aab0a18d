//! The matrices of `notation.json`, which a model wrote, and of `tool-output.json`, which programs printed.

use galois_lab::ErrorKind::{self, *};
use serde_json::Value;

use super::assert_none;
use super::saved::bytes_of;
use crate::support::*;

/// By a part of its text, each sample that is refused, with the kind of error and a part of the message.
const REFUSALS: [(&str, ErrorKind, &str); 27] = [
    ("1 W", Syntax, "Row 2, column 2"),
    ("101 110", Ambiguous, "Row 2, column 1"),
    ("]²", Ambiguous, "“²” after"),
    ("]′", Ambiguous, "“′” after"),
    ("(1/2) [", Ambiguous, "“(1/2)” before"),
    ("÷ 2", Ambiguous, "“÷ 2” after"),
    ("adj [", Ambiguous, "“adj” before"),
    ("⊗ I", Ambiguous, "“⊗ I” after"),
    ("column-major", Ambiguous, "column-major\"” before"),
    ("scan = columns", Ambiguous, "“scan = columns” after"),
    (")%5", FieldMismatch, "over GF(5), not GF(7)"),
    ("in F_5", FieldMismatch, "over GF(5), not GF(7)"),
    ("oops 8 9", Ambiguous, "“oops 8 9” stands outside"),
    ("rows=2 cols=2", SizeMismatch, "make 2 × 1"),
    ("[z8  1]", FieldMismatch, "x^8 + x^4 + x^3 + x^2 + 1, not"),
    ("| a2 a  |", Ambiguous, "a2 may be hex"),
    ("GF(2**32", FieldMismatch, "modulus x^32 + x^15 + "),
    ("GF(2^32", FieldMismatch, "modulus x^32 + x^15 + "),
    ("GF(3**20", FieldMismatch, "modulus x^20 + 2x^13 + "),
    ("GF(3^20", FieldMismatch, "modulus x^20 + 2x^13 + "),
    ("[[1, 2] [3, 4]]", Ambiguous, "as columns"),
    (";; 3", Ambiguous, "“;;”"),
    ("repr='log'", Ambiguous, "“repr='log'”"),
    ("minimal_weight", Ambiguous, "“modulus='minimal_weight'”"),
    ("first_lexicographic", Ambiguous, "“modulus='first_lexicographic'”"),
    ("GF(2^8)\n", FieldMismatch, "x^8 + x^4 + x^3 + x^2 + 1, not"),
    ("GF(2^8, modulus='conway')", FieldMismatch, "x^8 + x^4 + x^3 + x^2 + 1, not"),
];

/// The other kinds are expressions and polynomials.
fn is_matrix(case: &Value) -> bool {
    case.get("kind").is_none_or(|kind| kind == "matrix")
}

#[test]
fn the_samples_read_as_stated() {
    let files = [include_str!("../../vectors/notation.json"), include_str!("../../vectors/tool-output.json")];
    let samples: Vec<_> = files.into_iter().flat_map(cases).filter(is_matrix).collect();
    assert_eq!(samples.len(), 76);
    assert_none(samples.iter().filter_map(|case| {
        let typed = text(&case["text"]);
        let read = field_of(case).matrix_from_bytes(&bytes_of(case)).map(|matrix| codes(&matrix));
        let refusal = REFUSALS.iter().find(|(part, ..)| typed.contains(part));
        let is_right = match (&read, refusal) {
            (Ok(rows), None) => case["must"] != "refuse" && *rows == text_rows(&case["rows"]),
            (Err(error), Some((_, kind, words))) => {
                case["must"] != "read" && error.kind() == *kind && error.to_string().contains(words)
            }
            _ => false,
        };
        (!is_right).then_some((typed, read))
    }));
}

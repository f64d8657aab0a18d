//! Texts that must neither panic nor hang. A careless scan would take quadratic time over the long ones.

use galois_lab::{ErrorKind, Field};

use crate::support::*;

#[test]
fn long_runs_of_markup_are_refused() {
    let field = Field::new("3^2").unwrap();
    for piece in [
        "(",
        "=(",
        "(\n",
        "[",
        "{\"",
        "#",
        "# \n",
        "/",
        "/*",
        "Mod(",
        "gf(",
        "\\begin{",
        "\\\\[",
        "'",
        "^",
        "2\n\\begin{matrix}",
        "\\right)\n",
        "1 mod ",
    ] {
        assert!(field.matrix(&piece.repeat(50_000)).is_err(), "{piece}");
    }
}

#[test]
fn a_call_that_never_opens_is_refused() {
    let field = Field::new("3^2").unwrap();
    for text in ["ÿ)[[1, 2]]", "ÿ)([[1, 2]])", "é) ! [1, 2]", ")([1, 2])"] {
        assert_refused(field.matrix(text), ErrorKind::Ambiguous, "may change it");
    }
}

/// The reader cuts text at byte positions, which must never fall inside a character.
#[test]
fn a_sample_may_be_cut_anywhere_by_a_wide_character() {
    let field = Field::new("3^2").unwrap();
    let samples =
        cases(include_str!("../../vectors/pasted.json")).into_iter().map(|case| text(&case["text"]));
    for sample in samples.chain(["MatrixSpace(GF(9), 2)([1, 2, 3, 4])".into()]) {
        for (at, _) in sample.char_indices() {
            let (start, end) = sample.split_at(at);
            for text in [format!("{start}é"), format!("é{end}"), format!("{start}é{end}")] {
                _ = field.matrix(&text);
            }
        }
    }
}

/// To find the default modulus of such a field takes seconds or longer, and the refusal does not need it.
#[test]
fn a_huge_field_in_a_title_is_refused_without_a_search() {
    let field = Field::new("7").unwrap();
    for order in ["29^99", "251^255"] {
        let words = format!("over GF({order}), not GF(7)");
        assert_refused(field.matrix(&format!("GF({order})\n1 2\n3 4")), ErrorKind::FieldMismatch, &words);
    }
}

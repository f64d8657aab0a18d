//! Matrix Market, SMS and alist, as people edit and damage them.

use galois_lab::ErrorKind::{self, Ambiguous, FieldMismatch, Limit, OutOfRange, SizeMismatch, Syntax};

use super::{assert_read, read};

/// `place` is how the message starts.
#[track_caller]
pub fn assert_refused_at(field: &str, text: &str, kind: ErrorKind, place: &str) {
    let error = read(field, text).expect_err(text);
    assert!(error.kind() == kind && error.to_string().starts_with(place), "{text}: {error:?}");
}

fn market(kind: &str, body: &str) -> String {
    format!("%%MatrixMarket matrix {kind}\n{body}")
}

#[test]
fn matrix_market_is_read_however_it_is_spaced() {
    let texts = [
        "\u{feff}%%matrixmarket MATRIX Coordinate Integer General\r\n\r\n 2\t3 2 \r\n2 3 -1\r\n% more\r\n1 1 +9",
        &market("coordinate real general", "% over GF(7)\n2 3 3\n1 1 2.0\n2 3 6.000e+00\n1 2 -0\n"),
        &market("coordinate integer general", "% 2 nnz . . . The rank mod 2 is 0\n2 3 2\n1 1 2\n2 3 6"),
        &market("array integer general", "2 3\n700000000000000000000002\n0\n0\n0\n0\n6"),
    ];
    assert_read("7", "2 0 0; 0 0 6", &texts);
    assert_read("7", "0 0", &[&market("coordinate integer general", "1 2 0")]);
    assert_read("7", "0 5; 5 0", &[&market("coordinate integer symmetric", "2 2 1\n1 2 5")]);
}

#[test]
fn lines_may_end_with_cr_alone() {
    let texts = [
        "%%MatrixMarket matrix coordinate pattern general\r2 3 3\r1 1\r1 2\r2 3\r",
        "2 3 M\r1 1 1\r1 2 1\r2 3 1\r0 0 0\r\n",
        "3 2\r1 2\r1 1 1\r2 1\r1\r1\r2\r1 2\r3 0\r",
    ];
    // In GF(4) the M of an SMS file could be taken for the variable.
    for field in ["7", "4"] {
        assert_read(field, "1 1 0; 0 0 1", &texts);
    }
}

#[test]
fn matrix_market_must_agree_with_itself() {
    for (body, kind, place) in [
        ("2 2 2\n1 1 5", SizeMismatch, "The file ends after 1 of its 2"),
        ("2 2 1\n1 1 5\n2 2 1", SizeMismatch, "Line 4"),
        ("2 2 1\n0 1 5", SizeMismatch, "Line 3: There is no row 0"),
        ("2 2 1\n\n1 3 5", SizeMismatch, "Line 4: There is no column 3"),
        ("2 2 1\n1 2", Syntax, "Line 3"),
        ("2 2 1\n1 2 3 4", Syntax, "Line 3"),
        ("2 2\n1 2 3", Syntax, "Line 2"),
        ("2 2 2\n1 2 3\n1 2 1", Ambiguous, "Row 1, column 2"),
        ("2 2 1\n2 1 1.5", Syntax, "Row 2, column 1"),
        ("2 2 1\n2 1 x", Syntax, "Row 2, column 1"),
        ("% over GF(5)\n2 2 0", FieldMismatch, "The text is over GF(5)"),
        ("9000 2 0", Limit, "A matrix can have"),
        ("99999999999999999999 99999999999999999999 1", Limit, "A matrix can have"),
    ] {
        assert_refused_at("7", &market("coordinate integer general", body), kind, place);
    }
    assert_refused_at(
        "7",
        &market("coordinate integer symmetric", "2 2 2\n1 2 3\n2 1 4"),
        Ambiguous,
        "Row 2, column 1",
    );
    assert_refused_at("7", &market("array integer symmetric", "2 3\n1"), SizeMismatch, "Line 2");
    assert_refused_at(
        "7",
        &market("coordinate integer skew-symmetric", "2 2 1\n2 2 3"),
        Syntax,
        "Row 2, column 2",
    );
    assert_refused_at("7", &market("coordinate", "3 3 1\n1 1 5"), Syntax, "Line 1");
    assert_refused_at("7", &market("array real general", "1 2\n3\n1e-400"), Syntax, "Row 1, column 2");
    assert_refused_at("4", &market("array integer general", "1 2\n3\n4"), OutOfRange, "Row 1, column 2");
    assert_refused_at(
        "9",
        &market("array integer general", "% Field: GF(9)\n1 1\n3"),
        Ambiguous,
        "With this comment",
    );
    assert_refused_at("2^2048", &market("coordinate integer general", "8192 8192 0"), Limit, "");
}

#[test]
fn sms_is_read_to_its_last_line() {
    let texts = ["2 3 M\n1 2 -4\n2 3 5\n0 0 0\n", "# a test\n2 3 R\r\n2 3 1/3\r\n1 2 3\r\n0 0 0"];
    assert_read("7", "0 3 0; 0 0 5", &texts);
    assert_read("7", "0 0", &["1 2 M\n0 0 0"]);
    assert_refused_at("256", "2 2 M\n1 2 3\n2 1 5", SizeMismatch, "An SMS file ends");
    assert_refused_at("256", "2 2 M\n1 2 3\n0 0 0\n1 1 1", Syntax, "Line 4");
    assert_refused_at("256", "2 2 M\n0 1 3\n0 0 0", SizeMismatch, "Line 2");
    assert_refused_at("256", "2 2 M\n1 2 3\n1 2 3\n0 0 0", Ambiguous, "Row 1, column 2");
    assert_refused_at("256", "2 2 M\n1 2 0x1b\n0 0 0", Syntax, "Row 1, column 2");
    assert_refused_at("256", "2 200000 M\n0 0 0", Limit, "A matrix can have");
    // Here the letter is the variable.
    assert_read("4", "1 1 2; 2 1 0; 0 0 0", &["1 1 M\nM 1 0\n0 0 0", "1 1 w\n2 1 0\n0 0 0"]);
}

#[test]
fn alist_is_read_with_or_without_padding() {
    let texts = [
        "4 2\n2 3\n1 2 0 1\n1 3\n2 0\n1 2\n0 0\n2 0\n2 0 0\n1 2 4\n",
        "4 2 \n2 3 \n1 2 0 1 \n1 3 \n2\n2\t1\n\n2\n2\n1 2 4",
    ];
    assert_read("2", "0 1 0 0; 1 1 0 1", &texts);
    assert_read("256", "0 1 0 0; 1 1 0 1", &texts);
    assert_refused_at("2", "3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 3\n2 3", Syntax, "Row 1, column 3");
    assert_refused_at("2", "3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2", SizeMismatch, "The alist file ends");
    assert_refused_at("2", "3 2\n2 2\n1 2 1\n2 2\n1 2\n1 2\n2 0\n1 2\n2 3", SizeMismatch, "Line 5");
    assert_refused_at("2", "3 2\n2 2\n1 2 1\n2 2\n3 0\n1 2\n2 0\n1 2\n2 3", SizeMismatch, "Line 5");
    assert_refused_at("4", "2 1 4\n1 2\n1 1\n2\n1 3\n1 2\n1 3 2 2", Ambiguous, "This alist file");
}

#[test]
fn eight_lines_of_two_numbers_are_rows_unless_they_cannot_be() {
    let both = "2 2\n2 2\n2 1\n2 1\n1 2\n1 0\n1 2\n1 0";
    assert_read("7", &both.replace('\n', "; "), &[both]);
    assert_read("2", "1 1; 1 0", &[both]);
    assert_read("7", "2 2; 1 1; 1 1; 1 1", &["2 2\n1 1\n1 1\n1 1"]);
}

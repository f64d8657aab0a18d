//! What people paste, and what must be refused because it could be misread.

use galois_lab::ErrorKind::*;

use super::{assert_all_refused, assert_read};
use crate::support::*;

/// `pasted.json` was written by a model. `printed.json` is the real output of the programs that it names.
#[test]
fn the_samples_read_as_stated() {
    let mut wrong = Vec::new();
    for (json, quotes_message) in [
        (include_str!("../../vectors/pasted.json"), false),
        (include_str!("../../vectors/printed.json"), true),
    ] {
        for case in cases(json) {
            let read = field_of(&case).matrix(&text(&case["text"])).map(|matrix| codes(&matrix));
            let right = match (&read, case["refuse"].as_str()) {
                (Ok(rows), None) => *rows == text_rows(&case["rows"]),
                (Err(error), Some(words)) => !quotes_message || error.to_string().contains(words),
                _ => false,
            };
            wrong.extend((!right).then(|| format!("{} over {}: {read:?}", case["name"], case["order"])));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn an_entry_that_its_language_reads_otherwise_is_refused() {
    assert_all_refused("7", Ambiguous, "octal", &["int m[2][2] = {{010, 2}, {3, 4}};"]);
    assert_all_refused("7", Ambiguous, "one entry or two", &["[1, 2 -3; 4, 5 -6]"]);
    assert_all_refused("7", Syntax, "Row 1, column 1", &["3!2 1\n1 1"]);
    assert_all_refused("2^8", Ambiguous, "Write 0x57,", &["57h 83h\n1 2"]);
}

#[test]
fn a_percentage_starts_no_comment() {
    assert_all_refused("7", Syntax, "Row 1, column 1", &["50 %;20 %\n30 %;10 %", "50 %\t2\n3\t4"]);
    assert_read("7", "1 2; 3 4", &["[1 2 %\n3 4]", "1 2 % top\n3 4"]);
}

#[test]
fn damage_is_refused_with_its_cause() {
    assert_all_refused(
        "7",
        Syntax,
        "abbreviated",
        &[
            "1 2 ... 9\n3 4 ... 9",
            "1 2\n⋮\n3 4",
            "{{1, 2}, <<3>>, {3, 4}}",
            "\\begin{pmatrix}1&\\cdots&2\\end{pmatrix}",
        ],
    );
    assert_all_refused(
        "7",
        Syntax,
        "rounded",
        &["1.23457E+18,1", "1.0e+03 *\n\n1.0000 2.0000", "9007199254740992.0 1"],
    );
    assert_all_refused("7", Ambiguous, "Row 1, column 1: Every long", &["1234567890123450000,1\n2,3"]);
    assert_all_refused(
        "7",
        Empty,
        "Row 1, column 3",
        &["left,middle,right\n1,2,\n3,4,", "c1,c2,c3\n1,2,\n3,4,"],
    );
    assert_all_refused("7", Ambiguous, "thousands", &["\"1,234\",2", "1.000;2\n3;4"]);
    assert_all_refused("7", Syntax, "Row 1, column 2", &["1,2-Jan", "1;2,5\n3;4", "1,.\n3,4"]);
    assert_all_refused("7", Ambiguous, "Row 1, column 2", &["1,1/2/2024", "1\t2024-01-02", "1,(5)"]);
    assert_all_refused("7", Syntax, "cut off", &["[[1, 2], [3, 4]", "[1 2]\n[3 4]\n[5", "[3, 4], [5, 6]]"]);
    assert_all_refused(
        "7",
        Ambiguous,
        "one",
        &[
            "A = [1 2; 3 4]\nB = ▸[1 0; 0 1]",
            "1 2\n▸and then\n3 4\n5 6 7",
            "[1 2] [5 6]\n[3 4] [7 8]",
            "▸1 2\n[3 4]\n[5 6]",
        ],
    );
    assert_all_refused(
        "7",
        SizeMismatch,
        "states",
        &["int m[3][3] = {{1, 2}, {3, 4}};", "matrix(GF(7), 2, 2, [1, 2, 3])"],
    );
    assert_all_refused(
        "7",
        Ragged,
        "missing",
        &["Columns 1 through 2\n1 2\n3 4\nColumn 3\n5", "Columns 3 through 4\n1 2\n3 4"],
    );
    assert_all_refused("2^4", Ambiguous, "0b0011", &["0011 0001\n0001 0000"]);

    assert_all_refused("2", Ambiguous, "bits", &["100 011\n010 101"]);
    assert_all_refused("7", Empty, "no matrix", &["", " \n,,\n"]);
}

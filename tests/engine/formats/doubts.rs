//! Texts with two plausible readings. The API keeps the one that it documents, and the page offers both.

use galois_lab::ErrorKind::*;

use super::{assert_all_refused, assert_read, preview, read};
use crate::support::*;

/// `default` is the reading in force before the user answers, and so the API's.
#[track_caller]
fn assert_offered(field: &str, typed: &str, doubt: &str, readings: &[&str], default: Option<usize>) {
    let offer = &preview(field, typed, &[])["offers"][0];
    assert_eq!(
        (&*text(&offer["doubt"]), offer["taken"].as_u64()),
        (doubt, default.map(|i| i as u64)),
        "{typed}"
    );
    assert_eq!(read(field, typed).ok().as_deref(), default.map(|i| readings[i]));
    assert_eq!(offer["readings"].as_array().unwrap().len(), readings.len());
    for (i, expected) in readings.iter().enumerate() {
        let answered = preview(field, typed, &[(doubt, i)]);
        let cells: Vec<_> = text_rows(&answered["cells"]).iter().map(|row| row.join(",")).collect();
        assert_eq!(read(field, &cells.join(";")).as_deref(), Ok(*expected), "{typed}");
        assert_eq!(offer["readings"][i]["corner"], answered["corner"], "{typed}");
    }
}

#[test]
fn a_leading_zero_makes_rows_of_digits() {
    let words = [
        "1021\n0112",
        "G =\n10|21\n01|12",
        "[1021]\n[0112]",
        "(1021)\n(0112)",
        "{1021, 0112}",
        "1021;0112",
        "g1 = 1021\ng2 = 0112",
    ];
    for field in ["3", "5", "7"] {
        assert_read(field, "1 0 2 1; 0 1 1 2", &words);
    }
    assert_read("11", "10; 2", &["021\n112"]);
    assert_read("7", "1 2; 3 4", &["01 02\n03 04", "01 09\n10 18"]);
    assert_all_refused("3", Ragged, "Row 2 has 3", &["1021\n011"]);
    assert_all_refused("3", Ambiguous, "Row 2, column 1", &["1031\n0112"]);
}

#[test]
fn other_strings_of_digits_are_offered_both_ways() {
    assert_offered("3", "1021\n1121", "digits", &["1; 2", "1 0 2 1; 1 1 2 1"], Some(0));
    assert_offered("2", "101\n110", "digits", &["1 0 1; 1 1 0", "1; 0"], Some(0));
    assert_offered("2", "101 110\n011 001", "digits", &["1 0 1 1 1 0; 0 1 1 0 0 1", "1 0; 1 1"], None);
}

#[test]
fn a_first_row_may_be_a_header() {
    assert_offered("7", "0 1 2\n4 5 6\n1 1 3", "header", &["0 1 2; 4 5 6; 1 1 3", "4 5 6; 1 1 3"], Some(0));
    assert_offered("7", "1,2\n3,4\n5,6", "header", &["1 2; 3 4; 5 6", "3 4; 5 6"], Some(0));
    assert_offered("2^8", "c2,c1\n1,2\n3,4", "header", &["194 193; 1 2; 3 4", "1 2; 3 4"], None);
}

#[test]
fn a_blank_line_may_part_two_matrices() {
    for typed in ["2 2\n3 4\n\n5 6\n0 1", "[2 2]\n[3 4]\n\n[5 6]\n[0 1]", "2,2\r\n3,4\r\n,\r\n5,6\r\n0,1"] {
        assert_offered("7", typed, "blocks", &["2 2; 3 4; 5 6; 0 1", "2 2; 3 4", "5 6; 0 1"], Some(0));
    }
}

#[test]
fn a_plain_text_raises_no_doubt() {
    for typed in ["1 2\n3 4", "1 2\n\n3 4", "12 10\n31 20", "0 1\n1 0", "[[0, 1, 2], [3, 4, 5], [1, 1, 1]]"] {
        assert_eq!(preview("7", typed, &[])["offers"], serde_json::json!([]), "{typed}");
    }
}

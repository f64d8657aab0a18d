//! Files as NumPy 2.4, SciPy 1.17, openpyxl 3.1 and XlsxWriter 3.3 save them. The workbooks have lost their themes.

use base64::prelude::*;
use serde_json::{Value, json};

use crate::support::*;

pub fn bytes_of(case: &Value) -> Vec<u8> {
    let content = text(&case["text"]);
    if case["encoding"] == "base64" { BASE64_STANDARD.decode(content).unwrap() } else { content.into() }
}

#[test]
fn each_is_read_or_refused_as_stated() {
    for case in cases(include_str!("../../vectors/files.json")) {
        let name = &case["name"];
        match field_of(&case).matrix_from_bytes(&bytes_of(&case)) {
            Ok(matrix) => assert_eq!(json!(codes(&matrix)), case["rows"], "{name}"),
            Err(error) => {
                let stated = (&case["code"], &case["place"]);
                assert_eq!((&json!(error.kind().code()), &json!(error.place())), stated, "{name}: {error}");
                assert!(error.to_string().contains(&text(&case["says"])), "{name}: {error}");
            }
        }
    }
}

#[test]
fn a_binary_file_that_is_cut_off_is_refused() {
    for case in cases(include_str!("../../vectors/files.json")) {
        if case["encoding"] == "base64" && case["must"] == "read" {
            let (field, bytes) = (field_of(&case), bytes_of(&case));
            for length in (6..bytes.len()).rev().step_by(7) {
                assert!(field.matrix_from_bytes(&bytes[..length]).is_err(), "{} at {length}", case["name"]);
            }
        }
    }
}

/// Each part has a checksum.
#[test]
fn a_damaged_workbook_gives_no_other_matrix() {
    let all = cases(include_str!("../../vectors/files.json"));
    let case = all.iter().find(|case| case["name"] == "XlsxWriter raised digits").unwrap();
    let (field, bytes) = (field_of(case), bytes_of(case));
    for place in 0..bytes.len() {
        let mut damaged = bytes.clone();
        damaged[place] ^= 1 << (place % 8);
        if let Ok(matrix) = field.matrix_from_bytes(&damaged) {
            assert_eq!(json!(codes(&matrix)), case["rows"], "at {place}");
        }
    }
}

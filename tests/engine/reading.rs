//! The rules by which entries are read.

use galois_lab::{ErrorKind, Field, Notation};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::support::*;

fn read(order: &str, text: &str) -> galois_lab::Result<String> {
    let rows = codes(&Field::new(order)?.matrix(text)?);
    Ok(rows.iter().map(|row| row.join(" ")).collect::<Vec<_>>().join("; "))
}

#[test]
fn numbers_are_residues_codes_or_coefficients() {
    assert_eq!(read("7", "-1, 15, 1/2, 3.0, 2^-1, 3^3^2").unwrap(), "6 1 4 3 4 6");
    assert_eq!(read("2^8", "2, 2x, x + 2, 0x10 + x, 0b101, -3").unwrap(), "2 0 2 18 5 3");
    assert_eq!(read("3^2", "-1, -x, 4x + 4, (x + 1)(x + 2), x⁻¹").unwrap(), "2 6 4 3 5");
    let field = Field::new("121").unwrap();
    let write = |text| field.write(&field.evaluate(text).unwrap(), Notation::Polynomial).unwrap();
    assert_eq!([write("11"), write("11^2")], ["x", "4x + 9"]);
}

#[test]
fn the_variable_has_any_one_name() {
    for name in ["x", "a", "α", "L", "z8", "$.1", "\\alpha", "theta", "foo"] {
        assert_eq!(read("2^8", &format!("{name}, {name}^2 + 1")).unwrap(), "2 5", "{name}");
    }
    assert_eq!(read("2^8", "x, X^{2}").unwrap(), "2 4");
    assert_refused(read("2^8", "x, y"), ErrorKind::Syntax, "Row 1, column 2");
    assert_refused(read("2^8", "y, x; x, x + 1"), ErrorKind::Syntax, "Row 1, column 1");
    assert_refused(read("3^2", "x2 + 1"), ErrorKind::Ambiguous, "x^2");
    assert_refused(read("7", "1 x"), ErrorKind::Syntax, "no variable");
    for word in ["NaN", "None", "oops", "O", "f(9)"] {
        assert_refused(read("3^2", &format!("1 {word}")), ErrorKind::Syntax, "column 2");
    }
}

#[test]
fn bare_hex_holds_for_the_whole_matrix_or_not_at_all() {
    assert_eq!(read("2^8", "0e 10; a 0b").unwrap(), "14 16; 10 11");
    assert_eq!(read("2^8", "1b 02").unwrap(), "27 2");
    assert_eq!(read("2^8", "a 10").unwrap(), "2 10");
    assert_refused(read("2^8", "1b 2"), ErrorKind::Ambiguous, "0x1b");
    assert_refused(read("2^16", "0b10 ffff"), ErrorKind::Ambiguous, "0x0b10");
}

#[test]
fn a_bad_entry_is_never_taken_as_zero() {
    assert_refused(read("7", "1,,2"), ErrorKind::Empty, "Row 1, column 2");
    assert_refused(read("7", "1 2; 3 1/7"), ErrorKind::DivisionByZero, "Row 2, column 2");
    assert_refused(read("3^2", "9"), ErrorKind::OutOfRange, "0 to 8");
    assert_refused(read("7", "1 2; 3"), ErrorKind::Ragged, "Row 2");
    assert_refused(read("3^2", "1/2x"), ErrorKind::Ambiguous, "(1/2)x");
    let field = Field::new("3^2").unwrap();
    for text in ["1 2", "x +", "(x", "x)", "1.5", "1e5", "x^x", "x^(1/2)", "#", "x x", "0xg", "*2"] {
        assert_eq!(field.evaluate(text).unwrap_err().kind(), ErrorKind::Syntax, "{text}");
    }
}

#[test]
fn expressions_have_limits() {
    let field = Field::new("7").unwrap();
    let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(field.evaluate(&nested(200)).unwrap().to_string(), "1");
    assert_refused(field.evaluate(&nested(201)), ErrorKind::Limit, "200");
    assert_refused(field.evaluate(&"-".repeat(100_000)), ErrorKind::Limit, "200");
    // 3 has order 6, and an odd power of 2 is 2 mod 6.
    assert_eq!(field.evaluate("3^(2^4095)").unwrap().to_string(), "2");
    assert_refused(field.evaluate("3^(2^4096)"), ErrorKind::Limit, "4096");
    assert_eq!(
        field.evaluate(&format!("1{}", "+1".repeat(100_000))).unwrap().to_string(),
        (100_001 % 7).to_string()
    );
}

#[test]
fn plain_text_has_four_separators() {
    for text in [
        "1 2\n3 4",
        "1,2\r\n3,4\r\n",
        "1\t2\n3\t4",
        "1 2; 3 4",
        "1;2\n3;4",
        "1, 2;\n3, 4;",
        "1 -5; 4 - 1 2 * 2",
    ] {
        assert_eq!(read("7", text).unwrap(), "1 2; 3 4", "{text}");
    }
}

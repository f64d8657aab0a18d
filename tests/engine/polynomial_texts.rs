//! Polynomials as books write them, and as PARI/GP 2.15, GAP 4.12, galois and SymPy print them.

use galois_lab::ErrorKind::{self, Ambiguous, FieldMismatch, Syntax};
use galois_lab::PolynomialRing;

#[track_caller]
fn assert_read(p: &str, polynomial: &str, texts: &[&str]) {
    for text in texts {
        let read = PolynomialRing::new(p).unwrap().read(text);
        assert_eq!(read.map(|f| f.to_string()).as_deref(), Ok(polynomial), "{text}");
    }
}

#[track_caller]
fn assert_refused(p: &str, kind: ErrorKind, words: &str, texts: &[&str]) {
    for text in texts {
        let error = PolynomialRing::new(p).unwrap().read(text).expect_err(text);
        assert!(error.kind() == kind && error.to_string().contains(words), "{text}: {error:?}");
    }
}

#[test]
fn a_polynomial_may_have_a_name() {
    assert_read(
        "2",
        "x^3 + x + 1",
        &[
            "g(x) = x^3 + x + 1",
            "G(D) = 1 + D + D³",
            "m₁(X)=X^3+X+1",
            "$M_{\\alpha}(x) = x^{3} + x + 1$",
            "p\\left(z\\right) = z^3 + z + 1",
            "f := x^3+x+1;;",
            "poly = 0b1011",
            "g = 11",
            "x^3 + x + 1 = 0b1011",
            "g(x) ≡ x^3 + x + 1 (mod 2)",
            "%3 = x^3 + x + 1",
            "f(x) = x^3 + x + 1 = 0",
            "g(x) = (x^7 - 1)/(x^4 + x^2 + x + 1) = x^3 + x + 1",
        ],
    );
    assert_refused(
        "2",
        Ambiguous,
        "sides differ",
        &["g(x) = x^2 = x + 1", "x^2 = x = 1", "x^3 + x + 1 = 1011"],
    );
    assert_refused("2", Syntax, "“x” cannot be read", &["g(y) = x^2 + 1"]);
    assert_refused("2", Syntax, "no function", &["g(x^2) = x^2 + 1", "g(x) + 1 = x", "g(1) = 0"]);
}

#[test]
fn a_rule_is_still_the_difference_of_its_sides() {
    assert_read("3", "x^2 + 2x + 2", &["x^2 = x + 1", "α² ≡ α + 1 (mod 3)", "a(a - 1) = 1"]);
    assert_read("7", "x + 4", &["x = 3", "a = 3", "x = 10"]);
    assert_read("7", "6x^2 + x", &["a = a^2"]);
}

#[test]
fn a_stated_ring_is_checked() {
    let stated = [
        "x^2 + 1 mod 3",
        "x^2 + 1 (mod 3)",
        "f(x) = x^2 + 1 \\pmod 3",
        "x^2 + 1 over GF(3)",
        "x^2 + 1 ∈ 𝔽₃[x]",
        "x^2 + 1 \\in \\mathbb{Z}_{3}[x]",
        "x^2 + 1 in Z/3Z",
        "Mod(1, 3)*x^2 + Mod(1, 3)",
        "Mod(x^2 + 1, 3)",
        "1 mod 3\\*x^2\n + 1 mod 3",
        "x_1^2+Z(3)^0",
        "Poly(x^2 + 1, GF(3))",
        "Poly(x**2 + 1, x, modulus=3)",
        "Poly(x**2 + 1, x, domain='GF(3)')",
        "\\operatorname{Poly}{\\left( x^{2} + 1, x, domain=\\mathbb{F}_{3} \\right)}",
        "z**2 + 1 mod 3",
    ];
    assert_read("3", "x^2 + 1", &stated);
    assert_refused("5", FieldMismatch, "3", &stated);
    assert_refused(
        "2",
        FieldMismatch,
        "4",
        &["Poly(x^3 + x + 3, GF(2^2))", "x_1^2+Z(2^2)", "x + 1 over F_4"],
    );
    assert_refused("3", FieldMismatch, "x^2 + 1", &["x^5 mod x^2 + 1", "Mod(x, x^2 + 1)"]);
}

#[test]
fn what_programs_print_is_read() {
    assert_read("7", "x^3 + 6x^2 + 4", &["x_1^3-x_1^2+Z(7)^4", "x_1^3-x_1^2+Z(7\\\n)^4"]);
    assert_read("5", "x^2 + 3x + 4", &["x^2+Z(5)^3*x-Z(5)^0"]);
    assert_read("65537", "x^2 + 5", &["x_1^2+ZmodpZObj(5,65537)"]);
    assert_read("3", "x^2 + 2x + 1", &["z**2 + 2 mod 3*z + 1 mod 3", "(x + 1)*(Mod(1, 3)*x + Mod(1, 3))"]);
    assert_read("3", "2x^2 + 1", &["Poly(1/2*x**2 + 1, x, domain='QQ')", "\\frac{1}{2} x^{2} + 1"]);
    assert_read("3", "2", &["Mod(2, 3)", "Poly(2, GF(3))", "Z(3)", "Poly(-1, x, modulus=3)"]);
    assert_refused("3", Syntax, "one variable", &["Poly(x + y, x, y, domain='ZZ')"]);
    assert_refused("3", Syntax, "“y” cannot be read", &["Poly(x + y, x, domain='ZZ')"]);
    assert_refused(
        "3",
        Syntax,
        "not understood",
        &["Poly(x + 1, x, domain='RR')", "Poly(x, order='asc')", "x in R[[x]]"],
    );
}

#[test]
fn exponents_on_a_line_above_must_line_up() {
    assert_read("3", "x^12 + 2x^2 + 2x + 2", &[" 12      2        \nx   + 2⋅x  - x - 1"]);
    assert_read("2", "x^6 + x^2", &[" 2        4\nx ⋅(x + 1) ", " 2        4\r\nx ⋅(x + 1)\r\n"]);
    assert_read("3", "x^2 + 1", &["x^2 +\n1", "x^2\n + 1"]);
    assert_refused("3", Ambiguous, "line up", &["2\nx  - x - 1", "2\n- x  + 1", "x + 1\n2"]);
    assert_refused("3", Syntax, "missing before “x”", &["x + 1\nx^2 + 1"]);
}

#[test]
fn digits_are_a_decimal_code_unless_they_cannot_be() {
    // 101 is 0b1100101.
    assert_read("2", "x^6 + x^5 + x^2 + 1", &["101", "g(x) = 101"]);
    assert_read("2", "x^2 + 1", &["0101", "0b101", "{05}", "0x3*0x3", "0x6 xor 0x3"]);
    assert_read("2", "x^8 + x^4 + x^3 + x + 1", &["11B", "{11b}", "2^8 + 27", "0x100 + 0x1b"]);
    assert_refused("2", Ambiguous, "0x", &["1b", "11B*x", "af^2 + af", "a2", "1011b"]);
    assert_refused("2", Ambiguous, "constant", &["101 mod 2"]);
}

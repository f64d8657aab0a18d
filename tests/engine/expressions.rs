//! Expressions as standards, textbooks and LaTeX write them.

use galois_lab::ErrorKind::{self, Ambiguous, DivisionByZero, FieldMismatch, Limit, OutOfRange, Syntax};
use galois_lab::{Field, IntegersMod, Ring};

fn field(order: &str) -> Field {
    Field::new(order).unwrap()
}

fn aes() -> Field {
    Field::with_modulus("2^8", "0x11b").unwrap()
}

#[track_caller]
fn assert_code(ring: &Ring, code: u32, texts: &[&str]) {
    for text in texts {
        assert_eq!(ring.evaluate(text).map(|a| a.to_string()), Ok(code.to_string()), "{text}");
    }
}

#[track_caller]
fn assert_all_refused(ring: &Ring, kind: ErrorKind, words: &str, texts: &[&str]) {
    for text in texts {
        let error = ring.evaluate(text).expect_err(text);
        assert!(error.kind() == kind && error.to_string().contains(words), "{text}: {error:?}");
    }
}

#[track_caller]
fn assert_blamed(ring: &Ring, text: &str, kind: ErrorKind, place: (usize, usize)) {
    let error = ring.matrix(text).expect_err(text);
    assert_eq!((error.kind(), error.place()), (kind, Some(place)), "{text}: {error}");
}

/// The values are those of FIPS 197, section 4.
#[test]
fn bytes_are_read_as_the_aes_standard_writes_them() {
    let aes = aes();
    assert_code(&aes, 0xd4, &["{57} ⊕ {83}", "{57} XOR {83}", "{57}+{83}", "\\{57\\} \\oplus \\{83\\}"]);
    assert_code(
        &aes,
        0xc1,
        &[
            "{57} • {83}",
            "{57}∙{83}",
            "{57} ⊗ {83}",
            "{57}{83}",
            "{ 57 }*0x83",
            "$\\{\\mathtt{57}\\} \\bullet \\texttt{\\{83\\}}$",
            "\\left\\{57\\right\\} \\cdot (x^{7} + x + 1)",
            "{57} • {83} mod {11b}",
            "{57} • {83} mod (x^8 + x^4 + x^3 + x + 1)",
            "0x57 * 0x83 (mod 0x11b)",
        ],
    );
    assert_code(&aes, 0xfe, &["{57} • ({01} ⊕ {02} ⊕ {10})", "{57} ⊕ {ae} ⊕ {07}", "{57} xor {57}*{12}"]);
    assert_code(
        &aes,
        0xca,
        &["{53}^-1", "{53}^{-1}", "{53}⁻¹", "inv({53})", "inv{53}", "1/{53}", "{53}^254"],
    );
    assert_code(&aes, 0x36, &["{1b}x", "x{1b}", "2*{1B}"]);
}

#[test]
fn braces_of_an_exponent_or_a_command_hold_no_byte() {
    assert_code(&aes(), 0x6c, &["x^{10}", "{02}^{10}", "x^{{10}}", "x^({5} + {05})", "x**{10}"]);
    assert_code(&aes(), 10, &["\\mathbf{10}", "\\frac{10}{1}", "{\\bf 10}", "\\text{\\textbf{10}}"]);
    assert_code(&field("2^16"), 10, &["{10}"]);
    assert_code(&field("13"), 10, &["{10}"]);
}

#[test]
fn a_word_of_hex_digits_is_hex_or_is_refused() {
    let aes = aes();
    assert_code(&aes, 0xea, &["03*af", "3*AF", "af + 02*af", "\\mathtt{03} \\cdot \\mathtt{af}"]);
    assert_code(&aes, 1, &["53*ca", "ca^255", "ca*ca^-1", "inv(ca)/53", "0e*02 xor 0b xor 0d xor 09*03"]);
    assert_code(&aes, 0xb3, &["02*d4"]);
    assert_code(&field("2^16"), 0x0e, &["{0e}"]);
    assert_all_refused(&aes, Ambiguous, "0xca", &["ca*x", "x + ca", "ca^2 + ca + x", "\\frac{ca}{x}"]);
    assert_all_refused(&aes, Ambiguous, "0x1b", &["53*1b", "1b + 1", "x + 1b", "1b^2", "\\mathtt{1b}*2"]);
    assert_all_refused(&aes, Ambiguous, "0xd4", &["2*d4", "d4 + 1"]);
    assert_all_refused(&aes, Ambiguous, "0x57, with no h", &["57h", "57h * 83h", "x + 57H"]);
    assert_all_refused(&aes, Ambiguous, "0x11b", &["{11b}", "x + 11b"]);
    assert_all_refused(&aes, Ambiguous, "{0e}", &["{e} • {57}", "e*{57}"]);
    assert_all_refused(&aes, Ambiguous, "times", &["{57} x {13}", "(x + 1) x (x^2 + 1)"]);
    assert_all_refused(&aes, Ambiguous, "{87}", &["{02}*87", "{CA} + 87"]);
    assert_all_refused(&field("2^16"), Syntax, "scientific", &["1e+05", "2*1e+05"]);
    assert_blamed(&field("2^16"), "1,2-Dec", Ambiguous, (1, 2));
    assert_blamed(&aes, "1,{03}\n10,1", Ambiguous, (2, 1));
    assert_blamed(&aes, "a2 a\n1 a3", Ambiguous, (1, 1));
    // 0x2a is too large for GF(4), so only a multiple of the variable can be meant.
    assert_code(&field("4"), 1, &["2a + 1"]);
    assert_all_refused(&field("4"), OutOfRange, "175", &["af + 1"]);
}

#[test]
fn hex_input_is_advised_only_where_it_can_be_chosen() {
    assert!(!aes().evaluate("1b").unwrap_err().to_string().contains("hex input"));
}

#[test]
fn xor_is_addition_in_characteristic_2_alone() {
    assert_code(&field("2"), 0, &["1 ⊕ 1", "1 xor 0 xor 1"]);
    assert_code(&aes(), 6, &["3 xor 5", "0b011 ⊻ 0b101"]);
    for ring in [&*field("7"), &field("9"), &IntegersMod::new("256").unwrap()] {
        assert_all_refused(ring, Syntax, "XOR", &["3 xor 5", "1 ⊕ 1"]);
    }
    assert_all_refused(&aes(), Syntax, "exponent", &["x^(1 xor 3)"]);
    // The caret stays a power: 0x02^0x03 is x^3.
    assert_code(&aes(), 8, &["0x02 ^ 0x03"]);
}

#[test]
fn a_greek_letter_is_one_name_however_it_is_spelled() {
    let field = field("16");
    assert_code(&field, 2, &["alpha^2 + α^5", "\\alpha^{2} + alpha^5", "𝛼^2 + α⁵", "ω^2 + \\omega^5"]);
    assert_code(&field, 2, &["\\varphi^2 + φ^5", "Omega^2 + Ω^5", "z_{4}^2 + z4^5"]);
    assert_all_refused(
        &field,
        Syntax,
        "one name",
        &["w + W", "a + A", "\\omega + \\Omega", "a + α", "w + ω"],
    );
    // With the modulus of AES, x is not primitive and x + 1 is.
    assert_code(&aes(), 3, &["γ", "\\gamma", "γ^2/gamma"]);
}

#[test]
fn the_odd_name_is_blamed() {
    let field = field("9");
    assert_blamed(&field, "x, a; a + 1, a^2", Syntax, (1, 1));
    assert_blamed(&field, "w, 2w; W, w + 1", Syntax, (2, 1));
    assert_blamed(&field, "b, 2a; 2a, 1", Syntax, (1, 1));
    assert_blamed(&field, "α, \\alpha; a, alpha", Syntax, (2, 1));
    assert_blamed(&field, "oops + 1, t; 1, 1", Syntax, (1, 1));
    assert_all_refused(&field, Syntax, "“x” cannot be read", &["x + a^2 + a"]);
}

#[test]
fn a_stray_word_does_not_become_the_variable() {
    let field = field("9");
    assert_all_refused(
        &field,
        Syntax,
        "cannot be read",
        &["2*pi", "NaN + 1", "xy^2", "inv(oops)", "一", "x_1"],
    );
    assert_all_refused(
        &field,
        Syntax,
        "no function",
        &["sqrt(1 + 1)", "log(x)", "S(0x5)", "f(x)", "gcd(1, 2)"],
    );
    assert_all_refused(&field, Ambiguous, "x^2 + 1", &["1 + i"]);
    assert_code(&Field::with_modulus("9", "x^2 + 1").unwrap(), 4, &["1 + i"]);
    assert_code(&field, 7, &["a(a + 1)", "x(x + 1)", "Z(Z + 1)"]);
}

#[test]
fn a_bar_over_a_number_is_its_residue_class() {
    let twelve =
        ["\\overline{12}", "\\bar{12}", "1\u{305}2\u{305}", "12\u{304}", "\\overline{-2}", "-\\bar 2"];
    assert_code(&field("7"), 5, &twelve);
    assert_code(&field("7"), 5, &["\\bar3^{-1}", "\\bar{3} \\cdot \\bar{4}", "\\overline{3 + 2}"]);
    // Not the code 5, which is x + 2.
    assert_code(&field("9"), 2, &["\\bar{5}", "5\u{304}"]);
    assert_code(&aes(), 0, &["\\overline{10}"]);
    assert_all_refused(&field("7"), Ambiguous, "sign", &["\\bar1\\bar2", "1\\overline{2}"]);
    assert_all_refused(&field("7"), Syntax, "", &["\\bar 12", "¯1", "2^\\bar{3}", "(1 + 2)\u{304}"]);
}

#[test]
fn a_bar_over_omega_is_its_conjugate_in_gf4_alone() {
    let barred = [
        "\\overline{\\omega}",
        "\\overline\\omega",
        "\\bar\\omega",
        "\\bar{ω}",
        "\\bar w",
        "\\overline{\\mathrm{w}}",
        "ω\u{304}",
        "ω\u{305}",
        "w¯",
        "omega\u{304}",
        "ᾱ",
    ];
    assert_code(&field("4"), 3, &barred);
    assert_code(&field("4"), 1, &["\\omega\\bar\\omega", "ω\u{304}ω", "ω + ω\u{304}"]);
    assert_code(
        &field("4"),
        2,
        &["\\bar\\omega^2", "\\overline{\\omega^2}", "\\overline{ω + 1}", "ω\u{304}²"],
    );
    for order in ["8", "9", "16", "7"] {
        assert_all_refused(&field(order), Ambiguous, "A bar", &barred);
    }
    assert_all_refused(&field("4"), Ambiguous, "A bar", &["\\bar x", "\\overline{0x2}"]);
}

#[test]
fn inv_inverts() {
    assert_code(
        &field("7"),
        5,
        &["inv(3)", "inverse(10)", "\\operatorname{inv}\\left(3\\right)", "inv(inv(5))"],
    );
    assert_code(&field("7"), 4, &["inv(3)^2", "5inv(3)"]);
    assert_all_refused(&field("7"), DivisionByZero, "zero", &["inv(7)"]);
    assert_all_refused(&field("7"), Syntax, "", &["inv 3", "inv(3, 7)", "inv"]);
}

#[test]
fn a_stated_modulus_must_be_the_rings() {
    let spellings = |m| {
        [
            "3^-1 mod #",
            "1/3 (mod #)",
            "3^{-1} \\pmod{#}",
            "(1/3 modulo #)",
            "1/Mod(3, #)",
            "inv(3) \\text{ mod } #",
        ]
        .map(|text| text.replace('#', m))
    };
    for (right, wrong) in spellings("7").iter().zip(&spellings("11")) {
        assert_code(&field("7"), 5, &[right]);
        assert_all_refused(&field("7"), FieldMismatch, "modulo 11", &[wrong]);
    }
    assert_code(&field("2^61 - 1"), 1, &["2^61 mod 2^61 - 1"]);
    assert_code(&IntegersMod::new("26").unwrap(), 9, &["3^-1 mod 2*13"]);
    // 17 is the code of this field's modulus, and 9 is its order.
    assert_all_refused(
        &field("9"),
        FieldMismatch,
        "modulo",
        &["5 mod 17", "5 mod 9", "x mod x^2 + 1", "x mod 0"],
    );
    assert_code(&field("9"), 2, &["5 mod 3", "Mod(5, x^2 + 2*x + 2)", "x^4 mod 2x^2 + x + 1", "Z(3)"]);
    assert_all_refused(&field("7"), FieldMismatch, "modulo", &["3 mod p", "3 mod -7", "3 mod 7 mod 5"]);
    assert_all_refused(&field("7"), Syntax, "", &["3 mod", "mod 7", "2^(8 mod 7)", "Mod(3)"]);
}

#[test]
fn latex_is_understood_or_refused() {
    let field = field("7");
    assert_code(
        &field,
        4,
        &["\\frac{1}{2}", "\\tfrac12", "1 \\div 2", "\\left(1 + 1\\right) \\times\\, 2", "\\(4\\)"],
    );
    assert_all_refused(&field, Ambiguous, "sign", &["2\\frac{1}{2}", "-1\\frac12", "1\\mathbf{2 + 3}"]);
    for ring in [field, aes()] {
        let unknown =
            ["\\sqrt{4}", "\\hat{x}", "\\tilde x + 1", "\\foo^2 + \\foo", "1 \\pm 1", "\\neg 1", "x^\\top"];
        assert_all_refused(&ring, Syntax, "LaTeX command", &unknown);
        assert_all_refused(&ring, Syntax, "", &["(1}", "{1)", "1\\,000", "~1", "2\nx", "\\frac{1}", "\\"]);
    }
}

#[test]
fn every_kind_of_nesting_is_limited() {
    for opening in ["inv(", "Mod(", "\\frac{", "\\bar{", "\\mathbf{", "{", "1 mod (", "1 + 2(", "x^("] {
        assert_all_refused(&aes(), Limit, "nesting", &[&opening.repeat(5000)]);
    }
}

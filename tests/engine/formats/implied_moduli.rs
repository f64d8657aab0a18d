//! Texts that leave the modulus to the program that wrote them.

use galois_lab::ErrorKind::*;

use super::{assert_all_refused, assert_read, preview};

const AES: &str = "2^8,0x11b";

/// Each is `x 1` over GF(2^t) with Conway's polynomial.
fn with_default_modulus(t: usize) -> Vec<String> {
    let texts = [
        "[zT 1]",
        r"\begin{array}{rr} z_{T} & 1 \end{array}",
        "F.<a> = GF(2^T)\nmatrix(F, [[a, 1]])",
        "F = GF((2, T), 'a'); a = F.gen()\nmatrix(F, [[a, 1]])",
        "F.<a> = GF(2^T, modulus='conway')\nmatrix(F, [[a, 1]])",
        "F.<a> = GF(2^T, modulus=conway_polynomial(2, T))\nmatrix(F, [[a, 1]])",
        "F<w> := FiniteField(2, T);\nMatrix(F, 1, 2, [w, 1]);",
        "GF = galois.GF(order=2**T, irreducible_poly=None)\nGF([[2, 1]])",
        "[[Z(2, T), Z(2)^0]]",
        "z := Z(2^T);; M := [[z, z^0]];",
        "GF(2^T) with Conway's polynomial\n2 1",
    ];
    texts.iter().map(|text| text.replace('T', &t.to_string())).collect()
}

#[test]
fn a_program_s_default_is_conway_s() {
    for (t, other, conway) in
        [(8, AES, "x^8 + x^4 + x^3 + x^2 + 1, not"), (32, "2^32", "x^32 + x^15 + x^9 + x^7")]
    {
        let texts = with_default_modulus(t);
        assert_read(&format!("2^{t},conway"), "2 1", &texts);
        assert_all_refused(other, FieldMismatch, conway, &texts);
        for text in texts {
            let named = &preview(other, &text, &[])["named"];
            assert_eq!(named["differs"], true, "{text}");
            assert!(named["spec"]["modulus"].as_str().unwrap().starts_with(conway.trim_end_matches(", not")));
        }
    }
}

#[test]
fn a_modulus_that_is_written_out_comes_before_the_default() {
    let sage = "R.<x> = GF(2)[]\nF.<z8> = GF(2^8, modulus=x^8+x^4+x^3+x+1)\nmatrix(F, [[z8, 1]])";
    assert_read(AES, "2 1", &[sage, "GF(256), modulus 11B\n2 1"]);
}

#[test]
fn with_only_the_order_the_chosen_modulus_is_used_and_conway_s_is_offered() {
    for text in [
        "Over GF(2^8)\n2 1",
        "F = GF(256)\n2 1",
        "GF([[2, 1]], order=2^8)",
        "sage: M\n[a 1]",
        "a = ffgen(2^8); [a, 1]",
    ] {
        assert_read(AES, "2 1", &[text]);
        let unanswered = preview(AES, text, &[]);
        assert_eq!(unanswered["offers"][0]["doubt"], "modulus", "{text}");
        assert!(unanswered["notes"].to_string().contains("names no modulus"), "{text}");
        let named = &preview(AES, text, &[("modulus", 1)])["named"];
        assert_eq!(named["spec"]["modulus"], "x^8 + x^4 + x^3 + x^2 + 1", "{text}");
        assert_eq!(named["differs"], true);
    }
}

#[test]
fn an_option_that_changes_what_entries_mean_is_obeyed_or_refused() {
    // In GF(16), (x^2)^2 is x + 1.
    assert_read("2^4", "4 3", &["GF = galois.GF(16, primitive_element='x^2', repr='power')\n[[α α^2]]"]);
    let options =
        ["▸repr='log'", "▸modulus='random'", "'a', ▸'minimal_weight'", "▸modulus=pick()", "▸basis=B"];
    let texts = options.map(|option| format!("F.<a> = GF(2^8, {option})\nmatrix(F, [[a, 1]])"));
    assert_all_refused("2^8", Ambiguous, "may change what the entries mean", &texts);
}

#[test]
fn a_letter_that_is_defined_as_another_element_is_refused() {
    let values = ["▸F.gen()^2", "▸F.random_element()", "▸F.multiplicative_generator()", "▸x + 1"];
    let texts = values.map(|value| format!("g = {value}\nmatrix(F, [[g, 1]])"));
    assert_all_refused(AES, Ambiguous, "defines g", &texts);
    assert_read("2^8", "2 1", &["g = F.multiplicative_generator()\nmatrix(F, [[g, 1]])"]);
}

#[test]
fn a_field_may_be_named_in_any_language() {
    let titles = ["Matrice sur F5", "in ℤ₅:", "über Z/5Z", "по модулю 5", "模5", "p = 5"];
    assert_all_refused("7", FieldMismatch, "over GF(5)", &titles.map(|title| format!("{title}\n1 2\n3 4")));
    assert_all_refused("7", FieldMismatch, "over GF(5)", &["GF5([[1, 2]])", r#"{"q": 5, "rows": [[1, 2]]}"#]);
}

#[test]
fn a_rule_for_the_root_gives_the_modulus() {
    let texts = [
        "[a 1] where a^2 = 2",
        "[a 1], a^2 = -1",
        "with α² + 1 = 0\nα 1",
        "Let α be a root of x^2 + 1.\nα 1",
    ];
    assert_read("3^2,x^2+1", "3 1", &texts);
    for field in ["3^2", "3^3"] {
        assert_all_refused(field, FieldMismatch, "x^2 + 1, not", &texts);
    }
    assert_read("3^2", "3 1", &["with α^8 = 1\nα 1", "Show that A^2 = A + 2.\nα 1"]);
}

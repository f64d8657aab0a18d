//! Texts that name their field or its modulus.

use galois_lab::ErrorKind::*;
use galois_lab::IntegersMod;

use super::{assert_all_refused, assert_read};
use crate::support::*;

#[test]
fn a_constant_polmod_has_the_variable_of_the_others() {
    let polmod = |value| format!("Mod({value}, Mod(1, 3)*a^2 + Mod(2, 3)*a + Mod(2, 3))");
    assert_read("3^2", "2 3", &[&format!("[{}, {}]", polmod("Mod(2, 3)"), polmod("Mod(1, 3)*a"))]);
    assert_read("3^2", "2 3", &["[Mod(5, x^2 + 2*x + 2), x]"]);
}

#[test]
fn gap_names_roots_of_subfields() {
    // In GF(16), Z(4) is x^5 = x^2 + x.
    assert_read("2^4", "6 1; 0 7", &["[ [ Z(2^2), Z(2)^0 ], [ 0*Z(2), Z(4)^2 ] ]"]);
    assert_read("7^2", "3 1; 2 0", &["[ [ Z(7), 5*Z(7) ], [ Z(7)^2, 7*Z(7) ] ]"]);
    assert_all_refused(
        "2^8,0x11b",
        FieldMismatch,
        "x^8 + x^4 + x^3 + x^2 + 1, not",
        &["[ [ Z(2^8) ] ]", "z = Z(256)\n z^1 ."],
    );
}

#[test]
fn text_over_another_field_is_refused() {
    assert_all_refused(
        "7",
        FieldMismatch,
        "The text is over GF(5), not GF(7)",
        &[
            "GF([[1, 2], [3, 4]], order=5)",
            "Key over GF(5)\n1 2\n3 4",
            "[1,2;3,4]*Mod(1,5)",
            "1 2\n3 4\n(mod 5)",
            "[ [ Z(5) ] ]",
            "% over $\\mathbb{F}_{5}$\n\\begin{pmatrix}1\\end{pmatrix}",
            "2 x 2 dense matrix over Finite Field of size 5\n[1 2]\n[3 4]",
        ],
    );
    assert_all_refused(
        "2^2",
        FieldMismatch,
        "integers modulo 4",
        &["matrix(Zmod(4), [[1, 2], [3, 1]])", "[Mod(1, 4)]"],
    );
    assert_all_refused(
        "2^8",
        FieldMismatch,
        "x^8 + x^4 + x^3 + x + 1, not",
        &[
            "gf([1 2; 3 4], 8, 283)",
            "GF = galois.GF(2**8, irreducible_poly=0x11b)\nGF([[1, 2]])",
            "f = x^8+x^4+x^3+x+1\nF.<a> = GF(256, modulus=f)\nmatrix(F, [[a]])",
            "GF(2^8), modulus 283\n1 2\n3 4",
            "Modulo x^8 + x^4 + x^3 + x + 1\n1 2\n3 4",
        ],
    );
    // MATLAB's default is not Conway's here.
    assert_all_refused("2^6", FieldMismatch, "x^6 + x + 1, not", &["gf([1 2; 3 4], 6)"]);
    assert_all_refused("2^4", Ambiguous, "where t = 8", &["[z8^2 + 1   z8]"]);
    assert_all_refused("5", Ambiguous, "both", &["[Mod(1, 5), Mod(2, 7)]"]);
    assert_read("2^8,0x11b", "3 1", &["GF([[3, 1]], order=2^8)", "GF([[α, 1]], order=2^8)"]);
    let ring = IntegersMod::new("26").unwrap();
    assert_eq!(
        ring.matrix("matrix over Integers mod 26:\n[ [ 1, 20 ] ]"),
        ring.matrix("[ZmodnZObj( 1, 26 ), -6]")
    );
    assert_refused(ring.matrix("[Mod(1, 13)]"), FieldMismatch, "GF(13)");
}

/// x^3 + x^2 + 1 is x^3 + x + 1 backwards, so a list read from the wrong end names the wrong field.
#[test]
fn a_modulus_can_be_a_list() {
    let texts = [
        "GF = galois.GF(2**3, irreducible_poly=[1, 1, 0, 1])\nGF([[1, 2], [3, 4]])",
        "f = galois.Poly([1, 1, 0, 1])\nGF = galois.GF(8, irreducible_poly=f)\nGF([[1, 2], [3, 4]])",
        "f = galois.Poly([1, 0, 1, 1], order='asc')\nGF = galois.GF(8, irreducible_poly=f)\nGF([[1, 2], [3, 4]])",
        "GF = galois.GF(8, irreducible_poly=galois.Poly.Degrees([3, 2, 0]))\nGF([[1, 2], [3, 4]])",
        "F = GF(8, 'a', modulus=[1, 0, 1, 1])\nmatrix(F, [[1, 2], [3, 4]])",
        "F = GF(8, 'a', [1, 0, 1, 1])\nmatrix(F, [[1, 2], [3, 4]])",
        "F<a> := ext<GF(2) | P![1, 0, 1, 1]>;\nMatrix(F, [[1, 2], [3, 4]]);",
        "a = ffgen(Mod(1, 2) * Pol([1, 1, 0, 1])); [1, a; a + 1, a^2]",
        "a = ffgen(Mod(1, 2) * Polrev([1, 0, 1, 1])); [1, a; a + 1, a^2]",
        "modulus = (3, 2, 0)\n1 2\n3 4",
        "GF = galois.GF(8, irreducible_poly=[1, 1, 0, 1], primitive_element='x^2 + x')\nGF([[1, 2], [3, 4]])",
    ];
    assert_read("2^3,x^3+x^2+1", "1 2; 3 4", &texts);
    assert_all_refused("2^3", FieldMismatch, "x^3 + x^2 + 1, not", &texts);

    let json = |order, list| format!(r#"{{"order": {order}, "modulus": {list}, "rows": [[1, 2], [3, 4]]}}"#);
    let either_way =
        [&json(8, "[1, 1, 0, 1]"), "Modulus: [1 1 0 1]\n1 2\n3 4", "modulus = 1 1 0 1\n1 2\n3 4"];
    assert_all_refused("2^3", Ambiguous, "may be x^3 + x^2 + 1 or x^3 + x + 1", &either_way);
    assert_read("3^2", "1 2; 3 4", &[&json(9, "[1, 2, 2]"), &json(9, "[-1, -1, 1]")]);
    assert_all_refused("3^2", FieldMismatch, "x^2 + 1, not", &[&json(9, "[1, 0, 1]")]);
    assert_read("7", "1 2; 3 4", &[&json(7, "7, \"columns\": [1, 2, 3]")]);
}

#[test]
fn a_list_is_found_however_it_is_written() {
    let texts = |list: &str| {
        let (spaced, quoted) = (list.replace(',', ""), list.replace(", ", "\", \""));
        [
            format!("{{\"modulus\": [\"{quoted}\"], \"rows\": [[1, 2], [3, 4]]}}"),
            format!("{{\"q\": 9, \"minpoly\": [{list}], \"rows\": [[1, 2], [3, 4]]}}"),
            format!("const int poly[3] = {{{list}}};\nint m[2][2] = {{{{1, 2}}, {{3, 4}}}};"),
            format!("primpoly = [{spaced}]\nA = [1 2; 3 4]"),
            format!("GF(9) mod [{list}]\n1 2\n3 4"),
            format!("# modulus coefficients: {spaced}\n1 2\n3 4"),
            format!("polynomial {spaced}\n1 2\n3 4"),
            format!("modulus {spaced}\n1 2\n3 4"),
            format!("modulus, {list}\n1, 2\n3, 4"),
        ]
    };
    let texts = texts("1, 1, 2");
    let texts = texts.each_ref().map(String::as_str);
    assert_read("3^2,x^2+x+2", "1 2; 3 4", &texts);
    assert_all_refused("3^2", FieldMismatch, "x^2 + x + 2, not", &texts);

    let others = ["b = GF([1, 1, 2])", "b = mod([1 1 2], p)", "Week 1, 1, 2"];
    others.iter().for_each(|other| assert_read("3^2", "1 2; 0 1", &[&format!("{other}\nA = [1 2; 0 1]")]));
    assert_read("2", "0 1; 1 1", &["Companion matrix of the polynomial [1, 1, 1]\n0 1\n1 1"]);
}

#[test]
fn a_modulus_is_never_passed_over() {
    let texts = [
        "#define POLY 0x0d\nint m[2][2] = {{1, 2}, {3, 4}};",
        "GF = galois.GF(8, irreducible_poly=galois.Poly.Int(13))\nGF([[1, 2], [3, 4]])",
        "gf([1 2; 3 4], 3, 'D3+D2+1')",
        "GF(8), modulus 1101\n1 2\n3 4",
        "GF(8), p(x) = x3 + x2 + 1\n1 2\n3 4",
    ];
    assert_read("2^3,x^3+x^2+1", "1 2; 3 4", &texts);
    assert_all_refused("2^3", FieldMismatch, "x^3 + x^2 + 1, not", &texts);

    let titled = |title| format!("{title}\n1 0 1 1\n0 1 1 0");
    for title in ["polynomial 0x1b", "modulus x^4 + x + 1", "modulus [1, 1, 1]", "modulus 1 0 1 1"] {
        assert_all_refused("2^8", WrongDegree, "not of degree 8", &[&titled(format!("GF(2^8), {title}"))]);
    }
    for chosen in ["2", "2^8"] {
        assert_all_refused(chosen, FieldMismatch, "over GF(2^4)", &[&titled("Modulo x^4 + x + 1".into())]);
    }
}

#[test]
fn a_field_can_be_named_through_variables() {
    let texts = [
        "p = 2; t = 4\nmatrix(GF(p^t), [[1, 2], [3, 4]])",
        "q := 2^4;\nMatrix(GF(q), [[1, 2], [3, 4]]);",
        "m = 4; M = [1 2; 3 4]; G = gf(M, m)",
        "f = 0x13\nGF = galois.GF(16, irreducible_poly=f)\nGF([[1, 2], [3, 4]])",
    ];
    assert_read("2^4", "1 2; 3 4", &texts);
    assert_all_refused("2^8", FieldMismatch, "over GF(2^4)", &texts);
}

//! What people paste, and what must be refused because it could be misread.

use galois_lab::{ErrorKind, Field, IntegersMod, Result};

use crate::support::*;

/// The codes, as `1 2; 3 4`. The field is an order, with any modulus after a comma.
fn read(field: &str, text: &str) -> Result<String> {
    let field = match field.split_once(',') {
        Some((order, modulus)) => Field::with_modulus(order, modulus),
        None => Field::new(field),
    };
    Ok(codes(&field?.matrix(text)?).iter().map(|row| row.join(" ")).collect::<Vec<_>>().join("; "))
}

#[track_caller]
fn assert_read(field: &str, expected: &str, texts: &[&str]) {
    let outcomes = texts.iter().map(|text| (text, read(field, text)));
    let wrong: Vec<_> = outcomes.filter(|(_, read)| read.as_deref() != Ok(expected)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[track_caller]
fn assert_all_refused(field: &str, words: &str, texts: &[&str]) {
    let outcomes = texts.iter().map(|text| (text, read(field, text).map_err(|error| error.to_string())));
    let wrong: Vec<_> =
        outcomes.filter(|(_, read)| !read.as_ref().is_err_and(|error| error.contains(words))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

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
fn tables_with_titles_headers_and_margins() {
    assert_read(
        "7",
        "1 2; 3 4",
        &[
            "1;2;\n3;4;\n",
            "1,2,\n3,4",
            ",1,2\n,3,4",
            "\t1\t2\t\n\t3\t4\t",
            "1,\t2\n3,\t4",
            "1 2\r3 4",
            "1\u{a0}2\n3\u{a0}4",
            "\"1\",\"2\"\n\"3\",\"4\"",
            "=\"1\",=\"2\"\n'3,'4",
            "1,0;2,00\n3,0;4,0",
            "1.0 2.\n3.00e0 0.4e1",
            "１ ２\n３ ４",
            "1E+00,2\n3,4",
            "sep=;\n1;2\n3;4",
            "Example 1\n1 2\n3 4",
            "Quiz 2\n\n1 2\n3 4",
            "Homework, due Friday\n1 2\n3 4\nChecked twice",
            "Exported data,,\n,,\n1,2,\n3,4,",
            "Title\n-----\n1 2\n3 4",
            "left,right\n1,2\n3,4",
            "a,b\n1,2\n3,4",
            "V1;V2\n1;2\n3;4",
            "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",3,4",
            ",left,right\n0,1,2\n1,3,4",
            "   0  1\n0  1  2\n1  3  4",
            "name,c1,c2\nfirst,1,2\nsecond,3,4",
            "r1 1 2\nr2 3 4",
            "Row 1: 1 2\nRow 2: 3 4",
            "A =\n\n   1   2\n   3   4\n",
            "K = 1 2; 3 4",
            "p = 7\nA = 1 2\n3 4",
            "# made 2024\n1 2 # first\n3 4",
            "Table [1]\n1 2\n3 4",
            "| a | b |\n|---|:-:|\n| 1 | 2 |\n| 3 | 4 |",
            "| 1 | 2 |\n|-|-|\n| **3** | $4$ |",
            "|  |  |\n|--|--|\n|1|2|\n|3|4|",
            "|    |   0 |   1 |\n|---:|----:|----:|\n|  0 |   1 |   2 |\n|  1 |   3 |   4 |",
            "1 | 2\n--|--\n3 | 4",
            "```\n1 2\n3 4\n```",
            "┌     ┐\n│ 1 2 │\n│ 3 4 │\n└     ┘",
            "Out[1]//MatrixForm= 1   2\n\n                    3   4",
        ],
    );
    assert_read("7", "0 1; 1 2; 3 4", &["0,1\n1,2\n3,4"]);
    assert_read(
        "2",
        "0 1 1; 1 0 1",
        &["011\n101", "Matrix\n011\r\n101\r\n", "[011]\n[101]", "011;101", "[\"011\", \n\"101\"]"],
    );
}

#[test]
fn programs_and_their_sessions() {
    assert_read(
        "7",
        "1 2; 3 4",
        &[
            ">> A = [1, 2 % first\n 3, 4]",
            "A = [1 ...\n 2; 3 4];",
            "[[1 2]; [3 4]]",
            ">> A\n\nA =\n\n  2×2 uint8 matrix\n\n 1 2\n 3 4\n\n>> ",
            "M = mod([1 2; 3 4], 7);",
            ">>> np.array([[1, 2],\n...           [3, 4]], dtype=np.uint8) % 7",
            "np.matrix('1 2; 3 4')",
            "np.array([1, 2, 3, 4]).reshape((2, 2))",
            "In [3]: a\nOut[3]: \narray([[1, 2],\n       [3, 4]])",
            "((1, 2), (3, 4))",
            "[(1, 2), (3, 4)]",
            "sage: matrix(GF(7), 2, 2, [1, 2, 3, 4])",
            "matrix(GF(7), 2, [1,2,3,4])",
            "MatrixSpace(GF(7), 2, 2)([1, 2, 3, 4])",
            "sage: A.inverse()\n[1 2]\n[3 4]",
            "[1|2]\n[-+-]\n[3|4]",
            "gap> m := [[1,2],[3,4]] * Z(7)^0;;",
            "One(GF(7)) * [[1,2],[3,4]]",
            "> A := KMatrixSpace(GF(7), 2, 2) ! [1,2,3,4];",
            "Matrix(GF(7), 2, 2, \\[ 1, 2, 3, 4 ])",
            "> A;\n[1 2]\n[3 4]",
            "(1 2)\n(3 4)",
            "? m\n%1 = \n[1 2]\n\n[3 4]\n",
            "%2 = [1, 2; 3, 4]",
            "Mod(1,7)*[1,2;3,4] \\\\ key",
            "Out[2]= {{1, 2}, {3, 4}}",
            "In[1]:= m = {{1, 2}, {3, 4}} // MatrixForm (* key *)",
            "Mod[{{1, 2}, {3, 4}}, 7]",
            "{\"size\": [2, 2], \"data\": [[1, 2], [\"3\", 4.0]]}",
            "[\n [\n  1,\n  2\n ],\n [\n  3,\n  4\n ]\n]",
            "static const uint8_t m[2][2] = {\n {0x01, 2u}, /* top */\n {3, 4}, // bottom\n};",
            "int m[2][2] = {1, 2, 3, 4};",
            "int m[4] = {\n 1, 2,\n 3, 4\n};",
            "$$A = \\begin{bmatrix} 1 & 2 \\\\[2pt] 3 & 4 \\\\ \\end{bmatrix} \\pmod{7}$$",
            "\\left(\\begin{array}{r|r}\n1 & 2 \\\\ \\hline\n\\frac{6}{2} & -\\,3\n\\end{array}\\right)",
            "1 & 2 \\\\\n3 & 4",
        ],
    );
    assert_read(
        "7",
        "1 2 5; 3 4 6",
        &["A =\n\n  Columns 1 through 2\n\n  1  2\n  3  4\n\n  Column 3\n\n  5\n  6\n\n>> "],
    );
    assert_read(
        "2^4",
        "2 1; 3 8",
        &[
            "\\left(\\begin{array}{rr}\nz_{4} & 1 \\\\\nz_{4} + 1 & z_{4}^{3}\n\\end{array}\\right)",
            "[    z4      1]\n[z4 + 1   z4^3]",
            "[   F.1     1]\n[ F.1^4 F.1^3]",
            "F.<a> = GF(16)\nmatrix(F, [[a, F(1)], [F.from_integer(3), a^3]])",
            "gf([2 1; 3 8], 4)",
            "{{F[2], F[1]}, {F[{1, 1}], F[8]}}",
            "                  3\n{{x, 1}, {1 + x, x }}",
            "ans =\nGF(2^4) array. Primitive Polynomial = D^4+D+1 (decimal 19)\n\nArray elements = \n\n 2 1\n 3 8",
        ],
    );
    let element =
        |list| format!("FiniteFieldElement[FiniteField[3, 1 + #1^2 & , \"Polynomial\"], {{{list}}}]");
    let printed =
        format!("{{{{{}, {}}}, {{{}, {}}}}}", element("0, 1"), element("1"), element(""), element("1, 2"));
    assert_read("3^2,x^2+1", "3 1; 0 7", &[&printed]);
    assert_all_refused("3^2", "x^2 + 1, not", &[&printed]);
}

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
        "x^8 + x^4 + x^3 + x^2 + 1, not",
        &["[ [ Z(2^8) ] ]", "z = Z(256)\n z^1 ."],
    );
}

#[test]
fn text_over_another_field_is_refused() {
    assert_all_refused(
        "7",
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
    assert_all_refused("2^2", "integers modulo 4", &["matrix(Zmod(4), [[1, 2], [3, 1]])", "[Mod(1, 4)]"]);
    assert_all_refused(
        "2^8",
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
    assert_all_refused("2^6", "x^6 + x + 1, not", &["gf([1 2; 3 4], 6)"]);
    assert_all_refused("2^4", "where t = 8", &["[z8^2 + 1   z8]"]);
    assert_all_refused("5", "both", &["[Mod(1, 5), Mod(2, 7)]"]);
    assert_read("2^8,0x11b", "3 1", &["GF([[3, 1]], order=2^8)", "GF([[α, 1]], order=2^8)"]);
    let ring = IntegersMod::new("26").unwrap();
    assert_eq!(
        ring.matrix("matrix over Integers mod 26:\n[ [ 1, 20 ] ]"),
        ring.matrix("[ZmodnZObj( 1, 26 ), -6]")
    );
    assert_refused(ring.matrix("[Mod(1, 13)]"), ErrorKind::FieldMismatch, "GF(13)");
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
        "F<a> := ext<GF(2) | P![1, 0, 1, 1]>;\nMatrix(F, [[1, 2], [3, 4]]);",
        "a = ffgen(Mod(1, 2) * Pol([1, 1, 0, 1])); [1, a; a + 1, a^2]",
        "a = ffgen(Mod(1, 2) * Polrev([1, 0, 1, 1])); [1, a; a + 1, a^2]",
        "modulus = (3, 2, 0)\n1 2\n3 4",
        "GF = galois.GF(8, irreducible_poly=[1, 1, 0, 1], primitive_element='x^2 + x')\nGF([[1, 2], [3, 4]])",
    ];
    assert_read("2^3,x^3+x^2+1", "1 2; 3 4", &texts);
    assert_all_refused("2^3", "x^3 + x^2 + 1, not", &texts);

    let json = |order, list| format!(r#"{{"order": {order}, "modulus": {list}, "rows": [[1, 2], [3, 4]]}}"#);
    let either_way =
        [&json(8, "[1, 1, 0, 1]"), "Modulus: [1 1 0 1]\n1 2\n3 4", "modulus = 1 1 0 1\n1 2\n3 4"];
    assert_all_refused("2^3", "may be x^3 + x^2 + 1 or x^3 + x + 1", &either_way);
    assert_read("3^2", "1 2; 3 4", &[&json(9, "[1, 2, 2]"), &json(9, "[-1, -1, 1]")]);
    assert_all_refused("3^2", "x^2 + 1, not", &[&json(9, "[1, 0, 1]")]);
    assert_read("7", "1 2; 3 4", &[&json(7, "7, \"columns\": [1, 2, 3]")]);
}

#[test]
fn a_list_is_found_however_it_is_written() {
    let texts = |list: &str| {
        let (spaced, quoted) = (list.replace(',', ""), list.replace(", ", "\", \""));
        [
            format!("F = GF(9, 'a', [{list}])\nmatrix(F, [[1, 2], [3, 4]])"),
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
    assert_all_refused("3^2", "x^2 + x + 2, not", &texts);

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
        "GF(8), p(x) = x3 + x2 + 1\n1 2\n3 4",
    ];
    assert_read("2^3,x^3+x^2+1", "1 2; 3 4", &texts);
    assert_all_refused("2^3", "x^3 + x^2 + 1, not", &texts);

    let titled = |title| format!("{title}\n1 0 1 1\n0 1 1 0");
    for title in [
        "modulus 100011011",
        "polynomial 0x1b",
        "modulus x^4 + x + 1",
        "modulus [1, 1, 1]",
        "modulus 1 0 1 1",
    ] {
        assert_all_refused("2^8", "not of degree 8", &[&titled(format!("GF(2^8), {title}"))]);
    }
    for chosen in ["2", "2^8"] {
        assert_all_refused(chosen, "over GF(2^4)", &[&titled("Modulo x^4 + x + 1".into())]);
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
    assert_all_refused("2^8", "over GF(2^4)", &texts);
}

#[test]
fn a_flat_list_takes_its_size_from_wherever_that_stands() {
    assert_read(
        "7",
        "1 2; 3 4; 5 6",
        &[
            "matrix(GF(7), nrows=3, ncols=2, entries=[1, 2, 3, 4, 5, 6])",
            "matrix(GF(7), [1, 2, 3, 4, 5, 6], ncols=2)",
            "matrix(F, n, 2, [1, 2, 3, 4, 5, 6])",
            "np.array([1, 2, 3, 4, 5, 6]).reshape(n, 2)",
            "np.array([1, 2, 3, 4, 5, 6]).reshape(-1, 2)",
            "int m[][2] = {1, 2, 3, 4, 5, 6};",
            "{\"rows\": 3, \"cols\": 2, \"data\": [1, 2, 3, 4, 5, 6]}",
            "L := [1, 2, 3, 4, 5, 6];\nM := Matrix(GF(7), 3, 2, L);",
            "matrix(F, m, n, [[1, 2], [3, 4], [5, 6]])",
        ],
    );
    assert_all_refused(
        "7",
        "by a name",
        &[
            "matrix(F, n, n, [1, 2, 3, 4])",
            "int m[N][N] = {1, 2, 3, 4};",
            "array([1, 2, 3, 4]).reshape(n, n)",
        ],
    );
    assert_read("7", "1 2; 3 4", &["Matrix(GF(7), 2, [1, 2, 3, 4])"]);
    assert_all_refused("7", "Magma as 2 columns", &["Matrix(GF(7), 2, [1, 2, 3, 4, 5, 6])"]);
}

#[test]
fn a_later_statement_may_use_the_matrix_but_not_change_it() {
    for later in ["B = inv(A)", "A = gf(A, 1)", "A = A.astype(int)", "A == A'", "A*x = b", "AB = 3"] {
        assert_read("2", "1 1; 0 1", &[&format!("A = [1 1; 0 1];\n{later}")]);
    }
    for later in ["A = A'", "A := Transpose(A)", "A(1, 1) = 0", "A[0, 0] = 0", "A *= B", "A = eye(2)"] {
        assert_all_refused("2", "may change it", &[&format!("A = [1 1; 0 1]; {later}")]);
    }
}

#[test]
fn the_marks_of_a_list_are_no_entries() {
    assert_all_refused("7", "a list", &["- 1 2\n- 3 4", "1. 1 2\n2. 3 4"]);
    assert_read("7", "1 5; 2 6", &["1. 5.\n2. 6.", "- 6 5\n2 6", "-6 5\n-5 6"]);
}

#[test]
fn numbers_under_another_name_are_no_row() {
    assert_read("7", "1 2; 3 4", &["size: 2 2\n1 2\n3 4", "1,2\n3,4\nshape = 2, 2", "A: 1 2\n3 4"]);
    assert_all_refused(
        "7",
        "has a label",
        &[
            "A =\n1 2\n3 4\nb = 5 6",
            "A = 1 2\n3 4\nB = 5 6\n0 1",
            "Time: 10 30\n1 2\n3 4",
            "1 2\n3 4\nSum: 4 6",
        ],
    );
}

#[test]
fn an_entry_that_its_language_reads_otherwise_is_refused() {
    assert_all_refused("7", "octal", &["int m[2][2] = {{010, 2}, {3, 4}};"]);
    assert_all_refused("7", "one entry or two", &["[1, 2 -3; 4, 5 -6]"]);
    assert_all_refused("7", "Row 1, column 1", &["3!2 1\n1 1"]);
    assert_all_refused("2^8", "Write 0x57,", &["57h 83h\n1 2"]);
}

#[test]
fn a_slip_at_the_edge_is_never_a_title() {
    assert_all_refused(
        "7",
        "Row 1",
        &[
            "1 oops\n3 4\n5 6",
            "oops 2\n3 4\n5 6",
            "oops 2\n\n3 4",
            "l O\n3 4\n5 6",
            "NaN NaN\n3 4\n5 6",
            "#REF!,#REF!\n3,4\n5,6",
            "#### 2\n3 4\n5 6",
            "x y\n1 0",
            "? ?\n3 4\n5 6",
            "1 two three\n1 2 3\n4 5 6",
            "1 2 oops\n3 4\n5 6",
            "A = 1 oops\n3 4\n5 6",
            "-,-\n3,4\n5,6",
            ",2\n3,4\n5,6",
            "[oops 2]\n[3 4]\n[5 6]",
            "1 key\n3 4\n5 6",
        ],
    );
    assert_all_refused(
        "7",
        "Row 3",
        &["1 2\n3 4\n5 six", "1,2\n3,4\nTotal,6", "1,2\n3,4\n5,", "1 2\n3 4\n5"],
    );
    assert_all_refused("2", "Row 1", &["0l1\n101\n110", "11\n101\n110", "Oll\n101\n110"]);
    assert_all_refused("3^2", "Row 1", &["1 O\n2 1", "x2, x3\n1, x\n0, 1", "x1, x2\n1, x"]);
    assert_all_refused("2^8", "header or hex", &["A,B\n1,2\n3,4", "c1,c2\n1,2\n3,4"]);
}

#[test]
fn a_row_with_a_remark_is_never_a_title() {
    for row in [
        "1 2 3 (mod 7)",
        "1 2 3 <- the pivot row, to start with",
        "Key 1 2 3",
        "ans 1 2 3",
        "key 2 3",
        "-1 2 mod",
        "12kg 13kg 14kg",
        "#NAME? #VALUE! #NULO!",
        "Err:502 Err:503 Err:504",
        "Ox57 Ox83 Oxff",
        "alfa+1 alfa alfa+2",
    ] {
        assert_all_refused("7", "ow 1", &[&format!("{row}\n4 5 6\n0 1 2")]);
    }
    assert_all_refused("7", "Row 1, column 1", &["Key\t1\t2\n\t3\t4", "Key,1,2\n,3,4"]);
    assert_all_refused(
        "7",
        "Row 3",
        &["1 2\n3 4\n5 6 is the key", "1 2\n3 4\nand 5 6", "1,2\n3,4\n5,6,mod 7"],
    );
    assert_all_refused(
        "7",
        "stands outside",
        &[
            "[1 2] <- pivot\n[3 4]\n[5 6]",
            "[1 2]\n[3 4] mod 7\n[5 6] as before",
            "[1 2]\n[3 4]\nand [5 6]",
            "[1 2 3]\n[4 5 6]\n0 1 two]",
            "(1 two 3)\n(4 5 6)\n(0 1 2)",
            "(1 two)\n(3 4)",
        ],
    );
    assert_read(
        "7",
        "1 2; 3 4",
        &[
            "1 2\n3 4 (mod 7)",
            "1 2; 3 4 mod 7",
            "|1 2|\n|3 4| mod 7",
            "[1 2]\n[3 4]\n(mod 7)",
            "Quiz 2\n[1 2]\n[3 4]",
            "sage: inverses[0]\n[1 2]\n[3 4]",
            "**Key**\n1 2\n3 4",
            "Key -\n1 2\n3 4",
            "Matrix A (2x2)\n1 2\n3 4",
            "Week 3 2024\n\n1 2\n3 4",
            "1 2\n3 4\nPage 1 of 1",
            "A\n1 2\n3 4",
            "K,\n1,2\n3,4",
        ],
    );
    assert_all_refused("7", "over GF(5)", &["1 2\n3 4 (mod 5)"]);
    assert_all_refused("7", "not a row", &["1, 2 mod 7, 3"]);
    assert_all_refused("3^2", "ow 1 has 1", &["x\n1 2\n0 1", "A\n1 2"]);
}

#[test]
fn a_matrix_smaller_than_its_banner_was_cut_off() {
    let banners =
        ["2 x 2 dense matrix over Finite Field of size 7", "  2×2 uint8 matrix\n", "2 by 2 key for today"];
    for banner in banners {
        assert_read("7", "1 2; 3 4", &[&format!("{banner}\n1 2\n3 4"), &format!("{banner}\n[1 2]\n[3 4]")]);
        assert_read("7", "1 2 1 0; 3 4 0 1", &[&format!("{banner}\n1 2 1 0\n3 4 0 1")]);
        assert_all_refused("7", "make 1 × 2", &[&format!("{banner}\n1 2"), &format!("{banner}\n[1 2]")]);
    }
    assert_all_refused("7", "make 2 × 2", &["1 2\n3 4\n\n[100 rows x 2 columns]"]);
    assert_all_refused("7", "rows are missing", &["1 2\n3 4\n(98 more rows)"]);
}

#[test]
fn a_new_line_or_a_prompt_hides_no_change() {
    let latex = "\\begin{array}{cc}1&2\\\\3&4\\end{array}";
    assert_all_refused(
        "7",
        "may change it",
        &[
            &format!("\\frac{{1}}{{2}}\n{latex}"),
            &format!("A = 3\n\\left(\n{latex}\n\\right)"),
            &format!("A = -\n{latex}"),
            &format!("{latex}\n^{{-1}}"),
            &format!("\\left(\n{latex}\n\\right)^{{-1}}"),
            "A = 2 *\n[1 2; 3 4]",
            "A = 1/5 *\n1 2\n3 4",
            "A = (np.array([[1, 2], [3, 4]])\n  .transpose())",
            ">> A = [1 2; 3 4];\n>> A = inv(A)",
            ">> A = [1 2; 3 4];\n>> A(1, 1) = 0",
            "sage: A = matrix(GF(7), [[1, 2], [3, 4]])\nsage: A = A.T",
            "gap> m := [[1, 2], [3, 4]];;\ngap> m := m^2;;",
            "int m[2][2] = {{1, 2}, {3, 4}};\nm[0][0] = 3;",
        ],
    );
    assert_read(
        "7",
        "1 2; 3 4",
        &[
            &format!("A^{{-1}} =\n\\left(\n{latex}\n\\right)"),
            &format!("Take $p = 7$ and $\\frac{{1}}{{2}}$\n\\[\n{latex}\n\\]"),
            &format!("\\renewcommand{{\\arraystretch}}{{2}}\n{latex}"),
            "*Table 1*\n1 2\n3 4",
            "m := One(GF(7)) *\n[[1, 2], [3, 4]];",
            ">> A = [1 2; 3 4];\n>> B = inv(A)",
        ],
    );
}

#[test]
fn a_percentage_starts_no_comment() {
    assert_all_refused("7", "Row 1, column 1", &["50 %;20 %\n30 %;10 %", "50 %\t2\n3\t4"]);
    assert_read("7", "1 2; 3 4", &["[1 2 %\n3 4]", "1 2 % top\n3 4"]);
}

#[test]
fn code_that_changes_the_matrix_is_refused() {
    assert_all_refused(
        "7",
        "may change it",
        &[
            "[1 2; 3 4]'",
            "[1 2; 3 4].'",
            "[1,2;3,4]~",
            "np.array([[1, 2], [3, 4]]).T",
            "2*[1 2; 3 4]",
            "np.array([[1, 2], [3, 4]]) << 1",
            "[1 2; 3 4] \\ b",
            "-[1 2; 3 4]",
            "inv([1 2; 3 4])",
            "[1 2; 3 4]^-1",
            "[[1,2],[3,4]]*Z(7)",
            "TransposedMat([[1,2],[3,4]])",
            "{{1, 2}, {3, 4}} // Transpose",
            "{{1, 2}, {3, 4}} // Adjugate",
            "{{1, 2}, {3, 4}} // MatrixForm // Transpose",
            "m.{{1, 2}, {3, 4}}",
            "~matrix(GF(7), [[1, 2], [3, 4]])",
            "transpose [1 2; 3 4]",
            "[1 2; 3 4]T",
            "Inverse[{{1, 2}, {3, 4}}]",
            "gf([1 2; 3 4]', 3)",
            "matrix(GF(7), [[1,2],[3,4]]).inverse()",
            "\\frac{1}{2}\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}",
            "\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}^{T}",
            "3 * np.array([[1, 2], [3, 4]])",
            "reshape([1 2 3 4], 2, 2)",
            "np.array([1,2,3,4]).reshape(2, 2, order='F')",
        ],
    );
}

#[test]
fn damage_is_refused_with_its_cause() {
    assert_all_refused(
        "7",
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
        "rounded",
        &[
            "1.23457E+18,1",
            "1.0e+03 *\n\n1.0000 2.0000",
            "9007199254740992.0 1",
            "1234567890123450000,1\n2,3",
        ],
    );
    assert_all_refused("7", "Row 1, column 3", &["left,middle,right\n1,2,\n3,4,"]);
    assert_all_refused("7", "thousands", &["\"1,234\",2", "1.000;2\n3;4"]);
    assert_all_refused(
        "7",
        "Row 1, column 2",
        &["1,1/2/2024", "1\t2024-01-02", "1,(5)", "1,2-Jan", "1;2,5\n3;4", "1,.\n3,4"],
    );
    assert_all_refused("7", "cut off", &["[[1, 2], [3, 4]", "[1 2]\n[3 4]\n[5", "[3, 4], [5, 6]]"]);
    assert_all_refused(
        "7",
        "one",
        &[
            "A = [1 2; 3 4]\nB = [1 0; 0 1]",
            "1 2\nand then\n3 4\n5 6 7",
            "[1 2] [5 6]\n[3 4] [7 8]",
            "1 2\n[3 4]\n[5 6]",
        ],
    );
    assert_all_refused("7", "states", &["int m[3][3] = {{1, 2}, {3, 4}};", "matrix(GF(7), 2, 2, [1, 2, 3])"]);
    assert_all_refused(
        "7",
        "missing",
        &["Columns 1 through 2\n1 2\n3 4\nColumn 3\n5", "Columns 3 through 4\n1 2\n3 4"],
    );
    assert_all_refused("2^4", "0b0011", &["0011 0001\n0001 0000"]);
    assert_all_refused("7", "Matrix Market", &["%%MatrixMarket matrix coordinate\n3 3 2\n1 1 5\n2 2 1"]);
    assert_all_refused("2", "bits", &["100 011\n010 101"]);
    assert_all_refused("7", "no matrix", &["", " \n,,\n"]);
}

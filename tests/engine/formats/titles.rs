//! Which lines around a matrix may be left out.

use galois_lab::ErrorKind::*;

use super::{assert_all_refused, assert_read};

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
fn the_marks_of_a_list_are_no_entries() {
    assert_all_refused("7", Ambiguous, "a list", &["- 1 2\n- 3 4", "1. 1 2\n2. 3 4"]);
    assert_read("7", "1 5; 2 6", &["1. 5.\n2. 6.", "- 6 5\n2 6", "-6 5\n-5 6"]);
}

#[test]
fn numbers_under_another_name_are_no_row() {
    assert_read("7", "1 2; 3 4", &["size: 2 2\n1 2\n3 4", "1,2\n3,4\nshape = 2, 2", "A: 1 2\n3 4"]);
    assert_all_refused(
        "7",
        Ambiguous,
        "has a label",
        &[
            "A =\n1 2\n3 4\n▸b = 5 6",
            "A = 1 2\n3 4\n▸B = 5 6\n0 1",
            "▸Time: 10 30\n1 2\n3 4",
            "1 2\n3 4\n▸Sum: 4 6",
        ],
    );
}

#[test]
fn a_slip_at_the_edge_is_never_a_title() {
    let above = |rows: &[&str]| rows.iter().map(|row| format!("{row}\n3 4\n5 6")).collect::<Vec<_>>();
    assert_all_refused(
        "7",
        Syntax,
        "Row 1, column 1",
        &above(&["oops 2", "l O", "NaN NaN", "#### 2", "? ?"]),
    );
    assert_all_refused("7", Syntax, "Row 1, column 2", &above(&["1 oops", "A = 1 oops", "1 key"]));
    assert_all_refused(
        "7",
        Syntax,
        "Row 1, column 1",
        &["oops 2\n\n3 4", "#REF!,#REF!\n3,4\n5,6", "x y\n1 0", "-,-\n3,4\n5,6", "[oops 2]\n[3 4]\n[5 6]"],
    );
    assert_all_refused("7", Syntax, "Row 1, column 2", &["1 two three\n1 2 3\n4 5 6"]);
    assert_all_refused("7", Ragged, "Row 1 has 3", &above(&["1 2 oops"]));
    assert_all_refused("7", Empty, "Row 1, column 1", &[",2\n3,4\n5,6"]);
    assert_all_refused("7", Syntax, "Row 3, column 2", &["1 2\n3 4\n5 six"]);
    assert_all_refused("7", Syntax, "Row 3, column 1", &["1,2\n3,4\nTotal,6"]);
    assert_all_refused("7", Empty, "Row 3, column 2", &["1,2\n3,4\n5,"]);
    assert_all_refused("7", Ragged, "Row 3 has 1", &["1 2\n3 4\n5"]);
    assert_all_refused("2", Syntax, "Row 1, column 1", &["0l1\n101\n110", "Oll\n101\n110"]);
    assert_all_refused("2", Ragged, "Row 1 has 2", &["11\n101\n110"]);
    assert_all_refused("3^2", Syntax, "Row 1, column 2", &["1 O\n2 1"]);
    assert_all_refused("3^2", Ambiguous, "Row 1, column 1", &["x2, x3\n1, x\n0, 1", "x1, x2\n1, x"]);
    assert_all_refused("2^8", Ambiguous, "header or hex", &["A,B\n1,2\n3,4", "c1,c2\n1,2\n3,4"]);
}

#[test]
fn a_row_with_a_remark_is_never_a_title() {
    let above = |rows: &[&str]| rows.iter().map(|row| format!("{row}\n4 5 6\n0 1 2")).collect::<Vec<_>>();
    let longer = ["1 2 3 (mod 7)", "1 2 3 <- the pivot row, to start with", "Key 1 2 3", "ans 1 2 3"];
    assert_all_refused("7", Ragged, "Row 1 has", &above(&longer));
    let unreadable = [
        "key 2 3",
        "12kg 13kg 14kg",
        "#NAME? #VALUE! #NULO!",
        "Err:502 Err:503 Err:504",
        "Ox57 Ox83 Oxff",
        "alfa+1 alfa alfa+2",
    ];
    assert_all_refused("7", Syntax, "Row 1, column 1", &above(&unreadable));
    assert_all_refused("7", Syntax, "Row 1, column 3", &above(&["-1 2 mod"]));
    assert_all_refused("7", Syntax, "Row 1, column 1", &["Key\t1\t2\n\t3\t4", "Key,1,2\n,3,4"]);
    assert_all_refused(
        "7",
        Ragged,
        "Row 3 has",
        &["1 2\n3 4\n5 6 is the key", "1 2\n3 4\nand 5 6", "1,2\n3,4\n5,6,mod 7"],
    );
    assert_all_refused(
        "7",
        Ambiguous,
        "stands outside",
        &[
            "▸[1 2] <- pivot\n[3 4]\n[5 6]",
            "[1 2]\n[3 4] mod 7\n▸[5 6] as before",
            "[1 2]\n[3 4]\n▸and [5 6]",
            "[1 2 3]\n[4 5 6]\n▸0 1 two]",
            "▸(1 two 3)\n(4 5 6)\n(0 1 2)",
            "▸(1 two)\n(3 4)",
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
    assert_all_refused("7", FieldMismatch, "over GF(5)", &["1 2\n3 4 (mod 5)"]);
    assert_all_refused("7", Syntax, "not a row", &["1, 2 mod 7, 3"]);
    assert_all_refused("3^2", Ragged, "ow 1 has 1", &["x\n1 2\n0 1", "A\n1 2"]);
}

#[test]
fn a_matrix_smaller_than_its_banner_was_cut_off() {
    let banners =
        ["2 x 2 dense matrix over Finite Field of size 7", "  2×2 uint8 matrix\n", "2 by 2 key for today"];
    for banner in banners {
        assert_read("7", "1 2; 3 4", &[&format!("{banner}\n1 2\n3 4"), &format!("{banner}\n[1 2]\n[3 4]")]);
        assert_read("7", "1 2 1 0; 3 4 0 1", &[&format!("{banner}\n1 2 1 0\n3 4 0 1")]);
        assert_all_refused(
            "7",
            SizeMismatch,
            "make 1 × 2",
            &[&format!("{banner}\n1 2"), &format!("{banner}\n[1 2]")],
        );
    }
    assert_all_refused("7", SizeMismatch, "make 2 × 2", &["1 2\n3 4\n\n[100 rows x 2 columns]"]);
    assert_all_refused("7", Syntax, "rows are missing", &["1 2\n3 4\n(98 more rows)"]);
}

#[test]
fn an_ordinal_or_a_size_is_no_entry() {
    assert_read("7", "1 2 3; 4 5 6", &["1st,2nd,3rd\n1,2,3\n4,5,6", "Matrix 1, 2x3\n1 2 3\n4 5 6"]);
}

#[test]
fn a_title_may_be_in_any_language() {
    for title in [
        "Matriz 1",
        "Übung 4",
        "1. Aufgabe",
        "Задача 2",
        "Πίνακας 1",
        "矩阵 1",
        "第1题",
        "행렬 2",
        "مصفوفة 1",
        "आव्यूह 1",
        "Ma trận 1",
        "**Matriz 1**",
        "Q3.",
        "Hoja 3 - Ejercicio 2",
        "Clé de chiffrement :",
    ] {
        let matrices = ["1 2\n3 4", "1,2\n3,4", "[1 2]\n[3 4]", r"\begin{pmatrix}1&2\\3&4\end{pmatrix}"];
        assert_read("7", "1 2; 3 4", &matrices.map(|matrix| format!("{title}\n{matrix}")));
    }
}

#[test]
fn a_header_that_cannot_be_a_row_is_one_in_any_order() {
    for header in
        ["c3,c2,c1", "V2,V3,V1", "x3,x2,x1", "z,y,x", "x₁,x₂,x₃", "x1,x2,b", "X.1,X.2,X.3", "甲,乙,丙"]
    {
        for field in ["7", "3^2"] {
            assert_read(field, "1 2 3; 4 5 6", &[format!("{header}\n1,2,3\n4,5,6")]);
        }
    }
    assert_read("2^8", "195 194 193; 1 2 3", &["c3 c2 c1\n01 02 03"]);
}

#[test]
fn the_right_side_of_an_equation_is_no_matrix() {
    assert_all_refused("7", Ambiguous, "neither a row", &["first = 1\nsecond = 2", "p = 7\nA = 3"]);
    assert_read("7", "5", &["A = 5", "Exercise 2\nA = 5"]);
}

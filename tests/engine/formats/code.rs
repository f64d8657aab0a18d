//! Programs that build a matrix, and those that go on to change it.

use galois_lab::ErrorKind::*;

use super::{assert_all_refused, assert_read};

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
    assert_all_refused("3^2", FieldMismatch, "x^2 + 1, not", &[&printed]);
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
        Ambiguous,
        "by a name",
        &[
            "matrix(F, n, n, [1, 2, 3, 4])",
            "int m[N][N] = {1, 2, 3, 4};",
            "array([1, 2, 3, 4]).reshape(n, n)",
        ],
    );
    assert_read("7", "1 2; 3 4", &["Matrix(GF(7), 2, [1, 2, 3, 4])"]);
    assert_all_refused("7", Ambiguous, "Magma as 2 columns", &["Matrix(GF(7), 2, [1, 2, 3, 4, 5, 6])"]);
}

#[test]
fn a_later_statement_may_use_the_matrix_but_not_change_it() {
    for later in ["B = inv(A)", "A = gf(A, 1)", "A = A.astype(int)", "A == A'", "A*x = b", "AB = 3"] {
        assert_read("2", "1 1; 0 1", &[&format!("A = [1 1; 0 1];\n{later}")]);
    }
    for later in ["A = A'", "A := Transpose(A)", "A(1, 1) = 0", "A[0, 0] = 0", "A *= B", "A = eye(2)"] {
        assert_all_refused("2", Ambiguous, "may change it", &[&format!("A = [1 1; 0 1]; ▸{later}")]);
    }
}

#[test]
fn a_new_line_or_a_prompt_hides_no_change() {
    let latex = "\\begin{array}{cc}1&2\\\\3&4\\end{array}";
    assert_all_refused(
        "7",
        Ambiguous,
        "may change it",
        &[
            &format!("▸\\frac{{1}}{{2}}\n{latex}"),
            &format!("A = ▸3\n\\left(\n{latex}\n\\right)"),
            &format!("A = ▸-\n{latex}"),
            &format!("{latex}\n▸^{{-1}}"),
            &format!("\\left(\n{latex}\n\\right)▸^{{-1}}"),
            "A = ▸2 *\n[1 2; 3 4]",
            "A = ▸1/5 *\n1 2\n3 4",
            "A = (np.array([[1, 2], [3, 4]])\n  ▸.transpose())",
            ">> A = [1 2; 3 4];\n>> ▸A = inv(A)",
            ">> A = [1 2; 3 4];\n>> ▸A(1, 1) = 0",
            "sage: A = matrix(GF(7), [[1, 2], [3, 4]])\nsage: ▸A = A.T",
            "gap> m := [[1, 2], [3, 4]];;\ngap> ▸m := m^2;;",
            "int m[2][2] = {{1, 2}, {3, 4}};\n▸m[0][0] = 3;",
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
fn code_that_changes_the_matrix_is_refused() {
    assert_all_refused(
        "7",
        Ambiguous,
        "may change it",
        &[
            "[1 2; 3 4]▸'",
            "[1 2; 3 4]▸.'",
            "[1,2;3,4]▸~",
            "np.array([[1, 2], [3, 4]])▸.T",
            "▸2*[1 2; 3 4]",
            "np.array([[1, 2], [3, 4]]) ▸<< 1",
            "[1 2; 3 4] ▸\\ b",
            "▸-[1 2; 3 4]",
            "▸inv([1 2; 3 4])",
            "[1 2; 3 4]▸^-1",
            "[[1,2],[3,4]]▸*Z(7)",
            "▸TransposedMat([[1,2],[3,4]])",
            "{{1, 2}, {3, 4}} ▸// Transpose",
            "{{1, 2}, {3, 4}} ▸// Adjugate",
            "{{1, 2}, {3, 4}} // MatrixForm ▸// Transpose",
            "▸m.{{1, 2}, {3, 4}}",
            "▸~matrix(GF(7), [[1, 2], [3, 4]])",
            "▸transpose [1 2; 3 4]",
            "[1 2; 3 4]▸T",
            "▸Inverse[{{1, 2}, {3, 4}}]",
            "gf([1 2; 3 4]▸', 3)",
            "matrix(GF(7), [[1,2],[3,4]])▸.inverse()",
            "▸\\frac{1}{2}\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}",
            "\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}▸^{T}",
            "▸3 * np.array([[1, 2], [3, 4]])",
            "▸reshape([1 2 3 4], 2, 2)",
            "np.array([1,2,3,4])▸.reshape(2, 2, order='F')",
        ],
    );
}

//! Sessions at a program's prompt.

use galois_lab::ErrorKind::*;

use super::{assert_all_refused, assert_read};

#[test]
fn an_input_with_its_echo_and_other_commands() {
    let sessions = [
        "sage: F = GF(7); F\nFinite Field of size 7\nsage: A = matrix(F, [[1, 2],\n....: [3, 4]]); A\n[1 2]\n[3 4]\nsage: A.det()\n5",
        "sage: A\n[1 2]\n[3 4]\nsage: A.charpoly()\nx^2 + 2*x + 5\nsage: ",
        "gap> M := [[1,2],\n> [3,4]]*Z(7)^0;\n[ [ Z(7)^0, Z(7)^2 ], [ Z(7), Z(7)^4 ] ]\ngap> Display(M);\n 1 2\n 3 4",
        "octave:1> A = [1 2; 3 4]\nA =\n\n   1   2\n   3   4\n\noctave:2> size(A)\nans =\n\n   2   2\n\noctave:3> ",
        "julia> A = [1 2\n            3 4]\n2×2 Matrix{Int64}:\n 1  2\n 3  4\n\njulia> det(A)\n-2.0",
        "> A <- matrix(c(1,2,\n+ 3,4), 2, byrow=TRUE)\n> A\n     [,1] [,2]\n[1,]    1    2\n[2,]    3    4\n> dim(A)\n[1] 2 2",
        "> A <- matrix(c(1,3,2,4), 2)\n> dim(A)\n[1] 2 2",
        "##      [,1] [,2]\n## [1,]    1    2\n## [2,]    3    4",
        "     a b\n[1,] 1 2\n[2,] 3 4",
        "? M = [1,2;3,4]\n%1 = \n[1 2]\n\n[3 4]\n\n? matdet(M)\n%2 = -2\n? ",
        "i1 : M = matrix{{1,2},{3,4}}\n\no1 = | 1 2 |\n     | 3 4 |\n\n              2        2\no1 : Matrix ZZ  <--- ZZ\n\ni2 : ",
    ];
    assert_read("7", "1 2; 3 4", &sessions);
    assert_read("7", "1 2; 3 4", &sessions.map(|session| session.replace('\n', "\r\n")));
    assert_read("7", "1 0; 0 4", &["2×2 Diagonal{Int64, Vector{Int64}}:\n 1  ⋅\n ⋅  4"]);
}

#[test]
fn a_second_matrix_is_refused() {
    assert_all_refused(
        "7",
        Ambiguous,
        "second matrix",
        &[
            "sage: A\n▸[1 2]\n[3 4]\nsage: A.inverse()\n[5 1]\n[5 3]",
            "sage: ▸A = matrix(GF(7), [[1, 2], [3, 4]]); A.inverse()\n[5 1]\n[5 3]",
            "sage: A\n▸[1 2]\n[3 4]\nsage: A[0, 0] = 5\nsage: A\n[5 2]\n[3 4]",
            "> ▸[1 2]\n[3 4]\n[5 6]",
            ">> ▸A = [1 2; 3 4]; B = [5 6; 0 1]\nB =\n 5 6\n 0 1",
        ],
    );
    assert_all_refused("7", Ambiguous, "one to a row", &["sage: A, B\n(\n[1 2]  [5 6]\n[3 4], [0 1]\n)"]);
}

#[test]
fn a_print_with_a_part_missing_is_refused() {
    assert_all_refused("7", Ragged, "Row 2 is missing", &["     [,1] [,2]\n[1,]    1    2\n[3,]    3    4"]);
    assert_all_refused("7", Ragged, "near column 1", &["     [,2] [,3]\n[1,]    1    2"]);
    assert_all_refused("7", Ragged, "Row 1 does not have", &["     [,1] [,2] [,3]\n[1,]    1    2"]);
}

#[test]
fn any_command_or_answer_may_name_the_field() {
    assert_all_refused(
        "5",
        FieldMismatch,
        "over GF(7)",
        &[
            "sage: A\n[1 2]\n[3 4]\nsage: A.base_ring()\nFinite Field of size 7",
            "gap> M := [[1,2],[3,4]]*One(GF(7));;\ngap> Display(M);\n 1 2\n 3 4",
            "> A %% 7\n     [,1] [,2]\n[1,]    1    2\n[2,]    3    4",
            "julia> mod.(A, 7)\n2×2 Matrix{Int64}:\n 1  2\n 3  4",
        ],
    );
    let printed = [
        "sage: F.modulus()\nx^3 + x^2 + 1\nsage: M\n[a 1]",
        "sage: M\n[a 1]\nsage: F.polynomial()\na^3 + a^2 + 1",
    ];
    assert_read("2^3,x^3+x^2+1", "2 1", &printed);
    for field in ["2^3", "2^4"] {
        assert_all_refused(field, FieldMismatch, "x^3 + x^2 + 1, not", &printed);
    }
}

//! Linear equations as text.

use galois_lab::ErrorKind::{Ambiguous, DivisionByZero, FieldMismatch, Syntax};

use super::assert_read;
use super::listed::assert_refused_at;

#[test]
fn equations_give_the_augmented_matrix_however_they_are_set_out() {
    let texts = [
        "3x + 2y = 1\n5x - y = 3",
        "3x+2y=1, 5x−y=3.",
        "3*x + 2*y == 1; -y + 5*x == 3;",
        "3x + 2y = 1 and 5x = y + 3",
        "3x + 2y ≡ 1 (mod 7)\r\n5x - y ≡ 3 (mod 7)\r\n",
        "3x + 2y = 1\n5x - y = 3\n(mod 7)",
        "Solve the system over GF(7):\n\n  3x + 2y = 1\n  5x -  y = 3",
        "Solve 3x + 2y = 1, 5x - y = 3 over GF(7)",
        "p = 7\n3x + 2y = 1\n5x - y = 3",
        "(1) 3x + 2y = 1\n(2) 5x - y = 3",
        "1. 3x + 2y = 1\n2. 5x - y = 3",
        "I: 3x + 2y = 1\nII: 5x - y = 3",
        "3x + 2y = 1 --- (1)\n5x - y = 3 --- (2)",
        "1 = 3X + 2Y\n5X - Y = 3",
        "(3)𝑥 + (2)𝑦 = 1\n(5)𝑥 − 𝑦 = 3",
        "3x + 2y = 1 where 5x - y = 3",
        "\\left\\{ \\begin{aligned} 3x + 2y &= 1 \\tag{1} \\\\[2pt] 5x - y &= 3 \\end{aligned} \\right. \\pmod{7}",
        "3x + 2y = 1   (4)\n5x - y = 3   (5)",
        "⎧ 3x + 2y = 1\n⎩ 5x - y = 3",
        "{ 3x + 2y = 1\n{ 5x - y = 3",
        "{3 x + 2 y == 1, 5 x - y == 3}",
        "[3*x + 2*y == 1, 5*x - y == 3]",
        "3 x + 2 y == 1 && 5 x - y == 3",
        "3x₁ + 2x₂ = 1\n5x_1 - x_{2} = 3",
        "3a + 2b - 1 = 0\n3 = 2(a - b) + 3a + b",
        "3λ + 2μ = 1\n5\\lambda - \\mu = 3",
        "x/5 + (1/4)y = 8\n12x + 6y + 0 = -4",
        "\\begin{cases} 3x + 2y \\equiv 1 \\pmod{7} \\\\ 5x - y \\equiv 3 \\pmod{7} \\end{cases}",
        "$$\\left\\{\\begin{array}{rcrcl} 3x &+& 2y &=& 1 \\\\ 5x &-& y &=& 3 \\end{array}\\right.$$",
        "\\begin{align*}\n\\bar{3}x + \\frac{1}{4}y &= 1, \\\\\n5x - y &= 3.\n\\end{align*}",
        "\\systeme{3x + 2y = 1, 5x - y = 3}",
    ];
    assert_read("7", "3 2 1; 5 6 3", &texts);
}

#[test]
fn the_unknowns_are_in_their_usual_order() {
    assert_read("7", "0 2 3 1; 1 0 4 5", &["3z + 2y = 1\n4z + x = 5", "3x10 + 2x9 = 1\nx1 + 4x10 + 0x9 = 5"]);
    assert_read("7", "1 2 3 4 5", &["x + 2y + 3z + 4w = 5", "w + 2x + 3y + 4z = 5", "x + 2y + 3z + 4t = 5"]);
    assert_read("7", "0 1 2; 1 0 3", &["0x1 + x2 = 2\nx1 + 0x2 = 3", "y = 2\nx = 3", "0x + y = 2\nx = 3"]);
    assert_read("7", "1 1 1; 0 0 2", &["x + y = 1\n0 = 2"]);
    assert_read("2", "1 1 0 1; 0 1 1 0", &["x1 ⊕ x2 = 1\nx2 xor x3 = 0", "a + b = 1\nb + c + 2a = 0"]);
}

#[test]
fn a_letter_that_multiplies_an_unknown_is_the_root() {
    let texts = [
        "αx + y = 1\nx + α²y = α",
        "\\omega x + y = 1 \\\\ x + \\bar\\omega y = \\omega",
        "ax + y = 1\nx + (a + 1)y = a",
        "w*x1 + x2 = 1\nx1 + w^2 x2 = w",
        "x*u + v = 1\nu + (x + 1)v = x",
        "x*a + y = 1\nx + y*a^2 = a",
        "2x + y = 1\nx + 3y = 2",
        "αx + y = 1\nx + α(y + 1) + y = 0\nwhere α^2 = α + 1",
    ];
    assert_read("4", "2 1 1; 1 3 2", &texts);
    assert_read("9", "1 1 3", &["x + y = α", "x + y = a", "a + b = x"]);
    assert_read("2^8,0x11b", "2 202 83", &["{02}x + {ca}y = {53}", "0x02 x1 + 0xca*x2 = 0x53"]);
}

#[test]
fn what_is_not_surely_a_linear_system_is_refused() {
    for (field, text, kind, place) in [
        ("7", "x + y = 1\nxy + y = 2", Syntax, "Equation 2: It multiplies x by y"),
        ("7", "x^2 + y = 1", Syntax, "Equation 1: It has a power of x"),
        ("7", "x + 1/y = 1", Syntax, "Equation 1: It divides by y"),
        ("7", "ax + by = c", Syntax, "Equation 1: It multiplies a by x"),
        ("7", "x + y = 1\nx/7 = 1", DivisionByZero, "Equation 2"),
        ("7", "x + y = 1\nx - y", Syntax, "Equation 2"),
        ("7", "3x + 2y\n + z + w = 1", Syntax, "Equation 1"),
        ("7", "minus x + y = 3", Syntax, "Equation 1: “minus”"),
        ("7", "log x + y = 3", Syntax, "Equation 1: “log”"),
        ("7", "x + y = 1\nx minus y equals 3", Syntax, "Equation 2"),
        ("7", "x + 1 : 2y = 1", Syntax, "Equation 1"),
        ("7", "Z5: x + y = 1", FieldMismatch, "The text is over GF(5)"),
        ("7", "q = 5\nx + y = 1", FieldMismatch, "The text is over GF(5)"),
        ("7", "(1)x + y = 3\n(2)x - y = 2", Ambiguous, "(1) may be"),
        ("7", "x + y = 3(1)\nx - y = 2(2)", Ambiguous, "(1) may be"),
        ("7", "3х + y = 1\nx - y = 3", Ambiguous, "“х” looks like"),
        ("7", "x + y + l = 1", Ambiguous, "“l” looks like"),
        ("4", "xy + z = 1", Syntax, "Equation 1: It multiplies x by y"),
        ("256", "{02}x + {03}y = 53", Ambiguous, "Equation 1: 53 may be hex"),
        ("7", "x + y = 1 = z", Syntax, "Equation 1"),
        ("7", "x + y = 1\nx - y <= 2", Syntax, "Equation 2"),
        ("7", "x + y = 1,5", Syntax, "Equation 2"),
        ("7", "x1 + x2 = 1,5", Syntax, "Equation 2"),
        ("7", "x + y = 11₂", Syntax, "Equation 1"),
        ("7", "(2α)x + y = 1", Syntax, "Equation 1"),
        ("7", "1.5x + y = 1", Syntax, "Equation 1"),
        ("7", "x(1) + y(2) = 1", Syntax, "Equation 1"),
        ("7", "x + y = 1\nx - y =", galois_lab::ErrorKind::Empty, "Equation 2"),
        ("7", "x + y ≡ 1 (mod 5)", FieldMismatch, "The text is over GF(5)"),
        ("7", "x ≡ 1 (mod 7)\nx ≡ 2 (mod 5)", FieldMismatch, "Equation 2"),
        ("7", "x + y = 3 (5)\nx - y = 2 (5)", Ambiguous, "(5) may be"),
        ("7", "- x + y = 3\n- 2x + y = 2", Ambiguous, "The dashes"),
        ("7", "x + y = a\nx - y = b", Ambiguous, "“a” may be"),
        ("7", "x2 + x + y = 1", Ambiguous, "Beside x"),
        ("7", "Y + x = 1\nx - y = 2", Ambiguous, "“Y” and “y”"),
        ("4", "x + y = w", Ambiguous, "“w” may be"),
        ("4", "αx + 2y = 1", Ambiguous, "Equation 1"),
        ("8", "αx + y = 1\nα^3 = α^2 + 1", FieldMismatch, "Equation 2"),
        ("256", "02x + 03y = 1b", Ambiguous, "Equation 1: 1b may be hex"),
        ("256", "02x + 03y = d4", Ambiguous, "Equation 1: d4 may be hex"),
        ("256", "0x1 + x2 = 1", Ambiguous, "Equation 1: 0x1 may be"),
    ] {
        assert_refused_at(field, text, kind, place);
    }
}

#[test]
fn an_equals_sign_beside_a_matrix_makes_no_system() {
    assert_read(
        "4",
        "1 2; 2 1",
        &["A = 1 x; x 1", "modulus x^2 + x + 1\nA = 1, x; x, 1", "# x + y = 1\n1 x\nx 1"],
    );
    assert_read("4", "3", &["A = x + 1"]);
    assert_refused_at("9", "a 1; 1 a where a^2 = a + 1", galois_lab::ErrorKind::Ragged, "Row 2");
}

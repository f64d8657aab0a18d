//! LaTeX in a matrix and around it. A command is understood or refused.

use galois_lab::ErrorKind::*;

use super::{assert_all_refused, assert_read};

fn with_first(entry: &str) -> String {
    format!(r"\begin{{pmatrix}} {entry} & 2 \\ 3 & 4 \end{{pmatrix}}")
}

fn in_place_of_m(formula: &str) -> String {
    formula.replace('M', &with_first("1"))
}

#[test]
fn a_command_in_an_entry() {
    let known =
        [r"\mathbf{1}", r"\color{red}{1}", r"\phantom{-}1", r"\boxed{1}", "~1", r"\frac22", r"\bar{8}"];
    assert_read("7", "1 2; 3 4", &known.map(with_first));
    let unknown = [r"\sqrt{1}", r"\hat{1}", r"\pm 1", r"\cancel{1}", r"1\foo", r"\multicolumn{2}{c}{1}"];
    assert_all_refused("7", Syntax, "Row 1, column 1: The LaTeX command", &unknown.map(with_first));
}

#[test]
fn a_command_around_the_matrix() {
    let harmless = [
        r"\begin{align*} A &= M \label{key} \end{align*}",
        r"Let $A = M \in \mathbb{F}_7^{2\times 2}$. Find $A^{-1}$.",
        r"\mathbf{A} = M \quad\text{over } \mathbb{Z}_7",
        r"M \in \mathrm{GL}_2(\mathbb F_7)",
        r"{\displaystyle A={M}}",
        "\\begin{table}[h]\n\\centering\nM\n\\caption{The key}\n\\end{table}",
    ];
    assert_read("7", "1 2; 3 4", &harmless.map(in_place_of_m));
    let changing = [
        r"▸\det M",
        r"\operatorname{▸adj} M",
        r"▸\overline{M}",
        r"▸\foo{M}",
        r"M▸\foo",
        r"▸\lambda M",
        r"▸cM",
        r"▸K\left(M\right)",
        r"\mathbf{▸B} M",
        r"$▸2$ $M$",
        r"$M$ $▸^{-1}$",
        r"\left▸\lfloor M \right\rfloor",
        r"\begin{align} A &= M \\ &▸+ I \end{align}",
    ];
    assert_all_refused("7", Ambiguous, "may change it", &changing.map(in_place_of_m));
    assert_all_refused(
        "7",
        FieldMismatch,
        "GF(5)",
        &[r"M \pmod{5}", r"M \in \mathbb{F}_5^{2 \times 2}"].map(in_place_of_m),
    );
}

#[test]
fn braces_make_bytes_unless_they_hold_rows_or_bound_a_font() {
    let bytes = [
        "{10},{11}\n{12},{13}",
        "[{10} {11}; {12} {13}]",
        r"\begin{matrix}\{10\}&\{11\}\\\{12\}&\{13\}\end{matrix}",
    ];
    assert_read("2^8", "16 17; 18 19", &bytes);
    let numbers =
        ["{{10, 11}, {12, 13}}", r"\begin{matrix}\mathbf{10}&{\bf 11}\\\color{red}{12}&13\end{matrix}"];
    assert_read("2^8", "10 11; 12 13", &numbers);
}

//! Whatever stands beside a matrix is applied, refused, or known to be harmless.

use galois_lab::ErrorKind::*;
use galois_lab::Field;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{assert_all_refused, assert_read, preview};
use crate::support::*;

/// How each family opens a matrix, parts its entries, parts its rows and closes it.
const FAMILIES: [[&str; 4]; 9] = [
    ["", " ", "\n", ""],
    ["", ",", "\n", ""],
    ["", " ", "; ", ""],
    ["[", " ", "; ", "]"],
    ["[", " ", "]\n[", "]"],
    ["[[", ", ", "], [", "]]"],
    ["{{", ", ", "}, {", "}}"],
    ["Matrix([[", ", ", "], [", "]])"],
    [r"\begin{pmatrix}", " & ", r" \\ ", r"\end{pmatrix}"],
];
/// Punctuation, the start of a comment or a prompt, LaTeX's spaces, and the words that introduce or close a matrix.
const HARMLESS: &str = r#". , ; : = ≡ ? 。 > % # $ ~ & | " ' \ \, \; \: \! the key let be is mat"#;

fn stray() -> impl Strategy<Value = String> {
    let signs = "[!-/:-@\\[-`{-~¡-¿×÷‐-‧′-⁞⁰-₎←-⋿⟀-⟯⨀-⫿]";
    let words = "[a-zA-Z]{1,3}|[α-ωа-я]{1,4}|[一-龥]{1,2}|[ᴬ-ᵪ]|inv|adj|det|transpose|squared";
    prop_oneof![
        signs,
        "[!-/:-@\\[-`{-~]",
        words,
        r"\\[a-z]{1,6}",
        "[0-9]|[½²³]|\\([1-9]/[1-6]\\)|\\^-?[1-9T]"
    ]
}

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(10), failure_persistence: None, ..Config::default() })]

    #[test]
    fn nothing_beside_a_matrix_is_dropped(
        rows in prop::collection::vec(prop::collection::vec("[1-6]", 3), 2..4),
        [open, between, end, close] in prop::sample::select(&FAMILIES),
        stray in stray(),
        gap in " ?",
        is_before: bool,
    ) {
        let matrix = [open, &rows.iter().map(|row| row.join(between)).collect::<Vec<_>>().join(end), close].concat();
        let typed = if is_before { format!("{stray}{gap}{matrix}") } else { format!("{matrix}{gap}{stray}") };
        let field = Field::new("7").unwrap();
        let Ok(read) = field.matrix(&typed) else { return Ok(()) };

        // With no brackets, it may join the nearest entry.
        let mut changed = rows.clone();
        let entry = if is_before { &mut changed[0][0] } else { changed.last_mut().unwrap().last_mut().unwrap() };
        let joined = if is_before { format!("{stray}{gap}{entry}") } else { format!("{entry}{gap}{stray}") };
        if let (Ok(value), "") = (field.evaluate(&joined), open) {
            *entry = value.to_string();
            prop_assert_eq!(codes(&read), changed, "{}", typed);
        } else {
            // A comment sign takes the line that it opens.
            let first = usize::from(is_before && ["%", "#"].contains(&&*stray));
            prop_assert_eq!(codes(&read), &rows[first..], "{}", typed);
            prop_assert!(HARMLESS.split(' ').any(|known| known.eq_ignore_ascii_case(&stray)), "{} is read", typed);
            let left_out = preview("7", &typed, &[])["skipped"].to_string();
            prop_assert!(!stray.contains(char::is_alphanumeric) || left_out.contains(&stray), "{}", typed);
        }
    }
}

#[test]
fn a_line_of_its_own_hides_no_operator() {
    for matrix in ["[1 2; 3 4]", "[1 2]\n[3 4]", "np.array([[1, 2], [3, 4]])"] {
        let above =
            ["−", "adj", "inv(", "A = 1/5", "A = inv", "2 times"].map(|line| format!("{line}\n{matrix}"));
        assert_all_refused("7", Ambiguous, "Line 1", &above);
        let below =
            ["ᵀ", "T", "^T", ".transpose()", "⊗", "|> inv", "times 2", "to the power 2", "%*% matrix"]
                .map(|line| format!("{matrix}\n▸{line}"));
        assert_all_refused("7", Ambiguous, "after the matrix", &below);
    }
}

#[test]
fn a_name_before_the_first_row_does_not_take_it_away() {
    assert_all_refused(
        "7",
        Ambiguous,
        "stands outside",
        &["▸det[1 2]\n[3 4]", "▸A = B[1 2]\n[3 4]", "▸转置[1 2]\n[3 4]"],
    );
}

#[test]
fn an_option_or_an_argument_is_understood_or_refused() {
    assert_all_refused(
        "7",
        Ambiguous,
        "may change it",
        &[
            "Matrix([[1, 2], [3, 4]], ▸shape=symmetric)",
            "Matrix([[1, 2], [3, 4]], ▸transpose=true)",
            r#"{"data": [[1, 2], [3, 4]], ▸"scale": 2}"#,
            r#"{▸"columns": [[1, 2], [3, 4]]}"#,
            "▸column_matrix([[1, 2], [3, 4]])",
            "Map[▸Reverse, {{1, 2}, {3, 4}}]",
            "A = [1 2; 3 4]\n▸A .+= 1",
            "A = [1 2; 3 4], ▸A = A'",
            r#"{▸"column_major": [[1, 2], [3, 4]]}"#,
            "A = np.array([[1, 2], [3, 4]])\n▸A %= 3",
            "A = matrix(GF(7), [[1, 2], [3, 4]])\n▸A.swap_rows(0, 1)",
            "A <- matrix(c(1, 2, 3, 4), 2)\n▸diag(A) <- 0",
        ],
    );
    assert_all_refused("7", Ambiguous, "several lists", &["sparse(▸[1 2], [1 2], [3 4])"]);
    assert_all_refused("7", Ambiguous, "true or false", &["np.array([[1, ▸2], [0, 1]], dtype=bool)"]);
    assert_read("2", "1 1; 0 1", &["np.array([[1, 1], [0, 1]], dtype=bool)"]);
}

#[test]
fn a_name_a_task_or_a_declaration_is_harmless() {
    assert_read(
        "7",
        "1 2; 3 4",
        &[
            "(a) The matrix K is [1 2; 3 4].",
            "Find the inverse of [1 2; 3 4] over GF(7).",
            "1) Given A = [1 2; 3 4], find its inverse.",
            "MS = MatrixSpace(GF(7), 2, 2)\nA = MS([1, 2, 3, 4])\n~A",
            "Ключ: [1 2; 3 4] (mod 7)",
            "A⁻¹ = [1 2; 3 4] ∈ GF(7)^{2×2}",
            "int[][] a = new int[][]{{1, 2}, {3, 4}};",
            "std::vector<std::vector<int>> a{{1, 2}, {3, 4}};",
            "let m: [[u8; 2]; 2] = [[1, 2], [3, 4]];",
            "export const KEY = [[1, 2], [3, 4]] as const;",
            "int main() {\n  int m[2][2] = {{1, 2}, {3, 4}};\n  return 0;\n}",
            "matrix(c(1, 3, 2, 4), nrow=2)",
            "matrix(c(1, 2, 3, 4), 2, byrow=TRUE)",
        ],
    );
}

use serde_json::json;

use super::*;

#[test]
fn a_template_prints_as_it_is_written() {
    for text in [
        "T_1 = A_1 - Q·B_1",
        "= -3",
        "det M ≡ 5 (mod 7)",
        "gcd(f, x^(p^i) - x)",
        "M·(M^-1·v) = v",
        "[M | I]",
        "A = (1, 0, 7)",
        "2x^2 + 0x1b·z",
        "a/b",
        "1, 2, …",
        "a)?",
    ] {
        assert_eq!(Formula::from_template(text, "", &[]).to_string(), text);
    }
}

#[test]
fn an_argument_gets_the_brackets_that_its_place_needs() {
    let sum = formula!("x + 1");
    let term = formula!("2x");
    let negative = formula!("-3");
    for (found, expected) in [
        (formula!("{sum}·{sum}", sum), "(x + 1)(x + 1)"),
        (formula!("{sum}·{term}", sum, term), "(x + 1)·2x"),
        (formula!("{term} - {sum}", sum, term), "2x - (x + 1)"),
        (formula!("5 - {negative}", negative), "5 - (-3)"),
        (formula!("{term}^{negative}", term, negative), "(2x)^-3"),
        (formula!("x^{sum}", sum), "x^(x + 1)"),
        (formula!("{power}^2", power = formula!("x^3")), "(x^3)^2"),
        (formula!("{term}/{term}", term), "2x/(2x)"),
        (formula!("2{n}", n = 3usize), "2·3"),
        (formula!("y = {sum}", sum), "y = x + 1"),
    ] {
        assert_eq!(found.to_string(), expected);
    }
    assert_eq!(formula!("2z^2 + 1").to_code(), "2*z^2 + 1");
}

#[test]
fn a_long_formula_keeps_its_ends() {
    let x = Formula::Letter('x');
    let sum = Formula::sum((0..40).rev().map(|power| Formula::term(None, &x, power)));
    assert_eq!(sum.abridged().to_string(), "x^39 + x^38 + x^37 + … + x^3 + x^2 + x + 1");
    let digits = Formula::number("1234567890".repeat(8)).abridged();
    assert_eq!(digits.to_string(), "123456789012345678901234…789012345678901234567890");
}

#[test]
fn the_page_gets_prose_and_runs() {
    let sentence = say!("Row {row} holds $GF(2^{t})$.", row = 1usize, t = 8usize);
    let math = json!({ "math": [{ "upright": "GF" }, "(2", { "sup": ["8"] }, ")"] });
    assert_eq!(json!(sentence), json!(["Row 1 holds ", math, "."]));
    assert_eq!(json!(say!("One.").then(say!("{rows}.", rows = counted(1024, "row")))), "One. 1,024 rows.");
}

#[test]
fn latex_shows_what_the_page_draws() {
    for (markup, expected) in [
        (say!("$R_2 ← R_2 - 3·R_12$"), r"$R_{2} \leftarrow R_{2} - 3\cdot R_{12}$"),
        (say!("$GF(2^8)$, $M^-1$"), r"$\text{GF}(2^{8})$, $M^{-1}$"),
        (say!("$0x1f·γ^k$$a$"), r"$\text{0x1f}\cdot\gamma^{k}${}$a$"),
        (Formula::list(Bracket::Curly, [1, 2].map(Formula::number)).into(), r"$\{1,\ 2\}$"),
        (say!("M⁻¹ in ℤ"), r"M${}^{-}$${}^{1}$ in $\mathbb{Z}$"),
    ] {
        assert_eq!(markup.to_latex(), expected);
    }
}

#[test]
fn a_users_text_stays_text() {
    let quoted = |text| say!("{text}", text = Verbatim(text));
    assert_eq!(json!(quoted("$x$ {text}")), "$x$ {text}");
    assert_eq!(quoted(r"\input{a} 5% #1").to_latex(), r"\texttt{\char92}input\{a\} 5\% \#1");
    assert_eq!(quoted("$x$").to_latex(), r"{\upshape\char36}x{\upshape\char36}");
    assert_eq!(quoted("^^5c\né 世").to_latex(), r"\texttt{\char94}\texttt{\char94}5c é \texttt{[U+4E16]}");
}

#[test]
fn an_error_keeps_its_mathematics_apart_from_what_the_user_typed() {
    let message = |error: crate::Error| json!(error.message());
    let field = crate::Field::new("3^2").unwrap();
    assert_eq!(
        message(field.evaluate("1/0").unwrap_err()),
        json!([
            "This divides by zero in ",
            { "math": [{ "upright": "GF" }, "(3", { "sup": ["2"] }, ")"] },
            ". Change the divisor."
        ])
    );
    let quoting = message(crate::Field::new("6^2").unwrap_err());
    assert_eq!(quoting[0], "No field has 6^2 elements: it is ");
    assert_eq!(quoting[2], ". Choose a prime or a power of one, such as 7 or 2^8.");
}

//! Freyre's method, linear systems, and inversion by rows modulo m.

use galois_lab::{Element, ErrorKind, Field, IntegersMod, InversionMethod, Matrix, Operation, Ring};
use serde_json::json;

use crate::support::*;

const BY_ROWS: [InversionMethod; 2] = [InversionMethod::Cycle, InversionMethod::GaussJordan];
const RANK_TWO: &str = "1 2 3; 2 4 6; 1 0 1";

fn over(order: &str) -> impl Fn(&str) -> Matrix {
    let field = Field::new(order).unwrap();
    move |text| field.matrix(text).unwrap()
}

fn modulo_26(text: &str) -> Matrix {
    IntegersMod::new("26").unwrap().matrix(text).unwrap()
}

/// The corner of a random invertible matrix.
fn corner(ring: &Ring, rows: usize, columns: usize, seed: u64) -> Matrix {
    let whole = ring.random_invertible(rows.max(columns), seed).unwrap().to_rows();
    Matrix::from_rows(ring, &whole[..rows].iter().map(|row| row[..columns].to_vec()).collect::<Vec<_>>())
        .unwrap()
}

fn is_zero(matrix: &Matrix) -> bool {
    matrix.to_rows().iter().flatten().all(Element::is_zero)
}

#[test]
fn freyre_matches_the_papers_examples_level_by_level() {
    for case in cases(include_str!("../vectors/freyre.json")) {
        let field = Field::new(&text(&case["p"])).unwrap();
        let polynomials = texts(&case["polynomials"]);
        let polynomials: Vec<_> = polynomials.iter().map(String::as_str).collect();
        let levels = matrix_of(&field, &case["matrix"]).decompose(&polynomials).unwrap();
        assert_eq!(codes(&levels.level_vectors().unwrap()), text_rows(&case["levels"]));
        assert_eq!(codes(&levels.inverse().unwrap()), text_rows(&case["inverse"]));
        let x = levels.solve_left(&matrix_of(&field, &json!([case["y"]]))).unwrap();
        assert_eq!(codes(&x), [texts(&case["x"])]);
    }
}

#[test]
fn freyre_matches_the_vectors_in_every_field() {
    for case in cases(include_str!("../vectors/matrices.json")) {
        let inverse = matrix_of(&field_of(&case), &case["matrix"]).inverse_by(InversionMethod::Freyre);
        if case["inverse"].is_null() {
            assert_refused(inverse, ErrorKind::Singular, &format!("rank is {}", case["rank"]));
        } else {
            assert_eq!(codes(&inverse.unwrap()), text_rows(&case["inverse"]));
        }
    }
}

#[test]
fn freyre_names_the_level_that_fails() {
    let m = over("7");
    for (text, level) in [("0 0; 1 2", 1), (RANK_TWO, 2), ("1 0 1; 0 1 1; 1 1 2", 3)] {
        assert_refused(m(text).decompose(&[]), ErrorKind::Singular, &format!("Level {level} fails"));
    }
}

#[test]
fn a_level_takes_only_an_irreducible_polynomial_of_its_degree() {
    let matrix = over("2")("1 1; 0 1");
    assert_refused(matrix.decompose(&["z^2 + 1"]), ErrorKind::Reducible, "the factor z + 1");
    assert_refused(matrix.decompose(&["", "z^2 + z + 1"]), ErrorKind::WrongDegree, "level 2 needs degree 1");
    assert_refused(matrix.decompose(&["0"]), ErrorKind::WrongDegree, "level 1 needs degree 2");
    assert_refused(matrix.decompose(&["z^2 +"]), ErrorKind::Syntax, "Level 1: ");
    assert_refused(matrix.decompose(&["", "", "z"]), ErrorKind::SizeMismatch, "not 3");
    assert_refused(over("2")("1 1").decompose(&[]), ErrorKind::NotSquare, "1 × 2");
    assert_refused(modulo_26("1 1; 0 1").decompose(&[]), ErrorKind::NotAField, "Gauss–Jordan");
}

#[test]
fn over_an_extension_the_polynomials_are_irreducible_over_it() {
    let m = over("2^2");
    let matrix = m("0, 1; 1, 0");
    assert_refused(matrix.decompose(&["z^2 + z + 1"]), ErrorKind::Reducible, "over GF(2^2)");
    assert_refused(matrix.decompose(&["x^2 + x"]), ErrorKind::WrongDegree, "Write it in z");
    // Modulo z² + z + x, the inverse of z is (z + 1)/x = (x + 1)z + (x + 1). It need not be typed monic.
    for g in ["z^2 + z + x", "x*z^2 + x*z + x^2"] {
        assert_eq!(matrix.decompose(&[g]).unwrap().level_vectors().unwrap(), m("0, 1; x + 1, x + 1"));
    }
}

#[test]
fn a_system_of_rank_two_has_many_solutions_or_none() {
    let m = over("7");
    let matrix = m(RANK_TWO);
    assert_eq!(matrix.rank().unwrap(), 2);
    assert_eq!(matrix.rref().unwrap(), m("1 0 1; 0 1 1; 0 0 0"));
    assert_eq!(matrix.null_space().unwrap(), Some(m("6 6 1")));
    let solution = matrix.solve(&m("6; 5; 2")).unwrap();
    assert_eq!((solution.particular, solution.null_space), (m("2; 2; 0"), Some(m("6 6 1"))));
    assert_refused(matrix.solve(&m("1; 1; 1")), ErrorKind::NoSolution, "no solution: equation 2 contradicts");
    assert_refused(matrix.solve(&m("6 1; 5 1; 2 1")), ErrorKind::NoSolution, "right-hand side 2: equation 2");
    assert_refused(matrix.solve_left(&m("0 0 1")), ErrorKind::NoSolution, "equation 3");
}

#[test]
fn the_zero_matrix_leaves_every_unknown_free() {
    let m = over("5");
    assert_eq!(m("0 0").null_space().unwrap(), Some(m("1 0; 0 1")));
    assert_eq!(m("0 0").solve(&m("0")).unwrap().particular, m("0; 0"));
    assert_refused(m("0 0").solve(&m("3")), ErrorKind::NoSolution, "equation 1");
}

#[test]
fn sizes_and_fields_that_do_not_match_are_named() {
    let m = over("7");
    let (wide, square) = (m("1 2 3; 4 5 6"), m("1 2; 3 4"));
    assert_refused(wide.solve(&m("1; 2; 3")), ErrorKind::SizeMismatch, "2 rows, one for each equation");
    assert_refused(wide.solve_left(&m("1")), ErrorKind::SizeMismatch, "right-hand side has 1 column.");
    assert_refused(wide.mul(&square), ErrorKind::SizeMismatch, "3 and 2");
    assert_refused(square.decompose(&[]).unwrap().solve_left(&wide), ErrorKind::SizeMismatch, "2 columns");
    assert_refused(square.solve(&over("5")("1; 2")), ErrorKind::FieldMismatch, "same field");
}

#[test]
fn solutions_satisfy_their_system_and_null_vectors_fill_the_gap_in_rank() {
    for order in ["2", "7", "2^8", "3^3", "2^61-1", "2^100"] {
        let field = Field::new(order).unwrap();
        for (seed, (rows, inner, columns)) in
            (0..).zip([(1, 1, 1), (3, 3, 3), (2, 2, 5), (6, 3, 3), (5, 2, 4), (70, 40, 66)])
        {
            let matrix =
                corner(&field, rows, inner, seed).mul(&corner(&field, inner, columns, seed + 10)).unwrap();
            let b = matrix.mul(&corner(&field, columns, 2, seed + 20)).unwrap();
            let solution = matrix.solve(&b).unwrap();
            assert_eq!(matrix.mul(&solution.particular).unwrap(), b);
            assert_eq!(solution.null_space, matrix.null_space().unwrap());
            assert_eq!(
                solution.null_space.as_ref().map_or(0, |basis| basis.rank().unwrap()),
                columns - inner
            );
            assert!(
                solution
                    .null_space
                    .is_none_or(|basis| is_zero(&matrix.mul(&basis.transpose().unwrap()).unwrap()))
            );

            let y = corner(&field, 3, rows, seed + 30).mul(&matrix).unwrap();
            let solution = matrix.solve_left(&y).unwrap();
            assert_eq!(solution.particular.mul(&matrix).unwrap(), y);
            assert_eq!(solution.null_space.as_ref().map_or(0, Matrix::rows), rows - inner);
            assert!(solution.null_space.is_none_or(|basis| is_zero(&basis.mul(&matrix).unwrap())));
        }
    }
}

#[test]
fn every_method_agrees_with_every_other() {
    for order in ["2", "3", "2^2", "2^8", "3^2", "5^3", "2^61-1", "2^64"] {
        let field = Field::new(order).unwrap();
        for (seed, n) in (0..).zip(1..=6) {
            let (matrix, y) = (field.random_invertible(n, seed).unwrap(), corner(&field, 2, n, seed + 10));
            for method in BY_ROWS.into_iter().chain([InversionMethod::Freyre]) {
                assert_eq!(matrix.inverse_by(method), matrix.inverse());
            }
            assert_eq!(
                matrix.decompose(&[]).unwrap().solve_left(&y).unwrap(),
                matrix.solve_left(&y).unwrap().particular
            );
        }
    }
}

#[test]
fn the_methods_by_rows_match_the_vectors_modulo_m() {
    for case in cases(include_str!("../vectors/integers-mod.json")) {
        let matrix = matrix_of(&IntegersMod::new(&text(&case["m"])).unwrap(), &case["matrix"]);
        for method in BY_ROWS {
            assert_eq!(codes(&matrix.inverse_by(method).unwrap()), text_rows(&case["inverse"]));
        }
    }
}

#[test]
fn modulo_26_a_pivot_is_reached_though_no_entry_is_a_unit() {
    let matrix = modulo_26("2 1; 13 1");
    for steps in [matrix.cycle_steps().unwrap(), matrix.gauss_jordan_steps().unwrap()] {
        let factor = matrix.ring().evaluate("6").unwrap();
        assert_eq!(
            steps.operations(1).unwrap(),
            [Operation::Subtract { row: 1, factor, source: 0, from_column: 0 }]
        );
        assert_eq!(steps.inverse().unwrap(), modulo_26("7 19; 13 14"));
    }
    for method in BY_ROWS {
        assert_eq!(modulo_26("4 1; 3 2").inverse_by(method).unwrap(), modulo_26("16 5; 15 6"));
        assert_refused(
            modulo_26("2 4; 1 3").inverse_by(method),
            ErrorKind::Singular,
            "determinant, 2, shares",
        );
    }
}

#[test]
fn modulo_6_a_matrix_is_inverted_exactly_when_its_determinant_is_a_unit() {
    let ring = IntegersMod::new("6").unwrap();
    for code in 0..6 * 6 * 6 * 6 {
        let [a, b, c, d]: [i32; 4] = [1, 6, 36, 216].map(|place| code / place % 6);
        let matrix = ring.matrix(&format!("{a} {b}; {c} {d}")).unwrap();
        let identity =
            [1, 5].contains(&(a * d - b * c).rem_euclid(6)).then(|| Matrix::identity(&ring, 2).unwrap());
        for method in BY_ROWS {
            assert_eq!(matrix.inverse_by(method).and_then(|inverse| inverse.mul(&matrix)).ok(), identity);
        }
    }
}

#[test]
fn modulo_m_systems_are_solved_and_only_the_echelon_form_needs_a_field() {
    let m = modulo_26;
    assert_eq!(m("2 1; 13 1").solve(&m("11; 18")).unwrap().particular, m("3; 5"));
    assert_eq!(m("2 1; 13 1").solve_left(&m("19 8")).unwrap().particular, m("3 5"));
    assert_eq!(m("2 1; 13 1; 4 4").solve(&m("11; 18; 6")).unwrap().particular, m("3; 5"));
    assert_refused(m("2 1; 13 1; 4 4").solve(&m("11; 18; 7")), ErrorKind::NoSolution, "equation 3");
    let solution = m("2 4; 1 3").solve(&m("2; 1")).unwrap();
    assert_eq!((solution.particular, solution.null_space), (m("1; 0"), Some(m("13 13"))));
    assert_refused(m("2 4; 1 3").rref(), ErrorKind::NotAField, "26 is not prime");
}

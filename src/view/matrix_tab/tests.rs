//! The tab's requests as the page sends them, and the answers as it gets them.

use serde_json::{Value, json};

use super::answer::{MatrixAnswer, matrix_answer};
use crate::markup::formula;
use crate::registry::samples::ring;
use crate::view::job::Job;
use crate::view::matrix::MatrixData;
use crate::view::stepper;
use crate::{ErrorKind, Notation};

fn request(over: &str, task: &str, matrices: &[&str]) -> Value {
    let mut request = json!({ "task": task });
    for (key, text) in ["matrix", "right"].into_iter().zip(matrices) {
        request[key] = json!(MatrixData::of(&ring(over).matrix(text).unwrap()));
    }
    request
}

fn answer(over: &str, task: &str, matrices: &[&str]) -> MatrixAnswer {
    matrix_answer(serde_json::from_value(request(over, task, matrices)).unwrap(), Notation::Polynomial)
        .unwrap()
}

#[track_caller]
fn assert_shows(answer: &MatrixAnswer, expected: &[&str]) {
    assert_eq!(answer.matrices.len(), expected.len());
    for (shown, text) in answer.matrices.iter().zip(expected) {
        let matrix = shown.data.matrix().unwrap();
        assert_eq!(matrix, matrix.ring().matrix(text).unwrap());
    }
}

#[test]
fn the_steps_of_each_task_refuse_an_oblong_matrix_in_whole_sentences() {
    for (task, rule) in [
        ("inverse", "Only a square matrix has an inverse."),
        ("determinant", "Only a square matrix has a determinant."),
        ("characteristic", "Only a square matrix over a field has a characteristic polynomial."),
        ("minimal", "Only a square matrix has a minimal polynomial."),
        ("eigen", "Only a square matrix has eigenvalues."),
        ("order", "Only a square matrix has an order."),
    ] {
        let job = Job::Matrix(serde_json::from_value(request("7", task, &["1 2 3; 4 5 6"])).unwrap());
        let refusal = job.trace().err().unwrap().to_string();
        assert_eq!(refusal, format!("{rule} This one is 2 × 3. Add or remove a row or column."));
    }
}

#[test]
fn an_inverse_comes_with_its_check() {
    let answer = answer("mod 26", "inverse", &["3 3; 2 5"]);
    assert_shows(&answer, &["15 17; 20 9"]);
    assert!(answer.check.unwrap().holds);
}

#[test]
fn a_matrix_with_no_inverse_says_why() {
    assert_eq!(answer("7", "inverse", &["1 2; 2 4"]).formula.to_string(), "5·R_1 + R_2 = 0");
    let verdict = |matrix| answer("mod 26", "inverse", &[matrix]).verdict.to_string();
    assert_eq!(verdict("1 2; 2 4"), "The determinant is 0, so M has no inverse.");
    assert_eq!(verdict("2 0; 0 2"), "The determinant, 4, shares the factor 2 with 26, so M has no inverse.");
}

#[test]
fn a_system_modulo_m_needs_no_unit_to_be_solved() {
    let answer = answer("mod 26", "solve", &["2 4; 1 3", "6; 4"]);
    assert_shows(&answer, &["1; 1", "13 13"]);
    assert_eq!(answer.verdict.to_string(), "There are 2 solutions: X plus any multiple of N_1.");
}

#[test]
fn the_sides_that_have_a_solution_keep_it_beside_those_that_have_none() {
    let on_the_right = answer("7", "solve", &["1 0; 2 0", "1 1 3; 1 2 0"]);
    assert_shows(&on_the_right, &["1; 0", "0 1"]);
    assert!(on_the_right.verdict.to_string().ends_with("no solution for right-hand side 1."));
    assert_shows(&answer("7", "solve-left", &["1 2; 0 0", "1 1; 1 2; 3 0"]), &["1 0", "0 1"]);
}

const LARGE: usize = 70;

fn text_of(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> usize) -> String {
    let row = |i| (0..columns).map(|j| entry(i, j).to_string()).collect::<Vec<_>>().join(" ");
    (0..rows).map(row).collect::<Vec<_>>().join("\n")
}

/// Each row adds an unknown to the next one, so the signs of what undoes it alternate.
fn bidiagonal(rows: usize, columns: usize) -> String {
    text_of(rows, columns, |i, j| usize::from(j == i || j == i + 1))
}

#[test]
fn every_task_works_past_the_size_of_the_steps() {
    for (over, minus_one) in [("7", 6), ("mod 26", 25)] {
        let sign = |k: usize| if k.is_multiple_of(2) { 1 } else { minus_one };
        let square = &bidiagonal(LARGE, LARGE);
        let inverse = &text_of(LARGE, LARGE, |i, j| if j < i { 0 } else { sign(j - i) });
        let last_column = &text_of(LARGE, 1, |i, _| usize::from(i == LARGE - 1));
        let first_row = &text_of(1, LARGE, |_, j| usize::from(j == 0));
        let signs = &text_of(1, LARGE, |_, j| sign(j));
        for (task, given, expected) in [
            ("inverse", vec![square], inverse),
            ("solve", vec![square, last_column], &text_of(LARGE, 1, |i, _| sign(i + 1))),
            ("solve-left", vec![square, first_row], signs),
            ("null-space", vec![&bidiagonal(LARGE - 1, LARGE)], &text_of(1, LARGE, |_, j| sign(j + 1))),
            ("product", vec![first_row, inverse], signs),
        ] {
            let answer = answer(over, task, &given.iter().map(|text| text.as_str()).collect::<Vec<_>>());
            assert_shows(&answer, &[expected]);
            assert_eq!(answer.check.is_some_and(|check| check.holds), task != "product", "{task}");
        }
        assert_eq!(answer(over, "determinant", &[square]).formula.to_string(), "det M = 1");
    }
    let reduced = answer("7", "rref", &[&bidiagonal(LARGE, LARGE)]);
    assert_shows(&reduced, &[&text_of(LARGE, LARGE, |i, j| usize::from(i == j))]);
    assert_eq!(reduced.facts.to_string(), "Rank 70");
}

#[test]
fn a_large_inverse_comes_with_its_determinant() {
    // Reversing 70 rows takes 35 swaps, and -(3^70) is 3 modulo 7 and 23 modulo 26.
    let reversed = &text_of(LARGE, LARGE, |i, j| usize::from(i + j == LARGE - 1) * 3);
    let determinant = answer("7", "inverse", &[reversed]).determinant.unwrap();
    assert_eq!(determinant.matrix().unwrap(), ring("7").matrix("3").unwrap());
    assert_eq!(answer("mod 26", "inverse", &[reversed]).facts.to_string(), "Determinant 23, a unit");
}

/// The page counts on it, and does not ask again when the notation changes.
#[test]
fn a_large_answer_that_is_made_of_matrices_quotes_no_element() {
    let singular = &text_of(LARGE, LARGE, |i, j| 2 + (i % 2) * (j % 5));
    let regular = &text_of(LARGE, LARGE, |i, j| usize::from(i == j) * 3);
    for task in ["inverse", "solve", "solve-left", "rref", "null-space", "product"] {
        for matrices in [[singular, regular], [regular, singular], [singular, singular]] {
            let written = |notation| {
                let job = request("2^3", task, &matrices.map(String::as_str));
                let mut answer =
                    json!(matrix_answer(serde_json::from_value(job).unwrap(), notation).unwrap());
                answer["milliseconds"].take();
                answer
            };
            assert!(written(Notation::Integer) == written(Notation::Power), "{task}");
        }
    }
}

#[test]
fn a_huge_count_of_solutions_stays_a_power() {
    let answer = answer("251", "solve", &[&text_of(1, LARGE, |_, _| 1), "1"]);
    assert!(answer.verdict.to_string().starts_with("There are 251^69 solutions"), "{}", answer.verdict);
}

#[test]
fn the_check_fails_a_wrong_answer_at_either_size() {
    for (n, method) in [(3, "multiplied out"), (LARGE, "32 random vectors")] {
        let matrix = ring("7").matrix(&bidiagonal(n, n)).unwrap();
        let mut answer = MatrixAnswer::default();
        answer.check((formula!("M·M"), &[&matrix, &matrix]), (formula!("I"), &[])).unwrap();
        let check = answer.check.unwrap();
        assert!(!check.holds && check.method.to_string().contains(method));
    }
}

#[test]
fn the_stepper_refuses_a_step_or_cell_that_is_not_there() {
    let job = || Job::Matrix(serde_json::from_value(request("7", "determinant", &["1 2; 3 4"])).unwrap());
    let display = || serde_json::from_value(json!({ "notation": "polynomial", "storage": false })).unwrap();
    let steps = stepper::outline(job()).unwrap().headings().count();
    let explain = |step, row| {
        stepper::explain(job(), step, crate::steps::CellRef { table: 0, row, column: 0 }, display())
    };
    assert!(explain(steps - 1, 1).is_ok());
    for (step, row) in [(steps, 0), (0, 2)] {
        assert_eq!(explain(step, row).err().unwrap().kind(), ErrorKind::InvalidArgument);
    }
}

#[test]
fn named_unknowns_stand_in_the_steps_and_the_answer() {
    let named = |over, matrices: [&str; 2], names: &[&str]| {
        let mut request = request(over, "solve", &matrices);
        request["unknowns"] = json!(names);
        request
    };
    let stated = |request| {
        matrix_answer(serde_json::from_value(request).unwrap(), Notation::Polynomial)
            .unwrap()
            .formula
            .to_string()
    };
    assert_eq!(stated(named("7", ["3 2; 5 6", "5; 4"], &["x", "y"])), "x = 1, y = 1");
    assert_eq!(
        stated(named("7", ["1 2 0; 0 0 1", "3; 0"], &["a", "b", "c1"])),
        "a = 3 + 5·b, c_1 = 0, for any b"
    );
    assert_eq!(stated(named("7", ["3 2; 5 6", "5; 4"], &["x", "y", "z"])), "");
    assert_eq!(stated(named("4", ["1 0; 0 1", "x; 1"], &["x", "y"])), "");

    let job = serde_json::from_value(named("7", ["1 2", "3"], &["u", "v"])).unwrap();
    let trace = super::MatrixJob::trace(&job).unwrap();
    let style = crate::steps::Style::new(&ring("7"), Notation::Polynomial).unwrap();
    assert!(trace.scene(trace.count() - 1, &style).frame.sentence.to_string().starts_with("v is free."));
}

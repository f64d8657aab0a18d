//! The tab's requests as the page sends them, and the answers as it gets them.

use serde_json::{Value, json};

use super::answer::{MatrixAnswer, matrix_answer};
use crate::registry::samples::ring;
use crate::view::job::Job;
use crate::view::matrix::MatrixData;
use crate::view::stepper;
use crate::{ErrorKind, Notation};

fn request(over: &str, task: &str, matrices: &[&str]) -> Value {
    let mut request = json!({ "topic": "matrix", "task": task });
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

#[test]
fn the_stepper_refuses_a_step_or_cell_that_is_not_there() {
    let job = || serde_json::from_value::<Job>(request("7", "determinant", &["1 2; 3 4"])).unwrap();
    let display = || serde_json::from_value(json!({ "notation": "polynomial", "storage": false })).unwrap();
    let steps = stepper::outline(job()).unwrap().headings().count();
    let explain = |step, row| stepper::explain(job(), step, crate::steps::CellRef::new(0, row, 0), display());
    assert!(explain(steps - 1, 1).is_ok());
    for (step, row) in [(steps, 0), (0, 2)] {
        assert_eq!(explain(step, row).err().unwrap().kind(), ErrorKind::InvalidArgument);
    }
}

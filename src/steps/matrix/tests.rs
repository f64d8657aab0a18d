//! What the methods on matrices show, against the fast path and their sources.

use super::{Determinant, Equations, Inversion, determinant, echelon, null_space, solve};
use crate::random::Random;
use crate::registry::samples::matrices::{any_shape, sparse};
use crate::registry::samples::ring;
use crate::registry::{InversionMethod, Task};
use crate::steps::{CellRef, Frame, Role, Style, Trace};
use crate::{Matrix, Notation};

const BY_ROWS: [InversionMethod; 2] = [InversionMethod::Cycle, InversionMethod::GaussJordan];

fn style(trace: &Trace) -> Style {
    Style::new(trace.ring(), Notation::Polynomial).unwrap()
}

fn inversion(matrix: &Matrix, method: InversionMethod) -> Trace {
    Task::trace(Some(method), &Inversion::of(matrix)).unwrap()
}

fn frames(trace: &Trace) -> Vec<Frame> {
    (0..trace.count()).map(|step| trace.scene(step, &style(trace)).frame).collect()
}

fn last_frame(trace: Trace) -> Frame {
    trace.scene(trace.count() - 1, &style(&trace)).frame
}

/// A table as `1, 2; 3, 4`.
fn entries(frame: &Frame, table: usize) -> String {
    let rows = frame.tables[table].rows.iter().filter(|row| !row.cells.is_empty());
    joined(rows.map(|row| row.cells.iter().map(|cell| cell.text.to_string()).collect()))
}

fn written(matrix: &Matrix) -> String {
    joined(matrix.to_strings(Notation::Polynomial).unwrap().into_iter())
}

fn joined(rows: impl Iterator<Item = Vec<String>>) -> String {
    rows.map(|row| row.join(", ")).collect::<Vec<_>>().join("; ")
}

fn working(trace: &Trace, step: usize, row: usize, column: usize) -> Vec<String> {
    let at = CellRef { table: 0, row, column };
    let lines = trace.scene(step, &style(trace)).explain(at, &style(trace)).lines;
    lines.into_iter().map(|line| line.math.to_string()).collect()
}

#[test]
fn the_last_frame_shows_what_the_fast_path_finds() {
    let mut random = Random::new(3);
    for ring in ["2", "7", "3^2", "2^4", "mod 26", "mod 30"].map(ring) {
        for matrix in [any_shape(&ring, &mut random), any_shape(&ring, &mut random)].concat() {
            if let Ok(value) = matrix.determinant() {
                let frame = last_frame(determinant::METHOD.trace(&Determinant::of(&matrix)).unwrap());
                assert_eq!(entries(&frame, 1), ring.write(&value, Notation::Polynomial).unwrap());
            }
            if !ring.is_field() {
                continue;
            }
            let frame = last_frame(echelon::METHOD.trace(&matrix).unwrap());
            assert_eq!(entries(&frame, 0), written(&matrix.rref().unwrap()));

            let frame = last_frame(null_space::METHOD.trace(&matrix).unwrap());
            let shown = (frame.tables.len() > 1).then(|| entries(&frame, 1));
            assert_eq!(shown, matrix.null_space().unwrap().as_ref().map(written));

            let b = sparse(&ring, matrix.rows(), 1, &mut random);
            let frame = last_frame(solve::ON_THE_RIGHT.trace(&Equations::of(&matrix, &b)).unwrap());
            match matrix.solve(&b) {
                Ok(x) => {
                    assert!(entries(&frame, 1).starts_with(&written(&x.particular.transpose().unwrap())))
                }
                Err(_) => assert!(frame.tables[0].first(Role::Blocked).is_some() && frame.tables.len() == 1),
            }

            if let Ok(inverse) = matrix.inverse() {
                for method in [InversionMethod::Cycle, InversionMethod::Freyre] {
                    assert_eq!(entries(&last_frame(inversion(&matrix, method)), 0), written(&inverse));
                }
            }
        }
    }
}

#[test]
fn the_working_of_each_entry_ends_in_its_value() {
    let mut random = Random::new(4);
    for ring in ["7", "3^2", "mod 26"].map(ring) {
        for matrix in any_shape(&ring, &mut random) {
            let equations = Equations::of(&matrix, &sparse(&ring, matrix.rows(), 2, &mut random));
            let inversions =
                InversionMethod::METHODS.iter().map(|id| id.method().trace(&Inversion::of(&matrix)));
            let others =
                [solve::ON_THE_RIGHT.trace(&equations), determinant::METHOD.trace(&Determinant::of(&matrix))];
            inversions.chain(others).flatten().for_each(|trace| assert_ends_in_values(&trace));
        }
    }
}

fn assert_ends_in_values(trace: &Trace) {
    for (step, frame) in frames(trace).iter().enumerate() {
        for (at, cell) in frame.cells().filter(|(_, cell)| !cell.text.is_empty()) {
            let last = trace
                .scene(step, &style(trace))
                .explain(at, &style(trace))
                .lines
                .pop()
                .unwrap()
                .math
                .to_string();
            assert!(last.ends_with(&format!("= {}", cell.text)), "{last} at {at:?} in “{}”", frame.sentence);
        }
    }
}

#[test]
fn the_cycle_marks_what_it_reads_and_writes() {
    let matrix = ring("3^2").matrix("0, x, x + 2; x + 1, 2, 2x + 1; 2x, 1, x").unwrap();
    let trace = inversion(&matrix, InversionMethod::Cycle);
    let frame = &frames(&trace)[8];
    let row = &frame.tables[0].rows[1];
    assert_eq!(
        entries(frame, 0),
        "1, 2x + 2, x + 2, 0, 0; 2x + 2, 2x + 2, x, x + 2, 1; x + 1, x + 2, 2x, 2x + 2, 0"
    );
    let roles: Vec<_> = row.cells.iter().map(|cell| cell.role).collect();
    assert_eq!(roles, [Some(Role::Multiplier), Some(Role::Changed), Some(Role::Changed), None, None]);
    assert_eq!(row.cells[0].unwritten.as_ref().unwrap().to_string(), "0");
    assert_eq!(row.cells[1].before.as_ref().unwrap().to_string(), "2x + 1");
    assert_eq!(row.note.as_ref().unwrap().to_string(), "R_3 ← R_3 - (2x + 2)R_2");
    assert!(working(&trace, 8, 1, 1)[0].starts_with("m_33 ← m_33 - m_32·m_23"));
}

#[test]
fn after_shifts_a_column_keeps_its_number() {
    let frame =
        last_frame(inversion(&ring("7").matrix("1 0 1; 0 1 1; 1 1 2").unwrap(), InversionMethod::Cycle));
    assert_eq!(
        frame.sentence.to_string(),
        "Every row that could give a pivot has 0 in column 3. So M is singular."
    );
}

#[test]
fn euclids_steps_make_a_pivot_where_no_entry_is_a_unit() {
    for method in BY_ROWS {
        let trace = inversion(&ring("mod 26").matrix("2 1; 13 1").unwrap(), method);
        let frames = frames(&trace);
        assert_eq!(entries(&frames[1], 0), "2, 1, 1, 0; 1, 21, 20, 1");
        assert_eq!(working(&trace, 1, 1, 0)[0], "c = 6");
        assert!(frames[2].sentence.to_string().contains("shares the factor 2 with 26, so swap rows 1 and 2"));
    }
}

#[test]
fn a_column_whose_gcd_is_no_unit_stops_the_steps() {
    for method in BY_ROWS {
        let sentence = last_frame(inversion(&ring("mod 26").matrix("4 1; 6 1").unwrap(), method)).sentence;
        assert!(sentence.to_string().contains("is 2, which shares the factor 2 with 26"), "{sentence}");
    }
}

#[test]
fn a_contradiction_is_shown_in_its_row() {
    let [matrix, b] = ["1 2 3; 2 4 6; 1 0 1", "6 1; 5 1; 2 1"].map(|text| ring("7").matrix(text).unwrap());
    let frame = last_frame(solve::ON_THE_RIGHT.trace(&Equations::of(&matrix, &b)).unwrap());
    assert_eq!(
        frame.sentence.to_string(),
        "Row 3 now says that 0 = 6, so there is no solution for right-hand side 2."
    );
    assert_eq!(frame.focus, Some(CellRef { table: 0, row: 2, column: 4 }));
    assert_eq!(entries(&frame, 1), "2, 2, 0; 6, 6, 1");
}

#[test]
fn freyres_frames_hold_the_level_vectors_and_name_a_level_that_fails() {
    let matrix = ring("2").matrix("0 0 1 0 0; 0 1 0 1 0; 1 1 0 0 0; 0 0 1 1 1; 1 0 1 1 1").unwrap();
    let frames = frames(&inversion(&matrix, InversionMethod::Freyre));
    let last_split = frames.iter().find(|frame| frame.sentence.to_string().contains("row 5 is b_5")).unwrap();
    // The chosen polynomials are those of the paper's second example.
    assert_eq!(entries(last_split, 0).replace(", ", ""), "00100; 00001; 11110; 10011; 10101");

    let frame =
        last_frame(inversion(&ring("7").matrix("1 2 3; 2 4 6; 1 0 1").unwrap(), InversionMethod::Freyre));
    assert!(frame.sentence.to_string().starts_with("Level 2 fails"));
    assert_eq!(frame.tables[0].first(Role::Blocked), Some((1, 1)));
}

#[test]
fn past_sixteen_rows_a_step_is_the_same_in_whatever_order_it_is_reached() {
    let matrix = ring("5").random_invertible(18, 1).unwrap();
    for method in [InversionMethod::Cycle, InversionMethod::Freyre] {
        let forwards = frames(&inversion(&matrix, method));
        assert_eq!(entries(forwards.last().unwrap(), 0), written(&matrix.inverse().unwrap()));
        let trace = inversion(&matrix, method);
        for (step, frame) in forwards.iter().enumerate().rev().step_by(7) {
            assert_eq!(entries(&trace.scene(step, &style(&trace)).frame, 0), entries(frame, 0));
        }
    }
}

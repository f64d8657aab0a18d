//! The frames and explanations of every method on matrices.

use super::freyre::polynomials::for_levels;
use crate::matrix::{Side, System};
use crate::random::Random;
use crate::steps::frame::{CellRef, Frame, Role};
use crate::steps::window::TableWindow;
use crate::steps::{InversionMethod, Style, Trace};
use crate::{Element, Field, IntegersMod, Matrix, Notation, Ring};

const BY_ROWS: [InversionMethod; 2] = [InversionMethod::Cycle, InversionMethod::GaussJordan];

fn field(order: &str) -> Ring {
    Ring::clone(&Field::new(order).unwrap())
}

fn modulo(m: &str) -> Ring {
    IntegersMod::new(m).unwrap().0
}

fn style(ring: &Ring) -> Style {
    Style::new(ring, Notation::Polynomial, false).unwrap()
}

fn frames(trace: &dyn Trace) -> Vec<Frame> {
    (0..trace.outline().steps()).map(|step| trace.frame(step, &style(trace.ring()))).collect()
}

fn last_frame(trace: Box<dyn Trace>) -> Frame {
    frames(&*trace).pop().unwrap()
}

/// A table as `1, 2; 3, 4`.
fn entries(frame: &Frame, table: usize) -> String {
    let rows = frame.tables[table].rows.iter().filter(|row| !row.cells.is_empty());
    let texts = rows
        .map(|row| row.cells.iter().map(|cell| cell.text.replace('$', "")).collect::<Vec<_>>().join(", "));
    texts.collect::<Vec<_>>().join("; ")
}

fn written(matrix: &Matrix) -> String {
    matrix
        .to_strings(Notation::Polynomial)
        .unwrap()
        .iter()
        .map(|row| row.join(", "))
        .collect::<Vec<_>>()
        .join("; ")
}

fn working(trace: &dyn Trace, step: usize, row: usize, column: usize) -> Vec<String> {
    let lines = trace.explain(step, CellRef { table: 0, row, column }, &style(trace.ring())).lines;
    lines.into_iter().map(|line| line.math.replace('$', "")).collect()
}

/// A third of the entries are zero, so that there are swaps, free columns and contradictions.
fn sparse(ring: &Ring, rows: usize, columns: usize, random: &mut Random) -> Matrix {
    let dense = Matrix::random(ring, rows, columns, random).unwrap();
    Matrix::from_fn(
        ring,
        rows,
        columns,
        |i, j| if random.below(3) == 0 { Element::ZERO } else { dense.get(i, j) },
    )
    .unwrap()
}

/// Calls `check` with matrices of every small shape, over fields and modulo m.
fn for_each_matrix(mut check: impl FnMut(&Matrix, &mut Random)) {
    let mut random = Random::new(3);
    for ring in [field("2"), field("7"), field("3^2"), field("2^4"), modulo("26"), modulo("30")] {
        for (rows, columns) in
            [(1, 1), (1, 3), (3, 1), (2, 2), (2, 4), (4, 2), (3, 3), (3, 3), (4, 4), (4, 4)]
        {
            check(&sparse(&ring, rows, columns, &mut random), &mut random);
        }
        check(&ring.random_invertible(4, 1).unwrap(), &mut random);
    }
}

/// Every method that takes this matrix.
fn traces(matrix: &Matrix, random: &mut Random) -> Vec<Box<dyn Trace>> {
    let (ring, sides) = (matrix.ring(), 1 + random.below(2) as usize);
    let (b, y) = (sparse(ring, matrix.rows(), sides, random), sparse(ring, sides, matrix.columns(), random));
    let mut traces = vec![
        System::new(matrix, &b, Side::Right).unwrap().trace(),
        System::new(matrix, &y, Side::Left).unwrap().trace(),
        matrix.product_trace(&y.transpose().unwrap()),
    ];
    let (is_field, is_square) = (ring.as_field().is_some(), matrix.rows() == matrix.columns());
    if is_field {
        traces.extend([matrix.echelon_trace(), matrix.null_space_trace()]);
    }
    if is_square {
        traces.extend(BY_ROWS.map(|method| matrix.inversion_trace(method)));
        traces.push(matrix.determinant_trace());
    }
    if is_field && is_square {
        traces.extend([None, Some(&y)].map(|y| matrix.freyre_trace(&for_levels(matrix, &[]).unwrap(), y)));
    }
    traces.into_iter().map(Result::unwrap).collect()
}

fn assert_explains_itself(trace: &dyn Trace, step: usize, style: &Style) {
    let frame = trace.frame(step, style);
    let sentence = &frame.sentence;
    assert!(sentence.ends_with('.') && sentence.matches('$').count().is_multiple_of(2), "{sentence}");
    assert!(frame.focus.is_none_or(|focus| frame.cell(focus).is_some()), "{sentence}");
    for (table, shown) in frame.tables.iter().enumerate() {
        assert!(
            [0, shown.columns.len()].contains(&shown.groups.iter().map(|group| group.span).sum()),
            "{sentence}"
        );
        for (row, line) in shown.rows.iter().enumerate() {
            for (column, cell) in line.cells.iter().enumerate() {
                let lines = trace.explain(step, CellRef { table, row, column }, style).lines;
                let (last, value) = (&lines.last().unwrap().math, cell.text.trim_start_matches('$'));
                let place = format!("({table}, {row}, {column}) in {} at “{sentence}”", trace.ring());
                assert!(
                    value.is_empty() || last.ends_with(&format!("= {value}")),
                    "{last} is not {value} {place}"
                );
            }
        }
    }
}

#[test]
fn every_cell_of_every_step_explains_itself_and_ends_in_its_value() {
    for_each_matrix(|matrix, random| {
        let ring = matrix.ring();
        let other = if ring.as_field().is_some() { Notation::Power } else { Notation::Hex };
        let style = Style::new(ring, [Notation::Polynomial, other][random.below(2) as usize], true).unwrap();
        for trace in traces(matrix, random) {
            (0..trace.outline().steps()).for_each(|step| assert_explains_itself(&*trace, step, &style));
        }
    });
}

#[test]
fn the_last_frame_shows_what_the_fast_path_finds() {
    for_each_matrix(|matrix, random| {
        let ring = matrix.ring();
        if let Ok(determinant) = matrix.determinant() {
            assert_eq!(
                entries(&last_frame(matrix.determinant_trace().unwrap()), 1),
                style(ring).write(&determinant)
            );
        }
        if let Ok(form) = matrix.rref() {
            assert_eq!(entries(&last_frame(matrix.echelon_trace().unwrap()), 0), written(&form));
            let frame = last_frame(matrix.null_space_trace().unwrap());
            let shown = (frame.tables.len() > 1).then(|| entries(&frame, 1));
            assert_eq!(shown, matrix.null_space().unwrap().as_ref().map(written));

            let b = sparse(ring, matrix.rows(), 1, random);
            let frame = last_frame(System::new(matrix, &b, Side::Right).unwrap().trace().unwrap());
            match matrix.solve(&b) {
                Ok(x) => {
                    assert!(entries(&frame, 1).starts_with(&written(&x.particular.transpose().unwrap())))
                }
                Err(_) => assert!(frame.tables[0].first(Role::Blocked).is_some() && frame.tables.len() == 1),
            }
        }
        if let (Ok(inverse), Some(_)) = (matrix.inverse(), ring.as_field()) {
            for method in [InversionMethod::Cycle, InversionMethod::Freyre] {
                assert_eq!(
                    entries(&last_frame(matrix.inversion_trace(method).unwrap()), 0),
                    written(&inverse)
                );
            }
        }
    });
}

#[test]
fn the_cycle_marks_what_it_reads_and_writes() {
    let matrix = field("3^2").matrix("0, x, x + 2; x + 1, 2, 2x + 1; 2x, 1, x").unwrap();
    let trace = matrix.inversion_trace(InversionMethod::Cycle).unwrap();
    let frame = &frames(&*trace)[8];
    let row = &frame.tables[0].rows[1];
    assert_eq!(
        entries(frame, 0),
        "1, 2x + 2, x + 2, 0, 0; 2x + 2, 2x + 2, x, x + 2, 1; x + 1, x + 2, 2x, 2x + 2, 0"
    );
    let roles: Vec<_> = row.cells.iter().map(|cell| cell.role).collect();
    assert_eq!(roles, [Some(Role::Multiplier), Some(Role::Changed), Some(Role::Changed), None, None]);
    assert_eq!(row.cells[1].before.as_deref(), Some("$2x + 1$"));
    assert_eq!(row.note.as_deref(), Some("$R_2 ← R_2 - (2x + 2)R_1$"));
    assert!(working(&*trace, 8, 1, 1)[0].ends_with("= (2x + 1) - (2x + 2)(2x + 2)"));
}

#[test]
fn euclids_steps_make_a_pivot_where_no_entry_is_a_unit() {
    for method in BY_ROWS {
        let trace = modulo("26").matrix("2 1; 13 1").unwrap().inversion_trace(method).unwrap();
        assert_eq!(trace.outline().chapters[1].phases[..3], ["Euclid", "Find pivot", "Scale"]);
        let frames = frames(&*trace);
        assert_eq!(entries(&frames[1], 0), "2, 1, 1, 0; 1, 21, 20, 1");
        assert_eq!(frames[1].tables[0].rows[1].note.as_deref(), Some("$R_2 ← R_2 - 6·R_1$"));
        assert_eq!(working(&*trace, 1, 1, 0)[0], "q = 6");
        assert!(frames[2].sentence.contains("shares the factor 2 with 26, so swap rows 1 and 2"));
    }
}

#[test]
fn a_column_whose_gcd_is_no_unit_stops_the_steps() {
    for method in BY_ROWS {
        let frame = last_frame(modulo("26").matrix("4 1; 6 1").unwrap().inversion_trace(method).unwrap());
        assert!(frame.sentence.contains("is $2$, which shares the factor 2 with 26"), "{}", frame.sentence);
    }
}

#[test]
fn a_contradiction_is_shown_in_its_row() {
    let [matrix, b] = ["1 2 3; 2 4 6; 1 0 1", "6 1; 5 1; 2 1"].map(|text| field("7").matrix(text).unwrap());
    let frame = last_frame(System::new(&matrix, &b, Side::Right).unwrap().trace().unwrap());
    assert_eq!(
        frame.sentence,
        "Reduced, row 3 says that $0 = 6$, so there is no solution for right-hand side 2."
    );
    assert_eq!(frame.focus, Some(CellRef { table: 0, row: 2, column: 4 }));
    assert_eq!(entries(&frame, 1), "2, 2, 0; 6, 6, 1");
}

#[test]
fn freyres_frames_hold_the_level_vectors_and_name_a_level_that_fails() {
    let matrix = field("2").matrix("0 0 1 0 0; 0 1 0 1 0; 1 1 0 0 0; 0 0 1 1 1; 1 0 1 1 1").unwrap();
    let frames = frames(&*matrix.inversion_trace(InversionMethod::Freyre).unwrap());
    let last_split = frames.iter().find(|frame| frame.sentence.contains("row 5 is $b_5$")).unwrap();
    // The chosen polynomials are those of the paper's second example.
    assert_eq!(entries(last_split, 0).replace(", ", ""), "00100; 00001; 11110; 10011; 10101");

    let singular = field("7").matrix("1 2 3; 2 4 6; 1 0 1").unwrap();
    let frame = last_frame(singular.inversion_trace(InversionMethod::Freyre).unwrap());
    assert!(frame.sentence.starts_with("Level 2 fails"));
    assert_eq!(frame.tables[0].first(Role::Blocked), Some((1, 1)));
}

#[test]
fn past_sixteen_rows_a_step_is_the_same_in_whatever_order_it_is_reached() {
    let matrix = field("5").random_invertible(18, 1).unwrap();
    let (style, inverse) = (style(matrix.ring()), written(&matrix.inverse().unwrap()));
    for method in [InversionMethod::Cycle, InversionMethod::Freyre] {
        let forwards = frames(&*matrix.inversion_trace(method).unwrap());
        assert_eq!(entries(forwards.last().unwrap(), 0), inverse);
        let trace = matrix.inversion_trace(method).unwrap();
        for (step, frame) in forwards.iter().enumerate().rev().step_by(7) {
            assert_eq!(entries(&trace.frame(step, &style), 0), entries(frame, 0));
        }
    }
}

#[test]
fn a_window_changes_nothing_that_is_in_view() {
    let window = TableWindow { rows: (1, 3), columns: (1, 4) };
    for_each_matrix(|matrix, random| {
        let mut windowed = style(matrix.ring());
        windowed.window = Some(window);
        for trace in traces(matrix, random) {
            for (step, whole) in frames(&*trace).into_iter().enumerate() {
                let mut part = trace.frame(step, &windowed);
                window.crop(&mut part.tables[0]);
                assert_eq!((&part.sentence, part.focus), (&whole.sentence, whole.focus));
                assert_eq!(in_view(&part, window), in_view(&whole, window), "{}", whole.sentence);
            }
        }
    });
}

/// The first table's cells inside the window, and all those of the others.
fn in_view(frame: &Frame, window: TableWindow) -> Vec<(&str, Option<&str>, Option<Role>)> {
    let mut cells = Vec::new();
    for (index, table) in frame.tables.iter().enumerate() {
        for (i, row) in table.rows.iter().enumerate() {
            let shown = row.cells.iter().enumerate().filter(|&(j, _)| index > 0 || window.contains(i, j));
            cells.extend(shown.map(|(_, cell)| (&*cell.text, cell.before.as_deref(), cell.role)));
        }
    }
    cells
}

//! The limits on a text. Large ones are judged by their start, which must refuse none that is within them.

use galois_lab::{Deck, ErrorKind, Field};

use crate::support::*;

#[test]
fn sizes_past_the_limits_are_refused() {
    let field = Field::new("2").unwrap();
    for piece in ["1 ", "1,", "1\n", "1;", "1", "[1]\n"] {
        assert_eq!(field.matrix(&piece.repeat(8192)).map(|m| m.rows() * m.columns()), Ok(8192), "{piece}");
        for count in [8193, 100_000] {
            assert_refused(field.matrix(&piece.repeat(count)), ErrorKind::Limit, "8192");
        }
    }
    assert_refused(field.matrix_from_bytes(&vec![0; (128 << 20) + 1]), ErrorKind::Limit, "128 MiB");
}

fn repeated(piece: &str, between: &str, count: usize) -> String {
    vec![piece; count].join(between)
}

#[track_caller]
fn assert_shape(text: &str, shape: (usize, usize)) {
    assert!(text.len() > 2 << 20, "The text is too short to be judged by its start.");
    let read = Field::new("251").unwrap().matrix(text);
    assert_eq!(read.map(|matrix| (matrix.rows(), matrix.columns())), Ok(shape), "{}", &text[..80]);
}

/// Texts of so many rows and columns, with lines and pieces that are not rows.
fn layouts(rows: usize, columns: usize) -> Vec<String> {
    let row = |between| repeated("123", between, columns);
    let header: String = (0..columns).map(|j| format!(",{j}")).collect();
    let indexed: String = (0..rows).map(|i| format!("{i},{}\n", row(","))).collect();
    vec![
        format!("Title\r\n{}\r\n{rows} rows in this table\r\n", repeated(&row(";"), "\r\n", rows)),
        format!("{header}\n{indexed}"),
        format!("[{}]", repeated(&format!("[{}]", row(",")), ",", rows)),
        format!("M = [{}]", repeated(&row(" "), "; ", rows)),
        format!("\\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}", repeated(&row(" & "), " \\\\\n", rows)),
    ]
}

#[test]
fn a_large_text_is_read_up_to_the_limit_and_no_further() {
    let field = Field::new("251").unwrap();
    for (within, past) in [((8192, 70), (8193, 70)), ((70, 8192), (70, 8193))] {
        layouts(within.0, within.1).iter().for_each(|text| assert_shape(text, within));
        for text in layouts(past.0, past.1) {
            // A full reading would refuse the end of this text in another way.
            let cut_off = format!("{}\nColumns 5 through 6\n", text);
            assert_refused(field.matrix(&cut_off), ErrorKind::Limit, "8192");
        }
    }
}

#[test]
fn more_lines_or_a_longer_list_than_the_limit_can_be_a_smaller_matrix() {
    let (n, line) = (800, repeated("123", ", ", 20));
    let wrapped = format!("[{}]", repeated(&line, ",\n", n / 20));
    assert_shape(&format!("[{}]", repeated(&wrapped, ",\n", n)), (n, n));
    let block = |k| format!("Columns {} through {}\n{}\n", 20 * k + 1, 20 * k + 20, repeated(&line, "\n", n));
    assert_shape(&(0..n / 20).map(block).collect::<String>().replace(',', ""), (n, n));
    for between in [", ", ",\n"] {
        let flat = repeated(&line, between, n * n / 20);
        assert_shape(&format!("matrix(GF(251), {n}, {n}, [{flat}])"), (n, n));
        assert_shape(&format!("np.array([{flat}]).reshape({n}, {n})"), (n, n));
        assert_shape(&format!("matrix(GF(251), [{flat}], ncols={n})"), (n, n));
        assert_shape(&format!("L = [{flat}]\nM = matrix(GF(251), {n}, {n}, L)"), (n, n));
    }
}

#[test]
fn an_expression_and_a_deck_have_limits() {
    assert_refused(Field::new("7").unwrap().evaluate(&"1+".repeat(5 << 20)), ErrorKind::Limit, "8 MiB");
    assert_refused(Deck::read_run("8193   7\n", 1).unwrap().remove(0).matrix, ErrorKind::Limit, "8192");
}

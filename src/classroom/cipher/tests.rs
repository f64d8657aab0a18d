//! What the steps show. The results are tested through the public API.

use super::*;
use crate::Notation;
use crate::steps::{CellRef, Style, Table, Trace};

fn style(trace: &Trace) -> Style {
    Style::new(trace.ring(), Notation::Integer).unwrap()
}

fn texts(table: &Table) -> Vec<String> {
    let line = |cells: Vec<String>| cells.join(" ");
    table.rows.iter().map(|row| line(row.cells.iter().map(|cell| cell.text.to_string()).collect())).collect()
}

fn message(text: &str, vectors: Vectors) -> CodingInput {
    let letters = Alphabet::letters();
    let cipher = HillCipher::new(&letters, &letters.ring().matrix("3 3; 2 5").unwrap(), vectors).unwrap();
    CodingInput { cipher, text: text.into(), padding: Padding::Symbol('X') }
}

#[test]
fn encrypting_goes_from_text_to_numbers_blocks_products_and_text() {
    let trace = coding::ENCRYPT.trace(&message("HELP!A", Vectors::Column)).unwrap();
    let frame = |step| trace.scene(step, &style(&trace)).frame;
    assert!(frame(0).sentence.to_string().ends_with("1 character is left out, as the alphabet lacks “!”."));
    assert_eq!(texts(&frame(1).tables[0]), ["H E L P A", "7 4 11 15 0"]);
    assert_eq!(texts(&frame(2).tables[0]), ["H E L P A X", "7 4 11 15 0 23"]);
    assert_eq!(texts(&frame(4).tables[2]), ["0", "19"]);
    assert_eq!(texts(&frame(6).tables[0])[2..], ["7 8 0 19 17 11", "H I A T R L"]);
    let lines =
        trace.scene(4, &style(&trace)).explain(CellRef { table: 2, row: 1, column: 0 }, &style(&trace)).lines;
    let working: Vec<_> = lines.iter().map(|line| line.math.to_string()).collect();
    assert_eq!(working, ["c_2 = 2·11 + 5·15", "= 22 + 75", "= 97", "= 19"]);
}

#[test]
fn decrypting_shows_the_inverse_key_and_puts_a_row_on_its_left() {
    let trace = coding::DECRYPT.trace(&message("DPLE", Vectors::Row)).unwrap();
    let tables = |step| trace.scene(step, &style(&trace)).frame.tables.iter().map(texts).collect::<Vec<_>>();
    assert_eq!(tables(3)[1], ["15 17", "20 9"]);
    assert_eq!(tables(4)[..3], [vec!["3 15"], vec!["15 17", "20 9"], vec!["7 4"]]);
}

#[test]
fn recovery_reduces_the_fewest_blocks_to_the_transposed_key() {
    let known = KnownText::read(&Alphabet::letters(), 2, Vectors::Column, "SENDMOREMO", "CILUOAVXOATFOX");
    let trace = recovery::METHOD.trace(&known.unwrap()).unwrap();
    let frame = |step| trace.scene(step, &style(&trace)).frame;
    let last = trace.count() - 1;
    assert!(frame(2).sentence.to_string().contains("determinant 2. That shares the factor 2 with 26"));
    assert_eq!(texts(&frame(3).tables[0]), ["18 4 2 8", "13 3 11 20", "12 14 14 0", "17 4 21 23"]);
    assert_eq!(texts(&frame(last - 1).tables[0]), ["1 0 7 11", "0 1 8 11", "0 0 0 0", "0 0 0 0"]);
    assert_eq!(texts(&frame(last).tables[0]), ["7 8", "11 11"]);
}

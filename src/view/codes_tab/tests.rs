use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::*;
use crate::Field;
use crate::view::codes_tab::linear::NamedCode;
use crate::view::codes_tab::storage::LostRows;
use crate::view::grid::read_rows;

const PLAIN: Notation = Notation::Integer;

fn from<T: DeserializeOwned>(value: Value) -> T {
    serde_json::from_value(value).unwrap()
}

fn field(order: &str) -> FieldSpec {
    from(json!({ "order": order }))
}

fn matrix(order: &str, rows: &str) -> MatrixData {
    MatrixData::of(&Field::new(order).unwrap().matrix(rows).unwrap())
}

fn texts<'a>(markup: impl IntoIterator<Item = &'a Markup>) -> String {
    markup.into_iter().map(Markup::to_string).collect::<Vec<_>>().join(" ")
}

#[test]
fn any_k_rows_bring_the_message_back_and_fewer_say_why_not() {
    for kind in ["cauchy", "vandermonde"] {
        for set in 0..1u32 << 6 {
            let lost: Vec<_> = (0..6).filter(|row| set >> row & 1 == 1).collect();
            let spec = json!({ "encoder": { "kind": kind, "field": { "order": "256" }, "n": 6, "k": 3 }, "message": "Évariste!" });
            let stored = storage::store_message(from(spec), LostRows(lost.clone()), PLAIN).unwrap();
            assert_eq!(stored.text.as_deref(), (lost.len() <= 3).then_some("Évariste!"));
            assert_eq!(stored.problem.is_some(), lost.len() > 3);
            assert_eq!(
                stored.disks.iter().filter_map(|disk| disk.text.clone()).collect::<String>(),
                "Évariste!"
            );
        }
    }
}

#[test]
fn the_loss_that_a_matrix_is_said_not_to_survive_is_fatal() {
    for (rows, systematic) in
        [("1 1 1; 1 2 2", true), ("1 2; 2 4; 1 1", false), ("1 1; 1 2; 3 5; 2 2", false)]
    {
        let encoder = json!({ "kind": "own", "matrix": matrix("257", rows), "systematic": systematic });
        let fatal = storage::check_encoder(from(encoder.clone())).unwrap().fatal.unwrap();
        let stored = storage::store_message(
            from(json!({ "encoder": encoder, "message": "Hi" })),
            LostRows(fatal),
            PLAIN,
        );
        assert!(stored.unwrap().problem.unwrap().message.to_string().contains("dependent"));
    }
    assert!(
        mds::test_mds(matrix("7", "1 1 1; 1 2 2").matrix().unwrap())
            .unwrap()
            .verdict
            .to_string()
            .contains("columns 2, 3")
    );
}

#[test]
fn the_named_codes_have_their_known_weights() {
    let weights = |order, name, dual| {
        let matrix = read_rows(field(order), linear::named_code(field(order), name).unwrap(), false).unwrap();
        let chart =
            facts::chart_weights(CodeSpec::Generator { matrix: MatrixData::of(&matrix) }, dual).unwrap();
        chart.bars.into_iter().map(|bar| bar.count.to_string()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(weights("2", NamedCode::Hamming { checks: 3 }, true), "1 7 7 1");
    assert_eq!(weights("3", NamedCode::Hamming { checks: 3 }, false), "1 26");
    assert_eq!(weights("2", NamedCode::Golay { extended: true }, false), "1 759 2,576 759 1");
    assert_eq!(weights("3", NamedCode::Golay { extended: true }, false), "1 264 440 24");
}

#[test]
fn the_standard_array_holds_every_word_once_and_marks_the_tie() {
    let code = CodeSpec::Generator { matrix: matrix("2", "1 0 1 1; 0 1 0 1; 1 1 1 0") };
    assert!(texts(&facts::describe_code(code.clone(), PLAIN).unwrap().lines).contains("Row 3 adds nothing"));
    let rows = linear::standard_array(code, PLAIN).unwrap().0;
    let rows: Vec<_> =
        rows.iter().map(|row| format!("{}: {} ({})", row.syndrome, texts(&row.words), row.leaders)).collect();
    let expected = [
        "00: 0000 0101 1011 1110 (1)",
        "11: 1000 1101 0011 0110 (1)",
        "01: 0100 0001 1111 1010 (2)",
        "10: 0010 0111 1001 1100 (1)",
    ];
    assert_eq!(rows, expected);
}

#[test]
fn the_cyclic_codes_of_length_seven_are_listed() {
    let listed = cyclic::list_cyclic(field("2"), 7, "x^3 + x + 1", PLAIN).unwrap();
    assert!(listed.summary.to_string().ends_with("there are 8."));
    assert_eq!(listed.codes.iter().map(|code| code.dimension).collect::<Vec<_>>(), [7, 6, 4, 4, 3, 3, 1]);
    let toggles: Vec<_> = listed.factors.iter().map(|factor| (factor.chosen, &factor.toggled[..])).collect();
    assert_eq!(toggles[..2], [(false, "x^4 + x^3 + x^2 + 1"), (true, "1")]);
}

#[test]
fn a_wrong_codeword_is_owned_up_to() {
    let code =
        json!({ "kind": "cyclic", "field": { "order": "2" }, "length": 7, "generator": "x^3 + x + 1" });
    let encoded = words::encode_typed(from(code.clone()), "1001", PLAIN).unwrap();
    assert_eq!((&encoded.message[..], &texts(&encoded.codeword)[..]), ("1 0 0 1", "1 0 0 1 1 1 0"));
    let decode = |damaged: &[usize]| {
        let channel =
            json!({ "code": code, "message": "1001", "word": "", "damaged": damaged, "erased": [] });
        words::decode_typed(from(channel), PLAIN).unwrap()
    };
    assert_eq!(decode(&[2, 99]).verdict.to_string(), "The error at position 3 is mended.");
    assert!(!decode(&[2]).astray && decode(&[2, 3]).astray);
}

#[test]
fn a_generator_in_x_is_no_constant_over_an_extension() {
    let code =
        json!({ "kind": "cyclic", "field": { "order": "4" }, "length": 7, "generator": "x^3 + x + 1" });
    let encoded = words::encode_typed(from(code), "1001", PLAIN).unwrap();
    assert_eq!(texts(&encoded.codeword), "1 0 0 1 1 1 0");
    let listed = cyclic::list_cyclic(field("4"), 7, "x^3 + x + 1", PLAIN).unwrap();
    assert_eq!(listed.factors.iter().filter(|factor| factor.chosen).count(), 1);
}

#[test]
fn a_message_of_another_length_is_offered_the_code_that_fits_it() {
    let refusal = |code| words::encode_typed(from(code), "1101011011", PLAIN).err().unwrap().to_string();
    let crc = json!({
        "kind": "cyclic", "field": { "order": "2" }, "length": 11, "generator": "x^4 + x + 1", "shortened": true
    });
    assert!(refusal(crc).ends_with("make n = 14."));
    let short =
        json!({ "kind": "reed-solomon", "field": { "order": "8" }, "length": 7, "dimension": 3, "first": 1 });
    assert!(refusal(short).ends_with("Remove 7."));
}

use super::super::exercise::Given;
use super::super::marking::Grade;
use super::super::slip::Slip;
use super::*;
use crate::LinearCode;

fn marked(exercise: &Exercise, answer: &str) -> (Grade, Vec<Slip>) {
    let marking = exercise.mark(&cells(answer), &style(&exercise.ring)).unwrap();
    (marking.verdict, marking.slips)
}

#[test]
fn any_parity_check_matrix_is_right_and_each_slip_is_named() {
    let from =
        |rows| Exercise { ring: ring("3"), given: Given::ParityCheck(ring("3").matrix(rows).unwrap()) };
    let standard = from("1 0 1 1; 0 1 1 2");
    assert_eq!(marked(&standard, "-1, -1, 1, 0; -1, -2, 0, 1"), (Grade::Right, vec![]));
    assert_eq!(marked(&standard, "1, 0, 1, 1; 0, 1, 1, 2"), (Grade::Right, vec![]));
    assert_eq!(marked(&standard, "1, 0, 1, 1; 2, 0, 2, 2"), (Grade::Wrong, vec![]));
    assert_eq!(marked(&standard, "1, 1, 1, 0; 1, 2, 0, 1"), (Grade::Wrong, vec![Slip::MinusSignDropped]));
    assert_eq!(marked(&from("1 2 0; 0 0 1"), "1, 0, 1"), (Grade::Wrong, vec![Slip::ColumnsNotSwappedBack]));
    assert_eq!(marked(&from("1 1 1; 0 1 2"), "2, 1, 1"), (Grade::Wrong, vec![Slip::NotInStandardForm]));
}

#[test]
fn a_damaged_word_has_one_nearest_codeword_and_each_slip_is_named() {
    let mut named = Vec::new();
    for exercise in ["2", "3"].into_iter().flat_map(|name| exercises(Kind::Syndrome, Level::Third, name, 6)) {
        let Given::Syndrome(damaged) = &exercise.given else { panic!("it is of another topic") };
        let code = LinearCode::from_parity_check(&damaged.checks).unwrap();
        let decoded = code.decode(&damaged.received.iter().cloned().map(Some).collect::<Vec<_>>()).unwrap();
        let numbers = |word: &[crate::Element]| {
            word.iter().map(|a| a.to_string().parse().unwrap()).collect::<Vec<i32>>()
        };
        let (r, c) = (numbers(&damaged.received), numbers(&decoded.codeword));
        let answer = |entry: &dyn Fn(usize) -> i32| {
            marked(&exercise, &(0..r.len()).map(|i| entry(i).to_string()).collect::<Vec<_>>().join(","))
        };
        assert_eq!((decoded.errors.len(), answer(&|i| c[i]).0), (1, Grade::Right));
        assert_eq!(answer(&|i| r[i] - c[i]), (Grade::Wrong, vec![Slip::ErrorForCodeword]));
        if exercise.ring == ring("3") {
            named.extend(answer(&|i| 2 * r[i] - c[i]).1);
        } else {
            let spelled = numbers(&code.syndrome(&damaged.received).unwrap())
                .iter()
                .fold(0, |number, bit| 2 * number + bit);
            named.extend(answer(&|i| r[i] + i32::from(i as i32 + 1 == spelled)).1);
        }
    }
    named.dedup();
    assert_eq!(named, [Slip::SyndromeReadAsPosition, Slip::ErrorAdded]);
}

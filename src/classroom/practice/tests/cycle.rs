use super::super::marking::Grade;
use super::super::rows::audit::Audit;
use super::super::rows::cycle::audit_cycle;
use super::super::slip::Slip;
use super::*;
use crate::random::Random;
use crate::{Element, Matrix};

/// Over GF(7): the start, and after Scale, Eliminate, Relocate and Shift. Then the same for the second cycle.
const WORK: [&str; 9] = [
    "2 3 1 0; 4 1 0 1",
    "1 5 4 0; 4 1 0 1",
    "1 5 4 0; 4 2 5 1",
    "1 5 4 0; 4 2 5 1; 1 5 4 0",
    "2 5 1; 5 4 0",
    "1 6 4; 5 4 0",
    "1 6 4; 5 2 1",
    "1 6 4; 5 2 1; 1 6 4",
    "2 1; 6 4",
];

fn check(name: &str, work: &[&str]) -> Audit {
    let ring = ring(name);
    let matrices: Vec<_> = work.iter().map(|text| ring.matrix(text).unwrap()).collect();
    audit_cycle(&matrices, &style(&ring)).unwrap()
}

#[test]
fn right_work_is_accepted_whichever_steps_are_written() {
    for chosen in 0..1 << 8 {
        let work: Vec<_> = (0..9)
            .filter(|step| *step == 0 || chosen >> (step - 1) & 1 == 1)
            .map(|step| WORK[step])
            .collect();
        let expected = if work.contains(&WORK[8]) { Grade::Right } else { Grade::Unfinished };
        assert_eq!(check("7", &work).verdict.verdict, expected, "{work:?}");
    }
    // With the zeros written, and a matrix that is copied unchanged.
    let with_zeros =
        [WORK[0], WORK[0], "1 5 4 0; 0 2 5 1", "1 5 4 0; 0 2 5 1; 1 5 4 0", "1 6 4; 0 2 1", WORK[8]];
    assert_eq!(check("7", &with_zeros).verdict.verdict, Grade::Right);
    // One row at a time.
    let start = "1 1 0 1 0 0; 1 2 0 0 1 0; 2 0 1 0 0 1";
    let rows = [start, "1 1 0 1 0 0; 1 1 0 6 1 0; 2 0 1 0 0 1", "1 1 0 1 0 0; 1 1 0 6 1 0; 2 5 1 5 0 1"];
    assert!(check("7", &rows).fault.is_none());
}

#[test]
fn a_slip_is_placed_and_named() {
    for (work, row, columns, slips) in [
        (&[WORK[0], "1 5 1 0; 4 1 0 1"][..], 0, vec![2], vec![Slip::RightHalfForgotten]),
        (&[WORK[0], WORK[1], "1 5 4 0; 4 0 2 1"], 1, vec![1, 2], vec![Slip::AddedForSubtracted]),
        // The same two, seen only after the shift. The first has spoiled the other row too.
        (&[WORK[0], "2 3 1; 5 1 0"], 1, vec![1], vec![Slip::RightHalfForgotten]),
        (&[WORK[0], "0 2 1; 5 4 0"], 0, vec![0, 1], vec![Slip::AddedForSubtracted]),
        (&[WORK[0], WORK[2], "1 5 4 0; 4 2 5 1; 1 5 4 1"], 2, vec![3], vec![]),
    ] {
        let fault = check("7", work).fault.unwrap();
        assert_eq!(
            (fault.matrix, fault.row, fault.columns, fault.marking.slips),
            (work.len() - 1, Some(row), columns, slips)
        );
    }
    let fault = check("7", &[WORK[0], "2 4 1; 5 4 0"]).fault.unwrap();
    assert_eq!(
        fault.marking.message.to_string(),
        "Cycle 1 takes 4 times the pivot row from this row. That gives 5 in column 2, not 4."
    );
    assert_eq!(fault.working[0].math.to_string(), "m_12 = 0 - 4·4");
}

#[test]
fn a_matrix_that_the_cycle_cannot_reach_is_told_why() {
    let message = |work| check("7", work).fault.unwrap().marking.message.to_string();
    assert!(message(&[WORK[0], WORK[4], WORK[1]]).starts_with("No later step leaves a 2 × 4 matrix."));
    let singular = ["1 2 1 0; 2 4 0 1", "0 5 1; 2 1 0", "1 1; 1 1"];
    assert!(check("7", &singular[..2]).verdict.message.to_string().ends_with("there is no inverse."));
    assert!(message(&singular).starts_with("Cycle 2 finds no pivot"));
    let ring = ring("7");
    for first in ["1 2; 3 4", "1 2 1 1; 3 4 0 1", "1; 2"] {
        assert!(audit_cycle(&[ring.matrix(first).unwrap()], &style(&ring)).is_err());
    }
}

#[test]
fn one_spoiled_entry_is_found_in_any_cycle() {
    let mut random = Random::new(4);
    let mut placed = 0;
    for (name, seed) in
        ["5", "3^2", "2^8", "Z/26"].into_iter().flat_map(|name| (0..16).map(move |seed| (name, seed)))
    {
        let ring = ring(name);
        let tape = ring.random_invertible(3, seed).unwrap().cycle_steps().unwrap();
        let mut work: Vec<_> = (0..tape.count())
            .map(|step| Matrix::from_rows(&ring, &tape.store(step).unwrap()).unwrap())
            .collect();
        assert_eq!(audit_cycle(&work, &style(&ring)).unwrap().verdict.verdict, Grade::Right);

        let index = 1 + random.below(work.len() as u64 - 1) as usize;
        let row = random.below(work[index].rows() as u64) as usize;
        // In the first column, a 0 may be right too.
        let column = 1 + random.below(work[index].columns() as u64 - 1) as usize;
        let spoiled = ring.add(&work[index].get(row, column), &Element::ONE);
        work[index].set(row, column, &spoiled);
        let fault = audit_cycle(&work, &style(&ring)).unwrap().fault.unwrap();
        assert_eq!((fault.matrix, fault.row), (index, Some(row)), "{name} {seed}");
        placed += usize::from(fault.columns == [column]);
    }
    // By chance, the spoiled row may be as near to the next step's, and differ from that in another column.
    assert!(placed >= 60, "{placed} of 64");
}

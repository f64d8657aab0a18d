use super::super::marking::Grade;
use super::super::rows::audit::{WorkFault, audit};
use super::super::rows::reduction::{Goal, Reduction};
use super::super::rows::{Action, Move, Outlook};
use super::super::slip::Slip;
use super::*;
use crate::Matrix;
use crate::field::{Arithmetic, Element};
use crate::random::Random;

fn start(ring: &Ring, matrix: &str, goal: Goal) -> Reduction {
    Reduction::new(&ring.matrix(matrix).unwrap(), goal).unwrap()
}

/// Takes every suggestion, and gives each matrix on the way with the row that changed in it.
fn follow(reduction: &mut Reduction) -> Vec<(Matrix, usize)> {
    let matrix = |reduction: &Reduction| Matrix::from_rows(&reduction.now.ring, &reduction.now.rows).unwrap();
    let mut route = vec![(matrix(reduction), 0)];
    while let Outlook::Next(step, _) = reduction.now.outlook() {
        reduction.make(step.clone()).unwrap();
        route.push((matrix(reduction), step.row));
        assert!(route.len() < 200);
    }
    route
}

#[test]
fn modulo_26_scaling_by_2_or_13_is_refused_with_the_reason() {
    let ring = ring("Z/26");
    let mut reduction = start(&ring, "4 1; 3 2", Goal::Invert);
    for factor in ["2", "13"] {
        let refusal = reduction.make(Move::scale(0, ring.evaluate(factor).unwrap())).unwrap_err().to_string();
        assert!(
            refusal.starts_with(&format!(
                "{factor} has no inverse modulo 26, as both are multiples of {factor}."
            ))
        );
    }
    for step in [
        Move::scale(0, Element::ZERO),
        Move::swap(1, 1),
        Move::subtract(0, Element::ONE, 0),
        Move::swap(0, 2),
    ] {
        assert!(reduction.make(step).is_err());
    }
    follow(&mut reduction);
    assert_eq!(reduction.now.right_half(), ring.matrix("16 5; 15 6").unwrap().to_rows());
}

#[test]
fn suggestions_reach_the_inverse_from_wherever_the_student_has_got_to() {
    let mut random = Random::new(1);
    for (name, seed) in
        ["2", "7", "3^2", "Z/26", "Z/36"].into_iter().flat_map(|name| (0..8).map(move |seed| (name, seed)))
    {
        let ring = ring(name);
        let matrix = ring.random_invertible(3, seed).unwrap();
        let mut reduction = Reduction::new(&matrix, Goal::Invert).unwrap();
        for action in [Action::Add, Action::Swap, Action::Scale, Action::Subtract] {
            let (row, factor) = (random.below(3) as usize, Element(random.below_big(&ring.size())));
            let allowed = action != Action::Scale || ring.inv(&factor).is_some();
            assert_eq!(reduction.make(Move { action, row, source: (row + 1) % 3, factor }).is_ok(), allowed);
        }
        follow(&mut reduction);
        let found = Matrix::from_rows(&ring, &reduction.now.right_half()).unwrap();
        assert_eq!(matrix.mul(&found).unwrap(), Matrix::identity(&ring, 3).unwrap());
    }
}

#[test]
fn the_conclusion_reads_the_last_matrix() {
    for (name, matrix, goal, words) in [
        ("Z/26", "2 1; 13 1", Goal::Invert, "the right half is the inverse"),
        ("Z/26", "2 4; 1 3", Goal::Invert, "has no inverse"),
        ("7", "1 2; 4 1", Goal::Invert, "row 2 is zero"),
        ("7", "1 1 3; 1 2 5", Goal::Solve, "u_1 = 1, u_2 = 2"),
        ("7", "1 1 3; 2 2 5", Goal::Solve, "no solution"),
        ("7", "1 1 3; 2 2 6", Goal::Solve, "many solutions"),
        ("7", "1 1 3; 2 2 6", Goal::Reduce, "rank is 1"),
    ] {
        let ring = ring(name);
        let mut reduction = start(&ring, matrix, goal);
        assert_eq!(reduction.conclusion(&style(&ring)), None);
        follow(&mut reduction);
        assert!(reduction.conclusion(&style(&ring)).unwrap().to_string().contains(words), "{matrix}");
    }
}

#[test]
fn the_students_row_is_marked_and_diagnosed() {
    let ring = ring("7");
    let reduction = start(&ring, "1 5; 4 1", Goal::Invert);
    let mark = |row| {
        reduction
            .mark(&Move::subtract(1, ring.evaluate("4").unwrap(), 0), &cells(row), &style(&ring))
            .unwrap()
    };
    for (row, verdict, slip) in [
        ("0, 2, 3, 1", Grade::Right, None),
        ("0, -19, -4, 1", Grade::Right, None),
        ("0, 2, 0, 1", Grade::Wrong, Some(Slip::RightHalfForgotten)),
        ("0, 0, 4, 1", Grade::Wrong, Some(Slip::AddedForSubtracted)),
        ("1, 0, 4, 1", Grade::Wrong, Some(Slip::AddedForSubtracted)),
        ("0, 3, 3, 1", Grade::Wrong, None),
    ] {
        assert_eq!(
            (mark(row).marking.verdict, mark(row).marking.slips),
            (verdict, Vec::from_iter(slip)),
            "{row}"
        );
    }
    assert_eq!(mark("0, 3, 3, 1").working[0].math.to_string(), "m_22 = 1 - 4·5");
}

fn fault_in(name: &str, work: &[&str]) -> Option<(usize, usize, Vec<usize>, Option<Slip>)> {
    let ring = ring(name);
    let matrices: Vec<_> = work.iter().map(|text| ring.matrix(text).unwrap()).collect();
    let WorkFault { matrix, row, columns, marking, .. } = audit(&matrices, &style(&ring)).unwrap().fault?;
    assert!(marking.slips.len() <= 1, "{marking:?}");
    Some((matrix, row?, columns, marking.slips.first().copied()))
}

#[test]
fn checking_work_finds_the_first_matrix_that_does_not_follow() {
    let (first, scaled) = ("2 3 1 0; 4 1 0 1", "1 5 4 0; 4 1 0 1");
    assert_eq!(fault_in("7", &[first, scaled, "1 5 4 0; 0 2 5 1", "1 0 2 1; 0 1 6 4"]), None);
    assert_eq!(fault_in("7", &[first, "1 0 2 1; 0 1 6 4"]), None);
    assert_eq!(
        fault_in("7", &[first, scaled, "1 5 4 0; 0 2 4 1", "1 1 1 1; 1 1 1 1"]),
        Some((2, 1, vec![2], None))
    );
    assert_eq!(fault_in("7", &[first, "1 5 4 0; 0 3 5 1"]), Some((1, 1, vec![1], None)));
    assert_eq!(
        fault_in("7", &[first, "1 5 1 0; 4 1 0 1"]),
        Some((1, 0, vec![2], Some(Slip::RightHalfForgotten)))
    );
    assert_eq!(fault_in("7", &[first, "4 1 1 0; 2 3 0 1"]).unwrap().3, Some(Slip::RightHalfForgotten));
    assert_eq!(
        fault_in("7", &[scaled, "1 5 4 0; 0 0 2 1"]),
        Some((1, 1, vec![1, 2], Some(Slip::AddedForSubtracted)))
    );
    // Only one entry changed, but it became the 1 that a scaling aims for.
    assert_eq!(
        fault_in("7", &["1 5 4 0; 0 2 5 1", "1 5 4 0; 0 1 5 1"]),
        Some((1, 1, vec![2, 3], Some(Slip::RightHalfForgotten)))
    );
    // 2·R2 + 3·R1 is (0, 4, 3, 2), which is no move that the checker expects.
    assert_eq!(fault_in("7", &[first, "2 3 1 0; 0 4 3 2"]), None);
    assert_eq!(fault_in("7", &[first, "2 3 1 0; 0 4 3 6"]), Some((1, 1, vec![3], None)));
    assert_eq!(fault_in("7", &[first, "2 3 1 0; 2 3 1 0"]), Some((1, 1, vec![], None)));
    assert_eq!(fault_in("Z/26", &["4 1 1 0; 3 2 0 1", "8 2 2 0; 3 2 0 1"]), Some((1, 0, vec![], None)));
    // Without a right half, any invertible matrix is some number of moves away.
    assert_eq!(fault_in("7", &["1 2 3; 2 1 1; 3 1 4", "1 2 3; 0 4 2; 0 2 2"]), None);
    assert_eq!(fault_in("7", &["1 2 3; 2 1 1; 3 1 4", "1 2 3; 0 4 3; 0 2 2"]), Some((1, 1, vec![2], None)));
    // R1 ← R1 − R2, and then R3 ← R3 − R1 with the new R1.
    assert_eq!(fault_in("7", &["1 1 1; 0 1 2; 1 0 3", "1 0 6; 0 1 2; 0 0 4"]), None);
}

#[test]
fn one_spoiled_entry_is_found_in_any_reduction() {
    let (mut random, mut told, mut cases) = (Random::new(2), 0, 0);
    for (name, seed) in
        ["2", "7", "3^2", "2^8", "Z/26"].into_iter().flat_map(|name| (0..12).map(move |seed| (name, seed)))
    {
        let ring = ring(name);
        let route =
            follow(&mut Reduction::new(&ring.random_invertible(3, seed).unwrap(), Goal::Invert).unwrap());
        let mut work: Vec<_> = route.iter().map(|(matrix, _)| matrix.clone()).collect();
        let clean = audit(&work, &style(&ring)).unwrap();
        assert!(clean.fault.is_none() && clean.verdict.verdict == Grade::Right);
        if work.len() == 1 {
            continue;
        }

        let index = 1 + random.below(work.len() as u64 - 1) as usize;
        let (row, column) = (route[index].1, random.below(6) as usize);
        let spoiled = ring.add(&work[index].get(row, column), &Element::ONE);
        work[index].set(row, column, &spoiled);
        let fault = audit(&work, &style(&ring)).unwrap().fault.unwrap();
        assert_eq!((fault.matrix, fault.row), (index, Some(row)), "{name} {seed}");
        (cases, told) = (cases + 1, told + usize::from(fault.columns == [column]));
    }
    assert!(10 * told >= 8 * cases, "{told} of {cases}");
}

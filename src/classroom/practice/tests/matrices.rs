use super::super::exercise::Given;
use super::super::marking::Grade::{Right, Unfinished, Wrong};
use super::super::slip::Slip;
use super::marking::{check, mark, set};
use super::*;

#[test]
fn the_determinant_the_adjugate_and_the_inverse_are_each_marked() {
    let exercise = set(ring("Z/26"), |ring| Given::Adjugate(ring.matrix("3 3; 2 5").unwrap()));
    check(&exercise, &["9; 5, 23; 24, 3; 15, 17; 20, 9", "9; 5, -3; -2, 3; 15, -9; -6, 9"], Right, &[]);
    check(&exercise, &["9", "9; 5, 23; 24, 3", ";;; 15, 17; 20, 9"], Unfinished, &[]);
    for (answer, slip) in [
        ("21", Slip::AddedForSubtracted),
        ("9; 5, 24; 23, 3", Slip::CofactorsNotTransposed),
        ("9; 5, 3; 2, 3", Slip::CofactorSignsForgotten),
        ("9; 5, 2; 3, 3", Slip::MinorsAlone),
        ("9;;; 5, 23; 24, 3", Slip::NotDividedByDeterminant),
        ("9;;; 45, -27; -18, 27", Slip::MultipliedByDeterminant),
        ("9;;; 15, 20; 17, 9", Slip::Transposed),
    ] {
        check(&exercise, &[answer], Wrong, &[slip]);
    }
    check(&exercise, &["8", "9; 5, 23; 24, 4"], Wrong, &[]);
    assert_eq!(
        mark(&exercise, "9; 5, 23; 24, 4").entries[..3],
        [vec![Right], vec![Right, Right], vec![Right, Wrong]]
    );
    let gap = exercise.mark(&cells("9; 5, 23; 24"), &style(&exercise.ring)).unwrap_err();
    assert!(gap.to_string().starts_with("The adjugate. Row 2, column 2:"), "{gap}");

    // Over the integers its adjugate is -24 18 5; 20 -15 -4; -5 4 1, and with sums for its minors, 24 -18 11; -20 15 -4; 5 -16 1.
    let exercise = set(ring("31"), |ring| Given::Adjugate(ring.matrix("1 2 3; 0 1 4; 5 6 0").unwrap()));
    check(&exercise, &["1; -24, 18, 5; 20, -15, -4; -5, 4, 1"], Unfinished, &[]);
    check(&exercise, &["1; 24, -18, 11; -20, 15, -4; 5, -16, 1"], Wrong, &[Slip::AddedForSubtracted]);
}

#[test]
fn eigenvalues_are_marked_as_a_set() {
    // λ² − 7λ + 10 = (λ − 2)(λ − 5). With a sum in the determinant, it is λ² − 7λ + 14 = (λ − 8)(λ − 10) modulo 11.
    let exercise = set(ring("11"), |ring| Given::Eigenvalues(ring.matrix("4 1; 2 3").unwrap()));
    let mark = |text: &str| exercise.mark(&[vec![text.into()]], &style(&exercise.ring));
    for (text, verdict, slips) in [
        ("2, 5", Right, &[][..]),
        ("{5, -9}", Right, &[]),
        ("5; 2; 2", Right, &[]),
        ("5", Unfinished, &[]),
        ("2, 5, 7", Wrong, &[]),
        ("9, 6", Wrong, &[Slip::SignsOfRoots]),
        ("4, 3", Wrong, &[Slip::DiagonalTaken]),
        ("8, 10", Wrong, &[Slip::AddedForSubtracted]),
    ] {
        let marking = mark(text).unwrap();
        assert_eq!((marking.verdict, &marking.slips[..]), (verdict, slips), "{text}");
    }
    assert!(mark("0").unwrap().message.to_string().ends_with("is 10, not 0."));
    assert!(mark("2,, 5").unwrap_err().to_string().starts_with("Item 2 of the list"));
    assert!(mark("2 5").is_err());
}

use super::super::exercise::Given;
use super::super::marking::Grade;
use super::super::question::AnswerShape;
use super::*;
use crate::field::Arithmetic;
use crate::steps::solution::{Worked, Working};

const RINGS: [&str; 14] =
    ["2", "3", "5", "7", "29", "1759", "2^2", "2^3", "3^2", "5^2", "2^8", "2^61-1", "Z/26", "Z/4"];
const NOTATIONS: [Notation; 6] = [
    Notation::Polynomial,
    Notation::Integer,
    Notation::Hex,
    Notation::HexLowFirst,
    Notation::Power,
    Notation::Vector,
];

fn every_recipe() -> impl Iterator<Item = (Kind, Level)> {
    Kind::ALL.into_iter().flat_map(|kind| LEVELS.map(|level| (kind, level)))
}

/// Links name these exercises. A change to this file breaks every link that has been handed out.
#[test]
fn a_seed_gives_the_same_exercise_in_every_release() {
    let mut found = String::new();
    for name in ["3^2", "2^8", "7", "2", "Z/26"] {
        for (kind, level) in every_recipe() {
            let exercise = &exercises(kind, level, name, 1)[0];
            found += &format!("{name} {kind:?} {} | {}\n", level as usize, describe(exercise));
        }
    }
    let frozen = include_str!("frozen-exercises.txt");
    assert_eq!(found.lines().collect::<Vec<_>>(), frozen.lines().collect::<Vec<_>>());
}

/// The ring and what is given, with elements as codes.
pub fn describe(exercise: &Exercise) -> String {
    let codes = |m: &crate::Matrix| {
        m.map(|a| a.to_string()).iter().map(|row| row.join(" ")).collect::<Vec<_>>().join("; ")
    };
    let given = match &exercise.given {
        Given::Multiply(a, b) => format!("{a} * {b}"),
        Given::Invert(a) | Given::Euclid(a) | Given::Order(a) | Given::Minimal(a) => a.to_string(),
        Given::Irreducible(f) => f.to_string(),
        Given::Matrix(m) | Given::Adjugate(m) | Given::Eigenvalues(m) => codes(m),
        Given::ParityCheck(generator) => codes(generator),
        Given::Syndrome(damaged) => format!(
            "{} | {}",
            codes(&damaged.checks),
            codes(&crate::Matrix::of_word(&exercise.ring, &damaged.received).unwrap())
        ),
        Given::Solve(a, b) => format!("{} = {}", codes(a), codes(b)),
        Given::Decode(message) => format!("{} {}", codes(&message.key), message.word),
    };
    format!("{}: {given}", exercise.ring)
}

#[test]
fn every_exercise_is_solvable_and_accepts_its_own_key() {
    for name in RINGS {
        for (kind, level) in every_recipe() {
            for exercise in exercises(kind, level, name, 2) {
                let about = describe(&exercise);
                for notation in NOTATIONS {
                    let style = exercise.style(notation).unwrap();
                    let key = exercise.key(&style).unwrap().typed();
                    let marking = exercise.mark(&key, &style).unwrap();
                    assert_eq!(marking.verdict, Grade::Right, "{about}: {key:?}: {}", marking.message);
                }
                let style = style(&exercise.ring);
                let key = exercise.key(&style).unwrap().typed();
                let height = match exercise.question(&style).unwrap().shape {
                    AnswerShape::Matrix { rows, .. } => rows,
                    AnswerShape::EuclidTable { rows, .. } => rows + 1,
                    AnswerShape::Parts { parts } => parts.iter().map(|part| part.rows).sum(),
                    _ => 1,
                };
                assert_eq!(key.len(), height, "{about}");
                assert!(exercise.mark(&[], &style).is_err(), "{about}");
                for answer in [Vec::new(), key] {
                    let hints = exercise.hints(&answer, &style).unwrap();
                    assert!(!hints.start.is_empty() && !hints.worked.is_empty(), "{about}");
                }
                assert!(
                    Worked::of(&exercise.solution().unwrap(), &style, Working::None).unwrap().steps.len() > 1
                );
            }
        }
    }
}

#[test]
fn no_exercise_is_trivial_or_too_long() {
    for name in RINGS {
        for (kind, level) in every_recipe() {
            for exercise in exercises(kind, level, name, 2) {
                let (ring, about) = (&exercise.ring, describe(&exercise));
                assert!(ring.size() <= 2000u32.into(), "{about}");
                match &exercise.given {
                    Given::Multiply(a, b) => {
                        assert!(![a, b].contains(&&ring.mul(a, b)) || ring.as_field().is_none(), "{about}")
                    }
                    Given::Invert(a) | Given::Euclid(a) | Given::Order(a) | Given::Minimal(a) => {
                        assert_ne!(ring.inverse(a).unwrap(), *a, "{about}")
                    }
                    Given::Irreducible(f) => assert!((2..=6).contains(&f.degree().unwrap()), "{about}"),
                    Given::Matrix(m) | Given::Solve(m, _) | Given::Adjugate(m) => {
                        let inverse = m.inverse().unwrap();
                        assert!(
                            m.rows() <= 5 && inverse != *m && inverse != inverse.transpose().unwrap(),
                            "{about}"
                        );
                    }
                    Given::Eigenvalues(m) => {
                        assert!(m.rows() <= 3 && !m.eigenspaces().unwrap().is_empty(), "{about}")
                    }
                    Given::ParityCheck(g) => assert!(g.rank() == Ok(g.rows()) && g.columns() <= 7, "{about}"),
                    Given::Syndrome(damaged) => assert!(damaged.received.len() <= 7, "{about}"),
                    Given::Decode(message) => assert_eq!(message.word.len() % message.key.rows(), 0),
                }
            }
        }
    }
}

#[test]
fn higher_levels_take_more_work() {
    let work = |kind, level, name| -> usize {
        let length = |exercise: Exercise| {
            let style = style(&exercise.ring);
            let worked = Worked::of(&exercise.solution().unwrap(), &style, Working::Every).unwrap();
            worked.latex().len()
        };
        exercises(kind, level, name, 24).into_iter().map(length).sum()
    };
    for (kind, name) in Kind::ALL.into_iter().zip(["2^8", "2^8", "1759", "3", "3^2", "3^2", "7", "3^2"]) {
        let [first, second, third] = LEVELS.map(|level| work(kind, level, name));
        assert!(first < second && second < third, "{kind:?}: {first}, {second}, {third}");
    }
}

#[test]
fn the_users_field_is_kept_where_it_suits_and_the_reason_is_given_where_not() {
    let setting = |kind, name| Recipe { kind, level: Level::First, size: None }.setting(&ring(name)).unwrap();
    for (kind, name) in
        [(Kind::Multiply, "3^2"), (Kind::Euclid, "1759"), (Kind::Matrix, "2"), (Kind::Solve, "Z/26")]
    {
        assert_eq!((setting(kind, name).ring, setting(kind, name).reason), (ring(name), None));
    }
    assert_eq!(
        setting(Kind::Euclid, "3^2").reason.unwrap().to_string(),
        "In GF(3^2) this is too easy for its level, so it is set in GF(3^3)."
    );
    assert!(
        setting(Kind::Matrix, "2^64").reason.unwrap().to_string().contains("too long for pencil and paper")
    );
}

#[test]
fn about_half_of_the_polynomials_are_irreducible() {
    let drawn = exercises(Kind::Irreducible, Level::Third, "2", 100);
    let irreducible =
        drawn.iter().filter(|e| e.key(&style(&e.ring)).unwrap().typed()[0][0] == "irreducible").count();
    assert!((35..=65).contains(&irreducible), "{irreducible}");
}

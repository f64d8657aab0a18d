//! Systems modulo any m, against trying every vector, and systems of the largest sizes.

use std::collections::BTreeSet;

use galois_lab::{Element, ErrorKind, Field, IntegersMod, Matrix, Ring};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::*;

type Vector = Vec<u64>;

fn matrix(ring: &Ring, rows: usize, columns: usize, entry: impl Fn(usize, usize) -> u64) -> Matrix {
    let element =
        |code: u64| if code == 0 { Element::ZERO } else { ring.evaluate(&code.to_string()).unwrap() };
    let rows: Vec<_> = (0..rows).map(|i| (0..columns).map(|j| element(entry(i, j))).collect()).collect();
    Matrix::from_rows(ring, &rows).unwrap()
}

fn numbers(matrix: &Matrix) -> Vec<Vector> {
    codes(matrix).iter().map(|row| row.iter().map(|code| code.parse().unwrap()).collect()).collect()
}

/// The particular solution plus every sum of the null vectors.
fn generated(m: u64, particular: &[u64], null_space: Option<&Matrix>) -> BTreeSet<Vector> {
    let mut vectors = BTreeSet::from([particular.to_vec()]);
    for generator in null_space.map_or(Vec::new(), numbers) {
        let shift = |v: &Vector, k: u64| v.iter().zip(&generator).map(|(a, g)| (a + k * g) % m).collect();
        vectors = vectors.iter().flat_map(|v| (0..m).map(|k| shift(v, k))).collect();
    }
    vectors
}

#[test]
fn the_solutions_modulo_m_are_as_many_as_the_vectors_say() {
    for case in cases(include_str!("../vectors/systems-mod.json")) {
        let ring = IntegersMod::new(&text(&case["m"])).unwrap();
        let a = matrix_of(&ring, &case["matrix"]);
        let b = matrix_of(&ring, &serde_json::json!([case["b"]])).transpose().unwrap();
        if case["solutions"] == 0 {
            assert_refused(a.solve(&b), ErrorKind::NoSolution, "contradicts");
            continue;
        }
        let solution = a.solve(&b).unwrap();
        assert_eq!(a.mul(&solution.particular).unwrap(), b);
        let particular = numbers(&solution.particular).concat();
        let all = generated(case["m"].as_u64().unwrap(), &particular, solution.null_space.as_ref());
        assert_eq!(case["solutions"], all.len(), "{case}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_system_modulo_m_has_the_solutions_that_trying_every_vector_finds(
        m in proptest::sample::select(vec![4u64, 5, 6, 8, 9, 12, 16]),
        rows in 1..=4usize,
        columns in 1..=3usize,
        draws in proptest::collection::vec((0..16u64, 1..4u64), 16),
    ) {
        let entry = |i: usize, j: usize| draws[4 * i + j].0 * draws[4 * i + j].1 % m;
        let ring = IntegersMod::new(&m.to_string()).unwrap();
        let a = matrix(&ring, rows, columns, entry);
        let b = matrix(&ring, rows, 1, |i, _| entry(i, 3));
        let solutions_of_first = |equations: usize, right: &dyn Fn(usize) -> u64| -> BTreeSet<Vector> {
            let vector = |code: u64| (0..columns).map(|j| code / m.pow(j as u32) % m).collect::<Vector>();
            let holds = |x: &Vector, i| (0..columns).map(|j| entry(i, j) * x[j]).sum::<u64>() % m == right(i);
            (0..m.pow(columns as u32)).map(vector).filter(|x| (0..equations).all(|i| holds(x, i))).collect()
        };
        let null_space = a.null_space().unwrap();
        prop_assert_eq!(generated(m, &vec![0; columns], null_space.as_ref()), solutions_of_first(rows, &|_| 0));

        let from_the_left = a.transpose().unwrap().solve_left(&b.transpose().unwrap());
        match (1..=rows).find(|&equations| solutions_of_first(equations, &|i| entry(i, 3)).is_empty()) {
            Some(equation) => {
                for result in [a.solve(&b), from_the_left] {
                    assert_refused(result, ErrorKind::NoSolution, &format!("equation {equation} "));
                }
            }
            None => {
                let solution = a.solve(&b).unwrap();
                let particular = numbers(&solution.particular).concat();
                prop_assert_eq!(&solution.null_space, &null_space);
                prop_assert_eq!(generated(m, &particular, null_space.as_ref()), solutions_of_first(rows, &|i| entry(i, 3)));
                prop_assert_eq!(numbers(&from_the_left.unwrap().particular), [particular]);
            }
        }
    }
}

#[test]
fn modulo_m_any_number_of_equations_is_solved() {
    for m in ["26", "2^64", "2^80 * 3^50"] {
        let ring = IntegersMod::new(m).unwrap();
        for (rows, columns) in [(65, 2), (65, 65), (30, 70)] {
            let scramble = |i: usize, j: usize| ((i * i + 1) * (j * j * j + 3) % 1009) as u64;
            let a = matrix(&ring, rows, columns, |i, j| 2 * scramble(i, j));
            let b = a.mul(&matrix(&ring, columns, 2, scramble)).unwrap();
            let solution = a.solve(&b).unwrap();
            assert_eq!(a.mul(&solution.particular).unwrap(), b);
            let vanished = a.mul(&solution.null_space.unwrap().transpose().unwrap()).unwrap();
            assert!(vanished.to_rows().iter().flatten().all(Element::is_zero));
            // Every left side is even.
            let odd_at_last = matrix(&ring, rows, 2, |i, j| u64::from(i == rows - 1 && j == 1));
            assert_refused(
                a.solve(&odd_at_last),
                ErrorKind::NoSolution,
                &format!("side 2: equation {rows} "),
            );
        }
    }
}

#[test]
fn the_largest_sizes_are_solved_on_either_side() {
    const MOST: usize = 8192;
    let rings = [Ring::clone(&Field::new("2").unwrap()), Ring::clone(&IntegersMod::new("4").unwrap())];
    for ring in rings {
        for (equations, unknowns, sides) in [(1, MOST, 1), (2, 3, MOST), (MOST, 2, 2)] {
            let a = matrix(&ring, equations, unknowns, |i, j| u64::from(i % 2 == j % 2));
            let b = a.mul(&matrix(&ring, unknowns, sides, |i, _| u64::from(i == 0))).unwrap();
            let right = a.solve(&b).unwrap();
            assert_eq!(a.mul(&right.particular).unwrap(), b);
            assert_eq!(right.null_space.as_ref().map_or(0, Matrix::rows), unknowns - equations.min(2));
            let left = a.transpose().unwrap().solve_left(&b.transpose().unwrap()).unwrap();
            assert_eq!(left.particular.transpose().unwrap(), right.particular);
        }
        let zeros = matrix(&ring, 2, MOST, |_, _| 0);
        let b = matrix(&ring, 2, MOST, |i, j| u64::from(i == 1 && j == MOST - 1));
        assert_refused(zeros.solve(&b), ErrorKind::NoSolution, "side 8192: equation 2 ");
    }
}

//! What only the crate can call. The kernels are tested through the public API, in `tests/wasm/kernels`.

use std::cell::RefCell;
use std::rc::Rc;

use num_bigint::BigUint;

use super::{Matrix, Side, System};
use crate::field::{Arithmetic, Element, Field, Ring};
use crate::progress;
use crate::random::Random;

const ORDERS: [&str; 7] = ["2", "3", "2^8", "65521", "7^3", "2^100", "18446744073709551629"];

/// Matrices of several shapes and ranks, in which some columns repeat the one before.
fn samples() -> impl Iterator<Item = Matrix> {
    let shapes = [
        (1, 1, 1),
        (1, 9, 1),
        (9, 1, 1),
        (5, 40, 5),
        (40, 5, 3),
        (21, 21, 12),
        (12, 150, 9),
        (70, 72, 70),
        (150, 20, 20),
    ];
    let mut random = Random::new(1);
    let cases =
        ORDERS.into_iter().flat_map(move |order| shapes.map(|shape| (Field::new(order).unwrap(), shape)));
    cases.map(move |(field, (rows, columns, rank))| {
        let [left, right] =
            [(rows, rank), (rank, columns)].map(|(m, n)| Matrix::random(&field, m, n, &mut random));
        let product = left.unwrap().mul(&right.unwrap()).unwrap();
        Matrix::from_fn(&field, rows, columns, |i, j| {
            product.get(i, if j % 17 == 16 || j == 2 && rows < 100 { j - 1 } else { j })
        })
        .unwrap()
    })
}

fn naive_echelon(matrix: &Matrix) -> (Vec<Vec<Element>>, Vec<usize>) {
    let (ring, mut rows, mut pivots) = (matrix.ring(), matrix.to_rows(), Vec::new());
    for j in 0..matrix.columns() {
        let Some(found) = (pivots.len()..rows.len()).find(|&i| !rows[i][j].is_zero()) else { continue };
        let (row, inverse) = (rows[found].clone(), ring.inv(&rows[found][j]).unwrap());
        let scaled: Vec<_> = row.iter().map(|entry| ring.mul(entry, &inverse)).collect();
        rows.remove(found);
        for row in &mut rows {
            let factor = row[j].clone();
            ring.subtract_multiple(row, &factor, &scaled);
        }
        rows.insert(pivots.len(), scaled);
        pivots.push(j);
    }
    (rows, pivots)
}

#[test]
fn echelon_form_is_that_of_plain_elimination() {
    for matrix in samples() {
        let (form, pivots) = matrix.echelon().unwrap();
        assert_eq!(matrix.rank().unwrap(), pivots.len());
        assert_eq!((form.to_rows(), pivots), naive_echelon(&matrix), "{}", matrix.ring());
    }
}

#[test]
fn a_dependency_adds_the_rows_up_to_zero() {
    for matrix in samples() {
        let dependency = matrix.row_dependency().unwrap();
        assert_eq!(dependency.is_some(), matrix.rank().unwrap() < matrix.rows());
        if let Some(factors) = dependency {
            assert!(factors.contains(&Element::ONE));
            let sum = Matrix::from_rows(matrix.ring(), &[factors]).unwrap().mul(&matrix).unwrap();
            assert!(sum.words().iter().all(|&word| word == 0));
        }
    }
}

#[test]
fn rearranging_words_moves_whole_entries() {
    for matrix in samples() {
        let (ring, rows, columns) = (matrix.ring(), matrix.rows(), matrix.columns());
        assert_eq!(matrix.transpose(), Matrix::from_fn(ring, columns, rows, |i, j| matrix.get(j, i)));
        assert_eq!(
            matrix.beside(&matrix),
            Matrix::from_fn(ring, rows, 2 * columns, |i, j| matrix.get(i, j % columns))
        );
    }
}

#[test]
fn products_hold_modulo_numbers_that_are_not_prime() {
    let mut random = Random::new(2);
    for m in
        [2, 4, 26, 256, 11585, 65535, 1 << 16, 1 << 26, (1 << 32) - 1, 1 << 32, (1 << 64) - 1, 1u128 << 64]
    {
        let ring = Ring::residues(&m.into());
        // The first row and column have the largest limbs that there are.
        let mut draw = |extreme: u128, is_first| {
            Element(if is_first { extreme.into() } else { random.below_big(&BigUint::from(m)) })
        };
        let left = Matrix::from_fn(&ring, 3, 600, |i, _| draw(m - 1, i == 0)).unwrap();
        let right = Matrix::from_fn(&ring, 600, 3, |_, j| draw(m / 2, j == 0)).unwrap();
        let (rows, others) = (left.to_rows(), right.to_rows());
        let entry = |i: usize, j: usize| ring.dot(rows[i].iter().zip(others.iter().map(|row| &row[j])));
        assert_eq!(left.mul(&right), Matrix::from_fn(&ring, 3, 3, entry), "modulo {m}");
    }
}

#[test]
fn random_vectors_catch_one_wrong_entry() {
    let mut random = Random::new(3);
    for order in ORDERS {
        let field = Field::new(order).unwrap();
        let matrix = field.random_invertible(20, 1).unwrap();
        let mut inverse = matrix.inverse().unwrap();
        let probes = inverse.probes(&mut random).unwrap();
        assert_eq!(probes.after(&[&matrix, &inverse]).unwrap(), probes);
        inverse.set(19, 7, &field.add(&inverse.get(19, 7), &Element::ONE));
        assert_ne!(probes.after(&[&matrix, &inverse]).unwrap(), probes);
    }
}

#[test]
fn rows_of_codes_are_the_entries() {
    for order in ORDERS {
        let field = Field::new(order).unwrap();
        let mut matrix = Matrix::zeros(&field, 2, 70).unwrap();
        matrix.set_row_codes(1, (0..).map(|j| j % 2));
        assert_eq!(Ok(&matrix), Matrix::from_fn(&field, 2, 70, |i, j| Element((i * j % 2).into())).as_ref());
        let expected = (field.size().bits() <= 64).then(|| [0, 1].repeat(35));
        assert_eq!(matrix.row_codes(1).map(Vec::from_iter), expected);
    }
}

#[test]
fn progress_climbs_to_its_total() {
    let matrix = Field::new("251").unwrap().random_invertible(100, 1).unwrap();
    let works: [fn(&Matrix) -> bool; 3] =
        [|m| m.inverse().is_ok(), |m| m.rank().is_ok(), |m| m.mul(m).is_ok()];
    for work in works {
        let reports = Rc::new(RefCell::new(Vec::new()));
        let heard = Rc::clone(&reports);
        progress::listen(Box::new(move |_, done, total| heard.borrow_mut().push((done, total.unwrap()))));
        assert!(work(&matrix));
        let reports = reports.borrow();
        assert!(reports.is_sorted() && reports[0].0 == 0, "{reports:?}");
        assert!(reports.last().is_some_and(|(done, total)| done == total), "{reports:?}");
    }
}

#[test]
fn solutions_are_counted_as_trying_every_vector_counts_them() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../tests/vectors/systems-mod.json")).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let ring = Ring::residues(&case["m"].as_u64().unwrap().into());
        let matrix = ring.matrix(&case["matrix"].to_string()).unwrap();
        let b = ring.matrix(&format!("[{}]", case["b"])).unwrap().transpose().unwrap();
        let solved = System::new(&matrix, &b, Side::Right).unwrap().solve().unwrap();
        let count = solved.map_or(BigUint::ZERO, |solution| count_of(&solution));
        assert_eq!(count.to_string(), case["solutions"].to_string(), "{case}");
    }
    let field = Field::new("3^2").unwrap();
    let solution = field.matrix("1 2 3").unwrap().solve(&field.matrix("4").unwrap()).unwrap();
    assert_eq!(count_of(&solution), BigUint::from(81u8));
}

fn count_of(solution: &super::Solution) -> BigUint {
    solution.null_space.as_ref().map_or(BigUint::ONE, Matrix::span_size)
}

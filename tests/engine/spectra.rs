//! Adjugates, the polynomials of a matrix, eigenvalues, powers and orders.

use galois_lab::{Element, ErrorKind, Field, IntegersMod, InversionMethod, Matrix, Polynomial, Ring};

use crate::support::{assert_refused, cases, codes, field_of, matrix_of, text, text_rows, texts};

fn coefficients(f: &Polynomial) -> Vec<String> {
    f.coefficients().iter().map(Element::to_string).collect()
}

fn tabulate(ring: &Ring, n: usize, entry: impl Fn(usize, usize) -> Element) -> Matrix {
    let rows: Vec<Vec<_>> = (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect();
    Matrix::from_rows(ring, &rows).unwrap()
}

fn scalar(ring: &Ring, n: usize, value: &Element) -> Matrix {
    tabulate(ring, n, |i, j| if i == j { value.clone() } else { Element::default() })
}

/// f(M), by Horner's rule.
fn evaluate(f: &Polynomial, matrix: &Matrix) -> Matrix {
    let ring = matrix.ring();
    let zero = scalar(ring, matrix.rows(), &Element::default());
    f.coefficients().iter().rfold(zero, |value, c| {
        let rows = value.mul(matrix).unwrap().to_rows();
        tabulate(ring, rows.len(), |i, j| if i == j { ring.add(&rows[i][j], c) } else { rows[i][j].clone() })
    })
}

/// A matrix with 0 or 1 on its diagonal and some ones above that, in a random basis. So it has many repeated blocks.
fn structured(ring: &Ring, n: usize, seed: u64) -> Matrix {
    let bit = |k: usize| (seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (k % 61) & 1).to_string();
    let entry = |i: usize, j: usize| match j.wrapping_sub(i) {
        0 => ring.evaluate(&bit(i / 3)).unwrap(),
        1 => ring.evaluate(&bit(i + 20)).unwrap(),
        _ => Element::default(),
    };
    let basis = ring.random_invertible(n, seed).unwrap();
    basis.mul(&tabulate(ring, n, entry)).unwrap().mul(&basis.inverse().unwrap()).unwrap()
}

#[test]
fn everything_is_as_pari_finds_it() {
    for case in cases(include_str!("../vectors/spectra.json")) {
        let matrix = matrix_of(&field_of(&case), &case["matrix"]);
        assert_eq!(codes(&matrix.adjugate().unwrap()), text_rows(&case["adjugate"]), "{case}");
        assert_eq!(
            coefficients(&matrix.characteristic_polynomial().unwrap()),
            texts(&case["characteristic"])
        );
        assert_eq!(coefficients(&matrix.minimal_polynomial().unwrap()), texts(&case["minimal"]), "{case}");
        assert_eq!(codes(&matrix.power("10^18 + 3").unwrap()), text_rows(&case["power 10^18 + 3"]));
        if !case["matrixOrder"].is_null() {
            assert_eq!(matrix.order().unwrap(), text(&case["matrixOrder"]), "{case}");
        }
        let found: Vec<_> = (matrix.eigenspaces().unwrap().iter())
            .map(|space| {
                [space.value.to_string(), space.multiplicity.to_string(), space.basis.rows().to_string()]
            })
            .collect();
        let expected = case["eigenvalues"].as_array().unwrap().iter();
        let expected: Vec<_> = expected
            .map(|space| ["value", "multiplicity", "dimension"].map(|key| text(&space[key])))
            .collect();
        assert_eq!(found, expected, "{case}");
    }
}

#[test]
fn a_matrix_is_a_root_of_both_its_polynomials_and_of_nothing_lower() {
    for order in ["2", "3", "2^4", "251", "2^61 - 1"] {
        let field = Field::new(order).unwrap();
        for (seed, n) in (1..).zip([1, 2, 3, 5, 8, 9, 12, 20]) {
            for matrix in [structured(&field, n, seed), field.random_invertible(n, seed).unwrap()] {
                let zero = scalar(&field, n, &Element::default());
                let characteristic = matrix.characteristic_polynomial().unwrap();
                assert_eq!(
                    (characteristic.degree(), evaluate(&characteristic, &matrix)),
                    (Some(n), zero.clone())
                );

                let minimal = matrix.minimal_polynomial().unwrap();
                let degree = minimal.degree().unwrap();
                let lower: Vec<_> =
                    (0..degree).map(|k| matrix.power(&k.to_string()).unwrap().to_rows().concat()).collect();
                assert_eq!(evaluate(&minimal, &matrix), zero);
                assert_eq!(Matrix::from_rows(&field, &lower).unwrap().rank().unwrap(), degree);
            }
        }
    }
}

#[test]
fn the_characteristic_polynomial_at_a_point_is_the_determinant_there() {
    let field = Field::new("251").unwrap();
    let point = field.evaluate("17").unwrap();
    for matrix in [structured(&field, 70, 5), field.random_invertible(70, 5).unwrap()] {
        let rows = matrix.to_rows();
        let shifted = tabulate(&field, 70, |i, j| {
            field.sub(&if i == j { point.clone() } else { Element::default() }, &rows[i][j])
        });
        let value = evaluate(&matrix.characteristic_polynomial().unwrap(), &scalar(&field, 1, &point));
        assert_eq!(value.to_rows()[0][0], shifted.determinant().unwrap());
    }
}

#[test]
fn each_entry_of_the_adjugate_is_a_cofactor_at_every_rank() {
    let fields = ["2", "7", "3^2"].map(|order| Ring::clone(&Field::new(order).unwrap()));
    let residues = ["26", "12", "2^70"].map(|m| Ring::clone(&IntegersMod::new(m).unwrap()));
    for ring in fields.iter().chain(&residues) {
        for (seed, diagonal) in (0..).zip(["1111", "1110", "0111", "1100", "2211", "2230", "0000"].repeat(3))
        {
            let middle =
                tabulate(ring, 4, |i, j| ring.evaluate(if i == j { &diagonal[i..=i] } else { "0" }).unwrap());
            let [left, right] = [seed, seed + 50].map(|seed| ring.random_invertible(4, seed).unwrap());
            let matrix = left.mul(&middle).unwrap().mul(&right).unwrap();
            let rows = matrix.to_rows();
            let cofactor = |row: usize, column: usize| {
                let rest = tabulate(ring, 3, |i, j| {
                    rows[i + usize::from(i >= row)][j + usize::from(j >= column)].clone()
                });
                let minor = rest.determinant().unwrap();
                if (row + column).is_multiple_of(2) { minor } else { ring.sub(&Element::default(), &minor) }
            };
            let adjugate = matrix.adjugate().unwrap();
            assert_eq!(adjugate, tabulate(ring, 4, |i, j| cofactor(j, i)), "{diagonal} over {ring}");
            assert_eq!(matrix.mul(&adjugate).unwrap(), scalar(ring, 4, &matrix.determinant().unwrap()));
        }
    }
}

#[test]
fn the_adjugate_inverts_a_hill_key_and_matrices_too_large_for_steps() {
    let ring = IntegersMod::new("26").unwrap();
    let key = ring.matrix("3 3; 2 5").unwrap();
    assert_eq!(key.determinant().unwrap().to_string(), "9");
    assert_eq!(key.inverse_by(InversionMethod::Adjugate).unwrap(), ring.matrix("15 17; 20 9").unwrap());
    for n in 1..=8 {
        let matrix = ring.random_invertible(n, 3).unwrap();
        let inverse = matrix.inverse_by(InversionMethod::Adjugate).unwrap();
        assert_eq!(matrix.mul(&inverse).unwrap(), Matrix::identity(&ring, n).unwrap());
    }
    assert_refused(
        ring.matrix("2 0; 0 1").unwrap().inverse_by(InversionMethod::Adjugate),
        ErrorKind::Singular,
        "factor 2",
    );
}

#[test]
fn the_order_is_where_repeated_multiplying_first_reaches_the_identity() {
    let fields = ["2", "3", "2^2"].map(|order| Ring::clone(&Field::new(order).unwrap()));
    let residues = ["26", "8", "18"].map(|m| Ring::clone(&IntegersMod::new(m).unwrap()));
    for ring in fields.iter().chain(&residues) {
        for seed in 0..12 {
            let matrix = ring.random_invertible(1 + seed as usize % 3, seed).unwrap();
            let identity = Matrix::identity(ring, matrix.rows()).unwrap();
            let mut powers = std::iter::successors(Some(matrix.clone()), |power| power.mul(&matrix).ok());
            let expected = 1 + powers.position(|power| power == identity).unwrap();
            assert_eq!(matrix.order().unwrap(), expected.to_string(), "{matrix:?}");
        }
    }
}

#[test]
fn a_small_order_needs_no_large_factors() {
    let field = Field::new("2^255 - 19").unwrap();
    assert_eq!(
        field.matrix("0 1 0 0 0; 0 0 1 0 0; 0 0 0 1 0; 0 0 0 0 1; 1 0 0 0 0").unwrap().order().unwrap(),
        "5"
    );
}

#[test]
fn what_has_no_answer_says_why() {
    let field = Field::new("7").unwrap();
    let singular = field.matrix("1 2; 2 4").unwrap();
    assert_refused(singular.order(), ErrorKind::Singular, "no order");
    assert_refused(singular.power("-1"), ErrorKind::Singular, "rank is 1");
    assert_refused(singular.power("1/2"), ErrorKind::Syntax, "not a whole number");
    assert_refused(field.matrix("1 2").unwrap().eigenspaces(), ErrorKind::NotSquare, "eigenvalues");
    let modular = IntegersMod::new("26").unwrap().matrix("1").unwrap();
    assert_refused(modular.minimal_polynomial(), ErrorKind::NotAField, "26 is not prime");
}

#[test]
fn a_matrix_of_low_rank_has_the_polynomials_of_its_blocks() {
    for order in ["2", "5", "3^2", "2^89 - 1"] {
        let field = Field::new(order).unwrap();
        let basis = field.random_invertible(14, 1).unwrap();
        // Jordan blocks: one of 0 with each length up to 5, so that the core is singular in turn, and two of 1.
        for (length, ones) in (1..=5).flat_map(|length| [(length, 0), (length, 2)]) {
            let is_one = |i: usize, j: usize| (j == i + 1 && j < length) || (i == j && i >= 14 - ones);
            let blocks = tabulate(&field, 14, |i, j| if is_one(i, j) { Element::ONE } else { Element::ZERO });
            let matrix = basis.mul(&blocks).unwrap().mul(&basis.inverse().unwrap()).unwrap();
            let ring = galois_lab::PolynomialRing::over(&field);
            let expected = |zeros: usize, ones: usize| ring.read(&format!("z^{zeros} (z - 1)^{ones}"));
            assert_eq!(matrix.characteristic_polynomial(), expected(14 - ones, ones), "{order}");
            assert_eq!(matrix.minimal_polynomial(), expected(length, ones.min(1)), "{order}");
        }
    }
}

use super::{Sampled, ring};
use crate::random::Random;
use crate::registry::*;
use crate::steps::matrix::minors::Along;
use crate::steps::matrix::{Determinant, Equations, Factors, Inversion, Raised};
use crate::{Element, Matrix, Ring};

fn matrix(over: &str, text: &str) -> Matrix {
    ring(over).matrix(text).unwrap()
}

/// A third of the entries are zero, so that there are swaps, free columns and contradictions.
pub fn sparse(ring: &Ring, rows: usize, columns: usize, random: &mut Random) -> Matrix {
    let dense = Matrix::random(ring, rows, columns, random).unwrap();
    let entry = |i, j| if random.below(3) == 0 { Element::ZERO } else { dense.get(i, j) };
    Matrix::from_fn(ring, rows, columns, entry).unwrap()
}

pub fn squares(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
    let mut squares = [1, 2, 3, 3].map(|n| sparse(ring, n, n, random)).to_vec();
    squares.push(ring.random_invertible(3, 1).unwrap());
    squares
}

pub fn any_shape(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
    let oblongs = [(1, 3), (3, 1), (2, 4), (4, 2)].map(|(rows, columns)| sparse(ring, rows, columns, random));
    [squares(ring, random), oblongs.to_vec()].concat()
}

fn square_examples() -> Vec<(&'static str, Matrix)> {
    vec![
        ("Over GF(9), with a swap", matrix("9", "0, x; x + 1, 2")),
        ("Singular, over GF(7)", matrix("7", "1 2 3; 2 4 6; 1 0 1")),
        ("Modulo 26, with no unit in the first column", matrix("mod 26", "2 1; 13 3")),
    ]
}

fn of_rank_two() -> Vec<(&'static str, Matrix)> {
    vec![("Of rank 2, over GF(7)", matrix("7", "1 2 3; 2 4 6; 1 0 1"))]
}

impl Sampled for InversionMethod {
    fn examples() -> Vec<(&'static str, Inversion)> {
        let all =
            square_examples().into_iter().chain([("3 × 3, over GF(5)", matrix("5", "1 2 0; 0 1 3; 4 0 2"))]);
        all.map(|(title, matrix)| (title, Inversion::of(&matrix))).collect()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Inversion> {
        squares(ring, random).iter().map(Inversion::of).collect()
    }
}

impl Sampled for SolveMethod {
    fn examples() -> Vec<(&'static str, Equations)> {
        vec![
            ("Many solutions", Equations::of(&matrix("7", "1 2 3; 0 1 4"), &matrix("7", "6; 5"))),
            (
                "Modulo 26, with no unit for a pivot",
                Equations::of(&matrix("mod 26", "6 1"), &matrix("mod 26", "5")),
            ),
            ("No solution", Equations::of(&matrix("7", "1 2; 2 4"), &matrix("7", "1; 3"))),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Equations> {
        let with_sides = |matrix: Matrix| {
            let sides = 1 + random.below(2) as usize;
            Equations::of(&matrix, &sparse(ring, matrix.rows(), sides, random))
        };
        any_shape(ring, &mut Random::new(1)).into_iter().map(with_sides).collect()
    }
}

impl Sampled for SolveLeftMethod {
    fn examples() -> Vec<(&'static str, Equations)> {
        vec![("One solution", Equations::of(&matrix("7", "1 2; 3 4"), &matrix("7", "4 6")))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Equations> {
        let with_sides = |matrix: Matrix| {
            let sides = 1 + random.below(2) as usize;
            Equations::of(&matrix, &sparse(ring, sides, matrix.columns(), random))
        };
        squares(ring, &mut Random::new(2)).into_iter().map(with_sides).collect()
    }
}

impl Sampled for EchelonMethod {
    fn examples() -> Vec<(&'static str, Matrix)> {
        of_rank_two()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
        any_shape(ring, random)
    }
}

impl Sampled for DeterminantMethod {
    fn examples() -> Vec<(&'static str, Determinant)> {
        square_examples().into_iter().map(|(title, matrix)| (title, Determinant::of(&matrix))).collect()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Determinant> {
        let choices = [None, Some(Along::Row(1)), Some(Along::Column(2)), None, None];
        squares(ring, random)
            .into_iter()
            .zip(choices)
            .map(|(matrix, along)| Determinant { matrix, along })
            .collect()
    }
}

impl Sampled for NullSpaceMethod {
    fn examples() -> Vec<(&'static str, Matrix)> {
        of_rank_two()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
        any_shape(ring, random)
    }
}

impl Sampled for ProductMethod {
    fn examples() -> Vec<(&'static str, Factors)> {
        vec![("Over GF(7)", Factors { left: matrix("7", "1 2; 3 4"), right: matrix("7", "5; 6") })]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Factors> {
        let mut of_sizes = |(rows, inner, columns)| Factors {
            left: sparse(ring, rows, inner, random),
            right: sparse(ring, inner, columns, random),
        };
        [(1, 1, 1), (2, 3, 2), (3, 1, 2)].map(&mut of_sizes).into()
    }
}

/// With a repeated eigenvalue, too.
fn spectral(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
    [squares(ring, random), vec![ring.matrix("1 1 0; 0 1 0; 0 0 1").unwrap()]].concat()
}

impl Sampled for CharacteristicMethod {
    fn examples() -> Vec<(&'static str, Matrix)> {
        of_rank_two()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
        squares(ring, random)
    }
}

impl Sampled for MinimalMethod {
    fn examples() -> Vec<(&'static str, Matrix)> {
        vec![("Of degree 2, over GF(5)", matrix("5", "2 1 0; 0 2 0; 0 0 2"))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
        spectral(ring, random)
    }
}

impl Sampled for EigenMethod {
    fn examples() -> Vec<(&'static str, Matrix)> {
        vec![
            ("Two eigenvalues, over GF(7)", matrix("7", "1 2; 2 1")),
            ("Too few eigenvectors", matrix("7", "3 1; 0 3")),
            ("In an extension", matrix("3", "0 2; 1 0")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
        spectral(ring, random)
    }
}

impl Sampled for MatrixPowerMethod {
    fn examples() -> Vec<(&'static str, Raised)> {
        vec![("The fifth power, over GF(7)", Raised { matrix: matrix("7", "1 2; 3 4"), exponent: 5.into() })]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<Raised> {
        let matrix = ring.random_invertible(2, 1).unwrap();
        [0, 1, 6, -3].map(|k| Raised { matrix: matrix.clone(), exponent: k.into() }).into()
    }
}

impl Sampled for MatrixOrderMethod {
    fn examples() -> Vec<(&'static str, Matrix)> {
        vec![("Over GF(5)", matrix("5", "0 1; 4 1"))]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<Matrix> {
        vec![
            ring.random_invertible(2, 1).unwrap(),
            ring.matrix("1").unwrap(),
            ring.matrix("1 1; 0 1").unwrap(),
        ]
    }
}

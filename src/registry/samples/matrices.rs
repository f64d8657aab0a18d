use super::{Sampled, ring};
use crate::random::Random;
use crate::registry::*;
use crate::steps::matrix::{Equations, Factors, Inversion};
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
        square_examples().into_iter().map(|(title, matrix)| (title, Inversion::of(&matrix))).collect()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Inversion> {
        squares(ring, random).iter().map(Inversion::of).collect()
    }
}

impl Sampled for SolveMethod {
    fn examples() -> Vec<(&'static str, Equations)> {
        vec![
            ("Many solutions", Equations::of(&matrix("7", "1 2 3; 0 1 4"), &matrix("7", "6; 5"))),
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
    fn examples() -> Vec<(&'static str, Matrix)> {
        square_examples()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Matrix> {
        squares(ring, random)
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

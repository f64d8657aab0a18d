//! The solutions of a system, and the null space.

use num_bigint::BigUint;

use super::answer::{MatrixAnswer, is_small};
use super::named;
use crate::error::Result;
use crate::limits::STEPPED_SIDE;
use crate::markup::{Bracket, Formula, Markup, formula, say};
use crate::matrix::{Contradiction, Matrix, Side, Solution, System};
use crate::steps::Style;
use crate::steps::matrix::Letters;
use crate::steps::matrix::rows::count_solutions;

/// Beside a right-hand side with no solution, a large system's others are solved only if there are this few in all.
const FEW_SIDES: usize = 4;

/// `names` are those of the unknowns, if they have any.
pub fn solve(answer: &mut MatrixAnswer, system: &System, names: &[Formula], style: &Style) -> Result<()> {
    let solution = match system.solve()? {
        Ok(solution) => solution,
        Err(contradiction) => return solve_in_part(answer, system, contradiction),
    };
    let x = &solution.particular;
    let listed = Formula::list(Bracket::Round, names.iter().cloned());
    let caption = match (solution.null_space.is_some(), names.is_empty()) {
        (true, true) => say!("One solution, $X$"),
        (true, false) => say!("One solution, $X = {listed}$", listed),
        (false, true) => Markup::default(),
        (false, false) => say!("$X = {listed}$", listed),
    };
    answer.show("solution", caption, x);
    show_null_vectors(answer, solution.null_space.as_ref());
    answer.verdict = verdict(system.matrix, system.sides(), solution.null_space.as_ref());
    answer.formula = named::state(&solution, names, style);

    let (factors, unknowns) = match system.side {
        Side::Right => ([system.matrix, x], system.matrix.columns()),
        Side::Left => ([x, system.matrix], system.matrix.rows()),
    };
    state_rank(answer, system.matrix, unknowns - solution.null_space.as_ref().map_or(0, Matrix::rows));
    let letters = Letters::usual(system.side);
    answer.check((letters.product(system.side), &factors), (Formula::Letter(letters.right), &[system.right]))
}

fn solve_in_part(answer: &mut MatrixAnswer, system: &System, contradiction: Contradiction) -> Result<()> {
    answer.verdict = no_solution(contradiction, system);
    if let Some(others) = solve_the_others(system, contradiction)? {
        answer.show("solution", say!("$X$, for the other right-hand sides"), &others.particular);
        show_null_vectors(answer, others.null_space.as_ref());
    }
    if system.matrix.ring().is_field() {
        state_rank(answer, system.matrix, system.matrix.rank()?);
    }
    Ok(())
}

pub fn null_space(answer: &mut MatrixAnswer, matrix: &Matrix) -> Result<()> {
    let vectors = matrix.null_space()?;
    show_null_vectors(answer, vectors.as_ref());
    state_rank(answer, matrix, matrix.columns() - vectors.as_ref().map_or(0, Matrix::rows));
    answer.verdict = verdict(matrix, 0, vectors.as_ref());
    let Some(vectors) = vectors else { return Ok(()) };
    let zero = Matrix::zeros(matrix.ring(), matrix.rows(), vectors.rows())?;
    let product = formula!("M·{transposed}", transposed = formula!("N").transposed());
    answer.check((product, &[matrix, &vectors.transpose()?]), (formula!("0"), &[&zero]))
}

/// Only a field has ranks.
fn state_rank(answer: &mut MatrixAnswer, matrix: &Matrix, rank: usize) {
    if matrix.ring().is_field() {
        answer.facts = say!("Rank {rank}", rank);
    }
}

fn show_null_vectors(answer: &mut MatrixAnswer, vectors: Option<&Matrix>) {
    let Some(vectors) = vectors else { return };
    let caption = match vectors.rows() {
        1 => say!("The null vector $N_1$"),
        _ => say!("The null vectors $N$, one to a row"),
    };
    answer.show("null space", caption, vectors);
}

/// With no `sides`, it is about the null space.
fn verdict(matrix: &Matrix, sides: usize, null_space: Option<&Matrix>) -> Markup {
    let span = || null_space.map_or(BigUint::ONE, Matrix::span_size);
    count_solutions(matrix.ring(), sides, null_space.map_or(0, Matrix::rows), &span, &formula!("X"))
}

fn no_solution(Contradiction { side, equation }: Contradiction, system: &System) -> Markup {
    let cause = match equation {
        0 => say!("Equation 1 cannot hold, whatever the unknowns are."),
        _ => say!("Equation {number} cannot hold together with those before it.", number = equation + 1),
    };
    cause.then(match system.sides() {
        1 => say!("So there is no solution."),
        _ => say!("So there is no solution for right-hand side {side}.", side = side + 1),
    })
}

/// Leaves out one contradictory side after another. Each costs an elimination, so there must be few.
fn solve_the_others(system: &System, mut contradiction: Contradiction) -> Result<Option<Solution>> {
    let (_, right) = system.equations()?;
    let mut kept: Vec<_> = (0..system.sides()).collect();
    let most = if is_small(system.matrix) { STEPPED_SIDE } else { FEW_SIDES };
    while (2..=most).contains(&kept.len()) {
        kept.remove(contradiction.side);
        let columns = Matrix::from_fn(right.ring(), right.rows(), kept.len(), |i, j| right.get(i, kept[j]))?;
        let sides = if system.side == Side::Right { columns } else { columns.transpose()? };
        match System::new(system.matrix, &sides, system.side)?.solve()? {
            Ok(solution) => return Ok(Some(solution)),
            Err(next) => contradiction = next,
        }
    }
    Ok(None)
}

//! Says how many solutions a system has, for its last step and for the answer beside it.

use num_bigint::BigUint;

use crate::field::{Arithmetic, Ring};
use crate::markup::{Argument, Formula, Markup, say};

/// For a system that has solutions for each of its `sides`, and `k` null vectors. With no side it is about the null
/// space. `span` gives the number of their combinations, and `x` is the letter of the unknowns.
pub fn count_solutions(
    ring: &Ring,
    sides: usize,
    k: usize,
    span: &dyn Fn() -> BigUint,
    x: &Formula,
) -> Markup {
    // Over a field a long count is left as a power: it may have millions of digits.
    let is_long = ring.is_field() && k > 1 && k * ring.code_bits() > 32;
    let count = if is_long { ring.size().in_math().power(Formula::number(k)) } else { span().in_math() };
    match (sides, k) {
        (0, 0) => say!("The null space holds only the zero vector."),
        (0, 1) if ring.is_field() => say!("The null space has dimension 1: it is every multiple of $N_1$."),
        (0, 1) => say!("The null space holds {count} vectors: the multiples of $N_1$.", count),
        (0, _) if ring.is_field() => {
            say!("The null space has dimension {k}: it is every combination of $N_1$ to $N_{k}$.", k)
        }
        (0, _) => {
            say!("The null space holds {count} vectors: the combinations of $N_1$ to $N_{k}$.", count, k)
        }
        (1, 0) => say!("There is exactly one solution."),
        (1, 1) => say!("There are {count} solutions: {x} plus any multiple of $N_1$.", count, x),
        (1, _) => {
            say!("There are {count} solutions: {x} plus any combination of $N_1$ to $N_{k}$.", count, x, k)
        }
        (_, 0) => say!("Each right-hand side has exactly one solution."),
        (_, 1) => {
            say!("Each right-hand side has {count} solutions: its own plus any multiple of $N_1$.", count)
        }
        (_, _) => say!(
            "Each right-hand side has {count} solutions: its own plus any combination of $N_1$ to $N_{k}$.",
            count,
            k
        ),
    }
}

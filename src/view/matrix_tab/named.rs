//! The solutions of a system whose unknowns have names.

use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::{Matrix, Solution};
use crate::steps::Style;
use crate::text::expression::variable::split_index;

/// With more unknowns than this, the answer's column reads better than a sentence.
const MOST_STATED: usize = 16;

/// The names as they are set, with `x2` as x₂. There are none unless there is one for each column,
/// and none is the letter of the field's root.
pub fn formulas(names: &[String], matrix: &Matrix) -> Vec<Formula> {
    let ring = matrix.ring();
    if names.len() != matrix.columns() || (ring.degree() > 1 && names.contains(&ring.letter().into())) {
        return Vec::new();
    }
    let set = |name: &String| match split_index(name) {
        (letter, "") => Formula::name(letter),
        (letter, index) => Formula::name(letter)
            .subscript(index.parse::<u64>().map_or_else(|_| Formula::name(index), Formula::number)),
    };
    names.iter().map(set).collect()
}

/// Such as "x = 3 + 2y, for any y". It is empty for several right-hand sides.
pub fn state(solution: &Solution, names: &[Formula], style: &Style) -> Markup {
    let Solution { particular, null_space, .. } = solution;
    if particular.columns() > 1 || particular.rows() != names.len() || names.len() > MOST_STATED {
        return Markup::default();
    }
    // Over a field, each null vector ends in the 1 of its free unknown.
    let vectors =
        null_space.as_ref().filter(|vectors| vectors.ring().is_field()).map(|vectors| vectors.to_rows());
    let vectors = vectors.unwrap_or_default();
    let free: Vec<_> =
        vectors.iter().filter_map(|vector| vector.iter().rposition(|a| !a.is_zero())).collect();
    let value = |i: usize| {
        let constant = Some(particular.get(i, 0)).filter(|a| !a.is_zero()).map(|a| style.write(&a));
        let multiples = vectors.iter().zip(&free).filter(|(vector, _)| !vector[i].is_zero());
        let multiples = multiples.map(|(vector, &j)| style.multiple(&vector[i], names[j].clone()));
        formula!(
            "{name} = {value}",
            name = names[i],
            value = Formula::sum(constant.into_iter().chain(multiples))
        )
    };
    let values = Formula::List((0..names.len()).filter(|i| !free.contains(i)).map(value).collect());
    let any = Formula::List(free.iter().map(|&j| names[j].clone()).collect());
    match free.len() {
        0 if null_space.is_some() => say!("One of them is {values}.", values),
        0 => values.into(),
        count if count == names.len() => say!("Any values of {any} will do.", any),
        _ => say!("{values}, for any {any}", values, any),
    }
}

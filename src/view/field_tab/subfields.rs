//! The lattice of subfields.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::field::integers::{divisors, is_prime};
use crate::field::{Subfield, subfield_exponent};
use crate::markup::{Argument, Markup};
use crate::registry::{SubfieldMethod, Task};
use crate::steps::Trace;
use crate::view::cache::Recent;
use crate::view::field::{FieldSpec, order_named};

thread_local! {
    static SUBFIELDS: Recent<(FieldSpec, usize), Subfield> = const { Recent::new(4) };
}

pub fn subfield_of(spec: &FieldSpec, degree: usize) -> Result<Subfield> {
    SUBFIELDS
        .with(|subfields| subfields.get_or_make((spec.clone(), degree), |_| spec.field()?.subfield(degree)))
}

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SubfieldJob {
    #[serde(default)]
    method: Option<SubfieldMethod>,
    field: FieldSpec,
    degree: usize,
}

impl SubfieldJob {
    pub fn trace(&self) -> Result<Trace> {
        Task::trace(self.method, &subfield_of(&self.field, self.degree)?)
    }
}

/// By rising degree.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Lattice(Vec<LatticeNode>);

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LatticeNode {
    degree: usize,
    name: Markup,
    /// p^degree.
    size: Markup,
    /// Every digit of (p^t − 1)/(p^degree − 1).
    exponent: String,
    /// The degrees of the largest subfields inside it.
    contains: Vec<usize>,
    /// The number of steps down to the prime field.
    level: usize,
}

pub fn list_subfields(spec: FieldSpec) -> Result<Lattice> {
    let order = order_named(&spec.order)?;
    let mut nodes: Vec<LatticeNode> = Vec::new();
    for degree in divisors(order.t()) {
        let is_next_below = |s: usize| degree.is_multiple_of(s) && is_prime(&(degree / s).into());
        let below: Vec<_> = nodes.iter().filter(|node| is_next_below(node.degree)).collect();
        let subfield = order.with_degree(degree);
        nodes.push(LatticeNode {
            degree,
            name: subfield.in_math().into(),
            size: subfield.size().into(),
            exponent: subfield_exponent(&order, &subfield).to_string(),
            contains: below.iter().map(|node| node.degree).collect(),
            level: below.first().map_or(0, |node| node.level + 1),
        });
    }
    Ok(Lattice(nodes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_subfield_stands_above_the_largest_inside_it() {
        let Lattice(nodes) = list_subfields(FieldSpec::new("2^12", None)).unwrap();
        let shape: Vec<_> = nodes.iter().map(|node| (node.degree, node.level, &node.contains[..])).collect();
        assert_eq!(
            shape,
            [(1, 0, &[][..]), (2, 1, &[1]), (3, 1, &[1]), (4, 2, &[2]), (6, 2, &[2, 3]), (12, 3, &[4, 6])]
        );
    }
}

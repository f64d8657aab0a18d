use super::{Sampled, ring};
use crate::field::Arithmetic;
use crate::random::Random;
use crate::registry::*;
use crate::steps::element::{Operand, Operands, Typed};
use crate::{Element, Matrix, Ring};

/// 1, −1 and a few others that have inverses.
fn units(ring: &Ring, random: &mut Random) -> Vec<Element> {
    let drawn = Matrix::random(ring, 1, 16, random).unwrap().to_rows().remove(0);
    let others = drawn.into_iter().filter(|a| ring.is_unit(a)).take(4);
    [Element::ONE, ring.neg(&Element::ONE)].into_iter().chain(others).collect()
}

fn operand(over: &str, a: &str) -> Operand {
    let ring = ring(over);
    Operand::new(&ring, &ring.evaluate(a).unwrap()).unwrap()
}

fn pair_examples() -> Vec<(&'static str, Operands)> {
    let ring = ring("9");
    let [a, other] = ["2x + 1", "x + 2"].map(|text| ring.evaluate(text).unwrap());
    vec![("2x + 1 and x + 2 in GF(9)", Operands { ring, a, other })]
}

fn pairs(ring: &Ring, random: &mut Random) -> Vec<Operands> {
    let units = units(ring, random);
    let others = [Element::ZERO].into_iter().chain(units.iter().rev().cloned());
    units.iter().zip(others).map(|(a, other)| Operands { ring: ring.clone(), a: a.clone(), other }).collect()
}

impl Sampled for ExpressionMethod {
    fn examples() -> Vec<(&'static str, Typed)> {
        vec![
            ("In GF(9)", Typed { ring: ring("9"), text: "(2x + 1)(x + 2) + 1/x - x^101".into(), hex: false }),
            ("An inverse, worked back", Typed { ring: ring("1759"), text: "1/550".into(), hex: false }),
            (
                "The same with polynomials",
                Typed { ring: ring("27"), text: "1/(x^2 + x + 2)".into(), hex: false },
            ),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Typed> {
        let texts = |a: Element| {
            let a = ring.polynomial(&a);
            [a.to_string(), format!("-({a})^(10^30 + 1) / ({a}) + 0^0 - ({a})^2 * ({a})^-3")]
        };
        units(ring, random)
            .into_iter()
            .flat_map(texts)
            .map(|text| Typed { ring: ring.clone(), text, hex: false })
            .collect()
    }
}

impl Sampled for ElementMethod {
    fn examples() -> Vec<(&'static str, Operand)> {
        vec![
            ("3 in GF(7)", operand("7", "3")),
            ("x + 1 in GF(8)", operand("8", "x + 1")),
            ("2x in GF(9)", operand("9", "2x")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Operand> {
        units(ring, random).iter().map(|a| Operand::new(ring, a).unwrap()).collect()
    }
}

impl Sampled for ElementProductMethod {
    fn examples() -> Vec<(&'static str, Operands)> {
        pair_examples()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Operands> {
        pairs(ring, random)
    }
}

impl Sampled for ElementQuotientMethod {
    fn examples() -> Vec<(&'static str, Operands)> {
        pair_examples()
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Operands> {
        pairs(ring, random)
    }
}

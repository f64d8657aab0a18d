use super::{Sampled, ring};
use crate::field::Arithmetic;
use crate::random::Random;
use crate::registry::*;
use crate::steps::element::isomorphism::Carried;
use crate::steps::element::{Logarithm, Operand, Operands, Subject, Typed};
use crate::{Element, Field, Matrix, Ring};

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

fn subject(over: &str, a: &str) -> Subject {
    let ring = ring(over);
    Subject { a: ring.evaluate(a).unwrap(), ring }
}

fn subjects(ring: &Ring, elements: impl IntoIterator<Item = Element>) -> Vec<Subject> {
    elements.into_iter().map(|a| Subject { ring: ring.clone(), a }).collect()
}

impl Sampled for ElementOrderMethod {
    fn examples() -> Vec<(&'static str, Subject)> {
        vec![("3 in GF(13)", subject("13", "3")), ("x in GF(9)", subject("9", "x"))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Subject> {
        subjects(ring, units(ring, random).into_iter().take(3))
    }
}

impl Sampled for ConjugatesMethod {
    fn examples() -> Vec<(&'static str, Subject)> {
        vec![("2x + 1 in GF(9)", subject("9", "2x + 1")), ("In a subfield of GF(16)", subject("16", "x^5"))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Subject> {
        subjects(ring, units(ring, random).into_iter().chain([Element::ZERO]))
    }
}

impl Sampled for LogarithmMethod {
    fn examples() -> Vec<(&'static str, Logarithm)> {
        let Subject { ring, a } = subject("13", "11");
        vec![("11 to the base 2 in GF(13)", Logarithm { ring, a, base: None })]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Logarithm> {
        let asked = |a: Element| {
            let cube = ring.pow(&a, &3u8.into());
            [(cube, Some(a.clone())), (a, None)].map(|(a, base)| Logarithm { ring: ring.clone(), a, base })
        };
        let count = if ring.code_bits() > 32 { 1 } else { 4 };
        units(ring, random).into_iter().take(count).flat_map(asked).collect()
    }
}

impl Sampled for SquareRootsMethod {
    fn examples() -> Vec<(&'static str, Subject)> {
        vec![
            ("2 in GF(41)", subject("41", "2")),
            ("3 in GF(7), which has none", subject("7", "3")),
            ("x in GF(8)", subject("8", "x")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Subject> {
        subjects(ring, units(ring, random).into_iter().chain([Element::ZERO]))
    }
}

impl Sampled for IsomorphismMethod {
    fn examples() -> Vec<(&'static str, Carried)> {
        let from = Field::new("8").unwrap();
        let to = Field::with_modulus("8", "x^3 + x^2 + 1").unwrap().lettered('y').as_field().unwrap();
        let isomorphism = from.isomorphisms(&to).unwrap().remove(0);
        vec![(
            "Between the two moduli of GF(8)",
            Carried { isomorphism, a: from.evaluate("x^2 + x").unwrap() },
        )]
    }

    /// The new field is the one with the letter x, so that its arithmetic is checked.
    fn samples(ring: &Ring, random: &mut Random) -> Vec<Carried> {
        let Some(to) = ring.as_field().filter(|field| field.degree() > 1) else { return Vec::new() };
        let modulus = crate::poly::irreducible_after(to.order(), None).find(|f| f != to.modulus()).unwrap();
        let from = Field::unchecked(to.order(), modulus).lettered('y').as_field().unwrap();
        let elements = [Element::ZERO].into_iter().chain(units(ring, random).into_iter().rev());
        from.isomorphisms(&to)
            .unwrap()
            .into_iter()
            .zip(elements)
            .map(|(isomorphism, a)| Carried { isomorphism, a })
            .collect()
    }
}

use super::{Sampled, ring};
use crate::field::integers::{counting, divisors};
use crate::poly::Monics;
use crate::random::Random;
use crate::registry::*;
use crate::steps::polynomial::{Pair, Points, Sequence, Tested};
use crate::text::lists::{read_points, read_sequence};
use crate::{Element, Polynomial, PolynomialRing, Ring, Subfield};

fn over(order: &str) -> PolynomialRing {
    PolynomialRing::over(&ring(order).as_field().unwrap())
}

fn pair(order: &str, a: &str, b: &str) -> Pair {
    let ring = over(order);
    Pair { a: ring.read(a).unwrap(), b: ring.read(b).unwrap(), ring }
}

fn tested(order: &str, f: &str) -> Tested {
    let Pair { ring, a, .. } = pair(order, f, "0");
    Tested { ring, f: a }
}

/// What `make` gives over this ring, if it is a field.
fn over_field<T>(ring: &Ring, make: impl FnOnce(PolynomialRing) -> Vec<T>) -> Vec<T> {
    ring.as_field().map_or_else(Vec::new, |field| make(PolynomialRing::over(&field)))
}

fn of_degree(ring: &PolynomialRing, degree: u32, random: &mut Random) -> Polynomial {
    let lowest = ring.q().pow(degree);
    Polynomial::from_code(&(random.below_big(&(&lowest * (ring.q() - 1u8))) + lowest), ring.q())
}

/// With a common factor, with none, with the shorter first, and with a constant.
fn pairs(ring: PolynomialRing, random: &mut Random) -> Vec<Pair> {
    let mut pair = |[a, b, common]: [u32; 3]| {
        let common = of_degree(&ring, common, random);
        let [a, b] = [a, b].map(|degree| ring.polynomials().mul(&of_degree(&ring, degree, random), &common));
        Pair { ring: ring.clone(), a, b }
    };
    let mut pairs: Vec<_> = [[3, 2, 1], [4, 2, 0], [1, 3, 0], [2, 0, 0], [2, 0, 1]].map(&mut pair).into();
    pairs.push(Pair { a: Polynomial::default(), ..pair([1, 1, 0]) });
    pairs
}

impl Sampled for IrreducibilityMethod {
    fn examples() -> Vec<(&'static str, Tested)> {
        vec![
            ("x^4 + 1 over GF(3)", tested("3", "x^4 + 1")),
            ("x^4 + x + 1 over GF(2)", tested("2", "x^4 + x + 1")),
            ("2x^3 + x over GF(3)", tested("3", "2x^3 + x")),
            ("x^4 + x^2 + 1 over GF(2)", tested("2", "x^4 + x^2 + 1")),
            ("z^4 + z + 1 over GF(4)", tested("4", "z^4 + z + 1")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Tested> {
        over_field(ring, |ring| {
            let [linear, other, quadratic, quartic] =
                [1, 1, 2, 4].map(|degree| of_degree(&ring, degree, random));
            let product = [&linear, &linear, &other]
                .iter()
                .fold(quadratic.clone(), |f, g| ring.polynomials().mul(&f, g));
            [linear, quadratic, quartic, product].map(|f| Tested { ring: ring.clone(), f }).into()
        })
    }
}

impl Sampled for DivisionMethod {
    fn examples() -> Vec<(&'static str, Pair)> {
        vec![
            ("x^3 + 2x + 1 by 2x^2 + 1 over GF(3)", pair("3", "x^3 + 2x + 1", "2x^2 + 1")),
            ("z^2 + 1 by x z + 1 over GF(4)", pair("4", "z^2 + 1", "x*z + 1")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Pair> {
        over_field(ring, |ring| pairs(ring, random))
    }
}

impl Sampled for GcdMethod {
    fn examples() -> Vec<(&'static str, Pair)> {
        vec![
            ("x^3 + 2x + 1 and 2x^2 + 1 over GF(3)", pair("3", "x^3 + 2x + 1", "2x^2 + 1")),
            ("With a common factor, over GF(5)", pair("5", "x^3 + 4", "2x^2 + 3")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Pair> {
        over_field(ring, |ring| {
            let zero = Polynomial::default;
            let mut pairs = pairs(ring.clone(), random);
            pairs.push(Pair { ring: ring.clone(), a: of_degree(&ring, 2, random), b: zero() });
            pairs.push(Pair { ring, a: zero(), b: zero() });
            pairs
        })
    }
}

impl Sampled for SieveMethod {
    fn examples() -> Vec<(&'static str, Monics)> {
        vec![("Degree 4 over GF(2)", Monics::new(&over("2"), 4).unwrap())]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<Monics> {
        // Degree 6 is past the limit in all but GF(2).
        let degrees: &[usize] = if ring.code_bits() <= 3 { &[1, 2, 6] } else { &[1] };
        over_field(ring, |ring| degrees.iter().map(|&degree| Monics::new(&ring, degree).unwrap()).collect())
    }
}

impl Sampled for PrimitivityMethod {
    fn examples() -> Vec<(&'static str, Tested)> {
        vec![
            ("Primitive: x^4 + x + 1 over GF(2)", tested("2", "x^4 + x + 1")),
            ("Irreducible, of order 4: x^2 + 1 over GF(3)", tested("3", "x^2 + 1")),
            ("Reducible: x^4 + x^2 + 1 over GF(2)", tested("2", "x^4 + x^2 + 1")),
            ("With no order: x^2 + x over GF(2)", tested("2", "x^2 + x")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Tested> {
        // In the largest field, the factors of q^d − 1 take long to find from d = 3 on.
        let highest = if ring.code_bits() > 8 { 2 } else { 5 };
        let mut samples = IrreducibilityMethod::samples(ring, random);
        samples.retain(|tested| tested.f.degree() <= Some(highest));
        samples
    }
}

impl Sampled for InterpolationMethod {
    fn examples() -> Vec<(&'static str, Points)> {
        let ring = over("17");
        let points = read_points(&ring.field, "(1, 8), (3, 10), (5, 11)").unwrap();
        vec![("Three shares of a secret, over GF(17)", Points { ring, points })]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Points> {
        over_field(ring, |ring| {
            let mut of_count = |count: u8| {
                let places = counting(0u8.into(), ring.q().clone()).take(count.into());
                Points {
                    points: places.map(|a| (Element(a), Element(random.below_big(ring.q())))).collect(),
                    ring: ring.clone(),
                }
            };
            vec![of_count(1), of_count(4)]
        })
    }
}

impl Sampled for RecurrenceMethod {
    fn examples() -> Vec<(&'static str, Sequence)> {
        let sequence =
            |order, text| Sequence { ring: over(order), terms: read_sequence(&ring(order), text).unwrap() };
        vec![
            ("Bits", sequence("2", "1 0 0 1 1 0")),
            ("With a term before the period, over GF(5)", sequence("5", "1 3 2 3")),
        ]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<Sequence> {
        over_field(ring, |ring| {
            let drawn = (0..4).map(|_| Element(random.below_big(ring.q()))).collect();
            let (zero, one) = (Element::ZERO, Element::ONE);
            let all =
                [drawn, vec![zero.clone()], vec![one.clone(), zero.clone(), zero.clone()], vec![zero, one]];
            all.map(|terms| Sequence { ring: ring.clone(), terms }).into()
        })
    }
}

impl Sampled for SubfieldMethod {
    fn examples() -> Vec<(&'static str, Subfield)> {
        vec![("GF(4) inside GF(16)", over("16").field.subfield(2).unwrap())]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<Subfield> {
        over_field(ring, |ring| {
            divisors(ring.field.degree()).map(|s| ring.field.subfield(s).unwrap()).collect()
        })
    }
}

use super::{Sampled, ring};
use crate::field::integers::divisors;
use crate::random::Random;
use crate::registry::*;
use crate::steps::polynomial::{Monics, Pair, Tested};
use crate::{Polynomial, PolynomialRing, Ring, Subfield};

fn over(order: &str) -> PolynomialRing {
    PolynomialRing::over(&ring(order).as_field().unwrap())
}

fn pair(order: &str, a: &str, b: &str) -> Pair {
    let ring = over(order);
    Pair { a: ring.field.read_polynomial(a).unwrap(), b: ring.field.read_polynomial(b).unwrap(), ring }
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
        vec![("Degree 4 over GF(2)", Monics { ring: over("2"), degree: 4 })]
    }

    fn samples(ring: &Ring, _: &mut Random) -> Vec<Monics> {
        // Degree 6 is past the limit in all but GF(2).
        let degrees: &[usize] = if ring.code_bits() <= 3 { &[1, 2, 6] } else { &[1] };
        over_field(ring, |ring| degrees.iter().map(|&degree| Monics { ring: ring.clone(), degree }).collect())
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

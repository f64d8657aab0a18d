//! The fast arithmetic on polynomials, against the definition of a product.

use galois_lab::{Element, Polynomial, PolynomialRing};

use super::samples::Samples;

fn naive_product(samples: &Samples, a: &[Element], b: &[Element]) -> Vec<Element> {
    let field = &samples.field;
    let mut product = vec![Element::ZERO; a.len() + b.len() - 1];
    for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
        product[i + j] = field.add(&product[i + j], &field.mul(&a[i], &b[j]));
    }
    product
}

fn monic(samples: &mut Samples, degree: usize) -> Vec<Element> {
    (0..degree).map(|_| samples.entry()).chain([Element::ONE]).collect()
}

/// With seeded coefficients, and with every digit of every coefficient at its largest.
pub fn division_undoes_a_product(samples: &mut Samples) {
    let ring = PolynomialRing::over(&samples.field);
    let with = |coefficients: &[Element]| ring.with_coefficients(coefficients).unwrap();
    let largest = samples.largest();
    for (quotient, divisor) in [(0, 3), (1, 9), (3, 14), (4, 1), (5, 5), (19, 8), (9, 21)] {
        let drawn = [quotient, divisor].map(|degree| monic(samples, degree));
        for [quotient, divisor] in
            [drawn, [quotient, divisor].map(|degree| vec![largest.clone(); degree + 1])]
        {
            let remainder = &divisor[1..];
            let mut dividend = naive_product(samples, &quotient, &divisor);
            dividend.iter_mut().zip(remainder).for_each(|(c, rest)| *c = samples.field.add(c, rest));
            let answer = ring.divide(&with(&dividend), &with(&divisor)).unwrap();
            assert_eq!(answer, (with(&quotient), with(remainder)));
        }
    }
}

/// (z − a)²·(z − b)·g for a seeded g, whose own factors are whatever they are.
pub fn factors_multiply_back(samples: &mut Samples) {
    let ring = PolynomialRing::over(&samples.field);
    let (twice, once, rest) = (monic(samples, 1), monic(samples, 1), monic(samples, 4));
    let f = [&twice, &twice, &once].iter().fold(rest, |f, factor| naive_product(samples, &f, factor));
    let factors = ring.factor(&ring.with_coefficients(&f).unwrap()).unwrap();
    let repeated = factors.iter().flat_map(|(factor, times)| vec![factor.coefficients(); *times]);
    assert_eq!(repeated.fold(vec![Element::ONE], |f, factor| naive_product(samples, &f, factor)), f);
    let is_found = |linear: &[Element]| {
        factors.iter().any(|(factor, _): &(Polynomial, _)| factor.coefficients() == linear)
    };
    assert!(is_found(&twice) && is_found(&once));
}

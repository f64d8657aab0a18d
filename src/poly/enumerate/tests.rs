use super::PolynomialKind::*;
use super::candidates::{first_code, has_binomial};
use super::*;
use crate::field::integers::counting;

fn monics(q: u64, degree: usize) -> Monics {
    Monics::new(&PolynomialRing::over(&Field::new(&q.to_string()).unwrap()), degree).unwrap()
}

#[test]
fn every_list_is_as_long_as_its_formula_says_and_resumes_anywhere() {
    let over_prime_fields =
        [(2, 1), (7, 1), (2, 2), (2, 8), (2, 9), (2, 10), (3, 4), (3, 6), (5, 4), (7, 3), (7, 4)];
    for (q, n) in
        over_prime_fields.into_iter().chain([(4, 1), (4, 2), (4, 4), (8, 3), (9, 2), (9, 3), (16, 2)])
    {
        let monics = monics(q, n);
        let counts = [
            (Irreducible, monics.count_irreducible()),
            (Primitive, monics.count_primitive().unwrap()),
            (RootlessReducible, monics.count_rootless_reducible()),
        ];
        for (kind, count) in counts {
            let all: Vec<_> = monics.list(kind, None, None).unwrap().collect();
            assert_eq!(BigUint::from(all.len()), count, "{kind:?} of degree {n} over GF({q})");
            for weight in [3, 5] {
                let expected: Vec<_> = all.iter().filter(|f| f.terms().count() == weight).cloned().collect();
                assert_eq!(monics.list(kind, Some(weight), None).unwrap().collect::<Vec<_>>(), expected);
                for (i, f) in expected.iter().enumerate() {
                    let next = monics.list(kind, Some(weight), Some(f)).unwrap().next();
                    assert_eq!(next.as_ref(), expected.get(i + 1), "after {f} over GF({q})");
                }
            }
        }
    }
}

#[test]
fn binomials_are_skipped_exactly_when_none_qualifies() {
    for (q, n) in [3, 4, 5, 7, 8, 9, 13, 16, 19].into_iter().flat_map(|q| (2..10).map(move |n| (q, n))) {
        let monics = monics(q, n);
        for kind in [Irreducible, Primitive, RootlessReducible] {
            let mut found = select(&monics, kind, Box::new(counting(BigUint::ONE, q.into())));
            assert_eq!(
                has_binomial(&monics, kind),
                found.next().is_some(),
                "{kind:?} of degree {n} over GF({q})"
            );
        }
    }
}

#[test]
fn nothing_irreducible_is_skipped_in_characteristic_two() {
    for (q, highest) in [(2, 66), (4, 34), (8, 18), (16, 8)] {
        for n in (2..=highest).step_by(2) {
            let monics = monics(q, n);
            let skipped = counting(BigUint::ONE, first_code(&monics, Irreducible));
            assert_eq!(
                select(&monics, Irreducible, Box::new(skipped)).next(),
                None,
                "degree {n} over GF({q})"
            );
        }
    }
}

#[test]
fn a_large_field_starts_every_list_at_once() {
    for kind in [Irreducible, Primitive, RootlessReducible] {
        for weight in [None, Some(3), Some(5)] {
            assert!(monics((1 << 31) - 1, 4).list(kind, weight, None).unwrap().next().is_some());
        }
    }
    for n in [2, 3, 4, 6, 8, 12, 16] {
        assert!(monics(256, n).list(Irreducible, None, None).unwrap().next().is_some());
    }
}

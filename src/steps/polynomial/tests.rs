//! The values in each method's steps, against work by hand and against the fast paths.

use super::ben_or::{BenOr, DegreeSearch};
use super::division::LongDivision;
use super::factorisation::Factorisation;
use super::gcd::Gcd;
use super::lagrange::Lagrange;
use super::primitivity::OrderSearch;
use super::root_test::RootTest;
use super::shift_register::ShiftRegister;
use super::sieve::{SieveStep, Sifting};
use super::trial_division::TrialDivision;
use super::{Pair, Points, Tested};
use crate::field::{Element, Field, Polynomial};
use crate::poly::{Monics, PolynomialRing, least_factor_degree};
use crate::random::Random;

fn pair(p: &str, a: &str, b: &str) -> Pair {
    let ring = PolynomialRing::new(p).unwrap();
    Pair { a: ring.read(a).unwrap(), b: ring.read(b).unwrap(), ring }
}

fn tested(p: &str, f: &str) -> Tested {
    let Pair { ring, a, .. } = pair(p, f, "0");
    Tested { ring, f: a }
}

/// Of degree below 9.
fn random_pairs() -> impl Iterator<Item = Pair> {
    let mut random = Random::new(3);
    ["2", "3", "4", "7", "9", "101", "2^8", "2^61 - 1"].into_iter().cycle().take(160).map(move |order| {
        let ring = PolynomialRing::over(&Field::new(order).unwrap());
        let [a, b] = [(); 2].map(|()| {
            let bound = ring.q().pow(1 + random.below(9) as u32);
            Polynomial::from_code(&random.below_big(&bound), ring.q())
        });
        Pair { ring, a, b }
    })
}

fn random_tested() -> impl Iterator<Item = Tested> {
    random_pairs().filter(|pair| pair.a.degree() > Some(0)).map(|Pair { ring, a, .. }| Tested { ring, f: a })
}

fn written<const N: usize>(polynomials: [&Polynomial; N]) -> [String; N] {
    polynomials.map(Polynomial::to_string)
}

#[test]
fn the_root_test_tries_every_point() {
    // As integers the values are 2, 5, 14, 35 and 74.
    let values = RootTest::new(&tested("5", "x^3 + 2x + 2")).unwrap().values;
    assert_eq!(values, [2u8, 0, 4, 0, 4].map(|value| Element(value.into())));
}

#[test]
fn ben_or_shows_each_power_and_gcd() {
    let rows = |p, f| -> Vec<_> {
        BenOr::new(&tested(p, f))
            .searches
            .iter()
            .map(|search| written([&search.power, &search.gcd]))
            .collect()
    };
    assert_eq!(rows("2", "x^4 + x^2 + 1"), [["x^2", "1"], ["x^2 + 1", "x^2 + x + 1"]]);
    // x^4 = −1, so x^9 = x.
    assert_eq!(rows("3", "x^4 + 1"), [["x^3", "1"], ["x", "x^4 + 1"]]);
    // In the AES field x^8 is 0x1b and x^16 is 0x5e.
    let powers = ["x^2", "x^4", "x^4 + x^3 + x + 1", "x^6 + x^4 + x^3 + x^2 + x"];
    assert_eq!(rows("2", "0x11b"), powers.map(|power| [power, "1"]));
}

#[test]
fn trial_division_goes_on_until_a_divisor_goes_in() {
    let divisions = TrialDivision::new(&tested("2", "x^5 + x + 1")).unwrap().divisions;
    let rows: Vec<_> =
        divisions.iter().map(|row| written([&row.divisor, &row.quotient, &row.remainder])).collect();
    assert_eq!(
        rows,
        [["x", "x^4 + 1", "1"], ["x + 1", "x^4 + x^3 + x^2 + x", "1"], ["x^2 + x + 1", "x^3 + x^2 + 1", "0"]]
    );
}

#[test]
fn both_tests_stop_at_the_degree_that_the_fast_one_finds() {
    for tested in random_tested() {
        let expected = least_factor_degree(&tested.ring.field, &tested.f);
        let found = BenOr::new(&tested).searches.iter().position(DegreeSearch::finds_factor);
        assert_eq!(found.map(|index| index + 1), expected, "{}", tested.f);
        if tested.ring.q().bits() <= 2 {
            let divisions = TrialDivision::new(&tested).unwrap().divisions;
            let exact = divisions.iter().find(|division| division.is_exact());
            assert_eq!(exact.and_then(|division| division.divisor.degree()), expected, "{}", tested.f);
        }
    }
}

#[test]
fn the_factorisation_finds_the_factors_that_were_multiplied() {
    let factors = Factorisation::new(&tested("3", "2(x + 1)^3 (x^4 + 1)(x^5 + 2x + 1)")).factors;
    let found: Vec<_> = factors.iter().map(|(factor, times)| format!("({factor})^{times}")).collect();
    assert_eq!(found, ["(x + 1)^3", "(x^2 + x + 2)^1", "(x^2 + 2x + 2)^1", "(x^5 + 2x + 1)^1"]);
    for tested in random_tested() {
        assert_eq!(
            Factorisation::new(&tested).factors,
            tested.ring.factor(&tested.f).unwrap(),
            "{}",
            tested.f
        );
    }
}

#[test]
fn long_division_shows_each_term_product_and_difference() {
    // Modulo 5 the inverse of 2 is 3.
    let division = LongDivision::new(&pair("5", "x^3 + 2x + 4", "2x + 1")).unwrap();
    let rows: Vec<_> =
        division.cancellations.iter().map(|row| written([&row.term, &row.product, &row.left])).collect();
    assert_eq!(
        rows,
        [["3x^2", "x^3 + 3x^2", "2x^2 + 2x + 4"], ["x", "2x^2 + x", "x + 4"], ["3", "x + 3", "1"]]
    );
    for pair in random_pairs() {
        let found = LongDivision::new(&pair)
            .map(|division| (division.quotient.clone(), division.remainder().clone()));
        assert_eq!(found, pair.ring.divide(&pair.a, &pair.b));
    }
}

#[test]
fn the_gcd_shows_each_quotient_and_remainder() {
    let remainders =
        Gcd::new(&pair("2", "x^6 + x^5 + x^4 + x^3 + x^2 + x + 1", "x^4 + x^2 + x + 1")).unwrap().remainders;
    let row = |index| written([&remainders.table.quotients[index], remainders.remainder(index + 2)]);
    let rows: Vec<_> = (0..remainders.divisions()).map(row).collect();
    assert_eq!(rows, [["x^2 + x", "x^3 + x^2 + 1"], ["x + 1", "0"]]);
}

#[test]
fn the_bezout_coefficients_give_the_gcd() {
    for pair in random_pairs() {
        let polynomials = pair.ring.polynomials();
        let Gcd { remainders, coefficients: [s, t], .. } = Gcd::new(&pair).unwrap();
        assert_eq!(pair.ring.bezout_coefficients(&pair.a, &pair.b).unwrap(), (s.clone(), t.clone()));
        assert_eq!(remainders.gcd, pair.ring.gcd(&pair.a, &pair.b).unwrap());
        assert_eq!(
            polynomials.add(&polynomials.mul(&s, &pair.a), &polynomials.mul(&t, &pair.b)),
            remainders.gcd
        );
    }
}

#[test]
fn the_sieve_strikes_out_factor_by_factor() {
    let sifting = Sifting::new(&Monics::new(&PolynomialRing::new("2").unwrap(), 8).unwrap()).unwrap();
    // Of those with no smaller factor, the three quartics divide 3, 2 and 1.
    let left: Vec<_> = (0..8).map(|index| sifting.left_after(SieveStep::Strike(index))).collect();
    assert_eq!(left, [128, 64, 48, 42, 36, 33, 31, 30]);
}

#[test]
fn lagrange_and_newton_find_one_polynomial() {
    for Pair { ring, a, .. } in random_pairs().filter(|pair| !pair.a.is_zero()) {
        let places = crate::field::integers::counting(0u8.into(), ring.q().clone()).map(Element);
        let points: Vec<_> = places.zip(a.coefficients().to_vec()).collect();
        let expected = ring.interpolate(&points).unwrap();
        assert_eq!(Lagrange::new(&Points { ring, points }).unwrap().sum, expected);
    }
}

#[test]
fn the_search_for_the_order_ends_where_the_fast_one_does() {
    for tested in random_tested().filter(|tested| tested.ring.q().bits() <= 9) {
        assert_eq!(
            OrderSearch::new(&tested).unwrap().order,
            tested.ring.period_of(&tested.f).ok(),
            "{}",
            tested.f
        );
    }
}

#[test]
fn the_register_gives_the_terms_again_and_repeats_as_the_order_says() {
    let mut repeated = 0;
    for Pair { ring, a, .. } in random_pairs().filter(|pair| !pair.a.is_zero() && pair.ring.q().bits() <= 4) {
        let given = a.coefficients();
        let recurrence = ring.shortest_recurrence(given).unwrap();
        let register = ShiftRegister::new(recurrence.clone(), given);
        assert!(register.terms.iter().zip(given).all(|(made, given)| made == given));
        if let Some(earlier) = register.repeats {
            let period = register.terms.len() - recurrence.length() - earlier;
            assert_eq!((earlier, period.to_string()), (recurrence.preperiod(), recurrence.period().unwrap()));
            repeated += 1;
        }
    }
    assert!(repeated > 30);
}

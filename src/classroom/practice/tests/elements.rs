use super::super::exercise::Given;
use super::super::marking::Grade::{Right, Unfinished, Wrong};
use super::super::slip::Slip;
use super::marking::{check, mark, set};
use super::*;

#[test]
fn an_order_must_be_the_least_exponent() {
    // Modulo 13, the powers of 5 are 5, 12, 8 and 1.
    let exercise = set(ring("13"), |ring| Given::Order(ring.evaluate("5").unwrap()));
    check(&exercise, &["4"], Right, &[]);
    check(&exercise, &["8", "12"], Wrong, &[Slip::PowerNotLeast]);
    check(&exercise, &["13"], Wrong, &[Slip::AdditiveOrder]);
    assert_eq!(mark(&exercise, "3").message.to_string(), "5^3 = 8, not 1.");
    for unreadable in ["0", "-4", "four", "4.0", "99999999999999999999999"] {
        assert!(exercise.mark(&cells(unreadable), &style(&exercise.ring)).is_err(), "{unreadable}");
    }
    // With x² = x + 1 over GF(3), x + 1 has order 4. Its code is 4, which has order 3 modulo 9.
    let exercise = set(ring("3^2"), |ring| Given::Order(ring.evaluate("x + 1").unwrap()));
    check(&exercise, &["4"], Right, &[]);
    assert!(mark(&exercise, "3").slips.contains(&Slip::CodesAsIntegers));
}

#[test]
fn a_minimal_polynomial_must_be_monic_and_of_least_degree() {
    // With x⁴ = x + 1, x⁵ lies in GF(4).
    let exercise = set(ring("2^4"), |ring| Given::Minimal(ring.evaluate("x^5").unwrap()));
    check(&exercise, &["z^2 + z + 1", "1 + x + x^2", "y^2 - y + 1"], Right, &[]);
    check(&exercise, &["z^4 + z^2 + 1"], Wrong, &[Slip::ConjugatesRepeated]);
    check(&exercise, &["z^4 + z + 1"], Wrong, &[Slip::ModulusGiven]);
    check(&exercise, &["z^3 + 1", "z^2 + 1", "0", "1"], Wrong, &[]);
    assert!(mark(&exercise, "z^3 + 1").message.to_string().contains("lower degree"));
    // With x² = x + 1 over GF(3), (x + 2)² = 2x + 2 = 2(x + 2) + 1.
    let exercise = set(ring("3^2"), |ring| Given::Minimal(ring.evaluate("x + 2").unwrap()));
    check(&exercise, &["z^2 + z + 2"], Right, &[]);
    check(&exercise, &["2z^2 + 2z + 1"], Unfinished, &[]);
    check(&exercise, &["z^2 + 2z + 2"], Wrong, &[Slip::SignsOfRoots, Slip::ModulusGiven]);
}

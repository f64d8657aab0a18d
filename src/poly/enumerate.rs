//! Lazy lists of the monic polynomials of degree t over GF(p), in code order.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;
use serde::Deserialize;

use super::census::count_irreducible;
use super::irreducible::{is_irreducible_code, least_factor_degree};
use crate::error::Result;
use crate::field::integers::{counting, divisors, is_prime};
use crate::field::{Field, Order, Polynomial};
use crate::progress;

type Codes = Box<dyn Iterator<Item = BigUint>>;

/// Which polynomials a list keeps.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PolynomialKind {
    Irreducible,
    Primitive,
    /// Reducible, yet with no root in GF(p): those that the root test gets wrong.
    RootlessReducible,
}

impl Field {
    /// Every monic irreducible polynomial that could be this field's modulus, lazily, in code order.
    pub fn irreducible_polynomials(&self) -> impl Iterator<Item = Polynomial> + use<> {
        irreducible_after(self.order(), None)
    }

    /// How many [`Self::irreducible_polynomials`] there are, in decimal.
    pub fn irreducible_count(&self) -> String {
        count_irreducible(self.order()).to_string()
    }

    /// Those of [`Self::irreducible_polynomials`] whose root is a primitive element.
    /// It fails where the factors of q − 1 are not found.
    pub fn primitive_polynomials(&self) -> Result<impl Iterator<Item = Polynomial> + use<>> {
        list(self.order(), PolynomialKind::Primitive, None, None)
    }
}

/// The irreducible polynomials from just after `previous`, or from the start.
pub fn irreducible_after(
    order: &Order,
    previous: Option<&Polynomial>,
) -> impl Iterator<Item = Polynomial> + use<> {
    select(order, PolynomialKind::Irreducible, candidates(order, PolynomialKind::Irreducible, None, previous))
}

/// The polynomials of one kind from just after `previous`. With a `weight`, only those with that many terms.
pub fn list(
    order: &Order,
    kind: PolynomialKind,
    weight: Option<usize>,
    previous: Option<&Polynomial>,
) -> Result<impl Iterator<Item = Polynomial> + use<>> {
    if kind == PolynomialKind::Primitive {
        order.needed_group_factors("Which polynomials are primitive")?;
    }
    Ok(select(order, kind, candidates(order, kind, weight, previous)))
}

/// The first irreducible polynomial among those with the fewest terms.
pub fn lowest_weight(order: &Order) -> Polynomial {
    let kind = PolynomialKind::Irreducible;
    // Read backwards, an irreducible trinomial is another. So the first has its middle term in the lower half.
    let upper_half = order.p().pow(order.t() as u32 / 2 + 1);
    let first_of = |weight: usize| {
        let end = if weight == 3 { upper_half.clone() } else { order.q().clone() };
        let codes = candidates(order, kind, Some(weight), None).take_while(move |code| *code < end);
        select(order, kind, Box::new(codes)).next()
    };
    (1..=order.t() + 1).find_map(first_of).expect("every degree has one")
}

/// Tests x^t plus each of the polynomials with these codes.
fn select(order: &Order, kind: PolynomialKind, codes: Codes) -> impl Iterator<Item = Polynomial> + use<> {
    let order = order.clone();
    // In a small field, looking at the clock takes as long as a test.
    let reported_every = if order.q().bits() <= 64 { 256 } else { 1 };
    codes.zip(1..).filter_map(move |(lower, tried): (_, usize)| {
        if tried.is_multiple_of(reported_every) {
            progress::report("Testing polynomials", tried, None);
        }
        let code = (!has_plain_root(&order, &lower)).then(|| lower + order.q())?;
        let f = || Polynomial::from_code(&code, order.p());
        let is_primitive = || {
            let field = Field::unchecked(&order, f());
            field.is_primitive(&field.root()) == Some(true)
        };
        let kept = match kind {
            PolynomialKind::Irreducible => is_irreducible_code(&order, &code),
            PolynomialKind::Primitive => is_irreducible_code(&order, &code) && is_primitive(),
            PolynomialKind::RootlessReducible => least_factor_degree(order.prime_field(), &f()) > Some(1),
        };
        kept.then(f)
    })
}

/// Whether the code of the lower terms shows the factor x, or over GF(2) the factor x + 1.
fn has_plain_root(order: &Order, lower: &BigUint) -> bool {
    match order.t() {
        1 => false,
        _ if order.prime_field().is_binary() => !lower.bit(0) || lower.count_ones().is_odd(),
        _ => (lower % order.p()).is_zero(),
    }
}

/// The codes of the lower terms that are worth testing. Whole families that theory rules out are
/// skipped, since for a large p or t trying each member would never end.
fn candidates(
    order: &Order,
    kind: PolynomialKind,
    weight: Option<usize>,
    previous: Option<&Polynomial>,
) -> Codes {
    let (p, q, t) = (order.p(), order.q(), order.t());
    let first = if has_binomial(order, kind) { BigUint::ZERO } else { p.clone() };
    let resumed = previous.map_or(BigUint::ZERO, |previous| (previous.code(p) + 1u8).max(q.clone()) - q);
    let from = first.max(resumed);
    let (binary, wants_irreducible) =
        (order.prime_field().is_binary(), kind != PolynomialKind::RootlessReducible);
    let hopeless = match weight {
        // Below degree 4, a reducible polynomial has a factor of degree 1.
        _ if !wants_irreducible && t < 4 => true,
        // Swan's theorem.
        Some(3) => binary && wants_irreducible && t.is_multiple_of(8),
        // Over GF(2), 1 is a root of an even number of terms.
        Some(weight) => weight == 0 || (binary && t > 1 && weight.is_multiple_of(2)),
        None => false,
    };
    match weight {
        _ if hopeless => Box::new(std::iter::empty()),
        Some(weight) => sparse_codes(p.clone(), weight - 1, t, from),
        None => Box::new(counting(from, q.clone())),
    }
}

/// In rising order from `from`, the codes with `terms` digits that are not zero, all below x^`degree`,
/// one of them the constant.
fn sparse_codes(p: BigUint, terms: usize, degree: usize, from: BigUint) -> Codes {
    match terms {
        0 => Box::new(counting(from, BigUint::ONE)),
        1 => Box::new(counting(from.max(BigUint::ONE), p)),
        _ => Box::new((terms - 1..degree).flat_map(move |power| {
            let (p, from, place) = (p.clone(), from.clone(), p.pow(power as u32));
            counting((&from / &place).max(BigUint::ONE), p.clone()).flat_map(move |coefficient| {
                let top = coefficient * &place;
                let rest = from.clone().max(top.clone()) - &top;
                sparse_codes(p.clone(), terms - 1, power, rest).map(move |lower| lower + &top)
            })
        })),
    }
}

/// Whether some x^t + c is of this kind.
fn has_binomial(order: &Order, kind: PolynomialKind) -> bool {
    let (t, group_size) = (order.t(), order.p() - 1u8);
    // One is irreducible exactly when every prime factor of t divides p − 1, and 4 does too if it divides t.
    let irreducible =
        divisors(t).filter(|&d| d == 4 || is_prime(&d.into())).all(|d| (&group_size % d).is_zero());
    match kind {
        PolynomialKind::Irreducible => irreducible,
        // The order of its root divides t(p − 1).
        PolynomialKind::Primitive => t == 1,
        PolynomialKind::RootlessReducible => {
            // It has a root when −c is a g-th power. If g is prime, no other c makes such an x^t + c reducible.
            let g = group_size.gcd(&t.into());
            g != BigUint::ONE && !(irreducible && is_prime(&g))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::PolynomialKind::*;
    use super::*;
    use crate::poly::{count_primitive, count_rootless};

    fn order(p: u64, t: usize) -> Order {
        Order::new(&p.into(), t).unwrap()
    }

    #[test]
    fn every_list_is_as_long_as_its_formula_says_and_resumes_anywhere() {
        for (p, t) in [(2, 1), (7, 1), (2, 2), (2, 8), (2, 9), (3, 4), (3, 6), (5, 4), (7, 3), (7, 4)] {
            let order = order(p, t);
            let irreducible = count_irreducible(&order);
            let missed = if t == 1 { BigUint::ZERO } else { count_rootless(&order) - &irreducible };
            let primitive = count_primitive(&order).unwrap();
            for (kind, count) in
                [(Irreducible, irreducible), (Primitive, primitive), (RootlessReducible, missed)]
            {
                let listed = |weight, after| list(&order, kind, weight, after).unwrap().collect::<Vec<_>>();
                let all = listed(None, None);
                assert_eq!(BigUint::from(all.len()), count, "{kind:?} in {order}");
                for weight in [3, 5] {
                    let expected: Vec<_> = all.iter().filter(|f| f.terms().count() == weight).collect();
                    assert!(listed(Some(weight), None).iter().eq(expected.iter().copied()), "{order}");
                    for (i, f) in expected.iter().enumerate() {
                        let next = list(&order, kind, Some(weight), Some(f)).unwrap().next();
                        assert_eq!(next.as_ref(), expected.get(i + 1).copied(), "after {f} in {order}");
                    }
                }
            }
        }
    }

    #[test]
    fn binomials_are_skipped_exactly_when_none_qualifies() {
        for (p, t) in [3, 5, 7, 13, 19].into_iter().flat_map(|p| (2..10).map(move |t| (p, t))) {
            let order = order(p, t);
            for kind in [Irreducible, Primitive, RootlessReducible] {
                let mut found = select(&order, kind, Box::new(counting(BigUint::ONE, p.into())));
                assert_eq!(has_binomial(&order, kind), found.next().is_some(), "{kind:?} in {order}");
            }
        }
    }

    #[test]
    fn a_huge_characteristic_starts_every_list_at_once() {
        for kind in [Irreducible, Primitive, RootlessReducible] {
            for weight in [None, Some(3), Some(5)] {
                assert!(list(&order((1 << 31) - 1, 4), kind, weight, None).unwrap().next().is_some());
            }
        }
    }
}

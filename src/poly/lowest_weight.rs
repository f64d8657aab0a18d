//! The first irreducible polynomial, in code order, among those with the fewest terms.

use std::collections::HashSet;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Monics;
use super::enumerate::{PolynomialKind, has_no_irreducible_trinomial};
use super::irreducible::is_irreducible_code;
use crate::field::integers::counting;
use crate::field::{Order, Polynomial};
use crate::progress;

pub fn lowest_weight(order: &Order) -> Polynomial {
    let first_of = |weight: usize| match weight {
        3 => first_trinomial(order),
        _ => Monics::of(order).list(PolynomialKind::Irreducible, Some(weight), None).ok()?.next(),
    };
    (1..=order.t() + 1).find_map(first_of).expect("every degree has one")
}

fn first_trinomial(order: &Order) -> Option<Polynomial> {
    if has_no_irreducible_trinomial(&Monics::of(order)) {
        return None;
    }
    let (p, t) = (order.p(), order.t());
    // Read backwards, an irreducible trinomial is another. So the first has its middle term in the lower half.
    let middles = (1..=t / 2).flat_map(|k| middle_coefficients(p, t - k).map(move |a| a * p.pow(k as u32)));
    let codes =
        middles.flat_map(|middle| counting(BigUint::ONE, p.clone()).map(move |b| order.q() + &middle + b));
    let found = codes.zip(1..).find(|(code, tried)| {
        progress::report("Testing polynomials", *tried, None);
        is_irreducible_code(order, code)
    });
    found.map(|(code, _)| Polynomial::from_code(&code, p))
}

/// The a that are worth trying in x^t + a·x^k + b, where `gap` is t − k. Putting x/c for x multiplies a by c^gap
/// and keeps the polynomial irreducible, so only the least a of each class modulo such powers can come first.
fn middle_coefficients(p: &BigUint, gap: usize) -> impl Iterator<Item = BigUint> {
    let classes = (p - 1u8).gcd(&gap.into());
    let (exponent, mut seen) = ((p - 1u8) / &classes, HashSet::new());
    let leaders = counting(BigUint::ONE, p.clone()).filter(move |a| seen.insert(a.modpow(&exponent, p)));
    leaders.take(classes.to_usize().unwrap_or(gap))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortcuts_pass_over_no_earlier_trinomial() {
        for (p, t) in [2u8, 3, 5, 7, 13].into_iter().flat_map(|p| (2..17).map(move |t| (p, t))) {
            let order = Order::new(&p.into(), t).unwrap();
            let first = Monics::of(&order).list(PolynomialKind::Irreducible, Some(3), None).unwrap().next();
            assert_eq!(first_trinomial(&order), first, "{order}");
        }
    }
}

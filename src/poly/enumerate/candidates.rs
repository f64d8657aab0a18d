//! Which polynomials a list need not test.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::{Codes, PolynomialKind};
use crate::field::Polynomial;
use crate::field::integers::{counting, divisors, is_prime};
use crate::poly::Monics;

/// Whether the code of the lower terms shows the factor x, or over GF(2) the factor x + 1.
pub fn has_plain_root(monics: &Monics, lower: &BigUint) -> bool {
    match monics.degree() {
        1 => false,
        _ if is_over_bits(monics) => !lower.bit(0) || lower.count_ones().is_odd(),
        _ => (lower % monics.ring.q()).is_zero(),
    }
}

fn is_over_bits(monics: &Monics) -> bool {
    u8::try_from(monics.ring.q()) == Ok(2)
}

/// The codes of the lower terms that are worth testing. Whole families that theory rules out are
/// skipped, since for a large q or n trying each member would never end.
pub fn candidates(
    monics: &Monics,
    kind: PolynomialKind,
    weight: Option<usize>,
    previous: Option<&Polynomial>,
) -> Codes {
    let q = monics.ring.q();
    let n = monics.degree();
    let count = monics.count();
    let resumed =
        previous.map_or(BigUint::ZERO, |previous| (previous.code(q) + 1u8).max(count.clone()) - count);
    let from = first_code(monics, kind).max(resumed);
    let wants_irreducible = kind != PolynomialKind::RootlessReducible;
    let hopeless = match weight {
        // Below degree 4, a reducible polynomial has a factor of degree 1.
        _ if !wants_irreducible && n < 4 => true,
        Some(3) => wants_irreducible && has_no_irreducible_trinomial(monics),
        // Over GF(2), 1 is a root of an even number of terms.
        Some(weight) => weight == 0 || (is_over_bits(monics) && n > 1 && weight.is_multiple_of(2)),
        None => false,
    };
    match weight {
        _ if hopeless => Box::new(std::iter::empty()),
        Some(weight) => sparse_codes(q.clone(), weight - 1, n, from),
        None => Box::new(counting(from, count.clone())),
    }
}

/// Swan's theorem.
pub fn has_no_irreducible_trinomial(monics: &Monics) -> bool {
    is_over_bits(monics) && monics.degree().is_multiple_of(8)
}

/// No polynomial of this kind has lower terms with a smaller code.
pub fn first_code(monics: &Monics, kind: PolynomialKind) -> BigUint {
    let field = &monics.ring.field;
    let n = monics.degree();
    // In characteristic 2, Swan's method finds the parity of the number of factors of x^n + ax + b from n and t alone.
    // From degree 8 on, a term in x² does not change it where 4 divides n.
    let has_even_factors =
        field.is_binary() && n >= 4 && n.is_even() && (field.degree().is_even() || n % 8 <= 2);
    if has_even_factors && kind != PolynomialKind::RootlessReducible {
        monics.ring.q().pow(if n >= 8 && n.is_multiple_of(4) { 3 } else { 2 })
    } else if has_binomial(monics, kind) {
        BigUint::ZERO
    } else {
        monics.ring.q().clone()
    }
}

/// In rising order from `from`, the codes with `terms` digits that are not zero, all below x^`degree`,
/// one of them the constant.
fn sparse_codes(q: BigUint, terms: usize, degree: usize, from: BigUint) -> Codes {
    match terms {
        0 => Box::new(counting(from, BigUint::ONE)),
        1 => Box::new(counting(from.max(BigUint::ONE), q)),
        _ => Box::new((terms - 1..degree).flat_map(move |power| {
            let (q, from, place) = (q.clone(), from.clone(), q.pow(power as u32));
            counting((&from / &place).max(BigUint::ONE), q.clone()).flat_map(move |coefficient| {
                let top = coefficient * &place;
                let rest = from.clone().max(top.clone()) - &top;
                sparse_codes(q.clone(), terms - 1, power, rest).map(move |lower| lower + &top)
            })
        })),
    }
}

/// Whether some x^n + c is of this kind.
pub fn has_binomial(monics: &Monics, kind: PolynomialKind) -> bool {
    let n = monics.degree();
    let group_size = monics.ring.q() - 1u8;
    // One is irreducible exactly when every prime factor of n divides q − 1, and 4 does too if it divides n.
    let irreducible =
        divisors(n).filter(|&d| d == 4 || is_prime(&d.into())).all(|d| (&group_size % d).is_zero());
    match kind {
        PolynomialKind::Irreducible => irreducible,
        // The order of its root divides n(q − 1).
        PolynomialKind::Primitive => n == 1,
        PolynomialKind::RootlessReducible => {
            // It has a root when −c is a g-th power. If g is prime, no other c makes such an x^n + c reducible.
            let g = group_size.gcd(&n.into());
            g != BigUint::ONE && !(irreducible && is_prime(&g))
        }
    }
}

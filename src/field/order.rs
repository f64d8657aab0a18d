//! The order p^t of a field, checked against the limits.

use std::fmt;
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::Ring;
use super::factoring::{self, Factors};
use super::integers;
use crate::error::{ErrorKind, Result, fail};
use crate::limits;
use crate::markup::{Argument, Formula, Markup, excerpt, formula, say};

/// A prime power. Clones share the factors of q − 1, which can take a second to find.
#[derive(Clone)]
pub struct Order(Arc<PrimePower>);

struct PrimePower {
    prime_field: Ring,
    t: usize,
    q: BigUint,
    group_factors: OnceLock<Option<Factors>>,
}

impl Order {
    pub fn new(p: &BigUint, t: usize) -> Result<Self> {
        Self::check_size(p, t)?;
        let prime_field = Ring::residues(p);
        if !prime_field.is_field() {
            match factoring::small_factor(p) {
                Some(factor) => fail!(
                    NotPrime,
                    "{p} is not prime: it is ${factor} × {cofactor}$. Choose a prime for p.",
                    p,
                    factor,
                    cofactor = p / &factor
                ),
                None => fail!(NotPrime, "{p} is not prime. Choose a prime for p, such as 2, 3 or 5.", p),
            }
        }
        Ok(Self::of(prime_field, t))
    }

    /// Refuses a power past the limits without computing it.
    pub fn check_size(p: &BigUint, t: usize) -> Result<()> {
        if t > limits::DEGREE {
            fail!(Limit, "t can be at most {most}.", most = limits::DEGREE);
        }
        let bits = limits::ORDER_BITS;
        if p.bits().saturating_sub(1) * t as u64 <= bits && p.pow(t as u32) <= BigUint::ONE << bits {
            return Ok(());
        }
        if t == 1 {
            fail!(Limit, "A field or ring can have at most $2^{bits}$ elements.", bits);
        }
        fail!(Limit, "A field can have at most $2^{bits}$ elements. Choose a smaller p or t.", bits)
    }

    pub(super) fn of(prime_field: Ring, t: usize) -> Self {
        let q = prime_field.characteristic().pow(t as u32);
        Self(Arc::new(PrimePower { prime_field, t, q, group_factors: OnceLock::new() }))
    }

    /// The field's name with p spelt out, such as GF(2^61 − 1).
    pub fn full_name(&self) -> Formula {
        let p = integers::near_power_of_two(self.p()).unwrap_or_else(|| self.p().in_math());
        formula!("GF({size})", size = Formula::term(None, &p, self.t()))
    }

    /// The order p^s of a subfield.
    pub fn with_degree(&self, s: usize) -> Self {
        if s == self.t() { self.clone() } else { Self::of(self.prime_field().clone(), s) }
    }

    pub fn p(&self) -> &BigUint {
        self.prime_field().characteristic()
    }

    pub fn t(&self) -> usize {
        self.0.t
    }

    pub fn q(&self) -> &BigUint {
        &self.0.q
    }

    /// The arithmetic of coefficients.
    pub fn prime_field(&self) -> &Ring {
        &self.0.prime_field
    }

    /// The prime factors of q − 1, if a bounded search finds them all.
    pub fn group_factors(&self) -> Option<&Factors> {
        self.0.group_factors.get_or_init(|| factoring::factor_power_minus_one(self.p(), self.t())).as_ref()
    }

    /// As [`Self::group_factors`], with an error that says what is left open: the sentence `unknown`.
    pub fn needed_group_factors(&self, unknown: &str) -> Result<&Factors> {
        self.group_factors().ok_or_else(|| {
            let why = say!(
                "For {field}, a bounded search did not find the factors of q − 1.",
                field = self.full_name()
            );
            ErrorKind::NotDetermined.because(Markup::verbatim(unknown).then(why))
        })
    }
}

/// `GF(7)`, `GF(2^8)` or `GF(2^61 - 1)`. Programs see this, so it cuts a long p as released, and not as `full_name` does.
impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let p = integers::near_power_of_two(self.p())
            .unwrap_or_else(|| Formula::number(excerpt(self.p().to_string())));
        write!(f, "GF({})", Formula::term(None, &p, self.t()))
    }
}

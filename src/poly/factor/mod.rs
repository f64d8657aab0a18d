//! Factoring: by distinct degrees first, then Cantor and Zassenhaus's random splitting.
//!
//! Over GF(q), x^(q^d) − x is the product of the monic irreducible polynomials whose degree divides d. So once the
//! smaller factors are gone, its gcd with f holds those of degree d. A random polynomial's trace then tells them apart.

mod dense;
mod packed;

use dense::Dense;
use num_bigint::BigUint;
use packed::Packed;

use crate::field::{Arithmetic, Polynomial, Polynomials, Ring, with_arithmetic};
use crate::progress;
use crate::random::Random;

/// The most degrees that share one gcd.
const BATCH: usize = 16;

/// The polynomials over one field, in a form that is quick to work with.
trait Algebra {
    type Poly: Clone;

    fn pack(&self, f: &Polynomial) -> Self::Poly;
    fn unpack(&self, a: &Self::Poly) -> Polynomial;
    /// `None` for 0.
    fn degree(&self, a: &Self::Poly) -> Option<usize>;
    fn monomial(&self, power: usize) -> Self::Poly;
    /// Of a degree below this.
    fn random(&self, degree: usize, random: &mut Random) -> Self::Poly;
    fn add(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn sub(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn div_rem(&self, a: &Self::Poly, divisor: &Self::Poly) -> (Self::Poly, Self::Poly);
    /// It is monic.
    fn gcd(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    /// `f` has degree 2 or more.
    fn modulo(&self, f: &Self::Poly) -> impl Modulo<Self::Poly>;
}

/// Arithmetic on the remainders modulo one polynomial.
trait Modulo<Poly> {
    fn mul(&self, a: &Poly, b: &Poly) -> Poly;
    fn pow(&self, a: &Poly, exponent: &BigUint) -> Poly;
    fn to_the_q(&self, a: &Poly) -> Poly;
}

/// Evaluates `$body` with a [`Factoring`] over the [`Algebra`] that suits this field.
macro_rules! with_factoring {
    ($field:expr, |$factoring:ident| $body:expr) => {
        if $field.size() == BigUint::from(2u8) {
            let $factoring = Factoring { algebra: Packed, field: $field };
            $body
        } else {
            with_arithmetic!($field.representation(), |coefficients| {
                let $factoring = Factoring { algebra: Dense(coefficients), field: $field };
                $body
            })
        }
    };
}

/// The monic irreducible factors of `f` with their multiplicities, in code order.
pub fn factor(field: &Ring, f: &Polynomial) -> Vec<(Polynomial, usize)> {
    let mut factors = with_factoring!(field, |factoring| factoring.factor(f));
    factors.sort_by_cached_key(|(factor, _)| factor.code(&field.size()));
    factors
}

/// Each x − a that divides `f`, which is not 0.
pub(super) fn linear_factors(field: &Ring, f: &Polynomial) -> Vec<Polynomial> {
    with_factoring!(field, |factoring| factoring.linear_factors(f))
}

/// [`Polynomials::gcd`], in the form that suits the field.
pub(super) fn gcd(field: &Ring, a: &Polynomial, b: &Polynomial) -> Polynomial {
    with_factoring!(field, |factoring| {
        let algebra = &factoring.algebra;
        algebra.unpack(&algebra.gcd(&algebra.pack(a), &algebra.pack(b)))
    })
}

/// The same for [`Polynomials::div_rem`].
pub(super) fn div_rem(field: &Ring, a: &Polynomial, divisor: &Polynomial) -> (Polynomial, Polynomial) {
    with_factoring!(field, |factoring| {
        let algebra = &factoring.algebra;
        let (quotient, remainder) = algebra.div_rem(&algebra.pack(a), &algebra.pack(divisor));
        (algebra.unpack(&quotient), algebra.unpack(&remainder))
    })
}

struct Factoring<'a, A> {
    algebra: A,
    field: &'a Ring,
}

impl<A: Algebra> Factoring<'_, A> {
    fn factor(&self, f: &Polynomial) -> Vec<(Polynomial, usize)> {
        let algebra = &self.algebra;
        let f = self.monic(f);
        let mut rest = f.clone();
        let mut factors = if self.degree(&f) > 1 {
            self.take_out_small_factors(&mut rest, &algebra.modulo(&f))
        } else {
            Vec::new()
        };
        if self.degree(&rest) > 0 {
            factors.push((rest, 1));
        }
        factors.iter().map(|(factor, multiplicity)| (algebra.unpack(factor), *multiplicity)).collect()
    }

    fn linear_factors(&self, f: &Polynomial) -> Vec<Polynomial> {
        let algebra = &self.algebra;
        let f = self.monic(f);
        let factors = match self.degree(&f) {
            0 => Vec::new(),
            1 => vec![f],
            _ => {
                let modulo_f = algebra.modulo(&f);
                let x = algebra.monomial(1);
                self.split(algebra.gcd(&f, &algebra.sub(&modulo_f.to_the_q(&x), &x)), 1, &modulo_f)
            }
        };
        factors.iter().map(|factor| algebra.unpack(factor)).collect()
    }

    /// Divides factors out of `rest`, the lowest degree first, until it is 1 or irreducible.
    fn take_out_small_factors(
        &self,
        rest: &mut A::Poly,
        modulo_f: &impl Modulo<A::Poly>,
    ) -> Vec<(A::Poly, usize)> {
        let algebra = &self.algebra;
        let x = algebra.monomial(1);
        let mut power = x.clone();
        let mut factors = Vec::new();
        let mut searched = 0;
        while searched < self.degree(rest) / 2 {
            let half = self.degree(rest) / 2;
            progress::report("Factoring the polynomial", searched, Some(half));
            // Small factors are common and large ones rare, so the batches grow.
            let degrees = searched + 1..=half.min(searched + searched.clamp(1, BATCH));
            let mut differences = Vec::new();
            for _ in degrees.clone() {
                power = modulo_f.to_the_q(&power);
                differences.push(algebra.div_rem(&algebra.sub(&power, &x), rest).1);
            }
            let mut found = algebra.gcd(rest, &self.product_modulo(&differences, rest));
            for (degree, difference) in degrees.clone().zip(&differences) {
                if self.degree(&found) == 0 {
                    break;
                }
                for factor in self.split(algebra.gcd(&found, difference), degree, modulo_f) {
                    self.divide_out(&mut found, &factor);
                    let multiplicity = self.divide_out(rest, &factor);
                    factors.push((factor, multiplicity));
                }
            }
            searched = *degrees.end();
        }
        factors
    }

    /// The factors of a product of distinct irreducible polynomials of one degree, which divides f.
    fn split(&self, product: A::Poly, degree: usize, modulo_f: &impl Modulo<A::Poly>) -> Vec<A::Poly> {
        let algebra = &self.algebra;
        let total = self.degree(&product);
        let mut random = Random::new(0);
        let mut parts = Vec::from_iter((total > 0).then_some(product));
        while parts.len() < total / degree {
            progress::report("Splitting factors of equal degree", parts.len(), Some(total / degree));
            // a + a^q + a^(q²) + … is a random constant modulo each factor.
            let a = algebra.random(total, &mut random);
            let trace = (1..degree).fold(a.clone(), |sum, _| algebra.add(&modulo_f.to_the_q(&sum), &a));
            for whole in std::mem::take(&mut parts) {
                let part = (self.degree(&whole) > degree)
                    .then(|| algebra.gcd(&whole, &self.splitter(&trace, &whole)));
                match part.filter(|part| (1..self.degree(&whole)).contains(&self.degree(part))) {
                    Some(part) => parts.extend([algebra.div_rem(&whole, &part).0, part]),
                    None => parts.push(whole),
                }
            }
        }
        parts
    }

    /// A function of `constant` that is 0 for about half of its values.
    fn splitter(&self, constant: &A::Poly, whole: &A::Poly) -> A::Poly {
        let algebra = &self.algebra;
        let c = algebra.div_rem(constant, whole).1;
        let modulo_whole = algebra.modulo(whole);
        if self.field.is_binary() {
            // c + c² + c⁴ + … is 0 or 1.
            (1..self.field.degree()).fold(c.clone(), |sum, _| algebra.add(&modulo_whole.mul(&sum, &sum), &c))
        } else {
            // c^((q − 1)/2) is 1 for the squares alone.
            algebra.sub(&modulo_whole.pow(&c, &(self.field.size() >> 1)), &algebra.monomial(0))
        }
    }

    fn product_modulo(&self, factors: &[A::Poly], modulus: &A::Poly) -> A::Poly {
        let modulo = self.algebra.modulo(modulus);
        factors[1..].iter().fold(factors[0].clone(), |product, factor| modulo.mul(&product, factor))
    }

    /// Divides `a` by `factor` as often as that leaves no remainder, and says how often.
    fn divide_out(&self, a: &mut A::Poly, factor: &A::Poly) -> usize {
        let mut multiplicity = 0;
        while let (quotient, remainder) = self.algebra.div_rem(a, factor)
            && self.algebra.degree(&remainder).is_none()
        {
            *a = quotient;
            multiplicity += 1;
        }
        multiplicity
    }

    fn monic(&self, f: &Polynomial) -> A::Poly {
        self.algebra.pack(&Polynomials(self.field).monic(f))
    }

    /// Of a polynomial that is not 0.
    fn degree(&self, a: &A::Poly) -> usize {
        self.algebra.degree(a).unwrap_or(0)
    }
}

//! The search for factors: by distinct degrees first, then Cantor and Zassenhaus's random splitting.
//!
//! Over GF(q), x^(q^d) − x is the product of the monic irreducible polynomials whose degree divides d. So once the
//! smaller factors are gone, its gcd with f holds those of degree d. A random polynomial's trace then tells them apart.

use super::{Algebra, Modulo};
use crate::field::{Arithmetic, Polynomial, Polynomials, Ring};
use crate::progress;
use crate::random::Random;

/// The most degrees that share one gcd.
const BATCH: usize = 16;
/// Most polynomials have a factor below this degree. They stay quiet, so that a search among them keeps its own report.
const QUIET_DEGREES: usize = 48;

pub struct Factoring<'a, A> {
    pub algebra: A,
    pub field: &'a Ring,
}

/// How far the degrees have been searched.
struct Reached<Poly> {
    degree: usize,
    /// x^(q^degree) modulo f.
    power: Poly,
}

/// Some degrees that were searched together.
struct Batch<Poly> {
    /// Each degree d, with x^(q^d) − x.
    differences: Vec<(usize, Poly)>,
    /// What their product shares with the polynomial.
    shared: Poly,
}

impl<A: Algebra> Factoring<'_, A> {
    pub fn factor(&self, f: &Polynomial) -> Vec<(Polynomial, usize)> {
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

    pub fn linear_factors(&self, f: &Polynomial) -> Vec<Polynomial> {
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

    /// The factors of a product of distinct irreducible polynomials of one degree.
    pub fn factors_of_degree(&self, degree: usize, product: &Polynomial) -> Vec<Polynomial> {
        let product = self.monic(product);
        let factors = self.split(product.clone(), degree, &self.algebra.modulo(&product));
        factors.iter().map(|factor| self.algebra.unpack(factor)).collect()
    }

    /// Ben-Or's test: the search stops at the first factor. `f` has degree 2 or more.
    pub fn least_degree(&self, f: &Polynomial) -> Option<usize> {
        let f = self.monic(f);
        let modulo_f = self.algebra.modulo(&f);
        let mut reached = Reached { degree: 0, power: self.algebra.monomial(1) };
        let batch = std::iter::from_fn(|| self.next_batch(&mut reached, &f, &modulo_f))
            .find(|batch| self.degree(&batch.shared) > 0)?;
        let mut differences = batch.differences.iter();
        let first =
            differences.find(|(_, difference)| self.degree(&self.algebra.gcd(&batch.shared, difference)) > 0);
        first.map(|&(degree, _)| degree)
    }

    /// Divides factors out of `rest`, the lowest degree first, until it is 1 or irreducible.
    fn take_out_small_factors(
        &self,
        rest: &mut A::Poly,
        modulo_f: &impl Modulo<A::Poly>,
    ) -> Vec<(A::Poly, usize)> {
        let algebra = &self.algebra;
        let mut reached = Reached { degree: 0, power: algebra.monomial(1) };
        let mut factors = Vec::new();
        while let Some(Batch { differences, mut shared }) = self.next_batch(&mut reached, rest, modulo_f) {
            for (degree, difference) in differences {
                if self.degree(&shared) == 0 {
                    break;
                }
                for factor in self.split(algebra.gcd(&shared, &difference), degree, modulo_f) {
                    self.divide_out(&mut shared, &factor);
                    let multiplicity = self.divide_out(rest, &factor);
                    factors.push((factor, multiplicity));
                }
            }
        }
        factors
    }

    /// Searches the next few degrees for factors of `rest`, which divides f. `None` past half its degree.
    fn next_batch(
        &self,
        reached: &mut Reached<A::Poly>,
        rest: &A::Poly,
        modulo_f: &impl Modulo<A::Poly>,
    ) -> Option<Batch<A::Poly>> {
        let algebra = &self.algebra;
        let half = self.degree(rest) / 2;
        if reached.degree > QUIET_DEGREES {
            progress::report("Searching for factors", reached.degree.min(half), Some(half));
        }
        // Small factors are common and large ones rare, so the batches grow.
        let last = half.min(reached.degree + reached.degree.clamp(1, BATCH));
        let mut differences = Vec::new();
        while reached.degree < last {
            reached.degree += 1;
            reached.power = modulo_f.to_the_q(&reached.power);
            let difference = algebra.sub(&reached.power, &algebra.monomial(1));
            differences.push((reached.degree, algebra.div_rem(&difference, rest).1));
        }
        let ((_, first), others) = differences.split_first()?;
        let mut product = first.clone();
        if !others.is_empty() {
            let modulo_rest = algebra.modulo(rest);
            others.iter().for_each(|(_, difference)| product = modulo_rest.mul(&product, difference));
        }
        Some(Batch { shared: algebra.gcd(rest, &product), differences })
    }

    /// The factors of a product of distinct irreducible polynomials of one degree, which divides f.
    fn split(&self, product: A::Poly, degree: usize, modulo_f: &impl Modulo<A::Poly>) -> Vec<A::Poly> {
        let algebra = &self.algebra;
        let total = self.degree(&product);
        let mut random = Random::new(0);
        let mut parts = Vec::from_iter((total > 0).then_some(product));
        while parts.len() < total / degree {
            progress::report("Splitting factors of equal degree", parts.len(), Some(total / degree));
            // a + a^q + a^(q²) + … is a random constant modulo each factor. An a this short is enough to part any two.
            let a = algebra.random(2 * degree, &mut random);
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

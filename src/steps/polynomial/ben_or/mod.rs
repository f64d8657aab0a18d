//! The test for irreducibility by gcds (M. Ben-Or, 1981).
//!
//! Over GF(q), x^(q^d) − x is the product of the monic irreducible polynomials whose degree divides d. A reducible f
//! has a factor of at most half its degree. So for d = 1, 2, … up to that half, raise the last power of x to the q
//! modulo f, subtract x, and take the gcd with f. If every gcd is 1, f is irreducible.

mod narration;

pub use narration::METHOD;

use super::Tested;
use crate::field::{Arithmetic, Polynomial, Quotient, Ring};
use crate::poly::PolynomialRing;
use crate::progress;

/// The search for factors of one degree, d.
pub(super) struct DegreeSearch {
    /// x^(q^d) modulo f.
    pub power: Polynomial,
    /// The power minus x.
    pub difference: Polynomial,
    pub gcd: Polynomial,
}

impl DegreeSearch {
    /// `previous` is x^(q^(d−1)), modulo f or a multiple of f.
    pub fn after(previous: &Polynomial, f: &Polynomial, ring: &PolynomialRing) -> Self {
        let polynomials = ring.polynomials();
        let modulo_f = Quotient::new(Ring::clone(&ring.field), f);
        // With q = p^t, that is t p-th powers.
        let raise = |power, _| modulo_f.frobenius(&power, ring.field.characteristic());
        let power = (0..ring.field.degree()).fold(modulo_f.reduce(previous.clone()), raise);
        let difference = polynomials.sub(&power, &polynomials.x());
        Self { gcd: polynomials.gcd(f, &difference), power, difference }
    }

    pub fn finds_factor(&self) -> bool {
        self.gcd.degree() > Some(0)
    }
}

pub(super) struct BenOr {
    ring: PolynomialRing,
    f: Polynomial,
    half: usize,
    /// For d = 1, 2, …. They end at the first that finds a factor.
    pub searches: Vec<DegreeSearch>,
    steps: Vec<BenOrStep>,
}

pub(super) enum BenOrStep {
    Idea,
    Power { d: usize },
    Gcd { d: usize },
}

impl BenOr {
    pub fn new(Tested { ring, f }: &Tested) -> Self {
        let x = ring.polynomials().x();
        let half = f.degree().unwrap_or(0) / 2;
        let mut searches: Vec<DegreeSearch> = Vec::new();
        let mut steps = vec![BenOrStep::Idea];
        while searches.len() < half && !searches.last().is_some_and(DegreeSearch::finds_factor) {
            progress::report("Testing for irreducibility", searches.len(), Some(half));
            searches.push(DegreeSearch::after(searches.last().map_or(&x, |search| &search.power), f, ring));
            let d = searches.len();
            steps.extend([BenOrStep::Power { d }, BenOrStep::Gcd { d }]);
        }
        Self { ring: ring.clone(), f: f.clone(), half, searches, steps }
    }
}

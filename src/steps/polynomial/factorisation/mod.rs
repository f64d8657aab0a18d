//! Factoring a polynomial in full (D. G. Cantor and H. Zassenhaus, 1981).
//!
//! For d = 1, 2, …, the gcd of what is left with x^(q^d) − x gathers its factors of degree d, once each.
//! Random gcds split that product, and each factor is divided out as often as it goes. Once d passes half
//! the degree of what is left, that is irreducible.

mod narration;
mod rows;
mod split;

use split::{Split, split};

use super::Tested;
use super::ben_or::DegreeSearch;
use crate::field::Polynomial;
use crate::poly::{PolynomialRing, divide_out};
use crate::progress;

pub(super) struct Factorisation {
    ring: PolynomialRing,
    f: Polynomial,
    /// With their multiplicities.
    pub factors: Vec<(Polynomial, usize)>,
    steps: Vec<FactoringStep>,
}

pub(super) struct FactoringStep {
    /// How many factors are known after it.
    found: usize,
    work: Work,
}

enum Work {
    Gather {
        degree: usize,
        left: Polynomial,
        search: DegreeSearch,
    },
    Split {
        degree: usize,
        split: Split,
    },
    /// Of the newest factor.
    DivideOut {
        before: Polynomial,
        after: Polynomial,
    },
    /// What is left is the newest factor.
    LastFactor,
    Result,
}

impl Factorisation {
    pub fn new(Tested { ring, f }: &Tested) -> Self {
        let mut run = Self { ring: ring.clone(), f: f.clone(), factors: Vec::new(), steps: Vec::new() };
        let mut left = ring.polynomials().monic(f);
        let mut power = ring.polynomials().x();
        let mut degree = 1;
        while let Some(half) = left.degree().map(|n| n / 2).filter(|&half| half >= degree) {
            progress::report("Factoring the polynomial", degree, Some(half));
            let search = DegreeSearch::after(&power, &left, ring);
            power = search.power.clone();
            if search.finds_factor() {
                let product = search.gcd.clone();
                run.record(Work::Gather { degree, left: left.clone(), search });
                for factor in split(ring, product, degree, |split| run.record(Work::Split { degree, split }))
                {
                    let before = left.clone();
                    let multiplicity = divide_out(&ring.field, &mut left, &factor);
                    run.factors.push((factor, multiplicity));
                    run.record(Work::DivideOut { before, after: left.clone() });
                }
            }
            degree += 1;
        }
        if left.degree() > Some(0) {
            run.factors.push((left, 1));
            // If it is all of f, the test has said so already.
            if run.factors.len() > 1 {
                run.record(Work::LastFactor);
            }
        }
        run.record(Work::Result);
        run
    }

    fn record(&mut self, work: Work) {
        self.steps.push(FactoringStep { found: self.factors.len(), work });
    }
}

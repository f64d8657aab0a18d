//! Why a polynomial is or is not irreducible: the root test, a test that decides, and the factorisation, in one run.

mod narration;

pub use narration::{LEGEND, shared_terms};

use super::factorisation::Factorisation;
use super::root_test::RootTest;
use super::{STEPPED_DEGREE, Tested, check_stepped};
use crate::error::Result;
use crate::field::Polynomial;
use crate::poly::PolynomialRing;
use crate::steps::{Narration, Run};

/// The first step, which asks the question.
struct OpeningQuestion {
    ring: PolynomialRing,
    f: Polynomial,
    tries_roots: bool,
}

/// `test` is what decides, since the root test cannot.
pub fn examine<N: Narration>(tested: &Tested, test: impl FnOnce(&Tested) -> Result<N>) -> Result<Run> {
    let Tested { ring, f } = tested;
    ring.testable_degree(f)?;
    check_stepped(f, STEPPED_DEGREE)?;
    let test = test(tested)?;
    let roots = RootTest::new(tested);
    let mut run = Run::of(OpeningQuestion { ring: ring.clone(), f: f.clone(), tries_roots: roots.is_some() });
    // Where there are too many points to try, the test finds roots as well.
    if let Some(roots) = roots {
        run = run.then(roots);
    }
    Ok(run.then(test).then(Factorisation::new(tested)))
}

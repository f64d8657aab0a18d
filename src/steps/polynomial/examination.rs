//! Why a polynomial is or is not irreducible: the root test, a true test and the factorisation, in one run.

use super::ben_or::BenOr;
use super::factorisation::Factorisation;
use super::roots::RootTest;
use super::trial_division::TrialDivision;
use super::{STEPPED_DEGREE, check_stepped, write};
use crate::error::Result;
use crate::field::{Polynomial, Ring};
use crate::poly::PolynomialRing;
use crate::steps::brief::{mod_p, short};
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Row, Table};
use crate::steps::style::cell;
use crate::steps::{Style, Trace};

/// What decides, since the root test cannot.
#[derive(Clone, Copy)]
pub enum Test {
    BenOr,
    TrialDivision,
}

struct Examination {
    ring: PolynomialRing,
    f: Polynomial,
    tries_roots: bool,
    parts: Vec<Box<dyn Trace>>,
}

impl PolynomialRing {
    pub(crate) fn examination(&self, f: &Polynomial, test: Test) -> Result<Box<dyn Trace>> {
        self.testable_degree(f)?;
        check_stepped(f, STEPPED_DEGREE, "The test")?;
        let mut parts: Vec<Box<dyn Trace>> = Vec::new();
        // Where there are too many points to try, the true test finds roots as well.
        if let Ok(roots) = RootTest::new(self, f) {
            parts.push(Box::new(roots));
        }
        let tries_roots = !parts.is_empty();
        parts.push(match test {
            Test::BenOr => Box::new(BenOr::new(self, f)),
            Test::TrialDivision => Box::new(TrialDivision::new(self, f)?),
        });
        parts.push(Box::new(Factorisation::new(self, f)));
        Ok(Box::new(Examination { ring: self.clone(), f: f.clone(), tries_roots, parts }))
    }
}

impl Examination {
    /// The part that has this step, and the step's number there. The start belongs to none.
    fn locate(&self, step: usize) -> Option<(&dyn Trace, usize)> {
        let mut step = step.checked_sub(1)?;
        for part in &self.parts {
            match step.checked_sub(part.outline().steps()) {
                Some(later) => step = later,
                None => return Some((part.as_ref(), step)),
            }
        }
        None
    }

    fn start(&self) -> Frame {
        let plan = if self.tries_roots {
            "First look for a root, which would give a factor."
        } else {
            "There are too many points to try for a root, so go straight to the true test."
        };
        let coefficients = self.f.coefficients();
        let headings: Vec<_> = (0..coefficients.len()).rev().map(|power| format!("$x^{power}$")).collect();
        let cells = coefficients.iter().rev().map(|c| cell(short(&c.0), None)).collect();
        let sentence = format!("Is $f = {}$ irreducible {}? {plan}", write(&self.f), mod_p(self.ring()));
        let table = Table::headed(&headings, vec![Row::new("", cells)]);
        Frame::of_table(sentence, table.captioned("The coefficients of $f$"), None)
    }
}

impl Trace for Examination {
    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.push("Start", "Start");
        outline.chapters.extend(self.parts.iter().flat_map(|part| part.outline().chapters));
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        self.locate(step).map_or_else(|| self.start(), |(part, step)| part.frame(step, style))
    }

    fn explain(&self, step: usize, at: CellRef, style: &Style) -> Explanation {
        if let Some((part, step)) = self.locate(step) {
            return part.explain(step, at, style);
        }
        let power = self.f.coefficients().len() - 1 - at.column;
        let note = format!("the coefficient of $x^{power}$, {}", mod_p(self.ring()));
        vec![Line::new(self.f.coefficients()[power].to_string(), note)].into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{play, read, samples};
    use super::*;

    #[test]
    fn the_root_test_passes_what_the_true_test_catches() {
        let (ring, [f]) = read("2", ["x^4 + x^2 + 1"]);
        let trace = ring.examination(&f, Test::BenOr).unwrap();
        let titles: Vec<_> = trace.outline().chapters.into_iter().map(|chapter| chapter.title).collect();
        assert_eq!(titles, ["Start", "Root test", "True test", "Factorisation", "Result"]);
        let sentences = play(trace.as_ref());
        assert!(sentences[3].contains("The 1963 test stops here"));
        assert!(sentences[8].starts_with("$f$ shares $x^2 + x + 1$ with $x^4 - x$"));
        assert_eq!(sentences.last().unwrap(), "$f = (x^2 + x + 1)^2$, so it is reducible.");
    }

    #[test]
    fn every_run_plays_and_no_step_contradicts_the_answer() {
        for (ring, [f, _]) in samples().filter(|(_, [f, _])| f.degree() > Some(0)) {
            let wrong = if ring.is_irreducible(&f).unwrap() { " reducible." } else { " irreducible." };
            let by_trial = ring.examination(&f, Test::TrialDivision).ok();
            for trace in by_trial.into_iter().chain([ring.examination(&f, Test::BenOr).unwrap()]) {
                assert!(!play(trace.as_ref()).iter().any(|sentence| sentence.ends_with(wrong)), "{f}");
            }
        }
    }
}

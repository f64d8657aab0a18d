//! The methods on polynomials over GF(p), and the search for a subfield.

mod ben_or;
mod division;
mod examination;
mod factorisation;
mod gcd;
mod roots;
mod sieve;
mod subfield;
mod trial_division;

pub use division::LongDivision;
pub use examination::Test;
pub use gcd::Gcd;
pub use subfield::SubfieldSteps;

use crate::error::{Result, fail};
use crate::field::Polynomial;
use crate::steps::brief::short;

/// The highest degree that is stepped through where a cell holds a whole polynomial.
const STEPPED_DEGREE: usize = 256;

/// For use inside a formula. Whatever the notation, a polynomial is written out, and a long one loses its middle.
pub fn write(f: &Polynomial) -> String {
    short(f)
}

/// The polynomial as a formula of its own.
pub fn math(f: &Polynomial) -> String {
    format!("${}$", write(f))
}

fn check_stepped(f: &Polynomial, most: usize, method: &str) -> Result<()> {
    match f.degree() {
        Some(degree) if degree > most => {
            fail!(Limit, "{method} is shown step by step up to degree {most}. This has degree {degree}.")
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod testing {
    use crate::field::Polynomial;
    use crate::poly::PolynomialRing;
    use crate::random::Random;
    use crate::steps::frame::CellRef;
    use crate::steps::{Style, Trace};
    use crate::text::Notation;

    pub fn read<const N: usize>(p: &str, texts: [&str; N]) -> (PolynomialRing, [Polynomial; N]) {
        let ring = PolynomialRing::new(p).unwrap();
        let polynomials = texts.map(|text| ring.read(text).unwrap());
        (ring, polynomials)
    }

    /// Seeded pairs of polynomials, of degree below 9, over several fields.
    pub fn samples() -> impl Iterator<Item = (PolynomialRing, [Polynomial; 2])> {
        let mut random = Random::new(3);
        ["2", "3", "7", "101", "2^61-1"].into_iter().cycle().take(100).map(move |p| {
            let ring = PolynomialRing::new(p).unwrap();
            let pair = [(); 2].map(|()| {
                let bound = ring.p().pow(1 + random.below(9) as u32);
                Polynomial::from_code(&random.below_big(&bound), ring.p())
            });
            (ring, pair)
        })
    }

    /// Draws every step and explains every cell. Gives the sentences.
    pub fn play(trace: &dyn Trace) -> Vec<String> {
        let style = Style::new(trace.ring(), Notation::Polynomial, false).unwrap();
        let play_step = |step| {
            let frame = trace.frame(step, &style);
            assert!(frame.focus.is_none_or(|focus| frame.cell(focus).is_some()), "{}", frame.sentence);
            for (table, drawn) in frame.tables.iter().enumerate() {
                for (row, cells) in drawn.rows.iter().map(|row| &row.cells).enumerate() {
                    assert!(cells.len() <= drawn.columns.len());
                    for column in (0..cells.len()).filter(|&column| !cells[column].text.is_empty()) {
                        assert!(
                            !trace.explain(step, CellRef { table, row, column }, &style).lines.is_empty()
                        );
                    }
                }
            }
            frame.sentence
        };
        (0..trace.outline().steps()).map(play_step).collect()
    }
}

//! The methods on error-correcting codes, and what they take.

pub mod cosets;
pub mod division;
pub mod encode;
pub mod generator;
pub mod mend;
pub mod rebuild;
pub mod standard_form;
pub mod syndrome;
mod writing;

pub use writing::places;

use crate::code::LinearCode;
use crate::code::polynomial::PolynomialCode;
use crate::error::{Result, fail};
use crate::field::Element;
use crate::limits;

/// The longest word that is stepped through where no matrix is shown.
const STEPPED_LENGTH: usize = 255;

/// A message to encode.
pub struct Sending {
    pub code: LinearCode,
    pub message: Vec<Element>,
}

/// A word to decode. `None` is an erasure.
pub struct Receiving {
    pub code: LinearCode,
    pub word: Vec<Option<Element>>,
}

/// Refuses a code that has no generator polynomial, or is too large to step through.
fn stepped_polynomial(code: &LinearCode) -> Result<&PolynomialCode> {
    let Some(polynomial) = code.polynomial() else {
        fail!(InvalidArgument, "This method needs a code with a generator polynomial.");
    };
    let roots = polynomial.roots.as_ref().map_or(0, |roots| roots.run);
    if code.length() > STEPPED_LENGTH || roots > limits::STEPPED_SIDE {
        fail!(
            Limit,
            "These steps are shown up to length {most}, with up to {roots} roots in a row.",
            most = STEPPED_LENGTH,
            roots = limits::STEPPED_SIDE
        );
    }
    Ok(polynomial)
}

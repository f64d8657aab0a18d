//! The characteristic polynomial det(λI − M) by cofactors, and the table of its factors for what follows from it.

mod narration;

pub use narration::{METHOD, characteristic_term, factor_panel, factored};

use super::cofactors::{Expansion, ExpansionOf};
use super::minors::{EXPANDED_SIDE, Square};
use crate::error::{Result, fail};
use crate::field::{Element, Polynomials};
use crate::matrix::Matrix;
use crate::steps::{Narration, Run};

/// The methods that go on from it do a whole matrix's work for each factor or trial.
const SPECTRAL_SIDE: usize = 16;

fn expansion(matrix: &Matrix, subject: ExpansionOf) -> Result<Expansion> {
    let rule = "Only a square matrix over a field has a characteristic polynomial.";
    matrix.ring().require_field(rule)?;
    let mut square = Square::of(matrix, rule)?;
    let polynomials = Polynomials(matrix.ring());
    for (i, row) in square.rows.iter_mut().enumerate() {
        for (j, entry) in row.iter_mut().enumerate() {
            let of_identity = Element(u8::from(i == j).into());
            *entry = polynomials.sub(&polynomials.monomial(of_identity, 1), entry);
        }
    }
    Expansion::new(square, None, subject)
}

/// The steps that find the polynomial, where the matrix is small enough for them, and then these.
pub fn followed_by(matrix: &Matrix, narration: impl Narration) -> Result<Run> {
    if matrix.rows() > EXPANDED_SIDE {
        return Ok(Run::of(narration));
    }
    Ok(Run::of(expansion(matrix, ExpansionOf::TowardsRoots)?).then(narration))
}

/// `rule` is a sentence that says what needs a square matrix.
pub fn check_spectral(matrix: &Matrix, rule: &str) -> Result<()> {
    let n = matrix.side(rule)?;
    if n > SPECTRAL_SIDE {
        fail!(
            Limit,
            "These steps are shown up to {most} × {most}, and this matrix is {n} × {n}.",
            most = SPECTRAL_SIDE,
            n
        );
    }
    Ok(())
}

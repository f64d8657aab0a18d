//! Eigenvalues as the roots of the characteristic polynomial, the null space of M − λI for each, and M = P·D·P⁻¹.

mod narration;

pub use narration::{METHOD, verdict};

use super::characteristic::check_spectral;
use super::null_space::NullSpace;
use super::rows::RowMethod;
use crate::error::Result;
use crate::field::Element;
use crate::markup::formula;
use crate::matrix::{Diagonal, Matrix, Spectrum};

struct Eigen {
    matrix: Matrix,
    spectrum: Spectrum,
    /// For each eigenvalue.
    null_spaces: Vec<NullSpace>,
    /// P and D, if there are any.
    diagonal: Option<[Vec<Vec<Element>>; 2]>,
    steps: Vec<EigenStep>,
}

#[derive(Clone, Copy)]
enum EigenStep {
    Roots,
    /// One step towards the null space for this eigenvalue.
    Reduce {
        space: usize,
        step: usize,
    },
    Result,
}

impl Eigen {
    fn new(matrix: &Matrix) -> Result<Self> {
        check_spectral(matrix, "Only a square matrix has eigenvalues.")?;
        let spectrum = matrix.spectrum()?;
        let mut null_spaces = Vec::new();
        let mut steps = vec![EigenStep::Roots];
        for (space, eigenspace) in spectrum.spaces.iter().enumerate() {
            let null_space = NullSpace::new(&matrix.minus_scalar(&eigenspace.value)?, formula!("M - λ I"))?;
            steps.extend((0..null_space.tape().count()).map(|step| EigenStep::Reduce { space, step }));
            null_spaces.push(null_space);
        }
        steps.push(EigenStep::Result);
        let diagonal = match spectrum.diagonal() {
            Diagonal::Found => Some(spectrum.p_and_d()?.map(|matrix| matrix.to_rows())),
            _ => None,
        };
        Ok(Self { matrix: matrix.clone(), spectrum, null_spaces, diagonal, steps })
    }
}

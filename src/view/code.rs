//! Codes as the data that names them.

use serde::Deserialize;

use super::cache::Recent;
use super::field::FieldSpec;
use super::library::polynomials::GivenPolynomial;
use super::matrix::MatrixData;
use crate::code::LinearCode;
use crate::code::layout::Layout;
use crate::code::polynomial::PolynomialCode;
use crate::error::Result;
use crate::field::{Field, Polynomial};
use crate::poly::PolynomialRing;
use crate::text::LoneX;

thread_local! {
    // A code keeps its tables, its matrices and its weights, which may have taken seconds to count.
    static CODES: Recent<CodeSpec, LinearCode> = const { Recent::weighed(64 << 20, |_, code| code.bytes()) };
}

#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum CodeSpec {
    Generator {
        matrix: MatrixData,
    },
    ParityCheck {
        matrix: MatrixData,
    },
    Cyclic {
        field: FieldSpec,
        length: usize,
        generator: GivenPolynomial,
        /// Whether any length will do, as in a CRC.
        #[serde(default)]
        shortened: bool,
        #[serde(default)]
        layout: Layout,
    },
    Bch {
        field: FieldSpec,
        length: usize,
        distance: usize,
        first: usize,
        #[serde(default)]
        layout: Layout,
    },
    ReedSolomon {
        field: FieldSpec,
        length: usize,
        dimension: usize,
        first: usize,
        #[serde(default)]
        layout: Layout,
    },
}

impl CodeSpec {
    pub fn code(&self) -> Result<LinearCode> {
        CODES.with(|codes| codes.get_or_make(self.clone(), Self::make))
    }

    fn make(&self) -> Result<LinearCode> {
        let (code, layout) = match *self {
            Self::Generator { ref matrix } => return LinearCode::from_generator(&matrix.matrix()?),
            Self::ParityCheck { ref matrix } => return LinearCode::from_parity_check(&matrix.matrix()?),
            Self::Cyclic { ref field, length, ref generator, shortened, layout } => {
                let field = field.field()?;
                let make = if shortened { PolynomialCode::shortened } else { PolynomialCode::cyclic };
                (make(&field, length, &read_generator(&field, generator)?)?, layout)
            }
            Self::Bch { ref field, length, distance, first, layout } => {
                (PolynomialCode::bch(&field.field()?, length, distance, first)?, layout)
            }
            Self::ReedSolomon { ref field, length, dimension, first, layout } => {
                (PolynomialCode::reed_solomon(&field.field()?, length, dimension, first)?, layout)
            }
        };
        Ok(LinearCode::of_polynomial(PolynomialCode { layout, ..code }))
    }
}

/// A constant generates nothing of use, so over GF(p^t) an x with no other letter is the variable.
pub(super) fn read_generator(field: &Field, generator: &GivenPolynomial) -> Result<Polynomial> {
    let ring = PolynomialRing::over(field);
    match generator {
        GivenPolynomial::Text(text) => ring.read_with(text, LoneX::Variable),
        coefficients => coefficients.read(&ring),
    }
}

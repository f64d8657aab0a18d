//! What the Polynomials tab asks for.

pub mod answers;
pub mod list;

use serde::Deserialize;

use super::field::{FieldSpec, order_named};
use super::field_tab::subfield_of;
use crate::error::Result;
use crate::field::Polynomial;
use crate::poly::PolynomialRing;
use crate::poly::Sieve;
use crate::steps::Trace;
use crate::steps::polynomial::{Gcd, LongDivision, SubfieldSteps, Test};

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PolynomialMethod {
    BenOr,
    TrialDivision,
    Division,
    Gcd,
    Sieve,
    Subfield,
}

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PolynomialJob {
    method: PolynomialMethod,
    /// Polynomials take only its p, and the sieve its p and t.
    field: FieldSpec,
    /// One to test, or two for a division or a gcd.
    #[serde(default)]
    polynomials: Vec<String>,
    /// Of the subfield.
    #[serde(default)]
    degree: usize,
}

impl PolynomialJob {
    pub fn trace(&self) -> Result<Box<dyn Trace>> {
        let ring = ring_of(&self.field.order)?;
        let given = |index: usize| -> Result<Polynomial> {
            ring.read(self.polynomials.get(index).map_or("", |text| text))
        };
        Ok(match self.method {
            PolynomialMethod::BenOr => ring.examination(&given(0)?, Test::BenOr)?,
            PolynomialMethod::TrialDivision => ring.examination(&given(0)?, Test::TrialDivision)?,
            PolynomialMethod::Division => Box::new(LongDivision::new(&ring, &given(0)?, &given(1)?)?),
            PolynomialMethod::Gcd => Box::new(Gcd::new(&ring, &given(0)?, &given(1)?)?),
            PolynomialMethod::Sieve => Box::new(Sieve::new(&ring, order_named(&self.field.order)?.t())?),
            PolynomialMethod::Subfield => {
                Box::new(SubfieldSteps::new(subfield_of(&self.field, self.degree)?))
            }
        })
    }
}

/// The polynomials over the prime field of this order.
fn ring_of(order: &str) -> Result<PolynomialRing> {
    Ok(PolynomialRing::of(&order_named(order)?))
}

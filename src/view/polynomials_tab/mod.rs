//! What the Polynomials tab asks for.

pub mod answers;
pub mod list;

use serde::Deserialize;

use super::field::FieldSpec;
use crate::error::Result;
use crate::poly::PolynomialRing;
use crate::registry::{DivisionMethod, GcdMethod, IrreducibilityMethod, SieveMethod, Task};
use crate::steps::Trace;
use crate::steps::polynomial::{Monics, Pair, Tested};

/// `over` is the field of the coefficients. With no `method`, a task takes its first.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum PolynomialJob {
    Irreducibility {
        #[serde(default)]
        method: Option<IrreducibilityMethod>,
        over: FieldSpec,
        f: String,
    },
    Division {
        #[serde(default)]
        method: Option<DivisionMethod>,
        over: FieldSpec,
        a: String,
        b: String,
    },
    Gcd {
        #[serde(default)]
        method: Option<GcdMethod>,
        over: FieldSpec,
        a: String,
        b: String,
    },
    Sieve {
        #[serde(default)]
        method: Option<SieveMethod>,
        over: FieldSpec,
        degree: usize,
    },
}

impl PolynomialJob {
    pub fn trace(&self) -> Result<Trace> {
        match self {
            Self::Irreducibility { method, over, f } => Task::trace(*method, &read_tested(over, f)?),
            Self::Division { method, over, a, b } => Task::trace(*method, &read_pair(over, a, b)?),
            Self::Gcd { method, over, a, b } => Task::trace(*method, &read_pair(over, a, b)?),
            Self::Sieve { method, over, degree } => {
                Task::trace(*method, &Monics { ring: ring_over(over)?, degree: *degree })
            }
        }
    }
}

fn ring_over(field: &FieldSpec) -> Result<PolynomialRing> {
    Ok(PolynomialRing::over(&field.field()?))
}

fn read_tested(over: &FieldSpec, f: &str) -> Result<Tested> {
    let ring = ring_over(over)?;
    Ok(Tested { f: ring.read(f)?, ring })
}

fn read_pair(over: &FieldSpec, a: &str, b: &str) -> Result<Pair> {
    let ring = ring_over(over)?;
    Ok(Pair { a: ring.read(a)?, b: ring.read(b)?, ring })
}

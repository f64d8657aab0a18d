//! What the Polynomials tab asks for.

pub mod answers;
pub mod input;
pub mod list;

use serde::Deserialize;

use super::field::FieldSpec;
use crate::error::Result;
use crate::registry::{
    DivisionMethod, GcdMethod, InterpolationMethod, IrreducibilityMethod, PrimitivityMethod,
    RecurrenceMethod, SieveMethod, Task,
};
use crate::steps::Trace;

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
        degree: String,
    },
    Primitivity {
        #[serde(default)]
        method: Option<PrimitivityMethod>,
        over: FieldSpec,
        f: String,
    },
    Interpolation {
        #[serde(default)]
        method: Option<InterpolationMethod>,
        over: FieldSpec,
        points: String,
    },
    Recurrence {
        #[serde(default)]
        method: Option<RecurrenceMethod>,
        over: FieldSpec,
        terms: String,
    },
}

impl PolynomialJob {
    pub fn trace(&self) -> Result<Trace> {
        match self {
            Self::Irreducibility { method, over, f } => Task::trace(*method, &input::tested(over, f)?),
            Self::Division { method, over, a, b } => Task::trace(*method, &input::pair(over, a, b)?),
            Self::Gcd { method, over, a, b } => Task::trace(*method, &input::pair(over, a, b)?),
            Self::Sieve { method, over, degree } => Task::trace(*method, &input::monics(over, degree)?),
            Self::Primitivity { method, over, f } => Task::trace(*method, &input::tested(over, f)?),
            Self::Interpolation { method, over, points } => {
                Task::trace(*method, &input::points(over, points)?)
            }
            Self::Recurrence { method, over, terms } => Task::trace(*method, &input::sequence(over, terms)?),
        }
    }
}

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

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PolynomialJob {
    /// The field of the coefficients.
    over: FieldSpec,
    // Unless the type is named, tsify has an interface extend it, which a union does not allow.
    #[cfg_attr(feature = "wasm", tsify(type = "PolynomialQuestion"))]
    #[serde(flatten)]
    task: PolynomialQuestion,
}

/// With no `method`, a task takes its first.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum PolynomialQuestion {
    Irreducibility {
        #[serde(default)]
        method: Option<IrreducibilityMethod>,
        f: String,
    },
    Division {
        #[serde(default)]
        method: Option<DivisionMethod>,
        a: String,
        b: String,
    },
    Gcd {
        #[serde(default)]
        method: Option<GcdMethod>,
        a: String,
        b: String,
    },
    Sieve {
        #[serde(default)]
        method: Option<SieveMethod>,
        degree: String,
    },
    Primitivity {
        #[serde(default)]
        method: Option<PrimitivityMethod>,
        f: String,
    },
    Interpolation {
        #[serde(default)]
        method: Option<InterpolationMethod>,
        points: String,
    },
    Recurrence {
        #[serde(default)]
        method: Option<RecurrenceMethod>,
        terms: String,
    },
}

impl PolynomialJob {
    pub fn trace(&self) -> Result<Trace> {
        let over = &self.over;
        match &self.task {
            PolynomialQuestion::Irreducibility { method, f } => {
                Task::trace(*method, &input::tested(over, f)?)
            }
            PolynomialQuestion::Division { method, a, b } => Task::trace(*method, &input::pair(over, a, b)?),
            PolynomialQuestion::Gcd { method, a, b } => Task::trace(*method, &input::pair(over, a, b)?),
            PolynomialQuestion::Sieve { method, degree } => {
                Task::trace(*method, &input::monics(over, degree)?)
            }
            PolynomialQuestion::Primitivity { method, f } => Task::trace(*method, &input::tested(over, f)?),
            PolynomialQuestion::Interpolation { method, points } => {
                Task::trace(*method, &input::points(over, points)?)
            }
            PolynomialQuestion::Recurrence { method, terms } => {
                Task::trace(*method, &input::sequence(over, terms)?)
            }
        }
    }
}

//! What the Calculator tab asks for.

use serde::{Deserialize, Serialize};

use super::Problem;
use super::field::FieldSpec;
use crate::error::Result;
use crate::steps::Trace;
use crate::steps::element::{Calculation, Counts, ElementMethod, Goal, Minors};
use crate::text::{Notation, abbreviate};

/// With a method, it inverts `a`. With `times` or `into` it finds a·b or c / a by minors. Otherwise it
/// evaluates `a`. Each text is an expression.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ElementJob {
    field: FieldSpec,
    a: String,
    #[serde(default)]
    method: Option<ElementMethod>,
    #[serde(default)]
    times: Option<String>,
    #[serde(default)]
    into: Option<String>,
}

impl ElementJob {
    pub fn trace(&self) -> Result<Box<dyn Trace>> {
        let ring = self.field.ring()?;
        let a = || ring.evaluate(&self.a);
        let minors = |goal| Minors::new(&self.field.field()?, &a()?, goal);
        Ok(match (self.method, &self.times, &self.into) {
            (Some(method), ..) => ring.inversion(&a()?, method)?,
            (_, Some(b), _) => Box::new(minors(Goal::Product(ring.evaluate(b)?))?),
            (_, _, Some(c)) => Box::new(minors(Goal::Quotient(ring.evaluate(c)?))?),
            _ => Box::new(Calculation::new(&ring, &self.a)?),
        })
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Calculated {
    /// In markup, and abbreviated if it is long.
    shown: String,
    /// Every digit, in the notation that was asked for.
    text: String,
    /// Every digit, as an expression that reads back the same.
    expression: String,
    /// In markup, how the text was read, where that may surprise.
    notes: Vec<String>,
}

/// The value of an expression.
pub fn calculate(spec: FieldSpec, text: &str, notation: Notation) -> Result<Calculated> {
    let ring = spec.ring()?;
    let calculation = Calculation::new(&ring, text)?;
    let value = calculation.value();
    let (text, expression) = (ring.write(value, notation)?, ring.polynomial(value).to_string());
    Ok(Calculated {
        shown: format!("${}$", abbreviate(text.clone())),
        text,
        expression,
        notes: calculation.notes,
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Costs(Vec<Cost>);

/// What one method took, or why it refused.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Cost {
    #[serde(skip_serializing_if = "Option::is_none")]
    counts: Option<Counts>,
    effort: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ElementMethods(Vec<ElementMethod>);

/// Runs each of the methods on one element.
pub fn count_operations(spec: FieldSpec, text: &str, methods: ElementMethods) -> Result<Costs> {
    let field = spec.field()?;
    let a = field.evaluate(text)?;
    let cost = |method| match field.inversion(&a, method) {
        Ok(run) => Cost { counts: Some(run.counts()), effort: run.effort(), problem: None },
        Err(error) => Cost { problem: Some(error.into()), ..Cost::default() },
    };
    Ok(Costs(methods.0.into_iter().map(cost).collect()))
}
